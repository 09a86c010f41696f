# SPDX-License-Identifier: GPL-2.0-only
"""A serial console on a program's standard input and output, with a shell behind it."""

import os
import re
import select
import time
from subprocess import Popen
from typing import BinaryIO


class Console:
    def __init__(self, process: Popen[bytes], log: BinaryIO) -> None:
        assert process.stdin and process.stdout
        self.keyboard, self.screen = process.stdin, process.stdout
        self.log, self.unread = log, b""

    def send(self, line: str) -> None:
        self.keyboard.write(line.encode() + b"\n")
        self.keyboard.flush()

    def read(self, seconds: float) -> bool:
        """Wait for more output. False once there can be none."""
        if not select.select([self.screen], [], [], seconds)[0]:
            return True
        data = os.read(self.screen.fileno(), 65536)
        self.log.write(data)
        self.log.flush()
        self.unread += data.replace(b"\r", b"")
        return bool(data)

    def expect(self, pattern: str | None, seconds: float) -> tuple[str, re.Match[bytes] | None]:
        """The output before the pattern, and its match. None is the end of the output."""
        start = time.monotonic()
        while not (match := pattern and re.search(pattern.encode(), self.unread)):
            if time.monotonic() - start > seconds:
                raise TimeoutError(f"no {pattern or 'end'} in {seconds} s after: {self.tail()}")
            if not self.read(1):
                if pattern:
                    raise EOFError(f"the board stopped after: {self.tail()}")
                return self.unread.decode(errors="replace"), None
        before, self.unread = self.unread[:match.start()], self.unread[match.end():]
        return before.decode(errors="replace"), match

    def tail(self) -> str:
        return self.unread[-2000:].decode(errors="replace")

    def log_in(self, user: str, password: str, seconds: float) -> None:
        self.expect("login: ", seconds)
        self.send(user)
        self.expect("Password: ", seconds)
        self.send(password)
        self.expect(r"\$ ", seconds)
        self.send("stty -echo; PS1='ready''> ' LANG=C.UTF-8 TERM=dumb exec bash --norc --noediting")
        self.expect("ready> ", seconds)

    def run(self, command: str, seconds: float) -> tuple[int, str]:
        """The command's status and output."""
        self.log.write(f"{command}\n".encode())
        self.send(f"({command}) </dev/null 2>&1 | cat; echo status=${{PIPESTATUS[0]}}")
        output, match = self.expect(r"status=(\d+)\nready> ", seconds)
        assert match
        return int(match[1]), output.strip()
