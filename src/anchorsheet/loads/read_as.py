"""Says what was read as what."""

from collections.abc import Iterator, Sequence

from anchorsheet.engine.anchor import CAST_IN, Note, assumption, warning
from anchorsheet.engine.units import LENGTH, UnitSystem
from anchorsheet.inputs.fields import FIELDS, GENERIC_KINDS, LOADS
from anchorsheet.inputs.generic import generic_name
from anchorsheet.inputs.values import Entries, Entry
from anchorsheet.inputs.vocabulary.labels import find_label, is_own_spelling, sense_of
from anchorsheet.loads.load_table import WrittenCase
from anchorsheet.messages.loads import WrittenLoad
from anchorsheet.messages.reactions import ReactionNote
from anchorsheet.notation.written_units import is_bare

IN_ITS_CELL = WrittenLoad.IN_ITS_CELL()


def unit_read(name: str, entry: Entry, system: UnitSystem) -> str:
    """The unit that an input's number was taken in; nothing for one that has none."""
    field = FIELDS[name]
    bare_unit = system.unit(LENGTH if field.kind == "points" else field.dimension)
    if not bare_unit:
        return ""
    return (entry.unit or bare_unit) if field.kind == "points" or is_bare(entry.cell) else IN_ITS_CELL


def as_read(entries: Entries, system: UnitSystem) -> dict[str, dict[str, str]]:
    return {
        name: {"heading": entry.heading or entry.label or name, "unit": unit_read(name, entry, system)}
        for name, entry in entries.items()
    }


def heading_of(name: str, entry: Entry) -> str:
    """A heading under which the entry reads as it did. A load keeps its own words, which may say more than its name."""
    label = find_label(entry.label) if name in LOADS and not is_own_spelling(entry.label) else None
    if label and label.unit == entry.unit:
        return entry.label
    words = entry.label if label else name
    return f"{words} [{entry.unit}]" if entry.unit else words


def reading_notes(entries: Entries, cases: Sequence[WrittenCase], system: UnitSystem) -> Iterator[Note]:
    """For each label that is not an input's own name; and for a tension that may have an analysis program's sign."""
    labelled = entries
    if "loads" in entries:
        labelled = entries | {name: entry for case in cases for name, entry in case.entries.items()}
    for name, entry in labelled.items():
        if entry.label != name and not is_own_spelling(entry.label) and FIELDS[name].kind != "text":
            unit = unit_read(name, entry, system)
            read_as = WrittenLoad.WITH_UNIT(name=name, unit=unit) if unit else name
            if "per anchor" in sense_of(entry.label):
                yield assumption(WrittenLoad.READ_FOR_EACH_ANCHOR(label=entry.heading or entry.label, name=read_as))
            else:
                yield assumption(WrittenLoad.READ_AS(label=entry.heading or entry.label, name=read_as))
    if "step_type" in labelled and (
        envelopes := dict.fromkeys(case.name.partition(" (")[0] for case in cases if "step_type" in case.entries)
    ):
        yield warning(ReactionNote.CORNERS(cases="; ".join(envelopes)))
    described = generic_name(str(entries["anchor"].cell)) if "embedment" in entries and "hef" not in entries else None
    if described and not described.hef and GENERIC_KINDS[described.name] in CAST_IN:
        text = WrittenLoad.EMBEDMENT_AS_HEF()
        yield warning(text)
    if pressed := [case for case in cases if case.loads.get("N", 0) < 0]:
        label = labelled["N"].label if "N" in labelled else ""
        is_never_pulled = not any(case.loads.get("N", 0) > 0 for case in cases)
        if (is_never_pulled and label[1:2].isalpha()) or any(map(_may_be_uplift, pressed)):
            yield warning(WrittenLoad.READ_AS_COMPRESSION(label=label))


def _may_be_uplift(case: WrittenCase) -> bool:
    """By its name, or by the brackets in which drawings give an uplift. An envelope has corners of both signs."""
    cell = case.entries["N"].cell if "N" in case.entries else None
    is_bracketed = isinstance(cell, str) and cell.lstrip().startswith("(")
    return is_bracketed or ("step_type" not in case.entries and "uplift" in sense_of(case.name))
