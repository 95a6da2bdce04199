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
_LONGEST_PROMPT, _LONGEST_TITLE, _LONGEST_ERROR = 255, 32, 225


def ref(row: int, column: int, last_row: int | None = None, last_column: int | None = None) -> str:
    """An absolute reference to a cell or a range, counting from 1."""
    corner = f"${letter(column)}${row}"
    return corner if last_row is None else f"{corner}:{ref(last_row, last_column or column)}"


def letter(column: int) -> str:
    return cell_name(0, column - 1)[:-1]


def new_sheet(title: str, widths: Sequence[float]) -> tuple[Workbook, Worksheet]:
    workbook = Workbook()
    sheet = workbook.worksheets[0]
    sheet.title = title
    for column, width in enumerate(widths, 1):
        sheet.column_dimensions[letter(column)].width = width
    return workbook, sheet


def pixels(sheet: Worksheet, first: int, last: int) -> int:
    return column_pixels(*(sheet.column_dimensions[letter(column)].width for column in range(first, last + 1)))


def finish(workbook: Workbook, kind: Kind, catalog: Catalog) -> Workbook:
    add_catalog_sheets(workbook, catalog)
    stamp(workbook, kind, catalog.fingerprint)
    workbook.properties.creator = "anchorsheet"
    return workbook


def input_look(field: Field) -> style.Look:
    if field.name in _KEPT_AS_TYPED:
        return style.INPUT.formatted(style.TEXT_FORMAT)
    return style.INPUT.formatted(_LENGTH_FORMAT) if field.dimension is LENGTH else style.INPUT


def put_input(sheet: Worksheet, row: int, column: int, look: style.Look, value: Any, span: int = 1) -> None:
    cell = style.put(sheet, row, column, None if isinstance(value, str) else value, look, span)
    if isinstance(value, str):
        style.set_text(cell, value)


def help_of(field: Field) -> str:
    return joined((field.help, TemplateCell.IF_BLANK(default=field.default))) if field.default else field.help


def _prompt(field: Field, language: Language) -> str:
    """Where a translation is too long for Excel, what a blank means is the last thing to go."""
    takes_unit = field.kind == "quantity" and field.dimension.force + field.dimension.length
    whole = language.say(joined((help_of(field), TemplateCell.OWN_UNIT() if takes_unit else "")))
    if len(whole) <= _LONGEST_PROMPT:
        return whole
    blank = " " + language.say(TemplateCell.IF_BLANK(default=field.default)) if field.default else ""
    blank = shortened(blank, _LONGEST_PROMPT // 2)
    return shortened(language.say(field.help), _LONGEST_PROMPT - len(blank)) + blank


def guide(sheet: Worksheet, cells: str, field: Field, family: Family | None, language: Language = ENGLISH) -> None:
    """Help on selecting a cell, and a drop-down. Other spellings are let through: the status judges them."""
    label = language.say(field.label)
    title = label if 0 < len(label) <= _LONGEST_TITLE else field.name
    rule = DataValidation(allow_blank=True, showInputMessage=True, promptTitle=title, prompt=_prompt(field, language))
    if field.name == "anchor" or field.name in _LISTS:
        rule.type, rule.formula1 = "list", list_name(family or "all" if field.name == "anchor" else field.name)
    elif listed := choices(field, family):
        rule.type, rule.formula1 = "list", f'"{",".join(listed)}"'
    rule.add(cells.replace("$", ""))
    sheet.add_data_validation(rule)


def keep_out(sheet: Worksheet, cells: str, reason: str, language: Language = ENGLISH) -> None:
    """Stops typing over cells that only look as if they took input."""
    rule = DataValidation("custom", formula1="FALSE", showErrorMessage=True)
    rule.errorTitle = shortened(language.say(TemplateCell.NOT_AN_INPUT()), _LONGEST_TITLE)
    rule.error = shortened(language.say(reason), _LONGEST_ERROR)
    rule.add(cells.replace("$", ""))
    sheet.add_data_validation(rule)


def system_number(units: str, otherwise: str = "") -> str:
    """Which unit system the cell `units` names, for `unit_label`."""
    names = ",".join(f'"{name}"' for name in SYSTEMS)
    return f"IFERROR(MATCH({units},{{{names}}},0),{otherwise or len(SYSTEMS) + 1})"


def unit_label(dimension: Dimension, system: str, unknown: str = "") -> str:
    units = ",".join(f'"{each.unit(dimension)}"' for each in SYSTEMS.values())
    return f'CHOOSE({system},{units},"{unknown}")'


def has_unit(field: Field) -> bool:
    return any(system.unit(field.dimension) for system in SYSTEMS.values())


def headed(text: str, dimension: Dimension, system: str) -> str:
    return f'={expression(f"{text} [")}&{unit_label(dimension, system)}&"]"'


def comparable(text: str) -> str:
    """Calc cannot compare the texts in an add-in's array until they have been joined to something."""
    return f'{text}&""'


def in_language(arguments: str, language: Language) -> str:
    """A function's arguments, with what makes it answer in the language."""
    return arguments if language.tag == ENGLISH.tag else f'{arguments},"language","{language.tag}"'


def invalid(reason: str, language: Language = ENGLISH) -> str:
    """A status of the sheet's own. Colours and `refresh` go by how it starts, so no translation can change that."""
    return expression(f"INVALID: {language.say(reason)}")


def why_no_status(language: Language = ENGLISH) -> str:
    """A verdict gives no error of its own: the add-in or Python is missing, or Calc would not pass an error cell."""
    probe = 'ANCHOR_CONVERT(1,"m","m")'
    no_add_in, no_python = invalid(TemplateCell.NO_ADD_IN(), language), invalid(TemplateCell.NO_PYTHON(), language)
    # Calc's ERROR.TYPE has no number for some of its errors.
    cause = f"IF(IFERROR(ERROR.TYPE({probe}),{_NAME_ERROR})={_NAME_ERROR},{no_add_in},{no_python})"
    return f"IF(ISERROR({probe}),{cause},{invalid(TemplateCell.ERROR_CELL(), language)})"


def status_of(function: str, arguments: str, language: Language = ENGLISH) -> str:
    return f"IFERROR({function}({arguments}),{why_no_status(language)})"


def title_block(
    sheet: Worksheet,
    heading: str,
    places: Sequence[tuple[int, int]],
    title: Mapping[str, str] | None = None,
    language: Language = ENGLISH,
) -> None:
    """Rows 1 to 3. `places` holds, for each of three pairs of fields, its label's column and its value's width."""
    style.set_text(style.put(sheet, 1, 1, None, style.TITLE), language.say(heading))
    sheet.row_dimensions[1].height = 24
    for index, (key, label) in enumerate(TITLE_LABELS.items()):
        (column, span), row = places[index // 2], 2 + index % 2
        look = style.LABEL.aligned("right", indent=1) if column > 1 else style.LABEL
        style.put(sheet, row, column, str(label), showing(look, label, language.say(label)))
        put_input(sheet, row, column + 1, style.INPUT.formatted(style.TEXT_FORMAT), (title or {}).get(key), span)
