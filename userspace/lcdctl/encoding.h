/* SPDX-License-Identifier: GPL-2.0-only */
/* Working out which encoding a text is in, and decoding it. */
#ifndef LCDCTL_ENCODING_H
#define LCDCTL_ENCODING_H

#include "lcdctl.h"

/*
 * Reads UTF-16, UTF-32, or any mixture of UTF-8 and Windows-1252.
 * @characters needs room for @size + 1. Returns their count.
 */
size_t decode_bytes(const char *bytes, size_t size, u32 *characters);

#endif
