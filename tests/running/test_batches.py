from itertools import count

import pytest

from anchorsheet.running import batches


@pytest.mark.parametrize("length", [0, 1, 99, 100, 101, 250])
def test_every_item_comes_once_and_in_order(length):
    assert list(batches.in_batches(range(length))) == list(range(length))


@pytest.mark.parametrize(("seconds_each", "made"), [(0, 100), (0.06, 4), (1, 1)])
def test_slow_items_make_short_batches(monkeypatch, seconds_each, made):
    clock, items = count(0, seconds_each), count()
    monkeypatch.setattr(batches, "monotonic", lambda: next(clock))
    assert (next(batches.in_batches(items)), next(items)) == (0, made)
