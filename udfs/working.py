"""The functions that give a verdict, the working behind it, or a table of verdicts."""

import math
import re
from collections.abc import Iterator, Sequence

from anchorsheet.catalogs.catalog import Catalog
from anchorsheet.engine.errors import Refusal
from anchorsheet.engine.kinds import ModeName
from anchorsheet.engine.modes import MODES
from anchorsheet.engine.result import Result
from anchorsheet.engine.trace import Step
from anchorsheet.engine.units import FORCE, LENGTH, NUMBER, STRESS, Dimension
from anchorsheet.inputs.arguments import as_text, is_range, unwrap
from anchorsheet.inputs.vocabulary.labels import is_input
from anchorsheet.inputs.vocabulary.words import symbol_key
from anchorsheet.messages.results import FunctionCall, ResultHeading
from anchorsheet.notation.cells import Argument
from anchorsheet.results.force_table import force_table
from anchorsheet.results.plan_table import plan_table
from anchorsheet.results.trace_table import Rows, trace_table

from .designs import analyse, outcome_of
from .function import Families, Value

# Other spellings of symbols: the codes' group forms, and names for the reduced depth and edge distance.
_SPELLINGS = {"ncbg": "ncb", "nag": "na", "vcbg": "vcb", "vcpg": "vcp", "phincbg": "phincb", "phinag": "phina"}
_SPELLINGS |= {"phivcbg": "phivcb", "phivcpg": "phivcp", "hefreduced": "heff"}
_OF_A_CHECK = (
    ResultHeading.MODE,
    ResultHeading.CHECK,
    ResultHeading.WHERE,
    ResultHeading.NOMINAL,
    ResultHeading.DESIGN,
    ResultHeading.DEMAND,
    ResultHeading.UTILIZATION,
    ResultHeading.LOAD_CASE,
)


def utilization(arguments: Sequence[Argument], catalog: Catalog, families: Families = ()) -> Value:
    """ANCHOR_UTIL and CONNECTOR_UTIL: the highest utilization over all load cases."""
    return outcome_of(arguments, catalog, families).utilization


def governing_mode(arguments: Sequence[Argument], catalog: Catalog) -> Value:
    """ANCHOR_MODE: the name of the governing mode. Other formulas test it, so it is the same in every language."""
    return str(outcome_of(arguments, catalog).governing)


def governing_title(arguments: Sequence[Argument], catalog: Catalog) -> Value:
    """ANCHOR_GOVERNING: the governing failure mode in plain words."""
    return outcome_of(arguments, catalog).governing_title


def warning_count(arguments: Sequence[Argument], catalog: Catalog) -> Value:
    """ANCHOR_WARNINGS: how many warnings go with the result."""
    return float(outcome_of(arguments, catalog).warning_count)


def status(arguments: Sequence[Argument], catalog: Catalog, families: Families = ()) -> Value:
    """ANCHOR_STATUS and CONNECTOR_STATUS: OK, or FAIL with the reason. The registry makes a status of a refusal."""
    outcome = outcome_of(arguments, catalog, families)
    given = outcome.checked.connection.given
    if outcome.verdict == "OK" and "combinations" in given and "loads" not in given and _is_one_row(arguments):
        return FunctionCall.OK_FOR_ONE_ROW()
    return outcome.status


def _is_one_row(arguments: Sequence[Argument]) -> bool:
    """Whether the inputs come from a schedule: a row of headings, and a row under them."""
    return any(is_range(grid) and len(grid) <= 2 < len(grid[0]) for grid in map(unwrap, arguments))


def trace(arguments: Sequence[Argument], catalog: Catalog, families: Families = ()) -> Value:
    """ANCHOR_TRACE and CONNECTOR_TRACE: the working of the governing load case, and then the notes."""
    outcome = outcome_of(arguments, catalog, families)
    return trace_table(outcome.checked.result(trace=True), outcome.notes())


def _named_values(result: Result, mode: ModeName | None) -> Iterator[tuple[str, float, Dimension]]:
    """Yield every value of the working in engine units: mode by mode, the governing group or row first."""
    assert result.trace is not None
    steps: list[Step] = []
    modes = [mode] if mode else list(MODES)
    for name in modes:
        of_the_mode = [check for check in result.checks if check.mode == name]
        for check in sorted(of_the_mode, key=lambda check: -check.severity):
            if check.working:
                steps += reversed(check.working.steps)
    for step in (*steps, *result.trace.common, *result.trace.givens, *result.trace.loading):
        yield step.symbol, step.value * result.trace.units.working_size(step.dimension), step.dimension
    forces = result.forces
    yield "C", forces.compression, FORCE
    yield "sigma_c", forces.bearing_stress, STRESS
    yield "x_C", forces.compression_at[0], LENGTH
    yield "y_C", forces.compression_at[1], LENGTH
    lug = result.design.options.lug
    if lug:
        yield "lug_x", lug.size[0], LENGTH
        yield "lug_y", lug.size[1], LENGTH
        yield "lug_Vx", forces.loads.Vx, FORCE
        yield "lug_Vy", forces.loads.Vy, FORCE
    column = result.design.column
    if column:
        yield from ((f"column_{name}", getattr(column, name), LENGTH) for name in ("d", "bf", "tf", "tw"))
        yield "column_corners", {"I": 12, "box": 4, "round": 0}[column.shape], NUMBER


