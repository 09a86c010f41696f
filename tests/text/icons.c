// SPDX-License-Identifier: GPL-2.0-only
/* Icons for weather, players and status. test_font.py tries each one. */
#include "test.h"

#define AS_EMOJI	"\ufe0f"
#define AS_TEXT		"\ufe0e"
#define JOINER		"\u200d"
#define KEYCAP		"\u20e3"

TEST(weather_and_player_symbols_are_drawn)
{
	struct panel panel = panel_new(20, 4, "a00");

	CHECK_TEXT(show(&panel, "☀" AS_EMOJI " ⛅ 🌧 ❄" AS_EMOJI " ⏵ ⏹ ⏭"),
		   "{☀} {⛅} {🌧} {❄} {▶} {■} {⏭}");
	CHECK_HAS(read_back(&panel), "☀ ⛅ 🌧 ❄ ⏵ ⏹ ⏭ ");
	CHECK_TEXT(show(&panel, "\f🌦 🌡" AS_EMOJI "+7°C\n🌬" AS_EMOJI "↗9km 🌒"),
		   "{🌦} {🌡}+7<df>C/{💨}{↗}9km {🌒}");
}

TEST(selectors_joiners_and_keycaps_take_no_cell)
{
	struct panel panel = panel_new(20, 4, "a00");

	CHECK_TEXT(show(&panel, AS_EMOJI "1" AS_EMOJI KEYCAP "⚠" AS_TEXT "a" JOINER "b"),
		   "1{⚠}ab");
	CHECK_TEXT(show(&panel, "\f❤" AS_EMOJI JOINER "🔥a🐈" JOINER "⬛b"), "{♥}a?b");
}

TEST(aliases_share_a_slot)
{
	struct panel panel = panel_new(20, 4, "a00");

	CHECK_TEXT(show(&panel, "✓✔✅☑❌✖🔒🔐🔋🪫🔌📶🔔"),
		   "{✓}{✓}{✓}{✓}{✗}{✗}{🔒}{🔒}{🔋}{🪫}{🔌}{📶}{🔔}");
}

TEST(an_icon_in_the_rom_takes_no_slot)
{
	struct panel panel = panel_new(20, 4, "a02");

	CHECK_TEXT(show(&panel, "⏵⏸⏺🎵"), "<10><a0><16><91>");
}

TEST(without_a_slot_an_icon_shows_as_ascii)
{
	struct panel panel = panel_new(20, 2, "st7036");

	panel.slots = 0;
	CHECK_TEXT(show(&panel, "☀☁⚡⏵⏹⏮✅❌⚠🔒↗↘"), "om!>#<vx!L^v");
}
