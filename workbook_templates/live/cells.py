"""The pieces that every live template is made of: input cells, unit labels, the title block and the status line."""

from collections.abc import Mapping, Sequence
from typing import Any

from openpyxl import Workbook
from openpyxl.worksheet.datavalidation import DataValidation
from openpyxl.worksheet.worksheet import Worksheet

from anchorsheet.catalogs.catalog import Catalog
from anchorsheet.engine.kinds import Family
from anchorsheet.engine.units import LENGTH, SYSTEMS, Dimension
from anchorsheet.inputs.fields import Field
from anchorsheet.inputs.forms.title_block import TITLE_LABELS
from anchorsheet.locales.language import ENGLISH, Language
from anchorsheet.messages.message import joined
from anchorsheet.messages.templates import TemplateCell
from anchorsheet.notation.cells import cell_name
from anchorsheet.xlsx import style
from anchorsheet.xlsx.catalog_sheets import add_catalog_sheets, list_name
from anchorsheet.xlsx.stamp import Kind, stamp

from .offer import choices
from .words import column_pixels, expression, shortened, showing

# In a cell with the General format, a spreadsheet makes a date of 1/2, 5/3 or 1-1.
_KEPT_AS_TYPED = {"id", "load_case", "size", "grade", "da", "points", "pier_points", "interaction", "combinations"}
_KEPT_AS_TYPED |= {"asce"}
_LENGTH_FORMAT = "0.0###"
_LISTS = ("size", "grade", "combinations")
_NAME_ERROR = 5  # as ERROR.TYPE counts
# Excel's limits, in characters.
_LONGEST_PROMPT = 255
_LONGEST_TITLE = 32
_LONGEST_ERROR = 225


def ref(row: int, column: int, last_row: int | None = None, last_column: int | None = None) -> str:
    """Return an absolute reference to a cell or a range, counting from 1."""
    corner = f"${letter(column)}${row}"
    if last_row is None:
        return corner
    return f"{corner}:{ref(last_row, last_column or column)}"


def letter(column: int) -> str:
    """Return a column's letters, counting from 1."""
    return cell_name(0, column - 1)[:-1]


def new_sheet(title: str, widths: Sequence[float]) -> tuple[Workbook, Worksheet]:
    """Return a new workbook and its one sheet, whose columns have these widths."""
    workbook = Workbook()
    sheet = workbook.worksheets[0]
    sheet.title = title
    for column, width in enumerate(widths, 1):
        sheet.column_dimensions[letter(column)].width = width
    return workbook, sheet


def pixels(sheet: Worksheet, first: int, last: int) -> int:
    """Return the width of the columns from `first` to `last`, in pixels."""
    return column_pixels(*(sheet.column_dimensions[letter(column)].width for column in range(first, last + 1)))


def finish(workbook: Workbook, kind: Kind, catalog: Catalog) -> Workbook:
    """Add the catalog's hidden sheets and our stamp, and return the workbook."""
    add_catalog_sheets(workbook, catalog)
    stamp(workbook, kind, catalog.fingerprint)
    workbook.properties.creator = "anchorsheet"
    return workbook


def input_look(field: Field) -> style.Look:
    """Return the look of an input's cell, with the number format that suits the input."""
    if field.name in _KEPT_AS_TYPED:
        return style.INPUT.formatted(style.TEXT_FORMAT)
    if field.dimension is LENGTH:
        return style.INPUT.formatted(_LENGTH_FORMAT)
    return style.INPUT


def put_input(sheet: Worksheet, row: int, column: int, look: style.Look, value: Any, span: int = 1) -> None:
    """Write an input's cell. A text stays text, whatever it starts with."""
    if isinstance(value, str):
        style.set_text(style.put(sheet, row, column, None, look, span), value)
    else:
        style.put(sheet, row, column, value, look, span)


def help_of(field: Field) -> str:
    """Return an input's help, and what a blank means if it has a default."""
    if field.default:
        return joined((field.help, TemplateCell.IF_BLANK(default=field.default)))
    return field.help


