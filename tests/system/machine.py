# SPDX-License-Identifier: GPL-2.0-only
"""The emulated board with its card, used through the serial console by the user pi."""

import re
import subprocess
import time
from collections.abc import Callable
from pathlib import Path
from typing import TypeVar

import firmware
from console import Console

PARTITIONS = ("boot.img", "root.img")
SECONDS = 800
KERNEL_COMPLAINT = re.compile(r".*(?:WARNING:|BUG:|Oops|Kernel panic|Call trace).*")

Seen = TypeVar("Seen")


class Machine:
    console: Console

    def __init__(self, folder: Path) -> None:
        self.folder = folder
        self.qemu: subprocess.Popen[bytes] | None = None
        self.log = (folder / "console.log").open("wb")

    def power_on(self, monitor: bool = False) -> None:
        command = ["qemu-system-aarch64", "-M", "virt", "-cpu", "cortex-a53", "-smp", "2",
                   "-m", "2048", "-nic", "none", "-no-reboot", "-display", "none",
                   "-monitor", "none", "-chardev", "stdio,id=console,signal=off",
                   "-serial", "chardev:console", "-device", "virtio-rng-device",
                   *firmware.load(self.folder / "boot.img", self.folder / "loaded")]
        for name in PARTITIONS:
            command += ["-drive", f"file={self.folder / name},id={name},if=none,format=raw,"
                        "cache=unsafe", "-device", f"virtio-blk-device,drive={name}"]
        if monitor:
            command += ["-device", "bochs-display,romfile="]
        self.qemu = subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE,
                                     stderr=subprocess.STDOUT)
        self.console = Console(self.qemu, self.log)
        self.console.log_in("pi", "raspberry", SECONDS)
        self.run("systemctl is-system-running --wait || ! systemctl --failed")
        self.run("udevadm settle")

    def power_on_if_off(self) -> None:
        if not self.qemu:
            self.power_on()

    def shut_down(self, how: str = "poweroff") -> None:
        self.console.send(f"sudo systemctl {how}")
        output, _ = self.console.expect(None, SECONDS)
        self.pull_the_plug()
        assert not KERNEL_COMPLAINT.search(output), output

    def pull_the_plug(self) -> None:
        if self.qemu:
            self.qemu.kill()
            self.qemu.wait()
            self.qemu = None

    def reboot(self, monitor: bool = False) -> None:
        """Also fails for what the kernel or a model has had to say in the boot that ends."""
        complaints = self.complaints()
        self.shut_down("reboot")
        self.power_on(monitor)
        assert not complaints, complaints

    def complaints(self) -> list[str]:
        kernel = KERNEL_COMPLAINT.findall(self.run("sudo dmesg"))
        # Mainline's driver is too quick for the slowest chip, and is not the one on trial.
        if self.attempt("test -d /sys/module/hd44780")[0] == 0:
            return kernel
        return kernel + re.findall(r".* violation .*", self.run("sudo display state"))

    def attempt(self, command: str, seconds: float = SECONDS) -> tuple[int, str]:
        try:
            return self.console.run(command, seconds)
        except (TimeoutError, EOFError):
            self.pull_the_plug()
            raise

    def run(self, command: str, seconds: float = SECONDS) -> str:
        status, output = self.attempt(command, seconds)
        assert status == 0, f"{command}: status {status}\n{output}"
        return output

    def choose_overlays(self, *names: str) -> None:
        self.run(f"printf 'dtoverlay=%s\\n' {' '.join(names)} | sudo tee /boot/firmware/config.txt")


def eventually(look: Callable[[], Seen], good: Callable[[Seen], object],
               seconds: float = 60) -> Seen:
    """Look until what is seen is good, and return that."""
    deadline = time.monotonic() + seconds
    while not good(seen := look()):
        assert time.monotonic() < deadline, f"after {seconds} s it is still {seen!r}"
        time.sleep(0.5)
    return seen
