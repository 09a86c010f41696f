// SPDX-License-Identifier: GPL-2.0-only
/*
 * An HD44780 behind a PCF8574 "backpack".
 *
 * Each byte of an I2C write becomes the port's eight levels, so an update is
 * one transfer, and repeating a byte is how to wait. A byte is far longer than
 * any setup time or pulse.
 */
#include <linux/i2c.h>
#include <linux/mod_devicetable.h>
#include <linux/module.h>
#include <linux/property.h>

#include "../compat.h"
#include "hd44780.h"

#define NIBBLE_BITS	4
#define NIBBLE_MASK	GENMASK(NIBBLE_BITS - 1, 0)
/* Enough for every cell and glyph of a 20x4. */
#define MESSAGE_SIZE	640
/* A wait of more bytes than this ends the transfer, and sleeps. */
#define MAX_PAD_BYTES	8

/* Port bits. R/W stays low. */
struct pin_map {
	u8 rs;
	u8 rw;
	u8 enable;
	u8 backlight;
	u8 data_shift;
	bool backlight_active_low;
};

struct backpack {
	struct hd44780 lcd;
	struct i2c_client *client;
	struct pin_map pins;
	unsigned int byte_ns;
	u8 light;		/* the backlight's bit, as it should be */
	u8 port;		/* once the message is sent */
	unsigned int length;
	u8 message[MESSAGE_SIZE];
};

static const char *const map_names[] = { "usual", "mjkdz", "lcdxio" };

static const struct pin_map maps[] = {
	{ BIT(0), BIT(1), BIT(2), BIT(3), 4, false },
	{ BIT(6), BIT(5), BIT(4), BIT(7), 0, true },
	{ BIT(4), BIT(5), BIT(6), BIT(7), 0, true },
};

static struct backpack *to_backpack(struct hd44780 *lcd)
{
	return container_of(lcd, struct backpack, lcd);
}

static int send_message(struct backpack *backpack)
{
	unsigned int length = backpack->length;

	backpack->length = 0;
	return length ? auxpanel_i2c_send(backpack->client, backpack->message, length) : 0;
}

static int put(struct backpack *backpack, u8 port)
{
	int err = backpack->length == MESSAGE_SIZE ? send_message(backpack) : 0;

	backpack->port = (port & ~backpack->pins.backlight) | backpack->light;
	backpack->message[backpack->length++] = backpack->port;
	return err;
}

static int pulse(struct backpack *backpack, bool rs, u8 nibble)
{
	const struct pin_map *pins = &backpack->pins;
	u8 port = nibble << pins->data_shift | (rs ? pins->rs : 0);
	int err = 0;

	/* RS and R/W settle a byte before E rises. */
	if ((port ^ backpack->port) & (pins->rs | pins->rw))
		err = put(backpack, port);
	return err ?: put(backpack, port | pins->enable) ?: put(backpack, port);
}

/* E rises again a byte after it fell, at the soonest. */
static int wait(struct backpack *backpack, u32 ns)
{
	unsigned int bytes = DIV_ROUND_UP(ns, backpack->byte_ns) - 1;
	int err = 0;

	if (bytes > MAX_PAD_BYTES) {
		err = send_message(backpack);
		auxpanel_sleep_until(ktime_get() + ns);
		return err;
	}

	while (bytes-- && !err)
		err = put(backpack, backpack->port);
	return err;
}

static int backpack_strobe(struct hd44780 *lcd, u8 byte, u32 ns)
{
	return pulse(to_backpack(lcd), false, byte >> NIBBLE_BITS) ?: wait(to_backpack(lcd), ns);
}

static int backpack_write(struct hd44780 *lcd, bool rs, u8 byte, u32 ns)
{
	struct backpack *backpack = to_backpack(lcd);

	return pulse(backpack, rs, byte >> NIBBLE_BITS) ?:
	       pulse(backpack, rs, byte & NIBBLE_MASK) ?:
	       wait(backpack, ns);
}

/*
 * E is high if the port has just got power, or a transfer broke off. It must
 * fall alone. That completes a read, or any instruction.
 */
