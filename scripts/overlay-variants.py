#!/usr/bin/python3
# SPDX-License-Identifier: GPL-2.0-only
"""Merge each overlay into a small tree for dt-validate: as it is, and with each dormant fragment.

Usage: overlay-variants.py FOLDER OVERLAY.dts...
"""

import re
import subprocess
import sys
from pathlib import Path

BASE = """/dts-v1/;
/ {
    compatible = "auxpanel,lint"; model = "lint"; #address-cells = <1>; #size-cells = <1>;
    gpio: gpio { gpio-controller; #gpio-cells = <2>; };
    i2c1: i2c { #address-cells = <1>; #size-cells = <0>; };
};
"""
# What the parameters that wake a fragment do besides.
ALSO = {
    "bl2004as": "data-gpios = " + ", ".join(f"<&gpio {pin} 0>" for pin in range(8)) + ";",
    "enable-gpios = <&gpio 17": "/delete-property/ wr-gpios; /delete-property/ rd-gpios;",
    "rw-gpios = <&gpio 27": "/delete-property/ wr-gpios; /delete-property/ rd-gpios;"
                            "enable-gpios = <&gpio 17 0>;",
}


def main() -> None:
    for source in map(Path, sys.argv[2:]):
        text = source.read_text()
        panel = re.findall(r"panel: [^{]*{[^}]*};", text)[0]
        parent = "&i2c1" if "&i2c1" in text else "/"
        for number, body in enumerate(["", *re.findall(r"__dormant__ {([^}]*)}", text)]):
            body += "".join(more for key, more in ALSO.items() if key in body)
            subprocess.run(["dtc", "-q", "-o", f"{sys.argv[1]}/{source.stem}-{number}.dtb"],
                           input=f"{BASE} {parent} {{ {panel} }}; &panel {{ {body} }};",
                           text=True, check=True)


if __name__ == "__main__":
    main()
