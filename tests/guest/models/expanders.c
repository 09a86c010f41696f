// SPDX-License-Identifier: GPL-2.0-only
/* The MCP23008's and MCP23017's models keep their datasheets' rules. No driver runs. */
#include "lib/wire.h"
#include "test.h"

static int model, fd = -1;

static void start(struct model_config config, unsigned int seed)
{
	CHECK(!model_detach_all());
	close(fd);
	config.seed = seed;
	model = model_attach(&config);
	fd = wire_open_i2c(model);
	sleep_ns(40 * MS);
}

static const struct model_expander *chip(void)
{
	return &model_report(model)->expander;
}

static u8 next_byte(void)
{
	u8 byte;

	CHECK_EQ(read(fd, &byte, 1), 1);
	return byte;
}

static u8 get(u8 address)
{
	CHECK_EQ(write(fd, &address, 1), 1);
	return next_byte();
}

/* The bits of a register that differ between reads. */
static u8 unsteady_bits(u8 address)
{
	u8 first = get(address), bits = 0;
	int i;

	for (i = 0; i < 20; i++)
		bits |= get(address) ^ first;
	return bits;
}

/* Unlike model_fault(), it allows no violation. */
static void dip(unsigned int seed, unsigned int after)
{
	model_inject(model, (struct model_fault){ MODEL_EXPANDER_DIP, seed, .after = after });
	model_allow(model, 0);
}

TEST(the_mcp23008_steps_through_11_registers)
{
	int i;

	start(mcp23008(16, 2), SEED_E_RESTS_LOW);
	for (i = 0; i < 2 * 11; i++) {
		u8 byte = next_byte();

		/* The display pulls up RS and DB4-7, and GP0 is open. */
		if (i % 11 == 9)
			CHECK_EQ(byte & 0xfe, 0x7a);
		else
			CHECK_EQ(byte, i % 11 ? 0 : 0xff);
	}

	/* INTF and INTCAP are read-only, GPIO goes to OLAT, and IODIR follows that. */
	WRITE_ALL(fd, "\x07\x11\x22\x80");
	CHECK(!chip()->intf[0] && !chip()->intcap[0] && chip()->olat[0] == 0x80);
	CHECK(!model_report(model)->state.backlight);
	WRITE_ALL(fd, "\x0a\x80\x7f");
	CHECK(model_report(model)->state.backlight);

	/* It has no BANK or MIRROR, and SEQOP stops the pointer. */
	WRITE_ALL(fd, "\x05\xff");
	WRITE_ALL(fd, "\x03\x01\x02");
	CHECK(get(0x05) == 0x3e && get(0x03) == 0x02 && next_byte() == 0x02);
	EXPECT(model, 0);
	get(0x0b);
	EXPECT(model, BIT(MODEL_BAD_ADDRESS));
}

TEST(bank_moves_the_mcp23017s_registers)
{
	start(plate(16, 2), SEED_E_RESTS_LOW);
	WRITE_ALL(fd, "\x06\x11\x22");
	CHECK(chip()->defval[0] == 0x11 && chip()->defval[1] == 0x22);
	CHECK(get(0x15) == 0 && next_byte() == 0xff);

	/* With SEQOP alone, the pointer goes to and fro between the ports. */
	WRITE_ALL(fd, "\x0b\x20");
	WRITE_ALL(fd, "\x07\x33\x44\x55");
	CHECK(chip()->defval[0] == 0x44 && chip()->defval[1] == 0x55 && get(0x0a) == 0x20);
	EXPECT(model, 0);
	WRITE_ALL(fd, "\x1a\x00");
	EXPECT(model, BIT(MODEL_BAD_ADDRESS));

	WRITE_ALL(fd, "\x0a\xa1");
	WRITE_ALL(fd, "\x13\x66\x77");
	CHECK(get(0x03) == 0x44 && get(0x13) == 0x77 && get(0x05) == 0xa0 && get(0x15) == 0xa0);
	EXPECT(model, 0);
	WRITE_ALL(fd, "\x0b\x00");
	EXPECT(model, BIT(MODEL_BAD_ADDRESS));

	/* The map changes with the byte that changes BANK: address 6 is DEFVALA again. */
	WRITE_ALL(fd, "\x05\x00\x99");
	CHECK(chip()->defval[0] == 0x99 && !chip()->gppu[0]);
}

