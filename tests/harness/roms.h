/* SPDX-License-Identifier: GPL-2.0-only */
/* What the tests on the board and off it expect of each character ROM. */
#ifndef ROMS_H
#define ROMS_H

#define WEATHER		"21°C Köln"

static const struct rom {
	const char *name;
	const char *lacks;	/* of ASCII, at its own code */
	const char *weather;	/* how it shows WEATHER */
	const char *reading;	/* of the raw codes 5c, b1 and e0 */
} roms[] = {
	{ "a00", "\\~", "21<df>C K<ef>ln", "¥ｱα" },
	{ "a02", "", "21<b0>C K<f6>ln", "\\±à" },
	{ "st7036", "\\~", "21<df>C K<94>ln", "¥ｱá" },
	{ "ascii", "\\{|}~", "21{°}C K{ö}ln", "\uf05c\uf0b1\uf0e0" },
	{ "cyrillic", "\\{|}~", "21{°}C K{ö}ln", "¢ЯД" },
	{ "st7066-0b", "", "21<b2>C K<94>ln", "\\¨β" },
	{ "ws0010-1", "\\~", "21<d2>C K<8e>ln", "¥±α" },
	{ "ws0010-2", "\\{|}~", "21{°}C K{ö}ln", "¢ЯД" },
	{ "ws0010-3", "", "21<b2>C K<94>ln", "\\¨β" },
};

#endif
