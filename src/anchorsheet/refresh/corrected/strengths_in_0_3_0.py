"""The rules on anchors' forces and strengths that 0.3.0 corrected, and the designs that each touches."""

from anchorsheet.engine.kinds import ModeName
from anchorsheet.engine.modes import MODES
from anchorsheet.engine.rules.faint_forces import FAINT
from anchorsheet.messages.analysis_notes import AnalysisNote
from anchorsheet.refresh.corrected.rule import STEEL_SHEAR, Release
from anchorsheet.refresh.traits import Traits

RELEASE = Release("0.3.0")
rule = RELEASE.rule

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
def _nearly_holds_a_lug_down(traits: Traits) -> bool:
    forces = traits.worst_result("lug_bearing").forces
    return forces.loads.N > 0 and any(0.2 - FAINT < force / max(forces.N) < 0.2 for force in forces.N)


@rule(
    "In masonry, a faint part of the shear brings in its direction's edge factor gradually.",
    "lowers",
    ("masonry_shear",),
)
def _has_a_faint_shear_in_masonry(traits: Traits) -> bool:
    design = traits.design
    if "f_cV_parallel" not in design.anchor.values or not design.member.has_edges:
        return False
    forces = traits.worst_result("masonry_shear").forces
    return any(0 < min(abs(x), abs(y)) < FAINT * V for x, y, V in zip(forces.Vx, forces.Vy, forces.V, strict=True))
