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
from anchorsheet.notation.cells import NOWHERE, is_blank
from anchorsheet.project.exports import Exports
from anchorsheet.project.file_sheets import WORKBOOKS, OpenedSheet, open_sheets
from anchorsheet.project.mapping_files import load_mapping, take_mapping
from anchorsheet.project.other_sheets import CoverSheetNotes, read_cover_sheet, shared_settings
from anchorsheet.project.sheet_content import content_of, why_skipped


@dataclass
class Survey:
    """A file as it is written, before its mapping is applied."""

    path: Path
    # Our mark on the file.
    kind: str
    mapping: Mapping
    defaults: Entries
    exports: Exports
    contents: list[tuple[OpenedSheet, Table | Form | Refusal]] = field(default_factory=list)
    # What the sheets without connections say, the criteria that they give, and those on which they disagree.
    asides: list[CoverSheetNotes] = field(default_factory=list)
    criteria: Entries = field(default_factory=dict)
    conflicts: list[UnreadInput] = field(default_factory=list)
    skipped: list[Message] = field(default_factory=list)
    rules_used: list[Rule] = field(default_factory=list)

    def said_of(self, opened: OpenedSheet) -> SheetNotes:
        """What the rest of the file, and the sheet's own name, say of a sheet of connections."""
        said = SheetNotes()
        said.doubts = [(NOWHERE, each) for each in self.conflicts]
        if self.path.suffix.lower() in WORKBOOKS:
            self._read_the_tab(opened, said)
        for aside in self.asides:
            said.doubts += [(NOWHERE, each) for each in aside.doubts]
            said.unused += aside.unused
            said.answers += aside.answers
        return said

    def _read_the_tab(self, opened: OpenedSheet, said: SheetNotes) -> None:
        """A worksheet may be named Seismic, or Service loads. Its name is then a note like any other."""
        topics = list(conditions_of(opened.title))
        if topics and (answers := self.mapping.of_note(opened.title)):
            said.answers += answers
            return
        for topic in topics:
            found = doubt(opened.sheet.name, Unread.SHEET_NAME(), topic, Unread.RENAME_THE_SHEET())
            trials = conditions_to_try(topic, opened.title)
            said.doubts.append((NOWHERE, found._replace(trials=trials, note=opened.title)))


def survey(
    path: Path,
    catalog: Catalog,
    defaults: Entries,
    ignore: Collection[str],
    reactions: Sequence[Path | str],
    shared: Mapping | Path | str | None,
) -> Survey:
    """Opens the file and reads each sheet for what it is. `shared` is the mapping that is given beside the file."""
    kind, sheets = open_sheets(path, catalog)
    own, sheets = take_mapping(sheets)
    mapping = own.over(load_mapping(shared, catalog))
    file = Survey(path, kind, mapping, defaults, Exports(catalog, ignore, mapping))
    sheets = _without_comments(file, sheets, ignore)
    is_stated = "reactions_from" in defaults or any(rule.input == "reactions_from" for rule in mapping.constants)
    sheets = file.exports.without_reactions(sheets, is_stated, bool(reactions))
    for export in reactions:
        file.exports.add_file(Path(export))
    for table in file.exports.tables:
        mapping = file.mapping = for_the_export(mapping, table.reactions, catalog)
    if file.exports.tables or file.exports.own:
        file.rules_used += [rule for rule in mapping.rules if rule.input in OF_AN_EXPORT]

    def read(units: Sequence[StatedUnit]) -> None:
        file.contents = [(each, content_of(each, kind, len(sheets) == 1, ignore, units, mapping)) for each in sheets]

    read(())
    for opened, content in file.contents:
        if isinstance(content, NoTable) and not all(is_blank(cell) for row in opened.sheet.rows for cell in row):
            file.asides.append(read_cover_sheet(opened.sheet, ignore, mapping))
            file.skipped.append(why_skipped(opened.sheet, file.asides[-1].settings))
    # The units above an export are its own.
    file.asides += [
        read_cover_sheet(sheet, ignore, mapping)._replace(units=[], unused=()) for sheet in file.exports.margins
    ]
    file.criteria, file.conflicts = shared_settings(file.asides)
    if units := [unit for aside in file.asides for unit in aside.units]:
        read(units)
    return file


def _without_comments(file: Survey, sheets: Sequence[OpenedSheet], ignore: Collection[str]) -> list[OpenedSheet]:
    """The sheets that are to be read. The only sheet of a file is never a comment."""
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
