"""A catalog that colleagues share: changes made at the same moment, and a format that is raised."""

import io
import shutil
import sys
from pathlib import Path

import pytest
from catalog_files import write

from anchorsheet.catalogs import office_lock
from anchorsheet.catalogs.catalog import load_catalog
from anchorsheet.cli import main

FORMAT_1 = Path(__file__).parents[1] / "fixtures" / "catalog-format-1" / "folder"
CONFIRM = ["catalog", "confirm", "HST4 M12", "--by", "A. Chen", "--edition", "May 2026"]


@pytest.fixture
def shared(tmp_path, monkeypatch):
    (tmp_path / "home").mkdir()
    for name in ("XDG_DATA_HOME", "APPDATA"):
        monkeypatch.setenv(name, str(tmp_path / "home"))
    monkeypatch.setenv("ANCHORSHEET_CATALOGS", str(tmp_path / "shared"))
    (tmp_path / "shared").mkdir()
    yield tmp_path / "shared"
    load_catalog.cache_clear()


def recall(folder, name):
    path = folder.with_name(f"{name}.csv")
    write(path, [["name", "unavailable"], [name, "recalled"]])
    return ["catalog", "import", str(path)]


def recalled():
    load_catalog.cache_clear()
    return {product.name for product in load_catalog().products if product.text("unavailable") == "recalled"}


def files_of(folder):
    return {path.name: path.read_bytes() for path in folder.glob("*.csv")}


def overtake(monkeypatch, words):
    """A colleague's command runs from start to end just before ours takes the lock."""
    locked = office_lock.locked

    def after_the_colleague(folder):
        monkeypatch.setattr(office_lock, "locked", locked)
        assert main(words) == 0
        return locked(folder)

    monkeypatch.setattr(office_lock, "locked", after_the_colleague)


def test_a_confirmation_does_not_undo_an_import_made_meanwhile(shared, monkeypatch):
    overtake(monkeypatch, recall(shared, "HSL4 M8"))
    assert main(CONFIRM) == 0
    assert recalled() == {"HSL4 M8"}
    assert {record["by"] for record in load_catalog().tables["confirmations"]} == {"A. Chen"}


def test_two_first_imports_add_up(shared, monkeypatch):
    shared.rmdir()
    overtake(monkeypatch, recall(shared, "HSL4 M8"))
    assert main(recall(shared, "HSL4 M10")) == 0
    assert recalled() == {"HSL4 M8", "HSL4 M10"}


def test_an_export_into_the_folder_does_not_undo_an_import(shared, monkeypatch, capsys):
    overtake(monkeypatch, recall(shared, "HSL4 M8"))
    assert main(["catalog", "export", str(shared), "--force"]) == 2
    assert "changed by another command" in capsys.readouterr().err
    assert recalled() == {"HSL4 M8"}


def test_nothing_is_written_while_another_holds_the_lock(shared, monkeypatch, capsys):
    monkeypatch.setattr(office_lock, "SECONDS_TO_WAIT", 0.1)
    with office_lock.locked(shared):
        assert main(recall(shared, "HSL4 M8")) == 2
    assert "nothing was changed" in capsys.readouterr().err
    assert not files_of(shared)


def test_a_change_that_is_refused_does_not_make_the_missing_folder(shared):
    shared.rmdir()
    assert main(CONFIRM) == 2
    assert not shared.exists()


def test_a_script_is_warned_of_a_new_format_and_the_old_files_are_kept(shared, capsys):
    shutil.copytree(FORMAT_1, shared, dirs_exist_ok=True)
    assert main(CONFIRM) == 0
    [aside] = shared.glob("editions/replaced-*")
    warning = capsys.readouterr().err
    assert "from format 1 to format" in warning and str(aside) in warning
    assert files_of(aside) == files_of(FORMAT_1)
    assert main(recall(shared, "HSL4 M8")) == 0
    assert "format" not in capsys.readouterr().err


class Terminal(io.StringIO):
    def isatty(self):
        return True


def test_a_person_is_asked_before_the_format_is_raised(shared, monkeypatch):
    shutil.copytree(FORMAT_1, shared, dirs_exist_ok=True)
    monkeypatch.setattr(sys, "stdin", Terminal("\n"))
    monkeypatch.setattr(sys, "stderr", Terminal())
    assert main(recall(shared, "HSL4 M8")) == 2
    assert "locked out" in sys.stderr.getvalue()
    assert files_of(shared) == files_of(FORMAT_1)
