"""A corrected rule, and the sets of failure modes that rules bear on."""

from collections.abc import Callable, Collection
from typing import NamedTuple

from anchorsheet.engine.modes import MODES
from anchorsheet.refresh.traits import REFUSAL, Traits


class Correction(NamedTuple):
    """`modes` are those that it can change, with REFUSAL and EASES where they apply."""

    version: str
    rule: str
    modes: Collection[str]
    touches: Callable[[Traits], object]


EASES = "eases"  # beside the modes: the rule can lower a utilization, or lift a refusal
REFUSES = (REFUSAL,)
ANY = (*MODES,)
ANY_WAY = (*MODES, EASES)
TENSION = tuple(name for name, mode in MODES.items() if mode.action == "N")
STEEL_SHEAR = tuple(
    name for name, mode in MODES.items() if (mode.action, mode.material, mode.part) == ("V", "steel", "anchor")
)
CONCRETE = tuple(name for name, mode in MODES.items() if mode.part == "anchor" and mode.edges != "none")
