// SPDX-License-Identifier: GPL-2.0-only
/*
 * /dev/fbN and fbcon.
 *
 * Open files and their mappings keep the fb_info after the device is gone, so
 * all that they reach is freed in fb_destroy: the deferred I/O, and references
 * to the canvas and the panel. The drawing operations run in any context.
 */
#include <linux/fb.h>
#include <linux/module.h>

#include "ssd1303.h"

#define CONSOLE_COLORS	16
/* Drawing through a mapping, or by the console, is gathered for this long. */
#define GATHER_MS	8

struct framebuffer {
	struct auxpanel *panel;
	struct canvas *canvas;
	struct fb_deferred_io deferred;
	bool drawing_cursor;	/* under the console lock */
	u32 palette[CONSOLE_COLORS];
};

static void describe_depth(struct fb_var_screeninfo *var)
{
	unsigned int bits = min(var->bits_per_pixel, 8U);

	var->red = (struct fb_bitfield){ .length = bits };
	var->green = var->red;
	var->blue = var->red;
	var->transp = (struct fb_bitfield){};
	var->grayscale = var->bits_per_pixel == 8;

	if (var->bits_per_pixel == 16) {
		var->red = (struct fb_bitfield){ .offset = 11, .length = 5 };
		var->green = (struct fb_bitfield){ .offset = 5, .length = 6 };
		var->blue.length = 5;
	} else if (var->bits_per_pixel == 32) {
		var->red.offset = 16;
		var->green.offset = 8;
	}
}

static int check_var(struct fb_var_screeninfo *var, struct fb_info *info)
{
	const struct framebuffer *fb = info->par;
	const struct canvas *canvas = fb->canvas;

	if (!canvas_depth_valid(var->bits_per_pixel) || var->nonstd || var->rotate ||
	    var->xres != canvas->width || var->yres != canvas->height ||
	    var->xres_virtual > var->xres || var->yres_virtual > var->yres ||
	    var->xoffset || var->yoffset)
		return -EINVAL;

	/* The glass has no video timings. */
	*var = (struct fb_var_screeninfo){
		.xres = canvas->width,
		.yres = canvas->height,
		.xres_virtual = canvas->width,
		.yres_virtual = canvas->height,
		.bits_per_pixel = var->bits_per_pixel,
		.activate = var->activate,
	};
	describe_depth(var);
	return 0;
}

static int set_par(struct fb_info *info)
{
	struct framebuffer *fb = info->par;
	struct canvas *canvas = fb->canvas;

	if (canvas->depth != info->var.bits_per_pixel) {
		canvas_set_depth(canvas, info->var.bits_per_pixel);
		/* The worker may have read rows that the console was drawing. */
		canvas_touch(canvas, false);
	}
	info->fix.visual = canvas->depth == 1 ? FB_VISUAL_MONO10 : FB_VISUAL_TRUECOLOR;
	info->fix.line_length = canvas_pitch(canvas);
	info->screen_size = info->fix.line_length * canvas->height;
	return 0;
}

/* On the console every colour but black is lit: dark blue text must not vanish. */
static int setcolreg(unsigned int index, unsigned int red, unsigned int green,
		     unsigned int blue, unsigned int alpha, struct fb_info *info)
{
	struct framebuffer *fb = info->par;

	if (index < CONSOLE_COLORS)
		fb->palette[index] = red | green | blue ?
				     GENMASK(min(info->var.bits_per_pixel, 24U) - 1, 0) : 0;
	return 0;
}

/* fsync() waits for the deferred work, and so every change must schedule it. */
static void changed(struct fb_info *info, bool active)
{
	struct framebuffer *fb = info->par;

	canvas_touch(fb->canvas, active);
	schedule_delayed_work(&info->deferred_work, fb->deferred.delay);
}

static void changed_at_once(struct fb_info *info)
{
	struct framebuffer *fb = info->par;

	changed(info, true);
	auxpanel_request_flush(fb->panel);
}

static void deferred_io(struct fb_info *info, struct list_head *pages)
{
	struct framebuffer *fb = info->par;

	if (!list_empty(pages))
		canvas_touch(fb->canvas, true);
	auxpanel_sync(fb->panel);
}

