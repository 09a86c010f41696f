// SPDX-License-Identifier: GPL-2.0-only
#include <fcntl.h>
#include <stdarg.h>
#include <sys/mman.h>
#include <unistd.h>

#include "check.h"

#define SKIPPED_SIZE	200

static char current_case[200];

void context(const char *format, ...)
{
	va_list arguments;

	va_start(arguments, format);
	vsnprintf(current_case, sizeof(current_case), format, arguments);
	va_end(arguments);
}

void print_diagnostic(const char *lines)
{
	while (*lines) {
		int length = strcspn(lines, "\n");

		printf("# %.*s\n", length, lines);
		lines += length + !!lines[length];
	}
}

void fail(const char *file, int line, const char *format, ...)
{
	char message[SCRATCH_SIZE];
	va_list arguments;

	va_start(arguments, format);
	vsnprintf(message, sizeof(message), format, arguments);
	va_end(arguments);
	print_diagnostic(text("%s:%d: %s%s%s", file, line, current_case,
			      *current_case ? ": " : "", message));
	exit(FAIL_STATUS);
}

void check_range(const char *file, int line, const char *what, long long value, long long low,
		 long long high)
{
	if (value < low || value > high)
		fail(file, line, "%s is %lld, not %lld to %lld", what, value, low, high);
}

void check_text(const char *file, int line, const char *got, const char *wanted, bool whole)
{
	if (whole ? strcmp(got, wanted) != 0 : !strstr(got, wanted))
		fail(file, line, "got \"%s\", wanted \"%s\"", got, wanted);
}

unsigned int scratch_used;

char *scratch(void)
{
	static char ring[256][SCRATCH_SIZE];
	char *buffer = ring[scratch_used++ % ARRAY_SIZE(ring)];

	buffer[0] = '\0';
	return buffer;
}

char *text(const char *format, ...)
{
	char *buffer = scratch();
	va_list arguments;

	va_start(arguments, format);
	vsnprintf(buffer, SCRATCH_SIZE, format, arguments);
	va_end(arguments);
	return buffer;
}

unsigned int pick(unsigned int count)
{
	return random() % count;
}

bool heavy(void)
{
	const char *value = getenv("HEAVY");

	return value && *value;
}

bool sampled(unsigned int one_in)
{
	static unsigned int calls, chosen;

	if (calls % one_in == 0)
		chosen = pick(one_in);
	return calls++ % one_in == chosen || heavy();
}

/* $SKIPPED names it as a file, so that the programs that a test runs can write to it too. */
char *skipped(void)
{
	static char *shared;
	int fd;

	if (shared)
		return shared;

	if (getenv("SKIPPED")) {
		fd = open(getenv("SKIPPED"), O_RDWR | O_CLOEXEC);
	} else {
		fd = memfd_create("skipped", MFD_CLOEXEC);
		CHECK(!setenv("SKIPPED", text("/proc/%d/fd/%d", getpid(), fd), true));
	}
	CHECK(fd >= 0 && !ftruncate(fd, SKIPPED_SIZE));
	shared = mmap(NULL, SKIPPED_SIZE, PROT_READ | PROT_WRITE, MAP_SHARED, fd, 0);
	CHECK(shared != MAP_FAILED);
	return shared;
}

void skip_in_part(const char *what)
{
	snprintf(skipped(), SKIPPED_SIZE, "%s", what);
}

void skip(const char *why)
{
	skip_in_part(why);
	exit(SKIP_STATUS);
}
