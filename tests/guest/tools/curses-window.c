// SPDX-License-Identifier: GPL-2.0-only
/*
 * Usage: curses-window [LAST-KEY]
 * A small ncurses program: a frame, a reading that changes, and each key's name until the last.
 */
#include <curses.h>
#include <locale.h>

int main(int argc, char **argv)
{
	int key;

	setlocale(LC_ALL, "");
	initscr();
	box(stdscr, 0, 0);
	mvaddstr(1, 2, "21°C and more");
	refresh();
	mvaddstr(1, 2, "22°C         ");
	if (argc < 2)
		return refresh() == ERR;

	cbreak();
	noecho();
	keypad(stdscr, TRUE);
	while ((key = getch()) != *argv[1])
		mvprintw(2, 2, "%-14s", keyname(key));
	return endwin() == ERR;
}
