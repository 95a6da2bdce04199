"""What is said of a flexible plate: how it compares with a rigid one, and what its model rests on."""

from anchorsheet.engine.anchor import Note, assumption, warning
from anchorsheet.engine.distribution.plate import E_CONCRETE
from anchorsheet.engine.flexible.amplified_forces import stretch_length, with_a_web
from anchorsheet.engine.flexible.flexure import Flexure
from anchorsheet.engine.result import Result
from anchorsheet.engine.units import FORCE, LENGTH, STIFFNESS, STRESS, UnitSystem
from anchorsheet.messages.base_plate import FlexiblePlate

# Up to this ratio of flexible over rigid, a plate is commonly called rigid.
NEARLY_RIGID = 1.10


def comparison(flexure: Flexure, units: UnitSystem) -> Note:
    flexible, rigid = (units.show(max(forces), FORCE) for forces in (flexure.tensions, flexure.rigid_tensions))
    if flexure.ratio is None:
        pulls = max(flexure.tensions) > 0
        return assumption(FlexiblePlate.ONLY_WHEN_FLEXIBLE(flexible=flexible) if pulls else FlexiblePlate.NO_TENSION())
    text = FlexiblePlate.RATIO(ratio=f"{flexure.ratio:.2f}", flexible=flexible, rigid=rigid)
    return warning(FlexiblePlate.NOT_RIGID(ratio=text)) if flexure.ratio > NEARLY_RIGID else assumption(text)


def flexible_notes(result: Result) -> list[Note]:
    design, forces, show = result.design, result.forces, result.design.units.show
    if (flexure := forces.flexure) is None:
        return [warning(FlexiblePlate.STIFFNESS_NOT_USED())] if design.options.anchor_stiffness else []
    notes = [comparison(flexure, design.units), warning(FlexiblePlate.UNCONFIRMED())]
    if flexure.rigid_pressure > forces.bearing_limit and max(forces.N) > 0:
        stress, limit = show(flexure.rigid_pressure, STRESS), show(forces.bearing_limit, STRESS)
        notes.append(warning(FlexiblePlate.CONCRETE_CRUSHES(stress=stress, limit=limit)))
    stiffness, depth = show(flexure.springs.anchor, STIFFNESS), show(E_CONCRETE / flexure.springs.bed, LENGTH)
    texts = [
        FlexiblePlate.LARGER_FORCE(),
        FlexiblePlate.PLATE_AS_BEFORE(),
        FlexiblePlate.ELASTIC_MODEL(depth=depth, modulus=show(E_CONCRETE, STRESS)),
        FlexiblePlate.GIVEN_STIFFNESS(stiffness=stiffness)
        if design.options.anchor_stiffness
        else FlexiblePlate.USUAL_STIFFNESS(stiffness=stiffness, length=show(stretch_length(design), LENGTH)),
    ]
    if design.column and not design.column.tw:
        texts.append(FlexiblePlate.WEB_NOT_GIVEN(web=show(with_a_web(design.column).tw, LENGTH)))
    return notes + [assumption(text) for text in texts]
