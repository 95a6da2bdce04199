"""The draft for a whole file: its sheets, what it leaves open, and what its mapping already says."""

from collections.abc import Collection, Iterator, Sequence
from contextlib import suppress
from pathlib import Path

from anchorsheet.catalogs.catalog import Catalog
from anchorsheet.engine.errors import Refusal
from anchorsheet.inputs.facts import ANY_LOAD
from anchorsheet.inputs.forms.plain import Form
from anchorsheet.inputs.mapping import rules as words
from anchorsheet.inputs.mapping.rules import LAYOUT, SHEET_MARK, Mapping, Rule, key_of
from anchorsheet.inputs.mapping.schedule import rules_for
from anchorsheet.inputs.tables.anchor_column import names_an_anchor
from anchorsheet.inputs.tables.heading_rows import header_by_shape, names_in
from anchorsheet.inputs.tables.table import NoTable, Table
from anchorsheet.inputs.values import Entries
from anchorsheet.inputs.vocabulary.doubts import UnreadInput
from anchorsheet.inputs.vocabulary.heading_topics import topic_of_heading
from anchorsheet.inputs.vocabulary.topics import REACTIONS, SIGN
from anchorsheet.messages.commands import Question
from anchorsheet.messages.message import Message
from anchorsheet.notation.cells import Cell, Sheet, is_blank, text_of
from anchorsheet.project.draft.columns import column_rows
from anchorsheet.project.draft.notes import note_rows
from anchorsheet.project.draft.row import DraftRow, sample_of
from anchorsheet.project.file_sheets import WORKBOOKS, OpenedSheet, open_sheets
from anchorsheet.project.mapping_files import load_mapping, take_mapping
from anchorsheet.project.project_sheet import ProjectSheet
from anchorsheet.project.reaction_sheets import read_reactions
from anchorsheet.project.reader import part_of
from anchorsheet.project.survey import Survey, survey
from anchorsheet.results.outcome import Outcome
from anchorsheet.results.reasons import cause_of
from anchorsheet.results.schedule_rows import schedule_rows

_MOST_REASONS = 12
_WHERE_BLANK = "where blank"


def draft_mapping(
    path: Path,
    catalog: Catalog,
    defaults: Entries,
    ignore: Collection[str] = (),
    reactions: Sequence[Path] = (),
    shared: Path | None = None,
) -> tuple[list[DraftRow], Mapping]:
    """The rows for all that the file's mapping does not answer yet; and that mapping."""
    mapping = take_mapping(open_sheets(path, catalog)[1])[0].over(load_mapping(shared, catalog))
    unknown = [export for export in reactions if not _is_read(export, catalog, mapping)]
    known = [export for export in reactions if export not in unknown]
    file = survey(path, catalog, defaults, ignore, known, mapping)
    if hints := list(_hints(file, catalog)):
        file = survey(path, catalog, defaults, ignore, known, Mapping((*mapping.rules, *hints)))
    rows = [row for opened, content in file.contents for row in _of_a_sheet(file, opened, content, catalog)]
    for export in unknown:
        rows += _of_an_export(export, catalog)
    if reactions and "reactions_from" not in defaults:
        rows.append(DraftRow(input="reactions_from", question=Question.PROGRAM() if unknown else ""))
    answered = {rule.input for rule in mapping.constants}
    rows = [row for row in rows if row.column or row.input not in answered]
    return _each_once(sorted(rows, key=lambda row: (not row.column, not row.input and not row.column))), mapping


def _is_read(export: Path, catalog: Catalog, mapping: Mapping) -> bool:
    with suppress(Refusal):
        return bool(read_reactions(export, catalog, (), mapping))
    return False


def _hints(file: Survey, catalog: Catalog) -> Iterator[Rule]:
    """Guesses that have a table read though none of its headings is known: if it names anchors, or is the only one."""
    is_alone = all(isinstance(content, NoTable) for _, content in file.contents)
    for opened, content in file.contents:
        rows = opened.sheet.rows
        if not isinstance(content, NoTable) or (top := header_by_shape(rows)) is None:
            continue
        if is_alone or any(names_an_anchor(text_of(cell), catalog) for cell in rows[top + 1] if isinstance(cell, str)):
            yield Rule(next(filter(None, map(text_of, rows[top]))), ("id",))
            yield Rule(f"{SHEET_MARK} {opened.title}", (LAYOUT,), value=words.IN_ROWS)


