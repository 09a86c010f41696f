# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash disable=SC2016 # the quoted commands are for an inner shell
# How lcdctl run starts a program, feeds it from a pipe, signals it and ends.

# ends_with STATUS: the last background job does.
ends_with() {
	local status=0

	wait $! 2>/dev/null || status=$?
	[ "$status" = "$1" ] || fail "status $status, not $1"
}

test_the_exit_status_is_the_programs() {
	fixture add hd44780
	run 42 lcdctl run sh -c 'echo last words; exit 42'
	output_is ''
	display_is 'last words'

	# Only a true death by a signal makes a shell name it.
	says 0 'User defined signal 1' sh -c 'lcdctl run sh -c "kill -USR1 \$\$"; echo $?'
	output_has 138
	run 137 lcdctl run sh -c 'kill -KILL $$' 2>/dev/null
}

test_a_command_that_cannot_run() {
	says 3 'there is no panel' lcdctl run true
	fixture add hd44780
	quietly lcdctl print before
	says 2 'run takes COMMAND...' lcdctl run
	says 127 "cannot run 'nothing': there is no such command" lcdctl run nothing
	printf '#!/bin/sh\r\n' >/tmp/program
	chmod 644 /tmp/program
	says 126 "cannot run '/tmp/program': Permission denied" lcdctl run /tmp/program
	chmod 755 /tmp/program
	says 126 'its interpreter is missing' lcdctl run /tmp/program
	display_is before
}

test_the_options_after_the_command_are_its_own() {
	fixture add hd44780:20x2
	quietly lcdctl run -d 0 echo -d 9 --help -n
	display_is '-d 9 --help -n'
	quietly lcdctl run -- echo -- -h
	display_is '-- -h'
}

test_the_program_inherits_no_file_and_no_blocked_signal() {
	fixture add hd44780:40x2
	quietly lcdctl run ls -C /proc/self/fd 3>&- 4>&- 5>&-
	display_is '0  1  2  3'
	quietly lcdctl run /debian/mawk '/SigBlk/ { print $2 }' /proc/self/status
	display_is 0000000000000000
}

test_signals_are_passed_on() {
	local name

	fixture add hd44780
	for name in HUP TERM USR1 USR2 ALRM; do
		lcdctl run -n sh -c 'trap "echo got $0; exit 7" $0; echo $0; read -r _' $name &
		display_becomes $name 10000
		kill -$name $!
		ends_with 7
		display_is "$name/got $name"
	done
}

test_input_from_a_pipe() {
	fixture add hd44780:20x4
	printf 'one\ntwo' | quietly lcdctl run tr a-z A-Z
	display_is ONE/TWO
	printf 'a\r\n\r\nb\rc\r\n' | quietly lcdctl run cat
	display_is a//b/c
	printf 'a\023b\n' | quietly lcdctl run sh -c 'wc -c; wc -c; wc -c'
	display_is 4/0/0
}

test_no_input_at_all() {
	fixture add hd44780
	quietly lcdctl run wc -c </dev/null
	display_is 0
	lcdctl run echo closed <&- >&- 2>&-
	display_is closed
	quietly setsid lcdctl run sh -c 'cat; echo service' </dev/null
	display_is service

	echo mine | {
		quietly lcdctl run --no-input /debian/bash -c 'read -rt 1; echo $?'
		prints mine cat
	}
	display_is 142
}

test_a_shell_ends_with_its_input() {
	fixture add hd44780:20x4
	run 0 lcdctl run /debian/bash --norc </dev/null
	printf 'sleep 1; (exit 5)' | run 5 lcdctl run /debian/bash --norc
	printf 'cat\n' | run 0 lcdctl run sh
}

test_input_and_output_never_wait_for_each_other() {
	fixture add hd44780
	{ yes "$(printf %0200d 0)" | head -n 500; seq 2; } >/tmp/lines
	quietly lcdctl run cat </tmp/lines
	display_is 1/2
	# It reads nothing: neither its input nor the answers to its queries.
	yes "$(printf '\033[6n')" | head -n 10000 | tr -d '\n' >/tmp/queries
	quietly lcdctl run sh -c 'stty -icanon; cat /tmp/queries; echo done' </dev/zero
	display_is 'done'
}

test_a_job_that_is_left_behind_does_not_hold_it() {
	fixture add hd44780
	rm -f /tmp/began
	quietly lcdctl run sh -c 'trap "" HUP; { >/tmp/began; exec yes; } &
		until [ -e /tmp/began ]; do :; done'
	eventually sh -c '! grep -qs "(yes) [RS]" /proc/[0-9]*/stat'
}

test_a_panel_that_is_removed() {
	fixture add hd44780
	rm -f /tmp/hung-up
	lcdctl run -n sh -c 'trap ">/tmp/hung-up" HUP; echo ready; sleep 1000 & wait' 2>/tmp/said &
	display_becomes ready 10000
	fixture remove-all
	ends_with 1
	prints 'lcdctl: lcd0 has been removed' cat /tmp/said
	eventually test -e /tmp/hung-up
}

test_a_panel_that_does_not_answer() {
	fixture add st7036
	fixture allow-fallout 0 on
	allow_message 'does not answer'
	fixture nack 0 on
	says 1 'lcd0 does not answer' lcdctl run echo text
	says 9 'lcd0 does not answer' lcdctl run sh -c 'echo text; exit 9'
	fixture nack 0 off
	display_becomes text 20000
}
