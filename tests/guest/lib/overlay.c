// SPDX-License-Identifier: GPL-2.0-only
/*
 * The firmware's part: parameters, dormant fragments and references to the base
 * tree. In the shipped overlays fragment@0 holds the panel, and every other
 * fragment adds properties to it.
 */
#include <libfdt.h>

#include "../../plug/plug.h"
#include "overlay.h"
#include "system.h"

#define MAX_FRAGMENTS	16

static struct {
	char tree[16384] __attribute__((__aligned__(8)));
	char parent[128];
	char name[64];		/* the node's new name, if it has one */
	int unit;		/* its new address, or -1 */
	unsigned int awake;	/* a bit for each dormant fragment that is to be applied */
} work;

static int plug(unsigned long command, unsigned long argument)
{
	static int fd = -1;

	if (fd < 0)
		fd = open("/dev/" PLUG_DEVICE_NAME, O_RDWR | O_CLOEXEC);
	return ioctl(fd, command, argument);
}

static const char *path_of_label(const char *label)
{
	return read_file(text("/proc/device-tree/__symbols__/%s", label));
}

static u32 phandle_of_label(const char *label)
{
	return fdt32_ld((fdt32_t *)read_file(text("/proc/device-tree%s/phandle",
						  path_of_label(label))));
}

static void set_cell(int node, const char *name, int offset, u32 value)
{
	char cells[128] = {};
	int length;
	const void *old = fdt_getprop(work.tree, node, name, &length);

	if (old)
		memcpy(cells, old, length);
	fdt32_st(&cells[offset], value);
	CHECK(!fdt_setprop(work.tree, node, name, cells, MAX(length, offset + 4)));
}

static void resolve_references(void)
{
	int fixup, length;

	fdt_for_each_property_offset(fixup, work.tree, fdt_path_offset(work.tree, "/__fixups__")) {
		const char *label;
		const char *places = fdt_getprop_by_offset(work.tree, fixup, &label, &length);
		const char *place;

		for (place = places; place < places + length; place += strlen(place) + 1) {
			char path[128], name[64];
			int offset;

			CHECK(sscanf(place, "%127[^:]:%63[^:]:%d", path, name, &offset) == 3);
			if (!strcmp(name, "target"))
				strcpy(work.parent, path_of_label(label));
			else
				set_cell(fdt_path_offset(work.tree, path), name, offset,
					 phandle_of_label(label));
		}
	}
}

static void switch_fragments(const char *switches, bool on)
{
	char *end;

	for (; *switches; switches = end) {
		unsigned int fragment = strtoul(switches + 1, &end, 10);

		CHECK(*switches == '+' || *switches == '=');
		if (*switches == '+' || on)
			work.awake |= BIT(fragment);
	}
}

static void set_bytes(int node, const char *name, const char *hex)
{
	u8 bytes[64];
	int count;

	for (count = 0; sscanf(hex + 2 * count, "%2hhx", &bytes[count]) == 1; count++)
		;
	CHECK(!fdt_setprop(work.tree, node, name, bytes, count));
}

static void override(u32 phandle, const char *rule, const char *value)
{
	size_t length = strcspn(rule, ":?![");
	char *name = text("%.*s", (int)length, rule);
	bool on = strcmp(strchr(rule, '=') && phandle ? strchr(rule, '=') + 1 : value, "0");
	int node = fdt_node_offset_by_phandle(work.tree, phandle);

	if (!phandle) {
		switch_fragments(rule, on);
	} else if (rule[length] == ':') {
		if (!strcmp(name, "reg"))
			work.unit = strtoul(value, NULL, 0);
		set_cell(node, name, atoi(&rule[length + 1]), strtoul(value, NULL, 0));
	} else if (rule[length] == '[') {
		set_bytes(node, name, value);
	} else if (!strcmp(rule, "name")) {
		strcpy(work.name, value);
	} else if (!rule[length]) {
		CHECK(!fdt_setprop_string(work.tree, node, name, value));
	} else if (on == (rule[length] == '?')) {
		CHECK(!fdt_setprop_empty(work.tree, node, name));
	} else {
		fdt_delprop(work.tree, node, name);
	}
}

