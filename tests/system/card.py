# SPDX-License-Identifier: GPL-2.0-only
"""The board's card. A copy is kept of it as it is after the installation, which is slow."""

import filecmp
import shutil
import subprocess
from pathlib import Path

from machine import PARTITIONS, Machine

HERE = Path(__file__).resolve().parent
FOLDER = HERE.parents[1] / "build/system"
SAVED = FOLDER / "installed"
SOURCES = FOLDER / "packages/sources"
PANELS = ("auxpanel-hd44780", "lcd-backlight", "auxpanel-st7036", "auxpanel-ssd1303")
PREPARE_SECONDS = 7200
DKMS_SECONDS = 3600


def prepare() -> None:
    subprocess.run([HERE / "prepare", FOLDER], check=True, timeout=PREPARE_SECONDS)


def copy(source: Path, destination: Path) -> None:
    subprocess.run(["cp", "--sparse=always", *(source / name for name in PARTITIONS), destination],
                   check=True)


def install(pi: Machine) -> None:
    """Install the packages on a running board, and save its card."""
    shutil.rmtree(SAVED, ignore_errors=True)
    config = pi.run("cat /boot/firmware/config.txt")
    said = pi.run("sudo DEBIAN_FRONTEND=noninteractive apt-get install -y ./auxpanel-*.deb",
                  DKMS_SECONDS)
    assert "dtoverlay=auxpanel-hd44780" in said, said
    assert pi.run("cat /boot/firmware/config.txt") == config
    pi.run("sudo dkms status -k $(uname -r) auxpanel | grep ': installed'")
    pi.choose_overlays(*PANELS)
    assert not pi.complaints()
    pi.shut_down("reboot")
    SAVED.mkdir()
    copy(FOLDER, SAVED)
    shutil.copy(SOURCES, SAVED)


def saved_is_current() -> bool:
    """Whether the saved card has the packages of these sources."""
    return (SAVED / "sources").exists() and filecmp.cmp(SOURCES, SAVED / "sources", shallow=False)
