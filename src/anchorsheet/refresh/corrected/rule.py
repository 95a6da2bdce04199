"""A corrected rule, and the sets of failure modes that rules bear on."""

from collections.abc import Callable, Collection
from typing import Literal, NamedTuple, TypeAlias

from anchorsheet.engine.modes import MODES
from anchorsheet.refresh.traits import REFUSAL, Traits

Condition: TypeAlias = Callable[[Traits], object]
Effect: TypeAlias = Literal["raises", "lowers", "raises or lowers", "lifts a refusal", "moves no verdict"]


class Correction(NamedTuple):
    """A rule that a release corrected.

    `modes` are those that it can change, with REFUSAL, EASES and LIFTS where they apply.
    """

    version: str
    rule: str
    modes: Collection[str]
    touches: Condition
    # False for a rule that cannot raise the highest utilization, and so is never to blame for a failure.
    can_raise: bool = True


EASES = "eases"  # beside the modes: the rule can lower a utilization
LIFTS = "lifts"  # beside the modes: the rule gives a verdict where there was a refusal
_MARKS: dict[Effect, tuple[str, ...]] = {
    "raises": (),
    "lowers": (EASES,),
    "raises or lowers": (EASES,),
    "lifts a refusal": (LIFTS,),
    "moves no verdict": (),
}
REFUSES = (REFUSAL,)
ANY = (*MODES,)
ANY_WAY = (*MODES, EASES)
TENSION = tuple(name for name, mode in MODES.items() if mode.action == "N")
SHEAR = tuple(name for name, mode in MODES.items() if mode.action == "V")
STEEL_SHEAR = tuple(
    name for name, mode in MODES.items() if (mode.action, mode.material, mode.part) == ("V", "steel", "anchor")
)
CONCRETE = tuple(name for name, mode in MODES.items() if mode.part == "anchor" and mode.edges != "none")


class Release:
    """The corrections of one version. Each is declared by decorating the condition for a design to be touched."""

    def __init__(self, version: str) -> None:
        self.version = version
        self.corrections: list[Correction] = []

    def rule(self, sentence: str, effect: Effect, modes: Collection[str]) -> Callable[[Condition], Condition]:
        """Return the decorator that declares a correction. A rule that refuses a design "raises" REFUSAL."""

        def declare(touches: Condition) -> Condition:
            marks = _MARKS[effect]
            can_raise = effect.startswith("raises")
            self.corrections.append(Correction(self.version, sentence, (*modes, *marks), touches, can_raise))
            return touches

        return declare
