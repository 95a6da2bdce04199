"""An office's files over the built-in ones: replacing, citing, withdrawing, comparing, importing and keeping."""

import shutil
import subprocess
import sys
from pathlib import Path
from types import SimpleNamespace

import pytest
from catalog_files import BUILT_IN, HST2, TITEN, drop, edit, exported, office, problems, read, write, write_folder  # noqa: F401

import anchorsheet
from anchorsheet.catalogs import catalog as catalog_module
from anchorsheet.catalogs import office as office_module
from anchorsheet.catalogs import office_record
from anchorsheet.catalogs.archive import keep_edition, kept_editions
from anchorsheet.catalogs.catalog import load_catalog
from anchorsheet.catalogs.compare import changes, compare
from anchorsheet.catalogs.export import all_files
from anchorsheet.catalogs.folder import read_folder
from anchorsheet.catalogs.office_import import import_layer
from anchorsheet.cli import main
from anchorsheet.engine.errors import Refusal
from anchorsheet.formula.standalone import evaluate

M12 = "HST2 V3 M12"
PHI_NN = f'=ANCHOR_PHINN("{M12}","30 MPa")'
# ER-918: category 2, so 0.55 Np_cr (30 / 17.2)^0.5.
PER_KN = 0.55 * (30 / 17.2) ** 0.5


@pytest.fixture
def halved(tmp_path):
    edit(exported(tmp_path / "halved") / HST2, M12, Np_cr=6.5)
    return tmp_path / "halved"


def in_use():
    load_catalog.cache_clear()
    return load_catalog()


def test_a_changed_value_is_used_and_cited_as_the_office_s(halved):
    catalog = load_catalog(halved)
    assert evaluate(PHI_NN, catalog) == pytest.approx(6.5 * PER_KN)
    assert "office's" in evaluate(f'=ANCHOR_PROP("{M12}","Np_cr.source")', catalog)
    assert evaluate(f'=ANCHOR_PROP("{M12}","Np_uncr.source")', catalog) == "ER-918 Table 4"
    messages = anchorsheet.check(M12, "30 MPa", N=1, catalog=halved).messages
    assert any("office's value, 6.5 kN; the built-in catalog has 13 kN" in message for message in messages)
    assert catalog.edition == f"{BUILT_IN.edition} with office changes"


def test_a_reissued_value_is_printed_but_still_the_office_s_entry(halved):
    with (halved / "sources.csv").open("a") as stream:
        stream.write(f"ER-918,{M12},,Np_cr,printed,Table 5,,\n")
    source, status = (
        evaluate(f'=ANCHOR_PROP("{M12}","Np_cr.{x}")', load_catalog(halved)) for x in ("source", "status")
    )
    assert (source, status) == ("ER-918 Table 5, as entered in the office's catalog", "printed")


def test_a_deleted_row_withdraws_that_depth_only(tmp_path):
    drop(exported(tmp_path, "catalog.csv", TITEN) / TITEN, "Titen HD 1/2 hnom 3-1/4")
    catalog = load_catalog(tmp_path)
    assert "withdrawn" in evaluate('=ANCHOR_STATUS("Titen HD 1/2 hnom 3-1/4","4000 psi","N",1)', catalog)
    assert evaluate('=ANCHOR_NCB("Titen HD 1/2 hnom 4","4000 psi")', catalog) == pytest.approx(5559, abs=0.5)
    assert evaluate(PHI_NN, catalog) == pytest.approx(13 * PER_KN)  # its file is not there at all
    assert [(c.effect, c.product) for c in changes(BUILT_IN, catalog)] == [("withdrawn", "Titen HD 1/2 hnom 3-1/4")]
    assert ["withdrawn" in problem.text for problem in problems(tmp_path)] == [True]


def test_without_the_mark_a_deleted_row_shows_the_built_in_one(tmp_path):
    drop(exported(tmp_path, HST2) / HST2, M12)
    assert load_catalog(tmp_path).fingerprint == BUILT_IN.fingerprint
    assert ["stay in use" in problem.text for problem in problems(tmp_path)] == [True]


def test_a_name_and_a_reason_withdraw_every_family(tmp_path):
    write(tmp_path / "out.csv", [["name", "unavailable"], ["HST4 M12 hef 70", "recalled"], ["HSL4 M99", "gone"]])
    assert [(p.row, "no such product" in p.text) for p in problems(tmp_path)] == [(3, True)]
    drop(tmp_path / "out.csv", "HSL4 M99")
    found = changes(BUILT_IN, load_catalog(tmp_path))
    assert sorted((c.effect, c.family, c.new) for c in found) == [("withdrawn", f, "recalled") for f in ("ACI", "EN")]