def _split_symbol(arguments: Sequence[Argument], catalog: Catalog) -> tuple[str, list[Argument]]:
    """Return ANCHOR_VALUE's symbol, and its other arguments.

    The symbol may come first, third or last, or after the name `symbol`.
    """
    values = [unwrap(argument) for argument in arguments]
    for position, value in enumerate(values[:-1]):
        if isinstance(value, str) and value.strip().lower() == "symbol":
            return as_text(values[position + 1], FunctionCall.THE_SYMBOL()), values[:position] + values[position + 2 :]
    if values and isinstance(values[0], str) and re.fullmatch(r"[^\s/]+", values[0].strip()):
        try:
            catalog.names.look_up(values[0])
        except Refusal:
            return values[0].strip(), values[1:]
    texts = [
        position
        for position in (2, len(values) - 1)
        if 0 < position < len(values) and isinstance(values[position], str)
    ]
    if not texts:
        raise Refusal(FunctionCall.NO_SYMBOL())
    position = next((p for p in texts if not is_input(values[p])), texts[-1])
    return values[position].strip(), values[:position] + values[position + 1 :]


def _symbol_keys(name: str) -> list[str]:
    """Return the keys of the symbols that a name may mean, the likeliest first."""
    key = symbol_key(name)
    if name.endswith("'") and key == "hef":
        key = "heff"
    key = _SPELLINGS.get(key, key)
    if key == "heff":  # a depth that is not reduced has no symbol of its own
        return [key, "hef"]
    return [key]


def value(arguments: Sequence[Argument], catalog: Catalog) -> Value:
    """ANCHOR_VALUE: one value of the working by its symbol, which may follow a mode's name and a full stop."""
    symbol, rest = _split_symbol(arguments, catalog)
    prefix, _, name = symbol.rpartition(".")
    mode = next((mode for mode in MODES if mode == prefix), None)
    if prefix and mode is None:
        raise Refusal(FunctionCall.UNKNOWN_MODE(prefix=prefix, modes=", ".join(MODES)))
    analysis = analyse(rest, catalog)
    case = analysis.worst_case(mode) if mode else None
    result = analysis.result(case, trace=True)
    values = list(_named_values(result, mode))
    matches = [entry for entry in values if entry[0] == name]
    for key in _symbol_keys(name):
        matches += [entry for entry in values if symbol_key(entry[0]) == key]
    if not matches or math.isnan(matches[0][1]):  # absent, or not a number for want of a safety factor
        result.require()
        raise Refusal(FunctionCall.UNKNOWN_SYMBOL(name=name, symbols=", ".join(dict.fromkeys(e[0] for e in values))))
    return result.design.units.out(*matches[0][1:])


def forces(arguments: Sequence[Argument], catalog: Catalog) -> Value:
    """ANCHOR_FORCES: the position, tension and shear of each anchor in the governing load case."""
    result = analyse(arguments, catalog).result()
    if result.design.connector is not None:
        raise Refusal(FunctionCall.CONNECTOR_HAS_NO_ANCHORS())
    length = result.design.units.unit(LENGTH)
    force = result.design.units.unit(FORCE)
    header: list[float | str] = [
        ResultHeading.ANCHOR(),
        f"x [{length}]",
        f"y [{length}]",
        *(f"{n} [{force}]" for n in ("N", "Vx", "Vy", "V")),
    ]
    rows: Rows = [[float(cell) for cell in row.values()] for row in force_table(result)]
    return [header, *rows]


def plan(arguments: Sequence[Argument], catalog: Catalog) -> Value:
    """ANCHOR_PLAN: the points of a scatter chart of the plan."""
    return plan_table(outcome_of(arguments, catalog).checked)


def checks(arguments: Sequence[Argument], catalog: Catalog) -> Value:
    """ANCHOR_CHECKS: for each mode that applies, its governing check in its governing load case."""
    analysis = outcome_of(arguments, catalog).checked
    rows: Rows = [[heading() for heading in _OF_A_CHECK]]
    for mode in MODES:
        if mode not in analysis.by_mode:
            continue
        case = analysis.worst_case(mode)
        result = analysis.result(case)
        # A connector lists every group of its components.
        listed = result.checks if mode == "connector_group" else filter(None, [result.worst([mode])])
        for check in listed:
            numbers = [result.design.units.out(v, check.dimension) for v in (check.nominal, check.design, check.demand)]
            load_case = analysis.connection.cases[case].name
            rows.append([mode, check.plain_title, check.where, *numbers, check.utilization, load_case])
    return rows


def notes(arguments: Sequence[Argument], catalog: Catalog) -> Value:
    """ANCHOR_NOTES: the level and the text of each warning and assumption.

    The level is the same in every language, so that a formula which looks for `warning` never misses one.
    """
    return [[level, text] for level, text in outcome_of(arguments, catalog).notes()]
