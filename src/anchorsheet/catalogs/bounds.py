"""Safe properties for products whose document prints only the strength of one free anchor.

That strength is the least over all failure modes, so each mode is at least as strong. Using it for every mode
that is not identified lets the codes' edge and group factors apply, and never gives more than was printed.
"""

from math import inf, pi, sqrt
from typing import NamedTuple

from anchorsheet.catalogs.product import Values
from anchorsheet.catalogs.situation import Situation
from anchorsheet.catalogs.tables import STATUS_WORDS
from anchorsheet.engine.anchor import Anchor, Source
from anchorsheet.engine.en.factors import GAMMA_C, OPEN_GAP
from anchorsheet.engine.properties import Property, as_property
from anchorsheet.engine.units import KGF
from anchorsheet.messages.message import Message, joined
from anchorsheet.messages.products import ProductApproval, Provenance

# Bounds are raised by this much, so that an identified mode of equal strength is the one named as governing.
_TIE = 1e-10
_ACI_ROUNDING = 0.6 * KGF
_EN_ROUNDING = 50.0
_HIGHEST_BOND_STRESS = 25.0
# In shear, CSA's factor over ACI's is lower for brittle steel than for ductile steel.
_CSA_IF_BRITTLE = (0.65 / 0.60) / (0.75 / 0.65)


class _ConditionColumns(NamedTuple):
    """The columns for cracked concrete, or for uncracked."""

    k: Property
    phiNn: Property
    phiVn: Property
    NRd: Property
    VRd: Property


_BY_CONDITION = {
    "cr": _ConditionColumns("k_cr", "phiNn_cr", "phiVn_cr", "NRd_cr", "VRd_cr"),
    "uncr": _ConditionColumns("k_uncr", "phiNn_uncr", "phiVn_uncr", "NRd_uncr", "VRd_uncr"),
}


def _derive(anchor: Anchor, name: Property, value: float, column: str, what: Message) -> None:
    """Give the anchor a property that is a bound, and record the printed `column` that it comes from."""
    basis = anchor.sources[column]
    reason = Provenance.BOUNDED(what=what)
    if basis.status != "printed":
        reason = Provenance.BASIS_NOT_PRINTED(bound=reason, status=STATUS_WORDS[basis.status], reason=basis.reason)
    anchor.values[name] = value
    anchor.bounded.add(name)
    anchor.sources[name] = Source(column, "derived", basis.citation, reason)


def _unless_rounding(printed: float, computed: float, rounding: float) -> float:
    """Return the printed strength, or the computed one where the printed one is just that rounded."""
    if abs(printed - computed) <= rounding:
        return computed
    return printed


def _steel_shear(identified: float | None, printed: float, largest: float, pryout: float, rounding: float) -> float:
    """Return a bound on the design strength of the steel in shear.

    The largest printed shear bounds the steel, unless that would lift the result above this condition's.
    """
    bound = identified or largest
    if pryout > printed + rounding:
        return min(bound, printed)
    return _unless_rounding(bound, pryout, rounding) * (1 + _TIE)


def bound_aci(anchor: Anchor, columns: Values, situation: Situation) -> None:
    """Fill in the breakout, pullout or bond, and steel properties from the printed ACI design strengths."""
    values = anchor.values
    printed = _BY_CONDITION[situation.suffix]
    tension = values[printed.phiNn]
    shear = values[printed.phiVn]
    hef = values["hef"]
    cone = sqrt(values["fc_ref"]) * hef**1.5
    phi = values.get("phi_N", 0.65)
    phi_V = values.get("phi_V", 0.70)
    kcp = values.setdefault("kcp", 2.0 if hef >= 65 else 1.0)
    adhesive = anchor.kind == "adhesive"
    if adhesive:  # pryout by bond is at least the printed shear, which caps the bond's factor
        phi = min(phi, phi_V * kcp * tension / shear)
    values["phi_N"] = phi
    if "k" not in values:
        least = max(tension / phi, shear / (phi_V * kcp))
        _derive(anchor, "k", least / cone * (1 + 2 * _TIE), printed.phiNn, Provenance.BREAKOUT())
    breakout = phi * values["k"] * cone
    rounding = _ACI_ROUNDING if printed.k in values else 0.0
    pull = _unless_rounding(tension, breakout, rounding) * (1 + _TIE) / phi
    N_cp = values["k"] * cone
    if adhesive:
        _bound_aci_bond(anchor, pull, printed.phiNn)
        N_cp = min(pull, N_cp)
    else:
        _derive(anchor, "Np", pull, printed.phiNn, Provenance.PULLOUT())

    # Steel of unknown ductility gets the factors that make its nominal strength a lower bound.
    anchor.words["ductile"] = "no" if columns.get("ductile") == "no" else "yes"
    _bound_aci_steel_tension(anchor, printed.phiNn, breakout, rounding)
    _bound_aci_steel_shear(anchor, columns, situation, pryout=phi_V * kcp * N_cp)
    anchor.bounded -= {name for name in ("Nsa", "Vsa") if f"phi{name}" in values}


