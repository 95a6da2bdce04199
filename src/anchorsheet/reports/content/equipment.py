"""What a submittal adds for a unit of equipment: its drawing with the polar plot, and the working of its loads."""

from collections.abc import Mapping

from anchorsheet.engine.trace import Step
from anchorsheet.locales.language import Language
from anchorsheet.messages.calculation import ValueSource, WorkingText
from anchorsheet.reports.blocks import Block, Heading, Number, Paragraph, StepLine, WorkedSteps
from anchorsheet.reports.content.sources import TYPED
from anchorsheet.reports.content.working import ShownNumbers, in_own_units
from anchorsheet.reports.drawing.canvas import Canvas
from anchorsheet.reports.drawing.polar import polar_plot
from anchorsheet.reports.drawing.sheets import WIDTH
from anchorsheet.reports.drawing.unit import face_view, side_view
from anchorsheet.results.analysis import Analysis

_HEIGHT = 185.0
# The input that a symbol repeats, where the two names differ by more than underscores.
_INPUTS = {"x_cg": "cg_x", "y_cg": "cg_y", "z_cg": "cg_z", "Omega_0": "omega0", "Omega_0_b": "omega0_building"}
_SOURCES = {
    "input": TYPED,
    "code": ValueSource.METHOD(),
    "analysis": ValueSource.SWEEP(),
    "equation": ValueSource.STATICS(),
}


def unit_drawing(analysis: Analysis, language: Language) -> list[Block]:
    """Return two views of the unit and its polar plot; nothing for a connection that is not equipment."""
    cases = analysis.connection.cases
    design = analysis.result().design
    governing = cases[analysis.governing_case].swept
    if governing is None:
        return []
    # The weight alone may govern, and rows with one id may have a sweep each.
    shaken = [
        (utilization, case.swept.shaking)
        for utilization, case in zip(analysis.by_case, cases, strict=True)
        if case.swept and case.swept.curves is governing.curves and case.swept.shaking.weight.sense
    ]
    utilization, worst = max(shaken, key=lambda each: each[0])
    canvas = Canvas(WIDTH, _HEIGHT)
    width = WIDTH / 3
    canvas.place(face_view(governing.shaking, design, width - 4, _HEIGHT, language), 0, 0)
    canvas.place(side_view(governing.shaking, design, width - 4, _HEIGHT, language), width, 0)
    canvas.place(polar_plot(governing.curves, worst, utilization, width - 4, _HEIGHT, language), 2 * width, 0)
    return [canvas.figure(), Paragraph(WorkingText.SWEPT(), "muted")]


def unit_loads(analysis: Analysis, inputs: Mapping[str, Number]) -> list[Block]:
    """Return the working from a unit's weight to the loads of the governing case. `inputs` are those printed above."""
    result = analysis.result(trace=True)
    assert result.trace is not None
    trace = result.trace
    shown = ShownNumbers(inputs, _INPUTS)

    def line(step: Step) -> StepLine:
        also = in_own_units(step, result)
        source = step.clause or _SOURCES[step.origin]
        if step.origin != "input":
            return StepLine(step, source, also)
        if shown.named_as(step) is None:
            return StepLine(step, ValueSource.ASSUMED(), also)
        return StepLine(step, source, also, same_as=shown.repeated_by(step))

    if not trace.loading:
        return []
    name = analysis.connection.cases[analysis.governing_case].name
    given = [line(step) for step in trace.loading if step.origin == "input"]
    worked = [line(step) for step in trace.loading if step.origin != "input"]
    return [
        Heading(WorkingText.UNIT_LOADS()),
        WorkedSteps(WorkingText.UNIT_VALUES(), "", given),
        WorkedSteps(WorkingText.TO_THE_ORIGIN(), name, worked),
    ]
