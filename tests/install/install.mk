# SPDX-License-Identifier: GPL-2.0-only
# The installer's tests, and the board on which tests/install/run boots what it has installed.

ifdef WITH_UDEV
GUEST_PACKAGES += kmod udev util-linux
GUEST_PATHS += /usr/bin/kmod /usr/bin/setpriv /usr/bin/udevadm /usr/lib/udev/rules.d/80-drivers.rules
GUEST_FILES += tests/install/with-udev:/usr/bin/with-udev
endif

.PHONY: test-install test-install-once

test-install: suite-packages ## install, upgrade and remove in a scratch root (STEPS=names)
	@$(call run_steps,900) tests/install/run $(STEPS)

test-install-once: suite-packages ## one "make install" and "make uninstall" in a scratch root
	@$(call run_steps,600) tests/install/run --once
