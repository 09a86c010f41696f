// SPDX-License-Identifier: GPL-2.0-only
/*
 * What a small display needs to know about Unicode. The accents and the kana
 * follow the Unicode Character Database; the likenesses are judged at 5x8 dots.
 */
#include <linux/kernel.h>

#include "unicode.h"

#define KANA_VOICED_MARK	0xff9e
#define KANA_SEMI_VOICED_MARK	0xff9f
#define COMBINING_VOICED	0x3099
#define COMBINING_SEMI_VOICED	0x309a
#define FULL_WIDTH_OFFSET	0xfee0

struct accent {
	u16 mark;
	struct auxpanel_mapping letters;
};

static const struct accent accents[] = {
	{ 0x0300, {	/* grave accent */
		L"AEIOUaeiouЕИеи",
		L"ÀÈÌÒÙàèìòùЀЍѐѝ" } },
	{ 0x0301, {	/* acute accent */
		L"AEIOUYaeiouyCcLlNnRrSsZz",
		L"ÁÉÍÓÚÝáéíóúýĆćĹĺŃńŔŕŚśŹź" } },
	{ 0x0301, {
		L"ΑΕΗΙΟΥΩϊαεηιϋουωГКгк",
		L"ΆΈΉΊΌΎΏΐάέήίΰόύώЃЌѓќ" } },
	{ 0x0302, {	/* circumflex accent */
		L"AEIOUaeiouCcGgHhJjSsWwYy",
		L"ÂÊÎÔÛâêîôûĈĉĜĝĤĥĴĵŜŝŴŵŶŷ" } },
	{ 0x0303, {	/* tilde */
		L"ANOanoIiUu",
		L"ÃÑÕãñõĨĩŨũ" } },
	{ 0x0304, {	/* macron */
		L"AaEeIiOoUu",
		L"ĀāĒēĪīŌōŪū" } },
	{ 0x0306, {	/* breve */
		L"AaEeGgIiOoUuУИиу",
		L"ĂăĔĕĞğĬĭŎŏŬŭЎЙйў" } },
	{ 0x0307, {	/* dot above */
		L"CcEeGgIZz",
		L"ĊċĖėĠġİŻż" } },
	{ 0x0308, {	/* diaeresis */
		L"AEIOUaeiouyYΙΥιυЕІеі",
		L"ÄËÏÖÜäëïöüÿŸΪΫϊϋЁЇёї" } },
	{ 0x030a, {	/* ring above */
		L"AaUu",
		L"ÅåŮů" } },
	{ 0x030b, {	/* double acute accent */
		L"OoUu",
		L"ŐőŰű" } },
	{ 0x030c, {	/* caron */
		L"CcDdEeLlNnRrSsTtZz",
		L"ČčĎďĚěĽľŇňŘřŠšŤťŽž" } },
	{ 0x0326, {	/* comma below */
		L"SsTt",
		L"ȘșȚț" } },
	{ 0x0327, {	/* cedilla */
		L"CcGgKkLlNnRrSsTt",
		L"ÇçĢģĶķĻļŅņŖŗŞşŢţ" } },
	{ 0x0328, {	/* ogonek */
		L"AaEeIiUu",
		L"ĄąĘęĮįŲų" } },
};

static const struct auxpanel_mapping lookalikes[] = {
	{ L"ΑΒΕΖΗΙΚΜΝΟΡΤΥΧο",
	  L"ABEZHIKMNOPTYXo" },
	{ L"АВЕКМНОРСТХЅІЈаеорсухѕіј",
	  L"ABEKMHOPCTXSIJaeopcyxsij" },
	{ L"ГПФЁёЇїћĐµΩ∆∑∏·∙⋅",
	  L"ΓΠΦËëÏïħÐμΩΔΣΠ···" },
	{ L"‘’‚‛′ʼ“”„‟″‐‑‒–—―−⁄∕∗∣",
	  L"''''''\"\"\"\"\"-------//*|" },
	{ L"˚‾↲⟵⟶⬅⬆⬇➡►◄▮♫❤✔✘≦≧",
	  L"°¯↵←→←↑↓→▶◀█♬♥✓✗≤≥" },
	{ L"。「」、・ヲァィゥェォャュョッーアイウエオ",
	  L"｡｢｣､･ｦｧｨｩｪｫｬｭｮｯｰｱｲｳｴｵ" },
	{ L"カキクケコサシスセソタチツテトナニヌネノハ",
	  L"ｶｷｸｹｺｻｼｽｾｿﾀﾁﾂﾃﾄﾅﾆﾇﾈﾉﾊ" },
	{ L"ヒフヘホマミムメモヤユヨラリルレロワン",
	  L"ﾋﾌﾍﾎﾏﾐﾑﾒﾓﾔﾕﾖﾗﾘﾙﾚﾛﾜﾝ" },
	{ L"゛゜",
	  L"ﾞﾟ" },
};

