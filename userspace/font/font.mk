# SPDX-License-Identifier: GPL-2.0-only

CC_FOR_BUILD ?= cc
FONT := $(BUILD)/font/auxpanel-6x8.psf
FONT_DIR := /usr/share/consolefonts

$(BUILD)/font/make-psf: userspace/font/make-psf.c $(TEXT_DEPENDS)
	@mkdir -p $(@D)
	$(CC_FOR_BUILD) -O1 -Wall $(SHIM_CFLAGS) -o $@ $< $(TEXT_SOURCES)

$(FONT): $(BUILD)/font/make-psf
	$< >$@

GUEST_PACKAGES += kbd
GUEST_PATHS += /usr/bin/setfont
GUEST_FILES += $(FONT):$(FONT_DIR)/$(notdir $(FONT))
