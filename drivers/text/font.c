// SPDX-License-Identifier: GPL-2.0-only
/* Finding a character's dots. They are in the font-*.c files. */
#include <linux/bsearch.h>
#include <linux/export.h>

#include "font-art.h"
#include "font.h"
#include "rom.h"
#include "unicode.h"

/* Box drawing and block elements, of which the shades must keep their pattern. */
#define JOINING_FIRST	0x2500
#define JOINING_LAST	0x259f
#define SHADE_FIRST	0x2591
#define SHADE_LAST	0x2593

/* From the highest code points to the lowest. */
static const struct auxpanel_sheet *const sheets[] = {
	&auxpanel_font_japanese,
	&auxpanel_font_symbols,
	&auxpanel_font_greek_cyrillic,
	&auxpanel_font_latin,
};

static int compare_strip(const void *key, const void *element)
{
	const struct auxpanel_strip *strip = element;
	u32 last = strip->characters[STRIP_GLYPHS - 1];
	u32 character = *(const u32 *)key;

	if (character < strip->characters[0])
		return -1;
	return last && character > last;
}

static const struct auxpanel_strip *find_strip(u32 character)
{
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(sheets); i++)
		if (character >= sheets[i]->strips->characters[0])
			return bsearch(&character, sheets[i]->strips, sheets[i]->count,
				       sizeof(struct auxpanel_strip), compare_strip);
	return NULL;
}

static void cut_glyph(const struct auxpanel_strip *strip, unsigned int column,
		      struct auxpanel_glyph *glyph)
{
	unsigned int row;

	for (row = 0; row < AUXPANEL_GLYPH_ROWS; row++)
		glyph->rows[row] = strip->rows[row][column];
}

static bool find_exact(u32 character, struct auxpanel_glyph *glyph)
{
	const struct auxpanel_strip *strip;
	unsigned int column;

	/* The first sheet starts with all of ASCII. */
	if (character >= ' ' && character <= '~') {
		column = character - ' ';
		strip = &auxpanel_font_latin.strips[column / STRIP_GLYPHS];
		cut_glyph(strip, column % STRIP_GLYPHS, glyph);
		return true;
	}

	strip = find_strip(character);
	for (column = 0; strip && column < STRIP_GLYPHS; column++) {
		if (strip->characters[column] == character) {
			cut_glyph(strip, column, glyph);
			return true;
		}
	}
	return false;
}

bool auxpanel_font_find(u32 character, struct auxpanel_glyph *glyph)
{
	return find_exact(character, glyph) ||
	       find_exact(auxpanel_unicode_lookalike(character), glyph);
}

bool auxpanel_font_draw(const struct auxpanel_screen *screen, u32 cell,
			struct auxpanel_glyph *glyph)
{
	if (cell & AUXPANEL_CELL_RAW) {
		int slot = auxpanel_rom_slot(screen->rom, (u8)cell);

		if (slot >= 0) {
			*glyph = screen->user_glyphs[slot];
			return false;
		}
		cell = auxpanel_rom_character(screen->rom, (u8)cell);
	}

	if (!auxpanel_font_find(cell, glyph)) {
		find_exact(auxpanel_unicode_nearest(cell), glyph);
		return false;
	}
	return cell >= JOINING_FIRST && cell <= JOINING_LAST &&
	       (cell < SHADE_FIRST || cell > SHADE_LAST);
}
EXPORT_SYMBOL_GPL(auxpanel_font_draw);
