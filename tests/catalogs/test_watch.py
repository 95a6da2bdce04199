"""An office's catalog that changes while a spreadsheet is open."""

import json
from types import SimpleNamespace

import pytest
from addin_parts import worker
from catalog_files import office  # noqa: F401

from anchorsheet.catalogs import watch
from anchorsheet.catalogs.catalog import load_catalog


@pytest.fixture
def clock(monkeypatch):
    clock = SimpleNamespace(now=0.0)
    monkeypatch.setattr(watch, "monotonic", lambda: clock.now)
    monkeypatch.setattr(worker, "WATCH", watch.CatalogWatch())
    return clock


@pytest.fixture
def withdrawn(office):  # noqa: F811
    office.mkdir(parents=True)
    return office / "withdrawn.csv"


def status(clock, seconds_later=watch.SECONDS_BETWEEN_LOOKS):
    clock.now += seconds_later
    return json.loads(worker.answer(json.dumps(["ANCHOR_STATUS", ["Titen HD 1/2 hnom 4", "4000 psi", "N", 100]])))[
        "value"
    ]


def test_a_formula_follows_the_files_as_they_come_change_and_go(clock, withdrawn):
    assert status(clock) == "OK"
    withdrawn.write_text("name,unavailable\nTiten HD 1/2 hnom 4,recalled\n")
    assert "recalled" in status(clock)
    withdrawn.write_text("name,unavailable\nHSL4 M24,recalled\n")
    assert status(clock) == "OK"
    withdrawn.unlink()
    assert "no longer there" in status(clock)


def test_files_that_stay_as_they_are_are_read_once(clock, withdrawn):
    withdrawn.write_text("name,unavailable\nHSL4 M24,recalled\n")
    assert [status(clock), status(clock), load_catalog.cache_info().misses] == ["OK", "OK", 1]


def test_a_catalog_with_errors_is_not_read_for_every_cell_but_soon_again(clock, withdrawn):
    withdrawn.write_text("name,unavailable\n,recalled\n")
    answers = {status(clock, 0.0) for _ in range(3)}
    assert (len(answers), "cannot be used" in answers.pop(), load_catalog.cache_info().misses) == (1, True, 1)
    status(clock)
    assert load_catalog.cache_info().misses == 2
