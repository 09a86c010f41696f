# SPDX-License-Identifier: GPL-2.0-only
# The emulated board. Read after every fragment has added to variables.mk's lists.

.PHONY: host-packages sysroot board-modules

host-packages:
	@scripts/host-packages $(HOST_PACKAGES)

sysroot: host-packages
	@scripts/board/sysroot $(GUEST_PACKAGES) >/dev/null

board-modules: host-packages ## cross-build the drivers and test modules into build/KERNEL
	@scripts/board/modules $(KERNEL) $(BOARD)/modules $(KBUILD_FLAGS)

BOARD := $(BUILD)/$(KERNEL)$(if $(HEAVY),-heavy)
BOOT := scripts/board/boot $(BOARD)

.PHONY: board test test-all

# The packages come first, whatever the order in which make would build.
board: sysroot
	@$(MAKE) -s -j$$(nproc) $(OVERLAYS) \
		$(foreach file,$(GUEST_FILES),$(firstword $(subst :, ,$(file))))
	@$(MAKE) board-modules
	@scripts/board/image $(KERNEL) $(BOARD) $(GUEST_PATHS) $(GUEST_FILES)

# The timers of a Raspberry Pi 3, and of a 4 or 5.
TIMERS := timer:19200000 timer:54000000
# An even number of parts keeps two cores busy to the end.
COUNTED := counted1/4 counted2/4 counted3/4 counted4/4
GROUPS := $(if $(HEAVY),heavy1/2 heavy2/2,race $(COUNTED) panels $(TIMERS))
BOOT_MODE = $(if $(filter race panels timer:%,$1),$1,counted)
SUITE = $(foreach group,$(GROUPS),"$(BOOT) $(call BOOT_MODE,$(group)) auxpanel-test $(group) $(T)")

test: board ## the suite on the emulated board (T=part of a name, KERNEL=6.1|6.12|7.x|debug)
	@scripts/board/suite.py $(SUITE) $(foreach test,$(HOST_TESTS),"$(test) $(BOARD) $(T)")

test-all: ## the suite on every kernel, the heavy tests, and builds for other machines
	@scripts/test-all

.PHONY: bench demo

bench: board ## measure the drivers beside mainline's, in emulated time
	@$(BOOT) counted auxpanel-bench $(T) </dev/null | tr -d '\r' | tee $(BUILD)/bench.md
	@grep -q '^Every picture was right' $(BUILD)/bench.md || { echo "This run is void."; exit 1; }

demo: export WITHOUT_MAINLINE = 1
demo: HOST_PACKAGES += python3-pil
demo: board ## boot the emulated board and show its four panels
	@scripts/board/demo $(BOARD) $(BUILD)/demo.png
