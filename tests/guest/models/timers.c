// SPDX-License-Identifier: GPL-2.0-only
/* The board's timers are as late and as coarse as the tests ask. No driver runs. */
#include <arpa/inet.h>

#include "lib/load.h"
#include "test.h"

TEST(the_board_wakes_a_task_as_late_as_it_is_told)
{
	long long least = LLONG_MAX, most = 0;
	int i;

	take_priority();
	set_late_timers(200, 100);
	for (i = 0; i < 100; i++) {
		long long late = oversleep(MS);

		/* The tick's interrupt may come first, and serve this timer too. */
		if (late >= 200 * US)
			least = MIN(least, late);
		most = MAX(most, late);
	}
	CHECK_RANGE(most, 280 * US, limit(1));
	if (times_apply())
		CHECK_RANGE(least, 200 * US, 220 * US);
}

static long long tick_ns(void)
{
	int fd = open("/proc/device-tree/timer/clock-frequency", O_RDONLY);
	u32 hz;

	CHECK_EQ(read(fd, &hz, sizeof(hz)), sizeof(hz));
	return 1000 * MS / ntohl(hz);
}

TIMER_TEST(the_clock_moves_a_tick_at_a_time)
{
	long long tick = tick_ns(), before, after;
	int reads = 0, i;

	for (i = 0; i < 100; i++) {
		before = now();
		for (; (after = now()) == before; reads++)
			;
		if (after - before < 2 * tick)
			CHECK_RANGE(after - before, tick, tick + 1);
	}
	CHECK_RANGE(reads, 100, INT_MAX);
}