static int blank(int level, struct fb_info *info)
{
	struct framebuffer *fb = info->par;

	assign_bit(CANVAS_BLANKED, &fb->canvas->flags, level != FB_BLANK_UNBLANK);
	changed_at_once(info);
	return 0;
}

static ssize_t write(struct fb_info *info, const char __user *buffer, size_t count,
		     loff_t *position)
{
	ssize_t ret = fb_sys_write(info, buffer, count, position);

	changed_at_once(info);
	return ret;
}

static void fillrect(struct fb_info *info, const struct fb_fillrect *rect)
{
	sys_fillrect(info, rect);
	changed(info, true);
}

static void copyarea(struct fb_info *info, const struct fb_copyarea *area)
{
	sys_copyarea(info, area);
	changed(info, true);
}

static void imageblit(struct fb_info *info, const struct fb_image *image)
{
	struct framebuffer *fb = info->par;

	sys_imageblit(info, image);
	changed(info, !fb->drawing_cursor);
	fb->drawing_cursor = false;
}

/* The console answers a refusal by drawing its cursor as an image. */
static int cursor(struct fb_info *info, struct fb_cursor *shape)
{
	struct framebuffer *fb = info->par;

	fb->drawing_cursor = true;
	return -ENXIO;
}

/* Early 6.1 kernels drop the deferred work at the last close. */
static int release(struct fb_info *info, int user)
{
	struct framebuffer *fb = info->par;

	canvas_touch(fb->canvas, true);
	auxpanel_request_flush(fb->panel);
	return 0;
}

static void destroy(struct fb_info *info)
{
	struct framebuffer *fb = info->par;

	fb_deferred_io_cleanup(info);
	fb_dealloc_cmap(&info->cmap);
	canvas_put(fb->canvas);
	auxpanel_put(fb->panel);
	framebuffer_release(info);
}

static const struct fb_ops ssd1303_fb_ops = {
	.owner = THIS_MODULE,
	.fb_release = release,
	.fb_read = fb_sys_read,
	.fb_write = write,
	.fb_mmap = fb_deferred_io_mmap,
	.fb_check_var = check_var,
	.fb_set_par = set_par,
	.fb_setcolreg = setcolreg,
	.fb_blank = blank,
	.fb_fillrect = fillrect,
	.fb_copyarea = copyarea,
	.fb_imageblit = imageblit,
	.fb_cursor = cursor,
	.fb_destroy = destroy,
};

static void describe(struct fb_info *info, struct canvas *canvas)
{
	struct framebuffer *fb = info->par;

	fb->canvas = canvas;
	fb->deferred.delay = msecs_to_jiffies(GATHER_MS);
	fb->deferred.deferred_io = deferred_io;

	info->fbops = &ssd1303_fb_ops;
	info->fbdefio = &fb->deferred;
	info->flags = FBINFO_VIRTFB;
	info->skip_vt_switch = true;
	info->pseudo_palette = fb->palette;
	info->screen_buffer = (char *)canvas->pixels;
	strscpy(info->fix.id, "SSD1303", sizeof(info->fix.id));
	info->fix.type = FB_TYPE_PACKED_PIXELS;
	info->fix.smem_len = canvas->size;
	info->var.xres = canvas->width;
	info->var.yres = canvas->height;
	info->var.bits_per_pixel = canvas->depth;
	check_var(&info->var, info);
	set_par(info);
}

static void unregister(void *info)
{
	unregister_framebuffer(info);
}

int devm_ssd1303_add_framebuffer(struct device *dev, struct auxpanel *panel,
				 struct canvas *canvas)
{
	struct fb_info *info = framebuffer_alloc(sizeof(struct framebuffer), dev);
	struct framebuffer *fb;
	int err;

	if (!info)
		return -ENOMEM;

	describe(info, canvas);
	err = fb_deferred_io_init(info);
	if (err) {
		framebuffer_release(info);
		return err;
	}

	fb = info->par;
	fb->panel = panel;
	auxpanel_get(panel);
	kref_get(&canvas->kref);
	err = fb_alloc_cmap(&info->cmap, CONSOLE_COLORS, 0) ?: register_framebuffer(info);
	if (err) {
		destroy(info);
		return dev_err_probe(dev, err, "cannot register the framebuffer\n");
	}
	return devm_add_action_or_reset(dev, unregister, info);
}
