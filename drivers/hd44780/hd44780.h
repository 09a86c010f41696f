/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * What all controllers with the HD44780's instruction set share.
 *
 * Only the panel's worker uses a struct hd44780. The first bus error of a flush
 * sticks in it, and nothing more is sent until the next flush, which is a repair.
 */
#ifndef AUXPANEL_HD44780_H
#define AUXPANEL_HD44780_H

#include "../core/auxpanel.h"
#include "../text/frame.h"
#include "instructions.h"

#define HD44780_MAX_CHIPS	2

/* In a copy of a register or of RAM: the chip may hold anything there. */
#define HD44780_UNKNOWN		0xffff

/* A flood of writes leaves half the time to others, on the core and on the bus. */
#define HD44780_BUSY_PERCENT	50

struct hd44780;

/* Execution times at the slowest oscillator. */
struct hd44780_timing {
	u32 instruction_ns;
	u32 ram_ns;
	u32 clear_ns;		/* and Return Home */
	u32 power_on_ms;
};

/**
 * struct hd44780_module - a row of the table of modules
 * @name: its controller
 * @timing: its times
 * @columns: its width, or 0 if the tree must say
 * @rows: its height, likewise
 * @ws0010: it has the WS0010's restart and mode instruction
 * @odd_ram: its lines of RAM are not known to be 40 cells, so that neither the
 *	address counter's wrap nor the display shift is relied on
 * @eight_bit_only: no 4-bit mode is documented
 * @dummy_read: the first read after an address is not RAM data
 */
struct hd44780_module {
	const char *name;
	struct hd44780_timing timing;
	u8 columns;
	u8 rows;
	bool ws0010;
	bool odd_ram;
	bool eight_bit_only;
	bool dummy_read;
};

/**
 * struct hd44780_ops - a bus, and what its controller does differently
 * @write: send a byte once the chip is ready. It is busy for @ns after that.
 * @strobe: the same for one pulse of E with the top half of @byte, and no
 *	look at the busy flag. For hd44780_restart().
 * @read: optional. The status or a byte of RAM, once the chip is ready.
 * @restart: optional. Bring the chip's interface from any state to a known one
 * @function: optional. Turn the HD44780's Function Set into this chip's.
 *	A chip that has this has no 5x10 font.
 * @extend: optional. Send the chip's other registers, after Function Set.
 * @may_show: optional. Whether Display On may be sent now. If it @must be, wait.
 * @finish: optional. Send what @write has held back.
 */
struct hd44780_ops {
	int (*write)(struct hd44780 *lcd, bool rs, u8 byte, u32 ns);
	int (*strobe)(struct hd44780 *lcd, u8 byte, u32 ns);
	int (*read)(struct hd44780 *lcd, bool rs);
	void (*restart)(struct hd44780 *lcd);
	u8 (*function)(struct hd44780 *lcd, u8 function);
	void (*extend)(struct hd44780 *lcd, bool repair);
	bool (*may_show)(struct hd44780 *lcd, bool must);
	int (*finish)(struct hd44780 *lcd);
};

/* Where the cells of the glass are in RAM. */
struct hd44780_layout {
	u8 columns;
	u8 rows;
	u8 chips;
	u8 fold;		/* where rows 2 and 3 start in their lines */
	bool split;		/* the right half of one row is the second line */
	bool three_lines;	/* the ST7036's 3x16 cells */
};

/* RAM as the chip's mode divides it. A cell's index counts through the lines. */
struct hd44780_lines {
	u8 count;
	u8 length;
	u8 stride;		/* between their addresses */
};

/* What a chip is believed to hold. */
struct hd44780_chip {
	u16 ddram[HD44780_DDRAM_SIZE];
	u16 cgram[HD44780_CGRAM_SIZE];
	u32 owners[AUXPANEL_GLYPH_SLOTS];
	u8 function;
	u8 control;
	bool doubt_control;	/* so send it again, when that is allowed */
	u16 address;		/* as the instruction that would set it */
	u8 shift;
};

struct hd44780 {
	struct device *dev;
	const struct hd44780_ops *ops;
	struct hd44780_module module;
	struct hd44780_layout layout;
	bool eight_bit;
	bool can_read;		/* @ops->read is allowed, and works */
	u8 glyph_slots;		/* a mask of those that it has */
	u8 font_table;		/* WS0010 */
	u8 max_gap;		/* so many right cells are cheaper to write than to skip */

	bool cold;		/* not started since it got power */
	int error;
	unsigned int selected;	/* the chip that the operations address */
	u8 function;		/* the one that this flush wants */
	struct hd44780_lines lines;
	struct auxpanel_frame frame;
	struct hd44780_chip chips[HD44780_MAX_CHIPS];
};

/* module.c */
extern const struct hd44780_module hd44780_generic;
extern const struct hd44780_module hd44780_bl2004as;
extern const struct hd44780_module hd44780_bl2004a;
extern const struct hd44780_module hd44780_pc2002;
extern const struct hd44780_module hd44780_ws0010;

/* Read the tree, for @lcd->layout.chips HD44780s, and fill in @description. */
int hd44780_init(struct hd44780 *lcd, struct auxpanel_description *description);
/* Wait until the chip has reset itself. */
void hd44780_power_on(struct hd44780 *lcd);

/* layout.c */
int hd44780_read_layout(struct hd44780 *lcd);
struct hd44780_lines hd44780_lines(const struct hd44780_layout *layout, u8 function);
/* The index of a cell in the selected chip, or -1 if it is not in its RAM. */
int hd44780_index(const struct hd44780 *lcd, unsigned int x, unsigned int y);

/* restart.c */
void hd44780_restart(struct hd44780 *lcd);

/* ram.c */
void hd44780_command(struct hd44780 *lcd, u8 instruction);
void hd44780_data(struct hd44780 *lcd, u8 byte);

/* paint.c */
int hd44780_flush(struct hd44780 *lcd, const struct auxpanel_update *update);

#endif