def test_reductions_come_first_and_the_greatest_of_them_first(halved):
    edit(halved / HST2, "HST2 V3 M8", Nsa=17, T_inst=16, c_min=70)
    edit(halved / HST2, "HST2 V3 M10", h_min=150, Vsa=16)
    edit(halved / TITEN, "Titen HD 1/2 hnom 4", Np_cr=4000)
    edit(halved / "documents.csv", "ER-918", valid_until="2028-01-31")
    frame = compare(BUILT_IN, load_catalog(halved))
    assert list(zip(frame["effect"], frame["column"], frame["old"], frame["new"], strict=True)) == [
        ("reduced", "Np_cr", "n/a", 4000),
        ("reduced", "Np_cr", 13, 6.5),
        ("reduced", "Vsa", 16.3, 16),
        ("stricter", "h_min", 120, 150),
        ("changed", "T_inst", 15, 16),
        ("relaxed", "valid_until", "2026-01-31", "2028-01-31"),
        ("relaxed", "c_min", 75, 70),
        ("increased", "Nsa", 16.5, 17),
    ]
    assert frame["percent"][1] == -50


def test_another_unit_is_no_change(tmp_path):
    edit(exported(tmp_path, TITEN) / TITEN, "Titen HD 1/2 hnom 4", c_min="44.45 mm", Nsa="20.13 kip")
    assert changes(BUILT_IN, load_catalog(tmp_path)) == []
    assert load_catalog(tmp_path).fingerprint == BUILT_IN.fingerprint


def test_an_export_keeps_withdrawals_units_and_comments(tmp_path):
    folder = exported(tmp_path / "a", HST2)
    header, *rows = read(folder / HST2)
    header[header.index("T_inst [Nm]")] = "T_inst [ft-lbf]"
    write(folder / HST2, [[*header, "# checked by"], [*rows[2], "=AB"]])
    write(folder / "out.csv", [["name", "unavailable"], ["HSL4 M8", "recalled"]])
    write_folder(tmp_path / "b", all_files(load_catalog(folder)))
    assert load_catalog(tmp_path / "b").fingerprint == load_catalog(folder).fingerprint != BUILT_IN.fingerprint
    assert read_folder(tmp_path / "b").comments == {"hilti-hst2-v3-2.csv, row 2": {"# checked by": "=AB"}}


def snapshot(folder):
    return {path: path.read_bytes() for path in folder.rglob("*") if path.is_file()}


def test_an_import_stores_the_differences_and_a_bad_one_changes_nothing(halved, office):  # noqa: F811
    expected = load_catalog(halved).fingerprint
    import_layer(read_folder(halved))
    assert in_use().fingerprint == expected
    assert [row[0] for row in read(office / HST2)] == ["name", M12]
    before = snapshot(office)
    edit(halved / HST2, "HST2 V3 M8", h_min=21)
    assert import_layer(read_folder(halved)).after is None
    assert snapshot(office) == before


def test_imports_add_up_unless_they_replace(tmp_path):
    for name in ("HSL4 M8", "HSL4 M10"):
        write(tmp_path / "out.csv", [["name", "unavailable"], [name, "recalled"]])
        import_layer(read_folder(tmp_path / "out.csv"))
    assert [change.product for change in changes(BUILT_IN, in_use())] == ["HSL4 M8", "HSL4 M10"]
    import_layer(read_folder(tmp_path / "out.csv"), replace=True)
    assert [change.product for change in changes(BUILT_IN, in_use())] == ["HSL4 M10"]


def test_an_edited_note_replaces_the_built_in_one(tmp_path):
    edit(exported(tmp_path / "a") / "notes.csv", "ER-918", text="Ask first.")
    import_layer(read_folder(tmp_path / "a"))
    assert evaluate(f'=ANCHOR_PROP("{M12}","conditions")', in_use()).startswith("Ask first. Fatigue")


@pytest.mark.parametrize("writes", range(4))
def test_an_import_cut_short_is_wholly_old_or_wholly_new(halved, monkeypatch, writes):
    import_layer(read_folder(halved))
    old = in_use().fingerprint
    edit(halved / HST2, M12, Np_cr=7)
    edit(halved / TITEN, "Titen HD 1/2 hnom 4", Vsa=7000)
    allowed, write_file = iter(range(writes)), office_module.write_atomically

    def failing(path, data):
        if next(allowed, None) is None:
            raise KeyboardInterrupt
        write_file(path, data)

    monkeypatch.setattr(office_module, "write_atomically", failing)
    with pytest.raises(KeyboardInterrupt):
        import_layer(read_folder(halved))
    assert in_use().fingerprint == (load_catalog(halved).fingerprint if writes else old)


