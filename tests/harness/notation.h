/* SPDX-License-Identifier: GPL-2.0-only */
/* What a person would see on a display, and how the tests write that down. */
#ifndef NOTATION_H
#define NOTATION_H

#include "../models/abi.h"

#define DISPLAY_ROWS	4
#define DISPLAY_COLUMNS	80

struct cell {
	u8 code;	/* of the ROM; 0 if the cell is drawn */
	bool drawn;	/* from CGRAM */
	u8 dots[11];	/* then its rows, the leftmost dot in bit 4 */
	bool underline, blink;
};

/* All zeroes but the size while it is dark, so that two can be compared whole. */
struct display {
	int columns, rows;
	bool oled, lit;
	int tall_row;	/* 1 or 2; 0 for none */
	bool large_font;
	struct cell cells[DISPLAY_ROWS][DISPLAY_COLUMNS];
	bool pixels[MODEL_OLED_ROWS][MODEL_OLED_COLUMNS];
};

/*
 * A display as a string: '/' between rows, without trailing blanks or empty rows,
 * or "(off)". A ROM code outside ASCII is <df>, and a drawn cell is {é} if the
 * font has its dots and {1f1f...} if not. An OLED is read as cells of 6x8.
 */
char *display_text(const struct display *display);
/* "column,row" of each cursor, and '_' or '#' for its kinds. */
char *display_cursors(const struct display *display);

/* The character that has these eight rows of dots in the font, or 0. */
u32 display_character(const u8 *dots);
/* Learns the font's characters by their dots. Once, before any of the above. */
void display_init(void);

#endif
