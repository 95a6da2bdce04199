"""A shear lug, from typed inputs."""

from collections.abc import Mapping
from typing import Any

from anchorsheet.engine.errors import Refusal
from anchorsheet.engine.lug.shape import Lug
from anchorsheet.inputs.fields.reinforcement import LUG
from anchorsheet.messages.lug import LugText
from anchorsheet.messages.message import all_of

_SIZES = ("lug_width", "lug_thickness", "lug_depth")
_NAMES = frozenset(field.name for field in LUG)


def lug_of(given: Mapping[str, Any]) -> Lug | None:
    """Return the shear lug that the inputs describe, or None if they describe none."""
    if _NAMES.isdisjoint(given):
        return None
    lacking = [name for name in _SIZES if name not in given]
    if lacking:
        raise Refusal(LugText.INCOMPLETE_LUG(name=max(_NAMES.intersection(given)), names=all_of(lacking)))
    width, thickness, depth = (given[name] for name in _SIZES)
    if thickness > width:
        raise Refusal(LugText.THICKER_THAN_WIDE())
    axis = given.get("lug_direction")
    steel = (given.get("fy_lug"), given.get("fu_lug"), given.get("lug_weld"))
    return Lug(width, thickness, depth, axis, axis is None, *steel)
