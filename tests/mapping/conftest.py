import pytest
from office_files import Office


@pytest.fixture
def office(tmp_path):
    return Office(tmp_path)
