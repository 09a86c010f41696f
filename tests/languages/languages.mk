# SPDX-License-Identifier: GPL-2.0-only

$(BUILD)/count-exact: tests/languages/count-exact.c $(TEXT_DEPENDS)
	$(CC) -O2 -Wall -Werror $(SHIM_CFLAGS) -o $@ $< $(TEXT_SOURCES)

.PHONY: languages

languages: $(BUILD)/count-exact ## measure how well real text in seven languages fits a 20x4
	@scripts/host-packages python3 python3-polib
	@tests/languages/measure.py $< "$$(tests/languages/corpus)"
