"""The support reactions of a project, and the sheets of connections that take them."""

from collections.abc import Collection, Iterator, Sequence
from pathlib import Path

from anchorsheet.catalogs.catalog import Catalog
from anchorsheet.engine.errors import Refusal
from anchorsheet.inputs.forms.plain import names_by_column
from anchorsheet.inputs.mapping.rules import NO_MAPPING, Mapping
from anchorsheet.inputs.tables.table import Table
from anchorsheet.inputs.values import Entry
from anchorsheet.loads.reactions.export import ExportRows
from anchorsheet.loads.reactions.layout import is_titled_table
from anchorsheet.loads.reactions.mapped import with_headings_mapped
from anchorsheet.messages.message import Message, joined
from anchorsheet.messages.reactions import ReactionNote, ReactionUse
from anchorsheet.notation.cells import Sheet
from anchorsheet.project.file_sheets import OpenedSheet
from anchorsheet.project.project_sheet import ProjectSheet
from anchorsheet.project.reaction_sheets import SplitSheet, read_reactions, split_off_reactions
from anchorsheet.results.joints import coverage


def _is_another_export_table(sheet: Sheet) -> bool:
    """Whether a sheet is another of the analysis program's tables, such as the joints' coordinates."""
    if not is_titled_table(sheet.rows):
        return False
    names = set().union(*names_by_column(sheet).values())
    return names.isdisjoint({"anchor", "joints", "fc"})


class Exports:
    """The tables of support reactions in a project's file, and in the files that are named beside it."""

    def __init__(self, catalog: Catalog, ignore: Collection[str], mapping: Mapping = NO_MAPPING) -> None:
        self.catalog = catalog
        self.ignore = ignore
        self.mapping = mapping
        # Those that every sheet of connections shares, and by title those that stand beside their own anchors.
        self.tables: list[SplitSheet] = []
        self.own: dict[str, SplitSheet] = {}
        self.skipped: list[Message] = []
        self.is_asked_for = False

    @property
    def lines_above(self) -> list[Sheet]:
        """The lines above the shared tables, which may bear on the connections as any other sheet's do."""
        return [table.rest.sheet for table in self.tables]

    def without_reactions(self, sheets: Sequence[OpenedSheet], is_stated: bool, has_files: bool) -> list[OpenedSheet]:
        """Take the reactions out of a file's sheets, and return the rest.

        `is_stated` says that `reactions_from` is given. With `has_files`, the files that are named stand in place of
        pasted sheets.
        """
        rest = []
        for opened in sheets:
            mapped = opened._replace(sheet=with_headings_mapped(opened.sheet, self.mapping))
            split = split_off_reactions(mapped, self.catalog, self.ignore, is_stated)
            if split is None:
                rest.append(opened)
            elif split.has_anchors:
                self.own[opened.title] = split
                rest.append(split.rest)
            elif has_files:
                self.skipped.append(ReactionNote.SHEET_REPLACED(sheet=opened.sheet.name))
            else:
                self.tables.append(split)
        others = [each for each in rest if self.tables and _is_another_export_table(each.sheet)]
        self.skipped += [ReactionNote.OTHER_SHEET(sheet=each.sheet.name) for each in others]
        return [each for each in rest if each not in others]

    def add_file(self, path: Path) -> None:
        """Add the reactions in a file that the user has named."""
        tables, skipped = read_reactions(path, self.catalog, self.ignore, self.mapping)
        self.tables += tables
        self.skipped += skipped
        self.is_asked_for = True

    def given_to(self, parts: Sequence[ProjectSheet]) -> list[ProjectSheet]:
        """Give the sheets their reactions. Return a further, INVALID sheet for each export with a joint unchecked."""
        problems = [
            problem
            for each in parts
            if each.title in self.own
            for problem in self._give([self.own[each.title]], [each])
        ]
        if self.tables:
            problems += self._give(self.tables, [each for each in parts if each.title not in self.own])
        titles = (joined((ReactionUse.OTHER_JOINTS(), str(number or ""))) for number in range(len(problems)))
        return [ProjectSheet(title, "", Refusal(problem)) for title, problem in zip(titles, problems, strict=True)]

    def _give(self, tables: Sequence[SplitSheet], parts: Sequence[ProjectSheet]) -> Iterator[Message]:
        """Give these reactions to these sheets, and yield the problem if a joint is left unchecked."""
        entry = Entry(ExportRows([row for table in tables for row in table.reactions]), "", tables[0].rest.sheet.name)
        for each in parts:
            each.defaults = each.defaults | {"reactions": entry}
        connections = [entries for each in parts for entries in each.inputs(self.catalog)]
        if not self.is_asked_for and not any("reactions" in entries for entries in connections):
            # The loads are typed, or formulas draw them from the sheet.
            self.skipped += [ReactionNote.SHEET_UNUSED(sheet=table.rest.sheet.name) for table in tables]
            return
        problem, remark = coverage(entry, connections, self.catalog)
        if remark:
            for each in parts:
                each.warnings = [*each.warnings, remark]
                if isinstance(each.content, Table):
                    each.content.warnings = [*each.content.warnings, remark]
        if problem:
            yield problem
