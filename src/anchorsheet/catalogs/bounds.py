"""Safe properties for products whose document prints only the strength of one free anchor.

That strength is the least over all failure modes, so each mode is at least as strong. Using it for every mode
that is not identified lets the codes' edge and group factors apply, and never gives more than was printed.
"""

from math import inf, pi, sqrt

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


def _derive(anchor: Anchor, name: Property, value: float, column: str, what: Message) -> None:
    basis = anchor.sources[column]
    reason = Provenance.BOUNDED(what=what)
    if basis.status != "printed":
        reason = Provenance.BASIS_NOT_PRINTED(bound=reason, status=STATUS_WORDS[basis.status], reason=basis.reason)
    anchor.values[name] = value
    anchor.bounded.add(name)
    anchor.sources[name] = Source(column, "derived", basis.citation, reason)


def _unless_rounding(printed: float, computed: float, rounding: float) -> float:
    """The computed strength, where the printed one is just that rounded."""
    return computed if abs(printed - computed) <= rounding else printed


def _steel_shear(identified: float | None, printed: float, largest: float, pryout: float, rounding: float) -> float:
    """The largest printed shear bounds the steel, unless that would lift the result above this condition's."""
    bound = identified or largest
    if pryout > printed + rounding:
        return min(bound, printed)
    return _unless_rounding(bound, pryout, rounding) * (1 + _TIE)


def bound_aci(anchor: Anchor, columns: Values, situation: Situation) -> None:
    values, end = anchor.values, situation.suffix
    tension, shear, hef = values[as_property(f"phiNn_{end}")], values[as_property(f"phiVn_{end}")], values["hef"]
    cone = sqrt(values["fc_ref"]) * hef**1.5
    phi, phi_V = values.get("phi_N", 0.65), values.get("phi_V", 0.70)
    kcp = values.setdefault("kcp", 2.0 if hef >= 65 else 1.0)
    adhesive = anchor.kind == "adhesive"
    if adhesive:  # pryout by bond is at least the printed shear, which caps the bond's factor
        phi = min(phi, phi_V * kcp * tension / shear)
    values["phi_N"] = phi
    if "k" not in values:
        least = max(tension / phi, shear / (phi_V * kcp))
        _derive(anchor, "k", least / cone * (1 + 2 * _TIE), f"phiNn_{end}", Provenance.BREAKOUT())
    breakout = phi * values["k"] * cone
    rounding = _ACI_ROUNDING if f"k_{end}" in values else 0.0
    pull = _unless_rounding(tension, breakout, rounding) * (1 + _TIE) / phi
    if adhesive:
        surface = pi * values["da"] * hef
        _derive(anchor, "tau", pull / surface, f"phiNn_{end}", Provenance.BOND())
        _derive(anchor, "tau_uncr", values["phiNn_uncr"] / 0.65 / surface, "phiNn_uncr", Provenance.UNCRACKED_BOND())
        if "tau_max" not in values:
            values["tau_max"], citation = _HIGHEST_BOND_STRESS, anchor.cite("phiNn_uncr")
            anchor.sources["tau_max"] = Source("tau_max", "derived", citation, Provenance.BOND_ASSUMED())
    else:
        _derive(anchor, "Np", pull, f"phiNn_{end}", Provenance.PULLOUT())

    # Steel of unknown ductility gets the factors that make its nominal strength a lower bound.
    ductile = columns.get("ductile") != "no"
    anchor.words["ductile"] = "yes" if ductile else "no"
    largest = {
        letter: max(values.get(as_property(f"phi{letter}n_{e}"), 0.0) for e in ("cr", "uncr")) for letter in "NV"
    }
    # An adhesive anchor's area may be that of a bolt in an insert, which says nothing of the insert.
    if "phiNsa" not in values and not adhesive and "Ase" in values and "futa" in values:
        anchor.sources["Nsa"] = anchor.sources["Ase"]
    else:
        steel = values.get("phiNsa") or _unless_rounding(largest["N"], breakout, rounding) * (1 + 3 * _TIE)
        _derive(anchor, "Nsa", steel / (0.75 if ductile else 0.65), f"phiNn_{end}", Provenance.STEEL())
    pryout = phi_V * kcp * (min(pull, values["k"] * cone) if adhesive else values["k"] * cone)
    steel = _steel_shear(values.get("phiVsa"), shear, largest["V"], pryout, _ACI_ROUNDING)
    if "ductile" not in columns and situation.code.startswith("CSA"):
        steel *= _CSA_IF_BRITTLE
    _derive(anchor, "Vsa", steel / (0.65 if ductile else 0.60), f"phiVn_{end}", Provenance.STEEL())
    anchor.bounded -= {name for name in ("Nsa", "Vsa") if f"phi{name}" in values}


def en_columns(situation: Situation) -> tuple[str, str]:
    """The columns with the printed tension and shear for a situation."""
    if situation.seismic != "no":
        return f"NRd_{situation.seismic}", f"VRd_{situation.seismic}_{situation.gap}"
    end = situation.suffix if situation.fire == "no" else situation.fire
    return f"NRd_{end}", f"VRd_{end}"


