#!/usr/bin/python3
# SPDX-License-Identifier: GPL-2.0-only
"""The overlays against their bindings, their README, the docs and Raspberry Pi's trees.

PI_TREES may name a folder of more base trees. If DTMERGE names Raspberry Pi's
dtmerge, each example in the docs is applied to each tree with it.
"""

import os
import re
import struct
import subprocess
import tempfile
from pathlib import Path

import libfdt
from harness import TOP, arguments, kernel_image, run_tests

OVERLAYS = {path.stem: path for path in (TOP / "build/overlays").glob("*.dtbo")}
assert len(OVERLAYS) == 4


def properties(tree, node):
    found = {}
    offset = tree.first_property_offset(node, libfdt.QUIET_NOTFOUND)
    while offset >= 0:
        value = tree.get_property_by_offset(offset)
        found[value.name] = bytes(value)
        offset = tree.next_property_offset(offset, libfdt.QUIET_NOTFOUND)
    return found


def load(name):
    tree = libfdt.Fdt(OVERLAYS[name].read_bytes())
    return tree, properties(tree, tree.path_offset("/__overrides__"))


def rules(value):
    while value:
        rule, _, rest = value[4:].partition(b"\0")
        yield struct.unpack(">I", value[:4])[0], rule.decode()
        value = rest


def check_rule(tree, phandle, rule, known):
    if not phandle:
        for fragment in re.findall(r"\d+", rule):
            tree.path_offset(f"/fragment@{fragment}/__dormant__")
        return
    name, kind, offset = re.fullmatch(r"([^:?!\[]+)([:?!\[]?)(\d*)(?:=0)?", rule).groups()
    present = properties(tree, tree.node_offset_by_phandle(phandle))
    assert name in known, f"no binding has {name}"
    if name.endswith("-gpios") and kind == ":":
        assert int(offset) < len(present[name]), f"{rule} is past the end"
        assert int(offset) % 12, f"{rule} is a phandle"
    elif kind == ":":
        assert offset == "0", rule
    elif kind == "!":
        assert name in present, rule


def test_each_override_points_at_a_property_and_an_offset():
    known = {"name", "target", "target-path"}
    for binding in (TOP / "dt-bindings").glob("*.yaml"):
        known |= set(re.findall(r"^  ([a-z0-9,-]+):$", binding.read_text(), re.M))
    for name in OVERLAYS:
        tree, parameters = load(name)
        for value in parameters.values():
            for phandle, rule in rules(value):
                check_rule(tree, phandle, rule, known)


def test_the_readme_has_exactly_the_parameters():
    sections = (TOP / "dt-bindings/overlays/README").read_text().split("Name:   ")[1:]
    documented = {section.split()[0]: set(re.findall(r"^(?:Params: | {8})(\w+)  ", section, re.M))
                  for section in sections}
    assert documented == {name: set(load(name)[1]) for name in OVERLAYS}


def examples():
    """Each dtoverlay= line of the docs, with the parameters of the dtparam= lines after it."""
    found = []
    for page in [TOP / "README.md", *(TOP / "docs").glob("*.md")]:
        for line in re.findall(r"dt(?:overlay=auxpanel|param=(?!i2c))[^`\s]*", page.read_text()):
            assert len(line) <= 98, line
            words = line.split("=", 1)[1].split(",")
            if line.startswith("dtoverlay"):
                found.append(words)
            elif words[0]:
                found[-1] += words
    assert len(found) > 10
    return found


def test_the_examples_fit_config_txt_and_use_real_parameters():
    for name, *settings in examples():
        assert {setting.split("=")[0] for setting in settings} <= set(load(name)[1]), settings


def default_pins(name):
    tree, _ = load(name)
    panel = tree.first_subnode(tree.path_offset("/fragment@0/__overlay__"))
    return [pin for key, value in properties(tree, panel).items() if key.endswith("-gpios")
            for _, pin, _ in struct.iter_unpack(">III", value)]


def test_the_defaults_share_no_pin_and_leave_i2c_and_the_uart():
    pins = [pin for name in OVERLAYS for pin in default_pins(name)] + [2, 3, 14, 15]
    assert len(pins) == len(set(pins)) == 23


def test_all_merge_into_raspberry_pi_trees():
    bases = list((kernel_image("6.12") / "dtbs").glob("bcm2[78][13][17]-rpi-[34]-b.dtb"))
    assert len(bases) == 2
    if "PI_TREES" in os.environ:
        bases += Path(os.environ["PI_TREES"]).glob("*.dtb")
    for base in bases:
        with tempfile.NamedTemporaryFile() as merged:
            subprocess.run(["fdtoverlay", "-i", base, "-o", merged.name, *OVERLAYS.values()],
                           check=True)
            tree = libfdt.Fdt(Path(merged.name).read_bytes())
            bus = properties(tree, tree.path_offset("/__symbols__"))["i2c1"].decode()[:-1]
            for node in ("/display-hd44780", "/display-ssd1303", f"{bus}/st7036@3c",
                         f"{bus}/hd44780@27"):
                tree.path_offset(node)
            for name, *settings in examples() if "DTMERGE" in os.environ else []:
                subprocess.run([os.environ["DTMERGE"], base, merged.name, OVERLAYS[name],
                                *settings], check=True)


def test_a_second_panel_leaves_the_first():
    for name, rule in (("hd44780", "node"), ("ssd1303", "node"), ("st7036", "addr"),
                       ("hd44780-i2c", "addr")):
        tree, parameters = load(f"auxpanel-{name}")
        (phandle, renames), = rules(parameters[rule])
        node = tree.get_name(tree.node_offset_by_phandle(phandle))
        # The firmware changes a node's address with its reg only if it has one already.
        assert renames == ("reg:0" if "@" in node else "name"), name


run_tests("overlays", globals(), arguments().parts)
