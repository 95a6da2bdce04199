"""The tables of loads: those of the governing case, and a row for each of several cases."""

from collections.abc import Mapping, Sequence
from dataclasses import fields
from typing import NamedTuple

from anchorsheet.engine.aci.seismic import amplify
from anchorsheet.engine.design import Design, Loads, Options
from anchorsheet.engine.modes import MODES
from anchorsheet.engine.units import UnitSystem
from anchorsheet.inputs.fields import FIELDS
from anchorsheet.loads.envelopes import without_corner
from anchorsheet.loads.load_cases import LoadCase
from anchorsheet.messages.calculation import ChecksText, LoadsText
from anchorsheet.messages.message import joined
from anchorsheet.messages.reactions import ReactionNote
from anchorsheet.reports.blocks import (
    GRID,
    Block,
    Cell,
    GridColumn,
    GridRow,
    GridTable,
    Number,
    Paragraph,
    PrintedVerdict,
    Text,
    Utilization,
)
from anchorsheet.reports.content.inputs import CONNECTOR_LOADS
from anchorsheet.reports.content.phrases import with_detail
from anchorsheet.results.analysis import Analysis
from anchorsheet.results.schedule_rows import SITUATION

# Without `complete`, a longer table keeps only its most utilized rows.
MOST_CASES = 100
_SHORT_NAME, _LONG_NAME = 6, 20
# What may differ between the load cases of one connection, besides their loads.
CASE_OPTIONS = tuple(name for name in SITUATION if name in {field.name for field in fields(Options)})


class CaseRow(NamedTuple):
    """One load case of an analysis. `names` fill the columns before its loads."""

    names: Sequence[str]
    analysis: Analysis
    case: int
    governs: bool


def _case_loads(case: LoadCase) -> Mapping[str, float]:
    connector = case.base.connector
    return case.loads._asdict() if connector is None else {name: connector.get(name, 0.0) for name in CONNECTOR_LOADS}


def _load_columns(names: Sequence[str], units: UnitSystem) -> list[GridColumn]:
    def title(name: str) -> str:
        unit = units.unit(FIELDS[name].dimension)
        return LoadsText.SUSTAINED(unit=unit) if name == "N_sustained" else f"{name} [{unit}]"

    return [GridColumn(title(name), 1, "right") for name in names]


def _load_cells(values: Mapping[str, float], names: Sequence[str], units: UnitSystem) -> list[Cell]:
    return [Number(units.out(values[name], FIELDS[name].dimension)) for name in names]


def governing_loads(analysis: Analysis) -> list[Block]:
    result, cases = analysis.result(), analysis.connection.cases
    design, case = result.design, cases[analysis.governing_case]
    lines = [(case.name or LoadsText.AS_GIVEN(), _case_loads(case))]
    if design.connector is not None:
        names, signs = [name for name in CONNECTOR_LOADS if name in design.connector], LoadsText.CONNECTOR_SIGNS()
        names = names or ["F"]
    else:
        names, signs = list(Loads._fields[: 7 if design.loads.N_sustained else 6]), LoadsText.SIGNS()
        amplified = amplify(design, design.loads) if design.options.lug else result.forces.loads
        if amplified != design.loads:
            lines.append((LoadsText.WITH_OVERSTRENGTH(), amplified._asdict()))
        if result.forces.loads != amplified:
            lines.append((LoadsText.WITH_LUG(), result.forces.loads._asdict()))
    if design.options.method == "ASD":
        title = LoadsText.SERVICE_GOVERNING() if len(cases) > 1 else LoadsText.SERVICE()
    else:
        title = LoadsText.DESIGN_GOVERNING() if len(cases) > 1 else LoadsText.DESIGN()
    columns = [GridColumn(title, GRID - len(names)), *_load_columns(names, design.units)]
    rows = [GridRow([name, *_load_cells(values, names, design.units)]) for name, values in lines]
    return [GridTable(columns, rows), Paragraph(signs, "muted")]


def is_combination(analysis: Analysis, index: int) -> bool:
    return "combinations" in analysis.connection.given or analysis.connection.cases[index].swept is not None


def other_inputs(analysis: Analysis, index: int, governing: Design) -> list[str]:
    """How a case's design situation differs from that of the governing case."""
    options, is_combined = analysis.connection.cases[index].base.options, is_combination(analysis, index)
    values = ((name, getattr(options, name)) for name in (("alpha",) if is_combined else CASE_OPTIONS))
    changes = [
        f"{name} {_as_input(value)}"
        for name, value in values
        if value != getattr(governing.options, name) and value is not None
    ]
    if is_combined:  # its name shows the earthquake and Ω0
        shares = ((LoadsText.TENSION_EXEMPT, options.E_share_N), (LoadsText.SHEAR_EXEMPT, options.E_share_V))
        changes += [exempt() for exempt, share in shares if share < 1]
    return changes


