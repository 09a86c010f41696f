// SPDX-License-Identifier: GPL-2.0-only
/* The commands image, screenshot and show. */
#include "text/screen.h"
#include "text/utf8.h"

#include "input.h"
#include "picture.h"

#define BRAILLE_BLANK	0x2800

/* The mean of the pixels under (@x, @y), if @source were @width x @height. */
static int sample(const struct picture *source, int x, int y, int width, int height)
{
	int left = x * source->width / width, top = y * source->height / height;
	int right = MAX((x + 1) * source->width / width, left + 1);
	int bottom = MAX((y + 1) * source->height / height, top + 1);
	long long sum = 0;

	for (y = top; y < bottom; y++)
		for (x = left; x < right; x++)
			sum += source->pixels[y * source->width + x];
	return sum / ((right - left) * (bottom - top));
}

/* Into the middle of @glass. Dithering is Floyd and Steinberg's. */
static void render(const struct picture *source, struct picture *glass, int width, int height,
		   bool dither)
{
	u8 *corner = &glass->pixels[(glass->height - height) / 2 * glass->width +
				    (glass->width - width) / 2];
	int pitch = width + 2, *errors = allocate(pitch * (height + 1), sizeof(int));
	int x, y;

	for (y = 0; y < height; y++) {
		for (x = 0; x < width; x++) {
			int *error = &errors[y * pitch + x + 1];
			int grey = sample(source, x, y, width, height) + *error / 16;
			int shown = grey >= HALF_BRIGHT ? WHITE : 0;
			int rest = dither ? grey - shown : 0;

			corner[y * glass->width + x] = shown;
			error[1] += 7 * rest;
			error[pitch - 1] += 3 * rest;
			error[pitch] += 5 * rest;
			error[pitch + 1] += rest;
		}
	}
}

int image_command(int argc, char **argv)
{
	static const struct option options[] = {
		COMMON_OPTIONS, { "invert", 0, NULL, 'i' }, { "stretch", 0, NULL, 's' },
		{ "threshold", 0, NULL, 't' }, {}
	};
	bool invert = false, stretch = false, dither = true;
	struct picture source, glass;
	int option, width, height, i;
	struct panel panel;

	while ((option = next_option(argc, argv, "ist", options)) != -1) {
		invert |= option == 'i';
		stretch |= option == 's';
		dither &= option != 't';
	}
	expect_arguments(argc, 1, 1);
	panel = find_oled();
	source = load_picture(argv[optind]);
	for (i = 0; invert && i < source.width * source.height; i++)
		source.pixels[i] ^= WHITE;

	glass = read_framebuffer(&panel);
	glass = new_picture(glass.width, glass.height);
	width = clamp(source.width * glass.height / source.height, 1, glass.width);
	height = clamp(source.height * glass.width / source.width, 1, glass.height);
	render(&source, &glass, stretch ? glass.width : width, stretch ? glass.height : height,
	       dither);
	write_framebuffer(&panel, &glass);
	return EXIT_SUCCESS;
}

int screenshot_command(int argc, char **argv)
{
	struct picture picture;
	struct panel panel;

	no_options(argc, argv);
	expect_arguments(argc, 1, 1);
	panel = find_oled();
	picture = read_framebuffer(&panel);
	save_picture(&picture, argv[optind]);
	return EXIT_SUCCESS;
}

/* Braille patterns have 2x4 dots. */
static struct text to_braille(const struct picture *picture)
{
	static const u8 bits[4][2] = { { 0, 3 }, { 1, 4 }, { 2, 5 }, { 6, 7 } };
	int pitch = howmany(picture->width, 2) + 1, length = pitch * howmany(picture->height, 4);
	struct text text = { allocate(length, sizeof(u32)), length };
	int i;

	for (i = 0; i < length; i++)
		text.cells[i] = (i + 1) % pitch ? BRAILLE_BLANK : '\n';
	for (i = 0; i < picture->width * picture->height; i++) {
		int x = i % picture->width, y = i / picture->width;

		text.cells[y / 4 * pitch + x / 2] |= !!picture->pixels[i] << bits[y % 4][x % 2];
	}
	return text;
}

static void print_border(const char *left, size_t length, const char *right)
{
	fputs(left, stdout);
	while (length--)
		fputs("─", stdout);
	puts(right);
}

static void print_boxed(struct text text)
{
	struct text line;
	char bytes[4];
	size_t x;

	take_line(&text, &line);
	print_border("┌", line.length, "┐");
	do {
		fputs("│", stdout);
		for (x = 0; x < line.length; x++) {
			u32 cell = line.cells[x];

			/* A user's glyph, or a code of the ROM that is no character. */
			if (cell >= AUXPANEL_DIRECT_FIRST && cell <= AUXPANEL_DIRECT_LAST)
				cell = 0x2592;
			fwrite(bytes, auxpanel_utf8_encode(cell, bytes), 1, stdout);
		}
		puts("│");
	} while (take_line(&text, &line));
	print_border("└", x, "┘");
}

int show_command(int argc, char **argv)
{
	static const struct option options[] = { COMMON_OPTIONS, { "text", 0, NULL, 't' }, {} };
	struct picture picture;
	struct panel panel;
	bool text = false;

	while (next_option(argc, argv, "t", options) != -1)
		text = true;
	expect_arguments(argc, 0, 0);
	panel = find_panel();
	if (text || !panel.framebuffer) {
		print_boxed(text_from_file(panel.node));
	} else {
		picture = read_framebuffer(&panel);
		print_boxed(to_braille(&picture));
	}
	return EXIT_SUCCESS;
}
