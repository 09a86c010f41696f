# SPDX-License-Identifier: GPL-2.0-only

TERMINFO_BUILD := $(BUILD)/terminfo

$(TERMINFO_BUILD): userspace/terminfo/auxpanel.ti
	@rm -rf $@ && mkdir -p $@
	tic -x -o $@ $<

GUEST_FILES += $(TERMINFO_BUILD):/usr/share/terminfo
