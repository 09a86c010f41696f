// SPDX-License-Identifier: GPL-2.0-only
/* Debian's own programs for a terminal, as they are. */
#include "test.h"

TEST(tput_with_our_terminfo)
{
	struct panel panel = panel_add(hd44780(20, 4), "");

	shell(0, "export TERM=auxpanel-20x4; { %s; %s; } >/dev/lcd0",
	      "echo old; tput clear; tput cup 2 3; printf abcdef; tput cub 3; tput el",
	      "tput cud1; printf x; tput home; printf $(tput cols); tput cnorm");
	CHECK_TEXT(show(&panel, ""), "20//   abc/      x");
	CHECK_TEXT(display_cursors(display_of(panel.model)), "2,0_");
}

TEST(an_ncurses_program)
{
	const char *frame =
		"{┌}%1$s{┐}/{│} 22<df>C%2$13s{│}/{│}%2$18s{│}/{└}%1$s{┘}";
	const char *edge = "{-}{-}{-}{-}{-}{-}{-}{-}{-}{-}{-}{-}{-}{-}{-}{-}{-}{-}";
	struct panel panel = panel_add(hd44780(20, 4), "");

	shell(0, "TERM=auxpanel-20x4 curses-window >/dev/lcd0");
	CHECK_TEXT(show(&panel, ""), text(frame, edge, ""));
}
