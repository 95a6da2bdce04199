"""Reads a schedule's table into our own inputs: what the mapping does not say is guessed, and all is then applied."""

from collections.abc import Collection, Iterator, Sequence

from anchorsheet.catalogs.catalog import Catalog
from anchorsheet.inputs.fields import LOADS
from anchorsheet.inputs.mapping import constants
from anchorsheet.inputs.mapping.apply import apply_rules
from anchorsheet.inputs.mapping.counts import COUNT_ANSWERED, ORDER_GUESSED
from anchorsheet.inputs.mapping.guess import column_of_marks, guessed_rules
from anchorsheet.inputs.mapping.rules import NO_MAPPING, Mapping, Rule, key_of, layout_of
from anchorsheet.inputs.mapping.transposed import upright
from anchorsheet.inputs.tables.annotations import read_annotations
from anchorsheet.inputs.tables.decimal_mark import with_table_decimal_mark
from anchorsheet.inputs.tables.table import Table, TableColumn, read_table
from anchorsheet.inputs.values import Entry
from anchorsheet.inputs.vocabulary.doubts import UnreadInput, Unused, doubt, quoted
from anchorsheet.inputs.vocabulary.sentence_topics import conditions_of
from anchorsheet.inputs.vocabulary.stated_units import StatedUnit
from anchorsheet.inputs.vocabulary.topics import CONDITIONS, SERVICE
from anchorsheet.inputs.vocabulary.trials import conditions_to_try
from anchorsheet.messages.mapping import Mapped
from anchorsheet.notation.cells import NOWHERE, Sheet, is_blank, text_of


def table_as_written(
    sheet: Sheet, mapping: Mapping = NO_MAPPING, ignore: Collection[str] = (), units: Sequence[StatedUnit] = ()
) -> Table:
    """Read the sheet's table with its decimal mark and its cells' comments, but apply no rule to its cells."""
    table = read_table(sheet, ignore=ignore, units=units, mapping=mapping)
    with_table_decimal_mark(table, sheet)
    numbers = {row.number for row in table.rows}
    for number, rule in read_annotations(sheet, mapping, table.notes):
        if number in numbers:
            table.row_answers.append(({number}, rule))
        else:
            table.notes.answers.append(rule)
    return table


def rules_for(table: Table, catalog: Catalog, has_anchor: bool) -> list[list[Rule]]:
    """Return each column's rules: the engineer's, and guesses for whatever those leave open."""
    guessed = guessed_rules(table, catalog, has_anchor)
    rules = []
    for column, written in enumerate(table.written):
        answered = {key_of(rule.when) for rule in written.rules}
        rules.append([*written.rules, *(rule for rule in guessed.get(column, ()) if key_of(rule.when) not in answered)])
    return rules


def in_own_inputs(
    table: Table, catalog: Catalog, mapping: Mapping = NO_MAPPING, elsewhere: Collection[str] = ()
) -> Table:
    """Return the table with its mapping applied. `elsewhere` names the inputs that its rows have from outside it."""
    notes = table.notes
    constants.give_to_all(notes, mapping.constants, elsewhere)
    rules = rules_for(table, catalog, "anchor" in elsewhere)
    of_the_loads = [rule for own in rules for rule in own if rule.takes_the_cells and rule.input in LOADS]
    # A comment on one cell that the loads are per anchor, or are service loads, is taken for all.
    notes.answers += [rule for _, rule in table.row_answers if rule.value in ("anchor", "service")]
    share = constants.load_per(notes, mapping.constants)
    found = [*constants.doubts_of_loads(notes, mapping.constants, of_the_loads, share), *_left_by_headings(table)]
    notes.doubts += [(NOWHERE, each) for each in found]
    if any(_confirms_the_count(written) for written in table.written):
        notes.facts.add(COUNT_ANSWERED)
    if any(rule.is_guess and "ny" in rule.inputs and rule.pattern for own in rules for rule in own):
        notes.facts.add(ORDER_GUESSED)
    _take_the_only_strength(table, elsewhere, rules)
    mapped = apply_rules(table, rules, share)
    notes.unused += _settings_that_no_row_takes(mapped)
    mapped.marks = column_of_marks(mapped)
    mapped.rules_used = list(dict.fromkeys(_rules_used(table)))
    return mapped


def _confirms_the_count(written: TableColumn) -> bool:
    """Whether the engineer has named the count, and not merely kept the guess."""
    is_guessed = written.guess is not None and written.guess.field.name == "n_anchors"
    return any(rule.input == "n_anchors" and (rule.how or not is_guessed) for rule in written.rules)


def _take_the_only_strength(table: Table, elsewhere: Collection[str], rules: Sequence[Sequence[Rule]]) -> None:
    """Set fc from the notes on the concrete, if they name just one strength and nothing else gives it."""
    notes = table.notes
    if "fc" in (*notes.settings, *elsewhere) or any("fc" in rule.inputs for own in rules for rule in own):
        return
    named = [
        (each, cell)
        for _, each in notes.doubts
        for trial in each.trials
        for name, cell, _ in trial.inputs
        if name == "fc"
    ]
    if len({cell for _, cell in named}) == 1 and not any(each.below for each, _ in named):
        doubt, strength = named[0]
        notes.settings["fc"] = Entry(strength, "", str(doubt.subject.values.get("place", "")), "fc", doubt.note)
        notes.note_of["fc"] = doubt.note


def _settings_that_no_row_takes(table: Table) -> Iterator[Unused]:
    """Yield each note such as `Wall 6 in` under a table whose rows all give their own value."""
    shown = {each.text for each in table.notes.unused}
    for column, label in enumerate(table.labels):
        if label is None or label.field.kind != "quantity":
            continue
        note = table.notes.note_of.get(label.field.name, "")
        if note and note not in shown and not any(map(is_blank, table.cells(column))):
            yield Unused(note, table.notes.settings[label.field.name].place)


def _left_by_headings(table: Table) -> Iterator[UnreadInput]:
    """Yield the doubts that the headings of mapped loads still raise.

    Naming a load's input does not answer a heading that calls it a service load, or a seismic one.
    """
    for column, written in enumerate(table.written):
        for rule in written.rules:
            if not (rule.takes_the_cells and rule.input in LOADS) or "as written" in rule.how or rule.load_case:
                continue
            heading = table.header[column]
            for topic in conditions_of(f"{heading} load"):
                if topic == CONDITIONS["seismic"] or (topic == SERVICE and rule.factor == 1):
                    found = doubt(table.place(None, column), quoted(heading), topic, Mapped.SAY_AS_WRITTEN())
                    yield found._replace(trials=conditions_to_try(topic, heading), heading=heading)


def _rules_used(table: Table) -> Iterator[Rule]:
    """Yield the engineer's rules that match something in the table or its notes."""
    for column, written in enumerate(table.written):
        if not written.rules:
            continue
        cells = {key_of(text_of(cell)) for cell in table.cells(column)}
        yield from (rule for rule in written.rules if not rule.when or key_of(rule.when) in cells)
    yield from (rule for _, rule in table.row_answers)
    yield from table.notes.rules_used


def read_schedule_table(
    sheet: Sheet, catalog: Catalog, mapping: Mapping, ignore: Collection[str] = (), elsewhere: Collection[str] = ()
) -> Table:
    """Read a table that stands alone, as a range or a DataFrame does, into our own inputs."""
    table = table_as_written(upright(sheet, mapping, layout_of(mapping)), mapping, ignore)
    return in_own_inputs(table, catalog, mapping, elsewhere)
