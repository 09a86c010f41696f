# SPDX-License-Identifier: GPL-2.0-only
# PREFIX is for lcdctl alone: the rest is found by the system only under /usr.

PREFIX ?= /usr/local
BUILD_PACKAGES := gcc libc6-dev device-tree-compiler libgpiod-dev libpng-dev libvterm-dev \
		  ncurses-bin pkgconf
DKMS_DIR := /usr/src/auxpanel-$(VERSION)

# SOURCE:DESTINATION
PROGRAM_FILES = $(LCDCTL):$(PREFIX)/bin/lcdctl \
		packaging/firmware-overlays:/usr/lib/auxpanel/firmware-overlays \
		packaging/register-modules:/usr/lib/auxpanel/register-modules \
		userspace/examples/auxpanel-status:/usr/share/auxpanel/examples/auxpanel-status
DATA_FILES = $(foreach file,$(OVERLAYS),$(file):/usr/lib/auxpanel/overlays/$(notdir $(file))) \
	     dt-bindings/overlays/README:/usr/share/auxpanel/overlays.txt \
	     packaging/kernels.sh:/usr/lib/auxpanel/kernels.sh \
	     packaging/modprobe.conf:/usr/lib/modprobe.d/auxpanel.conf \
	     userspace/udev/60-auxpanel.rules:/usr/lib/udev/rules.d/60-auxpanel.rules \
	     userspace/examples/auxpanel-status.service:/usr/share/auxpanel/examples/auxpanel-status.service \
	     userspace/lcdctl/lcdctl.1:$(PREFIX)/share/man/man1/lcdctl.1 \
	     userspace/lcdctl/completion.bash:$(PREFIX)/share/bash-completion/completions/lcdctl \
	     $(FONT):$(FONT_DIR)/$(notdir $(FONT))
MODULE_SOURCES := Kbuild $(filter-out %.mod.c,$(wildcard drivers/*.h drivers/*/*.[ch]))

.PHONY: userspace headers install install-files uninstall deb as-root not-packaged

userspace: $(LCDCTL) $(OVERLAYS) $(FONT) $(TERMINFO_BUILD)

# $(call install_source,ROOT): what DKMS builds from.
install_source = for file in $(MODULE_SOURCES); do install -D -m 644 $$file $1$(DKMS_DIR)/$$file; done; \
		 sed 's/@VERSION@/$(VERSION)/' packaging/dkms.conf >$1$(DKMS_DIR)/dkms.conf

install-files: userspace
	@set -e; \
	$(call install_source,$(DESTDIR)); \
	for pair in $(PROGRAM_FILES); do install -D -m 755 $${pair%:*} $(DESTDIR)$${pair#*:}; done; \
	for pair in $(DATA_FILES); do install -D -m 644 $${pair%:*} $(DESTDIR)$${pair#*:}; done
	install -D -m 644 -t $(DESTDIR)/usr/share/terminfo/a $(TERMINFO_BUILD)/a/*

as-root:
	@test "$$(id -u)" = 0 || { echo "This needs root: use sudo." >&2; exit 1; }

headers: as-root ## the kernel's headers from apt, which the packages need first
	@packaging/kernel-headers install

not-packaged: as-root
	@! dpkg-query -W -f '$${db:Status-Status}\n' auxpanel-dkms auxpanel-tools 2>/dev/null | \
		grep -qx installed || { echo "auxpanel is installed as a package: use apt." >&2; exit 1; }

ifdef DESTDIR
install: install-files
else
# What is installed is touched only once "prepare" has built the modules.
install: not-packaged ## the modules through DKMS, the overlays, lcdctl and the rest
	@packaging/firmware-overlays check
	@packaging/kernel-headers install
	@scripts/host-packages $(BUILD_PACKAGES) dkms kbd
	@$(MAKE) userspace
	@set -e; trial=$$(mktemp -d); trap 'rm -r $$trial' EXIT; \
	$(call install_source,$$trial); \
	packaging/register-modules prepare $$trial$(DKMS_DIR)
	@packaging/register-modules remove
	@$(MAKE) install-files
	@packaging/register-modules add $(VERSION)
	@/usr/lib/auxpanel/firmware-overlays add
endif

uninstall: not-packaged ## undo "make install"
	@test ! -x /usr/lib/auxpanel/firmware-overlays || /usr/lib/auxpanel/firmware-overlays remove
	@packaging/register-modules remove
	@for pair in $(PROGRAM_FILES) $(DATA_FILES); do rm -f $${pair#*:}; done
	rm -rf /usr/lib/auxpanel /usr/share/auxpanel /usr/share/terminfo/a/auxpanel*

DEB_BUILD := $(BUILD)/deb

deb: ## Debian packages, in build/deb
	@scripts/host-packages $(BUILD_PACKAGES) build-essential debhelper
	rm -rf $(DEB_BUILD) && mkdir -p $(DEB_BUILD)/source
	cp -r CONTRIBUTING.md COPYING Documentation Kbuild Kconfig Makefile README.md VERSION debian docs \
		drivers dt-bindings packaging scripts userspace $(DEB_BUILD)/source
	cd $(DEB_BUILD)/source && env -u MAKEFLAGS dpkg-buildpackage -b -us -uc
