"""A column of named inputs: name, value, unit and meaning in columns A to D."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace

from openpyxl.worksheet.properties import Outline
from openpyxl.worksheet.worksheet import Worksheet

from anchorsheet.engine.kinds import Family
from anchorsheet.inputs.fields import Field
from anchorsheet.locales.language import ENGLISH, Language
from anchorsheet.xlsx import style

from . import cells
from .cells import ref
from .offer import Inputs

NAME, VALUE, UNIT, MEANING = 1, 2, 3, 4
WIDTHS = (19, 27, 8, 34)
_UNIT = replace(style.BODY, font=style.font(9)).aligned(indent=1, shrink_to_fit=True)
# Beside the results there is room for a few words; the whole help shows on selecting the cell.
_DEFAULT_SHOWN = {"h", "condition", "concrete", "supplementary", "edge_reinforcement", "dense_reinforcement"}
_DEFAULT_SHOWN |= {"seismic", "fire", "c_left", "plate_x"}
_CAPTIONS = {
    "condition": "The concrete in service",
    "c_left": "Outer anchor to edge at -x",
    "c_right": "Outer anchor to edge at +x",
    "c_bottom": "Outer anchor to edge at -y",
    "c_top": "Outer anchor to edge at +y",
    "anchor": "Catalog product, or a generic kind",
    "size": "Of a generic kind: 3/4, M20",
    "grade": "Steel grade of a generic kind, or of the bolt",
    "hef": "Embedment, unless the product fixes it",
    "units": "Of bare numbers and of results",
    "supplementary": "Bars restrain the breakout",
    "edge_reinforcement": "Bars along the edge",
    "dense_reinforcement": "Closely spaced bars: applies ψre,N",
    "seismic": "Earthquake loads",
    "nx": "Anchors along x, centred on the origin",
    "plate_x": "Plate, size along x",
    "plate_y": "Plate, size along y",
    "load_case": "Name of this load case",
    "N": "Tension at the origin; compression negative",
    "N_sustained": "Sustained part of N, for adhesives",
}


@dataclass
class InputForm:
    """`system` is the cell that holds the number of the unit system."""

    sheet: Worksheet
    family: Family
    system: str
    values: Inputs
    rows: dict[str, int] = field(default_factory=dict)
    captions: Mapping[str, str] = field(default_factory=dict)
    language: Language = ENGLISH

    def cell(self, name: str) -> str:
        return ref(self.rows[name], VALUE)

    def section(self, row: int, heading: str, fields: Sequence[Field]) -> int:
        """Returns the next free row."""
        style.band(self.sheet, row, NAME, MEANING, heading)
        for each in fields:
            row += 1
            caption = {**_CAPTIONS, **self.captions}.get(each.name) or each.help.partition(". ")[0].rstrip(".")
            if each.name in _DEFAULT_SHOWN:
                caption += f" (blank: {each.default})"
            self._input(row, each, caption, style.NOTE.aligned(shrink_to_fit=True))
        return row + 1

    def folded_section(self, row: int, heading: str, fields: Sequence[Field], last_column: int) -> int:
        """Its heading lists what is set inside, so that no input is out of sight or missing from a print."""
        self.sheet.sheet_properties.outlinePr = Outline(summaryBelow=False, summaryRight=False)
        style.band(self.sheet, row, NAME, last_column, heading, style.HEADING.aligned())
        folded = not any(each.name in self.values for each in fields)
        self.sheet.row_dimensions[row].collapsed, self.sheet.row_dimensions[row].height = folded, 13
        inside = range(row + 1, row + 1 + len(fields))
        for at, each in zip(inside, fields, strict=True):
            self._input(at, each, cells.help_of(each), style.NOTE)
            self.sheet.row_dimensions[at].outlineLevel, self.sheet.row_dimensions[at].hidden = 1, folded
        listed = "&".join(f'IF(B{at}="","",A{at}&" = "&B{at}&";  ")' for at in inside)
        self.sheet.cell(row, MEANING).value = f'=IFERROR({listed},"an input holds an error")'
        return inside.stop

    def _input(self, row: int, each: Field, meaning: str, look: style.Look) -> None:
        sheet, value = self.sheet, ref(row, VALUE)
        self.rows[each.name] = row
        style.put(sheet, row, NAME, each.name)
        cells.put_input(sheet, row, VALUE, cells.input_look(each), self.values.get(each.name))
        cells.guide(sheet, value, each, self.family)
        if cells.has_unit(each):
            # Text such as 4 ksi or C25/30 brings its own unit.
            own = f'IF(ISTEXT({value}),"",' if each.name != "da" else "("
            style.put(sheet, row, UNIT, f"={own}{cells.unit_label(each.dimension, self.system)})", _UNIT)
            cells.keep_out(sheet, ref(row, UNIT), "Change units, or type the unit after the value, as in 5 kip.")
        style.put(sheet, row, MEANING, meaning, look)
