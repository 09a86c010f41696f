/* SPDX-License-Identifier: GPL-2.0-only */
/* What a person would see, worked out from a model's registers and RAM. */
#ifndef DISPLAY_H
#define DISPLAY_H

#include "harness/notation.h"

#include "model.h"

void display_from(struct display *display, const struct model_config *config,
		  const struct model_state *state);
/* The display now. Valid until the next call. */
const struct display *display_of(int model);

/* How brightly a PCA9633 lights the LED on its output @led, from 0 to 256. */
int pca9633_light(int model, int led);

#endif
