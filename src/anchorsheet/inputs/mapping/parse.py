"""Reads the table of a mapping into its rules. A row that cannot be followed is refused, with its cure."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace
from datetime import date

from anchorsheet import __version__
from anchorsheet.engine.errors import Refusal
from anchorsheet.engine.units import FORCE, LENGTH, MOMENT, NUMBER, SYSTEMS, Dimension
from anchorsheet.files.csvfile import marks_shown
from anchorsheet.inputs.fields import FIELDS, LOADS
from anchorsheet.inputs.mapping import rules as words
from anchorsheet.inputs.mapping.rules import ANSWERS, COMMENT, HOWS, OF_AN_EXPORT, How, Mapping, Rule, key_of
from anchorsheet.inputs.mapping.splitting import names_in_pattern, split
from anchorsheet.inputs.values import Context, Entry, read_value
from anchorsheet.inputs.vocabulary.labels import find_label, is_comment, is_own_spelling, near_miss
from anchorsheet.inputs.vocabulary.stated_units import StatedUnit
from anchorsheet.messages.mapping import BadMapping
from anchorsheet.messages.message import Message, at, joined, one_of
from anchorsheet.messages.reading import ScheduleText
from anchorsheet.notation.cells import Cell, CellError, Grid, Sheet, is_blank, text_of
from anchorsheet.notation.quantities import plain_number, read_unit
from anchorsheet.notation.written_units import same_unit

HEADINGS = ("column", "input", "unit", "value", "when", "how", "load case")
# A draft fills these in for the engineer to read.
FOR_THE_READER = ("question", "guess", "sample")
STAMP = f"# anchorsheet mapping, format {words.FORMAT}"
# What a draft leaves in `how` where it must be answered.
OPEN = "?"

_STAMP = re.compile(r"#\s*anchorsheet mapping, format (\d+)")
_TIMES = re.compile(r"(?:times|[x×*])\s*(\d+(?:[.,]\d+)?)")
_SEARCHED_ROWS = 20
_SPECIAL = {key_of(name): name for name in (COMMENT, *ANSWERS, *OF_AN_EXPORT)}
_BY_LABEL = {key_of(field.label): name for name, field in FIELDS.items()}
_OPPOSITES: tuple[set[How], ...] = (
    {"total", "per anchor"},
    {"tension positive", "compression positive", "reverse sign"},
    {"where blank", "always"},
)


def heading_row(rows: Grid) -> int | None:
    """The index of a mapping's headings; None for a table that is no mapping."""
    for index, row in enumerate(rows[:_SEARCHED_ROWS]):
        if {"column", "input"} <= {text_of(cell).lower() for cell in row}:
            return index
    return None


def read_mapping(sheet: Sheet) -> Mapping:
    """The mapping on a sheet. The faults of all its rows are refused together."""
    top = heading_row(sheet.rows)
    if top is None:
        raise Refusal(BadMapping.NO_HEADINGS(mapping=sheet.name))
    _require_a_known_format(sheet, top)
    columns = _columns(sheet, top)
    rules: list[Rule] = []
    faults: list[Message] = []
    for number, row in enumerate(sheet.rows[top + 1 :], top + 2):
        place = joined((sheet.name, ScheduleText.ROW(number=number)), ", ")
        cells = {name: row[column] for name, column in columns.items() if column < len(row)}
        try:
            if rule := _rule({name: cell for name, cell in cells.items() if not is_blank(cell)}, place):
                _require_no_rival(rule, rules)
                rules.append(rule)
        except Refusal as refusal:
            faults.append(at(place, refusal.message))
    if faults:
        raise Refusal(joined(faults, "\n"))
    return Mapping(tuple(rules))


def _require_a_known_format(sheet: Sheet, top: int) -> None:
    for row in sheet.rows[: top + 1]:
        for stamp in filter(None, (_STAMP.match(text_of(cell)) for cell in row)):
            if int(stamp[1]) > words.FORMAT:
                raise Refusal(BadMapping.NEWER_FORMAT(mapping=sheet.name, format=stamp[1], software=__version__))


def _columns(sheet: Sheet, top: int) -> dict[str, int]:
    """The column of each heading. A misspelt one would drop what stands under it, and so is refused."""
    columns: dict[str, int] = {}
    place = joined((sheet.name, ScheduleText.ROW(number=top + 1)), ", ")
    for column, cell in enumerate(sheet.rows[top]):
        heading = text_of(cell).lower().replace("_", " ")
        if heading in HEADINGS and heading not in columns:
            columns[heading] = column
        elif heading and heading not in FOR_THE_READER and not is_comment(heading):
            known = joined(HEADINGS, ", ")
            raise Refusal(at(place, BadMapping.UNKNOWN_HEADING(heading=text_of(cell), headings=known)))
    return columns


