"""Refusals of what lies outside a product's approval: concrete strength, thickness, edge distance and spacing."""

from itertools import combinations, starmap
from math import dist, inf

from anchorsheet.engine.design import Design
from anchorsheet.engine.errors import Refusal
from anchorsheet.engine.geometry.groups import Group
from anchorsheet.engine.geometry.member import Slab
from anchorsheet.engine.units import INCH, LENGTH, STRESS, Dimension
from anchorsheet.messages.methods import ApprovalLimit

# Reports print a strength range in two units, each rounded: 2,500 psi, 17.2 MPa and 175 kgf/cm² are the same limit.
STRENGTH_ROUNDING = 0.005
EXACT = 1 - 1e-9
LEAST_COVER = 0.75 * INCH
# The least concrete that approvals leave beyond the hole of an adhesive anchor.
_BEYOND_THE_BOND = 30.0


def least_spacing(design: Design) -> float:
    return min(starmap(dist, combinations(design.points, 2))) if len(design.points) > 1 else inf


def least_edge(design: Design) -> float:
    return min(map(design.member.distance, design.points))


def nearest_edge_name(design: Design) -> str:
    if not isinstance(design.member, Slab):
        return ApprovalLimit.EDGE_DISTANCE()
    edges = design.member.edges
    return "c_" + min(edges, key=lambda e: min(e.d - e.nx * x - e.ny * y for x, y in design.points)).name


def too_low(
    design: Design, name: str, value: float, least: float, source: str, dimension: Dimension = LENGTH
) -> Refusal:
    show = design.units.show
    return Refusal(
        ApprovalLimit.BELOW_MINIMUM(
            name=name, value=show(value, dimension), least=show(least, dimension), source=source
        )
    )


def check_strength(design: Design, least: float, most: float, source: str) -> None:
    if design.fc < least * (1 - STRENGTH_ROUNDING):
        raise too_low(design, "fc", design.fc, least, source, STRESS)
    if design.fc > most * (1 + STRENGTH_ROUNDING):
        show = design.units.show
        raise Refusal(ApprovalLimit.FC_TOO_HIGH(fc=show(design.fc, STRESS), most=show(most, STRESS), source=source))


def check_product_limits(design: Design, layout: Group) -> tuple[float, float]:
    """Refuse what the product's data forbid. Returns the least edge distance and spacing of the layout."""
    anchor, values = design.anchor, design.anchor.values
    if "fc_min" in values:
        check_strength(design, values["fc_min"], values.get("fc_max", inf), anchor.cite("fc_min"))
    if design.h < values.get("h_min", 0) * EXACT:
        raise too_low(design, "h", design.h, values["h_min"], anchor.cite("h_min"))
    depth = values.get("hef", 0)
    if design.h <= depth:
        show = design.units.show
        raise Refusal(ApprovalLimit.THINNER_THAN_EMBEDMENT(h=show(design.h, LENGTH), hef=show(depth, LENGTH)))
    _check_length(design)
    if design.options.grout_bending and not design.options.standoff:
        raise Refusal(ApprovalLimit.NO_GROUT_THICKNESS())
    c, s = layout.c_min, layout.least_gap if layout.is_grid else least_spacing(design)
    if c <= 0:
        raise Refusal(ApprovalLimit.OUTSIDE_THE_CONCRETE())
    for name, actual in (("c_min", c), ("s_min", s), ("h_min", design.h)) if anchor.document else ():
        if actual < inf and name not in values:
            raise Refusal(anchor.missing(name).message)
    if c < values.get("c_min", 0) * EXACT:
        raise too_low(design, nearest_edge_name(design), c, values["c_min"], anchor.cite("c_min"))
    if s < values.get("s_min", 0) * EXACT:
        raise too_low(design, ApprovalLimit.SPACING(), s, values["s_min"], anchor.cite("s_min"))
    if c < values.get("c_at_s_min", 0) * EXACT and s < values.get("s_at_c_min", 0) * EXACT:
        _check_pairs(design)
    if design.options.fire != "no" and anchor.document and not anchor.cast_in:
        _check_edge_in_fire(design, c)
    return c, s


def _check_edge_in_fire(design: Design, c: float) -> None:
    """Approvals give a post-installed anchor's strength in fire from an edge distance of 2 hef."""
    least = 2 * design.anchor.need("hef")
    if design.options.fire_sides == 1 and c < least * EXACT:  # fire on more sides has a stricter rule of its own
        raise too_low(design, nearest_edge_name(design), c, least, ApprovalLimit.EDGE_IN_FIRE())