static void set_parameter(const char *name, const char *value)
{
	int length, at;
	const void *found = fdt_getprop(work.tree, fdt_path_offset(work.tree, "/__overrides__"),
					name, &length);
	char rules[256];

	if (!found)
		FAIL("the overlay has no parameter %s", name);
	memcpy(rules, found, length);
	for (at = 0; at < length; at += 4 + strlen(&rules[at + 4]) + 1)
		override(fdt32_ld((fdt32_t *)&rules[at]), &rules[at + 4], value ?: "1");
}

static void set_property(void *tree, int node, const char *name, char *value)
{
	char *word;

	fdt_delprop(tree, node, name + (*name == '-'));
	if (*name == '-')
		return;

	CHECK(!fdt_setprop_empty(tree, node, name));
	if (value && *value == '<') {
		for (word = strtok(value, "< >"); word; word = strtok(NULL, "< >"))
			CHECK(!fdt_appendprop_u32(tree, node, name,
						  *word == '&' ? phandle_of_label(word + 1) :
								 strtoul(word, NULL, 0)));
	} else {
		while ((word = strsep(&value, "|")))
			CHECK(!fdt_appendprop_string(tree, node, name, word));
	}
}

/* With no @tree the parameters, and with one the properties. */
static void apply_settings(const char *settings, void *tree, int node)
{
	char copy[2048], *rest = strcpy(copy, settings), *value;

	while ((value = strsep(&rest, ";"))) {
		char *name = strsep(&value, "=");

		if (tree && *name == '@')
			set_property(tree, node, name + 1, value);
		else if (!tree && *name && *name != '@')
			set_parameter(name, value);
	}
}

static void copy_properties(void *tree, int node, int source)
{
	int property, length;

	CHECK(source >= 0);
	fdt_for_each_property_offset(property, work.tree, source) {
		const char *name;
		const void *value = fdt_getprop_by_offset(work.tree, property, &name, &length);

		if (strcmp(name, "phandle"))
			CHECK(!fdt_setprop(tree, node, name, value, length));
	}
}

static int flatten(void *tree)
{
	int fragment = fdt_path_offset(work.tree, "/fragment@0");
	int panel = fdt_first_subnode(work.tree, fdt_first_subnode(work.tree, fragment));
	const char *name = *work.name ? work.name : fdt_get_name(work.tree, panel, NULL);
	int node, i;

	if (work.unit >= 0)
		name = text("%.*s@%x", (int)strcspn(name, "@"), name, work.unit);
	CHECK(!fdt_create_empty_tree(tree, PLUG_BLOB_SIZE));
	node = fdt_add_subnode(tree, 0, "fragment@0");
	CHECK(!fdt_setprop_string(tree, node, "target-path",
				  (char *)fdt_getprop(work.tree, fragment, "target-path", NULL) ?:
				  work.parent));
	node = fdt_add_subnode(tree, fdt_add_subnode(tree, node, "__overlay__"), name);

	copy_properties(tree, node, panel);
	for (i = 0; i < MAX_FRAGMENTS; i++)
		if (work.awake & BIT(i))
			copy_properties(tree, node,
					fdt_path_offset(work.tree,
							text("/fragment@%d/__dormant__", i)));
	return node;
}

int overlay_add(const char *name, const char *settings)
{
	static struct plug_blob blob __attribute__((__aligned__(8)));
	int fd = open(text("/overlays/auxpanel-%s.dtbo", name), O_RDONLY);
	int slot;

	CHECK(read(fd, work.tree, sizeof(work.tree)) > 0 && !close(fd));
	CHECK(!fdt_open_into(work.tree, work.tree, sizeof(work.tree)));
	work.name[0] = '\0';
	work.unit = -1;
	work.awake = 0;
	resolve_references();
	apply_settings(settings, NULL, 0);
	apply_settings(settings, &blob, flatten(&blob));

	slot = plug(PLUG_IOC_ADD, (uintptr_t)&blob);
	CHECK(slot >= 0);
	return slot;
}

void overlay_remove(int slot)
{
	CHECK(!plug(PLUG_IOC_REMOVE, slot));
}

void overlay_remove_all(void)
{
	int slot;

	for (slot = PLUG_SLOTS - 1; slot >= 0; slot--)
		plug(PLUG_IOC_REMOVE, slot);
}

void overlay_shut_down(int slot)
{
	CHECK(!plug(PLUG_IOC_SHUTDOWN, slot));
}

void print_in_atomic_context(void)
{
	CHECK(!plug(PLUG_IOC_PRINT, 0));
}
