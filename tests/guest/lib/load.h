/* SPDX-License-Identifier: GPL-2.0-only */
/* What delays a sleeping task on a real board. */
#ifndef LOAD_H
#define LOAD_H

/* Each timer interrupt comes @late_us late, and up to @jitter_us more at random. */
void set_late_timers(int late_us, int jitter_us);

/* Four tasks of ordinary priority that never sleep. */
void start_busy_tasks(void);
void stop_busy_tasks(void);

/* From now on this process preempts every ordinary one. */
void take_priority(void);
/* Sleep, and return by how much the sleep was too long. */
long long oversleep(long long ns);

#endif
