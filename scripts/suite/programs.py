# SPDX-License-Identifier: GPL-2.0-only
"""The three places where tests are: the board, a C program on this machine, and pytest.

Each lists its tests, and turns those that are chosen into jobs that can run side by side.
"""

import functools
import math
import os
import re
import subprocess
import sys
import tempfile
from collections.abc import Callable, Iterator, Sequence
from pathlib import Path
from xml.etree import ElementTree

from ktap import run_named
from results import Report, Result

TOP = Path(__file__).resolve().parents[2]
# The timers of a Raspberry Pi 3, and of a 4 or 5.
TIMERS = ("timer:19200000", "timer:54000000")
# The counted board's tests are dealt out to several boots, of at least so many tests each.
# The deal is the same on any machine, so that every run has the same emulated times.
BOOTS, TESTS_PER_BOOT = 4, 8

Job = Callable[[Report, float], None]


def listed(*command: str | Path) -> dict[str, str]:
    """The board of each test of a program that is built on tests/harness."""
    lines = subprocess.check_output([*command, "--list"], text=True).splitlines()
    boards: dict[str, str] = {}
    for board, name in (line.split(" ", 1) for line in lines):
        if name in boards:
            sys.exit(f"Two tests are named {name}.")
        boards[name] = board
    return boards


class Board:
    def __init__(self, folder: Path) -> None:
        root = folder.resolve() / "root"
        self.folder = folder
        # For each name, the mode in which to boot, and the name on the board.
        self.names: dict[str, tuple[str, str]] = {}
        for name, mode in listed("qemu-aarch64", "-L", root,
                                 root / "usr/bin/auxpanel-test").items():
            if mode == "timer":
                self.names |= {f"{name}[{timer}]": (timer, name) for timer in TIMERS}
            else:
                self.names[name] = mode, name

    def run(self, mode: str, names: list[str], suffix: str, report: Report, limit: float) -> None:
        def command(names: Sequence[str]) -> list[str]:
            return ["env", "TESTS=" + "\n".join(names), f"{TOP}/scripts/board/boot",
                    str(self.folder), mode, "env", f"HEAVY={os.environ.get('HEAVY', '')}",
                    "auxpanel-test", "/proc/device-tree/chosen/tests"]

        run_named(command, names, report, limit, suffix)

    def jobs(self, chosen: list[str]) -> Iterator[Job]:
        def on(wanted: str) -> list[str]:
            return [self.names[name][1] for name in chosen if self.names[name][0] == wanted]

        yield functools.partial(self.run, "race", on("race"), "")
        counted = on("counted")
        boots = min(BOOTS, math.ceil(len(counted) / TESTS_PER_BOOT))
        for boot in range(boots):
            yield functools.partial(self.run, "counted", counted[boot::boots], "")
        yield functools.partial(self.run, "panels", on("panels"), "")
        for timer in TIMERS:
            yield functools.partial(self.run, timer, on(timer), f"[{timer}]")


class HostProgram:
    def __init__(self, path: Path) -> None:
        self.path = path
        self.names = listed(path)

    def run(self, names: list[str], report: Report, limit: float) -> None:
        with tempfile.NamedTemporaryFile("w") as file:
            def command(names: Sequence[str]) -> list[str]:
                Path(file.name).write_text("".join(f"{name}\0" for name in names))
                return [str(self.path), file.name]

            run_named(command, names, report, limit)

    def jobs(self, chosen: list[str]) -> Iterator[Job]:
        yield functools.partial(self.run, chosen)


class Pytest:
    """The test overlays/test_shop.py::test_it is named overlays/shop.it, as the others are."""

    def __init__(self, board: Path) -> None:
        self.board = board
        found = self.pytest("--collect-only", "--quiet")
        if found.returncode:
            sys.exit(found.stdout)
        self.names = {re.sub(r"test_(\w+)\.py::test_", r"\1.", line): line
                      for line in found.stdout.splitlines() if "::" in line}

    def pytest(self, *arguments: str) -> "subprocess.CompletedProcess[str]":
        return subprocess.run([sys.executable, "-m", "pytest", *arguments], cwd=TOP / "tests",
                              env={**os.environ, "BOARD": str(self.board.resolve())},
                              stdin=subprocess.DEVNULL, stdout=subprocess.PIPE,
                              stderr=subprocess.STDOUT, text=True, errors="replace")

    def run(self, names: list[str], report: Report, limit: float) -> None:
        with tempfile.NamedTemporaryFile() as file:
            ran = self.pytest(f"--junitxml={file.name}", f"--timeout={limit}",
                              *(self.names[name] for name in names))
            written = Path(file.name).read_bytes()
        results = [self.result(case) for case in
                   (ElementTree.fromstring(written).iter("testcase") if written else ())]
        for result in results:
            report.add(result)
        if len(results) < len(names) or (ran.returncode and not any(r.failed for r in results)):
            report.add(Result(f"pytest, for {names[0]} and the rest of its file", failed=True,
                              output=ran.stdout.splitlines()))

    @staticmethod
    def result(case: ElementTree.Element) -> Result:
        file = case.attrib["classname"].replace(".test_", "/")
        faults = [*case.iter("failure"), *case.iter("error")]
        return Result(f"{file}.{case.attrib['name'].removeprefix('test_')}",
                      float(case.attrib["time"]), bool(faults),
                      "".join(skip.attrib["message"] for skip in case.iter("skipped")),
                      output=[line for fault in faults for line in (fault.text or "").splitlines()])

    def jobs(self, chosen: list[str]) -> Iterator[Job]:
        files: dict[str, list[str]] = {}
        for name in chosen:
            files.setdefault(name.partition(".")[0], []).append(name)
        for names in files.values():
            yield functools.partial(self.run, names)
