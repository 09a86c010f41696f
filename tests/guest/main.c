// SPDX-License-Identifier: GPL-2.0-only
/* auxpanel-test: what happens on the board around each test. */
#include "lib/load.h"
#include "test.h"

#define TAINT_WARN	BIT(9)

static bool booted_with_panels(void)
{
	return !strcmp(current_test->board, "panels");
}

static void set_up(void)
{
	display_init();
	if (!booted_with_panels())
		load_drivers();
}

static void explain_failure(int status, void *unused)
{
	if (status == FAIL_STATUS)
		klog_complaints();
}

static void watch_the_log(void)
{
	klog_open();
	on_exit(explain_failure, NULL);
}

static void check_the_log(void)
{
	CHECK(!klog_complaints());
}

static void restore_the_board(void)
{
	set_late_timers(0, 0);
	panel_remove_all();
	if (!access("/sys/module/charlcd", F_OK))
		use_mainline(false);
	if (access("/sys/module/auxpanel_hd44780", F_OK))
		load_drivers();
}

static void check_panels(void)
{
	int model;

	for (model = 0; model < 3; model++)
		CHECK_EQ(model_violations(model), 0);
}

static void clean_up(void)
{
	watch_the_log();
	if (booted_with_panels())
		check_panels();
	else
		restore_the_board();
	check_the_log();
}

static void check_kernel(void)
{
	CHECK(!(atoi(read_file("/proc/sys/kernel/tainted")) & TAINT_WARN));
	if (!debug_kernel())
		return;

	/* An object is reported once it has been lost for 5 s, and in two scans. */
	sleep(6);
	shell(0, "cd /sys/kernel/debug; echo scan >kmemleak; echo scan >kmemleak");
	CHECK_TEXT(read_file("/sys/kernel/debug/kmemleak"), "");
}

int main(int argc, char **argv)
{
	static const struct suite suite = {
		.set_up = set_up,
		.before_test = watch_the_log,
		.after_test = check_the_log,
		.clean_up = clean_up,
		.check_kernel = check_kernel,
	};

	add_script_tests();
	return run_suite(&suite, argc, argv);
}
