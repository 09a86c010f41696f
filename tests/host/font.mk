# SPDX-License-Identifier: GPL-2.0-only
# The font and its Unicode tables, tested on this machine.

.PHONY: font-tests

font-tests:
	@scripts/host-packages gcc libc6-dev unicode-data
	@$(MAKE) -s $(BUILD)/font/text.so

ifeq ($(KERNEL)$(HEAVY),$(DEFAULT_KERNEL))
HOST_TESTS += tests/host/font.py
test: font-tests
endif
