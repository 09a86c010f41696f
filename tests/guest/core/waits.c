// SPDX-License-Identifier: GPL-2.0-only
/* The waits between bytes, when timers are late or the CPU is busy. */
#include "lib/load.h"
#include "test.h"

#define TIMED_FLOOR_NS		(4950 * US)
#define READBACK_FLOOR_NS	(3670 * US)
/* Of a full 20x4 on eight lines and on four, as the benchmark finds it. */
#define MAINLINE_8BIT_CPU_NS	(10250 * US)
#define MAINLINE_4BIT_CPU_NS	(15700 * US)

/* Change every cell. The panel wraps, and its letter is a new one each time. */
static char fill(const struct panel *panel, int round)
{
	char *cells = scratch(), letter = 'A' + round % 26;
	int count = panel->config.columns * panel->config.rows;

	memset(cells, letter, count);
	cells[count] = '\0';
	model_zero(panel->model);
	put(panel->fd, text("\033[H%s", cells));
	return letter;
}

static void check_filled(const struct panel *panel, char letter)
{
	const char *cell;
	int count = 0;

	CHECK(!fsync(panel->fd));
	for (cell = shown(panel); *cell; cell++)
		count += *cell == letter;
	CHECK_EQ(count, panel->config.columns * panel->config.rows);
}

static long long time_to_fill(const struct panel *panel, int round)
{
	long long start = now();

	check_filled(panel, fill(panel, round));
	return model_counters(panel->model).last_change_ns - start;
}

static struct model_config typical(struct model_config config)
{
	config.oscillator_khz = 270;
	return config;
}

FIXTURES(waiting_panels,
	 { hd44780(20, 4) },
	 { hd44780_8bit(20, 4) },
	 { with_readback(hd44780(20, 4)) },
	 { typical(with_readback(hd44780(20, 4))) },
	 { typical(with_readback(hd44780_8bit(20, 4))) },
	 { at_400_khz(aip31068(20, 2)) },
	 { at_400_khz(backpack(20, 4, "usual")) },
	 { st7036_spi(16, 3) });

/* Whatever the driver has learnt is wrong by the next byte. A short wait is a violation. */
TEST(no_wait_is_short_however_the_lateness_varies, waiting_panels)
{
	struct panel panel = panel_of(fixture, "wrap");
	int round, i;

	for (round = 0; round < 12; round++) {
		char letter;

		set_late_timers(round % 2 ? 0 : 90, round % 3 * 70);
		letter = fill(&panel, round);
		for (i = 0; i < 4; i++) {
			sleep_ns(MS);
			set_late_timers(pick(2) * pick(150), pick(2) * pick(150));
		}
		check_filled(&panel, letter);
	}
	CHECK_TEXT(show(&panel, "\033[LIrepaired"), "repaired");
}

FIXTURES(beside_mainline,
	 { hd44780(20, 4), .value = MAINLINE_4BIT_CPU_NS },
	 { hd44780_8bit(20, 4), .value = MAINLINE_8BIT_CPU_NS },
	 { typical(with_readback(hd44780(20, 4))), .value = MAINLINE_4BIT_CPU_NS },
	 { typical(with_readback(hd44780_8bit(20, 4))), .value = MAINLINE_8BIT_CPU_NS });

TEST(late_timers_cost_neither_time_nor_much_cpu, beside_mainline)
{
	bool reads = fixture->config.allow_reads;
	long long floor_ns = reads ? READBACK_FLOOR_NS : TIMED_FLOOR_NS;
	static const int latenesses[] = { 50, 0, 20 };
	struct panel panel = panel_of(fixture, "wrap");
	int i, round = 0;

	for (i = 0; i < ARRAY_SIZE(latenesses); i++) {
		long long cpu, ns = 0;

		context("%d us late", latenesses[i]);
		set_late_timers(latenesses[i], 0);
		/* One screen is enough to learn a new lateness. */
		time_to_fill(&panel, round++);
		cpu = others_time();
		for (; round % 5; round++)
			ns += time_to_fill(&panel, round) / 4;
		cpu = (others_time() - cpu) / 4;
		if (times_apply()) {
			CHECK_RANGE(ns, floor_ns * 9 / 10, floor_ns * 12 / 10);
			CHECK_RANGE(cpu, 1, fixture->value / (reads ? 3 : 10));
		}
		sleep(1);
	}
}

/* These timers are so late that the driver spins for most of its waits. */
TEST(a_spinning_worker_gives_way_at_once)
{
	struct panel panel = panel_add(hd44780(20, 4), "wrap");
	long long worst = 0;
	char letter;
	int i;

	set_late_timers(100, 0);
	time_to_fill(&panel, 0);
	take_priority();
	letter = fill(&panel, 1);
	for (i = 0; i < 12; i++) {
		long long late = oversleep(200 * US);

		worst = MAX(worst, late);
	}
	if (times_apply()) {
		CHECK_RANGE(bus_writes(&panel), 40, 79);
		CHECK_RANGE(worst, 100 * US, 230 * US);
	}
	check_filled(&panel, letter);
}

/* A sleep for each byte would lose the CPU for a tick each time, and take 300 ms. */
TEST(busy_tasks_do_not_delay_every_byte)
{
	struct panel panel = panel_add(hd44780(20, 4), "wrap");
	long long worst = 0;
	int round;

	start_busy_tasks();
	for (round = 0; round < 12; round++) {
		long long ns;

		sleep_ns(20 * MS + pick(4 * MS));
		ns = time_to_fill(&panel, round);
		worst = MAX(worst, ns);
	}
	stop_busy_tasks();
	if (times_apply())
		CHECK_RANGE(worst, TIMED_FLOOR_NS * 9 / 10, 60 * MS);
}

TEST(panels_on_one_cpu_use_each_others_waits)
{
	struct panel panels[4];
	long long start;
	int i, round;

	set_late_timers(20, 0);
	for (i = 0; i < ARRAY_SIZE(panels); i++)
		panels[i] = panel_add(i ? elsewhere(hd44780(20, 4), i) : hd44780(20, 4), "wrap");
	for (round = 0; round < 3; round++) {
		sleep(1);
		start = now();
		for (i = 0; i < ARRAY_SIZE(panels); i++)
			fill(&panels[i], round);
		sleep(1);
		for (i = 0; i < ARRAY_SIZE(panels); i++) {
			long long ns = model_counters(panels[i].model).last_change_ns - start;

			check_filled(&panels[i], 'A' + round);
			if (times_apply())
				CHECK_RANGE(ns, TIMED_FLOOR_NS * 9 / 10, 2 * TIMED_FLOOR_NS);
		}
	}
}
