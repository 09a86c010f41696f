/* SPDX-License-Identifier: GPL-2.0-only */
/* A user's text, as the cells that it will fill. */
#ifndef LCDCTL_INPUT_H
#define LCDCTL_INPUT_H

#include "lcdctl.h"

/* Code points, each one cell wide, and '\n' between lines. No other control is left. */
struct text {
	u32 *cells;
	size_t length;
};

struct text text_from_string(const char *string);
/* In UTF-8, UTF-16, UTF-32 or Windows-1252, with any line ends. Colours are dropped. */
struct text text_from_file(const char *path);
/* The arguments from optind on, with spaces between, or else standard input. */
struct text text_from_arguments(int argc, char **argv);

/* Move the first line of @text to @line. False once there is none. */
bool take_line(struct text *text, struct text *line);

#endif
