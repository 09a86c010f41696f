// SPDX-License-Identifier: GPL-2.0-only
#include "text/edit.h"
#include "text/unicode.h"

#include "colours.h"
#include "encoding.h"
#include "input.h"

#define MAX_TEXT	(1024 * 1024)
#define DEL		0x7f
#define LAST_C1		0x9f

/* @last is the enum auxpanel_last of the last cell. */
static void add_character(struct text *text, u8 *last, u32 character)
{
	u32 *end = &text->cells[text->length];

	if (text->length ? auxpanel_edit_extend(&end[-1], last, character) :
			   auxpanel_unicode_zero_width(character))
		return;

	*last = AUXPANEL_LAST_CHARACTER;
	if (character == '\t') {
		*end++ = ' ';
	} else if (character != '\n' && (character < ' ' || character == DEL)) {
		/* As "cat -v" shows it. */
		*end++ = '^';
		*end++ = character ^ '@';
	} else if (auxpanel_unicode_flag(character)) {
		*end++ = '?';
		*last = AUXPANEL_LAST_HALF_FLAG;
	} else if (character > DEL && character <= LAST_C1) {
		*end++ = '?';
	} else {
		u32 voicing = auxpanel_unicode_split_kana(&character);

		*end++ = character;
		if (voicing)
			*end++ = voicing;
	}
	text->length = end - text->cells;
}

/* A string from C or from the device tree ends in NULs, to which a script may add a line end. */
static size_t drop_final_nuls(u32 *characters, size_t count)
{
	size_t first = count, kept = count;
	bool final = true;

	while (first--) {
		u32 character = characters[first];

		if (character)
			final = character == '\n' || character == '\r';
		if (character || !final)
			characters[--kept] = character;
	}
	memmove(characters, &characters[kept], (count - kept) * sizeof(*characters));
	return count - kept;
}

static struct text decode(const char *bytes, size_t size)
{
	struct text text = { allocate(2 * size, sizeof(u32)) };
	u32 *characters = allocate(size + 1, sizeof(u32));
	size_t i, count = decode_bytes(bytes, size, characters);
	u8 last = AUXPANEL_LAST_OTHER;

	count = drop_colours(characters, count);
	count = drop_final_nuls(characters, count);
	for (i = 0; i < count; i++) {
		if (characters[i] != '\r')
			add_character(&text, &last, characters[i]);
		else if (i + 1 == count || characters[i + 1] != '\n')
			add_character(&text, &last, '\n');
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
