// SPDX-License-Identifier: GPL-2.0-only
/* A small ncurses program: a frame, and a reading that changes. */
#include <curses.h>
#include <locale.h>

int main(void)
{
	setlocale(LC_ALL, "");
	initscr();
	box(stdscr, 0, 0);
	mvaddstr(1, 2, "21°C and more");
	refresh();
	mvaddstr(1, 2, "22°C         ");
	return refresh() == ERR;
}
