// SPDX-License-Identifier: GPL-2.0-only
/* The buttons of Adafruit's plate, as an input device. */
#include <linux/input.h>
#include <poll.h>
#include <sys/wait.h>

#include "test.h"

#define POLL_MS		20
/* Two polls that agree, after one that may have just missed the change. */
#define SETTLE_MS	100

static int buttons_open(const struct panel *panel, int flags)
{
	char *event;
	int fd;

	shell(0, "modprobe evdev");
	event = shell(0, "cd %s/input* && printf %%s event*",
		      attribute_path(panel, "device/input"));
	fd = open(text("/dev/input/%s", event), O_RDONLY | flags);
	CHECK(fd >= 0);
	return fd;
}

/* The key events so far, such as "+28 -28 ". A repeat is "=28 ". */
static char *events(int fd)
{
	char *start = scratch(), *end = start;
	struct input_event event;

	*end = '\0';
	while (read(fd, &event, sizeof(event)) > 0)
		if (event.type == EV_KEY)
			end += sprintf(end, "%c%d ", "-+="[event.value], event.code);
	return start;
}

static char *press(const struct panel *panel, int fd, unsigned int mask)
{
	model_press(panel->model, mask);
	sleep_ns(limit(SETTLE_MS));
	return events(fd);
}

static void check_codes(const char *settings, const int codes[MODEL_BUTTONS])
{
	struct panel panel = panel_add(plate(16, 2), settings);
	int button, fd = buttons_open(&panel, O_NONBLOCK);

	for (button = 0; button < MODEL_BUTTONS; button++) {
		CHECK_TEXT(press(&panel, fd, BIT(button)), text("+%d ", codes[button]));
		CHECK_TEXT(press(&panel, fd, 0), text("-%d ", codes[button]));
	}
	CHECK_TEXT(press(&panel, fd, BIT(MODEL_SELECT) | BIT(MODEL_LEFT)),
		   text("+%d +%d ", codes[MODEL_SELECT], codes[MODEL_LEFT]));
	close(fd);
	panel_remove_all();
}

TEST(each_has_its_key_code)
{
	check_codes("", (int[]){ KEY_ENTER, KEY_RIGHT, KEY_DOWN, KEY_UP, KEY_LEFT });
	check_codes(text("key_select=%d;key_up=%d", KEY_PLAYPAUSE, KEY_VOLUMEUP),
		    (int[]){ KEY_PLAYPAUSE, KEY_RIGHT, KEY_DOWN, KEY_VOLUMEUP, KEY_LEFT });
}

TEST(on_either_port_and_only_those_that_are_wired)
{
	struct model_config config = bare_mcp23017(16, 2);
	struct panel panel;
	int fd;

	config.button_pin[MODEL_UP] = 6;
	config.button_pin[MODEL_DOWN] = 14;
	panel = panel_add(config, "");
	fd = buttons_open(&panel, O_NONBLOCK);
	CHECK_TEXT(press(&panel, fd, BIT(MODEL_BUTTONS) - 1), text("+%d +%d ", KEY_DOWN, KEY_UP));
	CHECK_TEXT(show(&panel, "both held"), "both held");
}

static long transfers_in_a_second(const struct panel *panel)
{
	model_zero(panel->model);
	sleep(1);
	return model_counters(panel->model).i2c_transfers;
}

/* A poll is two messages. */
TEST(polled_only_while_open)
{
	struct panel panel = panel_add(plate(16, 2), "");
	int fd;

	CHECK_EQ(transfers_in_a_second(&panel), 0);
	fd = buttons_open(&panel, O_NONBLOCK);
	CHECK_RANGE(transfers_in_a_second(&panel), 1000 / POLL_MS, 2 * 1000 / POLL_MS + 2);
	press(&panel, fd, BIT(MODEL_UP));
	close(fd);
	CHECK_EQ(transfers_in_a_second(&panel), 0);

	/* The next reader does not find a key down that was let go meanwhile. */
	model_press(panel.model, 0);
	fd = buttons_open(&panel, O_NONBLOCK);
	CHECK_TEXT(press(&panel, fd, 0), "");
}

TEST(the_console_gets_them_on_request)
{
	struct panel panel = panel_add(plate(16, 2), text("console_keys;key_up=%d", KEY_U));
	int tty = open("/dev/tty1", O_RDWR | O_NOCTTY | O_NONBLOCK);
	static const int sequence[] = { BIT(MODEL_UP), 0, BIT(MODEL_SELECT), 0 };
	char line[16] = {};
	int i;

	for (i = 0; i < ARRAY_SIZE(sequence); i++) {
		model_press(panel.model, sequence[i]);
		sleep_ns(SETTLE_MS * MS);
	}
	CHECK(read(tty, line, sizeof(line) - 1) > 0);
	CHECK_TEXT(line, "u\n");
}

