"""The type that lets mypy check a property's name lists the catalog's own columns."""

from typing import get_args

from anchorsheet.catalogs.columns import COLUMNS
from anchorsheet.engine.properties import Column


def test_the_engine_names_every_column_and_no_other():
    assert set(get_args(Column)) == set(COLUMNS)
