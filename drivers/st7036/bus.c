// SPDX-License-Identifier: GPL-2.0-only
/*
 * The write-only I2C interface.
 *
 * A control byte with Co covers the next byte alone; one without it covers all
 * up to STOP. The chip acknowledges even while it is busy, so on a fast bus
 * every byte gets a control byte, which gives the one before it time to run.
 */
#include "st7036.h"

#define CONTROL_CO	BIT(7)
#define CONTROL_RS	BIT(6)

/* A longer run is cheaper streamed, although the next byte then needs a new START. */
#define MAX_PAIRED_RUN	2

/* Where the bytes that one control byte can cover begin. */
static unsigned int last_run(const struct st7036 *st)
{
	const struct st7036_queue *queue = &st->queue;
	unsigned int first = queue->count - 1;

	while (st->may_stream && first && queue->rs[first - 1] == queue->rs[first])
		first--;
	return first;
}

int st7036_finish(struct hd44780 *lcd)
{
	struct st7036 *st = to_st7036(lcd);
	struct st7036_queue *queue = &st->queue;
	unsigned int i, run, length = 0;

	if (!queue->count)
		return 0;

	run = last_run(st);
	for (i = 0; i < queue->count; i++) {
		if (i <= run)
			queue->message[length++] = (i < run ? CONTROL_CO : 0) |
						   (queue->rs[i] ? CONTROL_RS : 0);
		queue->message[length++] = queue->bytes[i];
	}
	queue->count = 0;
	return auxpanel_i2c_send(st->client, queue->message, length);
}

static bool must_finish(const struct st7036 *st, bool rs)
{
	const struct st7036_queue *queue = &st->queue;

	if (queue->count == ST7036_QUEUE_SIZE)
		return true;
	return queue->count && queue->rs[queue->count - 1] != rs &&
	       queue->count - last_run(st) > MAX_PAIRED_RUN;
}

int st7036_write(struct hd44780 *lcd, bool rs, u8 byte, u32 ns)
{
	struct st7036 *st = to_st7036(lcd);
	struct st7036_queue *queue = &st->queue;
	int err = must_finish(st, rs) ? st7036_finish(lcd) : 0;

	if (err)
		return err;

	queue->bytes[queue->count] = byte;
	queue->rs[queue->count++] = rs;
	if (ns > ST7036_EXECUTION_NS) {
		err = st7036_finish(lcd);
		auxpanel_sleep_until(ktime_get() + ns);
	}
	return err;
}
