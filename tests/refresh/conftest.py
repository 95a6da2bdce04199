import sys

import pytest
from refreshing import reissued

from anchorsheet.catalogs.catalog import load_catalog


@pytest.fixture(autouse=True)
def _own_kept_editions(tmp_path, monkeypatch):
    """--write keeps the edition, which a later test must not find."""
    if sys.platform == "win32":  # where a missing profile is one that is out of reach
        (tmp_path / "home").mkdir(exist_ok=True)
    for name in ("XDG_DATA_HOME", "APPDATA"):
        monkeypatch.setenv(name, str(tmp_path / "home"))
    yield
    load_catalog.cache_clear()


@pytest.fixture
def jobs(tmp_path):
    (tmp_path / "jobs").mkdir()
    return tmp_path / "jobs"


@pytest.fixture
def lowered(tmp_path):
    return reissued(tmp_path / "lowered")
