"""A connection's tables: checks, anchor forces and the approval's limits."""

from collections.abc import Sequence
from datetime import date
from math import inf

from anchorsheet.engine.design import Design
from anchorsheet.engine.properties import as_property
from anchorsheet.engine.result import Check, Result
from anchorsheet.engine.rules.limits import least_edge, least_spacing
from anchorsheet.engine.trace import Step
from anchorsheet.engine.units import FORCE, LENGTH, STRESS
from anchorsheet.messages.calculation import ChecksText, ForcesText, LimitsText, PartText
from anchorsheet.messages.message import joined
from anchorsheet.reports.blocks import (
    Block,
    GridColumn,
    GridRow,
    GridTable,
    Heading,
    Number,
    Paragraph,
    PrintedVerdict,
    Text,
    Utilization,
)
from anchorsheet.reports.content.phrases import place_of, sentence
from anchorsheet.reports.content.working import main_checks, step_of
from anchorsheet.results.force_table import force_table
from anchorsheet.results.outcome import Outcome

# Without `complete`, a longer table keeps only its most utilized rows.
MOST_CHECKS = 24


def is_loaded(result: Result) -> bool:
    return any(result.design.loads) or result.utilization > 0


def warnings(outcome: Outcome, today: date) -> list[str]:
    return [sentence(text) for level, text in outcome.notes(today) if level == "warning"]


def checks_heading(outcome: Outcome) -> str:
    many = len(outcome.checked.connection.cases) > 1
    return PartText.CHECKS_IN_CASE(case=outcome.load_case) if many else PartText.CHECKS()


def checks(result: Result, is_worked: bool = True) -> GridTable:
    """If the working is printed too, a workbook links the table to it."""
    return _check_table(result, main_checks(result), ChecksText.CHECK(), is_worked)


def other_checks(result: Result, complete: bool) -> list[Block]:
    main = main_checks(result)
    others = [check for check in result.checks if check not in main]
    kept = set(sorted(others, key=lambda check: -check.severity)[: None if complete else MOST_CHECKS])
    blocks: list[Block] = [_check_table(result, [c for c in others if c in kept], PartText.OTHER_CHECKS(), True)]
    if hidden := len(others) - len(kept):
        blocks.append(Paragraph(ChecksText.NOT_LISTED(count=hidden), "muted"))
    return blocks if others else []


def _check_table(result: Result, shown: Sequence[Check], title: str, is_worked: bool) -> GridTable:
    return check_table(result.design, title, [check_row(result, check, is_worked) for check in shown])


def check_table(design: Design, title: str, rows: Sequence[GridRow]) -> GridTable:
    if design.connector is None:
        unit = design.units.unit(FORCE)
        demand = ChecksText.DEMAND(unit=unit)
        strength = ChecksText.ALLOWABLE(unit=unit) if design.options.method == "ASD" else ChecksText.STRENGTH(unit=unit)
    else:
        demand, strength = ChecksText.SUM(), ChecksText.LIMIT()
    # A number that has a unit of its own, such as a moment, needs a second share.
    more = int(any(isinstance(cell, Number) and cell.unit for row in rows for cell in row.cells))
    columns = [
        GridColumn(title, 3),
        GridColumn(ChecksText.WHERE(), 4 - more),
        GridColumn(demand, 1 + more, "right"),
        GridColumn(strength, 1 + more, "right"),
        GridColumn(ChecksText.UTILIZATION(), 2 - more),
        GridColumn(ChecksText.RESULT(), 1, "center"),
    ]
    return GridTable(columns, rows)


