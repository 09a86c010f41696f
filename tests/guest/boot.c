// SPDX-License-Identifier: GPL-2.0-only
/* The board boots with the shipped overlays as they are, and loads the modules that it needs. */
#include "test.h"

/* Refresh is off meanwhile, since a repair would make up for a lost update. */
static void check_command_shows(int number, const char *command, const char *wanted)
{
	const struct panel panel = { .model = number, .number = number };
	int refresh_ms = atoi(attribute(&panel, "refresh_ms"));

	CHECK(!write_file(attribute_path(&panel, "refresh_ms"), "0"));
	shell(0, "%s", command);
	CHECK_TEXT(await(&panel, wanted, 2000), wanted);
	CHECK(!write_file(attribute_path(&panel, "refresh_ms"), text("%d", refresh_ms)));
}

PANELS_TEST(echo_reaches_each_panel_by_its_alias)
{
	check_command_shows(0, "echo 21°C >/dev/lcd0", "21<df>C");
	check_command_shows(1, "echo 22°C >/dev/lcd1", "22<df>C");
	CHECK_TEXT(shell(0, "cd /sys/class/auxpanel; echo $(cat lcd?/controller)"),
		   "hd44780 st7036 ssd1303");
}

PANELS_TEST(the_oled_has_the_console)
{
	shell(0, "/usr/bin/setfont -C /dev/tty1 auxpanel-6x8");
	shell(0, "printf '\\033c\\033[?25l' >/dev/tty1");
	check_command_shows(2, "echo 'expr 6 \\* 7' | sh >/dev/tty1", "42");
}
