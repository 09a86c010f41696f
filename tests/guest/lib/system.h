/* SPDX-License-Identifier: GPL-2.0-only */
/* Checks, and the board's files, clock, shell and log. A failed check ends the process. */
#ifndef SYSTEM_H
#define SYSTEM_H

#include <fcntl.h>
#include <stdio.h>
#include <sys/ioctl.h>
#include <unistd.h>

#define __printf(string, first)	__attribute__((__format__(printf, string, first)))
#define __noreturn		__attribute__((__noreturn__))

#define US	1000
#define MS	1000000LL

/* Print each line as a KTAP diagnostic, which no parser takes for a result. */
void print_diagnostic(const char *lines);
__printf(3, 4) __noreturn void fail(const char *file, int line, const char *format, ...);
/* Names the case at hand in a failure's message. */
__printf(1, 2) void context(const char *format, ...);

void check_range(const char *file, int line, const char *what, long long value, long long low,
		 long long high);
void check_text(const char *file, int line, const char *got, const char *wanted, bool whole);

#define FAIL(...)		fail(__FILE__, __LINE__, __VA_ARGS__)
#define CHECK(condition)	((condition) ? (void)0 : FAIL("%s (errno: %m)", #condition))
#define CHECK_RANGE(value, low, high) check_range(__FILE__, __LINE__, #value, value, low, high)
#define CHECK_EQ(value, wanted)	({ long long same = (wanted); CHECK_RANGE(value, same, same); })
#define CHECK_ERRNO(call, wanted) CHECK_EQ((long)(call) == -1 ? errno : 0, wanted)
#define CHECK_TEXT(got, wanted)	check_text(__FILE__, __LINE__, got, wanted, true)
#define CHECK_HAS(got, part)	check_text(__FILE__, __LINE__, got, part, false)

/* The strings that these return last for the next 255 such calls. */
__printf(1, 2) char *text(const char *format, ...);
char *scratch(void);
extern unsigned int scratch_used;
#define SCRATCH_SIZE	8192
/* Without its last newline. */
char *read_file(const char *path);
/* The output of a shell command, which must end with @status. */
__printf(2, 3) char *shell(int status, const char *format, ...);

/* 0, or the errno. */
int write_file(const char *path, const char *content);

/* End a test that does not apply. */
__noreturn void skip(const char *why);
#define SKIP_STATUS	77
/* What a test has left out, or "". It outlives the test's process. */
char *skipped(void);

bool debug_kernel(void);
/*
 * Whether to check a time or a share of the CPU. A kernel that checks itself is too slow
 * for that: the rest of the test runs, and those checks are reported as skipped.
 */
bool times_apply(void);
/*
 * How long to wait, in ns, for what is due in @ms. Unless times apply it is a second more,
 * or a minute more in real time: there, poll with the panel's refresh off, and do not sleep it.
 */
long long limit(int ms);

/*
 * Whether @condition comes true within limit(@ms). Each poll reuses the strings of the last,
 * so that a long wait cannot overwrite what its caller expects.
 */
#define EVENTUALLY(condition, ms) ({						\
	long long wait_ms = (ms), deadline = now() + limit(wait_ms);		\
	unsigned int used = scratch_used;					\
	bool met;								\
										\
	while (!(met = (condition)) && now() < deadline) {			\
		scratch_used = used;						\
		sleep_ns(MIN(wait_ms * MS / 20, deadline - now()));		\
	}									\
	met;									\
})

long long now(void);
void sleep_ns(long long ns);
/*
 * The time that the first CPU has not been idle; and the same less this process's own,
 * which from then on preempts nobody.
 */
long long busy_time(void);
long long others_time(void);
/* Sleep, and return how much of that time the system was busy. */
long long busy_for(int seconds);

/* Below @count. Repeatable: each process starts from the same seed. */
unsigned int pick(unsigned int count);

/* From now on, collect the kernel's messages. */
void klog_open(void);
/* How many new messages hold @part. They are expected, and so forgiven. */
int klog_take(const char *part);
/* Print the warnings and errors that nobody took, and count them. */
int klog_complaints(void);

#endif
