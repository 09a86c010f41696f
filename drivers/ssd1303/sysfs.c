// SPDX-License-Identifier: GPL-2.0-only
/* The SSD1303's own attributes in /sys/class/auxpanel/lcdN. */
#include <linux/string.h>
#include <linux/sysfs.h>

#include "ssd1303.h"

/* Frames between two steps of a scroll, by the command's interval. */
static const u16 scroll_frames[] = { 12, 64, 128, 256 };

static struct ssd1303_settings *lock_settings(struct device *dev)
{
	struct ssd1303 *oled = auxpanel_controller(auxpanel_from_attribute(dev));

	mutex_lock(&oled->lock);
	return &oled->wanted;
}

static ssize_t unlock_settings(struct ssd1303_settings *wanted, ssize_t result)
{
	mutex_unlock(&container_of(wanted, struct ssd1303, wanted)->lock);
	return result;
}

static ssize_t commit_settings(struct device *dev, struct ssd1303_settings *wanted, size_t count)
{
	unlock_settings(wanted, 0);
	auxpanel_request_flush(auxpanel_from_attribute(dev));
	return count;
}

#define NUMBER_ATTRIBUTE(name, max)							\
static ssize_t name##_show(struct device *dev, struct device_attribute *attr, char *buf)\
{											\
	struct ssd1303_settings *wanted = lock_settings(dev);				\
											\
	return unlock_settings(wanted, sysfs_emit(buf, "%u\n", wanted->name));		\
}											\
static ssize_t name##_store(struct device *dev, struct device_attribute *attr,		\
			    const char *buf, size_t count)				\
{											\
	struct ssd1303_settings *wanted;						\
	u32 value;									\
											\
	if (auxpanel_parse_u32(buf, max, &value))					\
		return -EINVAL;								\
	wanted = lock_settings(dev);							\
	wanted->name = value;								\
	return commit_settings(dev, wanted, count);					\
}											\
static DEVICE_ATTR_RW(name)

NUMBER_ATTRIBUTE(invert, 1);
NUMBER_ATTRIBUTE(all_on, 1);
NUMBER_ATTRIBUTE(flip_horizontal, 1);
NUMBER_ATTRIBUTE(flip_vertical, 1);
NUMBER_ATTRIBUTE(pixel_shift_ms, AUXPANEL_MAX_INTERVAL_MS);

static ssize_t hscroll_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct ssd1303_settings *wanted = lock_settings(dev);
	struct ssd1303_scroll scroll = wanted->scroll;

	unlock_settings(wanted, 0);
	if (!scroll.step)
		return sysfs_emit(buf, "off\n");
	return sysfs_emit(buf, "%u %u %u %u\n", scroll.step, scroll_frames[scroll.interval],
			  scroll.first_page, scroll.last_page);
}

/* "STEP FRAMES FIRST LAST". The widths keep a long number from wrapping round. */
static int parse_scroll(const char *text, struct ssd1303_scroll *scroll)
{
	unsigned int step, frames, first, last, interval;
	char extra;

	if (sscanf(text, "%4u %4u %4u %4u %c", &step, &frames, &first, &last, &extra) != 4 ||
	    !step || step > SSD1303_MAX_SCROLL_STEP || first > last || last >= SSD1303_PAGES)
		return -EINVAL;

	for (interval = 0; interval < ARRAY_SIZE(scroll_frames); interval++) {
		if (scroll_frames[interval] == frames) {
			*scroll = (struct ssd1303_scroll){ step, first, interval, last };
			return 0;
		}
	}
	return -EINVAL;
}

static ssize_t hscroll_store(struct device *dev, struct device_attribute *attr,
			     const char *buf, size_t count)
{
	struct ssd1303_scroll scroll = {};
	struct ssd1303_settings *wanted;

	if (!sysfs_streq(buf, "off") && parse_scroll(buf, &scroll))
		return -EINVAL;

	wanted = lock_settings(dev);
	wanted->scroll = scroll;
	return commit_settings(dev, wanted, count);
}
static DEVICE_ATTR_RW(hscroll);

static struct attribute *attributes[] = {
	&dev_attr_invert.attr,
	&dev_attr_all_on.attr,
	&dev_attr_flip_horizontal.attr,
	&dev_attr_flip_vertical.attr,
	&dev_attr_pixel_shift_ms.attr,
	&dev_attr_hscroll.attr,
	NULL
};

const struct attribute_group ssd1303_group = { .attrs = attributes };
