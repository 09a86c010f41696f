// SPDX-License-Identifier: GPL-2.0-only
/* What people write, and what the display must then show. */
#include "test.h"

#include "harness/examples.h"

#define WRAP		"\033[?7h"
/* What watch sends first on an xterm. */
#define CURSES_START	"\033[?1049h\033[22;0;0t\033[1;4r\033(B\033[m\033[4l\033[?7h\033[H\033[2J"
#define TWENTY		"abcdefghijklmnopqrst"

static struct panel scrolling_panel(void)
{
	struct panel panel = panel_new(20, 4, "a00");

	panel.screen.defaults.scroll = true;
	return panel;
}

TEST(control_characters)
{
	static const struct example examples[] = {
		{ INPUT(TWENTY "dropped"), TWENTY },
		{ INPUT("long\033[Hx\nnext"), "x/next" },
		{ INPUT("1\n2\n3\n4\n5"), "5/2/3/4" },
		{ INPUT("abc\rX"), "Xbc" },
		{ INPUT("a\tb"), "a b" },
		{ INPUT("abc\b\bX"), "aX" },
		{ INPUT("old\nold\fnew"), "new" },
		{ INPUT("\357\273\277one\r\ntwo\r\n"), "one/two" },
		{ INPUT("\033[H" TWENTY "\n" TWENTY "\n" TWENTY "\n" TWENTY "\n"),
		  TWENTY "/" TWENTY "/" TWENTY "/" TWENTY },
	};

	CHECK_EXAMPLES(panel_new(20, 4, "a00"), examples);
}

TEST(unicode_on_a00)
{
	static const struct example examples[] = {
		{ INPUT("30°C"), "30<df>C" },
		{ INPUT("30\337C"), "30<df>C" },
		{ INPUT("a\\b~"), "a{\\}b{~}" },
		{ INPUT("Crème brûlée"), "Cr{è}me br{û}l{é}e" },
		{ INPUT("Ba\314\210r"), "B<e1>r" },
		{ INPUT("e\314\201\314\243!"), "{ẹ}!" },
		{ INPUT("áàâéèêíìîóòô"), "{á}{à}{â}{é}{è}{ê}{í}{ì}iooo" },
		{ INPUT("\033[LG01f1f1f1f1f1f1f1f;\000éèêáàâíì"),
		  "{█}{é}{è}{ê}{á}{à}{â}{í}i" },
		{ INPUT("\001\033[LG10e11111f1b1b1f00;"), "{0e11111f1b1b1f00}" },
		{ INPUT("▁▂▃▄▅▆▇█"), "{▁}{▂}{▃}{▄}{▅}{▆}{▇}<ff>" },
		{ INPUT("a👍b"), "a?b" },
		{ INPUT("a👩🏽‍🔬b🇫🇷c"), "a?b?c" },
		{ INPUT("“x” — y…"), "\"x\" - y{…}" },
		{ INPUT("5\302\240µΩ→€"), "5 <e4><f4>~{€}" },
		{ INPUT("МОСКВА Да"), "MOCKBA {Д}a" },
		{ INPUT("ΑΘΗΝΑ π"), "A{Θ}HNA <f7>" },
		{ INPUT("カタカナ ガパ"), "<b6><c0><b6><c5> <b6><de><ca><df>" },
		{ INPUT("カ\343\202\231"), "<b6><de>" },
		{ INPUT("\033%@\303\251\\\033%Gé"), "<c3><a9>\\{é}" },
	};

	CHECK_EXAMPLES(panel_new(20, 4, "a00"), examples);
}

TEST(unicode_on_the_other_roms)
{
	static const struct example a02[] = {
		{ INPUT("a\\b~"), "a\\b~" },
		{ INPUT("é°µЖГП↑"), "<e9><b0><b5><82><92><87><18>" },
	};
	static const struct example sitronix[] = {
		{ INPUT("é£\\"), "<82><e5>{\\}" },
		{ INPUT("21°C █Δ"), "21<df>C {█}<15>" },
	};

	CHECK_EXAMPLES(panel_new(20, 4, "a02"), a02);
	CHECK_EXAMPLES(panel_new(20, 2, "st7036"), sitronix);
}

TEST(other_encodings_wedge_nothing)
{
	static const struct example examples[] = {
		{ INPUT("caf\351 ol\351\nnext"), "caf<e9> ol<e9>/next" },
		{ INPUT("\377\376h\0i\0\fok"), "ok" },
		{ INPUT("\300\257\355\240\200x"), "<c0><af><ed><a0><80>x" },
		{ INPUT("\342\202\033[2;1Hy"), "<e2><82>/y" },
	};

	CHECK_EXAMPLES(panel_new(20, 4, "a00"), examples);
}

