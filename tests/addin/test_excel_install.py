"""`addin install` and `remove`, on a stand-in for Windows."""

import sys
from pathlib import Path

import pytest
from addin_parts import excel_build, windows
from simulated_excel import built_addin
from udfs_parts import FUNCTIONS

from anchorsheet.catalogs.catalog import load_catalog
from anchorsheet.engine.errors import Refusal

SETTINGS = r"hkcu\software\vb and vba program settings\anchorsheet\paths"  # where VBA's GetSetting looks


def test_install_then_remove_leaves_nothing(pc, command):
    before = dict(pc.registry.keys)
    assert command("addin", "install")[0] == 0
    assert pc.addin.read_bytes() == built_addin()
    assert pc.registry.keys[SETTINGS] == {"python": str(pc.venv / "Scripts/pythonw.exe"), "dll_folder": str(pc.venv)}

    assert command("addin", "remove") == (0, "Removed the Excel add-in.\n")
    assert (list(pc.addin.parent.iterdir()), pc.registry.keys) == ([], before)
    assert command("addin", "remove") == (0, "The Excel add-in was not installed.\n")


def test_install_replaces_an_older_addin(pc, command):
    pc.addin.parent.mkdir(parents=True)
    pc.addin.write_bytes(excel_build.build_addin([FUNCTIONS["ANCHOR_NCB"]]))
    command("addin", "install")
    assert pc.addin.read_bytes() == built_addin()


def test_an_offices_own_copy_is_installed_and_then_kept(pc, command):
    signed = pc.root / "signed.xlam"
    signed.write_bytes(built_addin() + b"signature")
    assert command("addin", "install", "--file", signed)[0] == 0
    assert command("addin", "install")[0] == 0
    assert pc.addin.read_bytes() == signed.read_bytes()

    signed.write_bytes(excel_build.build_addin([FUNCTIONS["ANCHOR_NCB"]]))
    code, printed = command("addin", "install", "--file", signed)
    assert (code, "not the add-in of this version" in printed) == (2, True)


def test_remove_asks_to_close_excel_and_keeps_the_settings(pc, command, monkeypatch):
    command("addin", "install")

    def locked(path, missing_ok):
        raise PermissionError(path)

    with monkeypatch.context() as patch:
        patch.setattr(Path, "unlink", locked)
        code, printed = command("addin", "remove")
    assert (code, "Close Excel" in printed, SETTINGS in pc.registry.keys) == (2, True, True)


@pytest.mark.parametrize(
    ("spoil", "cause"),
    [
        (lambda pc: setattr(pc.python, "base_prefix", r"C:\Program Files\WindowsApps\Python.3.12"), "Microsoft Store"),
        (lambda pc: (pc.venv / windows.dll_name(64)).unlink(), "--force-reinstall xlwings=="),
    ],
)
def test_install_refuses_what_could_not_work(pc, command, spoil, cause):
    spoil(pc)
    code, printed = command("addin", "install")
    assert (code, cause in printed, pc.addin.exists()) == (2, True, False)


@pytest.mark.parametrize("folder", ["林", "a$(b)"])
def test_a_path_that_vba_cannot_carry_is_shortened_or_refused(pc, monkeypatch, folder):
    assert windows.path_for_vba(Path("José")) == "José"
    with pytest.raises(Refusal, match="plain name"):
        windows.path_for_vba(Path(folder))
    monkeypatch.setattr(windows, "_short_path", lambda path: "8F3A~1")
    assert windows.path_for_vba(Path(folder)) == "8F3A~1"


@pytest.mark.skipif(sys.platform == "win32", reason="would act on the real Excel")
@pytest.mark.parametrize("words", [("addin", "install"), ("addin", "remove"), ("doctor", "--excel")])
def test_other_systems_are_told_what_works_instead(command, words):
    code, printed = command(*words)
    assert code == 2
    assert "needs desktop Excel on Windows" in printed
    assert "addin install --libreoffice" in printed


def test_install_ends_with_a_formula_and_exits_1_if_that_fails(pc, command):
    code, printed = command("addin", "install")
    assert (code, "gave 12143 lbf" in printed) == (0, True)
    pc.answer["failure"] = "Python did not start."
    code, printed = command("addin", "install")
    assert (code, "Python did not start" in printed, "Restart Excel" in printed) == (1, True, False)


def test_an_upgrade_by_double_click_keeps_the_shared_catalog_that_a_terminal_named(pc, command, monkeypatch, request):
    request.addfinalizer(load_catalog.cache_clear)
    shared = pc.root / "共用"
    shared.mkdir()
    (shared / "withdrawn.csv").write_text("name,unavailable\nHSL4 M24,no longer stocked\n")
    monkeypatch.setenv("ANCHORSHEET_CATALOGS", str(shared))
    command("addin", "install")
    monkeypatch.delenv("ANCHORSHEET_CATALOGS")
    load_catalog.cache_clear()
    assert f"the shared catalog in {shared}" in command("addin", "install")[1]
    assert "no longer stocked" in command("eval", '=ANCHOR_STATUS("HSL4 M24","30 MPa")')[1]
    assert f"with the office's from {shared}" in command("doctor")[1]
