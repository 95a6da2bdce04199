"""One sheet of connections, with what the rest of its file says of it."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field

from anchorsheet.catalogs.catalog import Catalog
from anchorsheet.engine.errors import Refusal
from anchorsheet.inputs.facts import Standing, weigh
from anchorsheet.inputs.forms import plain
from anchorsheet.inputs.mapping.constants import map_form
from anchorsheet.inputs.mapping.rules import Mapping, Rule
from anchorsheet.inputs.tables.annotations import read_annotations
from anchorsheet.inputs.tables.decimal_mark import CsvSheet, with_entries_decimal_mark
from anchorsheet.inputs.tables.result_headings import RESULT_HEADINGS
from anchorsheet.inputs.tables.rows import RowReader
from anchorsheet.inputs.tables.sheet_notes import SheetNotes
from anchorsheet.inputs.tables.table import Table
from anchorsheet.inputs.values import Entries
from anchorsheet.messages.message import Message, joined
from anchorsheet.messages.reading import ProjectFile
from anchorsheet.notation.cells import Position, Sheet, is_blank
from anchorsheet.notation.written_units import is_numeric
from anchorsheet.results.joints import own_inputs
from anchorsheet.results.outcome import Outcome, check_entries
from anchorsheet.results.schedule import check_rows, rows_of
from anchorsheet.results.trials import finished


@dataclass(slots=True)
class ProjectSheet:
    """A sheet of connections: a table, one form, or the reason why it cannot be read."""

    title: str
    place: str
    content: Table | plain.Form | Refusal
    decimal: str | None = None
    defaults: Entries = field(default_factory=dict)
    # Other sheets hold connections too, so a row without an id is named with its sheet.
    one_of_many: bool = False
    # For a form, what stands around its inputs and what is to be said of the file; a table holds these itself.
    margin: SheetNotes = field(default_factory=SheetNotes)
    warnings: Sequence[Message] = ()

    @property
    def rules_used(self) -> Sequence[Rule]:
        """The rules of the mapping that this sheet was read by."""
        if isinstance(self.content, Table):
            return self.content.rules_used
        return [*self.margin.answers, *self.margin.names_mapped, *self.margin.constants]

    def inputs(self, catalog: Catalog) -> list[Entries]:
        """Those of each connection, not yet checked."""
        if isinstance(self.content, Table):
            return [row.entries for row in rows_of(self.content, catalog, self.defaults)]
        if isinstance(self.content, Refusal):
            return []
        return [own_inputs(self.defaults | self.margin.settings | self.margin.overrides, self.defaults)]

    def check(self, catalog: Catalog) -> Iterator[Outcome]:
        content = self.content
        if isinstance(content, Refusal):
            yield Outcome(self.title, {}, problem=content.message, place=self.place)
        elif isinstance(content, plain.Form):
            yield self._check_form(content, catalog)
        else:
            for outcome in check_rows(content, catalog, self.defaults):
                if self.one_of_many and "id" not in outcome.entries and outcome.is_numbered:
                    outcome.id = joined((self.title, outcome.id), ", ")
                yield outcome

    def standing(self, entries: Entries) -> Standing:
        """What is left of the doubts about a form."""
        margin = self.margin
        doubts = [each for _, each in margin.doubts]
        remarks = [each for _, each in margin.remarks]
        return weigh(doubts, remarks, entries, answered=margin.facts, fallbacks=margin.fallbacks)

    def _check_form(self, form: plain.Form, catalog: Catalog) -> Outcome:
        [entries] = self.inputs(catalog)
        standing = self.standing(entries)
        if standing.refusing:
            outcome = Outcome("", entries, problem=standing.refusing[0].text, decimal=self.decimal)
        else:
            outcome = check_entries(entries, catalog, decimal=self.decimal)
        outcome = finished(outcome, standing, self.margin.unused, catalog)
        outcome.remarks = (*self.warnings, *form.warnings, *outcome.remarks)
        outcome.id, outcome.extras, outcome.place = outcome.id or self.title, form.extras, self.place
        return outcome


def complete(part: ProjectSheet, sheet: Sheet, mapping: Mapping, from_elsewhere: SheetNotes) -> None:
    """Adds the warnings about a sheet's file; and to a form, what the rest of the file and the mapping say."""
    content = part.content
    part.warnings = list(_warnings(sheet))
    if isinstance(content, plain.Form):
        part.decimal = with_entries_decimal_mark(content.entries, sheet)
        margin = part.margin = content.margin or SheetNotes(content.entries)
        margin.answers += [rule for _, rule in read_annotations(sheet, mapping, margin)]
        margin.take(from_elsewhere)
        map_form(margin, mapping, part.defaults)
    elif isinstance(content, Table):
        part.margin = content.margin
        content.warnings = [*content.warnings, *part.warnings]


def _warnings(sheet: Sheet) -> Iterator[Message]:
    if isinstance(sheet, CsvSheet) and sheet.guessed_encoding:
        yield (ProjectFile.GUESSED_ENCODING(file=sheet.name, encoding=sheet.guessed_encoding))
    stale = [at for at in getattr(sheet, "stale", ()) if at not in sheet.results and not _shows_a_result(sheet, at)]
    if len(stale) == 1:
        yield ProjectFile.STALE_CELL(place=plain.place_of(sheet, *stale[0]))
    elif stale:
        yield ProjectFile.STALE_CELLS(place=plain.place_of(sheet, *stale[0]), more=len(stale) - 1)


def _shows_a_result(sheet: Sheet, at: Position) -> bool:
    is_number = is_numeric(plain.cell_at(sheet, *at))
    return not is_number or bool(sheet.sources and any(source in sheet.results for source in sheet.sources(*at)))


def extra_columns(part: ProjectSheet) -> Iterator[str]:
    content = part.content
    if isinstance(content, plain.Form):
        yield from content.extras
    elif isinstance(content, Table):
        reader = RowReader(content)
        for column, (heading, label) in enumerate(zip(content.header, content.labels, strict=True)):
            filled = not label and not all(is_blank(row.cells[column]) for row in content.rows)
            if column in reader.plate_columns:  # it is read beside a column's section
                filled = any(heading in reader.read(row).extras for row in content.rows)
            is_answered = column in content.mapped and content.mapped[column].is_answered
            if filled and not is_answered and heading.lower() not in RESULT_HEADINGS:
                yield heading
