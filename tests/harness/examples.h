/* SPDX-License-Identifier: GPL-2.0-only */
/* Tables of what is written and what then shows. It follows test.h, on the board or off it. */
#ifndef EXAMPLES_H
#define EXAMPLES_H

#define INPUT(bytes)	bytes, sizeof(bytes) - 1

struct example {
	const char *input;
	size_t length;
	const char *display;
};

/* Each is written whole, and then a byte at a time. */
static void check_examples(struct panel panel, const struct example *examples, size_t count)
{
	size_t i;

	for (; count--; examples++) {
		context("\"%s\"", examples->display);
		put_bytes(&panel, INPUT("\033c"));
		put_bytes(&panel, examples->input, examples->length);
		CHECK_TEXT(show(&panel, ""), examples->display);

		CHECK_TEXT(show(&panel, "\033c"), "");
		for (i = 0; i < examples->length; i++)
			put_bytes(&panel, &examples->input[i], 1);
		CHECK_TEXT(show(&panel, ""), examples->display);
	}
}

#define CHECK_EXAMPLES(panel, examples)	check_examples(panel, examples, ARRAY_SIZE(examples))

#endif