def _rule(cells: dict[str, Cell], place: Message) -> Rule | None:
    """None for a question that is still open."""
    for name, cell in cells.items():
        if isinstance(cell, CellError | date):
            raise Refusal(BadMapping.NOT_TEXT(heading=name, cell=text_of(cell)))
    texts = {name: text_of(cells.get(name)) for name in HEADINGS}
    if not texts["input"]:
        if texts["value"] or texts["unit"]:
            raise Refusal(BadMapping.NO_INPUT())
        return None
    inputs, pattern = _inputs(texts["input"])
    needs_a_value = inputs != (COMMENT,) and (texts["when"] or not texts["column"] or inputs[0] in ANSWERS)
    if needs_a_value and not texts["value"]:
        is_misplaced = texts["unit"] or texts["load case"] or texts["how"] not in ("", "where blank")
        if is_misplaced or (texts["when"] and not texts["column"]):
            raise Refusal(BadMapping.NO_VALUE())
        return None
    is_a_force = dimension_of_input(inputs[0]) is FORCE and inputs[0] in LOADS
    if texts["how"] == OPEN and is_a_force:
        raise Refusal(BadMapping.STILL_OPEN())
    is_a_comment = inputs == (COMMENT,)  # whatever the draft suggested beside it is then void
    how, factor = _how("" if texts["how"] == OPEN or is_a_comment else texts["how"])
    value = _value(cells.get("value"), inputs[0] if len(inputs) == 1 else "")
    rule = Rule(
        column=texts["column"],
        inputs=inputs,
        unit=texts["unit"],
        value=value,
        when=texts["when"],
        how=how,
        factor=factor,
        load_case="" if is_a_comment else texts["load case"],
        pattern=pattern,
        place=place,
    )
    if fault := next(_faults(rule), None):
        raise Refusal(fault)
    return _with_its_value_read(rule)


def _inputs(written: str) -> tuple[tuple[str, ...], str]:
    """The inputs that a rule gives, and its pattern if it splits a cell. Plain words may follow a colon."""
    text = written.partition(": ")[0].strip()
    if name := _SPECIAL.get(key_of(text)) or _BY_LABEL.get(key_of(text)):
        return (name,), ""
    if is_own_spelling(text) and (label := find_label(text)) and not label.unit:
        return (label.field.name,), ""
    if len(names := names_in_pattern(text)) > 1:
        return names, text
    if guess := near_miss(text, 0.6):
        raise Refusal(BadMapping.MISSPELT_INPUT(name=text, guess=guess))
    raise Refusal(BadMapping.UNKNOWN_INPUT(name=text))


def _how(text: str) -> tuple[frozenset[How], float]:
    found: set[How] = set()
    factor = 1.0
    for part in filter(None, (each.strip().lower() for each in re.split(r";|,(?!\d)", text))):
        if how := next((how for how in HOWS if how == part), None):
            found.add(how)
        elif (times := _TIMES.fullmatch(part)) and (number := float(times[1].replace(",", "."))):
            factor *= number
        else:
            raise Refusal(BadMapping.UNKNOWN_HOW(text=part, choices=joined(HOWS, ", ")))
    for opposites in _OPPOSITES:
        if len(clash := sorted(found & opposites)) > 1:
            raise Refusal(BadMapping.OPPOSITE_HOWS(one=clash[0], other=clash[1]))
    return frozenset(found), factor


def _value(cell: Cell, name: str) -> Cell:
    """A number is made one here, so that the schedule's own decimal mark cannot change it."""
    if not isinstance(cell, str):
        return cell
    text = text_of(cell)
    if name in ANSWERS:
        return text.partition(": ")[0].lower().removeprefix("per ")
    if name in FIELDS and FIELDS[name].kind in ("quantity", "count"):
        number = plain_number(text.replace(",", ".") if marks_shown([text]) == {","} else text)
        return text if number is None else number
    return text


