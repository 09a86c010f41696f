// SPDX-License-Identifier: GPL-2.0-only
#include <sched.h>
#include <signal.h>
#include <sys/wait.h>

#include "load.h"
#include "system.h"

#define PARAMETERS	"/sys/module/auxpanel_model/parameters/"

static pid_t busy_tasks[4];

void set_late_timers(int late_us, int jitter_us)
{
	CHECK(!write_file(PARAMETERS "late_us", text("%d", late_us)));
	CHECK(!write_file(PARAMETERS "jitter_us", text("%d", jitter_us)));
}

void start_busy_tasks(void)
{
	int i;

	for (i = 0; i < ARRAY_SIZE(busy_tasks); i++) {
		busy_tasks[i] = fork();
		CHECK(busy_tasks[i] >= 0);
		/* Long runs without a branch are quick to emulate. */
		while (!busy_tasks[i])
			__asm__(".rept 200; nop; .endr");
	}
}

void stop_busy_tasks(void)
{
	int i;

	for (i = 0; i < ARRAY_SIZE(busy_tasks); i++)
		CHECK(!kill(busy_tasks[i], SIGKILL) && waitpid(busy_tasks[i], NULL, 0) > 0);
}

void take_priority(void)
{
	CHECK(!sched_setscheduler(0, SCHED_FIFO, &(struct sched_param){ 1 }));
}

long long oversleep(long long ns)
{
	long long start = now();

	sleep_ns(ns);
	return now() - start - ns;
}
