# SPDX-License-Identifier: GPL-2.0-only
# The board on which tests/install/run boots what it has installed.

ifdef WITH_UDEV
GUEST_PACKAGES += udev util-linux
GUEST_PATHS += /usr/bin/setpriv /usr/bin/udevadm /usr/lib/udev/rules.d/80-drivers.rules
GUEST_FILES += tests/install/with-udev:/usr/bin/with-udev
endif
