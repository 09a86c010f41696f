// SPDX-License-Identifier: GPL-2.0-only
/* The models of the AiP31068 and of the ST7036 on SPI keep their rules. No driver runs. */
#include <linux/spi/spi.h>

#include "lib/wire.h"
#include "test.h"

/* The fastest clock at which a byte lasts the ST7036's 28.6 us. */
#define PACED_HZ	279720

static int model;

static void start(struct model_config config)
{
	CHECK(!model_detach_all());
	model = model_attach(&config);
	sleep_ns(40 * MS);
}

static const char *picture(void)
{
	return display_text(display_of(model));
}

TEST(the_aip31068_starts_with_one_function_set_of_either_width)
{
	struct model_config config = aip31068(16, 2);

	model = model_attach(&config);
	COMMANDS(model, "\x38");
	EXPECT(model, BIT(MODEL_NOT_READY));

	start(config);
	COMMANDS(model, "\x28\x0c\xc1");
	DATA(model, "pq");
	CHECK_TEXT(picture(), "/ pq");
}

TEST(the_aip31068_takes_control_bytes_and_gives_nothing)
{
	char byte;
	int fd;

	start(aip31068(16, 2));
	fd = wire_open_i2c(model);
	WRITE_ALL(fd, "\x80\x0c");
	WRITE_ALL(fd, "\xc0p\x80\x83\x40qr");
	CHECK_TEXT(picture(), "p  qr");
	EXPECT(model, 0);
	WRITE_ALL(fd, "\x41s");
	EXPECT(model, BIT(MODEL_RESERVED));
	CHECK_ERRNO(read(fd, &byte, 1), ENXIO);
	EXPECT(model, BIT(MODEL_BUS_FIGHT));
}

/* Two bytes at 400 kHz are enough for an instruction at 270 kHz, but not at 190 kHz. */
TEST(the_aip31068_is_as_slow_as_its_oscillator_may_be)
{
	struct model_transfer pairs = wire_transfer("\x80\x0c\x40p", 4);
	struct model_config config = at_400_khz(aip31068(16, 2));

	start(config);
	CHECK_EQ(model_transfer(model, &pairs), 0);
	EXPECT(model, BIT(MODEL_BUSY));
	CHECK_TEXT(picture(), "");
	COMMANDS(model, "\x01");
	sleep_ns(1600000);
	DATA(model, "p");
	EXPECT(model, BIT(MODEL_BUSY));

	config.oscillator_khz = 270;
	start(config);
	CHECK_EQ(model_transfer(model, &pairs), 0);
	CHECK_TEXT(picture(), "p");

	config.i2c_hz = 1000000;
	start(config);
	COMMANDS(model, "\x0c");
	EXPECT(model, BIT(MODEL_CYCLE_TIME));
}

static void clock_in(unsigned int hz, unsigned int mode, const char *bytes)
{
	struct model_transfer transfer = wire_transfer(bytes, strlen(bytes));

	transfer.spi_hz = hz;
	transfer.spi_mode = mode;
	CHECK_EQ(model_transfer(model, &transfer), 0);
}

static void send(bool data, unsigned int hz, const char *bytes)
{
	sleep_ns(MS / 10);
	model_step(model, 1000, MODEL_RS, data ? MODEL_HIGH : MODEL_LOW);
	clock_in(hz, SPI_MODE_0, bytes);
}

TEST(the_st7036_needs_time_for_each_byte_on_spi)
{
	start(st7036_spi(16, 2));
	send(true, PACED_HZ, "pq");
	EXPECT(model, 0);
	send(true, PACED_HZ + 20, "rs");
	EXPECT(model, BIT(MODEL_BUSY));
	CHECK(!memcmp(model_report(model)->state.text[0].ddram, "pqr ", 4));
	send(false, PACED_HZ, "\x01\x06");
	EXPECT(model, BIT(MODEL_BUSY));
}

TEST(the_st7036s_clock_depends_on_its_supply)
{
	static const struct {
		int mv, hz;
	} limits[] = { { 3300, 3125000 }, { 5000, 4166666 } };
	struct model_config config = st7036_spi(16, 2);
	int i;

	for (i = 0; i < ARRAY_SIZE(limits); i++) {
		config.vdd_mv = limits[i].mv;
		start(config);
		send(true, limits[i].hz, "p");
		EXPECT(model, 0);
		send(true, limits[i].hz + 1, "p");
		EXPECT(model, BIT(MODEL_CYCLE_TIME));
	}
}

TEST(the_st7036_needs_rs_and_a_rising_clock)
{
	start(st7036_spi(16, 2));
	clock_in(PACED_HZ, SPI_MODE_3, "\x06");
	EXPECT(model, BIT(MODEL_FLOATING));
	clock_in(PACED_HZ, SPI_MODE_1, "\x06");
	EXPECT(model, BIT(MODEL_SPI_FORMAT));

	/* At 2.5 MHz, a transfer ends 200 ns after the last rising edge. */
	send(false, 2500000, "\x06");
	model_step(model, 50, MODEL_RS, MODEL_HIGH);
	EXPECT(model, 0);
	send(false, 2500000, "\x06");
	model_step(model, 49, MODEL_RS, MODEL_HIGH);
	EXPECT(model, BIT(MODEL_ADDRESS_HOLD));
}

TEST(the_st7036_has_one_to_three_rows_on_spi)
{
	static const struct {
		const char *setup, *address, *picture;
	} glasses[] = {
		{ "\x31\x14", "\x82", "  p" },
		{ "\x39\x14", "\xc2", "/  p" },
		{ "\x39\x15", "\xa2", "//  p" },
	};
	int i;

	for (i = 0; i < ARRAY_SIZE(glasses); i++) {
		context("%d rows", i + 1);
		start(st7036_spi(i ? 16 : 8, i + 1));
		send(false, PACED_HZ, text("%s\x70\x56\x6c", glasses[i].setup));
		sleep_ns(200 * MS);
		send(false, PACED_HZ, text("\x0c%s", glasses[i].address));
		send(true, PACED_HZ, "p");
		CHECK_TEXT(picture(), glasses[i].picture);
		EXPECT(model, 0);
		send(false, PACED_HZ, i == 2 ? "\x14" : "\x15");
		EXPECT(model, BIT(MODEL_FORBIDDEN));
	}
}

TEST(the_st7036_is_not_overdriven_on_spi)
{
	struct model_config config = st7036_spi(16, 3);

	start(config);
	send(false, PACED_HZ, "\x39\x7f\x57\x6d");
	EXPECT(model, BIT(MODEL_OVERDRIVE));

	config.vdd_mv = 5000;
	start(config);
	send(false, PACED_HZ, "\x39\x54");
	EXPECT(model, BIT(MODEL_OVERDRIVE));
}
