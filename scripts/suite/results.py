# SPDX-License-Identifier: GPL-2.0-only
"""The results of a run, printed as TAP as they come and added up at the end."""

import threading
from dataclasses import dataclass, field

SLOWEST = 10


@dataclass
class Result:
    name: str
    seconds: float = 0
    failed: bool = False
    skipped: str = ""
    # The checks that a test which passed has left out.
    left_out: str = ""
    output: list[str] = field(default_factory=list)


class Report:
    def __init__(self) -> None:
        self.results: list[Result] = []
        self.lock = threading.Lock()
        print("TAP version 13", flush=True)

    def add(self, result: Result) -> None:
        with self.lock:
            for line in result.output:
                print("#", line.removeprefix("# "))
            self.print_line(result)
            if result.left_out and not result.failed:
                self.print_line(Result(f"{result.name} (in part)", skipped=result.left_out))

    def print_line(self, result: Result) -> None:
        self.results.append(result)
        note = f"{result.seconds:.2f} s"
        if result.skipped and not result.failed:
            note = f"SKIP {result.skipped}"
        print(f"{'not ' * result.failed}ok {len(self.results)} {result.name} # {note}", flush=True)

    def close(self) -> bool:
        """Whether all is well."""
        failures = [result for result in self.results if result.failed]
        skipped = sum(bool(result.skipped) and not result.failed for result in self.results)
        print(f"1..{len(self.results)}")
        for result in sorted(self.results, key=lambda result: -result.seconds)[:SLOWEST]:
            print(f"# slow: {result.seconds:6.1f} s  {result.name}")
        for result in failures:
            print(f"# failed: {result.name}")
        print(f"{len(self.results) - len(failures) - skipped} passed, {len(failures)} failed,",
              f"{skipped} skipped")
        return not failures
