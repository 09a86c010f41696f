# SPDX-License-Identifier: GPL-2.0-only
"""A full Debian 13 on the emulated board. The tests share one card, and one boot if they can."""

import card
import pytest
from displays import Displays
from machine import Machine


@pytest.fixture(scope="session")
def machine():
    card.prepare()
    machine = Machine(card.FOLDER)
    yield machine
    machine.pull_the_plug()


@pytest.fixture(scope="session")
def installed(machine, request):
    if not card.saved_is_current():
        assert not request.session.testsfailed, "the installation has failed"
        machine.power_on_if_off()
        card.install(machine)
    machine.pull_the_plug()
    card.copy(card.SAVED, card.FOLDER)


def running(machine):
    machine.power_on_if_off()
    yield machine
    assert not (machine.qemu and machine.complaints())


@pytest.fixture
def new_pi(machine):
    """The board before it has seen auxpanel. These tests come first."""
    yield from running(machine)


@pytest.fixture
def pi(machine, installed):
    yield from running(machine)


@pytest.fixture
def displays(machine):
    return Displays(machine)
