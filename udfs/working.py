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
    return outcome_of(arguments, catalog, families).utilization


def governing_mode(arguments: Sequence[Argument], catalog: Catalog) -> Value:
    """For other formulas to test, so it is the same in every language."""
    return str(outcome_of(arguments, catalog).governing)


def governing_title(arguments: Sequence[Argument], catalog: Catalog) -> Value:
    return outcome_of(arguments, catalog).governing_title


def warning_count(arguments: Sequence[Argument], catalog: Catalog) -> Value:
    return float(outcome_of(arguments, catalog).warning_count)


def status(arguments: Sequence[Argument], catalog: Catalog, families: Families = ()) -> Value:
    """The registry makes a status of a refusal."""
    outcome = outcome_of(arguments, catalog, families)
    given = outcome.checked.connection.given
    if outcome.verdict == "OK" and "combinations" in given and "loads" not in given and _is_one_row(arguments):
        return FunctionCall.OK_FOR_ONE_ROW()
    return outcome.status


def _is_one_row(arguments: Sequence[Argument]) -> bool:
    """Whether the inputs come from a schedule: a row of headings, and a row under them."""
    return any(is_range(grid) and len(grid) <= 2 < len(grid[0]) for grid in map(unwrap, arguments))


def trace(arguments: Sequence[Argument], catalog: Catalog, families: Families = ()) -> Value:
    outcome = outcome_of(arguments, catalog, families)
    return trace_table(outcome.checked.result(trace=True), outcome.notes())


def _named_values(result: Result, mode: ModeName | None) -> Iterator[tuple[str, float, Dimension]]:
    """Every value of the working in engine units: mode by mode, the governing group or row first."""
    assert result.trace is not None
    steps: list[Step] = []
    for name in [mode] if mode else MODES:
        for check in sorted((c for c in result.checks if c.mode == name), key=lambda c: -c.severity):
            steps += reversed(check.working.steps if check.working else ())
    for step in (*steps, *result.trace.common, *result.trace.givens, *result.trace.loading):
        yield step.symbol, step.value * result.trace.units.working_size(step.dimension), step.dimension
    forces = result.forces
    yield from (("C", forces.compression, FORCE), ("sigma_c", forces.bearing_stress, STRESS))
    yield from (("x_C", forces.compression_at[0], LENGTH), ("y_C", forces.compression_at[1], LENGTH))
    if lug := result.design.options.lug:
        yield from (("lug_x", lug.size[0], LENGTH), ("lug_y", lug.size[1], LENGTH))
        yield from (("lug_Vx", forces.loads.Vx, FORCE), ("lug_Vy", forces.loads.Vy, FORCE))
    if column := result.design.column:
        yield from ((f"column_{name}", getattr(column, name), LENGTH) for name in ("d", "bf", "tf", "tw"))
        yield "column_corners", {"I": 12, "box": 4, "round": 0}[column.shape], NUMBER


def _split_symbol(arguments: Sequence[Argument], catalog: Catalog) -> tuple[str, list[Argument]]:
    """The symbol may come first, third or last, or after the name `symbol`."""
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


def value(arguments: Sequence[Argument], catalog: Catalog) -> Value:
    symbol, rest = _split_symbol(arguments, catalog)
    prefix, _, name = symbol.rpartition(".")
    mode = next((mode for mode in MODES if mode == prefix), None)
    if prefix and mode is None:
        raise Refusal(FunctionCall.UNKNOWN_MODE(prefix=prefix, modes=", ".join(MODES)))
    analysis = analyse(rest, catalog)
    result = analysis.result(analysis.worst_case(mode) if mode else None, trace=True)
    values = list(_named_values(result, mode))
    key = "heff" if name.endswith("'") and symbol_key(name) == "hef" else symbol_key(name)
    keys = [_SPELLINGS.get(key, key), *(["hef"] if _SPELLINGS.get(key, key) == "heff" else [])]
    matches = [entry for entry in values if entry[0] == name]
    matches += [entry for wanted in keys for entry in values if symbol_key(entry[0]) == wanted]
    if not matches or math.isnan(matches[0][1]):  # absent, or not a number for want of a safety factor
        result.require()
        raise Refusal(FunctionCall.UNKNOWN_SYMBOL(name=name, symbols=", ".join(dict.fromkeys(e[0] for e in values))))
    return result.design.units.out(*matches[0][1:])


def forces(arguments: Sequence[Argument], catalog: Catalog) -> Value:
    result = analyse(arguments, catalog).result()
    if result.design.connector is not None:
        raise Refusal(FunctionCall.CONNECTOR_HAS_NO_ANCHORS())
    length, force = result.design.units.unit(LENGTH), result.design.units.unit(FORCE)
    header: list[float | str] = [
        ResultHeading.ANCHOR(),
        f"x [{length}]",
        f"y [{length}]",
        *(f"{n} [{force}]" for n in ("N", "Vx", "Vy", "V")),
    ]
    rows: Rows = [[float(cell) for cell in row.values()] for row in force_table(result)]
    return [header, *rows]


def plan(arguments: Sequence[Argument], catalog: Catalog) -> Value:
    return plan_table(outcome_of(arguments, catalog).checked)


def checks(arguments: Sequence[Argument], catalog: Catalog) -> Value:
    """For each mode that applies, its governing check in its governing load case."""
    analysis = outcome_of(arguments, catalog).checked
    rows: Rows = [[heading() for heading in _OF_A_CHECK]]
    for mode in MODES:
        if mode not in analysis.by_mode:
            continue
        case = analysis.worst_case(mode)
        result = analysis.result(case)
        for check in result.checks if mode == "connector_group" else filter(None, [result.worst([mode])]):
            numbers = [result.design.units.out(v, check.dimension) for v in (check.nominal, check.design, check.demand)]
            load_case = analysis.connection.cases[case].name
            rows.append([mode, check.plain_title, check.where, *numbers, check.utilization, load_case])
    return rows


def notes(arguments: Sequence[Argument], catalog: Catalog) -> Value:
    """The level is the same in every language, so that a formula which looks for `warning` never misses one."""
    return [[level, text] for level, text in outcome_of(arguments, catalog).notes()]