def _of_a_sheet(
    file: Survey, opened: OpenedSheet, content: Table | Form | Refusal, catalog: Catalog
) -> Iterator[DraftRow]:
    if all(is_blank(cell) for row in opened.sheet.rows for cell in row):
        return
    is_worth_a_row = file.path.suffix.lower() in WORKBOOKS or isinstance(content, Refusal)
    if is_worth_a_row and all(rule.is_guess for rule in file.mapping.of_sheet(opened.title)):
        yield _about_the_sheet(file, opened, content)
    if isinstance(content, NoTable) and _has_loads(opened.sheet):
        yield from _of_a_table_of_loads(opened.sheet, Question.LOADS_ELSEWHERE())
        yield DraftRow(input="reactions_from", question=Question.PROGRAM())
    if isinstance(content, Refusal):
        return
    rules = rules_for(content, catalog, has_anchor=False) if isinstance(content, Table) else []
    part = part_of(file, opened, content, catalog, whole=False)
    if isinstance(part.content, Refusal):
        yield DraftRow(question=part.content.message)
        return
    file.exports.given_to([part] if _names_its_anchors(part) else [])
    outcomes = list(part.check(catalog)) if _names_its_anchors(part) else []
    doubts, given = _doubts_and_inputs(part, outcomes, catalog)
    rows = list(note_rows(part.margin, doubts))
    reasons = _other_reasons(outcomes, doubts)
    if isinstance(content, Table) and isinstance(part.content, Table):
        marks = None if part.content.marks is None else part.content.origins[part.content.marks]
        rows[:0] = column_rows(content, rules, doubts, marks, _by_column(content, reasons))
    yield from rows
    yield from _outright(given, outcomes, is_by_type=any(row.load_case for row in rows))
    yield from (DraftRow(question=Question.AS_GUESSED(problem=reason)) for reason in reasons[:_MOST_REASONS])


def _about_the_sheet(file: Survey, opened: OpenedSheet, content: Table | Form | Refusal) -> DraftRow:
    row = DraftRow(f"{SHEET_MARK} {opened.title}")
    if isinstance(content, Table):
        row.guess = Question.SHEET_TURNED() if content.moved else Question.SHEET_OF_CONNECTIONS()
        if file.mapping.of_sheet(opened.title):
            row.input, row.value = LAYOUT, words.IN_ROWS
    elif isinstance(content, Form):
        row.guess = Question.SHEET_OF_ONE()
    elif not isinstance(content, NoTable):
        row.question = Question.SHEET_REFUSED(problem=content.message)
    else:
        row.guess = Question.SHEET_OF_NOTES()
        if any(isinstance(each, Table | Form) for _, each in file.contents):
            row.sample = sample_of(cell for cells in opened.sheet.rows[:5] for cell in cells)
        else:
            row.question = Question.WHICH_LAYOUT()
    return row


def _names_its_anchors(part: ProjectSheet) -> bool:
    return not isinstance(part.content, Table) or part.content.gives("anchor") or "anchor" in part.defaults


def _doubts_and_inputs(
    part: ProjectSheet, outcomes: Sequence[Outcome], catalog: Catalog
) -> tuple[list[UnreadInput], set[str]]:
    """The doubts about the connections that have no verdict yet, and the inputs that every connection has."""
    if isinstance(part.content, Table):
        rows = list(schedule_rows(part.content, part.defaults | part.margin.settings))
        standings = [(row.number, row.standing) for row in rows]
        inputs = [row.entries for row in rows]
    else:
        inputs = part.inputs(catalog)
        standings = [(0, part.standing(inputs[0]))]
    decided = {outcome.row for outcome in outcomes if outcome.analysis}
    doubts = [doubt for number, each in standings if number not in decided for doubt in (*each.refusing, *each.to_try)]
    if len(decided) < len(standings):  # a note on the signs matters as soon as an answer gives a negative load
        doubts += [each for _, each in part.margin.doubts if each.looks_like == SIGN.looks_like]
    given = set(inputs[0]).intersection(*inputs) if inputs else set()
    return list(dict.fromkeys(doubts)), given


