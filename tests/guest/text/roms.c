// SPDX-License-Identifier: GPL-2.0-only
/* How a character ROM is chosen, and changing it under the text. tests/text tries its codes. */
#include <signal.h>
#include <sys/wait.h>

#include "harness/roms.h"

#include "lib/picture.h"
#include "test.h"

#define PADLOCK		"0e11111f1b1b1f00"

/* What read() gives for the first row, up to its first blank. */
static char *first_word(const struct panel *panel)
{
	char *screen = read_file(text("/dev/lcd%d", panel->number));

	screen[strcspn(screen, " \n")] = '\0';
	return screen;
}

static void each_rom(void)
{
	const struct rom *rom;

	for (rom = roms; rom < roms + ARRAY_SIZE(roms); rom++) {
		char *settings = text("rom=%s", rom->name);

		add_fixture((struct fixture){ hd44780(20, 4), settings, .data = rom });
	}
}

TEST(the_device_tree_names_each, each_rom)
{
	struct panel panel = panel_of(fixture, "");
	const struct rom *rom = fixture->data;

	CHECK_TEXT(attribute(&panel, "rom"), rom->name);
	CHECK_TEXT(show(&panel, WEATHER), rom->weather);
	CHECK_TEXT(show(&panel, "\f\033%@\\\261\340\033%G"), "\\<b1><e0>");
	CHECK_TEXT(first_word(&panel), rom->reading);
}

FIXTURES(ws0010_buses,
	 { with_chip(hd44780(16, 2), MODEL_WS0010) },
	 { with_chip(backpack(16, 2, "usual"), MODEL_WS0010) });

TEST(a_font_table_chooses_its_rom_unless_one_is_given, ws0010_buses)
{
	static const struct {
		const char *settings;
		int table;
		const char *rom, *weather;
	} examples[] = {
		{ "", 0, "a00", "21<df>C K<ef>ln" },
		{ "font_table=1", 1, "ws0010-1", "21<d2>C K<8e>ln" },
		{ "font_table=2", 2, "ws0010-2", "21{°}C K{ö}ln" },
		{ "font_table=3", 3, "ws0010-3", "21<b2>C K<94>ln" },
		{ "font_table=1;rom=a00", 1, "a00", "21<df>C K<ef>ln" },
		{ "rom=ws0010-1", 0, "ws0010-1", "21<d2>C K<8e>ln" },
	};
	int i;

	for (i = 0; i < ARRAY_SIZE(examples); i++) {
		struct panel panel = panel_of(fixture, examples[i].settings);

		context("\"%s\"", examples[i].settings);
		CHECK_TEXT(show(&panel, WEATHER), examples[i].weather);
		CHECK_TEXT(attribute(&panel, "rom"), examples[i].rom);
		CHECK_EQ(text_chip(&panel)->font_table, examples[i].table);
		panel_remove_all();
	}
}

TEST(a_change_encodes_the_screen_again_at_once, character_panels)
{
	struct panel panel = panel_of(fixture, "");
	int i;

	show(&panel, "\033[LG3" PADLOCK ";" WEATHER "\003\uf0e0");
	for (i = ARRAY_SIZE(roms) - 1; i >= 0; i--) {
		char *wanted = text("%s{" PADLOCK "}<e0>", roms[i].weather);

		CHECK(!write_file(attribute_path(&panel, "rom"), text("%s\n", roms[i].name)));
		CHECK_TEXT(await(&panel, wanted, 100), wanted);
		CHECK_TEXT(attribute(&panel, "rom"), roms[i].name);
	}
}

TEST(a_bad_name_changes_nothing)
{
	static const char *const names[] = { "\n", "a0", "a000", "A02", "a02 a00", "ws0010-0" };
	struct panel panel = panel_add(hd44780(16, 2), "rom=a02");
	int i;

	put(panel.fd, "°");
	for (i = 0; i < ARRAY_SIZE(names); i++) {
		context("\"%s\"", names[i]);
		CHECK_EQ(write_file(attribute_path(&panel, "rom"), names[i]), EINVAL);
		CHECK_TEXT(attribute(&panel, "rom"), "a02");
		CHECK_TEXT(show(&panel, ""), "<b0>");
	}
}

