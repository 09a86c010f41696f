# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash disable=SC2016 # the quoted commands are for an inner shell
# lcdctl run, started at a terminal.

# at_a_terminal SCRIPT: run it with job control, in a shell that never repairs the terminal.
# There, "note TEXT" tells the test something, and "pause" waits for its "resume".
at_a_terminal() {
	fixture add hd44780:20x4
	rm -rf /tmp/terminal && mkdir /tmp/terminal && cd /tmp/terminal || exit
	mkfifo keys go
	: >notes
	at-keyboard tty sh -mc 'note() { echo "$*" >>notes; }; pause() { cat go; }
		stty erase ^H intr ^C -ixon; stty -g >settings; '"$1"'; note end; pause' \
		<keys >shown &
	exec 9>keys
	eventually test -s settings
}

resume() {
	: >go
}

type_keys() {
	# shellcheck disable=SC2059 # its escapes are the keys
	printf "$1" >&9
}

noted() {
	(eventually grep -qx "$1" notes) || fail "$(cat notes shown)"
}

is_restored() {
	[ "$(stty -g <./tty)" = "$(cat settings)" ]
}

is_taken() {
	stty -a <./tty | grep -q -e '-isig -icanon'
}

# is_in STATE NAME: the only process of that name.
is_in() {
	grep -q ") $1 " "/proc/$(pidof "$2")/stat"
}

cursor_is() {
	[ "$(fixture cursors 0)" = "$1" ]
}

test_a_shell() {
	at_a_terminal 'PS1="$ " lcdctl run /debian/bash --norc; note $?'
	display_becomes '$' 10000
	type_keys 'expr 6 + 8\b7\r'
	display_becomes '$ expr 6 + 7/13/$' 10000
	eventually cursor_is 2,2_
	type_keys '\014\033[A'
	display_becomes '$ expr 6 + 7' 10000

	type_keys '\025clear; cat\rx\by\r'
	eventually is_in S cat
	type_keys '\032'
	eventually is_in T cat
	type_keys 'fg; exit 3\r'
	eventually is_in S cat
	type_keys '\004'
	noted 3
	is_restored
	prints '' cat shown
	prints '' fixture cursors 0
}

test_a_curses_program() {
	local edge='{-}{-}{-}{-}{-}{-}{-}{-}{-}{-}{-}{-}{-}{-}{-}{-}{-}{-}' key
	local frame="{┌}$edge{┐}/{│} 22<df>C             {│}/{│} %-17s{│}/{└}$edge{┘}"

	at_a_terminal 'lcdctl run curses-window q; note $?'
	for key in : '\033[A:KEY_UP' '\177:KEY_BACKSPACE' '\033[6~:KEY_NPAGE'; do
		type_keys "${key%:*}"
		# shellcheck disable=SC2059 # it has a place for the name
		display_becomes "$(printf "$frame" "${key#*:}")" 10000
	done
	type_keys q
	noted 0
}

test_the_program_decides_on_the_cursor() {
	at_a_terminal 'lcdctl run sh -c "printf a; read -r _; tput civis; printf b; read -r _"'
	display_becomes a 10000
	eventually cursor_is 1,0_
	type_keys '\r'
	display_becomes a/b 10000
	eventually cursor_is ''
}

test_control_c_interrupts_the_program() {
	at_a_terminal 'trap : INT; lcdctl run sh -c "echo ready; exec cat"; note $?'
	display_becomes ready 10000
	eventually is_taken
	type_keys '\003'
	noted 130
	is_restored
}

test_only_control_c_interrupts_the_calling_script() {
	at_a_terminal 'trap : INT; for n in 1 2; do
		sh -c "lcdctl run tr a b; exit 9"; note $?; done'
	eventually is_in S tr
	kill -INT "$(pidof tr)"
	noted 9
	eventually is_taken
	type_keys '\003'
	noted 130
	is_restored
}

test_every_signal_restores_the_terminal() {
	local number

	at_a_terminal 'trap : INT; for n in 1 2 3 11 13 15 34; do
		lcdctl run sh -c "echo $n; exec cat"; note $?; pause; done'
	for number in 1 2 3 11 13 15 34; do
		display_becomes $number 10000
		eventually is_taken
		kill -$number "$(pidof lcdctl)"
		noted $((128 + number))
		is_restored
		resume
	done
}

test_an_error_restores_the_terminal() {
	at_a_terminal 'lcdctl run cat; note $?'
	eventually is_taken
	fixture remove-all
	noted 1
	is_restored
}

test_stop_and_continue() {
	at_a_terminal 'lcdctl run tr a-z A-Z; note $?; pause; fg; note $?; pause; stty sane; fg'
	eventually is_taken
	kill -TSTP "$(pidof lcdctl)"
	noted 148
	is_restored
	eventually is_in T tr
	resume
	eventually is_taken
	type_keys 'a\r'
	display_becomes a/A 10000

	# This one cannot be caught, and the shell changes the terminal meanwhile.
	kill -STOP "$(pidof lcdctl)"
	noted 147
	resume
	eventually is_in S lcdctl
	eventually is_taken
	type_keys '\004'
	noted end
	is_restored
}

test_a_program_that_stops_itself_gives_the_keyboard_back() {
	at_a_terminal 'lcdctl run /debian/top; note $?; pause; fg; note $?'
	eventually sh -c 'fixture text 0 | grep -q PID'
	type_keys '\032'
	noted 148
	is_restored
	resume
	eventually is_taken
	eventually is_in S top
	type_keys q
	noted 0
	is_restored
}

# As top is after Ctrl-Z, if a script has started it.
test_a_stopped_child_of_a_script_can_be_ended() {
	at_a_terminal 'trap : INT; for n in 1 2; do
		lcdctl run /debian/bash -c "tr a b; :"; note $?; done'
	eventually is_in S tr
	kill -STOP "$(pidof tr)"
	eventually is_in T tr
	type_keys '\003'
	noted 130

	eventually is_in S tr
	kill -STOP "$(pidof tr)"
	eventually is_in T tr
	kill -KILL "$(pidof bash)"
	noted 137
	eventually sh -c '! grep -qs "(tr) T" /proc/[0-9]*/stat'
}

test_a_background_job_leaves_the_keyboard_alone() {
	at_a_terminal 'lcdctl run sh -c "echo ready; cat" & read -r line; note $line; pause; fg'
	display_becomes ready 10000
	type_keys 'mine\r'
	noted mine
	is_restored
	resume
	eventually is_taken
	type_keys 'its\r\004'
	noted end
	display_is ready/its/its
	is_restored
}

test_a_terminal_that_hangs_up() {
	at_a_terminal 'lcdctl run sh -c "trap \"echo gone; exit\" HUP; echo ready; sleep 1000 & wait"'
	display_becomes ready 10000
	exec 9>&-
	display_becomes ready/gone 10000
}
