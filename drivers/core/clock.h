/* SPDX-License-Identifier: GPL-2.0-only */
/* Waits. A deadline is a reading of the clock plus a time, and all of that time passes. */
#ifndef AUXPANEL_CLOCK_H
#define AUXPANEL_CLOCK_H

#include <linux/ktime.h>

/*
 * How far two readings of ktime_get() can overstate the time between them: a tick
 * of the clock, which is 52 ns on a Raspberry Pi 3 and 1 us on a Pi 1, and rounding.
 */
static inline unsigned int auxpanel_clock_error_ns(void)
{
	return ktime_get_resolution_ns() + 2;
}

/* For a single wait. msleep() can end early if ticks were late. */
void auxpanel_sleep_until(ktime_t deadline);

/**
 * struct auxpanel_pacer - what a series of waits has learnt. It starts as zeros.
 * @lateness_ns: how long after its timer the task usually runs again
 * @credit_ns: by how much the next waits may overrun; negative after they overran too far
 * @spins_left: how many waits are not to sleep, because the CPU was busy
 */
struct auxpanel_pacer {
	s32 lateness_ns;
	s32 credit_ns;
	unsigned int spins_left;
};

/* For the waits between bytes, in which late wake-ups would add up. It may sleep. */
void auxpanel_pace_until(struct auxpanel_pacer *pacer, ktime_t deadline);

#endif