def _bound_aci_bond(anchor: Anchor, pull: float, column: Property) -> None:
    """Fill in the bond stresses of an adhesive anchor whose nominal strength in tension is `pull`."""
    values = anchor.values
    surface = pi * values["da"] * values["hef"]
    _derive(anchor, "tau", pull / surface, column, Provenance.BOND())
    _derive(anchor, "tau_uncr", values["phiNn_uncr"] / 0.65 / surface, "phiNn_uncr", Provenance.UNCRACKED_BOND())
    if "tau_max" not in values:
        values["tau_max"] = _HIGHEST_BOND_STRESS
        anchor.sources["tau_max"] = Source("tau_max", "derived", anchor.cite("phiNn_uncr"), Provenance.BOND_ASSUMED())


def _bound_aci_steel_tension(anchor: Anchor, column: Property, breakout: float, rounding: float) -> None:
    """Fill in Nsa, unless the steel's area and strength give it."""
    values = anchor.values
    # An adhesive anchor's area may be that of a bolt in an insert, which says nothing of the insert.
    if "phiNsa" not in values and anchor.kind != "adhesive" and "Ase" in values and "futa" in values:
        anchor.sources["Nsa"] = anchor.sources["Ase"]
        return
    largest = max(values.get("phiNn_cr", 0.0), values.get("phiNn_uncr", 0.0))
    steel = values.get("phiNsa") or _unless_rounding(largest, breakout, rounding) * (1 + 3 * _TIE)
    phi = 0.75 if anchor.words["ductile"] == "yes" else 0.65
    _derive(anchor, "Nsa", steel / phi, column, Provenance.STEEL())


def _bound_aci_steel_shear(anchor: Anchor, columns: Values, situation: Situation, pryout: float) -> None:
    """Fill in Vsa. `pryout` is the design strength under the table's conditions."""
    values = anchor.values
    column = _BY_CONDITION[situation.suffix].phiVn
    largest = max(values.get("phiVn_cr", 0.0), values.get("phiVn_uncr", 0.0))
    steel = _steel_shear(values.get("phiVsa"), values[column], largest, pryout, _ACI_ROUNDING)
    if "ductile" not in columns and situation.code.startswith("CSA"):
        steel *= _CSA_IF_BRITTLE
    phi = 0.65 if anchor.words["ductile"] == "yes" else 0.60
    _derive(anchor, "Vsa", steel / phi, column, Provenance.STEEL())


def en_columns(situation: Situation) -> tuple[Property, Property]:
    """Return the columns with the printed tension and shear for a situation."""
    if situation.seismic != "no":
        return as_property(f"NRd_{situation.seismic}"), as_property(f"VRd_{situation.seismic}_{situation.gap}")
    if situation.fire != "no":
        return as_property(f"NRd_{situation.fire}"), as_property(f"VRd_{situation.fire}")
    static = _BY_CONDITION[situation.suffix]
    return static.NRd, static.VRd


def bound_en(anchor: Anchor, situation: Situation) -> None:
    """Fill in the cone, pull-out, pry-out and steel properties from the printed EN design resistances.

    A static value that the row gives for a mode stands, unless the anchor would then exceed the printed strength.
    """
    values = anchor.values
    hef = values["hef"]
    gamma_inst = values.setdefault("gamma_inst", 1.0)
    gamma_N = values.setdefault("gamma_Ms_N", 1.4)
    gamma_V = values.setdefault("gamma_Ms_V", 1.25)
    gamma_c = GAMMA_C
    share = 1.0  # of the static cone's resistance
    if "k" not in values:
        column = _BY_CONDITION[situation.suffix].NRd
        k = values[column] * GAMMA_C * gamma_inst / _unit_cone(hef)
        _derive(anchor, "k", k * (1 + 2 * _TIE), column, Provenance.EN_CONE())
    if situation.seismic != "no":
        share = 0.85
    elif situation.fire != "no":
        gamma_c = gamma_inst = gamma_N = gamma_V = 1.0
        for_the_duration = 0.8 if situation.fire == "R120" else 1
        share = min(1, for_the_duration * hef / 200)
        anchor.words["Np_is_for_fire"] = "yes"
    if not _is_static(situation):
        for name in ("Np", "Nsa", "Vsa", "psi_c"):
            values.pop(name, None)
    cone = values["k"] * _unit_cone(hef) * share / gamma_c
    _bound_en_tension(anchor, situation, cone=cone / gamma_inst, gamma_p=gamma_c * gamma_inst, gamma_s=gamma_N)
    _bound_en_shear(anchor, situation, cone=cone, gamma_s=gamma_V)


