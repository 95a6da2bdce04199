"""Remembers what a formula asked of its workbook, and gave. Given the same answers, it need not be worked out again.

Workbooks made from one template share hundreds of formulas, and `refresh` works each workbook out twice.
"""

from collections.abc import Hashable
from typing import Any, NamedTuple, TypeAlias, cast

from anchorsheet.formula.interpreter import Interpreter, Surroundings
from anchorsheet.formula.long_ranges import LongRange
from anchorsheet.formula.syntax import functions_in, parse
from anchorsheet.formula.values import Area, Array, Scalar

# A method of `Surroundings`, and its arguments.
Question: TypeAlias = tuple[str, tuple[Hashable, ...]]

CLOCKS = frozenset({"TODAY", "NOW"})
_MOST_FORMULAS = 4096


class _Memory(NamedTuple):
    # In the order in which they were first asked.
    answers: dict[Question, object]
    result: Scalar | Array


_MEMORIES: dict[Hashable, _Memory] = {}


def result_of(interpreter: Interpreter, formula: str, as_array: bool) -> Scalar | Array:
    """Return what `interpreter.run` gives, from memory if the formula's cells are as they were.

    Its surroundings are asked the same questions either way, if not as often.
    """
    place = interpreter.surroundings
    key = formula, as_array, place.row, place.column, place.date1904, place.has_add_in
    memory = _MEMORIES.get(key)
    if memory and _has_the_same_answers(place, memory):
        return memory.result
    recorder = _Recorder(place)
    interpreter.surroundings = cast(Surroundings, recorder)
    result = interpreter.run(parse(formula), as_array)
    if recorder.is_complete and not interpreter.calls and CLOCKS.isdisjoint(functions_in(formula)):
        if len(_MEMORIES) >= _MOST_FORMULAS:
            _MEMORIES.clear()
        _MEMORIES[key] = _Memory(recorder.answers, result)
    return result


def _has_the_same_answers(place: Surroundings, memory: _Memory) -> bool:
    """Whether the workbook answers every remembered question as before.

    It stops at the first difference, so it never reads a cell that the formula would not have read.
    """
    for (method, arguments), answer in memory.answers.items():
        if _exactly(getattr(place, method)(*arguments)) != answer:
            return False
    return True


def _exactly(answer: object) -> object:
    """Return an answer in a form that compares exactly: Python's == would take TRUE for 1."""
    return answer if isinstance(answer, Area) else repr(answer)


class _Recorder:
    """Stands for the surroundings, and notes all that they are asked."""

    def __init__(self, place: Surroundings) -> None:
        self._place = place
        self.answers: dict[Question, object] = {}
        self.is_complete = True

    def __getattr__(self, name: str) -> Any:
        found = getattr(self._place, name)
        if not callable(found):
            return found

        def ask(*arguments: Hashable) -> object:
            answer = found(*arguments)
            # A long range costs too much to compare, and a defined name's formula may read the clock.
            if isinstance(answer, LongRange | dict) or name == "read_with_dates":
                self.is_complete = False
            if self.is_complete:
                self.answers[name, arguments] = _exactly(answer)
            return answer

        setattr(self, name, ask)
        return ask
