// SPDX-License-Identifier: GPL-2.0-only
/* Accented letters and kana. tests/host/font.py tries every one of them without the board. */
#include <sched.h>

#include "text/unicode.h"
#include "text/utf8.h"

#include "test.h"

#define GRAVE		"\u0300"
#define ACUTE		"\u0301"
#define CIRCUMFLEX	"\u0302"
#define MACRON		"\u0304"
#define BREVE		"\u0306"
#define DIAERESIS	"\u0308"
#define PSILI		"\u0313"
#define HORN		"\u031b"
#define DOT_BELOW	"\u0323"
#define IOTA_BELOW	"\u0345"
#define VOICED		"\u3099"
#define SEMI_VOICED	"\u309a"

#define WRITE_LIMIT_US	50

TEST(vietnamese_shows_the_same_in_every_spelling)
{
	static const char *const spellings[] = {
		"Tiếng Việt",
		"Tie" CIRCUMFLEX ACUTE "ng Vie" DOT_BELOW CIRCUMFLEX "t",
		"Tie" CIRCUMFLEX "\u0341ng Vie" CIRCUMFLEX DOT_BELOW "t",
		"Tiê" ACUTE "ng Viê" DOT_BELOW "t",
		"Tiếng Viẹ" CIRCUMFLEX "t",
	};
	struct panel panel = panel_add(hd44780(20, 4), "");
	int i;

	for (i = 0; i < ARRAY_SIZE(spellings); i++) {
		context("spelling %d", i);
		CHECK_TEXT(show(&panel, "\033c"), "");
		CHECK_TEXT(show(&panel, spellings[i]), "Ti{ế}ng Vi{ệ}t");
		CHECK_HAS(read_file("/dev/lcd0"), "Tiếng Việt ");
	}
}

TEST(a_built_letter_has_its_dots)
{
	static const u8 wanted[] = { 0x04, 0x0a, 0x0e, 0x11, 0x11, 0x0e, 0x00, 0x04 };
	struct panel panel = panel_add(hd44780(16, 2), "");

	show(&panel, "ộ");
	CHECK(!memcmp(display_of(panel.model)->cells[0][0].dots, wanted, sizeof(wanted)));
}

TEST(an_accent_may_come_in_a_later_write)
{
	struct panel panel = panel_add(hd44780(20, 4), "");

	CHECK_TEXT(show(&panel, "o"), "o");
	CHECK_TEXT(show(&panel, GRAVE), "{ò}");
	CHECK_TEXT(show(&panel, HORN), "{ờ}");
	CHECK_TEXT(show(&panel, "r" MACRON DOT_BELOW), "{ờ}{ṝ}");
	CHECK_TEXT(show(&panel, "\f\001" ACUTE "x"), "{ }x");
}

TEST(without_a_slot_a_letter_shows_its_base)
{
	struct model_config config = st7036(20, 2);
	struct panel panel;

	config.glyph_slots = 0;
	panel = panel_add(config, "glyphs=0");
	CHECK_TEXT(show(&panel, "Đường phố Hà Nội\nəɗƙƁǚḥ \u212b"),
		   "Duong pho H<85> Noi/edkBuh <8f>");
}

TEST(an_oled_draws_every_letter)
{
	struct panel panel = panel_add(ssd1303(MODEL_BUS_8080), "");

	CHECK_TEXT(show(&panel, "ắằẳẵặấầẩẫậ ỚỜỞỠỢ əɗƙ"),
		   "ắằẳẵặấầẩẫậ ỚỜỞỠỢ əɗƙ");
	CHECK_TEXT(show(&panel, "\fω" IOTA_BELOW PSILI ACUTE " и" BREVE " ж" DIAERESIS),
		   "ᾤ й ӝ");
}

TEST(hiragana_shows_as_katakana)
{
	struct panel panel = panel_add(hd44780(20, 4), "");

	CHECK_TEXT(show(&panel, "さくら"), "<bb><b8><d7>");
	CHECK_HAS(read_file("/dev/lcd0"), "さくら ");
	CHECK_TEXT(show(&panel, "\fがっぴ"), "<b6><de><af><cb><df>");
	CHECK_HAS(read_file("/dev/lcd0"), "か" VOICED "っひ" SEMI_VOICED " ");
	CHECK_TEXT(show(&panel, "\fか" VOICED "っひ" SEMI_VOICED), "<b6><de><af><cb><df>");
	CHECK_TEXT(show(&panel, "\fいすゞ"), "<b2><bd>{ヽ}<de>");
}

static char *append_decomposed(char *end, u32 letter)
{
	u32 accent = auxpanel_unicode_split_accent(&letter);

	if (!accent)
		return end + auxpanel_utf8_encode(letter, end);
	end = append_decomposed(end, letter);
	return end + auxpanel_utf8_encode(accent, end);
}

static char *decomposed(const char *string)
{
	char *start = scratch(), *end = start;
	unsigned int length;

	for (; *string; string += length) {
		length = auxpanel_utf8_length(*string);
		end = append_decomposed(end, auxpanel_utf8_decode((const u8 *)string, length));
	}
	*end = '\0';
	return start;
}

/* The shortest of a few tries, as a timer may interrupt one. */
static long long write_ns(const struct panel *panel, const char *input)
{
	long long best = 1000 * MS, start, time;
	size_t length = strlen(input);
	int i;

	for (i = 0; i < 3; i++) {
		show(panel, "\f");
		start = now();
		CHECK_EQ(write(panel->fd, input, length), length);
		time = now() - start;
		best = MIN(best, time);
	}
	return best;
}

TEST(a_decomposed_screen_is_written_in_time)
{
	static const char *const screens[][2] = {
		{ "Vietnamese",
		  "Thời tiết Hà Nội tối\n"
		  "nay: trời nhiều mây,\n"
		  "có mưa nhỏ vài chỗ ở\n"
		  "phía bắc, gió nhẹ 3m" },
		{ "Greek",
		  "Αύριο στην Αθήνα από\n"
		  "νωρίς τοπικές βροχές\n"
		  "και ισχυροί βοριάδες\n"
		  "μέχρι αργά το βράδυ." },
		{ "Russian",
		  "Сейчас играет лучший\n"
		  "весёлый новый альбом\n"
		  "Прогноз погоды: днём\n"
		  "тёплый майский дождь" },
	};
	struct panel panel = panel_add(hd44780(20, 4), "");
	int i;

	/* As with a second core, the worker does not interrupt write(). */
	CHECK(!sched_setscheduler(0, SCHED_FIFO | SCHED_RESET_ON_FORK, &(struct sched_param){ 1 }));
	for (i = 0; i < ARRAY_SIZE(screens); i++) {
		const char *input = decomposed(screens[i][1]);
		long long time = write_ns(&panel, input);

		context("%s", screens[i][0]);
		CHECK(strlen(input) > strlen(screens[i][1]));
		CHECK_TEXT(read_file("/dev/lcd0"), screens[i][1]);
		print_diagnostic(text("%s: %lld ns in write()", screens[i][0], time));
		if (times_apply())
			CHECK_RANGE(time, 1, WRITE_LIMIT_US * US);
	}
}

TEST(a_letter_that_unicode_lacks_reads_back_plain)
{
	struct panel panel = panel_add(hd44780(8, 1), "");

	show(&panel, "r\314\204L\314\204 r\314\204\314\243");
	CHECK_TEXT(read_file("/dev/lcd0"), "rL ṝ    ");
}
