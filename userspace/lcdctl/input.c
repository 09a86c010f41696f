// SPDX-License-Identifier: GPL-2.0-only
#include <iconv.h>

#include "text/unicode.h"
#include "text/utf8.h"

#include "input.h"

#define MAX_TEXT	(1024 * 1024)
#define REPLACEMENT	0xfffd
#define DEL		0x7f
#define LAST_C1		0x9f

static void add_character(struct text *text, u32 character)
{
	u32 *end = &text->cells[text->length];

	if (character == '\t') {
		*end++ = ' ';
	} else if (character != '\n' && (character < ' ' || character == DEL)) {
		/* As "cat -v" shows it. */
		*end++ = '^';
		*end++ = character ^ '@';
	} else if (auxpanel_unicode_zero_width(character)) {
		if (text->length)
			end[-1] = auxpanel_unicode_compose(end[-1], character);
	} else if ((character > DEL && character <= LAST_C1) || auxpanel_unicode_flag(character)) {
		*end++ = '?';
	} else {
		u32 voicing = auxpanel_unicode_split_kana(&character);

		*end++ = character;
		if (voicing)
			*end++ = voicing;
	}
	text->length = end - text->cells;
}

/* Returns the count of @characters; if @strict, -1 for bytes that are not in the encoding. */
static ssize_t convert(const char *encoding, bool strict, const char *bytes, size_t size,
		       u32 *characters)
{
	iconv_t converter = iconv_open("WCHAR_T", encoding);
	size_t room = size * sizeof(*characters), unit = strstr(encoding, "-16") ? 2 : 1;
	char *in = (char *)bytes, *out = (char *)characters;

	if (converter == (iconv_t)-1)
		err(EXIT_FAILURE, "cannot convert from %s", encoding);

	while (iconv(converter, &in, &size, &out, &room) == (size_t)-1 && !strict) {
		memcpy(out, &(u32){ REPLACEMENT }, sizeof(u32));
		out += sizeof(u32);
		room -= sizeof(u32);
		in += MIN(unit, size);
		size -= MIN(unit, size);
	}
	iconv_close(converter);
	return size ? -1 : (u32 *)out - characters;
}

/* Without a byte-order mark, the zero half of a first character in ASCII tells UTF-16. */
static const char *wide_encoding(const char *bytes, size_t size)
{
	if (size >= 4 && !memcmp(bytes, "\xff\xfe\0\0", 4))
		return "UTF-32LE";
	if (size >= 4 && !memcmp(bytes, "\0\0\xfe\xff", 4))
		return "UTF-32BE";
	if (size < 2)
		return NULL;
	if (!memcmp(bytes, "\xff\xfe", 2) || (size % 2 == 0 && bytes[0] && !bytes[1]))
		return "UTF-16LE";
	if (!memcmp(bytes, "\xfe\xff", 2) || (size % 2 == 0 && !bytes[0] && bytes[1]))
		return "UTF-16BE";
	return NULL;
}

/* One stray byte does not turn the rest of a UTF-8 text into another encoding. */
static bool has_utf8(const u32 *characters, size_t count)
{
	while (count--)
		if (characters[count] >= UTF8_ASCII_END && characters[count] != REPLACEMENT)
			return true;
	return false;
}

static struct text decode(const char *bytes, size_t size)
{
	struct text text = { allocate(2 * size, sizeof(u32)) };
	u32 *characters = allocate(size + 1, sizeof(u32));
	const char *wide = wide_encoding(bytes, size);
	ssize_t i, count = convert(wide ?: "UTF-8", !wide, bytes, size, characters);

	if (count < 0) {
		count = convert("UTF-8", false, bytes, size, characters);
		if (!has_utf8(characters, count))
			count = convert("WINDOWS-1252", false, bytes, size, characters);
	}

	for (i = 0; i < count; i++) {
		if (characters[i] != '\r')
			add_character(&text, characters[i]);
		else if (i + 1 == count || characters[i + 1] != '\n')
			add_character(&text, '\n');
	}
	free(characters);
	return text;
}

struct text text_from_string(const char *string)
{
	return decode(string, strlen(string));
}

struct text text_from_file(const char *path)
{
	char *bytes = allocate(MAX_TEXT + 1, 1);
	FILE *file = open_input(path);
	size_t size = fread(bytes, 1, MAX_TEXT + 1, file);

	if (ferror(file))
		err(EXIT_FAILURE, "%s", path);
	if (size > MAX_TEXT)
		errx(EXIT_FAILURE, "the text is longer than 1 MiB");
	return decode(bytes, size);
}

struct text text_from_arguments(int argc, char **argv)
{
	const char *joined = argv[optind];
	int i;

	if (optind == argc)
		return text_from_file("-");
	for (i = optind + 1; i < argc; i++)
		joined = format("%s %s", joined, argv[i]);
	return text_from_string(joined);
}

bool take_line(struct text *text, struct text *line)
{
	size_t taken;

	*line = (struct text){ text->cells };
	while (line->length < text->length && text->cells[line->length] != '\n')
		line->length++;

	taken = MIN(line->length + 1, text->length);
	text->cells += taken;
	text->length -= taken;
	return taken;
}
