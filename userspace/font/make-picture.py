#!/usr/bin/python3
# SPDX-License-Identifier: GPL-2.0-only
"""Draw each glyph of the font once, in the order of the code points."""

import argparse
import ctypes
from pathlib import Path

from PIL import Image, ImageDraw

WIDTH, HEIGHT = 5, 8
CELL_WIDTH, CELL_HEIGHT = 8, 11
COLUMNS = 50
PITCH = 3
LAST_CHARACTER = 0x1faff


def glyphs_of(library: ctypes.CDLL) -> list[bytes]:
    rows = ctypes.create_string_buffer(HEIGHT)
    library.auxpanel_font_find.restype = ctypes.c_bool
    return list(dict.fromkeys(rows.raw for character in range(LAST_CHARACTER + 1)
                              if library.auxpanel_unicode_lookalike(character) == character
                              and library.auxpanel_font_find(character, rows)))


def draw(glyphs: list[bytes]) -> Image.Image:
    lines = -(-len(glyphs) // COLUMNS)
    image = Image.new("L", (COLUMNS * CELL_WIDTH * PITCH, lines * CELL_HEIGHT * PITCH), "white")
    pen = ImageDraw.Draw(image)
    for place, glyph in enumerate(glyphs):
        for y, row in enumerate(glyph):
            for x in range(WIDTH):
                left = (place % COLUMNS * CELL_WIDTH + x) * PITCH
                top = (place // COLUMNS * CELL_HEIGHT + y) * PITCH
                pen.rectangle((left, top, left + PITCH - 1, top + PITCH - 1),
                              "black" if row >> (WIDTH - 1 - x) & 1 else "#ebebeb")
    return image


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("library", type=Path, help="drivers/text as a shared library")
    parser.add_argument("picture", type=Path)
    arguments = parser.parse_args()
    library = ctypes.CDLL(str(arguments.library.resolve()))
    draw(glyphs_of(library)).save(arguments.picture, optimize=True)


if __name__ == "__main__":
    main()
