"""The connections that a workbook's formulas speak of."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from functools import cache
from typing import NamedTuple

from anchorsheet.catalogs.catalog import Catalog
from anchorsheet.engine.errors import Refusal
from anchorsheet.engine.kinds import Family
from anchorsheet.formula.interpreter import Call
from anchorsheet.formula.values import element
from anchorsheet.inputs.tables.heading_rows import find_header, names_in
from anchorsheet.inputs.values import Entries
from anchorsheet.inputs.vocabulary.labels import find_label
from anchorsheet.notation.cells import Grid, text_of
from anchorsheet.results.outcome import Outcome, check_entries
from anchorsheet.results.schedule_rows import PER_CASE
from anchorsheet.udfs import designs, registry, schedules
from anchorsheet.xlsx.calculation import Address, Calculation, FormulaOutcome
from anchorsheet.xlsx.worksheet import Position, get

OF_A_TABLE = ("ANCHOR_SCHEDULE", "ANCHOR_ROWS")
_LOADS = {*PER_CASE, "loads"}


class Mention(NamedTuple):
    """One call in one formula; for a whole table, one row of its result."""

    address: Address
    number: int  # which of the formula's calls
    call: Call
    row: int | None = None

    @property
    def place(self) -> str:
        """The cell that a report names: that of the formula, in the row that shows the result."""
        return str(self.address._replace(row=self.row_served[1] - 1))

    @property
    def row_served(self) -> tuple[str, int]:
        """The sheet and the number of the row that shows the result."""
        if self.row is not None and self.call.name == "ANCHOR_ROWS":  # its array is hidden below the table
            return self.address.sheet, self.row + 1
        return self.address.sheet, self.address.row + (self.row or 0) + 1


@dataclass(eq=False)
class Subject:
    """A connection and the calls that concern it. A look-up such as ANCHOR_PROP has no `outcome`."""

    outcome: Outcome | None
    family: Family | None = None
    mentions: list[Mention] = field(default_factory=list)


def subjects_of(formulas: Mapping[Address, FormulaOutcome], catalog: Catalog, forms: bool) -> list[Subject]:
    """Return the connections and look-ups that the formulas' calls concern.

    Calls on a sheet with the same inputs concern one connection, unless the very same call recurs in another row. In
    `forms`, our calculators, the first call has all the loads; those with fewer only fill in the page.
    """
    subjects: dict[object, Subject] = {}
    read: dict[object, Entries | None] = {}
    rows_seen: dict[object, set[int]] = {}
    all_loads: dict[object, object] = {}
    for address, formula in sorted(formulas.items()):
        for number, call in enumerate(formula.calls):
            mention = Mention(address, number, call)
            key: object
            rows_checked = _rows_checked(mention, formula, catalog) if call.name in OF_A_TABLE else []
            for outcome, each in rows_checked:
                key = (address.sheet, "row", outcome.row, outcome.problem, _identity(outcome.entries))
                subjects.setdefault(key, Subject(outcome)).mentions.append(each)
            if rows_checked:
                continue
            function = registry.FUNCTIONS[call.name]
            shape = function.parameters, repr(call.arguments)
            if shape not in read:  # a row's status, utilization and mode have the same arguments
                read[shape] = entries_of(call)
            entries = read[shape]
            if entries is None:
                refused = None if forms else _unreadable(call, catalog)
                subjects[address, number] = Subject(refused, mentions=[mention])
                continue
            inputs = _identity(entries)
            if forms:
                key = (address.sheet, frozenset(each for each in inputs if each[0] not in _LOADS))
                if all_loads.setdefault(key, inputs) != inputs:
                    continue
            else:
                rows = rows_seen.setdefault((address.sheet, call.name, shape), set())
                rows.add(address.row)
                key = (address.sheet, len(rows), inputs)
            if key not in subjects:
                family = function.families[0] if function.families else None
                subjects[key] = Subject(check_entries(entries, catalog, family), family)
            subjects[key].mentions.append(mention)
    return list(subjects.values())


def _rows_checked(mention: Mention, formula: FormulaOutcome, catalog: Catalog) -> list[tuple[Outcome, Mention]]:
    """Return each row's mention, with the first of the rows that it is combined with."""
    address = mention.address
    result = mention.call.result
    try:
        outcomes = schedules.rows_of(mention.call.name, mention.call.arguments, catalog)
    except Refusal:
        return []
    shown = [
        (at[0] - address.row, at[1] - address.column, value) for at, value in formula.values.items() if value != ""
    ]
    # Inside another function, such as MAX, the result's rows are not the formula's.
    in_line = len(formula.values) > 1 and all(value == element(result, row, column) for row, column, value in shown)
    firsts: dict[int, Outcome] = {}
    found = []
    for outcome in outcomes:
        first = firsts.setdefault(id(outcome.entries), outcome)
        row = outcome.row - 1 if in_line else None
        found.append((first, mention._replace(row=row)))
    return found


def name_by_row(subjects: Iterable[Subject], now: Calculation) -> None:
    """Give each connection that has no id the one in its row's column headed id, which its formulas need not read."""
    columns = cache(lambda sheet: _column_headed("id", now.rows(sheet)))
    for subject in subjects:
        if subject.outcome is None or subject.outcome.id:
            continue
        address = subject.mentions[0].address
        heading = columns(address.sheet)
        if heading and address.row > heading[0]:
            subject.outcome.id = text_of(get(now.rows(address.sheet), address.row, heading[1]))


def _column_headed(name: str, rows: Grid) -> Position | None:
    """Return the position of an input's heading in a schedule; None if the sheet has no such heading."""
    top = find_header(rows)
    if top is None or len(names_in(rows[top])) < 3:
        return None
    labels = (find_label(text_of(cell)) for cell in rows[top])
    return next(((top, column) for column, label in enumerate(labels) if label and label.field.name == name), None)


def _unreadable(call: Call, catalog: Catalog) -> Outcome | None:
    """Return the invalid outcome of a call on a design whose very arguments are refused; None for any other call."""
    function = registry.FUNCTIONS[call.name]
    if function.design_arguments is None:
        return None
    refusal = registry.refusal_of(call.name, call.arguments, catalog) if function.is_status else call.refusal
    if refusal:
        return Outcome("", {}, problem=refusal.message)
    return None


def entries_of(call: Call) -> Entries | None:
    """Return a call's arguments as named entries; None if they describe no design, or cannot be read."""
    return designs.entries_of(registry.FUNCTIONS[call.name], call.arguments)


def _identity(entries: Entries) -> frozenset[tuple[str, str, str]]:
    return frozenset((name, repr(entry.cell), entry.unit) for name, entry in entries.items())
