# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash
# lcdctl's commands for text, and the example that is built on them.

test_print_fills_a_field() {
	fixture add hd44780 'scroll;wrap'

	quietly lcdctl print -a center Crème 21°C
	display_is '   Cr{è}me 21<df>C'
	quietly lcdctl print -r 2 -c 3 -w 4 -a right 5
	display_is '   Cr{è}me 21<df>C/     5'
	quietly lcdctl print -a right "$(printf 'e\314\201ガ')"
	display_is '             {é}<b6><de>/     5'
	seq 3 | quietly lcdctl print
	display_is 1/2
	quietly lcdctl print 0123456789abcdefgh
	display_is 0123456789abcdef/2
	says 2 "--row must be a number from 1 to 2, not '3'" lcdctl print -r 3 x
	run 0 lcdctl show
	output_is '┌────────────────┐
│0123456789abcdef│
│2               │
└────────────────┘'
	quietly lcdctl clear
	display_is ''

	echo raw >/sys/class/auxpanel/lcd0/charset
	quietly lcdctl print é
	display_is '{é}'
	prints raw cat /sys/class/auxpanel/lcd0/charset
}

test_text_stays_text() {
	fixture add hd44780:20x2
	quietly lcdctl print "$(printf 'a\033[2J\033[Ld\f\302\233b')"
	display_is 'a^[[2J^[[Ld^L?b'
}

# prints_cafe FORMAT: the bytes are "café" and "2", on two lines.
prints_cafe() {
	quietly lcdctl clear
	# shellcheck disable=SC2059 # its escapes are the input
	printf "$1" | quietly lcdctl print
	(display_is 'caf{é}/2') || fail "the input was $1"
}

test_standard_input_in_any_encoding() {
	fixture add hd44780:20x2
	prints_cafe 'caf\303\251\n2'
	prints_cafe '\357\273\277caf\303\251\r\n2\r\n'
	prints_cafe 'caf\351\r2'
	prints_cafe '\377\376c\0a\0f\0\351\0\r\0\n\000\062\0'
	prints_cafe '\376\377\0c\0a\0f\0\351\0\n\000\062'
	prints_cafe 'c\0a\0f\0\351\0\n\000\062\0'
}

# shown_as FORMAT TEXT: those bytes on standard input give that text.
shown_as() {
	quietly lcdctl clear
	# shellcheck disable=SC2059 # its escapes are the input
	printf "$1" | quietly lcdctl print
	(display_is "$2") || fail "the input was $1"
}

test_colours_are_dropped() {
	fixture add hd44780:20x4
	shown_as '\033[32mok\033[0m' ok
	shown_as '\033[1;38;5;208ma\033[38:2::1:2:3mb\033[m' ab
	# As grep, tput on two kinds of terminal, and ls --hyperlink print them.
	shown_as 'a\033[01;31m\033[Kb\033[m\033[Kc' abc
	shown_as '\033[1ma\033(B\033[mb\033[m\017c' abc
	shown_as '\033]8;;file:///a\007a\033]8;;\033\\b' ab
	shown_as 'e\033[1m\314\201\r\033[m\n2' '{é}/2'
	shown_as '\377\376\033\0[\0m\0a\0' a
	quietly lcdctl print -a right "$(printf '\033[31mred\033[0m')"
	display_is '                 red'
	quietly lcdctl big "$(printf '\033[31m-\033[0m')"
	display_is '/{▀}{▀}'
}

test_what_is_no_colour_stays_visible() {
	fixture add hd44780:20x4
	shown_as 'a\033[31' 'a^[[31'
	shown_as 'a\033[Kb\033[?1m[0m' 'a^[[Kb^[[?1m[0m'
	shown_as '\033]8;;a\nb' '^[]8;;a/b'
	shown_as '\033\033[m[2Ja' '^[[2Ja'
}

