// SPDX-License-Identifier: GPL-2.0-only
/*
 * Usage: at-keyboard LINK COMMAND...
 * Runs a command in a session on a new terminal, to which it makes LINK lead. It types its own
 * input there, prints what the terminal shows, and hangs up at the end of its input.
 */
#include <err.h>
#include <poll.h>
#include <pty.h>
#include <signal.h>
#include <unistd.h>
#include <utmp.h>

static int copy(int from, int to)
{
	char bytes[4096];
	ssize_t count = read(from, bytes, sizeof(bytes));

	return count > 0 && write(to, bytes, count) == count;
}

int main(int argc, char **argv)
{
	struct winsize size = { .ws_row = 24, .ws_col = 80 };
	int keyboard, terminal;

	if (argc < 3 || openpty(&keyboard, &terminal, NULL, NULL, &size) ||
	    symlink(ttyname(terminal), argv[1]))
		err(127, "no command, or no terminal");

	if (!fork()) {
		/* A script's background job starts with these ignored. */
		signal(SIGINT, SIG_DFL);
		signal(SIGQUIT, SIG_DFL);
		close(keyboard);
		login_tty(terminal);
		execvp(argv[2], &argv[2]);
		err(127, "%s", argv[2]);
	}

	for (;;) {
		struct pollfd files[] = { { STDIN_FILENO, POLLIN }, { keyboard, POLLIN } };

		if (poll(files, 2, -1) < 0)
			err(127, "poll");
		if (files[0].revents && !copy(STDIN_FILENO, keyboard))
			return 0;
		if (files[1].revents && !copy(keyboard, STDOUT_FILENO))
			return 0;
	}
}
