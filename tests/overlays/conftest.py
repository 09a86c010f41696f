# SPDX-License-Identifier: GPL-2.0-only

import pytest
from devicetree import MERGE, dtmerge


@pytest.fixture(params=["firmware.c", "dtmerge"])
def program(request):
    """What applies an overlay's parameters: the tests' own firmware, or Raspberry Pi's tool."""
    return dtmerge() if request.param == "dtmerge" else MERGE