TEST(a_change_outlasts_a_reset_and_leaves_the_font_table)
{
	struct panel panel = panel_add(with_chip(hd44780(20, 4), MODEL_WS0010), "font_table=1");

	set_attribute(&panel, "rom", "ws0010-3");
	CHECK_TEXT(show(&panel, "\033c\033[LI°"), "<b2>");
	CHECK_EQ(text_chip(&panel)->font_table, 1);
}

TEST(a_change_wakes_a_blanked_panel)
{
	struct panel panel = panel_add(hd44780(16, 2), "blank_ms=5000");

	show(&panel, "°");
	sleep(6);
	set_attribute(&panel, "rom", "a00");
	CHECK_TEXT(shown(&panel), "(off)");
	set_attribute(&panel, "rom", "a02");
	CHECK_TEXT(shown(&panel), "<b0>");
}

static bool is_blank(const struct cell *cell)
{
	static const u8 no_dots[sizeof(cell->dots)];

	return cell->drawn && !memcmp(cell->dots, no_dots, sizeof(no_dots));
}

/* Codes 08 to 0f show the slots again, in every ROM but the ST7036's. */
TEST(a_change_gives_a_slot_back_to_its_second_code)
{
	struct panel panel = panel_add(hd44780(16, 2), "rom=st7036");

	CHECK_HAS(show(&panel, "čšž\uf009"), "{č}{š}{ž}");
	CHECK(!is_blank(&display_of(panel.model)->cells[0][3]));
	set_attribute(&panel, "rom", "ascii");
	CHECK_HAS(shown(&panel), "{č}{š}{ž}");
	CHECK(is_blank(&display_of(panel.model)->cells[0][3]));
	CHECK_TEXT(show(&panel, "\033[LG1" PADLOCK ";"), "{č}{š}{ž}{" PADLOCK "}");
}

TEST(an_oled_draws_a_raw_code_as_the_rom_has_it)
{
	struct panel panel = panel_add(oled_i2c(MODEL_SSD1306, 128, 64), "");
	const struct rom *rom;

	show(&panel, "\uf05c\uf0b1\uf0e0\n{ö}");
	for (rom = roms; rom < roms + ARRAY_SIZE(roms); rom++) {
		const char *characters = strcmp(rom->name, "ascii") ? rom->reading : "???";
		char *display;

		context("%s", rom->name);
		set_attribute(&panel, "rom", rom->name);
		CHECK_TEXT(first_word(&panel), rom->reading);
		display = shown(&panel);
		CHECK_TEXT(show(&panel, text("\f%s\n{ö}", characters)), display);
		show(&panel, "\f\uf05c\uf0b1\uf0e0\n{ö}");
	}
}

TEST(a_change_leaves_a_picture_on_an_oled)
{
	struct panel panel = panel_add(oled_i2c(MODEL_SSD1306, 128, 64), "");
	struct picture picture = random_picture(&panel);

	show(&panel, WEATHER "\001");
	draw(fb_open(), &picture);
	set_attribute(&panel, "rom", "cyrillic");
	CHECK(display_shows(&panel, &picture));
}

RACE_TEST(changes_during_writes_leave_the_right_codes)
{
	struct panel panel = panel_add(hd44780(20, 4), "");
	pid_t writer = fork();
	int i;

	CHECK(writer >= 0);
	while (!writer)
		put(panel.fd, "\fПривет\n" WEATHER);

	for (i = 0; i < 4 * ARRAY_SIZE(roms); i++) {
		const struct rom *rom = &roms[i % ARRAY_SIZE(roms)];

		CHECK(!write_file(attribute_path(&panel, "rom"), rom->name));
		sleep_ns(MS);
	}
	CHECK(!write_file(attribute_path(&panel, "rom"), "cyrillic"));
	CHECK(!kill(writer, SIGKILL) && waitpid(writer, NULL, 0) == writer);
	CHECK_TEXT(show(&panel, "\fПривет\n" WEATHER), "<a8>p<b8><b3>e<bf>/21{°}C K{ö}ln");
}
