"""The rows above the schedule's names: bands, plain labels and units, and the marks by which readers know them."""

from dataclasses import dataclass, field, replace

from openpyxl.worksheet.worksheet import Worksheet

from anchorsheet.inputs.fields import Field
from anchorsheet.inputs.tables.captions import RowKind, digest, mark, shown_as, unit_when_unknown
from anchorsheet.locales.language import Language
from anchorsheet.xlsx import palette, style

from . import cells
from .cells import letter, ref
from .headings import BOLD, breaks_anywhere, width_for
from .words import column_pixels, expression, lines_needed

TITLE_ROWS = (2, 3)
DEFAULTS_ROW, SUMMARY_ROW, BAND_ROW, LABEL_ROW, UNIT_ROW, HEADER_ROW = range(4, 10)
# The column of MARKS is hidden.
ID, STATUS, UTILIZATION, GOVERNING, WARNINGS, MARKS, FIRST_INPUT = range(1, 8)
DEFAULTS = {"code": STATUS, "units": GOVERNING}

_KINDS: dict[int, RowKind] = {SUMMARY_ROW: "summary", LABEL_ROW: "labels", UNIT_ROW: "units"}
_LABEL_SIZE = 9
_LINE_HEIGHT = 12.5
_MOST_LINES = 3
_LABEL = replace(style.HEADING, border=None).aligned(vertical="bottom", wrap_text=True)
UNIT = replace(_LABEL, font=style.font(9, colour=palette.MUTED)).aligned(shrink_to_fit=True)
_NAME = replace(style.HEADING, font=style.font(9)).aligned()


@dataclass
class Captions:
    """Writes our own words above the names, and keeps a digest of each for `finish`."""

    sheet: Worksheet
    language: Language
    _digests: dict[int, list[str]] = field(default_factory=dict)

    def own(self, row: int, text: str, name: str = "") -> str:
        """Return a text as it is said, and note it as ours. Over a `name`, it is that name's label."""
        said = self.language.say(text)
        self._digests.setdefault(row, []).append(digest(said, name))
        return said

    def text(self, row: int, column: int, text: str, look: style.Look) -> None:
        """Write one of our texts, and note it as ours."""
        style.set_text(style.put(self.sheet, row, column, None, look), self.own(row, text))

    def band(self, first: int, last: int, text: str, look: style.Look = style.SECTION) -> None:
        """Write the heading over a group of columns.

        The last column is widened if the words need more room.
        """
        style.band(self.sheet, BAND_ROW, first, last, "", look)
        self.text(BAND_ROW, first, text, look)
        sizes = [self.sheet.column_dimensions[letter(column)] for column in range(first, last + 1)]
        sizes[-1].width += max(0, width_for(self.language.say(text), 10) - sum(size.width for size in sizes))

    def heading(self, column: int, name: str, label: str) -> None:
        """Write a column's label and its name, and make room for them.

        The label is a formula, so that it goes if another name is typed under it.
        """
        said = self.own(LABEL_ROW, label, name)
        style.put(self.sheet, LABEL_ROW, column, _if_named(name, expression(said)), _LABEL)
        style.put(self.sheet, UNIT_ROW, column, None, UNIT)
        style.put(self.sheet, HEADER_ROW, column, name, _NAME)
        size = self.sheet.column_dimensions[letter(column)]
        words = [word for word in said.split() if not breaks_anywhere(word)]
        size.width = max(size.width, *(width_for(word, _LABEL_SIZE) for word in (name, *words)))
        while True:
            lines = lines_needed(said, _LABEL_SIZE * BOLD, column_pixels(size.width))
            if lines <= _MOST_LINES:
                break
            size.width += 1
        row = self.sheet.row_dimensions[LABEL_ROW]
        row.height = max(row.height or 0, lines * _LINE_HEIGHT + 3)

    def unit(self, column: int, of: Field) -> None:
        """Write a column's unit, which follows the sheet's default units."""
        system = cells.system_number(ref(DEFAULTS_ROW, DEFAULTS["units"]))
        unit = cells.unit_label(of.dimension, system, unit_when_unknown(of))
        style.put(self.sheet, UNIT_ROW, column, _if_named(of.name, unit), UNIT)

    def finish(self, title_labels: list[str]) -> None:
        """Write each row's mark, with the digests of its texts, in the hidden column."""
        for row in (1, *range(DEFAULTS_ROW, HEADER_ROW)):
            self.sheet.cell(row, MARKS, mark(_KINDS.get(row, "text"), self._digests.get(row, ())))
        shown = [shown_as(self.language.say(label), label) for label in title_labels]
        for row in TITLE_ROWS:
            self.sheet.cell(row, MARKS, mark("shown", shown))
        self.sheet.column_dimensions[letter(MARKS)].hidden = True


def _if_named(name: str, value: str) -> str:
    """Return a formula that gives `value` only while `name` heads its column.

    It looks down its own column, wherever names have been cut and pasted.
    """
    return f'=IF(INDEX(${HEADER_ROW}:${HEADER_ROW},1,COLUMN())="{name}",{value},"")'
