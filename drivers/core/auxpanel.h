/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * What the core offers a controller driver.
 *
 * Writers change memory and nothing else. One worker per panel owns the bus:
 * the core never runs two of a panel's operations at once, and all may sleep.
 */
#ifndef AUXPANEL_H
#define AUXPANEL_H

#include <linux/device.h>
#include <linux/pm.h>
#include <linux/types.h>

#include "../text/screen.h"

struct auxpanel;

/**
 * struct auxpanel_update - what a flush must put on the glass
 * @screen: a snapshot of the text, valid during the flush
 * @written: /dev/lcdN was written since the last flush
 * @repair: trust nothing that the controller holds, and do not blank it
 * @asleep: the panel has been idle for long enough to be switched off
 * @lit: whether the backlight, or a panel that emits its own light, is on
 * @brightness: its level while it is on, after any idle dimming
 */
struct auxpanel_update {
	const struct auxpanel_screen *screen;
	bool written;
	bool repair;
	bool asleep;
	bool lit;
	unsigned int brightness;
};

/**
 * struct auxpanel_ops - a controller's operations
 * @power_on: optional. VDD has just come on, at probe or resume. The next
 *	flush is a repair.
 * @power_off: optional. VDD goes off next, at removal, suspend or shutdown.
 * @flush: send the difference between the update and the glass. After an error
 *	the panel is unreachable, and the core retries with repairs.
 */
struct auxpanel_ops {
	int (*power_on)(struct auxpanel *panel);
	void (*power_off)(struct auxpanel *panel);
	int (*flush)(struct auxpanel *panel, const struct auxpanel_update *update);
};

/**
 * struct auxpanel_description - a panel, as its driver found it
 * @ops: its operations
 * @controller: the driver's state, for auxpanel_controller()
 * @name: the controller's name, for sysfs
 * @columns: the width in characters
 * @rows: the height in characters
 * @default_rom: the ROM, unless the tree names another
 * @max_brightness: 0 unless the controller sets the light. Otherwise the core
 *	drives the backlight that the tree gives.
 * @brightness: the level to start with
 * @busy_percent: the share of the time that a flood may keep the worker busy
 * @advice: what to check when the panel does not answer
 * @group: the controller's own attributes in /sys/class/auxpanel/lcdN, or NULL
 */
struct auxpanel_description {
	const struct auxpanel_ops *ops;
	void *controller;
	const char *name;
	unsigned int columns;
	unsigned int rows;
	const char *default_rom;
	unsigned int max_brightness;
	unsigned int brightness;
	unsigned int busy_percent;
	const char *advice;
	const struct attribute_group *group;
};

/*
 * Read the common properties, power the panel, flush once and create
 * /dev/lcdN. The panel becomes @dev's driver data. When @dev is unbound it is
 * flushed a last time and powered off, and no operation is called after that.
 */
struct auxpanel *devm_auxpanel_add(struct device *dev,
				   const struct auxpanel_description *description);

/* For struct device_driver, and to be called from the bus's shutdown(). */
extern const struct dev_pm_ops auxpanel_pm_ops;
void auxpanel_shutdown(struct device *dev);

void *auxpanel_controller(const struct auxpanel *panel);
/* The panel of a device that one of @group's attributes is given. */
struct auxpanel *auxpanel_from_attribute(struct device *dev);

/* With a reference, the calls below stay safe after the panel is gone. */
void auxpanel_get(struct auxpanel *panel);
void auxpanel_put(struct auxpanel *panel);

/* Ask for a flush. Any context. */
void auxpanel_request_flush(struct auxpanel *panel);
/* Flush and wait: 0, -EIO if unreachable, -ENODEV if gone, or -ERESTARTSYS. */
int auxpanel_sync(struct auxpanel *panel);

/* From a flush only: flush again in @ms at the latest. */
void auxpanel_flush_again(struct auxpanel *panel, unsigned int ms);
/* From a flush only: the picture changed other than through the text. */
void auxpanel_mark_active(struct auxpanel *panel);

/*
 * Read an optional property, leaving *@value alone if it is absent. A bad one
 * gets one line in the log, with its name and what it accepts, and -EINVAL.
 */
int auxpanel_property_u32(struct device *dev, const char *name, u32 min, u32 max,
			  u32 *value);
/* The same for a string: *@index becomes its place in @choices. */
int auxpanel_property_choice(struct device *dev, const char *name,
			     const char *const *choices, size_t count,
			     unsigned int *index);

#endif