static const struct auxpanel_mapping nearest_ascii[] = {
	{ L"\\~¡¢£¤¥¦§¨©ª«¬®¯°±²³´¶·¸¹º»¿",
	  L"/-!cL*Y|S\"ca<-R-o+23'P.,1o>?" },
	{ L"ÆÐ×ØÞßæð÷øþđĦħıĲĳĸĿŀŁłŉŊŋŒœŦŧſƒ",
	  L"ADxOPsad/opdHhiJjkLlLlnNnOoTtsf" },
	{ L"ΓΔΘΛΞΠΣΦΨΩαβγδεζηθικλμνξπρςστυφχψω",
	  L"GDTLXPSFPOabgdezhtikluvxprsstufxpw" },
	{ L"БДЖЗИЛУЦЧШЩЪЫЬЭЮЯЂЄЉЊЋЏҐ",
	  L"BDZZILUCCSS'Y'EUADELNCDG" },
	{ L"бвгджзиклмнптфцчшщъыьэюяђєљњџґ",
	  L"bvgdzziklmnptfccss'y'euadelndg" },
	{ L"†‡•…‰‹›⁰⁴₂₧€₽℃℉№™",
	  L"++*.%<>042PEPCFNT" },
	{ L"←↑→↓↔↕↵⇐⇑⇒⇓√∞≈≠≡≤≥",
	  L"<^>v-|<<^>vV8=#=<>" },
	{ L"■□▲▶▼◀◆○●★♥✓✗─━═│┃║╱╳▁▂▃▄▔░",
	  L"#o^>v<*o***vx--=|||/X__==-:" },
};

static const struct auxpanel_mapping voiced_kana[] = {
	{ L"ガギグゲゴザジズゼゾダヂヅデドバビブベボヴヷヺ",
	  L"ｶｷｸｹｺｻｼｽｾｿﾀﾁﾂﾃﾄﾊﾋﾌﾍﾎｳﾜｦ" },
	{ L"パピプペポ",
	  L"ﾊﾋﾌﾍﾎ" },
};

static u32 translate(const u16 *from, const u16 *to, u32 character)
{
	for (; *from; from++, to++)
		if (*from == character)
			return *to;
	return 0;
}

u32 auxpanel_unicode_map(const struct auxpanel_mapping *mappings, size_t count, u32 character)
{
	u32 found = 0;

	for (; count && !found; count--, mappings++)
		found = translate(mappings->from, mappings->to, character);
	return found;
}

bool auxpanel_unicode_zero_width(u32 character)
{
	switch (character) {
	case 0x00ad:			/* soft hyphen */
	case 0x0300 ... 0x036f:		/* accents */
	case 0x0483 ... 0x0489:
	case 0x1ab0 ... 0x1aff:
	case 0x1dc0 ... 0x1dff:
	case 0x20d0 ... 0x20ff:
	case 0xfe20 ... 0xfe2f:
	case 0x200b ... 0x200f:		/* joiners and directions */
	case 0x202a ... 0x202e:
	case 0x2060 ... 0x206f:
	case 0xfe00 ... 0xfe0f:		/* variation selectors */
	case 0xfeff:			/* byte-order mark */
	case 0x1f3fb ... 0x1f3ff:	/* skin tones */
	case 0xe0000 ... 0xe01ef:	/* tags */
		return true;
	default:
		return false;
	}
}

bool auxpanel_unicode_emoji(u32 character)
{
	return (character >= 0x2600 && character <= 0x27bf) ||
	       (character >= 0x1f000 && character <= 0x1faff);
}

bool auxpanel_unicode_flag(u32 character)
{
	return character >= 0x1f1e6 && character <= 0x1f1ff;
}

u32 auxpanel_unicode_compose(u32 base, u32 accent)
{
	u32 letter = 0;
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(accents) && !letter; i++)
		if (accents[i].mark == accent)
			letter = auxpanel_unicode_map(&accents[i].letters, 1, base);
	return letter ?: base;
}

static u32 without_accent(u32 character)
{
	u32 base = 0;
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(accents) && !base; i++)
		base = translate(accents[i].letters.to, accents[i].letters.from, character);
	return base ? without_accent(base) : character;
}

u32 auxpanel_unicode_split_kana(u32 *character)
{
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(voiced_kana); i++) {
		u32 base = auxpanel_unicode_map(&voiced_kana[i], 1, *character);

		if (base) {
			*character = base;
			return i ? KANA_SEMI_VOICED_MARK : KANA_VOICED_MARK;
		}
	}
	return 0;
}

u32 auxpanel_unicode_lookalike(u32 character)
{
	switch (character) {
	case 0x00a0:			/* spaces of other widths */
	case 0x2000 ... 0x200a:
	case 0x202f:
	case 0x205f:
	case 0x3000:
		return ' ';
	case '!' + FULL_WIDTH_OFFSET ... '~' + FULL_WIDTH_OFFSET:
		return character - FULL_WIDTH_OFFSET;
	case COMBINING_VOICED:
		return KANA_VOICED_MARK;
	case COMBINING_SEMI_VOICED:
		return KANA_SEMI_VOICED_MARK;
	default:
		return auxpanel_unicode_map(lookalikes, ARRAY_SIZE(lookalikes), character) ?:
		       character;
	}
}

u8 auxpanel_unicode_nearest(u32 character)
{
	u32 plain = auxpanel_unicode_lookalike(without_accent(character));
	u32 ascii;

	plain = without_accent(plain);
	ascii = auxpanel_unicode_map(nearest_ascii, ARRAY_SIZE(nearest_ascii), plain);
	if (ascii)
		return ascii;

	switch (plain) {
	case ' ' ... '~':
		return plain;
	case 0x2500 ... 0x257f:		/* box drawing */
		return '+';
	case 0x2580 ... 0x259f:		/* blocks */
		return '#';
	default:
		return '?';
	}
}
