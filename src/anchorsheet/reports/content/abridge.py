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


def abridged(sections: Sections, result: Result) -> list[WorkedSteps]:
    """Return the workings, with each line marked for how it is printed on paper."""
    repeats = _repeats(sections)
    reasons = _reasons(sections, repeats, result)
    lines = [line for working, _ in sections for line in working.lines]
    left_out = _left_out(lines, repeats, reasons)

    def marked(line: StepLine) -> StepLine:
        step = line.step
        reason = reasons.get(step, "")
        as_above = ""
        if reason and step in repeats:
            as_above = WorkingText.AS_ABOVE(check=repeats[step])
        return line._replace(reason=reason, is_left_out=step in left_out, as_above=as_above)

    return [working._replace(lines=list(map(marked, working.lines))) for working, _ in sections]


def _reasons(sections: Sections, repeats: dict[Step, str], result: Result) -> dict[Step, str]:
    """Return the words that stand in place of a step's formula: why it is 1, or where it was worked out."""
    reasons: dict[Step, str] = {
        step: WorkingText.AS_ABOVE(check=check) for step, check in repeats.items() if step.expression is not None
    }
    for working, check in sections:
        for line in working.lines:
            reason = why_one(line.step, result, check)
            if reason:
                reasons[line.step] = reason
    return reasons


def _left_out(lines: Sequence[StepLine], repeats: dict[Step, str], reasons: dict[Step, str]) -> set[Step]:
    """Return the steps that a reader does not need a line for."""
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
    return left_out


def why_one(step: Step, result: Result, check: Check | None) -> str:
    """Return why a step is 1: the first reason declared for its symbol that is true of this design; else nothing."""
    if abs(step.value - 1) > _ROUNDING:
        return ""
    factor = Factor(step, result, check)
    reasons = REASONS.get(METHODS[result.design.code].family, {}).get(step.symbol, ())
    return next(filter(None, (reason(factor) for reason in reasons)), "")


def _is_plain_in(given: StepLine, formula: StepLine) -> bool:
    """Whether a given value can be read from the one formula that uses it.

    That is a cap that does not govern; ϕ, where the formula cites the same clause; or the load in a utilization.
    """
    step = given.step
    user = formula.step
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
    """Return the steps that an earlier check has too, from the same numbers; each with the name of that check."""
    titles = Counter(working.title for working, _ in sections)
    kinds: dict[Hashable, tuple[int, str]] = {}
    first: dict[Step, int] = {}
    repeats: dict[Step, str] = {}
    for working, check in sections:
        name = working.title
        if titles[name] > 1:
            name = with_detail(name, working.where)
        for step in (line.step for line in working.lines):
            used = tuple(first[each] for each in step.arguments.values())
            key = step.symbol, round(step.value, 9), id(step.expression), used
            kind, where = kinds.setdefault(key, (len(kinds), name))
            first[step] = kind
            # A check's own strength and utilization are always worked out.
            is_result = check is not None and any(
                step is getattr(value, "step", None) for value in (check.design, check.utilization)
            )
            if where != name and not is_result:
                repeats[step] = where
    return repeats
