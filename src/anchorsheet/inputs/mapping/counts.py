"""Lays out the anchors of a schedule's row that gives only their count and a spacing."""

import re
from dataclasses import replace

from anchorsheet.inputs.shorthand import has_an_orientation
from anchorsheet.inputs.values import Entries, Entry
from anchorsheet.inputs.vocabulary.doubts import UnreadInput
from anchorsheet.inputs.vocabulary.trials import Trial, with_inputs
from anchorsheet.messages.mapping import Tried
from anchorsheet.messages.message import Message
from anchorsheet.notation.callout import take_apart
from anchorsheet.notation.cells import text_of

# The fact that a mapping names the column of counts.
COUNT_ANSWERED = "count answered"
# The fact that a column of patterns was guessed to give nx and then ny.
ORDER_GUESSED = "order guessed"
_LAYOUTS = ("nx", "ny", "points", "bolt_circle", "n_bolts")
# Four anchors on one of these stand at its corners.
_AROUND_THEM = ("plate_x", "column", "pier_x", "pier_y", "pier_diameter")


def lay_out(entries: Entries, is_confirmed: bool) -> list[UnreadInput]:
    """Lay out four anchors as 2 by 2, and two along x. Return the doubt that they stand another way, if any."""
    has_both_spacings = "sx" in entries and "sy" in entries
    if not (has_both_spacings or "s" in entries) or not entries.keys().isdisjoint(_LAYOUTS):
        return []
    count = entries.get("n_anchors") or _count_in_the_callout(entries)
    if text_of(count.cell) == "4":
        _give(entries, count, nx=2, ny=2)
        is_square = has_both_spacings or re.search("[x×]", text_of(entries["s"].cell))
        if is_confirmed or is_square or not entries.keys().isdisjoint(_AROUND_THEM):
            return []
        lines = with_inputs(nx=4, ny=1), with_inputs(nx=1, ny=4)
        return [_doubt(count, Tried.IN_A_SQUARE(), Tried.GIVE_THE_COUNTS(), *lines)]
    if text_of(count.cell) == "2" and not has_both_spacings and has_an_orientation(entries):
        _give(entries, count, nx=2, ny=1)
        return [_doubt(count, Tried.ALONG_X(), Tried.GIVE_THE_AXIS(), with_inputs(nx=1, ny=2))]
    return []


def doubt_of_the_order(entries: Entries) -> list[UnreadInput]:
    """Return the doubt that a guessed pattern such as 2x1 gives the rows first, and so the count along y."""
    nx = entries["nx"]
    ny = entries.get("ny", nx)
    if text_of(nx.cell) == text_of(ny.cell):
        return []
    turned = with_inputs(nx=ny.cell, ny=nx.cell)
    if ("sx" in entries) != ("sy" in entries):  # the one spacing says which way they stand
        return []
    return [_doubt(nx, Tried.X_FIRST(), Tried.GIVE_THE_ORDER(), turned)]


def _count_in_the_callout(entries: Entries) -> Entry:
    """Return the 4 of `4 No. M20`; a blank if the anchor's name has no count."""
    anchor = entries.get("anchor", Entry(None))
    return replace(anchor, cell=take_apart(text_of(anchor.cell)).says.get("n_anchors"))


def _give(entries: Entries, count: Entry, **counts: int) -> None:
    """Add these counts to `entries`, as coming from the cell of `count`."""
    for name, number in counts.items():
        entries[name] = Entry(number, "", count.place, name, count.heading or count.label)


def _doubt(count: Entry, text: Message, advice: Message, *trials: Trial) -> UnreadInput:
    return UnreadInput(text, trials=trials, subject=text, advice=advice, heading=count.heading or count.label)
