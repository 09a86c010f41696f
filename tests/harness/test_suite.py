# SPDX-License-Identifier: GPL-2.0-only
"""scripts/suite counts every way in which a test can go wrong, and goes on after it."""

import subprocess
import sys
from pathlib import Path

import pytest

TOP = Path(__file__).resolve().parents[2]
sys.path.insert(0, str(TOP / "scripts/suite"))
from ktap import run_named, run_steps  # noqa: E402
from results import Report  # noqa: E402

# Each test's name is what the program does for it.
PROGRAM = """
echo 1..$#
skip="# SKIP why"
for test; do
    n=$((n + 1))
    eval "$test"
done
"""
PASSES = 'echo "ok $n $test"'


def outcomes(*names, program=PROGRAM):
    report = Report()
    run_named(lambda rest: ["sh", "-c", program, "sh", *rest], names, report, 1)
    return [("failed" if result.failed else "skipped" if result.skipped else "passed")
            for result in report.results]


@pytest.mark.parametrize("bad", {
    "failure": 'echo "not ok $n $test"',
    "hang": "sleep 60",
    "noisy_hang": "while echo more; do sleep 0.1; done",
    "crash": "kill -9 $$",
    "early_end": "exit 0",
    "warning": f"echo WARNING: CPU 0; {PASSES}",
    "failed_subtest": f"echo '  not ok 1 part'; {PASSES}",
    "repeated_result": 'echo "ok 1 $test"; exit 0',
    "another_result": 'echo "ok $n another"; exit 0',
    "closed_output": "exec sleep 60 >&- 2>&-",
}.items(), ids=lambda bad: bad[0])
def test_one_bad_test_fails_alone(bad):
    assert outcomes(PASSES, bad[1], PASSES) == ["passed", "failed", "passed"]


def test_skips_are_counted_whole_and_in_part():
    assert outcomes('echo "ok $n $test $skip"',
                    f'echo "  ok 2 rest $skip"; {PASSES}') == ["skipped", "passed", "skipped"]


def test_a_program_that_does_not_start_is_not_tried_for_each_test():
    assert outcomes(PASSES, PASSES, program="exit 0") == ["failed"]


def test_a_test_that_the_program_leaves_out_fails():
    assert outcomes(PASSES, PASSES, program='echo 1..1; echo "ok 1 $1"') == ["passed", "failed"]


@pytest.mark.parametrize("end", ["exit 1", "echo Kernel panic", "sleep 60"])
def test_a_bad_end_is_a_failure(end):
    assert outcomes(PASSES, program=PROGRAM + end) == ["passed", "failed"]


def test_steps_that_stop_early_are_a_failure():
    report = Report()
    run_steps(["sh", "-c", "echo 1..2; echo ok 1 first"], report, 5)
    assert not report.close()


@pytest.mark.parametrize("stage, total", [
    ("echo 2 passed, 0 failed, 1 skipped", "5 passed, 0 failed, 1 skipped"),
    ("echo 2 passed, 4 failed, 0 skipped; false", "5 passed, 4 failed, 0 skipped"),
    ("echo === 1 failed, 2 passed in 3.1s ===; false", "5 passed, 1 failed, 0 skipped"),
    ("false", "3 passed, 1 failed, 0 skipped"),
], ids=["good", "bad", "pytest", "silent"])
def test_stages_are_added_up(stage, total):
    ran = subprocess.run([TOP / "scripts/stages", stage, "echo 3 passed, 0 failed, 0 skipped"],
                         capture_output=True, text=True)
    assert ran.stdout.splitlines()[-1] == total
    assert (ran.returncode == 0) == (" 0 failed" in total)
