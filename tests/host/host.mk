# SPDX-License-Identifier: GPL-2.0-only
# The tests that run on this machine. They do not depend on the kernel, so they go with 6.12.

$(BUILD)/fuzz: tests/host/fuzz.c $(TEXT_DEPENDS)
	clang -O1 -g -Wall -Werror -fsanitize=fuzzer,address,undefined -fno-sanitize-recover=all \
		$(SHIM_CFLAGS) -o $@ $< $(TEXT_SOURCES)

.PHONY: host-tests

host-tests:
	@scripts/host-packages clang libclang-rt-dev python3-libfdt
	@$(MAKE) -s $(BUILD)/fuzz

ifeq ($(KERNEL)$(HEAVY),6.12)
HOST_TESTS += tests/host/raspi3b.py tests/host/text.py tests/host/overlays.py
test: host-tests
endif
