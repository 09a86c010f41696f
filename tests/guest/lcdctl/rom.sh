# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash
# lcdctl's command rom.

CODES="<e0> <e3> <b1> \\"

test_says_what_each_appearance_means() {
	fixture add hd44780 rom=a02
	printf 'old text\nin both rows' >/dev/lcd0

	run 0 lcdctl rom
	output_has '  α ε ｱ ¥   a00 '
	output_has '  à ã ± \   a02 '
	output_has '  á ú ｱ ¥   st7036 '
	output_has '  Д д Я ¢   cyrillic '
	output_has '  Д д Я ¢   ws0010-2 '
	output_has '  β ε ¨ \   st7066-0b '
	output_has '  β ε ¨ \   ws0010-3 '
	output_has '  α ¼ ± ¥   ws0010-1 '
	output_has 'take the name ascii'
	output_has 'now assumes a02'
	output_has /sys/class/auxpanel/lcd0/rom
	output_has 'add ,rom=NAME to'
	display_is "$CODES"
	prints a02 cat /sys/class/auxpanel/lcd0/rom
	says 2 'rom takes no argument' lcdctl rom a00
}

test_its_advice_works_on_the_panel_that_was_named() {
	fixture add ssd1306
	fixture add hd44780
	run 0 lcdctl rom -d 1
	quietly eval "$(lcdctl rom -d 1 | sed -n 's/^  \(lcdctl.*\)NAME/\1cyrillic/p')"
	prints "$CODES" fixture text 1
	quietly lcdctl -d 1 print Привет
	prints '<a8>p<b8><b3>e<bf>' fixture text 1
}

test_fits_8x1_whatever_the_modes() {
	fixture add hd44780:8x1 'rom=ascii;charset=raw;wrap;scroll'
	run 0 lcdctl rom
	display_is "$CODES"
	prints raw cat /sys/class/auxpanel/lcd0/charset
}

test_lists_only_what_fits_a_tiny_panel() {
	fixture add hd44780:3x1
	says 0 '  ДдЯ   cyrillic ' lcdctl rom
	display_is '<e0><e3><b1>'
}

test_keeps_the_glyphs() {
	fixture add st7036
	printf '\033[LG10e11111f1b1b1f00;\001' >/dev/lcd0
	run 0 lcdctl rom
	display_is "$CODES"
	printf '\f\001' >/dev/lcd0
	display_becomes '{0e11111f1b1b1f00}' 100
}

test_leaves_an_oled_alone() {
	fixture add ssd1306
	quietly lcdctl print kept
	says 0 'lcd0 is a graphic display, and has no character ROM' lcdctl rom
	output_lacks dtoverlay
	display_is kept
}

test_needs_a_panel_that_answers() {
	says 3 'there is no panel' lcdctl rom
	fixture add st7036
	fixture nack 0 on
	allow_message 'does not answer'
	says 1 'lcd0 does not answer' lcdctl rom
	output_lacks 'Look at'
}
