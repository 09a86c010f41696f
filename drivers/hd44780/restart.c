// SPDX-License-Identifier: GPL-2.0-only
/*
 * Bringing a parallel interface into step. The chip may expect 8 bits, 4 bits,
 * or the second half of a byte. In that last case the first pulse completes
 * some instruction, perhaps Return Home, so the longest wait follows it.
 */
#include <linux/export.h>

#include "hd44780.h"

/* The waits of "Initializing by Instruction". */
#define FIRST_WAIT_NS	(4100 * NSEC_PER_USEC)
#define SECOND_WAIT_NS	(100 * NSEC_PER_USEC)

#define WS0010_SYNC_PULSES	5
#define NIBBLE_BITS		4

static void strobe(struct hd44780 *lcd, u8 byte, u32 ns)
{
	if (!lcd->error)
		lcd->error = lcd->ops->strobe(lcd, byte, max(ns, lcd->module.timing.ram_ns));
}

static void force_eight_bit(struct hd44780 *lcd)
{
	u32 long_ns = max_t(u32, FIRST_WAIT_NS, lcd->module.timing.clear_ns);
	u8 function = lcd->function | HD44780_FUNCTION_DL;

	/*
	 * A healthy 4-bit chip would take the sheet's 3, 3 for one-line mode, and
	 * drop half its rows for a moment. It takes 3, C for 8 bits and two lines.
	 */
	if (!lcd->cold && !lcd->eight_bit && (function & HD44780_FUNCTION_N)) {
		strobe(lcd, function, long_ns);
		strobe(lcd, (HD44780_FUNCTION_N | HD44780_FUNCTION_F) << NIBBLE_BITS,
		       SECOND_WAIT_NS);
	}

	strobe(lcd, function, long_ns);
	strobe(lcd, function, SECOND_WAIT_NS);
	strobe(lcd, function, 0);
}

static void synchronise_ws0010(struct hd44780 *lcd)
{
	unsigned int i;

	for (i = 0; i < WS0010_SYNC_PULSES; i++)
		strobe(lcd, 0, 0);
}

void hd44780_restart(struct hd44780 *lcd)
{
	if (lcd->module.ws0010)
		synchronise_ws0010(lcd);
	else
		force_eight_bit(lcd);

	/* The busy flag cannot be read before the interface's width is set. */
	strobe(lcd, lcd->function, 0);
}
EXPORT_SYMBOL_GPL(hd44780_restart);
