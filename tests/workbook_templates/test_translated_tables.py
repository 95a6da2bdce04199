"""The schedule, the load tables and the product sheet in another language."""

import io
import re
import shutil
from pathlib import Path

import pytest
from openpyxl import load_workbook
from pseudo_language import LONG, english_in, pseudo_as
from refreshing import LOWERED, refresh, reissued
from template_builders import load_tables, product, schedule, table_basis

from anchorsheet.catalogs.catalog import load_catalog
from anchorsheet.catalogs.report_layout import HEADINGS, OF_THE_SHEET
from anchorsheet.engine.units import SI
from anchorsheet.locales.language import Language
from anchorsheet.xlsx.saved_values import bytes_with_values

LANGUAGE = Language("es", LONG.translations)
BUILDERS = {
    "schedule": lambda catalog: schedule(catalog, "EN 1992-4", SI, language=LANGUAGE),
    "load-tables": lambda catalog: load_tables(
        catalog, table_basis(catalog, "HST4 M12 hef 70", "EN 1992-4", None), LANGUAGE
    ),
    "product": lambda catalog: product("EN", "adhesive", SI, catalog.fingerprint, LANGUAGE),
}
# Names that are read, commands, and what the examples hold.
KEPT = [*HEADINGS, *OF_THE_SHEET, "status", "utilization", "governing", "warnings", "notes", "uplift", "wind", "thick"]
KEPT += ["anchorsheet catalog validate", "anchorsheet catalog import", "# columns", "fck", "dnom", "fyk", "fuk"]


def shown(cell):
    return cell.number_format[4:-1] if cell.number_format.startswith(";;;") else cell.value


@pytest.mark.parametrize("kind", BUILDERS)
def test_every_word_is_translated_within_excels_limits(kind):
    with pseudo_as("es", LONG):
        book = BUILDERS[kind](load_catalog())
        values = load_workbook(io.BytesIO(bytes_with_values(book, "book.xlsx")), data_only=True)
    texts = []
    for sheet in (sheet for sheet in values if sheet.sheet_state == "visible"):
        own = book[sheet.title]
        hidden = {letter for letter, size in own.column_dimensions.items() if size.hidden and not size.outlineLevel}
        rows = (row for row in sheet.iter_rows() if not own.row_dimensions[row[0].row].hidden)
        texts += [shown(cell) for row in rows for cell in row if cell.coordinate.rstrip("0123456789") not in hidden]
        for rule in own.data_validations.dataValidation:
            assert len(rule.prompt or "") <= 255 and len(rule.promptTitle or "") <= 32
            texts += [rule.prompt, rule.error]
        formulas = (cell.value for row in own.iter_rows() for cell in row if cell.data_type == "f")
        literals = (text for each in formulas for text in re.findall('"[^"]*"', getattr(each, "text", each)))
        assert max(map(len, literals), default=0) <= 255 + 2
    assert english_in(texts, KEPT) == []
    assert LANGUAGE.translate("Model-translated from English, and not reviewed by an engineer.") in texts


def test_load_tables_as_first_written_in_format_3_are_refreshed(tmp_path, capsys):
    path = shutil.copy(Path(__file__).parents[1] / "fixtures" / "workbook-format-3" / "load-tables.xlsx", tmp_path)
    report = refresh(capsys, path, "--catalog", reissued(tmp_path / "catalog"))[1]
    assert [(each["kind"], each["causes"]) for each in report["findings"]] == [("value", [LOWERED])]
