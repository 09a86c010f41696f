# SPDX-License-Identifier: GPL-2.0-only

.PHONY: test-build

test-build: suite-packages ## build for another machine (FOR=armhf|16k|amd64)
	@$(call run_steps,600) tests/cross/run $(FOR)
