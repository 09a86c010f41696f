// SPDX-License-Identifier: GPL-2.0-only
/* The bus's times hold with a coarse timer, when nothing but the driver's waits slows the pins. */
#include "lib/picture.h"
#include "test.h"

FIXTURES(oled_buses,
	 { ssd1303(MODEL_BUS_8080) },
	 { ssd1303(MODEL_BUS_6800) },
	 { ssd1303(MODEL_BUS_6800), "@posted-gpio-writes" });

TIMER_TEST(the_oled_on_each_bus, oled_buses)
{
	struct panel panel = panel_of(fixture, "");
	struct picture picture = random_picture(&panel);
	int fb = fb_open();

	draw(fb, &picture);
	CHECK(display_shows(&panel, &picture));
	CHECK_TEXT(show(&panel, "\fshort\nspans"), "short/spans");
}

FIXTURES(hd44780_wirings,
	 { hd44780(16, 2) },
	 { hd44780_8bit(16, 2) },
	 { with_readback(hd44780(16, 2)) },
	 { with_readback(with_chip(hd44780_8bit(20, 4), MODEL_BL2004AS)) },
	 { with_chip(hd44780(16, 2), MODEL_SLOW_CLONE),
	   "instruction_us=112;ram_us=123;clear_us=4400;power_on_ms=100", "" });

TIMER_TEST(the_hd44780_in_each_wiring, hd44780_wirings)
{
	struct panel panel = panel_of(fixture, "");

	CHECK_TEXT(show(&panel, "a b c d e f g h\né1 €2 ą3"),
		   "a b c d e f g h/{é}1 {€}2 {ą}3");
	CHECK_TEXT(show(&panel, "\033[LIrepaired"), "repaired");
}
