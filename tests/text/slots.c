// SPDX-License-Identifier: GPL-2.0-only
/* Who gets the glyph slots when there are too few. Π and Γ also name П and Г here. */
#include "test.h"

#define EIGHT_ACCENTS	"áàâéèêíì"
#define SEVEN_DRAWN	"{á}{à}{â}{é}{è}{ê}{í}"
/* These take seven slots, and leave one. */
#define BARS		"▁▂▃▄▅▆▇\n"
#define BARS_DRAWN	"{▁}{▂}{▃}{▄}{▅}{▆}{▇}/"
/* With five more cells, this fills a row. */
#define GAP		"               "

TEST(letters_with_a_likeness_give_way_first)
{
	struct panel panel = panel_new(20, 4, "a00");

	CHECK_TEXT(show(&panel, "Сейчас играет:\nПрогноз погоды"),
		   "Ce{й}{ч}ac {и}{г}paeT:/{Π}po{г}Ho3 {п}o{г}o{д}{ы}");
	CHECK_TEXT(show(&panel, "\f«" EIGHT_ACCENTS "»"), "<" SEVEN_DRAWN "{ì}>");
	CHECK_TEXT(show(&panel, "\f" BARS "τιμή ν"), BARS_DRAWN "ti<e4>{ή} v");
}

TEST(symbols_come_first_and_then_the_commonest_accent)
{
	struct panel panel = panel_new(20, 4, "a00");

	CHECK_TEXT(show(&panel, EIGHT_ACCENTS " 5€"), SEVEN_DRAWN "i 5{€}");
	CHECK_TEXT(show(&panel, "\f" EIGHT_ACCENTS " łł"), SEVEN_DRAWN "i {ł}{ł}");
}

TEST(a_word_is_in_one_script)
{
	struct panel panel = panel_new(20, 4, "a00");

	put(&panel, "Съешь же ещё этих\nмягких французских\n");
	CHECK_TEXT(show(&panel, "булок, да выпей чаю"),
		   "C{ъ}e{ш}b {ж}e e{щ}e {э}T{и}x/M{я}{г}k{и}x francuzskih/bulok, da vypej cau");
	CHECK_TEXT(show(&panel, "\f" BARS "Да, Привет, сад"),
		   BARS_DRAWN "{д}a, Privet, ca{д}");
	CHECK_TEXT(show(&panel, "\f" BARS "δύο λόγοι"), BARS_DRAWN "{δ}uo logoi");
	CHECK_TEXT(show(&panel, "\f" BARS "Қазақша өлең"), BARS_DRAWN "Qazaqsa olen");
	CHECK_TEXT(show(&panel, "\f" BARS "€ Үйлі ҒҚҢӨҰҺӘ\nғұһүә Ґґ"),
		   BARS_DRAWN "{€} Ujli GQNOUHA/guhua Gg");
	/* Neither an apostrophe, nor a Latin i, nor wrapping ends a word. */
	CHECK_TEXT(show(&panel, "\f" BARS "д сер'я нiч сiя"),
		   BARS_DRAWN "{д} ser'a Hi4 sia");
	CHECK_TEXT(show(&panel, "\f\033[?7h" BARS "д                серия"),
		   BARS_DRAWN "{д}                ser/ia");
}

TEST(a_word_that_would_look_like_another_goes_first)
{
	struct panel panel = panel_new(20, 4, "a00");

	CHECK_TEXT(show(&panel, BARS "сад пока рока"), BARS_DRAWN "sad {п}oka poka");
}

TEST(a_digit_stands_for_a_letter_only_among_letters)
{
	struct panel panel = panel_new(20, 4, "a00");

	CHECK_TEXT(show(&panel, BARS "€ час 5ч 5 ч 2часа"),
		   BARS_DRAWN "{€} 4ac 5c 5 c 2casa");
	/* Letters in the next row may be another word. */
	CHECK_TEXT(show(&panel, "\f\033[?7h" BARS "€" GAP " 5 чсок"),
		   BARS_DRAWN "{€}" GAP " 5 c/sok");
}

TEST(milli_and_micro_never_become_mega)
{
	struct panel panel = panel_new(20, 4, "ascii");

	CHECK_TEXT(show(&panel, BARS "€ 500 мА 12мВ мак\n10 μA 2 μg 3 μΩ"),
		   BARS_DRAWN "{€} 500 mA 12mB Mak/10 uA 2 ug 3 uO");
	/* With the ohm sign, and then across the end of a row. */
	CHECK_TEXT(show(&panel, "\f" BARS "€ 3 μ\u2126"), BARS_DRAWN "{€} 3 uO");
	CHECK_TEXT(show(&panel, "\f\033[?7h" BARS "€" GAP "10 μA" GAP " токмА"),
		   BARS_DRAWN "{€}" GAP "10 u/A" GAP " tok/mA");
	CHECK_TEXT(show(&panel, "\f" BARS "€" GAP "   мкА" GAP "  5ма"),
		   BARS_DRAWN "{€}" GAP "   m/kA" GAP "  5/ma");
}

