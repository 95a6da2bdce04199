"""Where a check is. Every run names its checks, so each name is made once and kept."""

from functools import lru_cache

from anchorsheet.engine.geometry.groups import name_anchors
from anchorsheet.engine.kinds import EdgeName, ModeGroup, ShearDirection
from anchorsheet.messages.checks import CheckPlace
from anchorsheet.messages.message import Message

MOST_LOADED = CheckPlace.MOST_LOADED()
SUM_RULE = CheckPlace.SUM_RULE()
MODE_GROUPS: dict[ModeGroup, Message] = {
    "any": CheckPlace.ALL_MODES(),
    "steel": CheckPlace.STEEL(),
    "concrete": CheckPlace.CONCRETE(),
}
EDGES: dict[EdgeName, Message] = {
    "left": CheckPlace.LEFT_EDGE(),
    "right": CheckPlace.RIGHT_EDGE(),
    "bottom": CheckPlace.BOTTOM_EDGE(),
    "top": CheckPlace.TOP_EDGE(),
    "nearest": CheckPlace.NEAREST_EDGE(),
}
_ROWS: dict[ShearDirection, CheckPlace] = {
    "toward": CheckPlace.TOWARD,
    "parallel": CheckPlace.PARALLEL,
    "inclined": CheckPlace.INCLINED,
}


@lru_cache(maxsize=1024)
def at_edge(edge: EdgeName, anchors: tuple[int, ...]) -> Message:
    """Name some anchors at an edge."""
    return CheckPlace.AT_EDGE(place=EDGES[edge], anchors=name_anchors(anchors))


@lru_cache(maxsize=1024)
def in_row(direction: ShearDirection, edge: EdgeName, row: int, anchors: tuple[int, ...]) -> Message:
    """Name a row at an edge, with the direction of its shear and its anchors."""
    return CheckPlace.IN_ROW(place=_ROWS[direction](edge=EDGES[edge], row=row), anchors=name_anchors(anchors))


@lru_cache(maxsize=1024)
def by_bond(anchors: tuple[int, ...]) -> Message:
    """Name a group whose pryout rests on its bond strength."""
    return CheckPlace.BY_BOND(anchors=name_anchors(anchors))


@lru_cache(maxsize=1024)
def by_anchor(anchors: tuple[int, ...], anchor: int) -> Message:
    """Name a group whose strength is found from one of its anchors."""
    if len(anchors) == 1:
        return name_anchors(anchors)
    return CheckPlace.BY_ANCHOR(anchors=name_anchors(anchors), number=anchor + 1)


def without_anchors(where: Message) -> str:
    """Return the edge or the row alone, for a caption with no room for its anchors. Other places are left whole."""
    if where.code in (CheckPlace.AT_EDGE, CheckPlace.IN_ROW):
        place = where.values["place"]
        if isinstance(place, str):
            return place
    return where