test_a_final_nul_is_dropped() {
	fixture add hd44780:20x4
	shown_as 'Raspberry Pi 4\0' 'Raspberry Pi 4'
	shown_as 'Pi\0\0\0' Pi
	shown_as 'Pi\0\nZero\0\r\n\0' Pi/Zero
	shown_as '5\0' 5
	shown_as '\377\376P\0i\0\0\0' Pi
	shown_as '\377\376P\0i\0\0' Pi
	shown_as 'one\0two\0' 'one^@two'
	quietly lcdctl print </proc/device-tree/compatible
	display_is linux,dummy-virt
}

test_windows_1252_among_utf8() {
	fixture add hd44780:20x4
	shown_as 'K\303\266ln Le\353' 'K<ef>ln Le{ë}'
	shown_as '\200 \223\303\266\224 \351\351 \201' '{€} "<ef>" {é}{é} ?'
	shown_as 'l\342\200\231\342ge' "l'{â}ge"
	shown_as '\357\273\277caf\351' 'caf{é}'
	# Half a character is no letter.
	shown_as 'K\303\266ln K\303' 'K<ef>ln K?'
	shown_as '\342\202\254 \342\202\n' '{€} ?'
}

test_a_joined_emoji_takes_one_cell() {
	fixture add hd44780
	shown_as 'a👩\342\200\215🔧b\342\200\215🔧' 'a?b?'
	shown_as 'a👩🏽\342\200\215\357\270\217🔧b' 'a?b'
	shown_as 'a🇫🇷🇩🇪b🇫c' 'a??b?c'
}

test_marquee() {
	fixture add hd44780
	lcdctl marquee -w 4 -t 1000 -n 1 abcdef &
	display_becomes cdef 4000
	display_becomes '  ab' 8000
	wait $!
	display_is abcd
}

test_bar() {
	fixture add hd44780
	quietly lcdctl print abcd
	quietly lcdctl bar -w 4 65%
	display_is '<ff><ff>{▋}'
	quietly lcdctl bar -w 4 0
	display_is ''
	says 2 'PERCENT must be a number from 0 to 100' lcdctl bar nan
}

test_takes_white_space_after_a_number() {
	fixture add hd44780
	quietly lcdctl print --row '2 ' --column "$(printf '3\r')" x
	quietly lcdctl bar --width "$(printf '2\t')" '100% '
	display_is '<ff><ff>/  x'
	says 2 '--row must be a number' lcdctl print --row '1 2' x
	says 2 '--row must be a number' lcdctl print --row ' ' x
	says 2 'PERCENT must be a number' lcdctl bar '5 0'
}

test_big_digits() {
	fixture add hd44780
	quietly lcdctl big 07.4
	display_is '<ff>{▀}<ff> {▀}{▀}<ff> <ff>{▄}<ff>/<ff>{▄}<ff>   <ff>{▄}  <ff>'
	says 2 'wider than the 16 columns' lcdctl big 12345
	says 2 "not 'é'" lcdctl big 1é
	quietly lcdctl big 12:34
}

test_a_glyph_from_art() {
	fixture add hd44780
	printf '\003' >/dev/lcd0
	printf '.#.#.\r\n#####\n\n  X\n' | quietly lcdctl glyph 3
	display_is '{0a1f000400000000}'

	printf '#\n######' | says 2 'line 2: a row has 5 dots' lcdctl glyph 3
	printf '#?' | says 2 'line 1, column 2' lcdctl glyph 3
	yes 1 | head -9 | says 2 'line 9: a glyph has 8 rows' lcdctl glyph 3
	says 2 'SLOT must be a number from 0 to 7' lcdctl glyph 8
	display_is '{0a1f000400000000}'
}

test_the_status_example() {
	fixture add hd44780:20x4
	hostname garden
	run 0 auxpanel-status --once
	says 0 'garden/no address/load ' fixture text 0
	run 0 sh -c 'fixture text 0 | grep -E "/load [0-9]+[.][0-9]{2}"'
}