def _check_length(design: Design) -> None:
    """Against the length in a generic anchor's name. A stud's plate may be cast in flush, which adds to its depth."""
    anchor, options, show = design.anchor, design.options, design.units.show
    if not anchor.has("named_length"):
        return
    length, plate = anchor.values["named_length"], options.t_plate or 0.0
    flush = anchor.kind == "stud" and not options.standoff
    most = length + plate if flush else length - options.standoff - (0.0 if anchor.kind == "stud" else plate)
    if anchor.values.get("hef", 0) * EXACT > most:
        raise Refusal(
            ApprovalLimit.DEEPER_THAN_LENGTH(
                hef=show(anchor.values["hef"], LENGTH), most=show(max(most, 0), LENGTH), length=show(length, LENGTH)
            )
        )


def least_thickness(design: Design) -> float:
    """The approval's. With none: ACI's rule for a mechanical anchor, and for others some concrete beyond hef."""
    anchor, hef = design.anchor, design.anchor.values.get("hef", 0.0)
    if anchor.has("h_min"):
        return anchor.values["h_min"]
    if anchor.cast_in:
        return hef + LEAST_COVER
    return hef + _BEYOND_THE_BOND if anchor.kind == "adhesive" else min(1.5 * hef, hef + 4 * INCH)


def check_unlisted_thickness(design: Design, mechanical_rule: str = "") -> None:
    """For a generic anchor. `mechanical_rule` is the code's clause on a mechanical anchor's depth, if any."""
    if design.h >= (least := least_thickness(design)) * EXACT:
        return
    if design.anchor.cast_in:
        source = ApprovalLimit.LEAST_COVER()
    elif mechanical_rule and design.anchor.kind != "adhesive":
        source = ApprovalLimit.MECHANICAL_THICKNESS(rule=mechanical_rule)
    else:
        source = ApprovalLimit.WITHOUT_APPROVAL(name="h_min")
    raise too_low(design, "h", design.h, least, source)


def _check_pairs(design: Design) -> None:
    """Between (c_min, s_at_c_min) and (c_at_s_min, s_min), the spacing needed falls in a straight line."""
    anchor, show = design.anchor, design.units.show
    c0, s0, c1, s1 = (anchor.need(name) for name in ("c_min", "s_at_c_min", "c_at_s_min", "s_min"))
    for p, q in combinations(design.points, 2):
        c = min(design.member.distance(p), design.member.distance(q))
        if c < c1 * EXACT:
            needed = s0 if anchor.words.get("interpolate") == "no" else s0 + (s1 - s0) * (c - c0) / (c1 - c0)
            if dist(p, q) < needed * EXACT:
                source = ApprovalLimit.AT_EDGE_DISTANCE(c=show(c, LENGTH), source=anchor.cite("s_min"))
                raise too_low(design, ApprovalLimit.SPACING(), dist(p, q), needed, source)


def check_unlisted_limits(design: Design, c: float, s: float) -> None:
    """For an anchor given without minimum distances: refuse what no approval allows."""
    values = design.anchor.values
    if (da := values.get("da")) is None:
        return
    if "c_min" not in values and c < 2 * da * EXACT:
        raise too_low(design, nearest_edge_name(design), c, 2 * da, ApprovalLimit.WITHOUT_APPROVAL(name="c_min"))
    if "s_min" not in values and s < 3 * da * EXACT:
        raise too_low(design, ApprovalLimit.SPACING(), s, 3 * da, ApprovalLimit.WITHOUT_APPROVAL(name="s_min"))


def check_bonded_depth(design: Design, fewest_diameters: float, source: str) -> None:
    """A uniform bond stress holds up to a depth of 20 diameters."""
    values, show = design.anchor.values, design.units.show
    if design.anchor.kind == "adhesive" and "hef" in values and "da" in values:
        if values["hef"] > 20 * values["da"] / EXACT:
            raise Refusal(ApprovalLimit.BOND_TOO_DEEP(most=show(20 * values["da"], LENGTH), source=source))
        if values["hef"] < fewest_diameters * values["da"] * EXACT:
            raise too_low(design, "hef", values["hef"], fewest_diameters * values["da"], source)
