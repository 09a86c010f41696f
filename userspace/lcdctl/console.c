// SPDX-License-Identifier: GPL-2.0-only
/* The command console. */
#include <linux/fb.h>
#include <linux/kd.h>
#include <linux/vt.h>
#include <spawn.h>
#include <sys/ioctl.h>
#include <sys/wait.h>

#include "framebuffer.h"

/* The attribute of plain text. */
#define PLAIN_MONO	0x01
#define PLAIN_COLOUR	0x07
#define VCSA_HEADER	4

static void map_terminal(int terminal, const char *framebuffer)
{
	struct fb_con2fbmap map = { terminal, framebuffer_number(framebuffer) };
	int fd = open_node(framebuffer, O_RDWR);

	if (ioctl(fd, FBIOPUT_CON2FBMAP, &map))
		err(EXIT_FAILURE, "cannot move terminal %d to %s", terminal, framebuffer);
	close(fd);
}

/* Cells keep their attributes in a move, and colour's plain is monochrome's bold underline. */
static void make_plain(int terminal, unsigned char attribute)
{
	const char *path = format("/dev/vcsa%d", terminal);
	int fd = open_node(path, O_RDWR);
	off_t at = VCSA_HEADER;
	unsigned char cells[4096];
	ssize_t size, i;

	for (; (size = pread(fd, cells, sizeof(cells), at)) > 0; at += size) {
		for (i = 1; i < size; i += 2)
			cells[i] = attribute;
		if (pwrite(fd, cells, size, at) < 0)
			err(EXIT_FAILURE, "%s", path);
	}
	close(fd);
}

/* An OLED that registers before the monitor's driver gets every terminal, not just the first. */
static void move_all_terminals(const char *from, const char *to)
{
	int fd = open_node(from, O_RDWR);
	struct fb_con2fbmap map;

	for (map.console = 1; map.console <= MAX_NR_CONSOLES; map.console++)
		if (!ioctl(fd, FBIOGET_CON2FBMAP, &map) &&
		    map.framebuffer == framebuffer_number(from))
			map_terminal(map.console, to);
	close(fd);
}

static void load_font(char *terminal)
{
	char *arguments[] = { "setfont", "-C", terminal, FONT_PATH, NULL };
	int status;
	pid_t child;

	errno = posix_spawnp(&child, arguments[0], NULL, NULL, arguments, environ);
	if (errno)
		err(EXIT_FAILURE, "cannot run setfont, of the package kbd");
	if (waitpid(child, &status, 0) < 0 || status)
		errx(EXIT_FAILURE, "setfont could not load %s", FONT_PATH);
}

static bool belongs_to_a_panel(const char *framebuffer)
{
	struct panel *panels;
	int i, count = all_panels(&panels);

	for (i = 0; i < count; i++)
		if (panels[i].framebuffer && !strcmp(panels[i].framebuffer, framebuffer))
			return true;
	return false;
}

/* The first framebuffer that is not a panel's, or NULL. */
static const char *other_framebuffer(void)
{
	int number;

	for (number = 0; number < FB_MAX; number++) {
		char *node = format("/dev/fb%d", number);

		if (exists("/sys/class/graphics", last_part(node)) && !belongs_to_a_panel(node))
			return node;
	}
	return NULL;
}

/* With no other framebuffer to go to, the console leaves them all. */
static void unbind_console(void)
{
	glob_t consoles = matches("/sys/class/vtconsole/vtcon*");
	size_t i;

	for (i = 0; i < consoles.gl_pathc; i++) {
		const char *folder = consoles.gl_pathv[i];

		if (!strstr(read_small_file(format("%s/name", folder), NULL) ?: "", "frame buffer"))
			continue;
		errno = write_small_file(format("%s/bind", folder), "0");
		if (errno)
			err(EXIT_FAILURE, "%s/bind", folder);
	}
}

int console_command(int argc, char **argv)
{
	static const struct option options[] = {
		COMMON_OPTIONS, { "vt", required_argument, NULL, 'v' }, {}
	};
	static const char *const states[] = { "off", "on", NULL };
	struct console_font_op default_font = { .op = KD_FONT_OP_SET_DEFAULT };
	int fd, terminal, chosen = 0;
	struct panel panel;
	char *path;
	bool on;

	while (next_option(argc, argv, "v:", options) != -1)
		chosen = parse_number("--vt", optarg, 1, MAX_NR_CONSOLES);
	terminal = chosen ?: 1;
	expect_arguments(argc, 1, 1);
	on = parse_choice("the argument", argv[optind], states);
	panel = find_oled();
	path = format("/dev/tty%d", terminal);
	fd = open_node(path, O_RDWR);

	if (on) {
		/* In the monitor's font the OLED has 16 columns, and the lines would be cut. */
		if (other_framebuffer() && terminal_is_on(terminal, other_framebuffer()))
			load_font(path);
		map_terminal(terminal, panel.framebuffer);
		/* Only the active terminal is drawn. */
		if (ioctl(fd, VT_ACTIVATE, terminal) || ioctl(fd, VT_WAITACTIVE, terminal))
			err(EXIT_FAILURE, "cannot switch to %s", path);
		load_font(path);
		make_plain(terminal, PLAIN_MONO);
		return EXIT_SUCCESS;
	}

	if (other_framebuffer()) {
		bool moves = terminal_is_on(terminal, panel.framebuffer);

		map_terminal(terminal, other_framebuffer());
		if (moves)
			make_plain(terminal, PLAIN_COLOUR);
		if (ioctl(fd, KDFONTOP, &default_font))
			warn("%s keeps the small font", path);
		if (!chosen)
			move_all_terminals(panel.framebuffer, other_framebuffer());
	} else {
		unbind_console();
	}
	send_to_panel(&panel, "\f");
	return EXIT_SUCCESS;
}
