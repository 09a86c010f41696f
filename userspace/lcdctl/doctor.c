// SPDX-License-Identifier: GPL-2.0-only
/* The command doctor: follow each panel from the device tree to its node, and stop at a fault. */
#include <endian.h>
#include <ftw.h>
#include <glob.h>
#include <libgen.h>

#include "gpio.h"
#include "panel.h"

#define TREE	"/sys/firmware/devicetree/base"

static const struct controller {
	const char *compatible;
	const char *driver;
	unsigned int max_hz;	/* of its I2C bus; 0 if it has none */
	const char *if_blank;
} controllers[] = {
	{ "hit,hd44780", "auxpanel-hd44780", 0,
	  "turn the contrast trimmer, then try 'lcdctl wiring pattern'" },
	{ "hit,hd44780-pcf8574", "auxpanel-hd44780-i2c", 100000,
	  "turn the backpack's trimmer, then try another pin_map" },
	{ "sitronix,st7036", "auxpanel-st7036", 300000, "raise the contrast with 'lcdctl set'" },
	{ "sitronix,st7032", "auxpanel-st7036", 300000, "raise the contrast with 'lcdctl set'" },
	{ "solomon,ssd1303", "auxpanel-ssd1303", 0, "check VCC, BS1, BS2 and the dcdc parameter" },
};

static int panels_found, problems;

static void problem(const char *what, const char *remedy)
{
	printf("  problem: %s\n   remedy: %s\n", what, remedy);
	problems++;
}

static bool exists(const char *folder, const char *name)
{
	return !access(format("%s/%s", folder, name), F_OK);
}

static char *resolved(const char *folder, const char *name)
{
	return realpath(format("%s/%s", folder, name), NULL);
}

/* A property's first cell, or 0. */
static u32 cell_of(const char *node, const char *name)
{
	size_t size;
	u32 *cells = (u32 *)read_small_file(format("%s/%s", node, name), &size);

	return cells && size >= sizeof(*cells) ? be32toh(*cells) : 0;
}

static bool is_enabled(const char *node)
{
	return !strncmp(read_small_file(format("%s/status", node), NULL) ?: "ok", "ok", 2);
}

static glob_t matches(const char *pattern)
{
	glob_t found = {};

	glob(pattern, 0, NULL, &found);
	return found;
}

static char *device_of(const char *node, const char *bus)
{
	glob_t devices = matches(format("/sys/bus/%s/devices/*", bus));
	size_t i;

	for (i = 0; i < devices.gl_pathc; i++)
		if (!strcmp(resolved(devices.gl_pathv[i], "of_node") ?: "", node))
			return devices.gl_pathv[i];
	return NULL;
}

static char *gpio_device_of(u32 phandle)
{
	glob_t chips = matches("/sys/bus/gpio/devices/*");
	size_t i;

	for (i = 0; i < chips.gl_pathc; i++)
		if (cell_of(chips.gl_pathv[i], "of_node/phandle") == phandle)
			return chips.gl_pathv[i];
	return NULL;
}

static void check_line(const char *property, char *device, unsigned int line)
{
	char *path = format("/dev/%s", basename(device));
	struct gpiod_chip *chip = gpiod_chip_open(path);

	if (!chip)
		problem(format("cannot look at %s: %m", path), "run 'sudo lcdctl doctor'");
	else if (line >= chip_lines(chip))
		problem(format("%s names GPIO%u, which does not exist", property, line),
			"give the overlay GPIO numbers, not the header's pin numbers");
	else if (line_holder(chip, line))
		problem(format("GPIO%u of %s is held by \"%s\"", line, property,
			       line_holder(chip, line)),
			"move the wire and its pin_ parameter, or switch the other user off in config.txt");
}

