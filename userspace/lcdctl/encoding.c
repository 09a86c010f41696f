// SPDX-License-Identifier: GPL-2.0-only
#include <iconv.h>

#include "text/utf8.h"

#include "encoding.h"

#define REPLACEMENT	0xfffd

/* Returns the count of @characters. */
static size_t convert(const char *encoding, const char *bytes, size_t size, u32 *characters)
{
	iconv_t converter = iconv_open("WCHAR_T", encoding);
	size_t room = size * sizeof(*characters), unit = 1;
	char *in = (char *)bytes, *out = (char *)characters;

	if (converter == (iconv_t)-1)
		err(EXIT_FAILURE, "cannot convert from %s", encoding);
	if (!strncmp(encoding, "UTF-", strlen("UTF-")))
		unit = strstr(encoding, "-16") ? 2 : 4;

	/* A NUL of one byte may end a text of wider units. */
	if (size % unit == 1 && !bytes[size - 1])
		size--;

	while (iconv(converter, &in, &size, &out, &room) == (size_t)-1) {
		memcpy(out, &(u32){ REPLACEMENT }, sizeof(u32));
		out += sizeof(u32);
		room -= sizeof(u32);
		in += MIN(unit, size);
		size -= MIN(unit, size);
	}
	iconv_close(converter);
	return (u32 *)out - characters;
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

static u32 from_windows_1252(u8 byte)
{
	static u32 known[U8_MAX + 1];

	if (!known[byte])
		convert("WINDOWS-1252", (char *)&byte, 1, &known[byte]);
	return known[byte];
}

/* How many of the bytes, from the first, can belong to one character of UTF-8. */
static unsigned int utf8_prefix(const u8 *bytes, size_t size)
{
	unsigned int count = 1, length = MIN(auxpanel_utf8_length(*bytes), size);

	while (count < length && auxpanel_utf8_continues(bytes, count, bytes[count]))
		count++;
	return count;
}

/*
 * A byte that is not UTF-8 is a letter of Windows-1252, unless it is what "cut -b" left of a
 * character: one that starts as an earlier one did, and is not in the middle of a word.
 */
static size_t decode_mixture(const u8 *bytes, size_t size, u32 *characters)
{
	bool has_led[U8_MAX + 1] = {};
	unsigned int taken;
	size_t count = 0;

	for (; size; bytes += taken, size -= taken) {
		taken = utf8_prefix(bytes, size);
		if (*bytes < UTF8_ASCII_END) {
			characters[count++] = *bytes;
		} else if (taken == auxpanel_utf8_length(*bytes)) {
			characters[count++] = auxpanel_utf8_decode(bytes, taken);
			has_led[*bytes] = true;
		} else if (has_led[*bytes] && (size == 1 || !isalpha(bytes[1]))) {
			characters[count++] = REPLACEMENT;
		} else {
			characters[count++] = from_windows_1252(*bytes);
			taken = 1;
		}
	}
	return count;
}

size_t decode_bytes(const char *bytes, size_t size, u32 *characters)
{
	const char *wide = wide_encoding(bytes, size);

	if (wide)
		return convert(wide, bytes, size, characters);
	return decode_mixture((const u8 *)bytes, size, characters);
}
