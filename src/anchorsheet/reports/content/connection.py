"""One connection's part, in the order in which a reviewer reads it."""

from datetime import date

from anchorsheet.engine.result import Result
from anchorsheet.reports.blocks import (
    Banner,
    Block,
    Bullets,
    Heading,
    Paragraph,
    PrintedVerdict,
    SubmittalPart,
    Utilization,
)
from anchorsheet.reports.content import inputs, results
from anchorsheet.reports.content.equipment import unit_drawing, unit_loads
from anchorsheet.reports.content.flexible_plate import flexible_plate
from anchorsheet.reports.content.reactions import reactions_section
from anchorsheet.reports.content.working import calculation, leading_checks, step_of
from anchorsheet.reports.drawing.sheets import details, general_arrangement
from anchorsheet.results.outcome import Outcome


def connection_part(outcome: Outcome, complete: bool, today: date) -> SubmittalPart:
    title = outcome.id or "Connection"
    if outcome.analysis is None:
        headline = "This connection was not checked and must not be built from this document."
        banner = Banner(PrintedVerdict(None), headline, results.sentence(outcome.problem))
        return SubmittalPart(title, "", [banner, Heading("Inputs as given"), inputs.as_typed(outcome)], banner.verdict)
    analysis = outcome.analysis
    result = analysis.result(trace=True)
    design, many = result.design, len(analysis.connection.cases) > 1
    is_anchor = design.connector is None
    steps = tuple(filter(None, (step_of(check.utilization) for check in result.checks)))
    verdict = PrintedVerdict(Utilization(result.utilization, steps))
    notes, warnings = result.notes(today), results.warnings(outcome, today)
    given, numbers = inputs.input_table(outcome)

    blocks: list[Block] = [Banner(verdict, _headline(outcome), f"{outcome.advice} {_pointer_to(warnings)}".strip())]
    if is_anchor:
        blocks += [*unit_drawing(analysis), general_arrangement(result)]
    blocks += [Heading("Inputs"), given, *results.loads(outcome)]
    blocks += [Heading(f"Checks, load case {outcome.load_case}" if many else "Checks"), results.checks(result)]
    if warnings:
        blocks += [Heading("Warnings"), Bullets(warnings, "warning")]
    blocks += results.other_checks(result, complete)
    blocks += reactions_section(analysis)
    if many:
        blocks += [Heading("All load cases"), *results.load_cases(analysis, complete)]
    if is_anchor:
        blocks += [Heading("Anchor forces"), *results.forces(result), *flexible_plate(analysis)]
        blocks += [Heading("Diagrams"), *details(result, leading_checks(result), analysis)]
        blocks += results.limits(result)
    blocks += [Heading("Assumptions"), Bullets([note.text for note in notes if note.level != "warning"])]
    blocks += unit_loads(analysis, numbers)
    blocks += calculation(outcome, numbers, complete)
    blocks.append(_conclusion(title, result))
    return SubmittalPart(title, subtitle(result), blocks, verdict)


def _pointer_to(warnings: list[str]) -> str:
    if not warnings:
        return ""
    return "Read the warning below." if len(warnings) == 1 else f"Read the {len(warnings)} warnings below."


def subtitle(result: Result) -> str:
    design = result.design
    if design.connector is not None:
        return f"{design.anchor.name}, {design.options.method}"
    return f"{len(design.points)} × {design.anchor.name}, {design.code}"


def _headline(outcome: Outcome) -> str:
    if not results.is_loaded(outcome.result):
        return "No load acts on the anchorage: only strengths are given."
    if outcome.utilization == 0:
        return "The loads put no force on the anchors: only their strengths are given."
    check, many = outcome.result.governing, len(outcome.checked.connection.cases) > 1
    where = "" if check.label == check.where else f" ({check.where})"
    case = f", load case {outcome.load_case}" if many else ""
    return f"Governing: {check.title.lower()}{where}{case}"


def _conclusion(title: str, result: Result) -> Paragraph:
    if not results.is_loaded(result):
        return Paragraph(f"No load acts on {title}, so there is nothing to set against these strengths.", "warning")
    word, tone = ("passes", "good") if result.passes else ("FAILS", "bad")
    return Paragraph(
        f"As issued, {title} {word}: its highest utilization is {Utilization(result.utilization).text}.", tone
    )
