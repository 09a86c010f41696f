// SPDX-License-Identifier: GPL-2.0-only
#include <signal.h>
#include <sys/wait.h>
#include <termios.h>
#include <unistd.h>

#include "harness.h"

#define MAX_TESTS	4096

static struct test tests[MAX_TESTS];
static int test_count;
static const struct suite *suite;
const struct test *current_test;

/* tests/guest/core/power.c gives core/power, and tests/text/slots.c gives text/slots. */
static char *name_of(const struct test *test)
{
	const char *file = strrchr(test->file, '/');

	while (*--file != '/')
		;
	file++;
	return text("%.*s.%s", (int)strcspn(file, "."), file, test->function);
}

static struct test *append(const char *name)
{
	CHECK(test_count < MAX_TESTS);
	tests[test_count] = *current_test;
	tests[test_count].name = strdup(name);
	return &tests[test_count++];
}

void add_variant(const char *name, const void *fixture, size_t size)
{
	struct test *test = append(text("%s[%s]", current_test->name, name));

	test->fixture = memcpy(malloc(size), fixture, size);
	for (; *name; name++)
		test->seed = 31 * test->seed + *name;
}

void add_test(struct test test)
{
	int before = test_count;

	if (test.heavy && !heavy())
		return;

	test.name = strdupa(name_of(&test));
	test.seed = 1;
	current_test = &test;
	if (test.add_fixtures)
		test.add_fixtures();
	else
		append(test.name);
	if (test_count == before)
		FAIL("%s has no fixture", test.name);
	current_test = NULL;
}

/* Tests are usually named in the order of the list, so the search goes on from the last. */
static const struct test *test_named(const char *name)
{
	static int at;
	int tries;

	for (tries = 0; tries < test_count; tries++, at = (at + 1) % test_count)
		if (!strcmp(tests[at].name, name))
			return &tests[at];
	FAIL("there is no test '%s'", name);
}

static int read_chosen(const char *path, const struct test *chosen[MAX_TESTS])
{
	FILE *file = fopen(path, "re");
	char *name = NULL;
	size_t size = 0;
	int count = 0;

	CHECK(file);
	while (count < MAX_TESTS && getdelim(&name, &size, '\0', file) > 0)
		chosen[count++] = test_named(name);
	free(name);
	fclose(file);
	return count;
}

static void call(void (*function)(void))
{
	if (function)
		function();
}

/* Returns the exit status, or -1. Whatever the function has started ends with it. */
static int run_apart(void (*function)(void))
{
	pid_t child = fork();
	int status;

	CHECK(child >= 0);
	if (!child) {
		setpgid(0, 0);
		function();
		exit(0);
	}
	CHECK(waitpid(child, &status, 0) == child);
	kill(-child, SIGKILL);
	if (WIFSIGNALED(status))
		printf("# %s\n", strsignal(WTERMSIG(status)));
	return WIFEXITED(status) ? WEXITSTATUS(status) : -1;
}

static void run_current(void)
{
	srandom(current_test->seed);
	call(suite->before_test);
	current_test->run(current_test->fixture);
	call(suite->after_test);
}

/* KTAP has no partial skip, so such a test is reported as two subtests. */
static void report_partial_skip(const char *name)
{
	puts("  KTAP version 1");
	printf("  # Subtest: %s\n", name);
	puts("  1..2");
	puts("  ok 1 checks_that_apply");
	printf("  ok 2 other_checks # SKIP %s\n", skipped());
}

static void report(int status, const char *name)
{
	static int number;

	if (!status && *skipped())
		report_partial_skip(name);
	if (status == SKIP_STATUS)
		printf("ok %d %s # SKIP %s\n", ++number, name, skipped());
	else
		printf("%sok %d %s\n", status ? "not " : "", ++number, name);
	*skipped() = '\0';
	tcdrain(STDOUT_FILENO);
}

static void run_chosen(const char *path)
{
	static const struct test *chosen[MAX_TESTS];
	int i, count = read_chosen(path, chosen);

	CHECK(count);
	setlinebuf(stdout);
	*skipped() = '\0';
	current_test = chosen[0];
	call(suite->set_up);

	printf("KTAP version 1\n1..%d\n", count + !!suite->check_kernel);
	for (i = 0; i < count; i++) {
		int status;

		current_test = chosen[i];
		status = run_apart(run_current);
		if (suite->clean_up)
			status = run_apart(suite->clean_up) ?: status;
		report(status, current_test->name);
	}
	if (suite->check_kernel)
		report(run_apart(suite->check_kernel),
		       text("kernel.is_clean_after_%s_tests", current_test->board));
}

int run_suite(const struct suite *program, int argc, char **argv)
{
	int i;

	if (argc != 2)
		FAIL("usage: %s --list | FILE", argv[0]);

	suite = program;
	if (strcmp(argv[1], "--list"))
		run_chosen(argv[1]);
	else
		for (i = 0; i < test_count; i++)
			printf("%s %s\n", tests[i].board, tests[i].name);
	return 0;
}
