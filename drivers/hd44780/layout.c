// SPDX-License-Identifier: GPL-2.0-only
/* Where the cells of the glass are in a controller's RAM. */
#include <linux/property.h>

#include "hd44780.h"

#define MAX_ROWS		4
#define LINE_LENGTH		(HD44780_DDRAM_SIZE / 2)
#define THREE_LINE_LENGTH	16
/* Mainline's limit, so that each of its trees is accepted. */
#define MAX_BUFFER_WIDTH	64

static u32 max_columns(const struct hd44780_layout *layout)
{
	if (layout->rows == 1)
		return HD44780_DDRAM_SIZE;
	return layout->rows > 2 * layout->chips ? LINE_LENGTH / 2 : LINE_LENGTH;
}

int hd44780_read_layout(struct hd44780 *lcd)
{
	struct hd44780_layout *layout = &lcd->layout;
	u32 columns = lcd->module.columns;
	u32 rows = lcd->module.rows;
	struct device *dev = lcd->dev;
	u32 fold;
	int err;

	err = auxpanel_property_required(dev, "display-height-chars", 1, MAX_ROWS, &rows);
	if (err)
		return err;
	if (layout->chips > 1 && rows != MAX_ROWS)
		return dev_err_probe(dev, -EINVAL,
				     "enable-gpios must list 1 line, or 2 for a panel of 4 rows\n");
	layout->rows = rows;

	err = auxpanel_property_required(dev, "display-width-chars", 1, max_columns(layout),
					 &columns);
	if (err)
		return err;
	layout->columns = columns;

	layout->split = device_property_present(dev, "split-line");
	if (layout->split && (rows != 1 || columns % 2))
		return dev_err_probe(dev, -EINVAL,
				     "split-line needs one row with an even number of cells\n");

	fold = columns;
	if (rows > 2 * layout->chips)
		err = auxpanel_property_u32(dev, "internal-buffer-width", columns,
					    LINE_LENGTH - columns, &fold);
	else
		err = auxpanel_property_u32(dev, "internal-buffer-width", 1, MAX_BUFFER_WIDTH,
					    &fold);
	layout->fold = fold;
	return err;
}

struct hd44780_lines hd44780_lines(const struct hd44780_layout *layout, u8 function)
{
	if (layout->three_lines)
		return (struct hd44780_lines){ 3, THREE_LINE_LENGTH, THREE_LINE_LENGTH };
	if (function & HD44780_FUNCTION_N)
		return (struct hd44780_lines){ 2, LINE_LENGTH, HD44780_SECOND_LINE };
	return (struct hd44780_lines){ 1, HD44780_DDRAM_SIZE };
}

int hd44780_index(const struct hd44780 *lcd, unsigned int x, unsigned int y)
{
	const struct hd44780_layout *layout = &lcd->layout;
	unsigned int line = y % 2;

	if (layout->three_lines) {
		line = y;
	} else if (layout->split) {
		line = x / (layout->columns / 2);
		x %= layout->columns / 2;
	} else if (layout->chips > 1) {
		if (y / 2 != lcd->selected)
			return -1;
	} else if (y >= 2) {
		x += layout->fold;
	}

	if (line >= lcd->lines.count || x >= lcd->lines.length)
		return -1;
	return line * lcd->lines.length + x;
}
