"""The rules on anchors' forces and strengths that 0.3.0 corrected, and the designs that each touches."""

from itertools import combinations
from math import dist, hypot

from anchorsheet.engine.geometry.groups import Group
from anchorsheet.engine.geometry.member import Pier, RoundPier
from anchorsheet.engine.geometry.pier_depths import next_reach
from anchorsheet.engine.kinds import ModeName
from anchorsheet.engine.modes import MODES
from anchorsheet.engine.rules.faint_forces import FAINT
from anchorsheet.messages.aci import AciNote
from anchorsheet.messages.checks import AnalysisNote
from anchorsheet.refresh.corrected.rule import CONCRETE, SHEAR, STEEL_SHEAR, Release
from anchorsheet.refresh.traits import Traits

RELEASE = Release("0.3.0")
rule = RELEASE.rule

# In mm: lengths that differ by less are equal.
_SAME = 1e-3
_OF_A_GROUP: tuple[ModeName, ...] = ("breakout_tension", "bond", "splitting", "blowout")


def _counts_an_anchor_in_part(traits: Traits, mode: ModeName) -> bool:
    notes = traits.worst_result(mode).findings
    return AnalysisNote.FAINT_ANCHORS(mode=MODES[mode].title) in (note.text for note in notes)


@rule("An anchor with a faint tension counts in its group only in part.", "raises or lowers", _OF_A_GROUP)
def _has_a_faint_tension(traits: Traits) -> bool:
    return any(_counts_an_anchor_in_part(traits, mode) for mode in _OF_A_GROUP)


@rule(
    "An anchor that torsion leaves with a faint shear toward an edge counts in its row only in part.",
    "raises or lowers",
    ("breakout_shear", *STEEL_SHEAR),
)
def _has_a_faint_shear(traits: Traits) -> bool:
    return _counts_an_anchor_in_part(traits, "breakout_shear")


@rule("A negligible second action no longer raises the other's utilization to a power.", "lowers", ("interaction",))
def _has_a_faint_action(traits: Traits) -> bool:
    # The eased sum is a second step of the same symbol.
    return sum(step.symbol == "beta_NV" for step in traits.working("interaction").steps) > 1


@rule("An anchor with just under a fifth of the largest tension holds a lug down in part.", "lowers", ("lug_bearing",))
def _nearly_restrains_a_lug(traits: Traits) -> bool:
    forces = traits.worst_result("lug_bearing").forces
    return forces.loads.N > 0 and any(0.2 - FAINT < force / max(forces.N) < 0.2 for force in forces.N)


@rule(
    "In masonry, a faint part of the shear brings in its direction's edge factor gradually.",
    "lowers",
    ("masonry_shear",),
)
def _has_a_faint_shear_in_masonry(traits: Traits) -> bool:
    design = traits.design
    if not design.anchor.has("f_cV_parallel") or not design.member.has_edges:
        return False
    forces = traits.worst_result("masonry_shear").forces
    return any(0 < min(abs(x), abs(y)) < FAINT * V for x, y, V in zip(forces.Vx, forces.Vy, forces.V, strict=True))


@rule(
    "Anchors that are just over one diameter out of line count in their row in part.",
    "raises or lowers",
    (*SHEAR, "blowout"),
)
def _is_nearly_in_line(traits: Traits) -> bool:
    return traits.says(AnalysisNote.NEARLY_IN_LINE)


@rule(
    "Bonded anchors that are a little out of a grid keep most of its mean spacing.",
    "raises or lowers",
    ("bond", "pryout"),
)
def _is_nearly_a_grid(traits: Traits) -> bool:
    design = traits.design
    if traits.family != "EN" or design.anchor.kind != "adhesive":
        return False
    offsets = (abs(p[axis] - q[axis]) for p, q in combinations(design.points, 2) for axis in (0, 1))
    return any(_SAME < offset < 10 for offset in offsets)


@rule("A neighbour that nearly ties for the nearest may be the one that bears.", "raises", ("pryout", *STEEL_SHEAR))
def _has_a_near_tie_of_neighbours(traits: Traits) -> bool:
    design = traits.design
    if design.options.holes != "oversized" and not design.options.shear_anchors:
        return False
    for here in design.points:
        distances = sorted(dist(here, point) for point in design.points)
        if any(near + _SAME < far < 1.02 * near for near, far in combinations(distances, 2)):
            return True
    return False


def _rests_on_the_outline(traits: Traits, mode: ModeName) -> bool:
    """Whether the pier's true outline counts in this mode, and no rectangle in or around it."""
    texts = (note.text for note in traits.worst_result(mode).findings)
    rectangles = (text for text in texts if text.code in (AnalysisNote.RECTANGLE_AROUND, AnalysisNote.RECTANGLE_INSIDE))
    return all(text.values["mode"] != MODES[mode].title for text in rectangles)


@rule("In a pier, a cone is tried at its own depth too.", "lowers", ("breakout_tension", "pryout"))
def _has_a_cone_cut_by_a_pier(traits: Traits) -> bool:
    design = traits.design
    if not isinstance(design.member, Pier):
        return False
    group = Group(design.member, design.points, tuple(range(len(design.points))))
    is_between_two_trials = next_reach(group, 1.5 * design.anchor.need("hef")) is not None
    return is_between_two_trials and any(_rests_on_the_outline(traits, mode) for mode in ("breakout_tension", "pryout"))


@rule(
    "A pier's sides that are all but equal tie for the longest, and an anchor all but at its centre is at it.",
    "raises or lowers",
    CONCRETE,
)
def _has_a_near_tie_in_a_pier(traits: Traits) -> bool:
    design = traits.design
    if isinstance(design.member, RoundPier) and len(design.points) == 1:
        return 0 < hypot(*design.points[0]) <= 0.1
    corners = traits.given.get("pier_points", ())
    sides = sorted(dist(corners[index - 1], corner) for index, corner in enumerate(corners))
    return any(1e-6 < 1 - side / sides[-1] <= 5e-4 for side in sides)


@rule(
    "A welded row that cannot hand its shear back is checked for the same part of both of its components.",
    "raises or lowers",
    ("breakout_shear",),
)
def _has_a_twisted_welded_row(traits: Traits) -> bool:
    result = traits.worst_result("breakout_shear")
    return bool(result.design.loads.Mz) and any(
        note.text.holds(AciNote.NO_PATH_TO_BACK_ROW) for note in result.findings
    )