TEST(a_button_needs_its_pull_up)
{
	start(plate(16, 2), SEED_E_RESTS_LOW);
	CHECK_EQ(unsteady_bits(0x12) & 0x1f, 0x1f);
	WRITE_ALL(fd, "\x0c\x0f");
	CHECK_EQ(unsteady_bits(0x12) & 0x1f, 0x10);
	model_press(model, BIT(MODEL_RIGHT) | BIT(MODEL_LEFT));
	CHECK_EQ(get(0x12) & 0x1f, 0x0d);
	WRITE_ALL(fd, "\x02\x03");
	CHECK_EQ(get(0x12) & 0x1f, 0x0e);
}

TEST(an_interrupt_keeps_its_first_cause)
{
	start(plate(16, 2), SEED_E_RESTS_LOW);
	WRITE_ALL(fd, "\x0c\x1f");
	WRITE_ALL(fd, "\x04\x03");
	model_press(model, BIT(MODEL_UP));
	CHECK_EQ(get(0x0e), 0);
	model_press(model, BIT(MODEL_RIGHT));
	model_press(model, BIT(MODEL_SELECT));
	CHECK(get(0x0e) == 0x02 && (get(0x10) & 0x1f) == 0x1d && get(0x0e) == 0);

	/* A difference from DEFVAL comes back for as long as it lasts. */
	WRITE_ALL(fd, "\x06\x01\x00\x01");
	get(0x12);
	CHECK_EQ(get(0x0e), 0x01);
}

TEST(a_buttons_pin_is_never_driven_high)
{
	start(plate(16, 2), SEED_E_RESTS_LOW);
	WRITE_ALL(fd, "\x14\x04");
	WRITE_ALL(fd, "\x00\xfe");
	model_press(model, BIT(MODEL_SELECT));
	EXPECT(model, 0);
	WRITE_ALL(fd, "\x00\xfa");
	EXPECT(model, BIT(MODEL_BUTTON_SHORT));
	model_press(model, BIT(MODEL_DOWN));
	EXPECT(model, BIT(MODEL_BUTTON_SHORT));
}

TEST(a_ports_last_pin_is_steady_while_it_is_read)
{
	struct model_config config = mcp23008(16, 2);

	config.pin[MODEL_BACKLIGHT] = MODEL_NO_PIN;
	start(config, SEED_E_RESTS_LOW);
	get(0x09);
	EXPECT(model, BIT(MODEL_FORBIDDEN));
	WRITE_ALL(fd, "\x06\x80");
	get(0x09);
	EXPECT(model, 0);

	config.button_pin[MODEL_SELECT] = 7;
	start(config, SEED_E_RESTS_LOW);
	WRITE_ALL(fd, "\x06\x80");
	get(0x09);
	EXPECT(model, BIT(MODEL_FORBIDDEN));
}

TEST(only_an_output_lights_a_colour)
{
	struct model_config config = plate(16, 2);

	start(config, SEED_E_RESTS_LOW);
	CHECK_EQ(model_report(model)->state.color, 0);
	WRITE_ALL(fd, "\x00\x3f\xfe");
	CHECK_EQ(model_report(model)->state.color, 7);
	WRITE_ALL(fd, "\x14\x80");
	CHECK_EQ(model_report(model)->state.color, BIT(MODEL_RED) | BIT(MODEL_BLUE));

	config.color_active_high = true;
	start(config, SEED_E_RESTS_LOW);
	WRITE_ALL(fd, "\x14\xc0\x00\x7f\xfe");
	CHECK_EQ(model_report(model)->state.color, BIT(MODEL_GREEN));
}

/* The display pulls R/W up, so it is being read for as long as E floats high. */
TEST(the_plate_must_lower_e_before_it_drives_the_data_lines)
{
	start(plate(16, 2), SEED_E_RESTS_HIGH);
	WRITE_ALL(fd, "\x01\xfd");
	EXPECT(model, BIT(MODEL_BUS_FIGHT));

	start(plate(16, 2), SEED_E_RESTS_HIGH);
	WRITE_ALL(fd, "\x01\xdf");
	WRITE_ALL(fd, "\x01\x00");
	EXPECT(model, 0);

	/* A pull-up lifts even an E that would float low. */
	start(plate(16, 2), SEED_E_RESTS_LOW);
	WRITE_ALL(fd, "\x01\xfd");
	EXPECT(model, 0);
	WRITE_ALL(fd, "\x0d\x20");
	EXPECT(model, BIT(MODEL_BUS_FIGHT));
}

