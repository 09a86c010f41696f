// SPDX-License-Identifier: GPL-2.0-only
/* Each character module shows every cell, in each of its sizes and wirings. */
#include "test.h"

static void check_module(const struct fixture *fixture)
{
	struct panel panel = panel_of(fixture, "");

	check_every_cell(&panel);
}

static void each_size(void)
{
	static const int sizes[][2] = {
		{ 8, 1 }, { 16, 1 }, { 80, 1 }, { 8, 2 }, { 16, 2 }, { 20, 2 }, { 40, 2 },
		{ 16, 4 }, { 20, 4 }, { 40, 4 },
	};
	int i;

	for (i = 0; i < ARRAY_SIZE(sizes); i++) {
		int columns = sizes[i][0], rows = sizes[i][1];

		add_fixture((struct fixture){ hd44780(columns, rows) });
		add_fixture((struct fixture){ with_readback(hd44780_8bit(columns, rows)) });
	}
}

TEST(each_hd44780_geometry, each_size)
{
	check_module(fixture);
}

FIXTURES(named_modules,
	 { hd44780(20, 4), "bl2004a" },
	 { hd44780_8bit(20, 2), "pc2002" },
	 { backpack(20, 2, "usual"), "pc2002" },
	 { with_chip(hd44780_8bit(20, 4), MODEL_BL2004AS) },
	 { st7036(20, 2), "bo2002b" });

TEST(named_modules_know_their_size, named_modules)
{
	struct panel panel = panel_of(fixture, "@-display-width-chars;@-display-height-chars");

	check_every_cell(&panel);
}

TEST(split_16x1_has_its_ninth_cell_at_40h)
{
	struct model_config config = hd44780(16, 1);
	struct panel panel;

	config.split_line = true;
	panel = panel_add(config, "");
	CHECK_TEXT(show(&panel, "0123456789abcdef"), "0123456789abcdef");
	CHECK_EQ(text_chip(&panel)->ddram[0x40], '8');
}

TEST(internal_buffer_width_places_the_lower_rows)
{
	struct panel panel = panel_add(hd44780(16, 4), "buffer_width=20");

	show(&panel, "1\n2\n3\n4");
	CHECK_EQ(text_chip(&panel)->ddram[0x14], '3');
	CHECK_EQ(text_chip(&panel)->ddram[0x54], '4');
}

TEST(a_40x4_never_shows_two_cursors)
{
	struct panel panel = panel_add(hd44780(40, 4), "");
	static struct model_event event;
	static struct display display;
	int i;

	CHECK_TEXT(show(&panel, "\033[LC1\n2\n3\n4"), "1/2/3/4");
	CHECK_TEXT(display_cursors(display_of(panel.model)), "1,3_");
	model_log(panel.model);
	show(&panel, "\033[1;5H");
	CHECK_TEXT(display_cursors(display_of(panel.model)), "4,0_");
	show(&panel, "\033[3;2H");
	for (i = 0; model_event(panel.model, i, &event); i++)
		CHECK(!event.state.text[0].cursor_on || !event.state.text[1].cursor_on);
	display_from(&display, &panel.config, &event.state);
	CHECK_TEXT(display_cursors(&display), "1,2_");
}

FIXTURES(ws0010_wirings,
	 { with_chip(hd44780_8bit(16, 2), MODEL_WS0010) },
	 { with_chip(hd44780(20, 4), MODEL_WS0010) },
	 { with_chip(backpack(16, 2, "usual"), MODEL_WS0010) });

TEST(ws0010_on_each_bus, ws0010_wirings)
{
	check_module(fixture);
}

TEST(a_ws0010_keeps_its_font_table_and_shifts)
{
	struct panel panel = panel_add(with_chip(hd44780(16, 2), MODEL_WS0010), "font_table=2");

	CHECK_EQ(text_chip(&panel)->font_table, 2);
	CHECK_TEXT(show(&panel, "abc\033[LL"), "bc");
}

TEST(a_slow_clone_needs_its_times)
{
	struct model_config config = with_chip(hd44780(16, 2), MODEL_SLOW_CLONE);
	struct panel panel;

	panel = panel_add(config, "instruction_us=112;ram_us=123;clear_us=4400;power_on_ms=100");
	check_every_cell(&panel);
	panel_remove_all();

	panel = panel_add(config, "power_on_ms=100");
	CHECK(model_violations(panel.model) & BIT(MODEL_BUSY));
	model_allow(panel.model, FALLOUT);
}

FIXTURES(backpack_maps,
	 { backpack(16, 2, "usual"), "pin_map=usual;bl_inverted=0" },
	 { backpack(16, 2, "mjkdz"), "pin_map=mjkdz;bl_inverted=0" },
	 { backpack(16, 2, "lcdxio"), "pin_map=lcdxio;bl_inverted=0" },
	 { backpack(16, 2, "usual"), "pin_map=usual;bl_inverted=1", .value = true });

TEST(each_backpack_map_with_its_backlight, backpack_maps)
{
	struct model_config config = fixture->config;
	struct panel panel;

	config.backlight_active_low |= fixture->value;
	panel = panel_add(config, fixture->settings);
	check_every_cell(&panel);
	CHECK(model_report(panel.model)->state.backlight);
	show(&panel, "\033[L-");
	CHECK(!model_report(panel.model)->state.backlight);
}

TEST(the_stock_backpack_over_sleeping_lines)
{
	struct panel panel = panel_add(stock_backpack(20, 4), "");

	check_every_cell(&panel);
	CHECK(model_report(panel.model)->state.backlight);
}

static void boards_on_each_adapter(void)
{
	const struct model_config boards[] = {
		backpack(20, 4, "usual"), mcp23008(20, 4), plate(20, 4), aip31068(20, 2),
	};
	int i;

	for (i = 0; i < ARRAY_SIZE(boards); i++) {
		add_fixture((struct fixture){ boards[i] });
		add_fixture((struct fixture){ at_400_khz(boards[i]) });
		add_fixture((struct fixture){ on_adapter(boards[i], MODEL_ADAPTER_LIMITED) });
		add_fixture((struct fixture){ on_adapter(boards[i], MODEL_ADAPTER_SMBUS) });
	}
}

TEST(each_i2c_board_on_each_adapter, boards_on_each_adapter)
{
	check_module(fixture);
}

TEST(rw_stays_low_without_readback)
{
	struct model_config config = hd44780(16, 2);
	struct panel panel;

	config.pin[MODEL_RW] = 18;
	panel = panel_add(config, "refresh_ms=100");
	check_every_cell(&panel);
	sleep(1);
	CHECK_EQ(model_counters(panel.model).reads, 0);
	CHECK_EQ(model_line(18), 0);
}

TEST(posted_writes_are_read_back)
{
	struct panel plain = panel_add(hd44780(16, 2), "");
	struct panel posted = panel_add(elsewhere(hd44780(16, 2), 1), "@posted-gpio-writes");

	model_zero(posted.model);
	CHECK_TEXT(show(&posted, "x"), "x");
	/* Both edges of two pulses. */
	CHECK(model_counters(posted.model).pin_reads >= 4);
	CHECK_EQ(model_counters(plain.model).pin_reads, 0);
}
