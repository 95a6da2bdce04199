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
from anchorsheet.inputs.vocabulary.stated_units import StatedUnit, units_that_apply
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
    """Return the index of a mapping's row of headings; None for a table that is no mapping."""
    for index, row in enumerate(rows[:_SEARCHED_ROWS]):
        if {"column", "input"} <= {text_of(cell).lower() for cell in row}:
            return index
    return None


def read_mapping(sheet: Sheet) -> Mapping:
    """Read the mapping on a sheet. The faults of all its rows are refused together."""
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
            rule = _rule({name: cell for name, cell in cells.items() if not is_blank(cell)}, place)
            if rule:
                _require_no_rival(rule, rules)
                rules.append(rule)
        except Refusal as refusal:
            faults.append(at(place, refusal.message))
    if faults:
        raise Refusal(joined(faults, "\n"))
    return Mapping(tuple(rules))


def _require_a_known_format(sheet: Sheet, top: int) -> None:
    """Refuse a mapping that is stamped with a newer format than ours."""
    for row in sheet.rows[: top + 1]:
        for stamp in filter(None, (_STAMP.match(text_of(cell)) for cell in row)):
            if int(stamp[1]) > words.FORMAT:
                raise Refusal(BadMapping.NEWER_FORMAT(mapping=sheet.name, format=stamp[1], software=__version__))


def _columns(sheet: Sheet, top: int) -> dict[str, int]:
    """Return the column of each heading. A misspelt one would drop what stands under it, and so is refused."""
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
    """Return the rule that a row's filled cells give; None for a question that is still open."""
    texts = _texts(cells)
    if not texts["input"]:
        if texts["value"] or texts["unit"]:
            raise Refusal(BadMapping.NO_INPUT())
        return None
    inputs, pattern = _inputs(texts["input"])
    if _is_unanswered(texts, inputs):
        return None
    if texts["how"] == OPEN:
        if dimension_of_input(inputs[0]) is FORCE and inputs[0] in LOADS:
            raise Refusal(BadMapping.STILL_OPEN())
        texts["how"] = ""
    if inputs == (COMMENT,):  # whatever the draft suggested beside it is then void
        texts |= {"how": "", "load case": ""}
    how, factor = _how(texts["how"])
    only_input = inputs[0] if len(inputs) == 1 else ""
    rule = Rule(
        column=texts["column"],
        inputs=inputs,
        unit=texts["unit"],
        value=_value(cells.get("value"), only_input),
        when=texts["when"],
        how=how,
        factor=factor,
        load_case=texts["load case"],
        pattern=pattern,
        place=place,
    )
    faults = [*_faults_of_the_input(rule), *_faults_of_how(rule)]
    if faults:
        raise Refusal(faults[0])
    return _with_its_value_read(rule)


def _texts(cells: dict[str, Cell]) -> dict[str, str]:
    """Return the text under each of a mapping's headings. A date or an error there is refused."""
    for name, cell in cells.items():
        if isinstance(cell, CellError | date):
            raise Refusal(BadMapping.NOT_TEXT(heading=name, cell=text_of(cell)))
    return {name: text_of(cells.get(name)) for name in HEADINGS}


def _is_unanswered(texts: dict[str, str], inputs: tuple[str, ...]) -> bool:
    """Whether a row is a draft's question with its value left blank. One that is partly filled in is refused."""
    needs_a_value = inputs != (COMMENT,) and (texts["when"] or not texts["column"] or inputs[0] in ANSWERS)
    if texts["value"] or not needs_a_value:
        return False
    is_misplaced = texts["unit"] or texts["load case"] or texts["how"] not in ("", "where blank")
    if is_misplaced or (texts["when"] and not texts["column"]):
        raise Refusal(BadMapping.NO_VALUE())
    return True


def _inputs(written: str) -> tuple[tuple[str, ...], str]:
    """Return the inputs that a rule gives, and its pattern if it splits a cell. Plain words may follow a colon."""
    text = written.partition(": ")[0].strip()
    name = _SPECIAL.get(key_of(text)) or _BY_LABEL.get(key_of(text))
    if name:
        return (name,), ""
    label = find_label(text)
    if label and not label.unit and is_own_spelling(text):
        return (label.field.name,), ""
    names = names_in_pattern(text)
    if len(names) > 1:
        return names, text
    guess = near_miss(text, likeness=0.6)
    if guess:
        raise Refusal(BadMapping.MISSPELT_INPUT(name=text, guess=guess))
    raise Refusal(BadMapping.UNKNOWN_INPUT(name=text))


def _how(text: str) -> tuple[frozenset[How], float]:
    """Return the words in a rule's `how`, and the product of its factors. Words that contradict are refused."""
    parts = [part.strip().lower() for part in re.split(r";|,(?!\d)", text)]
    found = frozenset(how for how in HOWS if how in parts)
    factor = 1.0
    for part in parts:
        if part and part not in HOWS:
            factor *= _factor(part)
    for opposites in _OPPOSITES:
        clash = sorted(found & opposites)
        if len(clash) > 1:
            raise Refusal(BadMapping.OPPOSITE_HOWS(one=clash[0], other=clash[1]))
    return found, factor


def _factor(text: str) -> float:
    """Return the 1.5 of `times 1.5`. Any other words, and a factor of zero, are refused."""
    times = _TIMES.fullmatch(text)
    factor = float(times[1].replace(",", ".")) if times else 0.0
    if not factor:
        raise Refusal(BadMapping.UNKNOWN_HOW(text=text, choices=joined(HOWS, ", ")))
    return factor


