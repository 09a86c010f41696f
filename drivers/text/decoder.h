/* SPDX-License-Identifier: GPL-2.0-only */
/* One writer's bytes, turned into changes of a screen. */
#ifndef AUXPANEL_DECODER_H
#define AUXPANEL_DECODER_H

#include "screen.h"

/* All zeroes is the state before the first byte. */
struct auxpanel_decoder {
	u8 state;
};

void auxpanel_decoder_feed(struct auxpanel_decoder *decoder,
			   struct auxpanel_screen *screen,
			   const u8 *bytes, size_t count);

/* Whether bytes are held back, as they may yet become a UTF-8 character. */
bool auxpanel_decoder_waiting(const struct auxpanel_decoder *decoder);

/* Stop waiting, and show them as raw codes. An open escape stays open. */
void auxpanel_decoder_settle(struct auxpanel_decoder *decoder,
			     struct auxpanel_screen *screen);

#endif
