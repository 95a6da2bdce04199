"""Another design that the same inputs may mean. Both are tried, and the user is asked only if it matters."""

from collections.abc import Callable, Mapping
from typing import TYPE_CHECKING, Any, NamedTuple, TypeVar

from anchorsheet.engine.errors import Refusal
from anchorsheet.engine.result import PASS_LIMIT
from anchorsheet.engine.units import figures
from anchorsheet.inputs.product_choice import Choice
from anchorsheet.messages.anchors import SecondReadingText
from anchorsheet.messages.message import Message

if TYPE_CHECKING:
    from anchorsheet.inputs.typed_design import Reading

Built = TypeVar("Built")


class SecondReading(NamedTuple):
    """Another design that the same inputs may mean."""

    choice: Choice
    # The inputs that differ.
    inputs: Mapping[str, Any]
    # What to ask, given what `first` and `second` readings come to.
    question: Callable[..., Message]
    # The first reading is the one meant, and the second can only keep it from passing.
    is_a_veto: bool = False


class _Trial(NamedTuple):
    # None where the design is refused.
    utilization: float | None
    text: Message
    can_be_built: bool = True

    @property
    def passes(self) -> bool:
        return self.utilization is not None and self.utilization <= PASS_LIMIT


def require_one_verdict(
    reading: "Reading", build: Callable[["Reading"], Built], utilization_of: Callable[[Built], float]
) -> None:
    """Refuse inputs whose verdict depends on how they are read, and give the result of each reading."""

    def trial(each: "Reading") -> _Trial:
        try:
            built = build(each)
        except Refusal as refusal:
            return _Trial(None, SecondReadingText.REFUSED(why=refusal.message), can_be_built=False)
        try:
            utilization = utilization_of(built)
        except Refusal as refusal:
            return _Trial(None, SecondReadingText.REFUSED(why=refusal.message))
        return _Trial(utilization, SecondReadingText.UTILIZATION(utilization=figures(utilization, 3)))

    first = trial(reading)
    for other in reading.second_readings:
        second = trial(reading._replace(choice=other.choice, given=reading.given | dict(other.inputs)))
        if other.is_a_veto:
            is_in_doubt = first.passes and second.can_be_built and not second.passes
        else:
            only_second_is_checked = first.utilization is None and second.utilization is not None
            is_in_doubt = first.passes != second.passes or only_second_is_checked
        if is_in_doubt:
            raise Refusal(other.question(first=first.text, second=second.text))
