// SPDX-License-Identifier: GPL-2.0-only
/* The character ROMs: their codes, how one is chosen, and changing it under the text. */
#include <signal.h>
#include <sys/wait.h>

#include "text/screen.h"
#include "text/utf8.h"

#include "lib/picture.h"
#include "test.h"

#define PADLOCK		"0e11111f1b1b1f00"
#define WEATHER		"21°C Köln"

static const struct rom {
	const char *name;
	const char *lacks;	/* of ASCII, at its own code */
	const char *weather;	/* how it shows WEATHER */
	const char *reading;	/* of the raw codes 5c, b1 and e0 */
} roms[] = {
	{ "a00", "\\~", "21<df>C K<ef>ln", "¥ｱα" },
	{ "a02", "", "21<b0>C K<f6>ln", "\\±à" },
	{ "st7036", "\\~", "21<df>C K<94>ln", "¥ｱá" },
	{ "ascii", "\\{|}~", "21{°}C K{ö}ln", "\uf05c\uf0b1\uf0e0" },
	{ "cyrillic", "\\{|}~", "21{°}C K{ö}ln", "¢ЯД" },
	{ "st7066-0b", "", "21<b2>C K<94>ln", "\\¨β" },
	{ "ws0010-1", "\\~", "21<d2>C K<8e>ln", "¥±α" },
	{ "ws0010-2", "\\{|}~", "21{°}C K{ö}ln", "¢ЯД" },
	{ "ws0010-3", "", "21<b2>C K<94>ln", "\\¨β" },
};

static struct model_config ws0010(void)
{
	return with_chip(hd44780(20, 4), MODEL_WS0010);
}

static void on_each_rom(struct model_config config,
			void (*check)(struct panel *panel, const struct rom *rom))
{
	const struct rom *rom;

	for (rom = roms; rom < roms + ARRAY_SIZE(roms); rom++) {
		struct panel panel = panel_add(config, text("rom=%s", rom->name));

		context("%s", rom->name);
		CHECK_TEXT(attribute(&panel, "rom"), rom->name);
		check(&panel, rom);
		close(panel.fd);
		panel_remove_all();
	}
}

/* What read() gives for the first row, up to its first blank. */
static char *first_word(const struct panel *panel)
{
	char *screen = read_file(text("/dev/lcd%d", panel->number));

	screen[strcspn(screen, " \n")] = '\0';
	return screen;
}

static void check_weather(struct panel *panel, const struct rom *rom)
{
	CHECK_TEXT(show(panel, WEATHER), rom->weather);
}

TEST(the_device_tree_names_each)
{
	on_each_rom(hd44780(20, 4), check_weather);
}

static void check_ascii(struct panel *panel, const struct rom *rom)
{
	char character;

	for (character = '!'; character <= '~'; character++) {
		context("%s, '%c'", rom->name, character);
		show(panel, text("\r%c", character));
		CHECK_EQ(display_of(panel->model)->cells[0][0].code == character,
			 !strchr(rom->lacks, character));
	}
}

TEST(ascii_is_sent_as_it_is_only_where_the_rom_has_it)
{
	on_each_rom(hd44780(8, 1), check_ascii);
}

static void check_reading(struct panel *panel, const struct rom *rom)
{
	u8 code;

	CHECK_TEXT(show(panel, "\033%@\\\261\340\033%G"), "\\<b1><e0>");
	CHECK_TEXT(first_word(panel), rom->reading);

	/* What read() says of a code can be written again, and then needs no slot. */
	for (code = 0x10; code; code++) {
		char raw[5] = {};

		context("%s, code %02x", rom->name, code);
		auxpanel_utf8_encode(AUXPANEL_DIRECT_FIRST + code, raw);
		show(panel, text("\f%s", raw));
		CHECK_EQ(display_of(panel->model)->cells[0][0].code, code);
		show(panel, text("\f%s", first_word(panel)));
		CHECK(!display_of(panel->model)->cells[0][0].drawn);
	}
}

TEST(a_raw_code_is_sent_as_it_is_and_read_as_its_character)
{
	on_each_rom(hd44780(8, 1), check_reading);
}

