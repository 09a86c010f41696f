# SPDX-License-Identifier: GPL-2.0-only

.PHONY: test-in-tree

test-in-tree: suite-packages ## build the drivers inside the kernel's source
	@$(call run_steps,1800) tests/in-tree/run
