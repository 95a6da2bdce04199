"""The one heading, with its unit, that the tiers of a table give each column."""

from collections import Counter

from anchorsheet.engine.errors import Refusal
from anchorsheet.files.headings import split_unit
from anchorsheet.inputs.fields import LOADS, Field
from anchorsheet.inputs.tables.tiers import Caption, Tiers
from anchorsheet.inputs.vocabulary.heading_topics import is_own
from anchorsheet.inputs.vocabulary.labels import Label, find_label, is_comment
from anchorsheet.inputs.vocabulary.stated_units import stated_units
from anchorsheet.inputs.vocabulary.words import meanings
from anchorsheet.messages.reading import TableLayout
from anchorsheet.notation.cells import Grid, Sheet
from anchorsheet.notation.written_units import dimension_written, same_unit


class Headings(Tiers):
    """The tiers of a table's headings, and in `names` the heading that they make for each column."""

    def __init__(self, sheet: Sheet, rows: Grid, top: int) -> None:
        super().__init__(sheet, rows, top)
        lowest = (find_label(names[-1].text) for names in map(_names, self.stacks) if names)
        # How many columns the lowest tier gives to each input.
        self._uses = Counter(label.field.name for label in lowest if label)
        self.names = [self._heading(column, stack) for column, stack in enumerate(self.stacks)]

    def _heading(self, column: int, stack: list[Caption]) -> str:
        """Return the heading that a column's captions make together. Two units that differ are refused."""
        names = _names(stack)
        if not names or names[-1].loose:
            return next((caption.text for caption in stack if caption.is_unit and not caption.loose), "")
        *captions, name = names
        heading = name.text
        for caption in reversed(captions):
            heading = self._under(caption, heading)
        label = find_label(heading)
        own_unit = label.unit if label else split_unit(heading)[1]
        units = _sure_units(stack, captions, label)
        if label:
            self._require_one_unit(heading, own_unit, units, self.place(name.row, column))
            units += [unit for caption in reversed(stack) if caption.loose for unit in _units_of(caption, label)]
        if units and not own_unit:
            return f"{heading} [{units[0]}]"
        return heading

    @staticmethod
    def _require_one_unit(heading: str, own_unit: str, units: list[str], place: str) -> None:
        for unit in units:
            if not same_unit(unit, own_unit or units[0]):
                raise Refusal(TableLayout.SECOND_UNIT_OF_A_HEADING(place=place, heading=heading, unit=unit))

    def _under(self, caption: Caption, name: str) -> str:
        """Return the heading that a name makes with the caption above it, such as Shear above X."""
        if is_comment(name):
            return name
        if is_comment(caption.text) and not caption.loose:
            return f"{caption.text} {name}"
        together = f"{split_unit(caption.text)[0]} {name}"
        label_alone = find_label(name)
        label_together = find_label(together)
        if label_alone is None:
            is_unrelated = caption.loose and not label_together and is_own(name)
            return name if is_unrelated else together
        field = label_alone.field
        # A loose caption is taken to cover a name that recurs, since nothing else would tell the two apart.
        is_covered = not caption.loose or self._uses[field.name] > 1
        if label_together and is_covered:
            says_more = label_together.field is not field or {"uplift", "per anchor"} & set(meanings(caption.text))
            return together if says_more else name
        if field.name in LOADS:
            return _over_a_load(caption, name, together, is_covered)
        return _over_another_input(caption, name, together, field)


def _over_a_load(caption: Caption, name: str, together: str, is_covered: bool) -> str:
    """Return the heading of a load under a caption. Under Capacity, Dead or Compression, it is no longer that load."""
    sense = set(meanings(caption.text))
    if sense & {"capacity", "ratio"} and is_covered:
        return together
    if sense & {"gravity type", "load type"} and "factored" not in sense:
        return together
    if sense & {"compression", "capacity"} and not caption.loose:
        return f"{together} (?)"
    return name


def _over_another_input(caption: Caption, name: str, together: str, field: Field) -> str:
    """Return the heading of an input that is no load, under a caption that may give its name another meaning."""
    sense = set(meanings(caption.text))
    if field.name in ("size", "da") and sense & {"member", "plate"} and "anchor" not in sense:
        return name if caption.loose else together  # a pier's size is not the anchor's
    is_a_letter = len(split_unit(name)[0]) == 1 and name[0].isupper()
    if is_a_letter and "load" in sense:  # under Loads, an H is no thickness and a D no diameter
        return f"{together} (?)"
    return name


def _sure_units(stack: list[Caption], above_the_name: list[Caption], label: Label | None) -> list[str]:
    """Return the units that certainly stand over a column: in a tier of units, or in a caption above its name."""
    units = [caption.text for caption in stack if caption.is_unit and not caption.loose]
    for caption in above_the_name:
        if not caption.loose:
            units += _units_of(caption, label)
    return units


def _names(stack: list[Caption]) -> list[Caption]:
    return [caption for caption in stack if not caption.is_unit]


def _units_of(caption: Caption, label: Label | None) -> list[str]:
    """Return the first of a caption's units that fits an input: `Loads (kN, kNm)` gives each load its own."""
    units = [caption.text if caption.is_unit else split_unit(caption.text)[1]]
    units += [each.unit for each in stated_units(caption.text, "")]
    return [unit for unit in units if unit and (label is None or dimension_written(unit) is label.field.dimension)][:1]
