"""ANCHOR_REACTIONS: a program's support reactions as a range of loads in our axes and signs."""

from collections.abc import Sequence
from typing import Any

from anchorsheet.catalogs.catalog import Catalog
from anchorsheet.engine.design import Loads
from anchorsheet.engine.errors import Refusal
from anchorsheet.engine.units import FORCE, MOMENT, SI
from anchorsheet.inputs.arguments import is_empty, unwrap
from anchorsheet.inputs.fields import FIELDS
from anchorsheet.inputs.values import Context, Entry, read_value
from anchorsheet.messages.reactions import ReactionNote, ReactionUse
from anchorsheet.notation.cells import Argument
from anchorsheet.notation.quantities import read_unit

from .function import Value

_INPUTS = ("reactions", "reactions_from", "joints", "rotation", "reaction_cases")
_OF_THE_SIGNS = (ReactionNote.GRAVITY_LIFTS, ReactionNote.LOCAL_AXES)


def reactions(arguments: Sequence[Argument], catalog: Catalog) -> Value:
    """A range has no place for a warning, so a doubt about the signs is a refusal until the axis is stated."""
    from anchorsheet.loads.reactions.conversion import conversion_of
    from anchorsheet.loads.reactions.selection import require_every_case, select, unfactored

    pairs = zip(_INPUTS, map(unwrap, arguments), strict=False)
    given: dict[str, Any] = {n: read_value(FIELDS[n], Entry(v), Context(SI)) for n, v in pairs if not is_empty(v)}
    if "reactions" not in given or "joints" not in given:
        raise Refusal(ReactionUse.ARGUMENTS())
    conversion = conversion_of(given, catalog)
    if conversion.is_tried:
        raise Refusal(conversion.question)
    doubts = [note.text for note in conversion.notes if note.text.holds(*_OF_THE_SIGNS)]
    if doubts and not conversion.convention.has_own_axis:
        raise Refusal(doubts[0])
    if conversion.export.doubts and "reaction_cases" not in given:
        raise Refusal(conversion.export.doubts[0].text)
    chosen = select(conversion, given)
    require_every_case(chosen)
    is_one = len(chosen.by_joint) == 1
    if any(chosen.kinds[name] == "load case" for name in chosen.used):
        if not is_one:
            raise Refusal(ReactionUse.SEVERAL_JOINTS())
        if enveloped := [each.case for cases in chosen.by_joint.values() for each in cases if " max" in each.label]:
            raise Refusal(ReactionUse.CANNOT_COMBINE(case=enveloped[0]))
        named = unfactored(*next(iter(chosen.by_joint.items())))
    else:
        named = [
            (each.label if is_one else f"joint {joint}, {each.label}", each.loads)
            for joint, cases in chosen.by_joint.items()
            for each in cases
        ]
    force, moment = conversion.units
    units = [(force, read_unit(force, FORCE, force).size)] * 3 + [(moment, read_unit(moment, MOMENT, moment).size)] * 3
    rows: list[list[float | str]] = [
        ["load_case", *(f"{name} [{unit}]" for name, (unit, _) in zip(Loads._fields, units, strict=False))]
    ]
    rows += ([name, *(value / size for value, (_, size) in zip(loads, units, strict=False))] for name, loads in named)
    return rows
