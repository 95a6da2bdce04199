"""The rules on products and on reading that 0.3.0 corrected, and the designs that each touches."""

from anchorsheet.engine.tolerance import EXACT, at_least
from anchorsheet.messages.aci import AciScope
from anchorsheet.messages.anchors import DescribedAnchor, SecondReadingText
from anchorsheet.messages.inputs import DesignInput
from anchorsheet.messages.methods import ApprovalLimit, EnRule
from anchorsheet.messages.products import ProductChoice
from anchorsheet.refresh.corrected.rule import ANY, REFUSES, STEEL_SHEAR, Release
from anchorsheet.refresh.traits import REFUSAL, Traits

RELEASE = Release("0.3.0")
rule = RELEASE.rule


@rule("A remark or a note that would make a connection fail holds it until it is answered.", "raises", REFUSES)
def _has_an_open_doubt(traits: Traits) -> bool:
    return traits.is_held_by_a_doubt


@rule(
    "A drawing's embedment is a nominal depth, and is no longer taken as the hef of a deeper anchor.",
    "raises",
    (*ANY, REFUSAL),
)
def _has_an_embedment_like_an_hef(traits: Traits) -> bool:
    return traits.says(
        SecondReadingText.TAKEN_AS_NOMINAL,
        SecondReadingText.WHICH_DEPTH,
        SecondReadingText.TOO_THIN,
        DesignInput.EMBEDMENT_UNKNOWN,
        DesignInput.EMBEDMENT_EITHER,
    )


@rule("A design that names no code does not pass where it fails under its concrete's own code.", "raises", REFUSES)
def _fails_under_the_other_code(traits: Traits) -> bool:
    return traits.says(SecondReadingText.WHICH_CODE)


@rule(
    "Under EN 1992-4, stirrups raise the edge resistance only from c1 of 50 mm and hef of 2.5 times the cover.",
    "raises",
    ("breakout_shear",),
)
def _loses_the_gain_from_stirrups(traits: Traits) -> bool:
    findings = traits.worst_result("breakout_shear").findings
    return any(note.text.holds(EnRule.STIRRUPS_TOO_FAR_APART, EnRule.COVER_TOO_DEEP) for note in findings)


@rule(
    "Under EN 1992-4, stronger concrete no longer raises a seismic bond stress or pull-out strength.",
    "raises",
    ("bond", "pullout", "pryout", "splitting"),
)
def _gained_from_concrete_in_an_earthquake(traits: Traits) -> bool:
    if traits.family != "EN":
        return False
    designs = {case.base for case in traits.load_cases}
    return any(each.options.seismic != "no" and each.anchor.values.get("psi_c", 1.0) > 1 for each in designs)


@rule("Under EN 1992-4, static values that are typed in no longer pass as seismic ones.", "raises", REFUSES)
def _lacks_a_seismic_value(traits: Traits) -> bool:
    return traits.says(DescribedAnchor.GIVE_SEISMIC_VALUE)


@rule(
    "A lower flute must be deep enough for the anchor's hole, and wide enough for its edge distances.",
    "raises",
    REFUSES,
)
def _does_not_fit_its_flute(traits: Traits) -> bool:
    design = traits.design
    if design.options.base != "deck lower flute":
        return False
    hole = max(design.anchor.values.get(name, 0.0) for name in ("h_hole", "hnom"))
    return not at_least(design.h, hole) or traits.says(AciScope.ROOM_IN_THE_FLUTE)


@rule("Every adhesive anchor is held to a bonded depth of 4 to 20 diameters.", "raises", REFUSES)
def _is_bonded_out_of_scope(traits: Traits) -> bool:
    anchor = traits.design.anchor
    if anchor.kind != "adhesive" or traits.family not in ("ACI", "EN") or not {"hef", "da"} <= anchor.values.keys():
        return False
    diameters = anchor.values["hef"] / anchor.values["da"]
    if traits.generic:  # its other limits held before
        return traits.family == "EN" and not at_least(diameters, 4)
    return not 4 * EXACT <= diameters <= 20 / EXACT


@rule(
    "Under the ACI family, a bonded rod's tensile strength is taken as at most 1.9 times its yield strength.",
    "raises",
    ("steel_tension", "steel_compression", *STEEL_SHEAR),
)
def _has_capped_steel(traits: Traits) -> bool:
    return any(source.reason == ProductChoice.STEEL_CAPPED() for source in traits.design.anchor.sources.values())


@rule("In fire, a post-installed anchor needs an edge distance of twice its depth.", "raises", REFUSES)
def _is_near_an_edge_in_fire(traits: Traits) -> bool:
    return traits.says(ApprovalLimit.EDGE_IN_FIRE)
