// SPDX-License-Identifier: GPL-2.0-only
/* Characters drawn into CGRAM. */
#include "text/font.h"
#include "text/unicode.h"
#include "text/utf8.h"

#include "test.h"

TEST(a_drawn_letter_has_its_dots)
{
	static const u8 e_acute[] = { 0x02, 0x04, 0x0e, 0x11, 0x1f, 0x10, 0x0e, 0x00 };
	struct panel panel = panel_add(hd44780(16, 2), "");

	show(&panel, "é");
	CHECK(!memcmp(display_of(panel.model)->cells[0][0].dots, e_acute, sizeof(e_acute)));
}

TEST(freed_slots_go_to_waiting_letters)
{
	struct panel panel = panel_add(hd44780(20, 4), "");

	CHECK_TEXT(show(&panel, "áàâéèêíì\nîóòô"),
		   "{á}{à}{â}{é}{è}{ê}{í}{ì}/iooo");
	model_zero(panel.model);
	CHECK_TEXT(show(&panel, "\033[H1234"), "1234{è}{ê}{í}{ì}/{î}{ó}{ò}{ô}");
	CHECK_RANGE(model_counters(panel.model).cgram_writes, 4, 4 * 8);
}

TEST(an_st7036_uses_only_the_slots_that_it_has)
{
	static const char *const wanted[] = { [0] = "aaeeccs", [6] = "{ā}{ą}{ē}{ę}{ć}{č}s" };
	struct model_config config = st7036(20, 2);

	for (config.glyph_slots = 0; config.glyph_slots < 8; config.glyph_slots += 6) {
		struct panel panel = panel_add(config, text("glyphs=%d", config.glyph_slots));

		CHECK_TEXT(show(&panel, "\033[LG7ff;āąēęćčš"), wanted[config.glyph_slots]);
		panel_remove_all();
	}
}

static bool shows(const struct cell *cell, u32 character)
{
	struct auxpanel_glyph glyph;

	CHECK(auxpanel_font_find(character, &glyph));
	if (cell->drawn)
		return !memcmp(cell->dots, glyph.rows, sizeof(glyph.rows));
	return cell->code == auxpanel_unicode_nearest(character);
}

TEST(no_cell_ever_shows_another_letter)
{
	struct panel panel = panel_add(hd44780_8bit(16, 1), "");
	static struct model_event event;
	static struct display display;
	u32 old[16], new[16];
	int round, i, x;

	for (x = 0; x < 16; x++)
		new[x] = ' ';
	for (round = 0; round < 60; round++) {
		char input[64] = "\r", *end = input + 1;

		memcpy(old, new, sizeof(old));
		for (x = 0; x < 16; x++) {
			if (!pick(3))
				new[x] = pick(4) ? 0x100 + pick(16) : 'a' + pick(26);
			end += auxpanel_utf8_encode(new[x], end);
		}
		model_log(panel.model);
		show(&panel, input);
		for (i = 0; model_event(panel.model, i, &event); i++) {
			display_from(&display, &panel.config, &event.state);
			context("round %d, write %d", round, i);
			for (x = 0; x < 16; x++)
				CHECK(shows(&display.cells[0][x], old[x]) ||
				      shows(&display.cells[0][x], new[x]));
		}
	}
	CHECK(model_counters(panel.model).cgram_writes > 500);
}

TEST(many_flushes_show_the_same_as_one)
{
	static const char *const pieces[] = {
		"ab",	       "é",
		"Ж",	       "▃",
		"ą€",	       "ęć",
		"łż",	       "\\~",
		"\n",	       "\b",
		"\001",	       "\033[LL",
		"\033[LR",     "\033[LG10e1f;",
		"\033[LG3ff;", "\033[2;3H",
		"\033[K",      "\033[LC",
		"\033[Lc",     "\033[A",
	};
	static struct display wanted;
	int index, round, i;

	for (index = 0; index < fixture_count(); index++) {
		struct fixture fixture = fixture_at(index);
		struct panel panel;

		if (is_oled(&fixture.config))
			continue;

		panel = panel_add(fixture.config, "wrap;scroll");
		for (round = 0; round < 5; round++) {
			char *input = scratch(), *end = input;

			context("%s, round %d", fixture.name, round);
			for (i = 0; i < 60; i++) {
				const char *piece = pieces[pick(ARRAY_SIZE(pieces))];

				put(panel.fd, piece);
				CHECK(!fsync(panel.fd));
				end = stpcpy(end, piece);
			}
			/* Cells that would have flickered are held back until then. */
			sleep(60);
			show(&panel, "\033[m");
			wanted = *display_of(panel.model);
			show(&panel, "\033c");
			CHECK_TEXT(show(&panel, input), display_text(&wanted));
			CHECK(!memcmp(display_of(panel.model), &wanted, sizeof(wanted)));
			show(&panel, "\033c");
		}
		panel_remove_all();
	}
}

TEST(the_font_covers_its_ranges)
{
	static const u32 ranges[][2] = {
		{ 0x20, 0x7e }, { 0xa0, 0xac }, { 0xae, 0x17f }, { 0x38e, 0x3a1 }, { 0x3a3, 0x3ce },
		{ 0x400, 0x45f }, { 0x20ac, 0x20ac }, { 0x2190, 0x2199 }, { 0x2500, 0x259f },
	};
	struct auxpanel_glyph glyph;
	u32 i, character;

	for (i = 0; i < ARRAY_SIZE(ranges); i++) {
		for (character = ranges[i][0]; character <= ranges[i][1]; character++) {
			context("U+%04X", character);
			CHECK(auxpanel_font_find(character, &glyph));
			CHECK_RANGE(auxpanel_unicode_nearest(character), ' ', '~');
		}
	}
}

TEST(the_5x10_font_on_one_line)
{
	struct panel panel = panel_add(hd44780(16, 1), "");

	CHECK_TEXT(show(&panel, "\033[LFáàâéè"), "{á}{à}{â}{é}e");
	CHECK(display_of(panel.model)->large_font);
	CHECK(!memcmp(&display_of(panel.model)->cells[0][0].dots[8], "\0\0\0", 3));
	CHECK_TEXT(show(&panel, "\033[Lf"), "{á}{à}{â}{é}{è}");
	CHECK(!display_of(panel.model)->large_font);
}
