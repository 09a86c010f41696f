// SPDX-License-Identifier: GPL-2.0-only
/* A full 20x4 in other languages, where letters must be decoded, composed and given slots. */
#include "text/unicode.h"
#include "text/utf8.h"

#include "bench.h"

#define MOST_WRITE_US	50

static const struct {
	const char *name;
	const u16 *text;
} languages[] = {
	{ "Russian", L"Сейчас играет новая песня, а "
	  L"вечером ждём дождь и сильный "
	  L"ветер с северо-запада" },
	{ "Ukrainian", L"Зараз грає нова пісня, а "
	  L"ввечері чекаємо на дощ і "
	  L"сильний вітер із її півночі" },
	{ "Greek", L"Τώρα παίζει ένα νέο τραγούδι "
	  L"και το βράδυ περιμένουμε βροχή"
	  L" με ισχυρούς ανέμους" },
	{ "Polish", L"Właśnie gra nowa pieśń, a "
	  L"później będzie śnieżyca i "
	  L"gwałtowny wiatr z północy" },
	{ "Czech", L"Právě hraje nová píseň a večer"
	  L" čekáme déšť, bouřky a prudký "
	  L"vítr ze severozápadu" },
	{ "Turkish", L"Şu anda yeni bir şarkı "
	  L"çalıyor, akşam sağanak yağış "
	  L"ve güçlü rüzgâr bekleniyor" },
	{ "Vietnamese", L"Đang phát một bài hát mới, tối"
	  L" nay trời sẽ có mưa lớn và gió"
	  L" mạnh ở phía đông bắc" },
	{ "Japanese", L"いま あたらしい きょくを "
	  L"さいせいちゅうです こんやは つよい "
	  L"あめと かぜに なるでしょう" },
	{ "Vietnamese, decomposed",
	  L"tie\u0302\u0301ng Vie\u0323\u0302t o\u031b\u0309 tru\u031bo\u031b\u0300ng " },
};

/* Eighty cells of @text, which goes round, from a place that depends on @round. */
static char *screen_of(const u16 *text, int round)
{
	char *start = scratch(), *end = stpcpy(start, "\033[H");
	const u16 *next = text;
	int cell;

	for (cell = -round; cell < 80; cell++) {
		do {
			if (cell >= 0)
				end += auxpanel_utf8_encode(*next, end);
			next = next[1] ? next + 1 : text;
		} while (auxpanel_unicode_zero_width(*next));
		if (cell >= 0 && cell % 20 == 19)
			*end++ = '\n';
	}
	end[-1] = '\0';
	return start;
}

void bench_languages(void)
{
	int i, round;

	puts("\n| Case | To the chip, ms | In write(), ms | CPU, ms | Bus writes | Pin writes |");
	puts("|---|---|---|---|---|---|");
	for (i = 0; i < ARRAY_SIZE(languages); i++) {
		struct panel panel = panel_add(hd44780(20, 4), "");
		struct cost cost = {};

		context("%s", languages[i].name);
		for (round = 0; round < ROUNDS; round++) {
			char *input = screen_of(languages[i].text, round);

			measure(&panel, panel.fd, input, strlen(input), &cost);
			CHECK(!strchr(shown(&panel), '?'));
		}
		print_row(languages[i].name, &cost, NULL);
		add_goal(languages[i].name, "In write(), in us", MOST_WRITE_US, cost.write_ms * 1000);
		panel_remove_all();
	}
}
