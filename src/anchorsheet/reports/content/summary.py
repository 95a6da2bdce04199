"""The summary: every connection's verdict, the approvals, the bill of materials and the limits of the work."""

from collections.abc import Iterator, Sequence
from datetime import date

from anchorsheet.catalogs.catalog import Catalog
from anchorsheet.engine.design import Design
from anchorsheet.engine.modes import MODES
from anchorsheet.engine.result import Result
from anchorsheet.messages.wording import counted
from anchorsheet.reports.blocks import (
    Block,
    Bullets,
    Cell,
    GridColumn,
    GridRow,
    GridTable,
    Heading,
    Paragraph,
    PartLink,
    PrintedVerdict,
    SubmittalPart,
    Text,
    Utilization,
)
from anchorsheet.reports.content.connection import subtitle
from anchorsheet.reports.content.materials import bill_of_materials
from anchorsheet.reports.content.products import name_some, validity
from anchorsheet.reports.content.results import is_loaded, sentence, warnings
from anchorsheet.results.outcome import Outcome


def overall(connections: Sequence[Outcome]) -> Paragraph:
    total = len(connections)
    failing = [outcome.id or "Connection" for outcome in connections if outcome.verdict == "FAIL"]
    invalid = [outcome.id or "Connection" for outcome in connections if outcome.verdict == "INVALID"]
    if not failing and not invalid:
        highest = Utilization(max(outcome.utilization for outcome in connections)).text
        subject = "The connection passes" if total == 1 else f"All {total} connections pass"
        idle = name_some((o.id or "Connection" for o in connections if not is_loaded(o.result)), 8)
        text = f"{subject}. The highest utilization is {highest}."
        return Paragraph(f"{text} But no load is given for {idle}.", "warning") if idle else Paragraph(text, "good")
    text = f"NOT ACCEPTABLE: {len(failing) + len(invalid)} of {counted(total, 'connection')}."
    if failing:
        text += f" Failing: {name_some(failing, 8)}."
    if invalid:
        text += f" Invalid, so not checked: {name_some(invalid, 8)}."
    return Paragraph(text, "bad")


def summary_part(connections: Sequence[Outcome], catalog: Catalog, today: date) -> SubmittalPart:
    columns = [GridColumn("Connection", 2), GridColumn("Anchors and code", 3), GridColumn("Governing check", 3)]
    columns += [GridColumn("Warnings", 1, "center"), GridColumn("Utilization", 2), GridColumn("Result", 1, "center")]
    rows = [_row(outcome, part, today) for part, outcome in enumerate(connections, 1)]
    designs = [outcome.result.design for outcome in connections if outcome.analysis]
    blocks: list[Block] = [overall(connections), GridTable(columns, rows)]
    blocks += _approvals(designs, today)
    blocks += bill_of_materials(connections, catalog)
    blocks += [Heading("Not checked here"), Bullets(list(_not_checked(designs)))]
    return SubmittalPart("Summary", "", blocks)


def _row(outcome: Outcome, part: int, today: date) -> GridRow:
    link = PartLink(outcome.id or "Connection", part)
    if outcome.analysis is None:
        problem = Text(sentence(outcome.problem), "bad")
        return GridRow([link, problem, None, None, "not checked", PrintedVerdict(None)], "bad")
    governing = _governing(outcome.result)
    if len(outcome.analysis.connection.cases) > 1:
        governing += f" ({outcome.load_case})"
    warned = Text(str(len(warnings(outcome, today)) or ""), "warning")
    utilization = Utilization(outcome.utilization, part=part)
    cells: list[Cell] = [link, subtitle(outcome.result), governing, warned, utilization, PrintedVerdict(utilization)]
    return GridRow(cells, "" if utilization.passes else "bad")


def _governing(result: Result) -> str:
    if not is_loaded(result):
        return "No load is given"
    if result.utilization == 0:
        return "No anchor is loaded"
    if result.governing.mode != "interaction":
        return result.governing.title
    largest = max((c for c in result.checks if c.action and MODES[c.mode].interacts), key=lambda c: c.utilization)
    return f"Interaction, mainly {largest.title.lower()}"


def _approvals(designs: Sequence[Design], today: date) -> list[Block]:
    documents = {d.anchor.document.name: d.anchor.document for d in designs if d.anchor.document}
    rows = [GridRow([name, each.maker, each.edition, validity(each, today)]) for name, each in documents.items()]
    columns = [GridColumn("Document", 3), GridColumn("Maker", 2), GridColumn("Edition", 3), GridColumn("Valid", 4)]
    return [Heading("Approvals and data sheets"), GridTable(columns, rows, sealed=False)] if rows else []


def _not_checked(designs: Sequence[Design]) -> Iterator[str]:
    anchors = [design for design in designs if design.connector is None]
    yield "The loads and their combinations: they are taken as given."
    bare = [design for design in anchors if design.column is None or design.options.t_plate is None]
    if bare:
        yield "A plate or attachment with no column and thickness given. It is taken as rigid, with no prying."
    if len(bare) < len(anchors):
        yield "The column, its welds and any stiffeners; the holes in its plate, and shear in that plate."
    if any(design.options.plate_model == "flexible" for design in anchors):
        yield "The stresses in the model of a flexible plate, which no published case confirms."
    if anchors:
        yield "The member itself: bending, shear, punching and the onward load path."
    if any(design.column is None for design in anchors):
        yield "Bearing under a plate with no column given."
    if any(design.options.As_tension or design.options.As_shear or design.options.supplementary for design in anchors):
        yield "The placing and development of supplementary bars, and of anchor reinforcement given as an area."
    if any(design.options.lug for design in anchors):
        yield "The welds that bring the shear from the column to the plate at a shear lug."
    if any(design.options.lug for design in bare):
        yield "The local bending at a shear lug of a plate with no column and thickness given."
    if any(design.stands_off for design in anchors):
        yield "Buckling and punching of stand-off anchors in compression."
    if any(design.options.base.startswith("deck") for design in anchors):
        yield "The steel deck, and whether its profile is one that the approval shows."
    if len(anchors) < len(designs):
        yield "The members that a steel connector joins."
    if any(design.options.fire != "no" for design in anchors):
        yield "Displacement, fatigue, impact, corrosion, and fire where no fire class is given."
    else:
        yield "Displacement, fatigue, impact, corrosion, and fire."
