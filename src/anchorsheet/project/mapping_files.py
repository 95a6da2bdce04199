"""Finds a mapping: in a file of its own, or on the sheet of a workbook that is named Mapping."""

from collections.abc import Sequence
from pathlib import Path

from anchorsheet.catalogs.catalog import Catalog
from anchorsheet.engine.errors import Refusal
from anchorsheet.inputs.mapping.parse import heading_row, read_mapping
from anchorsheet.inputs.mapping.rules import NO_MAPPING, SHEET_TITLE, Mapping
from anchorsheet.messages.mapping import BadMapping
from anchorsheet.project.file_sheets import OpenedSheet, open_sheets


def load_mapping(given: Mapping | Path | str | None, catalog: Catalog) -> Mapping:
    """Read the mapping in a .csv file or a workbook: that on its sheet named Mapping, or else on its first."""
    if given is None or isinstance(given, Mapping):
        return given or NO_MAPPING
    _, sheets = open_sheets(Path(given), catalog)
    return read_mapping(next(filter(_is_a_mapping, sheets), sheets[0]).sheet)


def take_mapping(sheets: Sequence[OpenedSheet]) -> tuple[Mapping, list[OpenedSheet]]:
    """Return a workbook's own mapping, and its other sheets."""
    if len(sheets) == 1 and heading_row(sheets[0].sheet.rows) is not None:
        raise Refusal(BadMapping.NOT_A_SCHEDULE(mapping=sheets[0].sheet.name))
    own = next(filter(_is_a_mapping, sheets), None)
    if own is None:
        return NO_MAPPING, list(sheets)
    return read_mapping(own.sheet), [each for each in sheets if each is not own]


def _is_a_mapping(opened: OpenedSheet) -> bool:
    """Whether a sheet is named Mapping and has a mapping's headings.

    An office's own sheet may have that name too, and is then read like any other.
    """
    return opened.title.strip().lower() == SHEET_TITLE.lower() and heading_row(opened.sheet.rows) is not None