TEST(rw_rises_neither_as_an_output_nor_as_an_input)
{
	start(plate(16, 2), SEED_E_RESTS_LOW);
	WRITE_ALL(fd, "\x15\x40");
	EXPECT(model, 0);
	WRITE_ALL(fd, "\x01\x00");
	EXPECT(model, BIT(MODEL_RW_HIGH));
	WRITE_ALL(fd, "\x15\x00");
	WRITE_ALL(fd, "\x15\x40");
	EXPECT(model, BIT(MODEL_RW_HIGH));

	WRITE_ALL(fd, "\x15\x00");
	WRITE_ALL(fd, "\x15\x20");
	EXPECT(model, 0);
	WRITE_ALL(fd, "\x01\x40");
	EXPECT(model, BIT(MODEL_RW_HIGH) | BIT(MODEL_ADDRESS_HOLD) | BIT(MODEL_BUS_FIGHT));
}

/* Its R/W is grounded, and the display pulls the other lines up. */
TEST(the_backpack_writes_a_byte_when_it_first_lowers_e)
{
	start(mcp23008(16, 2), SEED_E_RESTS_HIGH);
	WRITE_ALL(fd, "\x00\xfb");
	CHECK_EQ(model_report(model)->state.text[0].ddram[0], 0xff);
	EXPECT(model, 0);

	start(mcp23008(16, 2), SEED_E_RESTS_HIGH);
	WRITE_ALL(fd, "\x00\x00");
	EXPECT(model, BIT(MODEL_ADDRESS_HOLD) | BIT(MODEL_DATA_SETUP));
}

TEST(a_stream_into_the_latch_keeps_the_displays_times)
{
	start(at_400_khz(mcp23008(16, 2)), SEED_E_RESTS_LOW);
	WRITE_ALL(fd, "\x00\x00");
	WRITE_ALL(fd, "\x05\x20");
	WRITE_ALL(fd, "\x0a\x3a\x3e\x3a");
	CHECK_EQ(model_report(model)->state.text[0].ddram[0], 0x7f);
	EXPECT(model, 0);
	WRITE_ALL(fd, "\x0a\x3e\x3a\x3e\x3a");
	EXPECT(model, BIT(MODEL_BUSY));
	WRITE_ALL(fd, "\x0a\x3c\x38");
	EXPECT(model, BIT(MODEL_ADDRESS_SETUP));
}

TEST(a_dip_resets_the_expander_alone)
{
	const struct model_expander fresh = { .iodir = { 0xff, 0xff } };

	start(plate(16, 2), SEED_E_RESTS_LOW);
	model_fault(model, MODEL_STRAY_DATA, 'x');
	WRITE_ALL(fd, "\x00\x3f\x00");
	WRITE_ALL(fd, "\x0a\xa0");
	dip(0, 0);
	CHECK(!memcmp(chip(), &fresh, sizeof(fresh)));
	CHECK_EQ(model_report(model)->state.color, 0);
	CHECK_EQ(model_report(model)->state.text[0].ddram[0], 'x');

	/* Within a message it loses the rest. Just before one, nothing shows. */
	dip(0, 4);
	CHECK_ERRNO(WRITE(fd, "\x06\x11\x22"), EREMOTEIO);
	CHECK(!chip()->defval[0] && !chip()->defval[1]);
	WRITE_ALL(fd, "\x0a\xa0");
	dip(0, 1);
	WRITE_ALL(fd, "\x03\x11");
	CHECK(!chip()->defval[0] && chip()->ipol[1] == 0x11);
}

TEST(a_dip_may_leave_anything_in_the_registers)
{
	u8 set[offsetof(struct model_expander, iocon)] = {}, clear[sizeof(set)] = {};
	unsigned int seed, i, modes = 0;

	start(plate(16, 2), SEED_E_RESTS_LOW);
	for (seed = 1; seed <= 40; seed++) {
		const u8 *registers;

		dip(seed, 0);
		registers = (const u8 *)chip();
		for (i = 0; i < sizeof(set); i++) {
			set[i] |= registers[i];
			clear[i] |= ~registers[i];
		}
		modes |= BIT(chip()->iocon >> 5);
	}
	for (i = 0; i < sizeof(set); i++)
		CHECK_EQ(set[i] & clear[i], 0xff);
	CHECK_EQ(modes, 0xff);
}
