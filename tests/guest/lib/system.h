/* SPDX-License-Identifier: GPL-2.0-only */
/* The board's files, clock, shell and log. */
#ifndef SYSTEM_H
#define SYSTEM_H

#include <fcntl.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include "harness/check.h"

#define US	1000
#define MS	1000000LL

/* Without its last newline. */
char *read_file(const char *path);
/* The output of a shell command, which must end with @status. */
__printf(2, 3) char *shell(int status, const char *format, ...);

/* 0, or the errno. */
int write_file(const char *path, const char *content);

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

/* From now on, collect the kernel's messages. */
void klog_open(void);
/* How many new messages hold @part. They are expected, and so forgiven. */
int klog_take(const char *part);
/* Print the warnings and errors that nobody took, and count them. */
int klog_complaints(void);

#endif