def test_a_damaged_office_catalog_is_set_aside_only_when_asked(halved, office):  # noqa: F811
    edit(exported(office, HST2) / HST2, M12, hef="seventy")
    with pytest.raises(Refusal, match="--replace"):
        import_layer(read_folder(halved))
    import_layer(read_folder(halved), replace=True)
    assert "seventy" in next(office.glob(f"editions/replaced-*/{HST2}")).read_text()
    assert evaluate(PHI_NN, in_use()) == pytest.approx(6.5 * PER_KN)


def test_kept_editions_outlive_a_change_of_the_built_in_data(halved, tmp_path, monkeypatch):
    edit(halved / "catalog.csv", "2", edition="Spring")
    spring = import_layer(read_folder(halved)).after
    assert [edition.name for edition in kept_editions()] == [BUILT_IN.edition, "Spring"]
    shutil.copytree(catalog_module.BUILT_IN, tmp_path / "later")
    edit(tmp_path / "later" / HST2, M12, Np_cr=10, category=3)
    monkeypatch.setattr(catalog_module, "BUILT_IN", tmp_path / "later")
    expected = {BUILT_IN.fingerprint: 13, BUILT_IN.edition: 13, spring.fingerprint[:6]: 6.5, "spring": 6.5}
    for name, pullout in (expected | {"built-in": 10 * 0.45 / 0.55}).items():
        assert evaluate(PHI_NN, load_catalog(Path(name))) == pytest.approx(pullout * PER_KN)


def test_an_edition_that_is_unknown_ambiguous_or_altered_is_refused(halved):
    path = keep_edition(load_catalog(halved))
    edit(halved / HST2, M12, Np_cr=7)
    load_catalog.cache_clear()
    keep_edition(load_catalog(halved))
    path.write_text(path.read_text().replace('"6.5","12.9"', '"9.5","12.9"'))
    for name, words in (("0123456789ab", "no kept"), (load_catalog(halved).edition, "several"), (path.stem, "altered")):
        with pytest.raises(Refusal, match=words):
            load_catalog(Path(name))


def test_loading_an_office_s_catalog_imports_nothing_heavy(halved):
    code = (
        "import sys, pathlib; from anchorsheet.catalogs.catalog import load_catalog; "
        "load_catalog(pathlib.Path(sys.argv[1])); print({'pandas', 'numpy', 'openpyxl', 'pint'} & set(sys.modules))"
    )
    assert subprocess.check_output([sys.executable, "-c", code, halved], text=True).strip() == "set()"


@pytest.mark.parametrize("shared", [False, True])
@pytest.mark.parametrize("left_empty", [False, True])
def test_a_catalog_that_was_set_up_and_is_gone_is_refused(halved, tmp_path, monkeypatch, shared, left_empty):
    if shared:
        monkeypatch.setenv("ANCHORSHEET_CATALOGS", str(tmp_path / "drive"))
    import_layer(read_folder(halved))
    shutil.rmtree(office_module.office_folder())
    if left_empty:
        office_module.office_folder().mkdir()
    for attempt in (in_use, lambda: import_layer(read_folder(halved))):
        with pytest.raises(Refusal, match="no longer there"):
            attempt()
    assert main(["catalog", "import", "built-in"]) == 0
    assert in_use().fingerprint == BUILT_IN.fingerprint


def test_a_folder_that_cannot_be_read_is_refused(office, monkeypatch):  # noqa: F811
    def denied(path):
        raise PermissionError(13, "Access is denied")

    office.mkdir(parents=True)
    monkeypatch.setattr(office_module, "read_folder", denied)
    with pytest.raises(Refusal, match=r"cannot be read \(Access is denied\)"):
        in_use()


def test_a_noted_shared_folder_that_is_gone_is_refused_until_the_note_is_deleted(tmp_path, monkeypatch):
    monkeypatch.setenv("ANCHORSHEET_CATALOGS", str(tmp_path / "drive"))
    office_record.remember_shared_folder()
    monkeypatch.delenv("ANCHORSHEET_CATALOGS")
    with pytest.raises(Refusal, match=r"not in .*drive.*shared-catalog\.txt"):
        in_use()
    office_module.shared_folder_note().unlink()
    assert in_use().fingerprint == BUILT_IN.fingerprint


def test_a_note_that_cannot_be_read_is_refused():
    office_module.shared_folder_note().mkdir(parents=True)
    with pytest.raises(Refusal, match="cannot be read"):
        in_use()


def test_a_windows_profile_that_is_out_of_reach_is_not_taken_for_one_without_a_catalog(tmp_path, monkeypatch):
    monkeypatch.setattr(office_record, "sys", SimpleNamespace(platform="win32"))
    shutil.rmtree(tmp_path / "home", ignore_errors=True)
    with pytest.raises(Refusal, match="cannot be read"):
        in_use()