/* For 10 ms the contact opens and closes at random. */
static void bounce_to(const struct panel *panel, unsigned int mask)
{
	long long end = now() + 10 * MS;

	while (now() < end) {
		model_press(panel->model, pick(2) * BIT(MODEL_UP));
		sleep_ns(MS / 2);
	}
	model_press(panel->model, mask);
	sleep_ns((SETTLE_MS + pick(POLL_MS)) * MS);
}

TEST(a_bouncing_press_is_one_press_and_a_glitch_is_none)
{
	struct panel panel = panel_add(plate(16, 2), "");
	int round, fd = buttons_open(&panel, O_NONBLOCK);

	for (round = 0; round < 30; round++) {
		context("round %d", round);
		bounce_to(&panel, 0);
		CHECK_TEXT(events(fd), "");
		bounce_to(&panel, BIT(MODEL_UP));
		bounce_to(&panel, BIT(MODEL_UP));
		bounce_to(&panel, 0);
		CHECK_TEXT(events(fd), text("+%d -%d ", KEY_UP, KEY_UP));
	}
}

TEST(a_held_button_repeats_on_request)
{
	struct panel once = panel_add(plate(16, 2), "");
	struct panel again = panel_add(elsewhere(plate(16, 2), 1), "autorepeat");
	int fds[] = { buttons_open(&once, O_NONBLOCK), buttons_open(&again, O_NONBLOCK) };

	model_press(once.model, BIT(MODEL_UP));
	model_press(again.model, BIT(MODEL_UP));
	sleep_ns(600 * MS);
	CHECK_TEXT(events(fds[0]), text("+%d ", KEY_UP));
	CHECK_HAS(events(fds[1]), text("+%d =%d =%d ", KEY_UP, KEY_UP, KEY_UP));
}

/* With healing off, the poll is the first to find the fault. */
TEST(a_dip_presses_nothing_and_is_mended)
{
	struct panel panel = panel_add(plate(16, 2), "");
	int fd = buttons_open(&panel, O_NONBLOCK);

	show(&panel, "menu");
	model_fault(panel.model, MODEL_BROWN_OUT, 0);
	CHECK_TEXT(await(&panel, "menu", 1000), "menu");
	CHECK_TEXT(events(fd), "");
	CHECK_TEXT(press(&panel, fd, BIT(MODEL_UP)), text("+%d ", KEY_UP));
}

TEST(an_outage_lets_a_held_button_go)
{
	struct panel panel = panel_add(plate(16, 2), "");
	int fd = buttons_open(&panel, O_NONBLOCK);

	press(&panel, fd, BIT(MODEL_UP));
	model_fault(panel.model, MODEL_NACK_ALWAYS, 1);
	sleep(10);
	CHECK_TEXT(events(fd), text("-%d ", KEY_UP));
	CHECK_RANGE(transfers_in_a_second(&panel), 0, 1);
	CHECK_EQ(klog_take("does not answer"), 1);

	model_fault(panel.model, MODEL_NACK_ALWAYS, 0);
	sleep(3);
	CHECK_TEXT(events(fd), text("+%d ", KEY_UP));
}

static bool has_events(int fd)
{
	return poll(&(struct pollfd){ fd, POLLIN }, 1, 0) == 1;
}

static bool is_asleep(pid_t task)
{
	return strstr(read_file(text("/proc/%d/stat", task)), ") S ");
}

RACE_TEST(the_plate_goes_under_a_reader)
{
	struct panel panel = panel_add(plate(16, 2), "");
	int status, fd = buttons_open(&panel, 0);
	/* Opened later, so it gets each event after the reader does. */
	int watcher = buttons_open(&panel, 0);
	pid_t reader = fork();

	if (!reader) {
		CHECK_HAS(events(fd), text("+%d ", KEY_UP));
		exit(0);
	}
	CHECK(EVENTUALLY(is_asleep(reader), 5000));
	model_press(panel.model, BIT(MODEL_UP));
	CHECK(EVENTUALLY(has_events(watcher) && !has_events(fd) && is_asleep(reader), 5000));
	overlay_remove(panel.slot);
	CHECK(wait(&status) > 0);
	CHECK_EQ(status, 0);
	CHECK_ERRNO(read(fd, scratch(), sizeof(struct input_event)), ENODEV);
	CHECK_EQ(transfers_in_a_second(&panel), 0);
}
