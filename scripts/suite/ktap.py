# SPDX-License-Identifier: GPL-2.0-only
"""Runs a program that prints KTAP, and holds each of its tests to a time limit.

The limit is kept here, in this machine's seconds: the board's own clock skips idle time, and
stops with its kernel.
"""

import contextlib
import os
import re
import select
import subprocess
import time
from collections.abc import Callable, Sequence
from dataclasses import dataclass

import psutil
from results import Report, Result

KERNEL_COMPLAINT = re.compile(r"WARNING:|BUG:|Oops|UBSAN|Kernel panic|Call trace")
PLAN = re.compile(r"1\.\.(\d+)")
RESULT = re.compile(r"(?P<indent> *)(?P<failed>not )?ok (?P<number>\d+) (?P<name>.*?)"
                    r"(?: # SKIP (?P<why>.*))?")
NOISE = re.compile(r" *KTAP version 1| +(# Subtest: .*|1\.\.\d+)|.*reboot: Power down")
# A boot, or whatever else comes before the plan, may take this many time limits.
START_LIMITS = 4


def kill_descendants(pid: int) -> None:
    for child in psutil.Process(pid).children(recursive=True):
        with contextlib.suppress(psutil.Error):
            child.kill()


class Lines:
    """A program's output. Reading raises EOFError or TimeoutError, with the reason."""

    def __init__(self, process: "subprocess.Popen[bytes]") -> None:
        assert process.stdout
        self.process, self.fd, self.unread = process, process.stdout.fileno(), b""
        self.since = time.monotonic()

    def lap(self) -> float:
        """The seconds since the last lap, from which a limit counts."""
        before, self.since = self.since, time.monotonic()
        return self.since - before

    def read(self, limit: float) -> str:
        while b"\n" not in self.unread:
            left = self.since + limit - time.monotonic()
            if left <= 0 or not select.select([self.fd], [], [], left)[0]:
                raise TimeoutError(f"it was stopped at its time limit of {limit:g} s")
            data = os.read(self.fd, 65536)
            if not data and not self.unread:
                with contextlib.suppress(subprocess.TimeoutExpired):
                    self.process.wait(left)
                raise EOFError(f"its output ended, and its status is {self.process.poll()}")
            self.unread += data or b"\n"
        line, self.unread = self.unread.split(b"\n", 1)
        return line.decode(errors="replace").rstrip()


@dataclass
class Run:
    """One start of a program."""
    report: Report
    limit: float
    # Added to each name, to tell the results of two boards apart.
    suffix: str = ""
    # The tests whose results must come first, in this order.
    names: Sequence[str] = ()
    planned: int | None = None
    done: int = 0

    def is_next(self, number: int, name: str) -> bool:
        """A repeated result, or another test's, cannot stand in for a lost one."""
        return number == self.done + 1 and (number > len(self.names)
                                            or name == self.names[self.done])

    def is_complete(self) -> bool:
        return self.done == self.planned and self.done >= len(self.names)

    def take(self, line: str, result: Result) -> bool:
        """Add a line to the result at hand. True if that completes it."""
        match = RESULT.fullmatch(line)
        if match and match["indent"]:
            result.left_out = match["why"] or result.left_out
            result.failed |= bool(match["failed"])
        elif match and self.is_next(int(match["number"]), match["name"]):
            result.name, result.skipped = match["name"] + self.suffix, match["why"] or ""
            result.failed |= bool(match["failed"])
            return True
        elif not NOISE.fullmatch(line):
            result.output.append(line)
            result.failed |= bool(KERNEL_COMPLAINT.search(line))
        return False

    def follow(self, lines: Lines) -> Result | None:
        result = Result("")
        try:
            while True:
                line = lines.read(self.limit * (START_LIMITS if self.planned is None else 1))
                if self.planned is None and (plan := PLAN.fullmatch(line)):
                    self.planned = int(plan[1])
                    lines.lap()
                elif self.take(line, result):
                    result.seconds = lines.lap()
                    self.report.add(result)
                    self.done += 1
                    result = Result("")
        except (EOFError, TimeoutError) as reason:
            if self.is_complete() and lines.process.poll() == 0 and not result.failed:
                return None
            return Result("", lines.lap(), failed=True, output=[*result.output, str(reason)])

    def start(self, command: Sequence[str]) -> Result | None:
        """Report the results. Returns what went wrong besides, which has no name yet."""
        with subprocess.Popen(command, stdin=subprocess.DEVNULL, stdout=subprocess.PIPE,
                              stderr=subprocess.STDOUT) as process:
            try:
                return self.follow(Lines(process))
            finally:
                if process.poll() is None:
                    kill_descendants(process.pid)
                    process.kill()


def run_steps(command: Sequence[str], report: Report, limit: float) -> None:
    """For a program whose tests build on each other, and which ends at the first that fails."""
    run = Run(report, limit)
    mishap = run.start(command)
    if mishap and not any(result.failed for result in report.results):
        mishap.name = f"{command[0]}, after {run.done} of its {run.planned or 0} steps"
        report.add(mishap)


def run_named(command_for: Callable[[Sequence[str]], Sequence[str]], names: Sequence[str],
              report: Report, limit: float, suffix: str = "") -> None:
    """A test that hangs or ends its program fails alone, and the rest get a new start."""
    while names:
        run = Run(report, limit, suffix, names)
        mishap = run.start(command_for(names))
        if not mishap:
            return
        if run.planned is None:
            mishap.name, names = f"the start of {len(names)} tests{suffix}", []
        elif run.done >= len(names):
            mishap.name, names = f"the end of {len(names)} tests{suffix}", []
        else:
            mishap.name, names = names[run.done] + suffix, names[run.done + 1:]
        report.add(mishap)
