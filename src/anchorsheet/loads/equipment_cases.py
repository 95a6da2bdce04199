"""The load cases of a unit of equipment: the worst directions of a sweep, and its weight alone."""

from typing import Any

from anchorsheet.catalogs.catalog import Catalog
from anchorsheet.catalogs.product import Product
from anchorsheet.engine.design import Design
from anchorsheet.engine.equipment.unit import AT_REST, SeismicCase
from anchorsheet.engine.errors import Refusal
from anchorsheet.inputs.equipment import equipment_notes, equipment_of
from anchorsheet.inputs.typed_design import Reading, build_design
from anchorsheet.loads.load_cases import LoadCase, Swept
from anchorsheet.messages.checks import Equilibrium
from anchorsheet.messages.equipment import EquipmentInput, EquipmentNote
from anchorsheet.messages.message import Message, at, verbatim

# The loads hold Ω0 and the vertical earthquake already, so the engine must not apply them again.
_SHAKEN = {"seismic": "yes", "omega0": 1.0, "SDS": None}
_AT_REST = {"seismic": "no", "omega0": None, "seismic_option": None, "SDS": None, "all_sustained": True}


def equipment_cases(reading: Reading, catalog: Catalog) -> tuple[list[LoadCase], Product | None]:
    from anchorsheet.engine.equipment.sweep import sweep  # it loads numpy

    unit = equipment_of(reading)

    def built(changes: dict[str, Any]) -> tuple[Design, Product | None]:
        inputs = {name: value for name, value in (reading.given | changes).items() if value is not None}
        return build_design(reading._replace(given=inputs), catalog)

    (shaken, product), (at_rest, _) = built(_SHAKEN), built(_AT_REST)
    notes = tuple(equipment_notes(unit, reading, shaken.points))
    shaken.notes += notes
    at_rest.notes += notes
    try:
        directions, curves = sweep(unit, shaken)
    except Refusal as refusal:
        if refusal.holds(Equilibrium.MOMENT_ABOUT_A_LINE):
            raise Refusal(EquipmentInput.IN_ONE_LINE()) from None
        raise
    label = reading.given.get("load_case", "")
    cases = [
        LoadCase(at(label, _name(each)), shaken if each.weight.sense else at_rest, each.loads(), Swept(each, curves))
        for each in (*directions, SeismicCase(unit, AT_REST))
    ]
    return cases, product


def _name(shaking: SeismicCase) -> Message:
    if shaking.weight is AT_REST:
        return verbatim(AT_REST.name)
    combination = f"{shaking.weight.name} + {shaking.unit.omega0:g} Fp"
    return EquipmentNote.CASE(combination=combination, angle=f"{round(shaking.angle, 2):g}")
