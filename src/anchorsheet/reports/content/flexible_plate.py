"""A flexible plate's part of a connection: its drawings, and its forces beside a rigid plate's."""

from anchorsheet.engine.remarks.flexible_plate import comparison
from anchorsheet.engine.result import Result
from anchorsheet.engine.units import FORCE
from anchorsheet.locales.language import ENGLISH, Language
from anchorsheet.messages.base_plate import FlexiblePlate
from anchorsheet.messages.calculation import ForcesText
from anchorsheet.messages.message import joined
from anchorsheet.reports.blocks import Block, GridColumn, GridRow, GridTable, Heading, Number, Paragraph
from anchorsheet.reports.drawing.sheets import flexed_plate
from anchorsheet.results.analysis import Analysis


def flexible_plate(analysis: Analysis, language: Language = ENGLISH) -> list[Block]:
    """Return the plate in the governing case, and in the one that pulls hardest on an anchor if that is another."""
    if analysis.result().forces.flexure is None:
        return []
    cases = analysis.connection.cases
    governing = analysis.governing_case
    hardest = max([governing, *range(len(cases))], key=lambda index: max(analysis.result(index).forces.N))
    blocks: list[Block] = []
    for index in dict.fromkeys((governing, hardest)):
        title = ForcesText.FLEXIBLE_PLATE()
        if len(cases) > 1:
            title = ForcesText.FLEXIBLE_IN_CASE(case=cases[index].name)
        blocks += _one_case(title, analysis.result(index), language)
    return blocks


def _one_case(title: str, result: Result, language: Language) -> list[Block]:
    forces = result.forces
    units = result.design.units
    flexure = forces.flexure
    rigid = forces.rigid
    if flexure is None or rigid is None or not (flexure.compression or any(flexure.tensions)):
        return []
    unit = units.unit(FORCE)
    columns = [
        GridColumn(ForcesText.ANCHOR(), 1),
        GridColumn(ForcesText.RIGID_ON_SPRINGS(unit=unit), 3, "right"),
        GridColumn(ForcesText.FLEXIBLE(unit=unit), 2, "right"),
        GridColumn(f"plate_model rigid [{unit}]", 3, "right"),
        GridColumn(ForcesText.CHECKED_FOR(unit=unit), 3, "right"),
    ]
    each = zip(flexure.rigid_tensions, flexure.tensions, rigid.N, forces.N, strict=True)
    rows = [
        GridRow([Number(number), *(Number(units.out(force, FORCE)) for force in values)])
        for number, values in enumerate(each, 1)
    ]
    text = joined((comparison(flexure, units).text, FlexiblePlate.UNCONFIRMED()))
    return [
        Heading(title),
        flexed_plate(result.design, flexure, language),
        GridTable(columns, rows),
        Paragraph(text, "muted"),
    ]