TEST(ansi_escapes)
{
	static const struct example examples[] = {
		{ INPUT("\033[1;31mERR\033[0m 5"), "ERR 5" },
		{ INPUT("\033[0m\033[01;34mdir\033[0m\033[K"), "dir" },
		{ INPUT("\033]0;title\007a\033]2;t\033\\b\033(Bc"), "abc" },
		{ INPUT("\033[3;4Hx\033[Ay\033[2Bz"), "/    y/   x/     z" },
		{ INPUT("\033[5Cx\033[3Dy"), "   y x" },
		{ INPUT("\033[3d\033[4Gx\033[2;2fy"), "/ y/   x" },
		{ INPUT("\033[99;99Hx"), "///                   x" },
		{ INPUT("abcd\nefgh\nijkl\033[2;3H\033[J"), "abcd/ef" },
		{ INPUT("abcd\nefgh\nijkl\033[2;3H\033[1J"), "/   h/ijkl" },
		{ INPUT("abcd\033[2Jx"), "x" },
		{ INPUT("abcdef\033[3G\033[K"), "ab" },
		{ INPUT("abcdef\033[3G\033[1K"), "   def" },
		{ INPUT("abcdef\033[2Kx"), "      x" },
		{ INPUT("abcdef\033[2G\033[3X"), "a   ef" },
		{ INPUT("a\0337\nb\0338c"), "ac/b" },
		{ INPUT(WRAP TWENTY "uv"), TWENTY "/uv" },
		{ INPUT(WRAP TWENTY "\nX"), TWENTY "/X" },
		{ INPUT(WRAP "\033[?7l" TWENTY "uv"), TWENTY },
	};

	CHECK_EXAMPLES(panel_new(20, 4, "a00"), examples);
}

TEST(escapes_of_shells_and_progress_bars)
{
	static const struct example examples[] = {
		{ INPUT("T:\033[s10\033[u25"), "T:25" },
		{ INPUT("a\0337bc\033[ud\033[?u\033[>1ue"), "ade" },
		{ INPUT("a\033[Eb"), "a/b" },
		{ INPUT("a\033[2Ebcd\033[Fe\033[9Ef\033[300Fg"), "g/e/bcd/f" },
		{ INPUT("\033[3`a\033[2ab\033[ec"), "  a  b/      c" },
		{ INPUT("ad\033[D\033[2@bc"), "abcd" },
		{ INPUT(TWENTY "\nu\033[H\033[18@"), "                  ab/u" },
		{ INPUT("abcdef\nu\033[1;2H\033[2P"), "adef/u" },
		{ INPUT("abcdef\nu\033[1;2H\033[999P"), "a/u" },
		{ INPUT(TWENTY "\033[P\033[@\nu"), TWENTY "/u" },
		{ INPUT("1\n2\n3\n4\033[2;2H\033[1Lx"), "1/x/2/3" },
		{ INPUT("1\n2\n3\n4\033[2;2H\033[2M"), "1/4" },
		{ INPUT("1\n2\n3\n4\033[Sx"), "2/3/4/ x" },
		{ INPUT("1\n2\n3\n4\033[2Tx"), "//1/2x" },
		{ INPUT("1\033[Ly9;\033[M\033[1L\033[P\033[@"), "1" },
		{ INPUT("[=\033[4b>é\033[b"), "[=====>{é}{é}" },
		{ INPUT("a\033[C\033[3bb"), "a b" },
		{ INPUT("abc\033[H\033Dd\033Ee\033Mf\033M\033Mg"), "abg/df/e" },
		{ INPUT("old\033[?1049hnew\033[?1049l"), "new" },
		{ INPUT("a\033[?25l\033[?281h\033[?66585hb\033[257Dc"), "cb" },
		{ INPUT("old" CURSES_START "Every 2.0s\r\033[3d12:00\033[3;5H1\033[4;20H"),
		  "Every 2.0s//12:01" },
	};
	static const struct example scrolling[] = {
		{ INPUT("1\n2\n3\n4\n\033[s10%\033[u25%\033[u50%"), "2/3/4/50%" },
		{ INPUT("1\n2\n3\n4\n\033710%\033825%"), "2/3/4/25%" },
		{ INPUT(WRAP TWENTY "\033Dx"), TWENTY "/                   x" },
		{ INPUT("1\n2\n3\n4\033Dx"), "2/3/4/ x" },
		{ INPUT("1\n2\n3\n4\033[H\033Mx"), "x/1/2/3" },
		{ INPUT("1\n2\n3\n4\n\033[2Fx\ny\n"), "1/2/x/y" },
		{ INPUT("1\n2\n3\n4\n\033[P\033Mx"), "1/2/3/x" },
		{ INPUT("1\n2\n3\n4\n\033[Sx"), "3/4//x" },
	};

	CHECK_EXAMPLES(panel_new(20, 4, "a00"), examples);
	CHECK_EXAMPLES(scrolling_panel(), scrolling);
}

TEST(text_around_a_bad_escape_is_kept)
{
	static const struct example examples[] = {
		{ INPUT("\033[Lx005y001;x"), "/     x" },
		{ INPUT("\033[Lx999y999;x\033[Hy"), "y" },
		{ INPUT("a\033[L?b"), "ab" },
		{ INPUT("a\033[Lx-1y0;b"), "ab" },
		{ INPUT("a\033[LG9ff;b"), "ab" },
		{ INPUT("a\033[12\nb"), "a/b" },
		{ INPUT("a\033\033[Cb"), "a b" },
		{ INPUT("a\033[99999999999999999999999999999999;1;1;1;1;1mb"), "ab" },
		{ INPUT("a\033]unfinished title\nb"), "a/b" },
		{ INPUT("a\033[Lx3 no semicolon\nb"), "a no semicolon/b" },
	};

	CHECK_EXAMPLES(panel_new(20, 4, "a00"), examples);
}

TEST(scrolling_shows_the_end_of_a_log)
{
	static const struct example examples[] = {
		{ INPUT("1\n2\n3\n4\n5\n"), "2/3/4/5" },
		{ INPUT("1\r\n2\r\n3\r\n4\r\n\r\n6"), "3/4//6" },
		{ INPUT(WRAP "1\n2\n3\n" TWENTY "uv\n"), "2/3/" TWENTY "/uv" },
	};

	CHECK_EXAMPLES(scrolling_panel(), examples);
}
