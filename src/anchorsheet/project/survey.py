"""Sorts a file's sheets: its mapping, its reactions, its connections as written, and the notes on the rest."""

from collections.abc import Collection, Sequence
from dataclasses import dataclass, field
from pathlib import Path

from anchorsheet.catalogs.catalog import Catalog
from anchorsheet.engine.errors import Refusal
from anchorsheet.inputs.forms.plain import Form
from anchorsheet.inputs.mapping.rules import COMMENT, OF_AN_EXPORT, Mapping, Rule
from anchorsheet.inputs.tables.sheet_notes import SheetNotes
from anchorsheet.inputs.tables.table import NoTable, Table
from anchorsheet.inputs.values import Entries
from anchorsheet.inputs.vocabulary.doubts import UnreadInput, doubt
from anchorsheet.inputs.vocabulary.heading_topics import is_ignored
from anchorsheet.inputs.vocabulary.sentence_topics import conditions_of
from anchorsheet.inputs.vocabulary.stated_units import StatedUnit
from anchorsheet.inputs.vocabulary.trials import conditions_to_try
from anchorsheet.loads.reactions.mapped import for_the_export
from anchorsheet.messages.message import Message
from anchorsheet.messages.reading import ProjectFile
from anchorsheet.messages.unread import Unread
from anchorsheet.notation.cells import NOWHERE
from anchorsheet.project.exports import Exports
from anchorsheet.project.file_sheets import WORKBOOKS, OpenedSheet, open_sheets
from anchorsheet.project.mapping_files import load_mapping, take_mapping
from anchorsheet.project.other_sheets import CoverSheetNotes, read_cover_sheet, shared_settings
from anchorsheet.project.sheet_content import content_of, why_skipped


@dataclass
class Survey:
    """A file as it is written, before its mapping is applied."""

    path: Path
    # The kind of our template that the file is stamped as, if any.
    kind: str
    mapping: Mapping
    defaults: Entries
    exports: Exports
    contents: list[tuple[OpenedSheet, Table | Form | Refusal]] = field(default_factory=list)
    # What the sheets without connections say, the criteria that they give, and those on which they disagree.
    covers: list[CoverSheetNotes] = field(default_factory=list)
    criteria: Entries = field(default_factory=dict)
    conflicts: list[UnreadInput] = field(default_factory=list)
    skipped: list[Message] = field(default_factory=list)
    rules_used: list[Rule] = field(default_factory=list)

    def notes_for(self, opened: OpenedSheet) -> SheetNotes:
        """Return what the rest of the file, and the sheet's own name, say of a sheet of connections."""
        notes = SheetNotes()
        notes.doubts = [(NOWHERE, each) for each in self.conflicts]
        if self.path.suffix.lower() in WORKBOOKS:
            self._read_the_tab(opened, notes)
        for cover in self.covers:
            notes.doubts += [(NOWHERE, each) for each in cover.doubts]
            notes.unused += cover.unused
            notes.answers += cover.answers
        return notes

    def _read_the_tab(self, opened: OpenedSheet, notes: SheetNotes) -> None:
        """Add to `notes` what a worksheet's name says.

        A worksheet may be named Seismic, or Service loads. Its name is then a note like any other.
        """
        topics = list(conditions_of(opened.title))
        answers = self.mapping.of_note(opened.title)
        if topics and answers:
            notes.answers += answers
            return
        for topic in topics:
            found = doubt(opened.sheet.name, Unread.SHEET_NAME(), topic, Unread.RENAME_THE_SHEET())
            trials = conditions_to_try(topic, opened.title)
            notes.doubts.append((NOWHERE, found._replace(trials=trials, note=opened.title)))


def survey(
    path: Path,
    catalog: Catalog,
    defaults: Entries,
    ignore: Collection[str],
    reactions: Sequence[Path | str],
    shared: Mapping | Path | str | None,
) -> Survey:
    """Open the file and read each sheet for what it is. `shared` is the mapping that is given beside the file."""
    kind, sheets = open_sheets(path, catalog)
    own, sheets = take_mapping(sheets)
    mapping = own.over(load_mapping(shared, catalog))
    file = Survey(path, kind, mapping, defaults, Exports(catalog, ignore, mapping))
    sheets = _without_comments(file, sheets, ignore)
    sheets = _take_reactions(file, sheets, reactions, catalog)

    def read(units: Sequence[StatedUnit]) -> None:
        alone = len(sheets) == 1
        file.contents = [(each, content_of(each, kind, alone, ignore, units, file.mapping)) for each in sheets]

    read(units=())
    _read_cover_sheets(file, ignore)
    # The cover sheets are only known once every sheet is read, and their units change how the others are.
    units = [unit for cover in file.covers for unit in cover.units]
    if units:
        read(units)
    return file


def _take_reactions(
    file: Survey, sheets: Sequence[OpenedSheet], reactions: Sequence[Path | str], catalog: Catalog
) -> list[OpenedSheet]:
    """Gather the reactions from the sheets and from the named files, and return what is left of the sheets."""
    exports = file.exports
    constants = {rule.input for rule in file.mapping.constants}
    is_stated = "reactions_from" in file.defaults or "reactions_from" in constants
    rest = exports.without_reactions(sheets, is_stated, has_files=bool(reactions))
    for path in reactions:
        exports.add_file(Path(path))
    for table in exports.tables:
        file.mapping = for_the_export(file.mapping, table.reactions, catalog)
    if exports.tables or exports.own:
        file.rules_used += [rule for rule in file.mapping.rules if rule.input in OF_AN_EXPORT]
    return rest


def _read_cover_sheets(file: Survey, ignore: Collection[str]) -> None:
    """Read the sheets without connections, and the lines above the exports, for what they say of the others."""
    for opened, content in file.contents:
        if isinstance(content, NoTable) and not opened.is_empty:
            cover = read_cover_sheet(opened.sheet, ignore, file.mapping)
            file.covers.append(cover)
            file.skipped.append(why_skipped(opened.sheet, cover.settings))
    for sheet in file.exports.lines_above:
        cover = read_cover_sheet(sheet, ignore, file.mapping)
        file.covers.append(cover._replace(units=[], unused=()))  # the units above an export are its own
    file.criteria, file.conflicts = shared_settings(file.covers)


def _without_comments(file: Survey, sheets: Sequence[OpenedSheet], ignore: Collection[str]) -> list[OpenedSheet]:
    """Return the sheets that are to be read. The only sheet of a file is never a comment."""
    kept = []
    for opened in sheets:
        rules = file.mapping.of_sheet(opened.title)
        file.rules_used += rules
        is_comment = opened.is_comment or is_ignored(opened.title, ignore) or any(r.input == COMMENT for r in rules)
        if is_comment and len(sheets) > 1:
            file.skipped.append(ProjectFile.SKIPPED_AS_A_COMMENT(sheet=opened.sheet.name))
        else:
            kept.append(opened)
    return kept
