"""The summary: every connection's verdict, the approvals, the bill of materials and the limits of the work."""

from collections.abc import Iterator, Sequence
from datetime import date

from anchorsheet.catalogs.catalog import Catalog
from anchorsheet.engine.design import Design
from anchorsheet.engine.modes import MODES
from anchorsheet.engine.result import Result
from anchorsheet.inputs.mapping.rules import Rule
from anchorsheet.messages.calculation import ChecksText, PartText
from anchorsheet.messages.message import joined, recased
from anchorsheet.messages.submittal import OutOfScope, ProductsText, SummaryText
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
from anchorsheet.reports.content.connection_types import ConnectionType
from anchorsheet.reports.content.materials import bill_of_materials
from anchorsheet.reports.content.phrases import in_mid_sentence, name_of, name_some, sentence, with_detail
from anchorsheet.reports.content.products import validity
from anchorsheet.reports.content.reading import mapping_table, words_not_used
from anchorsheet.reports.content.results import is_loaded, warnings
from anchorsheet.results.outcome import Outcome


def overall(connections: Sequence[Outcome]) -> Paragraph:
    total = len(connections)
    failing = [name_of(outcome) for outcome in connections if outcome.verdict == "FAIL"]
    invalid = [name_of(outcome) for outcome in connections if outcome.verdict == "INVALID"]
    if not failing and not invalid:
        highest = Utilization(max(outcome.utilization for outcome in connections)).text
        texts = [SummaryText.ONE_PASSES() if total == 1 else SummaryText.ALL_PASS(count=total)]
        texts.append(SummaryText.HIGHEST(utilization=highest))
        if idle := name_some((name_of(o) for o in connections if not is_loaded(o.result)), 8):
            texts.append(SummaryText.BUT_NO_LOAD(connections=idle))
        return Paragraph(joined(texts), "warning" if idle else "good")
    rejected = len(failing) + len(invalid)
    texts = [SummaryText.ONLY_ONE_REJECTED() if total == 1 else SummaryText.REJECTED(number=rejected, count=total)]
    if failing:
        texts.append(SummaryText.FAILING(connections=name_some(failing, 8)))
    if invalid:
        texts.append(SummaryText.INVALID(connections=name_some(invalid, 8)))
    return Paragraph(joined(texts), "bad")


def summary_part(
    connections: Sequence[Outcome],
    kinds: Sequence[ConnectionType],
    catalog: Catalog,
    today: date,
    mapping: Sequence[Rule] = (),
) -> SubmittalPart:
    """The parts of `kinds` follow it, in their order."""
    places = {member: (part, kind) for part, kind in enumerate(kinds, 1) for member in kind.members}
    columns = [
        GridColumn(PartText.CONNECTION(), 2),
        GridColumn(SummaryText.ANCHORS_AND_CODE(), 3),
        GridColumn(ChecksText.GOVERNING(), 3),
    ]
    columns += [
        GridColumn(PartText.WARNINGS(), 1, "center"),
        GridColumn(ChecksText.UTILIZATION(), 2),
        GridColumn(ChecksText.RESULT(), 1, "center"),
    ]
    rows = [_row(outcome, *places[outcome], today) for outcome in connections]
    designs = [outcome.result.design for outcome in connections if outcome.analysis]
    blocks: list[Block] = [overall(connections), GridTable(columns, rows)]
    blocks += words_not_used(connections)
    blocks += mapping_table(mapping)
    blocks += _approvals(designs, today)
    blocks += bill_of_materials(connections, catalog)
    blocks += [Heading(OutOfScope.HEADING()), Bullets(list(_not_checked(designs)))]
    return SubmittalPart(SummaryText.SUMMARY(), "", blocks)


def _row(outcome: Outcome, part: int, kind: ConnectionType, today: date) -> GridRow:
    link = PartLink(name_of(outcome), part)
    if outcome.analysis is None:
        problem = Text(sentence(outcome.problem), "bad")
        return GridRow([link, problem, None, None, SummaryText.NOT_CHECKED(), PrintedVerdict(None)], "bad")
    governing = _governing(outcome.result)
    if len(outcome.analysis.connection.cases) > 1:
        governing = with_detail(governing, outcome.load_case)
    warned = Text(str(len(warnings(outcome, today)) or ""), "warning")
    utilization = Utilization(outcome.utilization, part=part if outcome is kind.governing else None)
    cells: list[Cell] = [link, kind.subtitle, governing, warned, utilization, PrintedVerdict(utilization)]
    return GridRow(cells, "" if utilization.passes else "bad")


def _governing(result: Result) -> str:
    if not is_loaded(result):
        return SummaryText.NO_LOAD()
    if result.utilization == 0:
        return SummaryText.NO_ANCHOR_LOADED()
    if result.governing.mode != "interaction":
        return result.governing.title
    largest = max((c for c in result.checks if c.action and MODES[c.mode].interacts), key=lambda c: c.utilization)
    return SummaryText.INTERACTION(check=recased(largest.title, in_mid_sentence))


def _approvals(designs: Sequence[Design], today: date) -> list[Block]:
    documents = {d.anchor.document.name: d.anchor.document for d in designs if d.anchor.document}
    rows = [GridRow([name, each.maker, each.edition, validity(each, today)]) for name, each in documents.items()]
    columns = [
        GridColumn(ProductsText.DOCUMENT(), 3),
        GridColumn(ProductsText.MAKER(), 2),
        GridColumn(ProductsText.EDITION(), 3),
        GridColumn(ProductsText.VALID(), 4),
    ]
    return [Heading(SummaryText.APPROVALS()), GridTable(columns, rows, sealed=False)] if rows else []


def _not_checked(designs: Sequence[Design]) -> Iterator[str]:
    anchors = [design for design in designs if design.connector is None]
    yield OutOfScope.LOADS()
    bare = [design for design in anchors if design.column is None or design.options.t_plate is None]
    if bare:
        yield OutOfScope.BARE_PLATE()
    if len(bare) < len(anchors):
        yield OutOfScope.COLUMN()
    if any(design.options.plate_model == "flexible" for design in anchors):
        yield OutOfScope.FLEXIBLE_STRESSES()
    if anchors:
        yield OutOfScope.MEMBER()
    if any(design.column is None for design in anchors):
        yield OutOfScope.BEARING()
    if any(design.options.As_tension or design.options.As_shear or design.options.supplementary for design in anchors):
        yield OutOfScope.BARS()
    if any(design.options.lug for design in anchors):
        yield OutOfScope.LUG_WELDS()
    if any(design.options.lug for design in bare):
        yield OutOfScope.LUG_BENDING()
    if any(design.stands_off for design in anchors):
        yield OutOfScope.BUCKLING()
    if any(design.options.base.startswith("deck") for design in anchors):
        yield OutOfScope.DECK()
    if len(anchors) < len(designs):
        yield OutOfScope.JOINED_MEMBERS()
    if any(design.options.fire != "no" for design in anchors):
        yield OutOfScope.SERVICE_AND_SOME_FIRE()
    else:
        yield OutOfScope.SERVICE_AND_FIRE()
