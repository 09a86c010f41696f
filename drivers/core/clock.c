// SPDX-License-Identifier: GPL-2.0-only
/*
 * Waiting for a controller's execution times.
 *
 * A board wakes a task tens of microseconds late, which is as long as a byte takes.
 * So a pacer sets its timer early by the usual lateness, and spins for what is left.
 * Where even the nearest timer would overrun, it sleeps only as often as it can afford.
 *
 * The clock alone ends a wait, so no guess can make one short.
 */
#include <linux/atomic.h>
#include <linux/cpumask.h>
#include <linux/export.h>
#include <linux/hrtimer.h>
#include <linux/minmax.h>
#include <linux/sched.h>

#include "clock.h"

/* A shorter wait is cheaper to spin, and a longer one always sleeps. */
#define MIN_SLEEP_NS		10000
#define MAX_SPIN_NS		200000
/* No timer is set nearer than this, so that it lies ahead. */
#define MIN_TIMER_NS		2000
/* Waits may overrun by one part in this many. */
#define OVERRUN_DIVISOR		7
/* The lateness follows a quarter of each surprise, but one great one hardly moves it. */
#define LEARNING_DIVISOR	4
#define MAX_STEP_NS		8000
#define MAX_LATENESS_NS		100000
/* On a busy CPU each sleep can cost a time slice. After one has, about a screenful is spun. */
#define STALL_NS		1000000
#define SPINS_AFTER_STALL	100

/* The pacers that are in a wait. If they outnumber the CPUs, one's spin holds up another. */
static atomic_t pacers_waiting;

static void clock_sleep_until(ktime_t time)
{
	while (ktime_get() < time) {
		set_current_state(TASK_UNINTERRUPTIBLE);
		schedule_hrtimeout(&time, HRTIMER_MODE_ABS);
	}
}

static void clock_spin_until(ktime_t time)
{
	while (ktime_get() < time) {
		cond_resched();
		cpu_relax();
	}
}

void auxpanel_sleep_until(ktime_t deadline)
{
	clock_sleep_until(deadline + auxpanel_clock_error_ns());
}
EXPORT_SYMBOL_GPL(auxpanel_sleep_until);

static void pacer_add_credit(struct auxpanel_pacer *pacer, s32 ns)
{
	pacer->credit_ns = clamp(pacer->credit_ns + ns, -MAX_LATENESS_NS, MAX_LATENESS_NS);
}

static void pacer_learn(struct auxpanel_pacer *pacer, s32 late_ns)
{
	s32 surprise = min(late_ns, MAX_LATENESS_NS) - pacer->lateness_ns;

	pacer->lateness_ns += clamp(surprise / LEARNING_DIVISOR, -MAX_STEP_NS, MAX_STEP_NS);
}

static bool pacer_should_sleep(struct auxpanel_pacer *pacer, s64 left_ns)
{
	s64 least_overrun_ns = max_t(s64, MIN_TIMER_NS + pacer->lateness_ns - left_ns, 0);

	if (left_ns > MAX_SPIN_NS)
		return true;
	if (pacer->spins_left) {
		pacer->spins_left--;
		return false;
	}

	pacer_add_credit(pacer, (s32)left_ns / OVERRUN_DIVISOR);
	return least_overrun_ns <= pacer->credit_ns;
}

static void pacer_sleep(struct auxpanel_pacer *pacer, ktime_t now, ktime_t deadline)
{
	ktime_t alarm = max(deadline - pacer->lateness_ns, now + MIN_TIMER_NS);

	clock_sleep_until(alarm);
	now = ktime_get();
	if (now - alarm > STALL_NS) {
		pacer->spins_left = SPINS_AFTER_STALL;
	} else {
		pacer_learn(pacer, now - alarm);
		pacer_add_credit(pacer, min_t(s64, deadline - now, 0));
	}
}

void auxpanel_pace_until(struct auxpanel_pacer *pacer, ktime_t deadline)
{
	ktime_t now = ktime_get();

	deadline += auxpanel_clock_error_ns();
	if (deadline - now < MIN_SLEEP_NS) {
		clock_spin_until(deadline);
		return;
	}

	if (atomic_inc_return(&pacers_waiting) > num_online_cpus())
		clock_sleep_until(deadline);
	else if (pacer_should_sleep(pacer, deadline - now))
		pacer_sleep(pacer, now, deadline);
	clock_spin_until(deadline);
	atomic_dec(&pacers_waiting);
}
EXPORT_SYMBOL_GPL(auxpanel_pace_until);
