"""Makes templates with the command, and fills them as a person or a script would: by the inputs' names."""

import contextlib
import functools
import io
import json
import tempfile
from pathlib import Path

from openpyxl import load_workbook

from anchorsheet.cli import main


def run(*words):
    """The exit code, the output and the errors of a command."""
    out, err = io.StringIO(), io.StringIO()
    with contextlib.redirect_stdout(out), contextlib.redirect_stderr(err):
        code = main([str(word) for word in words])
    return code, out.getvalue(), err.getvalue()


def checked(path, *options):
    """The records of `check --json`."""
    _, out, err = run("check", path, "--json", *options)
    assert out, err
    return json.loads(out)


@functools.cache
def _content(*words):
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "template.xlsx")
        code, _, err = run("new", *words, "-o", path)
        assert code == 0, err
        return path.read_bytes()


def template(folder, *words):
    path = folder / f"{words[0]}.xlsx"
    path.write_bytes(_content(*words))
    return path


def first_sheet(path, values=False):
    return load_workbook(path, data_only=values).worksheets[0]


def find(sheet, text):
    """The last cell that holds this text, so that a stray copy of an input's name would be noticed."""
    return [cell for row in sheet.iter_rows() for cell in row if cell.value == text][-1]


def beside(sheet, name):
    return find(sheet, name).offset(0, 1)


def fill(sheet, **inputs):
    for name, value in inputs.items():
        beside(sheet, name).value = value


def schedule_columns(sheet):
    """The header's row number, and each heading's column."""
    header = next(row for row in sheet.iter_rows() if any(cell.value == "anchor" for cell in row))
    return header[0].row, {cell.value: cell.column for cell in header}


def clear_example(sheet):
    top, columns = schedule_columns(sheet)
    for row in (top + 1, top + 2):
        for name, column in columns.items():
            if name not in ("status", "utilization", "governing", "warnings"):
                sheet.cell(row, column).value = None
