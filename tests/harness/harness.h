/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * A test is a function in a process of its own. As in kselftest, one that is given fixtures
 * runs once with each, and each run has a name and a result.
 *
 * scripts/suite asks a program for its list, and then has it run some of those names.
 */
#ifndef HARNESS_H
#define HARNESS_H

#include "check.h"

/* Each program defines its own. */
struct fixture;

struct test {
	const char *board;	/* a mode of scripts/board/boot, or "host" */
	bool heavy;
	const char *file;
	const char *function;
	void (*run)(const struct fixture *fixture);
	void (*add_fixtures)(void);	/* calls add_variant() for each */

	/* The harness fills in the rest. */
	char *name;
	const struct fixture *fixture;
	unsigned int seed;
};

/* The argument after @name, if there is one, is the test's add_fixtures. */
#define DEFINE_TEST(board, heavy, name, ...)						\
	static void name(const struct fixture *fixture);				\
	static void __attribute__((__constructor__)) add_test_##name(void)		\
	{										\
		add_test((struct test){ board, heavy, __FILE__, #name, name, __VA_ARGS__ });\
	}										\
	static void name(const struct fixture *fixture)

void add_test(struct test test);
/* A run of the test that is being added. Both arguments are copied. */
void add_variant(const char *name, const void *fixture, size_t size);

/* The test that is running, or about to. */
extern const struct test *current_test;

/* What a program does around its tests. All are optional. */
struct suite {
	/* In the harness's process, when current_test is the first. */
	void (*set_up)(void);
	/* In the test's process. */
	void (*before_test)(void);
	void (*after_test)(void);
	/* In a process of its own after each test, which fails if this does. */
	void (*clean_up)(void);
	/* The same after the last test, with a result of its own. */
	void (*check_kernel)(void);
};

/*
 * With "--list", print each test's board and name. With the name of a file, run the tests
 * that it names, each with a NUL after it, and print KTAP.
 */
int run_suite(const struct suite *suite, int argc, char **argv);

#endif