static void check_russian(struct model_config config, const char *settings)
{
	struct panel panel = panel_add(config, settings);

	context("%s", settings);
	CHECK_TEXT(show(&panel, "Привет"), "<a8>p<b8><b3>e<bf>");
	CHECK_TEXT(show(&panel, "\fАБВГДЕЁЖЗИЙКЛМНОП"),
		   "A<a0>B<a1><e0>E<a2><a3><a4><a5><a6>K<a7>MHO<a8>");
	CHECK_TEXT(show(&panel, "\fРСТУФХЦЧШЩЪЫЬЭЮЯ"),
		   "PCT<a9><aa>X<e1><ab><ac><e2><ad><ae>b<af><b0><b1>");
	CHECK_TEXT(show(&panel, "\fабвгдеёжзийклмноп"),
		   "a<b2><b3><b4><e3>e<b5><b6><b7><b8><b9><ba><bb><bc><bd>o<be>");
	CHECK_TEXT(show(&panel, "\fрстуфхцчшщъыьэюя"),
		   "pc<bf>y<e4>x<e5><c0><c1><e6><c2><c3><c4><c5><c6><c7>");
	CHECK_TEXT(show(&panel, "\f{a|b}"), "{{}a{|}b{}}");
	panel_remove_all();
}

TEST(russian_needs_no_slot_on_a_cyrillic_rom)
{
	check_russian(hd44780(20, 4), "rom=cyrillic");
	check_russian(ws0010(), "font_table=2");
}

TEST(without_a_slot_braces_and_bars_stay_readable)
{
	struct panel panel = panel_add(st7036(20, 2), "rom=ascii;glyphs=0");

	CHECK_TEXT(show(&panel, "{a|b}│¦"), "(a!b)!!");
}

TEST(what_is_unsure_is_drawn)
{
	static const struct {
		const char *rom, *input, *display;
	} examples[] = {
		{ "cyrillic", "£↑«§é█", "<cf><d9>{«}{§}{é}{█}" },
		{ "st7066-0b", "±Åßµ→₧█", "<10><8f><e0><ea><c7>{₧}{█}" },
		{ "ws0010-1", "£\\ßµÉåç", "<b7><da><c3><c8><92>{å}{ç}" },
		{ "ws0010-2", "Ä«№é█ÔØ", "<14><c8><cc><99><ff>{Ô}{Ø}" },
	};
	struct panel panel = panel_add(hd44780(20, 4), "");
	int i;

	for (i = 0; i < ARRAY_SIZE(examples); i++) {
		context("%s", examples[i].rom);
		set_attribute(&panel, "rom", examples[i].rom);
		CHECK_TEXT(show(&panel, text("\f%s", examples[i].input)), examples[i].display);
	}
}

TEST(a_font_table_chooses_its_rom_unless_one_is_given)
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

	for (i = 0; i < 2 * ARRAY_SIZE(examples); i++) {
		struct model_config config = i % 2 ? backpack(16, 2, "usual") : hd44780(16, 2);
		struct panel panel;

		context("\"%s\" on %s", examples[i / 2].settings, i % 2 ? "I2C" : "GPIO");
		panel = panel_add(with_chip(config, MODEL_WS0010), examples[i / 2].settings);
		CHECK_TEXT(show(&panel, WEATHER), examples[i / 2].weather);
		CHECK_TEXT(attribute(&panel, "rom"), examples[i / 2].rom);
		CHECK_EQ(text_chip(&panel)->font_table, examples[i / 2].table);
		panel_remove_all();
	}
}

static bool is_character(const struct model_config *config)
{
	return !is_oled(config);
}

static void check_each_change(struct panel *panel)
{
	int i;

	show(panel, "\033[LG3" PADLOCK ";" WEATHER "\003\uf0e0");
	for (i = ARRAY_SIZE(roms) - 1; i >= 0; i--) {
		char *wanted = text("%s{" PADLOCK "}<e0>", roms[i].weather);

		CHECK(!write_file(attribute_path(panel, "rom"), text("%s\n", roms[i].name)));
		CHECK_TEXT(await(panel, wanted, 100), wanted);
		CHECK_TEXT(attribute(panel, "rom"), roms[i].name);
	}
}

TEST(a_change_encodes_the_screen_again_at_once)
{
	on_fixtures(is_character, "", check_each_change);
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
	struct panel panel = panel_add(ws0010(), "font_table=1");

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