static void check_lines(const char *node)
{
	glob_t properties = matches(format("%s/*-gpios", node));
	size_t i, at, size;

	for (i = 0; i < properties.gl_pathc; i++) {
		u32 *cells = (u32 *)read_small_file(properties.gl_pathv[i], &size);
		const char *name = basename(properties.gl_pathv[i]);

		for (at = 0; cells && at + 1 < size / sizeof(*cells); ) {
			char *device = gpio_device_of(be32toh(cells[at]));

			if (!device) {
				problem(format("the GPIO controller of %s has no driver", name),
					"load its module, such as gpio-pcf857x");
				return;
			}
			check_line(name, device, be32toh(cells[at + 1]));
			at += 1 + cell_of(device, "of_node/#gpio-cells");
		}
	}
}

static void check_unbound(const char *node, const struct controller *controller)
{
	char *module = format("%s", controller->driver), *dash;
	int before = problems;

	while ((dash = strchr(module, '-')))
		*dash = '_';
	if (!exists("/sys/module", module))
		problem(format("the module %s is not loaded", controller->driver),
			format("run 'sudo modprobe %s'; if there is none, 'sudo dkms autoinstall'",
			       controller->driver));
	check_lines(node);
	if (problems == before)
		problem("the driver did not take it",
			"'sudo dmesg | grep auxpanel' gives the reason");
}

static void check_bound(const char *node, const char *device, const struct controller *controller)
{
	glob_t classes = matches(format("%s/auxpanel/lcd*", device));
	char *folder = classes.gl_pathc ? classes.gl_pathv[0] : "";
	char *path = format("/dev/%s", basename(folder));
	int before = problems;

	if (strcmp(read_small_file(format("%s/status", folder), NULL) ?: "", "ok"))
		problem(controller->max_hz ?
				format("no answer at address 0x%02x", cell_of(node, "reg")) :
				"its lines cannot be driven",
			"check power, SDA and SCL; 'i2cdetect -y 1' shows the addr parameter to give");
	if (access(path, R_OK | W_OK))
		problem(format("you cannot use %s: %m", path),
			"run 'sudo usermod -aG video $USER', and log in again");
	if (problems == before)
		printf("  ok: it is %s. If it is blank, %s.\n", path, controller->if_blank);
}

static void check_panel(const char *node, const struct controller *controller)
{
	char *device = device_of(node, controller->max_hz ? "i2c" : "platform");
	char *driver = device ? resolved(device, "driver") : NULL;
	u32 hz = cell_of(node, "../clock-frequency");

	printf("%s (%s)\n", node + strlen(TREE), controller->compatible);
	if (controller->max_hz && hz > controller->max_hz)
		problem(format("its bus runs at %u Hz, and the chip is rated for %u", hz,
			       controller->max_hz),
			"set dtparam=i2c_arm_baudrate=100000 in config.txt");

	if (!device && controller->max_hz)
		problem("its I2C bus is off",
			"add dtparam=i2c_arm=on to config.txt, and check that the bus's module loads");
	else if (!device)
		problem("the kernel made no device of it", "put the node at the root of the tree");
	else if (!driver)
		check_unbound(node, controller);
	else if (strcmp(basename(driver), controller->driver))
		problem(format("the in-tree driver \"%s\" has it", basename(driver)),
			format("run 'sudo rmmod %s && sudo modprobe %s'", basename(driver),
			       controller->driver));
	else
		check_bound(node, device, controller);
}

static int visit(const char *node, const struct stat *status, int type, struct FTW *place)
{
	char *names, *name;
	size_t i, size;

	names = type == FTW_D ? read_small_file(format("%s/compatible", node), &size) : NULL;
	for (name = names; names && name < names + size; name += strlen(name) + 1) {
		for (i = 0; i < ARRAY_SIZE(controllers); i++) {
			if (!strcmp(name, controllers[i].compatible) && is_enabled(node)) {
				check_panel(node, &controllers[i]);
				panels_found++;
			}
		}
	}
	free(names);
	return 0;
}

int doctor_command(int argc, char **argv)
{
	no_options(argc, argv);
	expect_arguments(argc, 0, 0);
	nftw(TREE, visit, 16, FTW_PHYS);
	if (!panels_found) {
		puts("The device tree has no panel.");
		problem("no overlay is applied",
			"add a line such as dtoverlay=auxpanel-hd44780 to config.txt, and reboot");
	}
	return problems ? EXIT_PROBLEMS : EXIT_SUCCESS;
}
