# SPDX-License-Identifier: GPL-2.0-only
# The emulated board. Read after every fragment has added to variables.mk's lists.

.PHONY: host-packages sysroot board-modules

host-packages:
	@scripts/host-packages $(HOST_PACKAGES)

sysroot: host-packages
	@scripts/board/sysroot $(GUEST_PACKAGES) >/dev/null

board-modules: host-packages ## cross-build the drivers and test modules into build/KERNEL
	@scripts/board/modules $(KERNEL) $(BUILD)/$(KERNEL)/modules $(KBUILD_FLAGS)
