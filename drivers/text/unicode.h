/* SPDX-License-Identifier: GPL-2.0-only */
/* What a small display needs to know about Unicode. */
#ifndef AUXPANEL_UNICODE_H
#define AUXPANEL_UNICODE_H

#include <linux/types.h>

#define UNICODE_JOINER	0x200d

/* Two wide strings of one length: each character maps to the one below it. */
struct auxpanel_mapping {
	const u16 *from;
	const u16 *to;
};

/* What the first of @mappings that has @character maps it to, or 0. */
u32 auxpanel_unicode_map(const struct auxpanel_mapping *mappings, size_t count, u32 character);

/* Accents, invisible marks and emoji modifiers. */
bool auxpanel_unicode_zero_width(u32 character);

bool auxpanel_unicode_emoji(u32 character);

/* Whether it is one of the letters of which a flag emoji has two. */
bool auxpanel_unicode_flag(u32 character);

/* The letter @base with @accent, or @base if the font has no such letter. */
u32 auxpanel_unicode_compose(u32 base, u32 accent);

/*
 * The ROMs write a voiced katakana as two characters, and five dots have no
 * room for both. Leaves the first in @character; returns the second, or 0.
 */
u32 auxpanel_unicode_split_kana(u32 *character);

/* The character that @character looks like in five dots, or itself. */
u32 auxpanel_unicode_lookalike(u32 character);

/* The nearest other character in ASCII, or '?'. */
u8 auxpanel_unicode_nearest(u32 character);

#endif