def _faults(rule: Rule) -> Iterator[Message]:
    """What is wrong with the way that a rule's cells go together."""
    name = rule.input
    is_of_a_sheet = key_of(rule.column).startswith(words.SHEET_MARK)
    is_of_loads = rule.takes_the_cells and not rule.pattern and name in LOADS
    if not rule.column and (rule.when or name == COMMENT or name in OF_AN_EXPORT):
        yield BadMapping.NO_COLUMN()
    if is_of_a_sheet and name not in (COMMENT, words.LAYOUT):
        yield BadMapping.NOT_FOR_A_SHEET()
    if name == COMMENT and rule.value is not None:
        yield BadMapping.VALUE_OF_A_COMMENT()
    if name in ANSWERS and rule.value not in ANSWERS[name]:
        yield BadMapping.NOT_AN_ANSWER(name=name, choices=one_of(ANSWERS[name]))
    if name in ANSWERS and rule.when and rule.value != words.FACTORED and rule.value != words.CONNECTION:
        yield BadMapping.NOT_BY_ROW(name=name)
    if name in FIELDS and FIELDS[name].kind == "table":
        yield BadMapping.A_TABLE(name=name)
    if (rule.load_case or rule.how & {"total", "separate case"}) and not is_of_loads:
        yield BadMapping.ONLY_FOR_LOADS()
    if "per anchor" in rule.how and not (is_of_loads and FIELDS[name].dimension is FORCE):
        yield BadMapping.ONLY_FOR_FORCES()
    if rule.how & {"tension positive", "compression positive"} and not (is_of_loads and name == "N"):
        yield BadMapping.ONLY_FOR_TENSION()
    if rule.multiplier != 1 and not (rule.takes_the_cells and not rule.pattern and FIELDS[name].kind == "quantity"):
        yield BadMapping.ONLY_FOR_NUMBERS()
    if rule.how & {"where blank", "always"} and rule.value is None:
        yield BadMapping.ONLY_FOR_A_VALUE()
    if rule.unit and name != COMMENT and not any(dimension_of_input(each) is not NUMBER for each in rule.inputs):
        yield BadMapping.HAS_NO_UNIT(name=name)


def dimension_of_input(name: str) -> Dimension:
    """The dimension of anything that a rule may give."""
    if name in FIELDS:
        return LENGTH if FIELDS[name].kind == "points" else FIELDS[name].dimension
    return {"F": FORCE, "M": MOMENT}.get(OF_AN_EXPORT.get(name, " ")[0], NUMBER)


def _with_its_value_read(rule: Rule) -> Rule:
    """Refuses a unit or a value that its input does not take."""
    for name in rule.inputs if rule.unit else ():
        if (dimension := dimension_of_input(name)) is not NUMBER:
            read_unit(rule.unit, dimension, rule.unit)
    if rule.value is not None and rule.input in FIELDS:
        for name, cell in split(rule, rule.value).items():
            _require_readable(name, Entry(cell, rule.unit if dimension_of_input(name) is not NUMBER else ""))
    return replace(rule, unit="") if rule.input == COMMENT else rule


def _require_readable(name: str, entry: Entry) -> None:
    """The unit of a bare number is not known yet, so it need only be plausible in one system."""
    refusals: list[Refusal] = []
    for system in SYSTEMS.values():
        try:
            read_value(FIELDS[name], entry, Context(system))
        except Refusal as refusal:
            refusals.append(refusal)
        else:
            return
    raise refusals[0]


def _require_no_rival(rule: Rule, earlier: Sequence[Rule]) -> None:
    """Two rows may give one thing several inputs, but not one input twice, nor call it a comment as well."""
    for other in earlier:
        if (key_of(other.column), key_of(other.when)) != (key_of(rule.column), key_of(rule.when)):
            continue
        if other.load_case and rule.load_case and other.load_case != rule.load_case:
            continue
        overlaps = bool(set(rule.inputs) & set(other.inputs)) or COMMENT in (rule.input, other.input)
        if overlaps and replace(rule, place="") != replace(other, place=""):
            raise Refusal(BadMapping.RIVAL(other=other.place))


def require_the_stated_unit(rule: Rule, name: str, stated: Sequence[StatedUnit]) -> None:
    """The next job's title may give another unit than the one that its mapping was written for."""
    fitting = [each for each in stated if each.certain and each.dimension is dimension_of_input(name)]
    fitting = [each for each in fitting if name in each.names] or [each for each in fitting if not each.names]
    if fitting and not any(same_unit(each.unit, rule.unit) for each in fitting):
        text = BadMapping.OTHER_UNIT(unit=rule.unit, place=fitting[0].place, stated=fitting[0].unit)
        raise Refusal(at(rule.place, text))
