"""The rows of a draft for a table's columns, and for those of their cells that need an answer of their own."""

import re
from collections.abc import Iterator, Mapping, Sequence

from anchorsheet.files.headings import split_unit
from anchorsheet.inputs.fields import FIELDS, LOADS
from anchorsheet.inputs.mapping.guess import may_count_anchors
from anchorsheet.inputs.mapping.parse import OPEN
from anchorsheet.inputs.mapping.rules import Rule, key_of
from anchorsheet.inputs.tables.table import Table
from anchorsheet.inputs.values import Entry
from anchorsheet.inputs.vocabulary.doubts import UnreadInput
from anchorsheet.inputs.vocabulary.heading_topics import topic_of_heading
from anchorsheet.inputs.vocabulary.labels import find_label, is_comment, is_own_spelling, sense_of
from anchorsheet.inputs.vocabulary.topics import AXIAL, PLATE, REACTIONS
from anchorsheet.inputs.vocabulary.unread_cells import says_something
from anchorsheet.loads.load_types import load_type
from anchorsheet.messages.commands import Question
from anchorsheet.messages.message import Message, joined
from anchorsheet.notation.cells import Cell, text_of
from anchorsheet.notation.written_units import is_bare, is_numeric
from anchorsheet.project.draft.notes import question_about
from anchorsheet.project.draft.row import DraftRow, sample_of
from anchorsheet.results.reasons import problem_of

# A column with more cells than this to ask about needs an answer as a whole.
_MOST_VALUES = 30
_BOTH_SIDES = {"cx": "c_left + c_right", "cy": "c_bottom + c_top"}
_SEVERAL_NUMBERS = re.compile(r"\d\W{0,3}\s*[x×*]\s*\d", re.IGNORECASE)


def column_rows(
    table: Table,
    rules: Sequence[Sequence[Rule]],
    doubts: Sequence[UnreadInput],
    marks: int | None,
    reasons: Mapping[int, Message],
) -> Iterator[DraftRow]:
    """`table` is as it is written, and `marks` the sheet's column that names its connections.

    `reasons` are those that rows are refused for, by the sheet's column that each is about.
    """
    is_open = bool(doubts or reasons) or not table.gives("anchor")
    types = {load_type(word) for heading in table.header for word in _words(heading)} - {""}
    for column, heading in enumerate(table.header):
        own = rules[column]
        answered = {key_of(rule.when) for rule in own if rule.when and not rule.is_guess}
        cells = [cell for cell in dict.fromkeys(table.cells(column)) if text_of(cell)]
        cells = [cell for cell in cells if key_of(text_of(cell)) not in answered]
        about = [doubt for doubt in doubts if doubt.heading == heading]
        whole = next((rule for rule in own if not rule.when), None)
        row = DraftRow(table.written[column].key, sample=sample_of(table.cells(column)))
        if whole is None or (whole.is_guess and any(doubt.looks_like and doubt.note for doubt in about)):
            row.guess = _of_an_unread_column(heading, cells, is_marks=table.origins[column] == marks)
            values = list(_unread_column(row, heading, cells, about, is_by_type=len(types) > 1))
            if may_count_anchors(table, column) and not is_comment(heading):
                row.question, row.how = Question.MAY_COUNT(), ""
            elif is_open and not about:
                _ask_ahead(row, heading, cells)
        else:
            values = list(_read_column(row, table, column, whole, cells, about))
        if not row.question and not values and (reason := reasons.get(table.origins[column])):
            row.question = Question.AS_GUESSED(problem=reason)
        if (whole is None or whole.is_guess) and (cells or whole):
            yield row
        elif row.question:
            yield DraftRow(sample=row.sample, question=f"{row.column}: {row.question}")
        yield from _guessed_values(own)
        yield from values


def _words(heading: str) -> list[str]:
    return re.findall(r"[^\W\d_]{2,}", split_unit(heading)[0])


def _of_an_unread_column(heading: str, cells: Sequence[Cell], is_marks: bool) -> Message:
    if is_marks:
        return Question.MARKS()
    has_words = not is_comment(heading) and any(
        isinstance(cell, str) and says_something(heading, cell) for cell in cells
    )
    return Question.NOT_USED() if has_words else Question.CARRIED()


def _unread_column(
    row: DraftRow, heading: str, cells: Sequence[Cell], doubts: Sequence[UnreadInput], is_by_type: bool
) -> Iterator[DraftRow]:
    """Asks about the column if its heading or its numbers raise a doubt, and else about each cell that does."""
    by_cell: dict[str, list[UnreadInput]] = {}
    for doubt in doubts:
        by_cell.setdefault(doubt.note, []).append(doubt)
    topic = topic_of_heading(heading)
    has_numbers = any(is_bare(note) or _SEVERAL_NUMBERS.search(note) for note in by_cell)
    is_of_remarks = "remark" in sense_of(heading)
    if not doubts or ((is_of_remarks or not (topic or has_numbers)) and len(by_cell) <= _MOST_VALUES):
        for text, found in by_cell.items():
            yield DraftRow(row.column, when=text, guess=Question.NOT_USED(), question=question_about(found))
        return
    row.guess = Question.NOT_READ()
    looks_like = doubts[0].looks_like
    questions = [Question.WHICH_INPUT(looks_like=looks_like) if looks_like else doubts[0].text]
    if _has_several_numbers(cells):
        questions.append(Question.SPLIT(pattern=_pattern_for(heading, cells)))
    if is_by_type and _suggest_its_case(row, heading):
        questions = [Question.BY_TYPE()]
    elif topic in (AXIAL, REACTIONS) or "compression" in sense_of(heading):
        row.how = OPEN
        questions.append(Question.WHICH_SIGN_IF_AXIAL())
    row.question = joined(questions)


