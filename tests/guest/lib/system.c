// SPDX-License-Identifier: GPL-2.0-only
#include <sched.h>
#include <stdarg.h>
#include <sys/sysinfo.h>
#include <sys/wait.h>
#include <time.h>

#include "system.h"

#define KLOG_LINES	512
#define KLOG_SHOWN	60
#define KLOG_WARNING	4

static char *read_stream(FILE *stream)
{
	char *buffer = scratch();
	size_t length = fread(buffer, 1, SCRATCH_SIZE - 1, stream);

	buffer[length - (length && buffer[length - 1] == '\n')] = '\0';
	return buffer;
}

char *read_file(const char *path)
{
	FILE *stream = fopen(path, "r");
	char *content;

	if (!stream)
		FAIL("%s: %m", path);
	content = read_stream(stream);
	fclose(stream);
	return content;
}

char *shell(int status, const char *format, ...)
{
	char command[1024], *output;
	va_list arguments;
	FILE *stream;
	int result;

	va_start(arguments, format);
	vsnprintf(command, sizeof(command), format, arguments);
	va_end(arguments);

	stream = popen(text("exec 2>&1 </dev/null; %s", command), "r");
	CHECK(stream);
	output = read_stream(stream);
	result = pclose(stream);
	if (result != W_EXITCODE(status, 0))
		FAIL("%s: wait status %#x, not exit %d: %s", command, result, status, output);
	return output;
}

int write_file(const char *path, const char *content)
{
	int fd = open(path, O_WRONLY);
	int err = fd < 0 || write(fd, content, strlen(content)) < 0 ? errno : 0;

	close(fd);
	return err;
}

bool debug_kernel(void)
{
	return !access("/sys/kernel/debug/kmemleak", F_OK);
}

bool times_apply(void)
{
	if (debug_kernel())
		skip_in_part("its time limits, which the debug kernel is too slow for");
	return !debug_kernel();
}

/* scripts/board/boot gives one CPU to the boards that count instructions, and two to the rest. */
static bool in_real_time(void)
{
	return get_nprocs_conf() > 1;
}

long long limit(int ms)
{
	if (times_apply())
		return ms * MS;
	/* In real time a busy host stretches a flush, and the driver's rest grows with it. */
	return (ms + (in_real_time() ? 60000 : 1000)) * MS;
}

long long now(void)
{
	struct timespec time;

	clock_gettime(CLOCK_MONOTONIC, &time);
	return time.tv_sec * 1000 * MS + time.tv_nsec;
}

void sleep_ns(long long ns)
{
	nanosleep(&(struct timespec){ ns / (1000 * MS), ns % (1000 * MS) }, NULL);
}

/* The time for which tasks have run. The kernel adds to it as each one leaves the CPU. */
static long long run_time(void)
{
	long long ns;
	char *cpu;

	sleep_ns(MS / 10);
	cpu = strstr(read_file("/proc/schedstat"), "cpu0");
	CHECK(cpu && sscanf(cpu, "cpu0 %*u %*u %*u %*u %*u %*u %lld", &ns) == 1);
	return ns;
}

long long busy_time(void)
{
	const char *idle = strstr(read_file("/proc/timer_list"), ".idle_sleeptime");

	/* Newer kernels do not tell the exact idle time. This leaves out interrupts while idle. */
	if (!idle)
		return run_time();
	return now() - atoll(strchr(idle, ':') + 1);
}

long long others_time(void)
{
	struct timespec own;

	/* A task that preempts is charged for the wait until it may. */
	CHECK(!sched_setscheduler(0, SCHED_BATCH, &(struct sched_param){}));
	clock_gettime(CLOCK_PROCESS_CPUTIME_ID, &own);
	return busy_time() - (own.tv_sec * 1000 * MS + own.tv_nsec);
}

long long busy_for(int seconds)
{
	long long before = others_time();

	sleep(seconds);
	return others_time() - before;
}

static struct {
	int fd, count;
	struct {
		int level;
		char text[200];
	} lines[KLOG_LINES];
} klog = { -1 };

void klog_open(void)
{
	klog.fd = open("/dev/kmsg", O_RDONLY | O_NONBLOCK | O_CLOEXEC);
	CHECK(klog.fd >= 0 && lseek(klog.fd, 0, SEEK_END) >= 0);
}

/* When the list is full, only complaints get in, over the last line. */
static void klog_collect(void)
{
	char record[2048];
	ssize_t length;

	while ((length = read(klog.fd, record, sizeof(record) - 1)) > 0) {
		int level = atoi(record) & 7;

		record[length] = '\0';
		if (klog.count == KLOG_LINES && level > KLOG_WARNING)
			continue;
		klog.count = MIN(klog.count + 1, KLOG_LINES);
		klog.lines[klog.count - 1].level = level;
		*strchrnul(record, '\n') = '\0';
		sprintf(klog.lines[klog.count - 1].text, "%.199s", strchr(record, ';') + 1);
	}
}

int klog_take(const char *part)
{
	int i, kept = 0, before;

	klog_collect();
	before = klog.count;
	for (i = 0; i < before; i++)
		if (!strstr(klog.lines[i].text, part))
			klog.lines[kept++] = klog.lines[i];
	klog.count = kept;
	return before - kept;
}

int klog_complaints(void)
{
	int i, complaints = 0;

	/* Modules from outside the kernel's tree are worth a warning to it. */
	klog_take("taint");
	/* In real time the emulator is sometimes not scheduled. */
	klog_take("hrtimer: interrupt took");
	/* Without OF_OVERLAY, the node of a panel that a test adds is not in sysfs. */
	klog_take("creating of_node link");
	for (i = 0; i < klog.count; i++) {
		if (klog.lines[i].level <= KLOG_WARNING) {
			if (complaints++ < KLOG_SHOWN)
				printf("# kernel: %s\n", klog.lines[i].text);
		}
	}
	klog.count = 0;
	return complaints;
}
