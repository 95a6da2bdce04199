"""Shortens the working for paper. Every step stays in its block, so that a workbook's formulas are whole.

A factor that is 1 gives its reason in place of its formula, and so does a step that was worked out above. A line is
left out if only such steps use it, if the table of inputs has it, or if the one formula that uses it shows it.
"""

from collections import Counter
from collections.abc import Hashable, Sequence

from anchorsheet.engine.algebra.expression import value_of
from anchorsheet.engine.codes import METHODS
from anchorsheet.engine.reasons import CAPS, REASONS
from anchorsheet.engine.reasons.factor import Factor
from anchorsheet.engine.result import Check, Result
from anchorsheet.engine.trace import Step
from anchorsheet.messages.calculation import WorkingText
from anchorsheet.reports.blocks import StepLine, WorkedSteps
from anchorsheet.reports.content.phrases import with_detail

# A working, and the check that it is of.
Sections = Sequence[tuple[WorkedSteps, Check | None]]
# What the arithmetic of floats may leave of an exact 1.
_ROUNDING = 1e-13


def folded(sections: Sections, result: Result) -> list[WorkedSteps]:
    lines = [line for working, _ in sections for line in working.lines]
    repeats = _repeats(sections)
    reasons: dict[Step, str] = {
        step: WorkingText.AS_ABOVE(check=check) for step, check in repeats.items() if step.expression is not None
    }
    reasons |= {
        line.step: reason
        for working, check in sections
        for line in working.lines
        if (reason := why_one(line.step, result, check))
    }
    users: dict[Step, list[StepLine]] = {}
    for line in lines:
        for used in dict.fromkeys(line.step.arguments.values()):
            users.setdefault(used, []).append(line)
    left_out: set[Step] = set()
    for line in reversed(lines):  # a step uses earlier ones only
        step = line.step
        if line.same_as:
            left_out.add(step)
        elif step in users and (step.expression is None or step in repeats):
            formulas = [user for user in users[step] if user.step not in reasons and user.step not in left_out]
            if not formulas or (len(formulas) == 1 and _is_plain_in(line, formulas[0])):
                left_out.add(step)

    def marked(line: StepLine) -> StepLine:
        step, reason = line.step, reasons.get(line.step, "")
        as_above = WorkingText.AS_ABOVE(check=repeats[step]) if reason and step in repeats else ""
        return line._replace(reason=reason, folded=step in left_out, as_above=as_above)

    return [working._replace(lines=list(map(marked, working.lines))) for working, _ in sections]


def why_one(step: Step, result: Result, check: Check | None) -> str:
    """Nothing unless the step is 1 and one of the reasons declared for its symbol is true of this design."""
    if abs(step.value - 1) > _ROUNDING:
        return ""
    factor = Factor(step, result, check)
    reasons = REASONS.get(METHODS[result.design.code].family, {}).get(step.symbol, ())
    return next(filter(None, (reason(factor) for reason in reasons)), "")


def _is_plain_in(given: StepLine, formula: StepLine) -> bool:
    """A cap that does not govern; ϕ, where the formula cites the same clause; or the load in a utilization."""
    step, user = given.step, formula.step
    if step.expression is not None or user.expression is None:
        return False
    if step.symbol in CAPS:
        values = {name: used.value for name, used in user.arguments.items()}
        lifted = {name: 2 * used.value if used is step else used.value for name, used in user.arguments.items()}
        return value_of(user.expression, lifted) == value_of(user.expression, values)
    if step.symbol == "phi":
        return given.source == formula.source
    return user.symbol == "beta" and step is user.arguments.get("demand") and step.origin == "analysis"


def _repeats(sections: Sections) -> dict[Step, str]:
    """The steps that an earlier check has too, from the same numbers; each with the name of that check."""
    titles = Counter(working.title for working, _ in sections)
    kinds: dict[Hashable, tuple[int, str]] = {}
    first: dict[Step, int] = {}
    repeats: dict[Step, str] = {}
    for working, check in sections:
        name = with_detail(working.title, working.where if titles[working.title] > 1 else "")
        for step in (line.step for line in working.lines):
            used = tuple(first[each] for each in step.arguments.values())
            key = step.symbol, round(step.value, 9), id(step.expression), used
            first[step], where = kinds.setdefault(key, (len(kinds), name))
            # A check's own strength and utilization are always worked out.
            is_result = check is not None and any(
                step is getattr(value, "step", None) for value in (check.design, check.utilization)
            )
            if where != name and not is_result:
                repeats[step] = where
    return repeats
