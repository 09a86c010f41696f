# SPDX-License-Identifier: GPL-2.0-only

.PHONY: test-fresh

test-fresh: suite-packages ## try "make demo" and "make test" on a bare Debian (STEPS=names)
	@$(call run_steps,1800) tests/fresh/run $(STEPS)
