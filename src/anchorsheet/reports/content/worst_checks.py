"""The brief form's table of checks: each failure mode at its worst, in any load case of any member of a type."""

from anchorsheet.engine.kinds import ModeName
from anchorsheet.engine.modes import MODES
from anchorsheet.messages.calculation import ChecksText
from anchorsheet.reports.blocks import GridTable
from anchorsheet.reports.content.connection_types import ConnectionType
from anchorsheet.reports.content.load_tables import case_name
from anchorsheet.reports.content.phrases import name_of, with_detail
from anchorsheet.reports.content.results import check_row, check_table
from anchorsheet.reports.content.working import main_checks
from anchorsheet.results.outcome import Outcome

# Loads that mirror each other give the same utilization but for this.
_ROUNDING = 1e-9


def worst_checks(kind: ConnectionType) -> GridTable:
    """Return the table of each mode at its worst. A row that is not of the governing case says whose it is."""
    drawn = kind.governing.checked.result(trace=True)
    elsewhere = {}
    for mode in MODES:
        worse = _worse_than_governing(kind, mode)
        if worse:
            elsewhere[mode] = worse
    rows = [
        (check.mode, check_row(drawn, check, is_worked=False))
        for check in main_checks(drawn)
        if check.mode not in elsewhere
    ]
    for mode, (member, case) in elsewhere.items():
        result = member.checked.result(case, trace=True)
        whose = whose_case(kind, member, case)
        checks = (check for check in main_checks(result) if check.mode == mode)
        rows += [(mode, check_row(result, check, is_worked=False, whose=whose)) for check in checks]
    rows.sort(key=lambda pair: list(MODES).index(pair[0]))
    return check_table(drawn.design, ChecksText.CHECK(), [row for _, row in rows])


def whose_case(kind: ConnectionType, member: Outcome, case: int) -> str:
    """Return the name of a load case, after its connection's if several share the part."""
    name = case_name(member.checked, case, kind.governing.result.design)
    return with_detail(name_of(member), name) if kind.is_shared else name


def _worse_than_governing(kind: ConnectionType, mode: ModeName) -> tuple[Outcome, int] | None:
    """Return the member and the case in which this mode is most utilized; None if the governing case is as bad."""
    highest = max((check.utilization for check in kind.governing.result.checks if check.mode == mode), default=0.0)
    found = None
    for member in kind.members:
        column = member.checked.by_mode.get(mode, [0.0])
        if max(column) > highest + _ROUNDING:
            highest = max(column)
            found = member, column.index(highest)
    return found