static int lower_enable(struct backpack *backpack)
{
	const struct pin_map *pins = &backpack->pins;
	int port = i2c_smbus_read_byte(backpack->client);

	if (port < 0)
		return port;

	backpack->port = port;
	if (!(port & pins->enable))
		return 0;

	/* In a read the data bits are the chip's answer. High is how the port lets go. */
	if (port & pins->rw)
		port |= NIBBLE_MASK << pins->data_shift;
	return put(backpack, port & ~pins->enable) ?:
	       wait(backpack, backpack->lcd.module.timing.clear_ns);
}

static void backpack_restart(struct hd44780 *lcd)
{
	lcd->error = lower_enable(to_backpack(lcd));
	hd44780_restart(lcd);
}

static int backpack_finish(struct hd44780 *lcd)
{
	struct backpack *backpack = to_backpack(lcd);
	int err = 0;

	if ((backpack->port & backpack->pins.backlight) != backpack->light)
		err = put(backpack, backpack->port);
	return err ?: send_message(backpack);
}

static const struct hd44780_ops backpack_ops = {
	.write = backpack_write,
	.strobe = backpack_strobe,
	.restart = backpack_restart,
	.finish = backpack_finish,
};

static int backpack_power_on(struct auxpanel *panel)
{
	struct backpack *backpack = auxpanel_controller(panel);

	hd44780_power_on(&backpack->lcd);
	return 0;
}

static int backpack_flush(struct auxpanel *panel, const struct auxpanel_update *update)
{
	struct backpack *backpack = auxpanel_controller(panel);
	const struct pin_map *pins = &backpack->pins;

	backpack->length = 0;
	backpack->light = update->lit != pins->backlight_active_low ? pins->backlight : 0;
	return hd44780_flush(&backpack->lcd, update);
}

static const struct auxpanel_ops panel_ops = {
	.power_on = backpack_power_on,
	.flush = backpack_flush,
};

static int backpack_probe(struct i2c_client *client)
{
	struct device *dev = &client->dev;
	struct backpack *backpack = devm_kzalloc(dev, sizeof(*backpack), GFP_KERNEL);
	struct auxpanel_description description = {
		.ops = &panel_ops,
		.controller = backpack,
		.max_brightness = 1,
		.brightness = 1,
	};
	unsigned int map = 0;
	int err;

	if (!backpack)
		return -ENOMEM;

	description.advice = devm_auxpanel_i2c_check(client, MESSAGE_SIZE);
	err = PTR_ERR_OR_ZERO(description.advice) ?:
	      auxpanel_property_choice(dev, "pin-map", map_names, ARRAY_SIZE(map_names), &map);
	if (err)
		return err;

	backpack->pins = maps[map];
	if (device_property_present(dev, "backlight-inverted"))
		backpack->pins.backlight_active_low = !maps[map].backlight_active_low;
	backpack->client = client;
	backpack->byte_ns = auxpanel_i2c_byte_ns(client);
	backpack->lcd.dev = dev;
	backpack->lcd.ops = &backpack_ops;
	backpack->lcd.layout.chips = 1;
	/* An address takes a character's four bytes, and two more for RS. */
	backpack->lcd.max_gap = 1;
	return hd44780_init(&backpack->lcd, &description) ?:
	       PTR_ERR_OR_ZERO(devm_auxpanel_add(dev, &description));
}

static void backpack_shutdown(struct i2c_client *client)
{
	auxpanel_shutdown(&client->dev);
}

static const struct of_device_id backpack_of_match[] = {
	{ .compatible = "hit,hd44780-pcf8574", .data = &hd44780_generic },
	{ .compatible = "bolymin,bl2004a", .data = &hd44780_bl2004a },
	{ .compatible = "powertip,pc2002", .data = &hd44780_pc2002 },
	{ .compatible = "winstar,ws0010", .data = &hd44780_ws0010 },
	{ }
};
MODULE_DEVICE_TABLE(of, backpack_of_match);

static struct i2c_driver backpack_driver = {
	.compat_i2c_probe = backpack_probe,
	.shutdown = backpack_shutdown,
	.driver = {
		.name = "auxpanel-hd44780-i2c",
		.of_match_table = backpack_of_match,
		.pm = pm_sleep_ptr(&auxpanel_pm_ops),
	},
};
module_i2c_driver(backpack_driver);

MODULE_DESCRIPTION("HD44780 character panels behind a PCF8574");
MODULE_LICENSE("GPL");
