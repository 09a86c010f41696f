// SPDX-License-Identifier: GPL-2.0-only
/*
 * Late timers. QEMU's timer wakes a task at once, and a real board takes tens of
 * microseconds. So each interrupt of the CPU's timer is set that much later than asked.
 */
#include <linux/clockchips.h>
#include <linux/interrupt.h>
#include <linux/irq.h>
#include <linux/irqdesc.h>
#include <linux/moduleparam.h>
#include <linux/of.h>
#include <linux/of_irq.h>
#include <linux/prandom.h>

#include "model.h"

static unsigned int late_us;
module_param(late_us, uint, 0644);
MODULE_PARM_DESC(late_us, "Every timer interrupt comes this late");

static unsigned int jitter_us;
module_param(jitter_us, uint, 0644);
MODULE_PARM_DESC(jitter_us, "Each comes later still, by a random time up to this");

static int (*set_on_time)(unsigned long cycles, struct clock_event_device *timer);
static DEFINE_PER_CPU(struct rnd_state, jitter);

/* Interrupts are off. */
static int set_late(unsigned long cycles, struct clock_event_device *timer)
{
	u64 ns = (u64)READ_ONCE(late_us) * NSEC_PER_USEC;
	u64 most = (u64)READ_ONCE(jitter_us) * NSEC_PER_USEC;

	if (most)
		ns += mul_u64_u32_shr(most, prandom_u32_state(this_cpu_ptr(&jitter)), 32);
	return set_on_time(cycles + mul_u64_u32_shr(ns, timer->mult, timer->shift), timer);
}

static void take_over(struct clock_event_device __percpu *timers)
{
	int cpu;

	for_each_online_cpu(cpu) {
		struct clock_event_device *timer = per_cpu_ptr(timers, cpu);

		prandom_seed_state(per_cpu_ptr(&jitter, cpu), cpu);
		set_on_time = timer->set_next_event;
		/* Its CPU must find set_on_time once it finds this. */
		smp_store_release(&timer->set_next_event, set_late);
	}
}

/* The kernel exports no way to its clock event devices, but their interrupt's handler has them. */
void late_timer_init(void)
{
	struct device_node *node = of_find_node_by_path("/timer");
	unsigned int irq;
	int i;

	for (i = 0; node && (irq = irq_of_parse_and_map(node, i)); i++) {
		struct irqaction *action = irq_data_to_desc(irq_get_irq_data(irq))->action;

		if (action && !strcmp(action->name, "arch_timer")) {
			take_over(action->percpu_dev_id);
			break;
		}
	}
	of_node_put(node);
}