def _ask_ahead(row: DraftRow, heading: str, cells: Sequence[Cell]) -> None:
    """A plate is in no doubt without a moment, but may be once another answer gives one."""
    topic = None if is_comment(heading) else topic_of_heading(heading)
    if topic is PLATE and any(map(is_numeric, cells)):
        splits = [Question.SPLIT(pattern=_pattern_for(heading, cells))] if _has_several_numbers(cells) else []
        row.question = joined((Question.WHICH_INPUT(looks_like=topic.looks_like), *splits))


def _has_several_numbers(cells: Sequence[Cell]) -> bool:
    return any(_SEVERAL_NUMBERS.search(text_of(cell)) for cell in cells)


def _pattern_for(heading: str, cells: Sequence[Cell]) -> str:
    """The likeliest way to split cells of several numbers."""
    sense = sense_of(heading)
    has_three = any(len(re.findall("[x×*]", text_of(cell).lower())) > 1 for cell in cells)
    if "member" in sense:
        return "pier_x x pier_y x h" if has_three else "pier_x x pier_y"
    if "plate" in sense or has_three:
        return "plate_x x plate_y x t_plate" if has_three else "plate_x x plate_y"
    return "sx x sy" if "spacing" in sense else "nx x ny"


def _suggest_its_case(row: DraftRow, heading: str) -> bool:
    """Fills in the load and its case for a heading such as Shear Dead."""
    cases = [word for word in _words(heading) if load_type(word)]
    if len(cases) != 1:
        return False
    row.load_case = cases[0]
    label = find_label(heading.replace(cases[0], " ", 1))
    row.input = label.field.name if label and label.field.name in LOADS else ""
    row.how = "" if row.input else OPEN
    return True


def _read_column(
    row: DraftRow, table: Table, column: int, rule: Rule, cells: Sequence[Cell], doubts: Sequence[UnreadInput]
) -> Iterator[DraftRow]:
    """Fills in the guess, and asks what its heading leaves open and about each cell that cannot be read."""
    if not rule.takes_the_cells or rule.pattern:
        row.input, row.guess = rule.pattern, Question.READ(names=", ".join(rule.inputs))
        if doubts:
            row.question = Question.CONFIRM(problem=doubts[0].text)
        return
    heading, field, label = table.header[column], FIELDS[rule.input], table.labels[column]
    unit = label.unit if label and field.kind != "text" else ""
    row.input = field.name
    row.guess = f"{field.label} [{unit}]" if unit else field.label
    problems = {text_of(cell): problem_of(field.name, Entry(cell, unit, "", heading), table.decimal) for cell in cells}
    unreadable = {text: problem for text, problem in problems.items() if problem and field.name != "da"}
    if unreadable and len(unreadable) == len(cells) and all(map(is_bare, cells)):
        row.question = Question.NO_UNIT(problem=next(iter(unreadable.values())))
    elif unreadable and (len(unreadable) > _MOST_VALUES or (len(unreadable) == len(cells) and column == 0)):
        row.question = Question.NOT_THIS_INPUT(name=field.name, sample=next(iter(unreadable)))
    elif any(map(_SEVERAL_NUMBERS.search, unreadable)):
        row.question = joined(
            (
                Question.NOT_THIS_INPUT(name=field.name, sample=next(iter(unreadable))),
                Question.SPLIT(pattern=_pattern_for(heading, cells)),
            )
        )
    else:
        for text, problem in unreadable.items():
            yield DraftRow(row.column, field.name, when=text, question=Question.UNREADABLE(problem=problem))
    if field.name in _BOTH_SIDES and rule.is_guess:
        row.question = row.question or Question.ONE_EDGE(both=_BOTH_SIDES[field.name])
    elif field.name == "n_anchors" and "4" in map(text_of, cells) and rule.is_guess and not table.gives("nx"):
        yield DraftRow(row.column, "nx x ny", when="4", guess="2 x 2", question=Question.TWO_BY_TWO())
    elif doubts:
        row.question = Question.CONFIRM(problem=doubts[0].text)
    elif field.name in LOADS and not rule.how and not is_own_spelling(heading):
        _ask_how(row, heading, cells, is_a_group=any(map(table.gives, ("nx", "ny", "n_anchors", "points", "n_bolts"))))


def _ask_how(row: DraftRow, heading: str, cells: Sequence[Cell], is_a_group: bool) -> None:
    sense = sense_of(heading)
    is_negative = any(is_numeric(cell) and text_of(cell).startswith(("-", "−", "(")) for cell in cells)
    questions = [Question.WHICH_SIGN()] if row.input == "N" and is_negative else []
    if "per anchor" in sense:
        row.guess = f"{row.guess}, per anchor"
    elif is_a_group and "anchor" in sense and "total" not in sense:
        questions.append(Question.TOTAL_OR_EACH())
    if questions:
        row.how, row.question = OPEN, joined(questions)


def _guessed_values(rules: Sequence[Rule]) -> Iterator[DraftRow]:
    """A cell with two guesses for one input, as lightweight concrete has, is left for the engineer to choose."""
    guesses: dict[tuple[str, str], list[Rule]] = {}
    for rule in rules:
        if rule.when and rule.is_guess:
            guesses.setdefault((rule.when, rule.input), []).append(rule)
    in_doubt = {when for (when, _), found in guesses.items() if len(found) > 1}
    for found in guesses.values():
        row = DraftRow.of(found[-1])
        row.guess = Question.TAKEN_AS(value=text_of(row.value))
        if row.when in in_doubt:
            row.value, row.question = None, Question.WHICH_OF_THEM()
        yield row
