# SPDX-License-Identifier: GPL-2.0-only
# The emulated board. Read after every fragment has added to variables.mk's lists.

.PHONY: host-packages suite-packages sysroot board-modules

host-packages:
	@scripts/host-packages $(HOST_PACKAGES)

suite-packages:
	@scripts/host-packages $(SUITE_PACKAGES)

sysroot: host-packages
	@scripts/board/sysroot $(GUEST_PACKAGES) >/dev/null

board-modules: host-packages ## cross-build the drivers and test modules into build/KERNEL
	@scripts/board/modules $(KERNEL) $(BUILD)/$(KERNEL)/modules modules

BOARD := $(BUILD)/$(KERNEL)$(if $(HEAVY),-heavy)
BOOT := scripts/board/boot $(BOARD)

.PHONY: board test test-all

TO_BUILD = $(OVERLAYS) $(foreach file,$(GUEST_FILES),$(firstword $(subst :, ,$(file))))

# The packages come first, whatever the order in which make would build.
board: sysroot
	@$(MAKE) -s -j$$(nproc) board-modules $(TO_BUILD)
	@scripts/board/image $(KERNEL) $(BOARD) $(GUEST_PATHS) $(GUEST_FILES)

# The seconds that one test may take. Most need less than one.
ifeq ($(KERNEL),debug)
TIME_LIMIT ?= $(if $(HEAVY),900,120)
else
TIME_LIMIT ?= $(if $(HEAVY),300,30)
endif
SUITE_OPTIONS := $(if $(PLAN),--plan tests/plans/$(PLAN)) $(if $(LIST),--list)

ifneq ($(filter test,$(MAKECMDGOALS)),)
HOST_PACKAGES += $(SUITE_PACKAGES) qemu-user
# One kernel is enough for the tests that run on this machine: the default.
ifeq ($(KERNEL),$(DEFAULT_KERNEL))
HOST_PACKAGES += $(HOST_TEST_PACKAGES)
TO_BUILD += $(HOST_TEST_FILES)
SUITE_OPTIONS += --host $(TEXT_BUILD)/text-test
endif
endif

test: board ## the suite (T=parts of names, LIST=1, HEAVY=1, KERNEL=6.1|6.12|7.x|debug)
	@scripts/suite/run --limit $(TIME_LIMIT) tests $(SUITE_OPTIONS) $(BOARD) \
		$(foreach word,$(T),'$(word)')

test-all: ## every test on every kernel, builds for other machines, and installations
	@scripts/test-all

.PHONY: bench demo

bench: board ## measure the drivers beside mainline's, in emulated time
	@$(BOOT) counted auxpanel-bench $(T) </dev/null | tr -d '\r' | tee $(BUILD)/bench.md
	@grep -q '^Every picture was right' $(BUILD)/bench.md || { echo "This run is void."; exit 1; }

demo: export WITHOUT_MAINLINE = 1
demo: HOST_PACKAGES += python3-pil
demo: board ## boot the emulated board and show its four panels
	@scripts/board/demo $(BOARD) $(BUILD)/demo.png