TEST(a_letter_that_could_be_milli_does_not_split_its_word)
{
	struct panel panel = panel_new(20, 4, "a00");

	/* Each i is the Latin one. */
	CHECK_TEXT(show(&panel, BARS "мiсяць мiсто"), BARS_DRAWN "misac' {м}icTo");
	CHECK_TEXT(show(&panel, "\f\033[?7h" BARS "              ГазпромБанк"),
		   BARS_DRAWN "              Gazpro/mBank");
}

TEST(a_number_does_not_respell_the_next_row)
{
	struct panel panel = panel_new(20, 4, "a00");

	CHECK_TEXT(show(&panel, BARS "€ 12:30\nмост"), BARS_DRAWN "{€} 12:30/MocT");
}

TEST(a_unit_in_small_letters_keeps_its_milli)
{
	struct panel panel = panel_new(20, 4, "a00");

	put(&panel, BARS "€ 5 мл 20мс 1 мг\n");
	CHECK_TEXT(show(&panel, "мм мкс мкА мбар\n9\u00a0ма 3 м/с 2 метра"),
		   BARS_DRAWN "{€} 5 ml 20ms 1 mg/mm mks mkA mbar/9 ma 3 m/c 2 MeTpa");
	/* It gets a slot before an accent does, or the whole unit is spelt in Latin letters. */
	CHECK_TEXT(show(&panel, "\f" BARS "éé 20 мс 5 мл"), BARS_DRAWN "ee 20 {м}c 5 ml");
	CHECK_TEXT(show(&panel, "\f" BARS "€ 5 МВт мама"), BARS_DRAWN "{€} 5 MBT MaMa");
	set_rom(&panel, "a02");
	CHECK_TEXT(show(&panel, "\f" BARS "€ 5 мл"), BARS_DRAWN "{€} 5 ml");
}

TEST(capitals_in_the_rom_keep_russian_readable)
{
	struct panel panel = panel_new(20, 4, "a02");

	CHECK_TEXT(show(&panel, BARS "€ жди"), BARS_DRAWN "{€} <82><81><84>");
}

TEST(a_word_does_not_flicker_between_scripts)
{
	struct panel panel = panel_new(20, 4, "a00");

	CHECK_TEXT(show(&panel, BARS "  сад"), BARS_DRAWN "  ca{д}");
	CHECK_TEXT(show(&panel, "\r€"), BARS_DRAWN "{€} sad");
	CHECK_TEXT(show(&panel, "\r "), BARS_DRAWN "  ca{д}");
	CHECK_TEXT(show(&panel, "\r€"), BARS_DRAWN "{€} sad");
	CHECK_TEXT(show(&panel, "\r "), BARS_DRAWN "  sad");
	CHECK_TEXT(show(&panel, "\r  суд"), BARS_DRAWN "  cy{д}");
}

TEST(trying_roms_is_no_flicker)
{
	struct panel panel = panel_new(20, 4, "cyrillic");
	int round;

	show(&panel, BARS "€ сад");
	for (round = 0; round < 3; round++) {
		set_rom(&panel, "a00");
		CHECK_TEXT(shown(&panel), BARS_DRAWN "{€} sad");
		set_rom(&panel, "cyrillic");
		CHECK_TEXT(shown(&panel), BARS_DRAWN "{€} ca<e3>");
	}
}

TEST(a_slot_that_no_cell_shows_is_lent)
{
	struct panel panel = panel_new(20, 4, "a00");
	int slot;

	for (slot = 0; slot < 8; slot++)
		show(&panel, text("\033[LG%d1f0%d000000000015;", slot, slot));
	CHECK_TEXT(show(&panel, "~/é"), "{~}/{é}");
	CHECK_TEXT(show(&panel, "\003"), "{~}/{é}{1f03000000000015}");
	CHECK_TEXT(show(&panel, "\f" EIGHT_ACCENTS), SEVEN_DRAWN "{ì}");
	CHECK_TEXT(show(&panel, "\005"), SEVEN_DRAWN "i{1f05000000000015}");
	CHECK_TEXT(show(&panel, "\b"), SEVEN_DRAWN "{ì}");
}
