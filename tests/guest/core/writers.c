// SPDX-License-Identifier: GPL-2.0-only
/* Each ordinary way to write to a file works on /dev/lcdN. */
#include <poll.h>
#include <sys/epoll.h>
#include <sys/sendfile.h>
#include <sys/uio.h>

#include "test.h"

TEST(the_c_library_in_each_mode)
{
	static const char *const modes[] = { "w", "a", "r+", "w+", "a+" };
	struct panel panel = panel_add(hd44780(20, 4), "");
	int i;

	for (i = 0; i < ARRAY_SIZE(modes); i++) {
		FILE *file;

		context("mode %s", modes[i]);
		show(&panel, "\fold ");
		file = fopen("/dev/lcd0", modes[i]);
		CHECK(file && fputs("21°C", file) >= 0 && !fclose(file));
		CHECK_TEXT(show(&panel, ""), "old 21<df>C");
	}
}

TEST(each_flag_of_open)
{
	static const int flags[] = {
		O_APPEND, O_TRUNC, O_CREAT | O_TRUNC, O_NONBLOCK, O_NONBLOCK | O_SYNC, O_DSYNC,
		O_NOCTTY,
	};
	struct panel panel = panel_add(hd44780(20, 4), "");
	int i;

	for (i = 0; i < ARRAY_SIZE(flags); i++) {
		int fd;

		context("flags %#x", flags[i]);
		show(&panel, "\fold ");
		fd = open("/dev/lcd0", O_WRONLY | flags[i], 0666);
		CHECK_EQ(write(fd, "a", 1), 1);
		CHECK_EQ(pwrite(fd, "b", 1, 1000), 1);
		CHECK_EQ(writev(fd, (struct iovec[]){ { "\303", 1 }, { "\251", 1 } }, 2), 2);
		CHECK(!fdatasync(fd) && !close(fd));
		CHECK_TEXT(shown(&panel), "old ab{é}");
	}
}

TEST(debians_tools_and_busyboxs)
{
	static const char *const commands[] = {
		"$bin/cat in >/dev/lcd0",
		"$bin/cat in >>/dev/lcd0",
		"$bin/cat in | $bin/cat >/dev/lcd0",
		"$bin/cp in /dev/lcd0",
		"$bin/tee /dev/lcd0 <in",
		"$bin/tee -a /dev/lcd0 <in",
		"$bin/dd if=in of=/dev/lcd0",
		"$bin/dd if=in of=/dev/lcd0 bs=1 conv=fsync",
		"$bin/dd if=in of=/dev/lcd0 oflag=append conv=notrunc",
		"$bin/$awk '{ print >\"/dev/lcd0\" }' in",
		"$bin/$awk '{ print >>\"/dev/lcd0\" }' in",
	};
	static const char *const suites[] = { "bin=/debian awk=mawk", "bin=/usr/sbin awk=awk" };
	struct panel panel = panel_add(hd44780(20, 4), "");
	int i, j;

	shell(0, "echo 21°C >/tmp/in");
	for (i = 0; i < ARRAY_SIZE(suites); i++) {
		for (j = 0; j < ARRAY_SIZE(commands); j++) {
			context("%s: %s", suites[i], commands[j]);
			show(&panel, "\fold ");
			shell(0, "cd /tmp; %s; %s", suites[i], commands[j]);
			CHECK_TEXT(show(&panel, ""), "old 21<df>C");
		}
	}
}

TEST(sendfile_and_splice)
{
	struct panel panel = panel_add(hd44780(8, 2), "");
	int file = open("/tmp/spliced", O_RDWR | O_CREAT | O_TRUNC, 0600), ends[2], appending;
	char buffer[32] = {};

	put(file, "file ");
	CHECK_EQ(sendfile(panel.fd, file, &(off_t){ 0 }, 100), 5);
	CHECK(!pipe(ends));
	put(ends[1], "\npipe");
	CHECK_EQ(splice(ends[0], NULL, panel_open(&panel, O_WRONLY | O_SYNC), NULL, 100, 0), 5);
	CHECK_TEXT(shown(&panel), "file/pipe");

	/* The kernel refuses these before they reach any driver. */
	appending = panel_open(&panel, O_WRONLY | O_APPEND);
	CHECK(sendfile(appending, file, &(off_t){ 0 }, 100) < 0 && errno == EINVAL);
	put(ends[1], "x");
	CHECK(splice(ends[0], NULL, appending, NULL, 100, 0) < 0 && errno == EINVAL);
	CHECK_EQ(read(ends[0], buffer, sizeof(buffer)), 1);

	CHECK_EQ(splice(panel.fd, NULL, ends[1], NULL, 100, 0), 18);
	CHECK_EQ(splice(panel.fd, NULL, ends[1], NULL, 100, 0), 0);
	CHECK_EQ(read(ends[0], buffer, sizeof(buffer)), 18);
	CHECK_TEXT(buffer, "file    \npipe    \n");
}

TEST(the_end_is_that_of_the_text_read_back)
{
	struct panel panel = panel_add(hd44780(8, 2), "");
	char buffer[32] = {};

	put(panel.fd, "é\nlast");
	CHECK_EQ(lseek(panel.fd, 0, SEEK_END), 19);
	CHECK_EQ(read(panel.fd, buffer, sizeof(buffer)), 0);
	CHECK_EQ(lseek(panel.fd, -9, SEEK_END), 10);
	CHECK_EQ(read(panel.fd, buffer, sizeof(buffer)), 9);
	CHECK_TEXT(buffer, "last    \n");
	CHECK_ERRNO(lseek(panel.fd, -20, SEEK_END), EINVAL);
	CHECK_EQ(lseek(panel.fd, 500, SEEK_SET), 500);
	CHECK_TEXT(shell(0, "/debian/tail -n 1 /dev/lcd0"), "last    ");
}

TEST(poll_is_ready_until_the_panel_goes)
{
	struct panel panel = panel_add(hd44780(20, 4), "");
	struct epoll_event event = { EPOLLOUT | EPOLLET };
	struct pollfd polled = { panel.fd, POLLIN | POLLOUT };
	int watcher = epoll_create1(0);

	CHECK_EQ(poll(&polled, 1, 0), 1);
	CHECK_EQ(polled.revents, POLLIN | POLLOUT);
	CHECK(!epoll_ctl(watcher, EPOLL_CTL_ADD, panel.fd, &event));
	CHECK_EQ(epoll_wait(watcher, &event, 1, 0), 1);
	show(&panel, "wakes nobody");
	CHECK_EQ(epoll_wait(watcher, &event, 1, 0), 0);

	overlay_remove(panel.slot);
	CHECK_EQ(epoll_wait(watcher, &event, 1, 0), 1);
	CHECK_EQ(event.events, EPOLLERR | EPOLLHUP);
}
