// SPDX-License-Identifier: GPL-2.0-only
/* One repair brings an HD44780's interface into step, and a healthy chip never leaves its mode. */
#include "test.h"

#define NIBBLES	16

static void on_each_wiring(void (*check)(struct model_config config))
{
	const struct model_config configs[] = {
		hd44780(16, 2), grounded(hd44780(16, 2)), hd44780_8bit(16, 2),
		backpack(16, 2, "usual"), grounded(at_400_khz(backpack(16, 2, "usual"))),
	};
	int i;

	for (i = 0; i < ARRAY_SIZE(configs); i++) {
		check(configs[i]);
		check(with_chip(configs[i], MODEL_WS0010));
	}
	check(with_readback(grounded(hd44780(16, 2))));
	check(stock_backpack(16, 2));
}

static void name_case(const struct model_config *config, const char *what)
{
	context("chip %d on bus %d at %#x, %s, %s", config->chip, config->bus, config->i2c_address,
		config->pin[MODEL_D0] != MODEL_NO_PIN ? "8 lines" :
		config->grounded ? "DB0-3 grounded" : "DB0-3 open", what);
}

/* The last was more than an interval ago, so it comes at once. */
static void repair_once(const struct panel *panel)
{
	long repairs = counter(panel, "repairs");

	sleep(3);
	set_attribute(panel, "refresh_ms", "2000");
	set_attribute(panel, "refresh_ms", "0");
	CHECK_EQ(counter(panel, "repairs"), repairs + 1);
}

static int mode_of(const struct model_text_chip *chip)
{
	return chip->eight_bit << 4 | chip->two_lines << 3 | chip->font_5x10 << 2 |
	       chip->font_table;
}

/* From its first instruction to its last, how long a repair keeps the chip in other modes. */
static long long time_in_other_modes(const struct panel *panel)
{
	int i, own = mode_of(text_chip(panel)), mode = own;
	static struct model_event event;
	long long total = 0, since = 0;

	model_log(panel->model);
	repair_once(panel);
	for (i = 0; model_event(panel->model, i, &event); i++) {
		total += mode == own ? 0 : event.time_ns - since;
		mode = mode_of(event.state.text);
		since = event.time_ns;
	}
	CHECK(i > 4);
	CHECK_EQ(mode, own);
	return total;
}

static void check_healthy(struct model_config config)
{
	/* With a cursor in column 0, an update ends in a zero nibble. */
	static const char *const modes[] = { "\033[LN", "\033[LC", "\033[Ln", "\033[Ln\033[LF" };
	struct panel panel = panel_add(config, "");
	int i;

	for (i = 0; i < ARRAY_SIZE(modes); i++) {
		name_case(&config, modes[i] + 1);
		show(&panel, modes[i]);
		CHECK_EQ(time_in_other_modes(&panel), 0);
		CHECK_TEXT(shown(&panel), "");
	}
	panel_remove_all();
}

TEST(a_healthy_chip_stays_in_its_mode)
{
	on_each_wiring(check_healthy);
}

/* Nothing is waived: no byte of the repair may meet a busy chip. */
static void check_mended(const struct panel *panel, int mode)
{
	model_allow(panel->model, 0);
	repair_once(panel);
	CHECK_EQ(model_violations(panel->model), 0);
	CHECK_EQ(mode_of(text_chip(panel)), mode);
	CHECK_TEXT(shown(panel), "one/two");
	CHECK_TEXT(show(panel, "\bO"), "one/twO");
	show(panel, "\bo");
}

static void check_every_state(struct model_config config)
{
	struct panel panel = panel_add(config, "");
	int nibble, mode = mode_of(text_chip(&panel));

	show(&panel, "one\ntwo");
	name_case(&config, "8-bit mode");
	model_fault(panel.model, MODEL_STRAY_INSTRUCTION, 0x30);
	check_mended(&panel, mode);

	name_case(&config, "4-bit mode");
	model_fault(panel.model, MODEL_STRAY_INSTRUCTION, 0x20);
	check_mended(&panel, mode);

	for (nibble = 0; nibble < NIBBLES; nibble++) {
		name_case(&config, text("nibble %x pending", nibble));
		model_fault(panel.model, MODEL_STRAY_INSTRUCTION, 0x20);
		model_fault(panel.model, MODEL_STRAY_NIBBLE, nibble);
		check_mended(&panel, mode);
	}

	/* Through gpio-pcf857x the driver cannot see that the port has been reset. */
	if (!is_stock_backpack(&config)) {
		name_case(&config, "after a loss of power");
		model_fault(panel.model, MODEL_BROWN_OUT, 0);
		check_mended(&panel, mode);
	}
	panel_remove_all();
}

TEST(one_repair_mends_every_state)
{
	on_each_wiring(check_every_state);
}

static void check_start(struct model_config config)
{
	config.start = MODEL_START_PENDING;
	for (; config.pending_nibble < NIBBLES; config.pending_nibble++) {
		struct panel panel;

		name_case(&config, text("nibble %x pending", config.pending_nibble));
		panel = panel_add(config, "");
		CHECK_TEXT(show(&panel, "one\ntwo"), "one/two");
		close(panel.fd);
		panel_remove_all();
	}
}

TEST(probe_meets_any_pending_nibble)
{
	check_start(hd44780(16, 2));
	check_start(grounded(hd44780(16, 2)));
	check_start(grounded(with_chip(hd44780(16, 2), MODEL_WS0010)));
	check_start(with_chip(hd44780_8bit(16, 2), MODEL_WS0010));
}