def _is_static(situation: Situation) -> bool:
    return situation.seismic == situation.fire == "no"


def _unit_cone(hef: float) -> float:
    """Return N0_Rk,c in C20/25, without its coefficient."""
    return sqrt(20 * hef**3)


def _bound_en_tension(anchor: Anchor, situation: Situation, cone: float, gamma_p: float, gamma_s: float) -> None:
    """Fill in Np and Nsa. `cone` is the design resistance under the table's conditions."""
    values = anchor.values
    column, _ = en_columns(situation)
    static = _is_static(situation)
    printed = values[column]
    rounding = _EN_ROUNDING if _BY_CONDITION[situation.suffix].k in values else 0.0
    pull = _unless_rounding(printed, cone, rounding)
    known = min(cone, values.get("Np", inf) / gamma_p, values.get("Nsa", inf) / gamma_s)
    if "Np" not in values or known > printed + _EN_ROUNDING:
        anchor.words.pop("Np", None)
        _derive(anchor, "Np", pull * (1 + _TIE) * gamma_p, column, Provenance.EN_PULLOUT())
    if "Nsa" not in values:
        steel = pull
        if static:
            steel = max(pull, values.get("NRd_s", 0), values.get("NRd_uncr", 0))
        _derive(anchor, "Nsa", steel * (1 + 3 * _TIE) * gamma_s, column, Provenance.STEEL())
        if static and steel == values.get("NRd_s") and anchor.sources["NRd_s"].status != "derived":
            anchor.bounded.remove("Nsa")


def _bound_en_shear(anchor: Anchor, situation: Situation, cone: float, gamma_s: float) -> None:
    """Fill in kcp and Vsa, or record that the anchor takes no shear in this situation."""
    values = anchor.values
    _, column = en_columns(situation)
    if column not in values:
        source = anchor.sources[column]
        why = joined((source.reason or ProductApproval.NO_VALUE_GIVEN(), source.citation), ", ")
        anchor.no_shear = ProductApproval.NO_SHEAR(name=anchor.name, why=why)
        return
    printed = values[column]
    gap = OPEN_GAP if situation.seismic != "no" and situation.gap == "open" else 1.0
    if "kcp" not in values:
        ratios = [printed / (cone * gap)]
        for static in _BY_CONDITION.values():
            if static.VRd in values and static.k in values:
                ratios.append(values[static.VRd] * GAMMA_C / (values[static.k] * _unit_cone(values["hef"])))
        _derive(anchor, "kcp", max(1.0, *ratios) * (1 + 2 * _TIE), column, Provenance.EN_PRYOUT())
    pryout = values["kcp"] * cone * gap
    if "Vsa" not in values or min(pryout, values["Vsa"] / gamma_s) > printed + _EN_ROUNDING:
        largest = printed
        if _is_static(situation):
            largest = max(printed, values.get("VRd_uncr", 0))
        rounding = _EN_ROUNDING if largest > printed else 0.0
        steel = _steel_shear(None, printed, largest, pryout, rounding)
        _derive(anchor, "Vsa", steel * gamma_s / gap, column, Provenance.STEEL())


def bound_cc(anchor: Anchor) -> None:
    """Take Hilti CC's design resistances as the steel's, with a pry-out factor that lets the steel govern."""
    values = anchor.values
    values["Nsa"] = values["NRd_s"]
    values["Vsa"] = values["VRd_s"]
    anchor.sources["Nsa"] = anchor.sources["NRd_s"]
    anchor.sources["Vsa"] = anchor.sources["VRd_s"]
    _derive(anchor, "kcp", max(1.0, values["Vsa"] / values["N0Rd_c"]) * (1 + _TIE), "VRd_s", Provenance.EN_PRYOUT())
