"""The forces at the ends of members have the headings of support reactions, and are none."""

import pytest
from exports import ROD, ROD_STEEL

import anchorsheet
from anchorsheet.engine.errors import Refusal

FORCES = ["Fx kip", "Fy kip", "Fz kip"]


def checked(*rows):
    return anchorsheet.check(**ROD, reactions=list(rows), reactions_from="on the structure, Y up", joints="1")


@pytest.mark.parametrize(
    "rows",
    [
        [["Beam", "L/C", "Node", *FORCES], [7, "ULS", 1, -9, 1, 0], [7, "ULS", 2, 9, -1, 0]],
        [["Node", "Element No.", "LC", *FORCES], [1, "C1", "ULS", -9, 1, 0]],
        [["Member", "LC", "Joint", *FORCES], ["M7", "ULS", 1, -9, 1, 0]],
        [["Frame", "LC", "Joint", *FORCES], ["Col A", "ULS", 1, -9, 1, 0], [None, "ULS", 2, 9, -1, 0]],
        [["Member End Forces"], ["Node", "LC", *FORCES], [1, "ULS", -9, 1, 0]],
        [["Element Joint Forces - Frames"], ["Node", "LC", *FORCES], [1, "ULS", -9, 1, 0]],
    ],
)
def test_they_are_refused_whatever_axis_is_named(rows):
    with pytest.raises(Refusal, match="forces at the ends of members"):
        checked(*rows)


@pytest.mark.parametrize(
    "rows",
    [
        [["Member", "Node", "LC", *FORCES], ["C1", 1, "ULS", 0, -9, 0], ["C1", 2, "ULS", 0, -5, 0]],
        [["Frame", "Node", "LC", *FORCES], ["A", 1, "ULS", 0, -9, 0], ["B", 2, "ULS", 0, 9, 0]],
        [["# Beam", "Node", "LC", *FORCES], [7, 1, "ULS", 0, -9, 0]],
        [
            ["Member end forces are on the next sheet"],
            ["Support reactions"],
            ["Node", "LC", *FORCES],
            [1, "ULS", 0, -9, 0],
        ],
    ],
)
def test_reactions_that_only_name_their_column_are_read(rows):
    assert checked(*rows).utilization == pytest.approx(9 / ROD_STEEL, rel=2e-3)
