// SPDX-License-Identifier: GPL-2.0-only
/* Icons for weather, players and status. tests/host/font.py tries each one without the board. */
#include "test.h"

#define AS_EMOJI	"\ufe0f"
#define AS_TEXT		"\ufe0e"
#define JOINER		"\u200d"
#define KEYCAP		"\u20e3"

TEST(weather_and_player_symbols_are_drawn)
{
	struct panel panel = panel_add(hd44780(20, 4), "");

	CHECK_TEXT(show(&panel, "☀" AS_EMOJI " ⛅ 🌧 ❄" AS_EMOJI " ⏵ ⏹ ⏭"),
		   "{☀} {⛅} {🌧} {❄} {▶} {■} {⏭}");
	CHECK_HAS(read_file("/dev/lcd0"), "☀ ⛅ 🌧 ❄ ⏵ ⏹ ⏭ ");
	CHECK_TEXT(show(&panel, "\f🌦 🌡" AS_EMOJI "+7°C\n🌬" AS_EMOJI "↗9km 🌒"),
		   "{🌦} {🌡}+7<df>C/{💨}{↗}9km {🌒}");
}

TEST(selectors_joiners_and_keycaps_take_no_cell)
{
	struct panel panel = panel_add(hd44780(20, 4), "");

	CHECK_TEXT(show(&panel, AS_EMOJI "1" AS_EMOJI KEYCAP "⚠" AS_TEXT "a" JOINER "b"),
		   "1{⚠}ab");
	CHECK_TEXT(show(&panel, "\f❤" AS_EMOJI JOINER "🔥a🐈" JOINER "⬛b"), "{♥}a?b");
}

TEST(aliases_share_a_slot)
{
	struct panel panel = panel_add(hd44780(20, 4), "");

	CHECK_TEXT(show(&panel, "✓✔✅☑❌✖🔒🔐🔋🪫🔌📶🔔"),
		   "{✓}{✓}{✓}{✓}{✗}{✗}{🔒}{🔒}{🔋}{🪫}{🔌}{📶}{🔔}");
}

TEST(an_icon_in_the_rom_takes_no_slot)
{
	struct panel panel = panel_add(hd44780(20, 4), "rom=a02");

	CHECK_TEXT(show(&panel, "⏵⏸⏺🎵"), "<10><a0><16><91>");
}

TEST(without_a_slot_an_icon_shows_as_ascii)
{
	struct model_config config = st7036(20, 2);
	struct panel panel;

	config.glyph_slots = 0;
	panel = panel_add(config, "glyphs=0");
	CHECK_TEXT(show(&panel, "☀☁⚡⏵⏹⏮✅❌⚠🔒↗↘"), "om!>#<vx!L^v");
}

TEST(an_oled_draws_every_icon)
{
	static const char icons[] = "⛈🌙💧⏩⏪⏯🔀🔁🔊🔇🔓⏰✉🏠";
	struct panel panel = panel_add(ssd1303(MODEL_BUS_8080), "");

	CHECK_TEXT(show(&panel, icons), icons);
}
