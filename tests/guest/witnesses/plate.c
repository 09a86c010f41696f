// SPDX-License-Identifier: GPL-2.0-only
/*
 * The plate's model gets what Adafruit's RGB LCD Shield library 1.2.2 sends, at 100 kHz and
 * with its waits. It leaves the MCP23017 in the paired map, and reads before each write.
 * No driver runs.
 */
#include "lib/wire.h"
#include "test.h"

/* Port A's registers. Port B's follow each. */
enum { IODIR = 0x00, GPPU = 0x0c, GPIO = 0x12, OLAT = 0x14 };
enum { PIN_RED = 6, PIN_GREEN, PIN_BLUE, PIN_DB7, PIN_DB4 = 12, PIN_E, PIN_RW, PIN_RS };

static int expander;

static u16 get(u8 address, size_t count)
{
	u8 bytes[2] = {};

	CHECK_EQ(write(expander, &address, 1), 1);
	CHECK_EQ(read(expander, bytes, count), count);
	return bytes[1] << 8 | bytes[0];
}

static void set(u8 address, size_t count, u16 value)
{
	u8 bytes[] = { address, value, value >> 8 };

	CHECK_EQ(write(expander, bytes, 1 + count), 1 + count);
}

static void change_bit(u8 from, u8 to, int pin, bool high)
{
	u8 others = get(from + pin / 8, 1) & ~BIT(pin % 8);

	set(to + pin / 8, 1, others | high << pin % 8);
}

static void set_input(int pin, bool input)
{
	change_bit(IODIR, IODIR, pin, input);
}

static void set_level(int pin, bool high)
{
	change_bit(OLAT, GPIO, pin, high);
}

static void set_color(unsigned int colors)
{
	int color;

	for (color = MODEL_BLUE; color >= MODEL_RED; color--)
		set_level(PIN_RED + color, !(colors & BIT(color)));
}

/* What the inputs read goes into their latches too. */
static void send_nibble(u8 nibble, int then_us)
{
	u16 pins = get(GPIO, 2) & ~GENMASK(PIN_E, PIN_DB7);
	int bit;

	for (bit = 0; bit < 4; bit++)
		pins |= (nibble >> bit & 1) << (PIN_DB4 - bit);
	set(GPIO, 2, pins);
	set(GPIO, 2, pins | BIT(PIN_E));
	set(GPIO, 2, pins);
	sleep_ns((100 + then_us) * US);
}

static void send_bytes(bool data, const char *bytes)
{
	for (; *bytes; bytes++) {
		set_level(PIN_RS, data);
		set_level(PIN_RW, false);
		send_nibble((u8)*bytes >> 4, 0);
		send_nibble(*bytes & 15, !data && *bytes == 1 ? 2000 : 0);
	}
}

static void set_up_pins(void)
{
	int pin;

	set(IODIR, 1, 0xff);
	set(IODIR + 1, 1, 0xff);
	set_input(PIN_BLUE, false);
	set_input(PIN_RED, false);
	set_input(PIN_GREEN, false);
	set_color(7);
	set_input(PIN_RW, false);
	set_input(PIN_RS, false);
	for (pin = PIN_E; pin >= PIN_DB7; pin--)
		set_input(pin, false);
	for (pin = 0; pin < MODEL_BUTTONS; pin++) {
		set_input(pin, true);
		change_bit(GPPU, GPPU, pin, true);
	}
}

static void start_display(void)
{
	sleep_ns(50 * MS);
	set_level(PIN_RS, false);
	set_level(PIN_E, false);
	set_level(PIN_RW, false);
	send_nibble(3, 4500);
	send_nibble(3, 4500);
	send_nibble(3, 150);
	send_nibble(2, 0);
	send_bytes(false, "\x28\x0c\x01\x06");
}

static unsigned int read_buttons(void)
{
	unsigned int pin, pressed = 0;

	for (pin = 0; pin < MODEL_BUTTONS; pin++)
		pressed |= ~get(GPIO, 1) & BIT(pin);
	return pressed;
}

/* It drives R/W and RS before E, which is clean only if the open E rests low. */
TEST(adafruit_rgb_lcd_shield)
{
	struct model_config config = plate(16, 2);
	int model, i;

	config.seed = SEED_E_RESTS_LOW;
	model = model_attach(&config);
	expander = wire_open_i2c(model);
	set_up_pins();
	start_display();
	send_bytes(true, "first");
	send_bytes(false, "\xc1");
	send_bytes(true, "second");
	CHECK_TEXT(display_text(display_of(model)), "first/ second");

	for (i = 0; i < BIT(MODEL_COLORS); i++) {
		set_color(i);
		CHECK_EQ(model_report(model)->state.color, i);
	}
	CHECK_EQ(read_buttons(), 0);
	for (i = 0; i < MODEL_BUTTONS; i++) {
		model_press(model, BIT(i));
		CHECK_EQ(read_buttons(), BIT(i));
	}
}
