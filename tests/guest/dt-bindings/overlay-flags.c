// SPDX-License-Identifier: GPL-2.0-only
/* The drivers take what each flag of each overlay makes, on and off. */
#include "test.h"

FIXTURES(usual_panels,
	 { hd44780(16, 2), .data = "hd44780" },
	 { backpack(16, 2, "usual"), .data = "hd44780-i2c" },
	 { ssd1303(MODEL_BUS_8080), .data = "ssd1303" },
	 { at_400_khz(oled_i2c(MODEL_SSD1306, 128, 64)), .data = "oled-i2c" },
	 { oled_spi(MODEL_SSD1306, 128, 64), .data = "oled-spi" });

TEST(with_any_flag_off_the_usual_panel_works, usual_panels)
{
	const char *overlay = fixture->data, *flag;
	int i;

	for (i = 0; (flag = overlay_flag(overlay, i)); i++) {
		struct panel panel;

		context("%s,%s=off", overlay, flag);
		panel = panel_of(fixture, text("%s=off", flag));
		/* The modelled display has no other supply than the converter. */
		CHECK_TEXT(show(&panel, "works"), strcmp(flag, "dcdc") ? "works" : "(off)");
		close(panel.fd);
		panel_remove_all();
	}
	CHECK(i > 0);
}

static bool is_for_the_ssd1303(const char *flag)
{
	return !strcmp(flag, "low_power") || !strcmp(flag, "area_color");
}

/* A flag that is on describes other hardware, so no model is there to judge the lines. */
static void check_probe(const char *overlay, const char *settings, const char *state)
{
	const char *flag;
	int i;

	for (i = 0; (flag = overlay_flag(overlay, i)); i++) {
		bool refused = strstr(overlay, "oled-") && is_for_the_ssd1303(flag);

		context("%s,%s=%s", overlay, flag, state);
		overlay_add(overlay, text("%s;%s=%s", strcmp(flag, "split_line") ? settings :
					  "display_height=1", flag, state));
		CHECK_EQ(!access("/dev/lcd0", F_OK), !refused);
		if (refused) {
			CHECK(klog_take("has no such setting"));
			klog_take("failed with error -22");
		}
		overlay_remove_all();
		klog_take("does not answer");
		klog_take("reading fails");
	}
	CHECK(i > 0);
}

static void add_overlay(const char *overlay, const char *settings)
{
	add_variant(overlay, &(struct fixture){ .settings = settings, .data = overlay },
		    sizeof(struct fixture));
}

static void each_overlay(void)
{
	add_overlay("hd44780", "pin_rw=18;pin_bl=12");
	/* On the first bus, the board's own PCF8574 has the MCP chips' address. */
	add_overlay("hd44780-i2c", "i2c_path=/i2c-400000");
	add_overlay("aip31068", "");
	add_overlay("ssd1303", "");
	add_overlay("st7036", "pin_bl=12;display_width=16;glass_uv=3000000");
	add_overlay("st7036-spi", "pin_bl=13;glass_uv=3000000");
	add_overlay("oled-i2c", "");
	add_overlay("oled-spi", "");
}

TEST(with_any_flag_on_the_driver_binds_if_the_chip_has_the_register, each_overlay)
{
	check_probe(fixture->data, fixture->settings, "yes");
}

/* Without its booster the display must make do with less than the supply. */
TEST(with_any_flag_off_an_st7036_binds)
{
	check_probe("st7036", "pin_bl=12;glass_uv=3000000", "no");
}

TEST(a_6800_oled_keeps_its_lines_with_their_flags_off)
{
	struct panel panel = panel_add(ssd1303(MODEL_BUS_6800),
				       "no_rd=off;no_rw=0;no_cs=false;no_reset=no");

	CHECK_TEXT(show(&panel, "works"), "works");
}