def _outright(given: Collection[str], outcomes: Sequence[Outcome], is_by_type: bool) -> Iterator[DraftRow]:
    """What a schedule seldom says, and what this one lacks. The answers hold only where a file is silent."""

    def asked(name: str, question: str, default: str = "") -> DraftRow:
        guess = Question.TAKEN_AS(value=default) if default else ""
        return DraftRow(input=name, how=_WHERE_BLANK, guess=guess, question=question)

    if "anchor" not in given:
        yield asked("anchor", Question.ANCHOR())
    if "fc" not in given and not any(outcome.analysis for outcome in outcomes):
        yield asked("fc", Question.STRENGTH())
    if "h" not in given:
        yield asked("h", Question.THICKNESS())
    if "code" not in given:
        codes = dict.fromkeys(outcome.result.design.code for outcome in outcomes if outcome.analysis)
        yield asked("code", Question.CODE(), ", ".join(codes))
    if "combinations" not in given and is_by_type:
        yield asked("combinations", Question.COMBINATIONS())
    elif {"combinations", "reactions", "Wp", "method"}.isdisjoint(given):
        yield asked(words.LOAD_LEVEL, Question.LOAD_LEVEL(), words.FACTORED)
    if {"reactions", "Wp"}.isdisjoint(given):
        yield asked(words.LOAD_PER, Question.LOAD_PER(), words.CONNECTION)
    if {"seismic", "Wp"}.isdisjoint(given):
        yield asked("seismic", Question.SEISMIC(), "no")
    if "base" not in given:
        yield asked("base", Question.BASE(), "solid")


def _other_reasons(outcomes: Sequence[Outcome], doubts: Sequence[UnreadInput]) -> list[Message]:
    """The reasons for refusing a row that no doubt stands for, one for each cause."""
    asked = {part for doubt in doubts if doubt.heading or doubt.note for part in (doubt.text, doubt.subject)}
    reasons: dict[object, Message] = {}
    for outcome in outcomes:
        for reason in filter(None, (outcome.problem, *outcome.more_problems)):
            if asked.isdisjoint(reason.parts()):
                reasons.setdefault(cause_of(reason), reason)
    return list(reasons.values())


def _by_column(table: Table, reasons: list[Message]) -> dict[int, Message]:
    """Takes out of `reasons` those that name a cell of the table, and returns one for each of the sheet's columns."""
    places = {place: reason for reason in reasons if isinstance(place := reason.values.get("place"), str)}
    found: dict[int, Message] = {}
    for row in table.rows if places else ():
        for column, origin in enumerate(table.origins):
            if reason := places.pop(table.place(row, column), None):
                found.setdefault(origin, reason)
                reasons.remove(reason)
    return found


def _of_an_export(path: Path, catalog: Catalog) -> Iterator[DraftRow]:
    """A row for each heading of reactions that no known program's are like."""
    for opened in open_sheets(path, catalog)[1]:
        yield from _of_a_table_of_loads(opened.sheet, Question.OF_AN_EXPORT())


def _has_loads(sheet: Sheet) -> bool:
    if (top := header_by_shape(sheet.rows)) is None:
        return False
    has_reactions = any(topic_of_heading(text_of(cell)) is REACTIONS for cell in sheet.rows[top])
    return has_reactions or bool(names_in(sheet.rows[top]) & ANY_LOAD)


def _of_a_table_of_loads(sheet: Sheet, question: Message) -> Iterator[DraftRow]:
    if (top := header_by_shape(sheet.rows)) is None:
        return
    for column, heading in enumerate(map(text_of, sheet.rows[top])):
        if heading:
            yield DraftRow(heading, sample=sample_of(_cells_under(sheet, top, column)), question=question)


def _cells_under(sheet: Sheet, top: int, column: int) -> Iterator[Cell]:
    return (row[column] for row in sheet.rows[top + 1 : top + 50] if column < len(row))


def _each_once(rows: Sequence[DraftRow]) -> list[DraftRow]:
    """Sheets often share their headings and notes. The first such row is kept, with any question."""
    kept: dict[tuple[str, ...], DraftRow] = {}
    for row in rows:
        is_by_input = bool(row.when) or not row.column
        key: tuple[str, ...] = (
            key_of(text_of(row.column)),
            key_of(text_of(row.when)),
            text_of(row.input) if is_by_input else "",
        )
        key += () if row.column or row.input else (row.question,)
        if row.question and not kept.setdefault(key, row).question:
            kept[key].question = row.question
        kept.setdefault(key, row)
    return list(kept.values())
