/* SPDX-License-Identifier: GPL-2.0-only */
/* Checks, strings and chance, on the board and off it. A failed check ends the process. */
#ifndef CHECK_H
#define CHECK_H

#include <stdio.h>

#define __printf(string, first)	__attribute__((__format__(printf, string, first)))
#define __noreturn		__attribute__((__noreturn__))

#define FAIL_STATUS	1
#define SKIP_STATUS	77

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

/* End a test that does not apply. */
__noreturn void skip(const char *why);
/* Note which of its checks a test leaves out. */
void skip_in_part(const char *what);
/* What either of those was told, or "". It outlives the test's process. */
char *skipped(void);

/* Below @count. Repeatable: a test's seed depends only on its fixture. */
unsigned int pick(unsigned int count);

/* Whether this is a run with HEAVY=1. */
bool heavy(void);
/*
 * Whether to take this step of a sweep. A heavy run takes every step, and any other takes
 * one, by pick(), from each run of @one_in steps.
 */
bool sampled(unsigned int one_in);

#endif