def _prompt(field: Field, language: Language) -> str:
    """Return the help that Excel shows when an input's cell is selected.

    Where a translation is too long for Excel, what a blank means is the last thing to go.
    """
    takes_unit = field.kind == "quantity" and field.dimension.force + field.dimension.length
    about_units = TemplateCell.OWN_UNIT() if takes_unit else ""
    whole = language.say(joined((help_of(field), about_units)))
    if len(whole) <= _LONGEST_PROMPT:
        return whole
    blank = " " + language.say(TemplateCell.IF_BLANK(default=field.default)) if field.default else ""
    blank = shortened(blank, _LONGEST_PROMPT // 2)
    return shortened(language.say(field.help), _LONGEST_PROMPT - len(blank)) + blank


def guide(sheet: Worksheet, cells: str, field: Field, family: Family | None, language: Language = ENGLISH) -> None:
    """Add help on selecting a cell, and a drop-down. Other spellings are let through: the status judges them."""
    label = language.say(field.label)
    title = label if 0 < len(label) <= _LONGEST_TITLE else field.name
    rule = DataValidation(allow_blank=True, showInputMessage=True, promptTitle=title, prompt=_prompt(field, language))
    source = _drop_down(field, family)
    if source:
        rule.type = "list"
        rule.formula1 = source
    rule.add(cells.replace("$", ""))
    sheet.add_data_validation(rule)


def _drop_down(field: Field, family: Family | None) -> str:
    """Return the source of an input's drop-down: a defined name, its choices in quotes, or "" for none."""
    if field.name == "anchor":
        return list_name(family or "all")
    if field.name in _LISTS:
        return list_name(field.name)
    listed = choices(field, family)
    return f'"{",".join(listed)}"' if listed else ""


def keep_out(sheet: Worksheet, cells: str, reason: str, language: Language = ENGLISH) -> None:
    """Stop typing over cells that only look as if they took input."""
    rule = DataValidation("custom", formula1="FALSE", showErrorMessage=True)
    rule.errorTitle = shortened(language.say(TemplateCell.NOT_AN_INPUT()), _LONGEST_TITLE)
    rule.error = shortened(language.say(reason), _LONGEST_ERROR)
    rule.add(cells.replace("$", ""))
    sheet.add_data_validation(rule)


def system_number(units: str, otherwise: str = "") -> str:
    """Return a formula for the number of the unit system that the cell `units` names, for `unit_label`."""
    names = ",".join(f'"{name}"' for name in SYSTEMS)
    return f"IFERROR(MATCH({units},{{{names}}},0),{otherwise or len(SYSTEMS) + 1})"


def unit_label(dimension: Dimension, system: str, unknown: str = "") -> str:
    """Return a formula for a dimension's unit, in the system whose number the formula `system` gives."""
    units = ",".join(f'"{each.unit(dimension)}"' for each in SYSTEMS.values())
    return f'CHOOSE({system},{units},"{unknown}")'


def has_unit(field: Field) -> bool:
    """Whether an input has a unit in any system."""
    return any(system.unit(field.dimension) for system in SYSTEMS.values())


def headed(text: str, dimension: Dimension, system: str) -> str:
    """Return the formula of a heading such as `N [kN]`, whose unit follows the sheet's."""
    return f'={expression(f"{text} [")}&{unit_label(dimension, system)}&"]"'


def comparable(text: str) -> str:
    """Return a formula for a text that can be compared.

    Calc cannot compare the texts in an add-in's array until they have been joined to something.
    """
    return f'{text}&""'


def in_language(arguments: str, language: Language) -> str:
    """Return a function's arguments, with what makes it answer in the language."""
    if language.tag == ENGLISH.tag:
        return arguments
    return f'{arguments},"language","{language.tag}"'


def invalid(reason: str, language: Language = ENGLISH) -> str:
    """Return a status of the sheet's own, as part of a formula.

    Colours and `refresh` go by how it starts, so no translation can change that.
    """
    return expression(f"INVALID: {language.say(reason)}")


def why_no_status(language: Language = ENGLISH) -> str:
    """Return a formula that says why a verdict's call gave an error.

    A verdict gives no error of its own: the add-in or Python is missing, or Calc would not pass an error cell.
    """
    probe = 'ANCHOR_CONVERT(1,"m","m")'
    no_add_in = invalid(TemplateCell.NO_ADD_IN(), language)
    no_python = invalid(TemplateCell.NO_PYTHON(), language)
    # Calc's ERROR.TYPE has no number for some of its errors.
    cause = f"IF(IFERROR(ERROR.TYPE({probe}),{_NAME_ERROR})={_NAME_ERROR},{no_add_in},{no_python})"
    return f"IF(ISERROR({probe}),{cause},{invalid(TemplateCell.ERROR_CELL(), language)})"


def status_of(function: str, arguments: str, language: Language = ENGLISH) -> str:
    """Return a formula for a verdict, which gives INVALID and the cause in place of an error."""
    return f"IFERROR({function}({arguments}),{why_no_status(language)})"


def title_block(
    sheet: Worksheet,
    heading: str,
    places: Sequence[tuple[int, int]],
    title: Mapping[str, str] | None = None,
    language: Language = ENGLISH,
) -> None:
    """Write the heading and the job's fields in rows 1 to 3.

    `places` has, for each of three pairs of fields, its label's column and its value's width.
    """
    style.set_text(style.put(sheet, 1, 1, None, style.TITLE), language.say(heading))
    sheet.row_dimensions[1].height = 24
    for index, (key, label) in enumerate(TITLE_LABELS.items()):
        (column, span) = places[index // 2]
        row = 2 + index % 2
        look = style.LABEL.aligned("right", indent=1) if column > 1 else style.LABEL
        style.put(sheet, row, column, str(label), showing(look, label, language.say(label)))
        put_input(sheet, row, column + 1, style.INPUT.formatted(style.TEXT_FORMAT), (title or {}).get(key), span)
