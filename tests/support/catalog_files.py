"""Catalog folders to edit in tests, away from the real office's."""

import csv
import io
import sys

import pytest

from anchorsheet.catalogs.catalog import Catalog, built_in_catalog, load_catalog
from anchorsheet.catalogs.export import all_files
from anchorsheet.catalogs.folder import read_folder
from anchorsheet.catalogs.validation import validate
from anchorsheet.cli import main
from anchorsheet.files.csvfile import csv_bytes

BUILT_IN = built_in_catalog()
FILES = {file.name: file for file in all_files(BUILT_IN)}
HST2, TITEN = "hilti-hst2-v3.csv", "simpson-titen-hd.csv"


@pytest.fixture(autouse=True)
def office(tmp_path, monkeypatch):
    monkeypatch.delenv("ANCHORSHEET_CATALOGS", raising=False)
    if sys.platform == "win32":  # where a missing profile is one that is out of reach
        (tmp_path / "home").mkdir(exist_ok=True)
    for name in ("XDG_DATA_HOME", "APPDATA"):
        monkeypatch.setenv(name, str(tmp_path / "home"))
    load_catalog.cache_clear()
    yield tmp_path / "home" / "anchorsheet" / "catalogs"
    load_catalog.cache_clear()


@pytest.fixture
def command(capsys):
    """Runs the command line, and returns its exit code and all that it printed."""

    def run(*words):
        load_catalog.cache_clear()
        code = main([str(word) for word in words])
        return code, "".join(capsys.readouterr())

    return run


def exported(folder, *names):
    """The named files of an export, or all of them."""
    write_folder(folder, [FILES[name] for name in names or FILES])
    return folder


def read(path):
    return list(csv.reader(io.StringIO(path.read_text("utf-8-sig"))))


def write(path, rows):
    with path.open("w", encoding="utf-8", newline="") as stream:
        csv.writer(stream).writerows(rows)


def edit(path, first_cell, /, **cells):
    """Change the first row that starts so, and return its number."""
    rows = read(path)
    number = next(n for n, row in enumerate(rows) if row[0] == first_cell)
    headings = [heading.partition(" [")[0] for heading in rows[0]]
    for column, value in cells.items():
        rows[number][headings.index(column)] = str(value)
    write(path, rows)
    return number + 1


def drop(path, first_cell):
    write(path, [row for row in read(path) if row[0] != first_cell])


def problems(folder, level=None):
    catalog = Catalog([*BUILT_IN.layers, read_folder(folder)])
    catalog.built_in = BUILT_IN
    return [problem for problem in validate(catalog) if level in (None, problem.level)]


def cells(folder, level="error"):
    return [(problem.file, problem.row, problem.column) for problem in problems(folder, level)]


def write_folder(folder, files):
    folder.mkdir(parents=True, exist_ok=True)
    for file in files:
        (folder / file.name).write_bytes(csv_bytes(file.rows))
