"""Raises the anchors' forces to those of a flexible plate. No heavy library is loaded until one is solved."""

from dataclasses import replace

from anchorsheet.engine.base_plate.column import Column
from anchorsheet.engine.base_plate.stubs import PLAIN
from anchorsheet.engine.design import Design
from anchorsheet.engine.distribution.forces import Forces
from anchorsheet.engine.distribution.plate import E_CONCRETE, E_STEEL
from anchorsheet.engine.errors import Refusal
from anchorsheet.engine.flexible.flexure import Plate, Springs
from anchorsheet.engine.units import LENGTH
from anchorsheet.messages.base_plate import FlexiblePlate

# The longer side over the thickness. Beyond it the mesh is too coarse for the strip of plate that pries.
SLENDEREST = 100
# The ring on which a nut bears, in diameters of the anchor.
_NUT = 1.4
# A web that is not given, over the flange. No section in our table has a thinner one.
_UNKNOWN_WEB = 0.5


def stretch_length(design: Design) -> float:
    anchor, options = design.anchor, design.options
    through = 0.0 if anchor.kind == "stud" else options.t_plate or 0.0
    return PLAIN.L_b(anchor.need("da"), anchor.need("hef"), options.standoff, through)


def springs_of(design: Design) -> Springs:
    """The concrete is a layer as deep as the anchor is long, so a thick plate gives the elastic rigid plate's forces.

    A soft anchor is not let soften the concrete, since softer concrete pries less.
    """
    anchor = design.anchor
    rigidity = E_STEEL * anchor.steel_area
    usual = rigidity / stretch_length(design)
    stiffness = design.options.anchor_stiffness or usual
    return Springs(stiffness, E_CONCRETE * max(stiffness, usual) / rigidity, _NUT * anchor.need("da"))


def with_a_web(column: Column) -> Column:
    return column if column.tw else replace(column, tw=_UNKNOWN_WEB * column.tf)


def plate_of(design: Design, forces: Forces) -> Plate:
    t = design.options.t_plate
    if design.column is None or design.plate is None or t is None:
        raise Refusal(FlexiblePlate.NEEDS_A_PLATE())
    if design.stands_off:
        raise Refusal(FlexiblePlate.STANDS_OFF())
    if t * (1 + 1e-9) < (least := max(design.plate) / SLENDEREST):
        raise Refusal(FlexiblePlate.TOO_SLENDER(most=SLENDEREST, least=design.units.show(least, LENGTH)))
    return Plate(design.plate, t, with_a_web(design.column), design.points, tuple(forces.bearing_outline))


def raised(design: Design, rigid: Forces) -> Forces:
    """Each anchor takes the larger of its two forces."""
    if design.options.plate_model == "rigid":
        return rigid
    plate, springs, loads = plate_of(design, rigid), springs_of(design), rigid.loads
    from anchorsheet.engine.flexible.model import flex

    flexure = flex(plate, springs, (loads.N, -loads.My, loads.Mx))
    count = len(design.points)
    under_uplift = flex(plate, springs, (float(count), 0.0, 0.0)).tensions
    uplift = tuple(map(max, under_uplift, rigid.prying or [1.0] * count))
    return replace(rigid, N=list(map(max, rigid.N, flexure.tensions)), flexure=flexure, rigid=rigid, uplift=uplift)
