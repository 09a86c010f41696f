// SPDX-License-Identifier: GPL-2.0-only
/*
 * A run of words, such as a page of an OLED, with as little as possible between the pins.
 *
 * The cycle is that of parallel.c. It sets raw levels, and reads arm64's counter, which is
 * steady, the same on every CPU, and much cheaper than ktime_get().
 */
#include <linux/bitops.h>
#include <linux/delay.h>
#include <linux/device.h>
#include <linux/gpio/consumer.h>
#include <linux/math.h>
#include <linux/of.h>
#include <linux/timex.h>
#include <dt-bindings/gpio/gpio.h>

#include "../compat.h"
#include "parallel-pins.h"

/* A counter that claims to be faster may move in steps of many cycles. */
#define MIN_CYCLE_NS	10

/* gpiolib imitates open drain and open source, but not for raw levels. */
static bool burst_lines_are_push_pull(struct device *dev, const char *name,
				      const struct gpio_descs *lines)
{
	struct of_phandle_args spec;
	char property[32];
	unsigned int i;

	snprintf(property, sizeof(property), "%s-gpios", name);
	for (i = 0; i < lines->ndescs; i++) {
		if (of_parse_phandle_with_args_map(dev->of_node, property, "gpio", i, &spec))
			return false;

		of_node_put(spec.np);
		if (spec.args_count < 2 || (spec.args[spec.args_count - 1] & GPIO_SINGLE_ENDED))
			return false;
	}
	return true;
}

/*
 * The counter's period, rounded down. It drives both the clock and the delay loop, unless the
 * command line has changed one of them.
 */
static u32 burst_cycle_ns(void)
{
	return min_t(u32, ktime_get_resolution_ns(), NSEC_PER_SEC / HZ / (loops_per_jiffy + 1));
}

/* One is added, since a wait may start at the very end of a cycle. */
static cycles_t burst_cycles(u32 ns, u32 cycle_ns)
{
	return DIV_ROUND_UP(ns, cycle_ns) + 1;
}

void auxpanel_parallel_plan_bursts(struct parallel_bus *par, const char *strobe)
{
	struct parallel_burst *burst = &par->burst;
	u32 cycle_ns = burst_cycle_ns();
	unsigned int i;

	if (!IS_ENABLED(CONFIG_ARM64) || cycle_ns < MIN_CYCLE_NS || par->sleeps || par->posted ||
	    !burst_lines_are_push_pull(par->bus.dev, "data", par->data) ||
	    !burst_lines_are_push_pull(par->bus.dev, strobe, par->strobes))
		return;

	burst->possible = true;
	burst->pulse = burst_cycles(par->timing->pulse, cycle_ns);
	burst->hold = burst_cycles(par->timing->hold, cycle_ns);
	burst->rest = burst_cycles(par->timing->rest, cycle_ns);
	for (i = 0; i < par->data->ndescs; i++)
		if (gpiod_is_active_low(par->data->desc[i]))
			burst->inverted |= BIT(i);
}

static __always_inline void burst_spin(cycles_t since, cycles_t cycles)
{
	while (unlikely(get_cycles() - since < cycles))
		cpu_relax();
}

/* A list of these ends with one that has no line. */
struct burst_change {
	struct gpio_desc *line;
	int level;
};

static __always_inline void burst_list_changes(struct parallel_bus *par, u8 word,
					       struct burst_change *change)
{
	unsigned long changed = word ^ par->data_level;
	unsigned int levels = word ^ par->burst.inverted;

	par->data_level = word;
	for (; changed; changed &= changed - 1, change++) {
		change->line = par->data->desc[__ffs(changed)];
		change->level = levels >> __ffs(changed) & 1;
	}
	change->line = NULL;
}

static __always_inline int burst_apply_changes(const struct burst_change *change)
{
	int err;

	for (; change->line; change++) {
		err = compat_result(gpiod_set_raw_value(change->line, change->level));
		if (err)
			return err;
	}
	return 0;
}

static int burst_cycle_words(struct parallel_bus *par, struct gpio_desc *strobe, const u8 *word,
			     const u8 *last)
{
	struct burst_change changes[BITS_PER_BYTE + 1];
	int err, idle = gpiod_is_active_low(strobe);
	cycles_t edge;

	do {
		err = compat_result(gpiod_set_raw_value(strobe, !idle));
		if (err)
			return err;

		/* The next word's changes are listed during the pulse, which has time to spare. */
		edge = get_cycles();
		burst_list_changes(par, word < last ? word[1] : *word, changes);
		burst_spin(edge, par->burst.pulse);
		err = compat_result(gpiod_set_raw_value(strobe, idle));
		if (err)
			return err;

		edge = get_cycles();
		burst_spin(edge, par->burst.hold);
		if (word++ == last)
			return 0;

		err = burst_apply_changes(changes);
		burst_spin(edge, par->burst.rest);
	} while (!err);
	return err;
}

int auxpanel_parallel_burst(struct parallel_bus *par, struct gpio_desc *strobe, const u8 *words,
			    size_t count)
{
	int err;

	parallel_spin_until(par->next_strobe_at);
	err = burst_cycle_words(par, strobe, words, words + count - 1);
	par->next_strobe_at = parallel_landed(par) + par->timing->rest;
	return err;
}