def bound_en(anchor: Anchor, situation: Situation) -> None:
    """A static value that the row gives for a mode stands, unless the anchor would then exceed the printed strength."""
    values, hef = anchor.values, anchor.values["hef"]
    gamma_inst = values.setdefault("gamma_inst", 1.0)
    gamma_N, gamma_V = values.setdefault("gamma_Ms_N", 1.4), values.setdefault("gamma_Ms_V", 1.25)
    gamma_c, share = GAMMA_C, 1.0
    if "k" not in values:
        k = values[as_property(f"NRd_{situation.suffix}")] * GAMMA_C * gamma_inst / _unit_cone(hef)
        _derive(anchor, "k", k * (1 + 2 * _TIE), f"NRd_{situation.suffix}", Provenance.EN_CONE())
    if situation.seismic != "no":
        share = 0.85
    elif situation.fire != "no":
        gamma_c = gamma_inst = gamma_N = gamma_V = 1.0
        share = min(1, (0.8 if situation.fire == "R120" else 1) * hef / 200)
        anchor.words["Np_is_for_fire"] = "yes"
    if not _is_static(situation):
        for name in ("Np", "Nsa", "Vsa", "psi_c"):
            values.pop(name, None)
    cone = values["k"] * _unit_cone(hef) * share / gamma_c
    _bound_en_tension(anchor, situation, cone / gamma_inst, gamma_c * gamma_inst, gamma_N)
    _bound_en_shear(anchor, situation, cone, gamma_V)


def _is_static(situation: Situation) -> bool:
    return situation.seismic == situation.fire == "no"


def _unit_cone(hef: float) -> float:
    """N0_Rk,c in C20/25, without its coefficient."""
    return sqrt(20 * hef**3)


def _bound_en_tension(anchor: Anchor, situation: Situation, cone: float, gamma_p: float, gamma_s: float) -> None:
    """`cone` is the design resistance under the table's conditions."""
    values, column, static = anchor.values, en_columns(situation)[0], _is_static(situation)
    printed, identified = values[as_property(column)], f"k_{situation.suffix}" in values
    pull = _unless_rounding(printed, cone, _EN_ROUNDING if identified else 0.0)
    known = min(cone, values.get("Np", inf) / gamma_p, values.get("Nsa", inf) / gamma_s)
    if "Np" not in values or known > printed + _EN_ROUNDING:
        anchor.words.pop("Np", None)
        _derive(anchor, "Np", pull * (1 + _TIE) * gamma_p, column, Provenance.EN_PULLOUT())
    if "Nsa" not in values:
        steel = max(pull, values.get("NRd_s", 0), values.get("NRd_uncr", 0)) if static else pull
        _derive(anchor, "Nsa", steel * (1 + 3 * _TIE) * gamma_s, column, Provenance.STEEL())
        if static and steel == values.get("NRd_s") and anchor.sources["NRd_s"].status != "derived":
            anchor.bounded.remove("Nsa")


def _bound_en_shear(anchor: Anchor, situation: Situation, cone: float, gamma_s: float) -> None:
    values, column = anchor.values, en_columns(situation)[1]
    if column not in values:
        source = anchor.sources[column]
        why = joined((source.reason or ProductApproval.NO_VALUE_GIVEN(), source.citation), ", ")
        anchor.no_shear = ProductApproval.NO_SHEAR(name=anchor.name, why=why)
        return
    printed = values[as_property(column)]
    gap = OPEN_GAP if situation.seismic != "no" and situation.gap == "open" else 1.0
    if "kcp" not in values:
        ratios = [printed / (cone * gap)] + [
            values[as_property(f"VRd_{end}")] * GAMMA_C / (values[as_property(f"k_{end}")] * _unit_cone(values["hef"]))
            for end in ("cr", "uncr")
            if f"VRd_{end}" in values and f"k_{end}" in values
        ]
        _derive(anchor, "kcp", max(1.0, *ratios) * (1 + 2 * _TIE), column, Provenance.EN_PRYOUT())
    pryout = values["kcp"] * cone * gap
    if "Vsa" not in values or min(pryout, values["Vsa"] / gamma_s) > printed + _EN_ROUNDING:
        largest = max(printed, values.get("VRd_uncr", 0)) if _is_static(situation) else printed
        steel = _steel_shear(None, printed, largest, pryout, _EN_ROUNDING if largest > printed else 0.0)
        _derive(anchor, "Vsa", steel * gamma_s / gap, column, Provenance.STEEL())


def bound_cc(anchor: Anchor) -> None:
    values = anchor.values
    for name, column in (("Nsa", "NRd_s"), ("Vsa", "VRd_s")):
        values[as_property(name)] = values[as_property(column)]
        anchor.sources[name] = anchor.sources[column]
    _derive(anchor, "kcp", max(1.0, values["Vsa"] / values["N0Rd_c"]) * (1 + _TIE), "VRd_s", Provenance.EN_PRYOUT())
