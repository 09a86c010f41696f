// SPDX-License-Identifier: GPL-2.0-only
/* The board boots with the shipped overlays as they are, and loads the modules that it needs. */
#include "test.h"

PANELS_TEST(echo_reaches_each_panel_by_its_alias)
{
	const struct panel hitachi = { .model = 0 }, sitronix = { .model = 1 };

	shell(0, "echo 21°C >/dev/lcd0; echo 22°C >/dev/lcd1");
	CHECK_TEXT(await(&hitachi, "21<df>C", 2000), "21<df>C");
	CHECK_TEXT(await(&sitronix, "22<df>C", 2000), "22<df>C");
	CHECK_TEXT(shell(0, "cd /sys/class/auxpanel; echo $(cat lcd?/controller)"),
		   "hd44780 st7036 ssd1303");
}

PANELS_TEST(the_oled_has_the_console)
{
	const struct panel oled = { .model = 2 };

	shell(0, "/usr/bin/setfont -C /dev/tty1 auxpanel-6x8");
	shell(0, "printf '\\033c\\033[?25l' >/dev/tty1; echo 'expr 6 \\* 7' | sh >/dev/tty1");
	CHECK_TEXT(await(&oled, "42", 2000), "42");
}
