"""The server's environment, which the DLL has passed through a western code page."""

import os

import pytest
from addin_parts import environment

from anchorsheet.catalogs.office import ENVIRONMENT_VARIABLE as CATALOGS
from anchorsheet.catalogs.office import shared_folder_note

pytestmark = pytest.mark.usefixtures("pc")


@pytest.mark.parametrize(("name", "received"), [("陳", "?"), ("Łukasz", "Lukasz"), ("José", "Jos‚")])
def test_the_profiles_folders_are_taken_from_windows(name, received):
    users = {"APPDATA": rf"C:\Users\{name}\AppData\Roaming", "TEMP": rf"C:\Users\{name}\Temp"}
    damaged = {variable: value.replace(name, received) for variable, value in users.items()}
    assert environment.repairs(damaged, users) == users


def test_what_excel_was_given_on_purpose_stays():
    users = {"APPDATA": r"C:\Users\Kim", CATALOGS: r"S:\型錄", "PATH": r"C:\陳"}
    assert environment.repairs({"APPDATA": r"D:\Kim", CATALOGS: r"S:\trial", "PATH": "C:"}, users) == {}


@pytest.mark.parametrize("received", [{}, {CATALOGS: r"S:\??"}])
def test_a_shared_catalog_is_found_though_its_name_is_damaged_or_missing(received):
    assert environment.repairs(received, {CATALOGS: r"S:\型錄"}) == {CATALOGS: r"S:\型錄"}


@pytest.mark.parametrize(("received", "mended"), [(r"S:\??", r"S:\型錄"), (r"S:\trial", r"S:\trial")])
def test_a_name_that_only_a_terminal_has_is_mended_from_the_installation(monkeypatch, received, mended):
    shared_folder_note().parent.mkdir()
    shared_folder_note().write_text("S:\\型錄\n", encoding="utf-8")
    monkeypatch.setenv(CATALOGS, received)
    environment.mend_shared_folder()
    assert os.environ[CATALOGS] == mended
