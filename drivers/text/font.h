/* SPDX-License-Identifier: GPL-2.0-only */
/* The 5x8 font. */
#ifndef AUXPANEL_FONT_H
#define AUXPANEL_FONT_H

#include "screen.h"

/*
 * The dots of any cell, for a panel with no ROM. Returns true if they join
 * their neighbours (lines and blocks), so that a sixth column repeats the fifth.
 */
bool auxpanel_font_draw(const struct auxpanel_screen *screen, u32 cell,
			struct auxpanel_glyph *glyph);

#endif
