/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * The tests' side of the controller models (docs/models.md). The structures
 * are in tests/models/abi.h.
 *
 *	struct model_config config = model_hd44780(20, 4);
 *	int panel = model_attach(&config);
 *
 *	... apply an overlay, write "30°C" to /dev/lcd0, fsync ...
 *	model_text(panel) is "30<df>C"
 *
 * A model is named by a small number, valid in any process or thread until it
 * is detached. A call that cannot be carried out says why and exits.
 */
#ifndef MODEL_H
#define MODEL_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>
#include <stdio.h>

#include "../../models/abi.h"

/* The enable lines of the board's regulators, for pin[MODEL_VDD] and pin[MODEL_VCC]. */
#define MODEL_LINE_3V3	156
#define MODEL_LINE_5V	157
#define MODEL_LINE_12V	158

/* Before each test: detach every model and release the lines that nobody holds. */
void model_reset_all(void);
/* After each test: print the violations that were not allowed, and count them. */
int model_check_all(void);

/* Configurations, with the overlays' default wiring. Change any field before attaching. */

enum model_backpack { MODEL_BACKPACK_USUAL, MODEL_BACKPACK_LCM1602, MODEL_BACKPACK_MJKDZ,
		      MODEL_BACKPACK_LCDXIO };

/* D4-7 = 6, 13, 19, 26; E 21; RS 20; 190 kHz. A 40x4 has E2 on 24. */
struct model_config model_hd44780(int columns, int rows);
/* The same with D0-3 = 32, 33, 34, 35. */
struct model_config model_hd44780_8bit(int columns, int rows);
/* At 0x27 on i2c1. */
struct model_config model_pcf8574(int columns, int rows, enum model_backpack map);
/* At 0x3c on i2c1; 3.3 V, 8 glyphs, no reset line. */
struct model_config model_st7036(int columns, int rows);
/* At 0x3e on i2c1. */
struct model_config model_st7032(int columns, int rows);
/* 128x64 from column 2. D0-7 = 4, 5, 7-12; D/C 16; WR or E 17; RD or R/W 27; CS 22; RES 23. */
struct model_config model_ssd1303(enum model_bus bus);
/* Moves each wired signal but the supplies to line first + its enum model_signal: 15 lines. */
void model_move_pins(struct model_config *config, int first);
void model_set_i2c(struct model_config *config, const char *bus, int address);

int model_attach(const struct model_config *config);
/* Its violations still count in model_check_all(). */
void model_detach(int model);
bool model_exists(int model);

/* State */

void model_snapshot(int model, struct model_snapshot *snapshot);

/*
 * The glass as a string: '/' between rows, without trailing blanks or empty
 * rows. Codes 20-7e stand as ASCII, other ROM codes as <df>, and a CGRAM cell
 * as {3} by its slot. A dark glass is "(off)". The string lasts for eight more
 * calls in this thread.
 */
const char *model_text(int model);
/* The same from a snapshot. If @name returns a string for a drawn cell, it replaces the slot. */
const char *model_format(const struct model_snapshot *snapshot,
			 const char *(*name)(const struct model_cell *cell));
/* Polls each millisecond until model_text() is @text. For tests that must not fsync. */
bool model_wait_text(int model, const char *text, int timeout_ms);
/* Whether a person would see the same: cells by their dots or ROM code, cursors, pixels. */
bool model_same_glass(const struct model_snapshot *a, const struct model_snapshot *b);
/* Draws any glass for a person to read. */
void model_print(const struct model_snapshot *snapshot, FILE *out);

struct model_counters model_counters(int model);
void model_zero_counters(int model);
void model_report(int model, struct model_report *report);
struct model_line model_line(int line);

/* Violations. Each @kinds is a mask of MODEL_KIND(). */

#define MODEL_KIND(violation)	(1U << (violation))
#define MODEL_NOTES		(MODEL_KIND(MODEL_FAST_CLOCK) | MODEL_KIND(MODEL_BACK_POWER))
#define MODEL_ANY		((MODEL_KIND(MODEL_VIOLATIONS) - 1) & ~MODEL_NOTES)
/* What a correct driver cannot help while a fault has it out of step with the chip. */
#define MODEL_FALLOUT		(MODEL_KIND(MODEL_BUSY) | MODEL_KIND(MODEL_NOT_READY) | \
				 MODEL_KIND(MODEL_RESERVED) | MODEL_KIND(MODEL_FORBIDDEN) | \
				 MODEL_KIND(MODEL_BAD_ADDRESS) | MODEL_KIND(MODEL_SCROLLING) | \
				 MODEL_KIND(MODEL_SHOWS_GARBAGE) | MODEL_KIND(MODEL_HEADROOM) | \
				 MODEL_KIND(MODEL_FOLLOWER_WAIT))

unsigned int model_violations(int model, unsigned int kinds);
/* Forgets those so far, and returns how many: how a test expects a violation. */
unsigned int model_forgive(int model, unsigned int kinds);
/* From now on exactly @kinds and the notes are counted without failing the test. */
void model_allow(int model, unsigned int kinds);
const char *model_violation_name(enum model_violation violation);

/*
 * Faults. Injecting one (but a stuck flag or a held supply) allows
 * MODEL_FALLOUT until model_healed(), which forgives it and is strict again.
 */

void model_fault(int model, enum model_fault_kind kind, unsigned int value);
/* With a chip, or a delay. One delayed fault can wait at a time. */
void model_inject(int model, const struct model_fault *fault);
bool model_fault_armed(int model);
void model_healed(int model);

/*
 * The log: a queue of executed writes, each with the state that it left.
 * It holds 16,000 (OLED: 6,000) unread events; an overflow ends the test.
 *
 *	model_log_start(panel);
 *	...
 *	while (model_log_next(panel, &event, &snapshot))
 *		... every glass that there has been ...
 */

void model_log_start(int model);
void model_log_stop(int model);
/* @snapshot may be NULL. */
bool model_log_next(int model, struct model_event *event, struct model_snapshot *snapshot);

/* Driving a model without a driver */

void model_play(struct model_step *steps, size_t count);
/* These return 0 or a negative errno. */
int model_i2c_write(const char *bus, int address, const uint8_t *bytes, size_t length);
int model_i2c_read(const char *bus, int address, uint8_t *bytes, size_t length);

#endif
