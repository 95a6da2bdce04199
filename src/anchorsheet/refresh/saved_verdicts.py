"""Verdicts read back from the text in a saved file. That text is data: a release or a person wrote it, with no code."""

import re
from typing import get_args

from anchorsheet.engine.kinds import Verdict
from anchorsheet.formula.values import Scalar
from anchorsheet.notation.cells import Grid
from anchorsheet.refresh.findings import KnownResult

_VERDICTS: dict[object, Verdict] = {verdict: verdict for verdict in get_args(Verdict)}
# Every release's STATUS functions start with the verdict; what follows it is prose.
_STATUS = re.compile(r"OK\b|(?:FAIL|INVALID)(?=:)")
_PASSING_WORD = re.compile(r"\W*(?:(?:all )?(?:o\.?k|pass|safe|adequate|good|satisf|cumple|合格|安全)|[✓✔]).*", re.I)


def verdict_in(value: Scalar) -> Verdict | None:
    """Return the verdict of a status as our functions give it; None for any other value."""
    found = _STATUS.match(value) if isinstance(value, str) else None
    return _VERDICTS[found[0]] if found else None


def reads_as_passing(value: Scalar) -> bool:
    """Whether a check of the workbook's own says that it passes, with TRUE or a word such as OK."""
    return value is True or (isinstance(value, str) and bool(_PASSING_WORD.fullmatch(value)))


def recorded_results(cells: Grid) -> dict[int, KnownResult]:
    """Return the results that `check -o` wrote, by the row's number."""
    headings = ["id", "status", "utilization"]
    top = next((number for number, row in enumerate(cells) if list(row[:3]) == headings), len(cells))
    results = {}
    for number, row in enumerate(cells[top + 1 :], top + 2):
        _, status, utilization = (*row, None, None, None)[:3]
        if status in _VERDICTS:
            results[number] = KnownResult(_VERDICTS[status], _number(utilization))
    return results


def _number(cell: object) -> float | None:
    try:
        return float(str(cell))
    except ValueError:
        return None
