/* SPDX-License-Identifier: GPL-2.0-only */
/* The controllers' character ROMs. */
#ifndef AUXPANEL_ROM_H
#define AUXPANEL_ROM_H

struct auxpanel_rom;

/* "a00", "a02" or "st7036"; NULL for any other name. */
const struct auxpanel_rom *auxpanel_rom_find(const char *name);

#endif
