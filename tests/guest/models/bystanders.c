// SPDX-License-Identifier: GPL-2.0-only
/* The chips that share a bus with a display show every change that a stray message makes. */
#include <linux/i2c-dev.h>
#include <linux/i2c.h>

#include "lib/wire.h"
#include "test.h"

static int model, fd;

static void start(enum model_chip chip, int address)
{
	struct model_config config = bystander(chip, address);

	model = model_attach(&config);
	fd = wire_open_i2c(model);
}

static const u8 *memory(void)
{
	return model_report(model)->bystander.memory;
}

TEST(a_sensor_stores_what_follows_its_pointer)
{
	char bytes[2];

	start(MODEL_SENSOR, 0x48);
	WRITE_ALL(fd, "\xffpq");
	CHECK(memory()[0xff] == 'p' && memory()[0] == 'q');
	WRITE_ALL(fd, "\xff");
	CHECK_EQ(read(fd, bytes, 2), 2);
	CHECK(!memcmp(bytes, "pq", 2));
	CHECK(model_counters(model).data_writes == 2 && model_counters(model).reads == 2);
}

TEST(an_eeprom_programs_a_page_at_the_stop)
{
	u8 bytes[] = { 0x20, 0 }, before;
	struct i2c_msg messages[] = { { 0x50, 0, 2, bytes }, { 0x50, I2C_M_RD, 1, bytes } };

	start(MODEL_EEPROM, 0x50);
	before = memory()[0x20];
	bytes[1] = ~before;
	CHECK_EQ(ioctl(fd, I2C_RDWR, &(struct i2c_rdwr_ioctl_data){ messages, 2 }), 2);
	WRITE_ALL(fd, "\x20");
	CHECK(memory()[0x20] == before && !model_counters(model).data_writes);

	WRITE_ALL(fd, "\x17pq");
	CHECK(memory()[0x17] == 'p' && memory()[0x10] == 'q');
	CHECK_EQ(model_counters(model).data_writes, 2);
	CHECK_ERRNO(WRITE(fd, "\x00"), ENXIO);
	sleep_ns(5 * MS);
	WRITE_ALL(fd, "\x00");
}

TEST(the_pca9633_has_five_ways_to_move_its_pointer)
{
	start(MODEL_PCA9633, 0x62);
	WRITE_ALL(fd, "\x02pq");
	CHECK(!memcmp(&memory()[2], "q\0", 2));
	WRITE_ALL(fd, "\xa5rs");
	WRITE_ALL(fd, "\xc7tu");
	CHECK(!memcmp(&memory()[2], "s\0\0rut", 6));
	WRITE_ALL(fd, "\xe7vw");
	CHECK(!memcmp(&memory()[2], "w\0\0ruv", 6));
	WRITE_ALL(fd, "\x8c\xe3\x00\xff");
	CHECK(memory()[12] == 0xe2 && memory()[0] == 0x80 && memory()[1] == 0x3f);
	EXPECT(model, 0);

	WRITE_ALL(fd, "\x22");
	EXPECT(model, BIT(MODEL_RESERVED));
	CHECK_ERRNO(WRITE(fd, "\x0d"), EREMOTEIO);
}

TEST(the_pca9633_is_dark_until_it_is_woken)
{
	start(MODEL_PCA9633, 0x62);
	WRITE_ALL(fd, "\x82\x40\x40\x40\x40\x80\x00\xe4");
	CHECK_EQ(pca9633_light(model, 2), 0);
	WRITE_ALL(fd, "\x00\x00");
	CHECK(pca9633_light(model, 0) == 0 && pca9633_light(model, 1) == 256);
	CHECK(pca9633_light(model, 2) == 0x40 && pca9633_light(model, 3) == 0x20);
	WRITE_ALL(fd, "\x01\x15");
	CHECK_EQ(pca9633_light(model, 2), 0xc0);
}

TEST(the_pca9633_answers_all_call)
{
	start(MODEL_PCA9633, 0x62);
	CHECK(!ioctl(fd, I2C_SLAVE, 0x70));
	WRITE_ALL(fd, "\x00\x08");
	CHECK_ERRNO(WRITE(fd, "\x00"), ENXIO);
	CHECK(!ioctl(fd, I2C_SLAVE, 0x71));
	WRITE_ALL(fd, "\x00");
}
