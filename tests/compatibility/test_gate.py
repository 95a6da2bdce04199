"""Replays what each release answered. It guards compatibility, and is no evidence that an answer is right.

A failure is a break, to be mended; or a corrected rule, to be entered in `anchorsheet/refresh/corrected/`.
"""

import pytest
from releases import gate

PROBES = gate.probes()


@pytest.mark.parametrize("name", PROBES)
def test_the_answer_stands(name):
    if breaks := gate.breaks(name, PROBES[name]):
        asked = {key: value for key, value in PROBES[name].items() if key != "files"}
        pytest.fail("\n".join([f"{asked!s:.700}", *breaks[:12]]), pytrace=False)
