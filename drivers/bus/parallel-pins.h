/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * The state of a parallel bus, and its waits.
 *
 * Waits are on the clock, with its error added. ndelay() rounds down to ticks of the
 * timer and may start at the end of one, so on a Pi 3 ndelay(60) can take no time.
 */
#ifndef AUXPANEL_PARALLEL_PINS_H
#define AUXPANEL_PARALLEL_PINS_H

#include <linux/gpio/consumer.h>
#include <linux/ktime.h>
#include <linux/timex.h>

#include "parallel.h"

struct parallel_burst {
	bool possible;
	u8 inverted;		/* the data lines that are active low */
	cycles_t pulse, hold, rest;
};

struct parallel_bus {
	struct auxpanel_bus bus;
	const struct auxpanel_parallel_timing *timing;
	struct gpio_descs *data;
	struct gpio_descs *strobes;
	struct gpio_desc *select;
	struct gpio_desc *read;
	struct gpio_desc *chip_select;
	bool idles_high;
	bool sleeps;		/* some line is behind an expander */
	bool posted;		/* a write is sure to have landed only after a read */
	unsigned int clock_error_ns;
	struct parallel_burst burst;

	ktime_t next_strobe_at;
	ktime_t ready_at[AUXPANEL_BUS_MAX_CHIPS];	/* 0 if the chip is ready */
	/* The levels that the lines were last given. */
	u8 data_level;
	bool select_level;
	bool levels_known;
	bool chip_selected;
	bool reading;		/* the data lines may be inputs */
	bool grounded;		/* for a chip without power */
	bool failed;		/* the last flush may have left a cycle half done */
};

/* A time by which the last write has surely reached its pin. */
static __always_inline ktime_t parallel_landed(struct parallel_bus *par)
{
	if (par->posted)
		gpiod_get_value_cansleep(par->select);
	return ktime_get() + par->clock_error_ns;
}

static __always_inline void parallel_spin_until(ktime_t time)
{
	while (ktime_get() < time)
		cpu_relax();
}

static __always_inline void parallel_wait_at_pins(struct parallel_bus *par, unsigned int ns)
{
	parallel_spin_until(parallel_landed(par) + ns);
}

/* parallel-burst.c */
void auxpanel_parallel_plan_bursts(struct parallel_bus *par, const char *strobe);
/* The first of @words is on the lines already. */
int auxpanel_parallel_burst(struct parallel_bus *par, struct gpio_desc *strobe, const u8 *words,
			    size_t count);

/* parallel-pins.c */
int auxpanel_parallel_claim(struct parallel_bus *par,
			    const struct auxpanel_parallel_config *config);
void auxpanel_parallel_pull_down(struct parallel_bus *par);

#endif
