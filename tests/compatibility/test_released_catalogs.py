"""A released catalog's name stands for its data alone, and those data stay at hand."""

import json
from pathlib import Path

import pytest
from releases import gate

from anchorsheet import Refusal, __version__, check
from anchorsheet.catalogs import released
from anchorsheet.catalogs.catalog import built_in_catalog, load_catalog
from anchorsheet.cli import main
from anchorsheet.refresh.corrections import CORRECTIONS

RECORDED = {version: recording["catalog"] for version, recording in gate.recorded().items()}


def test_the_data_do_not_change_under_a_released_name():
    """If this fails, give the edition in catalogs/catalog.csv a new name."""
    catalog = built_in_catalog()
    namesakes = {each["fingerprint"] for each in RECORDED.values() if each["edition"] == catalog.label}
    assert namesakes <= {catalog.fingerprint}


def test_every_earlier_release_is_recorded():
    assert {each.version for each in CORRECTIONS} - {__version__} <= RECORDED.keys()


@pytest.mark.parametrize("version", RECORDED)
def test_a_released_catalog_is_at_hand_under_a_name_of_its_own(version):
    fingerprint = RECORDED[version]["fingerprint"]
    catalog = load_catalog(Path(fingerprint))
    assert catalog.fingerprint == fingerprint
    assert load_catalog(Path(catalog.edition)).fingerprint == fingerprint


def test_the_name_that_two_releases_shared_is_not_guessed():
    with pytest.raises(Refusal, match="0be69af8b9c9 or 585e8172d2e4"):
        check("HST4 M12 hef 70", "C20/25", catalog="R2026-12")


def test_the_editions_are_listed(capsys):
    main(["catalog", "editions", "--json"])
    listed = {each["fingerprint"]: each["edition"] for each in json.loads(capsys.readouterr().out)}
    assert listed.items() >= released.NAMES.items()
    assert len(set(released.NAMES.values())) == len(released.NAMES)


def test_an_offices_changes_do_not_go_by_a_released_name(tmp_path):
    (tmp_path / "catalog.csv").write_text("format_version,edition\n2,R2026-12\n")
    assert load_catalog(tmp_path).edition not in ("R2026-12", *released.NAMES.values())