def _value(cell: Cell, name: str) -> Cell:
    """Return a rule's value for the input `name`.

    A number is made one here, so that the schedule's own decimal mark cannot change it.
    """
    if not isinstance(cell, str):
        return cell
    text = text_of(cell)
    if name in ANSWERS:
        return text.partition(": ")[0].lower().removeprefix("per ")
    if name in FIELDS and FIELDS[name].kind in ("quantity", "count"):
        with_a_point = text.replace(",", ".") if marks_shown([text]) == {","} else text
        number = plain_number(with_a_point)
        return text if number is None else number
    return text


def _faults_of_the_input(rule: Rule) -> Iterator[Message]:
    """Yield what is wrong with the way that a rule's input goes with its column and its value."""
    name = rule.input
    if not rule.column and (rule.when or name == COMMENT or name in OF_AN_EXPORT):
        yield BadMapping.NO_COLUMN()
    if key_of(rule.column).startswith(words.SHEET_MARK) and name not in (COMMENT, words.LAYOUT):
        yield BadMapping.NOT_FOR_A_SHEET()
    if name == COMMENT and rule.value is not None:
        yield BadMapping.VALUE_OF_A_COMMENT()
    if name in ANSWERS:
        if rule.value not in ANSWERS[name]:
            yield BadMapping.NOT_AN_ANSWER(name=name, choices=one_of(ANSWERS[name]))
        if rule.when and rule.value not in (words.FACTORED, words.CONNECTION):
            yield BadMapping.NOT_BY_ROW(name=name)
    if name in FIELDS and FIELDS[name].kind == "table":
        yield BadMapping.A_TABLE(name=name)


def _faults_of_how(rule: Rule) -> Iterator[Message]:
    """Yield what is wrong with a rule's `how` or load case, most of which are only for a whole column of loads."""
    name = rule.input
    is_one_column = rule.takes_the_cells and not rule.pattern
    is_of_loads = is_one_column and name in LOADS
    if (rule.load_case or rule.how & {"total", "separate case"}) and not is_of_loads:
        yield BadMapping.ONLY_FOR_LOADS()
    if "per anchor" in rule.how and not (is_of_loads and FIELDS[name].dimension is FORCE):
        yield BadMapping.ONLY_FOR_FORCES()
    if rule.how & {"tension positive", "compression positive"} and not (is_of_loads and name == "N"):
        yield BadMapping.ONLY_FOR_TENSION()
    if rule.multiplier != 1 and not (is_one_column and FIELDS[name].kind == "quantity"):
        yield BadMapping.ONLY_FOR_NUMBERS()
    if rule.how & {"where blank", "always"} and rule.value is None:
        yield BadMapping.ONLY_FOR_A_VALUE()


def dimension_of_input(name: str) -> Dimension:
    """Return the dimension of anything that a rule may give."""
    if name in FIELDS:
        return LENGTH if FIELDS[name].kind == "points" else FIELDS[name].dimension
    return {"F": FORCE, "M": MOMENT}.get(OF_AN_EXPORT.get(name, " ")[0], NUMBER)


def _with_its_value_read(rule: Rule) -> Rule:
    """Return the rule, once its unit and its value are known to suit its inputs. A comment loses its unit."""
    if rule.input == COMMENT:
        return replace(rule, unit="")
    if rule.unit:
        dimensions = [each for each in map(dimension_of_input, rule.inputs) if each is not NUMBER]
        if not dimensions:
            raise Refusal(BadMapping.HAS_NO_UNIT(name=rule.input))
        for dimension in dimensions:
            read_unit(rule.unit, dimension, rule.unit)
    if rule.value is not None and rule.input in FIELDS:
        for name, cell in split(rule, rule.value).items():
            _require_readable(name, Entry(cell, unit_of_value(rule, name)))
    return rule


def _require_readable(name: str, entry: Entry) -> None:
    """Refuse a value that its input cannot take.

    The unit of a bare number is not known yet, so it need only be plausible in one system.
    """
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
    """Refuse a rule that contradicts an earlier one.

    Two rows may give one thing several inputs, but not one input twice, nor call it a comment as well.
    """
    for other in earlier:
        if (key_of(other.column), key_of(other.when)) != (key_of(rule.column), key_of(rule.when)):
            continue
        if other.load_case and rule.load_case and other.load_case != rule.load_case:
            continue
        overlaps = bool(set(rule.inputs) & set(other.inputs)) or COMMENT in (rule.input, other.input)
        if overlaps and replace(rule, place="") != replace(other, place=""):
            raise Refusal(BadMapping.RIVAL(other=other.place))


def require_the_stated_unit(rule: Rule, name: str, stated: Sequence[StatedUnit]) -> None:
    """Refuse a rule whose unit differs from the one that the sheet states for its input.

    The next job's title may give another unit than the one that its mapping was written for.
    """
    certain = [each for each in stated if each.certain and each.dimension is dimension_of_input(name)]
    fitting = units_that_apply(name, certain)
    if fitting and not any(same_unit(each.unit, rule.unit) for each in fitting):
        text = BadMapping.OTHER_UNIT(unit=rule.unit, place=fitting[0].place, stated=fitting[0].unit)
        raise Refusal(at(rule.place, text))


def unit_of_value(rule: Rule, name: str) -> str:
    """Return the unit of a rule's value for one of its inputs. A plain number has none."""
    return "" if dimension_of_input(name) is NUMBER else rule.unit