def _as_input(value: object) -> str:
    if isinstance(value, bool):
        return "yes" if value else "no"
    return f"{value:.4g}" if isinstance(value, float) else str(value)


def case_name(analysis: Analysis, index: int, governing: Design) -> str:
    """With its other inputs."""
    name, changes = analysis.connection.cases[index].name, other_inputs(analysis, index, governing)
    return with_detail(name, joined(changes, ", ")) if changes else name


def _governing_check(analysis: Analysis, index: int) -> str:
    if analysis.by_case[index] == 0:
        return ""
    worst = max(analysis.by_mode, key=lambda name: analysis.by_mode[name][index])
    is_named_by_check = worst == "connector_group" or analysis.connection.cases[index].base.anchor.bounded
    return analysis.result(index).governing.title if is_named_by_check else MODES[worst].title


def case_table(titles: Sequence[str], cases: Sequence[CaseRow], with_verdicts: bool = False) -> GridTable:
    """It has a column for each load that acts in some row."""
    units = cases[0].analysis.connection.design.units
    values = [_case_loads(row.analysis.connection.cases[row.case]) for row in cases]
    loads = [name for name in values[0] if any(each[name] for each in values)]
    spare = GRID - len(loads) - with_verdicts - (len(titles) - 1)
    has_long_names = any(len(name) > _LONG_NAME for row in cases for name in row.names)
    bar, mode = (2, 3) if spare >= (9 if has_long_names else 7) else (1, 2 if spare >= 4 else 1)
    last = spare - bar - mode
    # The first of two names is a joint or a mark. If the joints are short, the governing check gets its room.
    if len(titles) == 1 or last < 3:
        spans = [1, last][-len(titles) :]
    elif titles[0] == LoadsText.JOINT() and max(len(row.names[0]) for row in cases) <= _SHORT_NAME:
        spans, mode = [1, last - 1], mode + 1
    else:
        spans = [2, last - 1]
    columns = [*map(GridColumn, titles, spans), *_load_columns(loads, units)]
    columns += [GridColumn(ChecksText.GOVERNING(), mode), GridColumn(ChecksText.UTILIZATION(), bar)]
    columns += [GridColumn(ChecksText.RESULT(), 1, "center")] * with_verdicts
    rows = []
    for (names, analysis, index, governs), acting in zip(cases, values, strict=True):
        tone, utilization = "strong" if governs else "", Utilization(analysis.by_case[index])
        cells = [*(Text(name, tone) for name in names), *_load_cells(acting, loads, units)]
        cells += [Text(_governing_check(analysis, index), tone), utilization]
        cells += [PrintedVerdict(utilization)] * with_verdicts
        rows.append(GridRow(cells, "" if utilization.passes else "bad"))
    return GridTable(columns, rows)


def _without_lesser_corners(analysis: Analysis) -> list[int]:
    """The cases, with each envelope's many corners reduced to the most utilized."""
    connection, by_case = analysis.connection, analysis.by_case
    notes = (note for base in dict.fromkeys(case.base for case in connection.cases) for note in base.notes)
    if "combinations" not in connection.given and not any(note.text.holds(ReactionNote.CORNERS) for note in notes):
        return list(range(len(by_case)))
    worst: dict[object, int] = {}
    for index, case in enumerate(connection.cases):
        envelope = without_corner(case.name)
        key = index if envelope == case.name else envelope
        if by_case[index] > by_case[worst.setdefault(key, index)]:
            worst[key] = index
    return sorted(worst.values())


def load_cases(analysis: Analysis, complete: bool) -> list[Block]:
    shown, count = _without_lesser_corners(analysis), len(analysis.by_case)
    notes = [LoadsText.BOLD_GOVERNS()]
    if len(shown) < count:
        notes.append(LoadsText.WORST_CORNER(count=count))
    if not complete and len(shown) > MOST_CASES:
        notes.append(LoadsText.MOST_UTILIZED(shown=MOST_CASES, count=len(shown)))
        shown = sorted(sorted(shown, key=lambda index: -analysis.by_case[index])[:MOST_CASES])
    governing = analysis.result().design
    rows = [CaseRow([case_name(analysis, i, governing)], analysis, i, i == analysis.governing_case) for i in shown]
    return [case_table([LoadsText.CASE()], rows), Paragraph(joined(notes), "muted")]