def check_row(result: Result, check: Check, is_worked: bool, whose: str = "") -> GridRow:
    """`whose` names the load case, if it is not the one that the table is about."""
    assert result.trace is not None
    units, dimension, beta = result.design.units, check.dimension, step_of(check.utilization)
    scale = result.trace.units.working_size(dimension) / units.size(dimension)
    unit = "" if dimension is FORCE else units.unit(dimension)

    def number(value: float, step: Step | None) -> Number:
        return Number(units.out(value, dimension), unit, step if is_worked else None, scale)

    tone = "strong" if check is result.governing and beta and not whose else ""
    names = [Text(check.title, tone), Text(joined((whose, place_of(check)), ": "), tone)]
    strength = number(check.design, step_of(check.design))
    if beta is None:
        return GridRow([*names, "", strength, Text(ChecksText.NO_LOAD(), "muted"), ""])
    demand = number(check.demand, beta.arguments["demand"])
    utilization = Utilization(beta.value, (beta,) if is_worked else ())
    return GridRow(
        [*names, demand, strength, utilization, PrintedVerdict(utilization)], "" if utilization.passes else "bad"
    )


def forces(result: Result) -> list[Block]:
    units, state = result.design.units, result.forces
    length, force = units.unit(LENGTH), units.unit(FORCE)
    spans = {f"x [{length}]": 1, f"y [{length}]": 2} | {f"{name} [{force}]": 2 for name in ("N", "Vx", "Vy", "V")}
    table = force_table(result)
    rows = [GridRow([Number(value) for value in row.values()]) for row in table]
    if len(table) > 1:
        sums = [Number(sum(row[name] for row in table)) for name in ("N", "Vx", "Vy")]
        rows.append(GridRow([Text(ChecksText.SUM(), "strong"), "", "", *sums, ""]))
    texts = [ForcesText.ELASTIC()]
    if state.compression > 0:
        x, y = (units.show(part, LENGTH) for part in state.compression_at)
        total, stress = units.show(state.compression, FORCE), units.show(state.bearing_stress, STRESS)
        model = ForcesText.ON_ELASTIC_CONCRETE() if state.seat is None else ForcesText.ON_A_BLOCK()
        texts = [model, ForcesText.COMPRESSION(force=total, x=x, y=y, stress=stress)]
    if state.flexure:
        texts.append(ForcesText.RAISED())
    elif any(k > 1 and force > 0 for k, force in zip(state.prying, state.N, strict=False)):
        texts.append(ForcesText.PRYING())
    columns = [GridColumn(ForcesText.ANCHOR(), 1), *(GridColumn(title, span, "right") for title, span in spans.items())]
    return [GridTable(columns, rows), Paragraph(joined(texts), "muted")]


def limits(result: Result) -> list[Block]:
    """The limits that the engine held the layout to: outside them it would have refused."""
    design = result.design
    anchor, values, show = design.anchor, design.anchor.values, design.units.show
    rows = []
    for title, limit, provided, dimension in (
        (LimitsText.CONCRETE(), "fc_min", design.fc, STRESS),
        (LimitsText.THICKNESS(), "h_min", design.h, LENGTH),
        (LimitsText.EDGE(), "c_min", least_edge(design), LENGTH),
        (LimitsText.SPACING(), "s_min", least_spacing(design), LENGTH),
    ):
        name = as_property(limit)
        if not values.get(name) or provided == inf:
            continue
        needed = LimitsText.AT_LEAST(least=show(values[name], dimension))
        if name == "fc_min" and "fc_max" in values:
            needed = LimitsText.RANGE(low=show(values[name], STRESS), high=show(values["fc_max"], STRESS))
        for pair, paired in (("s_at_c_min", LimitsText.WITH_SPACING), ("c_at_s_min", LimitsText.WITH_EDGE)):
            if pair.endswith(name) and pair in values:
                needed = paired(limit=needed, length=show(values[as_property(pair)], LENGTH))
        rows.append(GridRow([title, show(provided, dimension), needed, Text(anchor.cite(name), "muted")]))
    columns = [
        GridColumn(ChecksText.LIMIT(), 2),
        GridColumn(LimitsText.PROVIDED(), 2),
        GridColumn(LimitsText.REQUIRED(), 4),
        GridColumn(LimitsText.SOURCE(), 4),
    ]
    return [Heading(PartText.LIMITS()), GridTable(columns, rows)] if rows else []
