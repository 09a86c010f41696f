// SPDX-License-Identifier: GPL-2.0-only
/*
 * Usage: auxpanel-test GROUP [PART...]
 * Run the group's tests whose names have one of the parts. A group such as
 * "counted1/3" stands for the first of every three. What follows a colon in it is
 * added to the names. The output is KTAP.
 */
#include <signal.h>
#include <sys/wait.h>
#include <termios.h>

#include "lib/load.h"
#include "test.h"

/* In counted time a test that only waits gets here at once. */
#define TIME_LIMIT_S	(24 * 3600)
#define TAINT_WARN	BIT(9)

static struct test tests[1024];
static int test_count;

void add_test(struct test test)
{
	CHECK(test_count < ARRAY_SIZE(tests));
	tests[test_count++] = test;
}

static char *full_name(const struct test *test)
{
	const char *file = strstr(test->file, "guest/") ?: strrchr(test->file, '/');

	file = strchr(file, '/') + 1;

	return text("%.*s.%s", (int)strcspn(file, "."), file, test->name);
}

static bool is_wanted(const struct test *test, const char *group, char **parts)
{
	bool named = !*parts;

	for (; *parts; parts++)
		named |= !!strstr(full_name(test), *parts);
	if (!strcmp(test->group, "debug"))
		return named && !strcmp(group, "counted");
	return named && !strcmp(test->group, group);
}

static void clean_up(void)
{
	set_late_timers(0, 0);
	panel_remove_all();
	if (!access("/sys/module/charlcd", F_OK))
		use_mainline(false);
	if (access("/sys/module/auxpanel_hd44780", F_OK))
		load_drivers();
}

/* Returns the exit status, or -1. */
static int run_apart(void (*function)(void))
{
	pid_t child = fork();
	int status;

	CHECK(child >= 0);
	if (!child) {
		setpgid(0, 0);
		alarm(TIME_LIMIT_S);
		klog_open();
		function();
		exit(0);
	}
	CHECK(waitpid(child, &status, 0) == child);
	kill(-child, SIGKILL);
	if (WIFSIGNALED(status))
		printf("# %s\n", strsignal(WTERMSIG(status)));
	return WIFEXITED(status) ? WEXITSTATUS(status) : -1;
}

static const struct test *current;

static void run_current(void)
{
	if (!strcmp(current->group, "debug") && !debug_kernel())
		skip("it needs the debug kernel");
	if (current->function)
		run_script_test(current);
	else
		current->run();
	CHECK(!klog_complaints());
}

static void check_panels(void)
{
	int model;

	for (model = 0; model < 3; model++)
		CHECK_EQ(model_violations(model), 0);
}

static void check_after_test(void)
{
	if (strcmp(current->group, "panels"))
		clean_up();
	else
		check_panels();
	CHECK(!klog_complaints());
}

static void check_after_all(void)
{
	CHECK(!(atoi(read_file("/proc/sys/kernel/tainted")) & TAINT_WARN));
	if (!debug_kernel())
		return;

	/* An object is reported once it has been lost for 5 s, and in two scans. */
	sleep(6);
	shell(0, "cd /sys/kernel/debug; echo scan >kmemleak; echo scan >kmemleak");
	CHECK_TEXT(read_file("/sys/kernel/debug/kmemleak"), "");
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

int main(int argc, char **argv)
{
	int i, shard = 1, shards = 1, seen = 0, count = 0;
	char group[16] = "";

	CHECK(argc >= 2);
	CHECK(sscanf(argv[1], "%15[a-z]%d/%d", group, &shard, &shards) > 0);
	add_script_tests();
	for (i = 0; i < test_count; i++)
		if (is_wanted(&tests[i], group, &argv[2]) && seen++ % shards == shard - 1)
			tests[count++] = tests[i];

	setlinebuf(stdout);
	printf("KTAP version 1\n1..%d\n", count + !!count);
	display_init();
	*skipped() = '\0';
	if (count && strcmp(group, "panels"))
		load_drivers();
	for (current = tests; current < tests + count; current++) {
		int status = run_apart(run_current);

		report(run_apart(check_after_test) ?: status,
		       text("%s%s", full_name(current), strchrnul(argv[1], ':')));
	}
	if (count)
		report(run_apart(check_after_all), text("kernel.is_clean_after_%s", argv[1]));
	tcdrain(STDOUT_FILENO);
	return 0;
}
