"""The table of the force on each anchor."""

from collections.abc import Sequence
from dataclasses import replace

from anchorsheet.engine.units import FORCE, LENGTH
from anchorsheet.messages.templates import ChecksTable, FormHeading
from anchorsheet.xlsx import style

from .cells import headed
from .form import MUTED, InputForm
from .page import LAST
from .panels import Fetched
from .words import slot

# The columns of ANCHOR_FORCES.
NUMBER, X, Y, TENSION, SHEAR_X, SHEAR_Y, SHEAR = range(1, 8)
_FORMATS = {NUMBER: "0", X: "0.0#", Y: "0.0#"}


def forces_panel(form: InputForm, top: int, bottom: int, lefts: Sequence[int], arguments: str, forces: Fetched) -> None:
    """Write the table of each anchor's position, tension and shear.

    The list runs down a block of five columns at each of `lefts`.
    """
    sheet = form.sheet
    system = form.system
    each = bottom - top - 2
    forces.fetch(sheet, f"ANCHOR_FORCES({arguments})", SHEAR)
    form.band(top, lefts[0], LAST, FormHeading.FORCES())
    columns = {NUMBER: f"={form.text(ChecksTable.ANCHOR_NUMBER())}"}
    columns |= {X: headed("x", LENGTH, system), Y: headed("y", LENGTH, system)}
    columns |= {TENSION: headed("Ni", FORCE, system), SHEAR: headed("Vi", FORCE, system)}
    heading = style.HEADING.aligned("right", wrap_text=True)
    for block, left in enumerate(lefts):
        form.make_room(top + 1, ChecksTable.ANCHOR_NUMBER(), heading, left, left)
        for column, (source, words) in enumerate(columns.items(), left):
            style.put(sheet, top + 1, column, words, heading)
            look = replace(style.NUMBER, border=None).formatted(_FORMATS.get(source, style.FORCE_FORMAT))
            for n in range(1, each + 1):
                style.put(sheet, top + 1 + n, column, f"={forces.cell(block * each + n, source)}", look)
    count = f"COUNT({forces.column(NUMBER)})"
    shown = each * len(lefts)
    highest = slot(f"ROUND(MAX({forces.column(TENSION)}),2)")
    more = ChecksTable.MORE_ANCHORS(shown=shown, count=slot(count), tension=highest)
    look = MUTED.aligned("right", wrap_text=True)
    style.put(sheet, bottom, lefts[0], f'=IF({count}>{shown},{form.text(more)},"")', look, LAST - lefts[0] + 1)
    form.make_room(bottom, ChecksTable.MORE_ANCHORS(shown=shown, count=100, tension=1e5), look, lefts[0], LAST)
