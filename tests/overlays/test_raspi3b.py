# SPDX-License-Identifier: GPL-2.0-only
"""The shipped overlay on a Raspberry Pi 3's own tree, judged by the SoC's GPIO registers."""

import os
import re
import subprocess

import pytest
from devicetree import BOARD, MAINLINE_TREES, OVERLAYS

GPSET0, GPCLR0 = 0x3F20001C, 0x3F200028
ENABLE, RS, DATA = 21, 20, (6, 13, 19, 26)
# As for any boot of a board.
BOOT_SECONDS = 4 * float(os.environ.get("TIME_LIMIT", 30))


def latched_nibbles(trace):
    levels = 0
    for line in trace:
        write = re.search(r"addr (0x3f2000..) value (\w+)", line)
        if not write:
            continue
        address, bits = int(write[1], 16), int(write[2], 16)
        if address == GPCLR0 and levels & bits & 1 << ENABLE:
            yield levels >> RS & 1, sum((levels >> pin & 1) << i for i, pin in enumerate(DATA))
        if address in (GPSET0, GPCLR0):
            levels = levels | bits if address == GPSET0 else levels & ~bits


def screens(nibbles):
    """The display's RAM after each write to it."""
    ram, address, eight_bit = bytearray(b" " * 128), 0, True
    for rs, byte in nibbles:
        byte = byte << 4 | (0xF if eight_bit else next(nibbles)[1])
        if rs:
            ram[address] = byte
            address = (address + 1) % 128
            yield ram
        elif byte & 0x80:
            address = byte & 0x7F
        elif byte & 0xE0 == 0x20:
            eight_bit = bool(byte & 0x10)
        elif byte < 4:
            address = 0


@pytest.mark.timeout(BOOT_SECONDS)
def test_echo_reaches_the_gpio_registers(tmp_path):
    tree = tmp_path / "raspi3b.dtb"
    subprocess.run(["fdtoverlay", "-i", MAINLINE_TREES / "bcm2837-rpi-3-b.dtb", "-o", tree,
                    OVERLAYS["auxpanel-hd44780"]], check=True)
    # The three CPUs that are not started spin, and with a thread each would fill this machine.
    command = ["qemu-system-aarch64", "-M", "raspi3b", "-accel", "tcg,thread=single",
               "-display", "none", "-no-reboot",
               "-kernel", BOARD / "Image", "-initrd", BOARD / "initrd", "-dtb", tree,
               "-trace", "memory_region_ops_write", "-append",
               "quiet maxcpus=1 cryptomgr.notests norandmaps -- sh -c \"echo 21°C >/dev/lcd0; "
               "echo Pi 3 >/dev/lcd0; sleep 999\""]
    with subprocess.Popen(command, stderr=subprocess.PIPE, text=True) as qemu:
        try:
            assert any(ram[:16].rstrip() == b"21\xdfC" and ram[64:80].rstrip() == b"Pi 3"
                       for ram in screens(latched_nibbles(qemu.stderr)))
        finally:
            qemu.kill()
