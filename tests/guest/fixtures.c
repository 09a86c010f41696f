// SPDX-License-Identifier: GPL-2.0-only
/* One panel of each controller and bus, for tests of what must hold on all. */
#include "test.h"

struct fixture fixture_at(int index)
{
	const struct fixture fixtures[] = {
		{ "HD44780, 4 bits", hd44780(20, 4) },
		{ "HD44780, 8 bits", hd44780_8bit(20, 4) },
		{ "HD44780, readback, DB0-3 grounded", with_readback(grounded(hd44780(20, 4))) },
		{ "HD44780, 40x4", hd44780(40, 4) },
		{ "WS0010", with_chip(hd44780(20, 2), MODEL_WS0010) },
		{ "BL2004AS", with_chip(hd44780_8bit(20, 4), MODEL_BL2004AS) },
		{ "PCF8574", backpack(20, 4, "usual") },
		{ "PCF8574, 400 kHz", at_400_khz(backpack(16, 2, "usual")) },
		{ "ST7036", st7036(20, 2) },
		{ "ST7036, 3 lines, 400 kHz", at_400_khz(st7036(16, 3)) },
		{ "SSD1303, 8080", ssd1303(MODEL_BUS_8080) },
		{ "SSD1303, 6800", ssd1303(MODEL_BUS_6800) },
		{ "ST7032", with_chip(st7036(16, 2), MODEL_ST7032) },
		{ "PCF8574 over gpio-pcf857x", stock_backpack(16, 2) },
		{ "SSD1303, SPI", oled_spi(MODEL_SSD1303, 128, 64) },
		{ "SSD1306, I2C", oled_i2c(MODEL_SSD1306, 128, 64) },
		{ "SSD1306, SPI, 128x32", oled_spi(MODEL_SSD1306, 128, 32) },
		{ "SH1106, I2C, 400 kHz", at_400_khz(oled_i2c(MODEL_SH1106, 128, 64)) },
		{ "SH1106, SPI", oled_spi(MODEL_SH1106, 128, 64) },
		{ "SSD1309, I2C, 400 kHz", at_400_khz(oled_i2c(MODEL_SSD1309, 128, 64)) },
		{ "SSD1309, SPI", oled_spi(MODEL_SSD1309, 128, 64) },
		{ "MCP23008", mcp23008(20, 4) },
		{ "MCP23017, 400 kHz", at_400_khz(plate(16, 2)) },
		{ "AiP31068", aip31068(20, 2) },
		{ "AiP31068, 400 kHz", at_400_khz(aip31068(16, 2)) },
		{ "ST7036, SPI, 3 lines", st7036_spi(16, 3) },
		{ "SSD1315 as an SSD1306, I2C, 400 kHz",
		  as_ssd1315(at_400_khz(oled_i2c(MODEL_SSD1306, 128, 64))) },
		{ "SSD1315, SPI", as_named_ssd1315(oled_spi(MODEL_SSD1306, 128, 64)) },
	};

	return index < ARRAY_SIZE(fixtures) ? fixtures[index] : (struct fixture){};
}

int fixture_count(void)
{
	int count = 0;

	while (fixture_at(count).name)
		count++;
	return count;
}

void on_fixtures(bool (*wanted)(const struct model_config *config), const char *settings,
		 void (*check)(struct panel *panel))
{
	int i;

	settings = strdupa(settings);
	for (i = 0; i < fixture_count(); i++) {
		struct fixture fixture = fixture_at(i);
		struct panel panel;

		if (wanted && !wanted(&fixture.config))
			continue;

		context("%s", fixture.name);
		panel = panel_add(fixture.config, settings);
		check(&panel);
		close(panel.fd);
		panel_remove_all();
	}
}

void on_each_fixture(const char *settings, void (*check)(struct panel *panel))
{
	on_fixtures(NULL, settings, check);
}

void on_each_oled(const char *settings, void (*check)(struct panel *panel))
{
	on_fixtures(is_serial_oled, settings, check);
}
