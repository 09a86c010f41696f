// SPDX-License-Identifier: GPL-2.0-only
/* The OLED's framebuffer, at whatever depth it has. */
#include <linux/fb.h>
#include <sys/ioctl.h>

#include "picture.h"

struct framebuffer {
	int fd;
	struct fb_var_screeninfo mode;
	size_t pitch, size;
	u8 *bytes;
};

static struct framebuffer open_framebuffer(const struct panel *panel, int flags)
{
	struct framebuffer fb = { open_node(panel->framebuffer, flags) };
	struct fb_fix_screeninfo layout;

	if (ioctl(fb.fd, FBIOGET_VSCREENINFO, &fb.mode) ||
	    ioctl(fb.fd, FBIOGET_FSCREENINFO, &layout))
		err(EXIT_FAILURE, "%s", panel->framebuffer);
	fb.pitch = layout.line_length;
	fb.size = fb.pitch * fb.mode.yres;
	fb.bytes = allocate(fb.size, 1);
	return fb;
}

static unsigned int channel(u32 pixel, const struct fb_bitfield *field)
{
	unsigned int max = BIT(field->length) - 1;

	return (pixel >> field->offset & max) * WHITE / max;
}

/* By the driver's rule. */
static bool is_lit(const struct framebuffer *fb, int x, int y)
{
	const u8 *row = fb->bytes + y * fb->pitch;
	int depth = fb->mode.bits_per_pixel;
	u32 pixel;

	if (depth == 1)
		return row[x / 8] >> x % 8 & 1;

	pixel = depth == 8 ? row[x] : depth == 16 ? ((u16 *)row)[x] : ((u32 *)row)[x];
	return (77 * channel(pixel, &fb->mode.red) + 150 * channel(pixel, &fb->mode.green) +
		29 * channel(pixel, &fb->mode.blue)) / 256 >= HALF_BRIGHT;
}

struct picture read_framebuffer(const struct panel *panel)
{
	struct framebuffer fb = open_framebuffer(panel, O_RDONLY);
	struct picture picture = new_picture(fb.mode.xres, fb.mode.yres);
	int i;

	if (read(fb.fd, fb.bytes, fb.size) < 0)
		err(EXIT_FAILURE, "%s", panel->framebuffer);
	for (i = 0; i < picture.width * picture.height; i++)
		picture.pixels[i] = is_lit(&fb, i % picture.width, i / picture.width) ? WHITE : 0;
	close(fb.fd);
	return picture;
}

void write_framebuffer(const struct panel *panel, const struct picture *picture)
{
	struct framebuffer fb = open_framebuffer(panel, O_WRONLY);
	int i, pixel_size = fb.mode.bits_per_pixel / 8;

	for (i = 0; i < picture->width * picture->height; i++) {
		u8 *row = fb.bytes + i / picture->width * fb.pitch;
		int x = i % picture->width;

		if (pixel_size)
			memset(row + x * pixel_size, picture->pixels[i], pixel_size);
		else
			row[x / 8] |= !!picture->pixels[i] << x % 8;
	}
	if (write(fb.fd, fb.bytes, fb.size) < 0 || fsync(fb.fd))
		err(EXIT_FAILURE, "%s", panel->framebuffer);
	close(fb.fd);
}
