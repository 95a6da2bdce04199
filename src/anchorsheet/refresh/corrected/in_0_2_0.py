"""The rules that 0.2.0 corrected, and the designs that each touches."""

import re
from collections import Counter
from collections.abc import Callable, Collection
from math import inf

from anchorsheet.engine.aci.editions import EDITIONS
from anchorsheet.engine.distribution.crushing import NoBalance
from anchorsheet.engine.errors import MissingProperty
from anchorsheet.engine.geometry.member import Pier, Slab
from anchorsheet.engine.rules.limits import least_thickness
from anchorsheet.engine.tolerance import at_least, at_most
from anchorsheet.inputs.vocabulary.labels import is_own_spelling
from anchorsheet.loads.load_types import load_type
from anchorsheet.messages.checks import CheckPlace
from anchorsheet.messages.products import ProductChoice
from anchorsheet.refresh.corrected.rule import ANY, ANY_WAY, CONCRETE, EASES, REFUSES, STEEL_SHEAR, TENSION, Correction
from anchorsheet.refresh.traits import REFUSAL, Traits

_NEW_INPUTS = ("V", "c", "c2", "cx", "cy", "s", "compression", "embedment", "n_anchors", "SDS")
_PULLOUT = ("Np", "Np_cr", "Np_uncr", "Np_eq")
_BOND = ("tau_cr", "tau_uncr", "tau_eq")


def _has_a_newly_read_entry(traits: Traits) -> bool:
    entries = traits.outcome.entries
    by_words = any(not is_own_spelling(entry.label) for name, entry in entries.items() if name != "id")
    unit_from_elsewhere = any(entry.label and entry.unit not in entry.label for entry in entries.values())
    return by_words or unit_from_elsewhere or not entries.keys().isdisjoint(_NEW_INPUTS)


def _lines(traits: Traits) -> tuple[int, int]:
    """Return how many different x and y the anchors have."""
    xs, ys = zip(*traits.design.points, strict=True)
    return len({round(x, 3) for x in xs}), len({round(y, 3) for y in ys})


def _edges(traits: Traits) -> int:
    member = traits.design.member
    if not isinstance(member, Slab):
        return 4
    return sum(abs(edge) < inf for edge in (member.x_min, member.x_max, member.y_min, member.y_max))


def _has_inner_anchors(traits: Traits) -> bool:
    return isinstance(traits.design.member, Slab) and max(_lines(traits)) > 2


def _is_staggered(traits: Traits) -> bool:
    columns, rows = _lines(traits)
    return isinstance(traits.design.member, Slab) and columns * rows != len(traits.design.points)


def _steel_takes_more_shear(traits: Traits) -> bool:
    demands = (check.demand for check in traits.result.checks if check.mode in STEEL_SHEAR)
    return not at_most(max(demands, default=0.0), max(traits.result.forces.V))


def _is_twisted(traits: Traits) -> bool:
    forces = traits.result.forces
    shears = {(round(x, 3), round(y, 3)) for x, y in zip(forces.Vx, forces.Vy, strict=True)}
    is_single = len(traits.working("pryout").anchors) == 1
    return len(shears) > 1 and (is_single or traits.result.passes)


def _is_near_the_threshold(traits: Traits) -> bool:
    return any(check.where == CheckPlace.SUM_NEAR_THRESHOLD() for check in traits.result.checks)


def _is_cracked_by_force(traits: Traits) -> bool:
    situation = traits.given.get("seismic", "no") != "no" or traits.given.get("fire", "no") != "no"
    return traits.family == "EN" and traits.generic and situation and traits.given.get("condition") == "uncracked"


def _gives(traits: Traits, *names: str) -> bool:
    return traits.generic and not traits.given.keys().isdisjoint(names)


def _is_too_short(traits: Traits) -> bool:
    anchor = traits.design.anchor
    options = traits.design.options
    plate = options.t_plate or 0.0
    beyond = options.standoff + plate
    if anchor.kind == "stud":
        beyond = options.standoff or -plate
    return not at_most(anchor.values.get("hef", 0.0) + beyond, anchor.values.get("named_length", inf))


def _is_too_thin(traits: Traits) -> bool:
    design = traits.design
    return traits.generic and not design.anchor.has("h_min") and not at_least(design.h, least_thickness(design))


def _lacks_hardening(traits: Traits) -> bool:
    anchor = traits.design.anchor
    options = traits.design.options
    ratio = anchor.values.get("futa", inf) / anchor.values.get("fya", 1.0)
    return options.seismic_option == "ductile" and anchor.kind not in ("stud", "adhesive") and ratio < 1.3


def _has_own_rules_by_name(traits: Traits) -> bool:
    """Whether its own combinations tell cases of one type apart, or name wind or earthquake at length."""
    words = set(re.findall(r"[a-z]+", str(traits.given.get("combinations", "")).lower()))
    kinds = Counter(filter(None, map(load_type, words)))
    longer = {word for word in words if load_type(word) in ("W", "E")} - {"w", "e", "eq", "wl", "wx", "wy", "ex", "ey"}
    return any(count > 1 for count in kinds.values()) or bool(longer - {"wind", "earthquake", "seismic"})


def _has_alpha_of_its_own(traits: Traits) -> bool:
    if "combinations" not in traits.given or traits.family != "ACI":
        return False
    return traits.design.options.method == "ASD" and traits.design.options.alpha != traits.alpha_as_typed


def _has_a_welded_row_behind(traits: Traits) -> bool:
    """Whether welded anchors between edges break out in shear at a row that has anchors behind it."""
    design = traits.design
    if design.options.holes != "welded" or not isinstance(design.member, Slab) or _edges(traits) <= 1:
        return False
    row = traits.working("breakout_shear").row
    return row is not None and bool(row.behind)


# fmt: off
_RULES: list[tuple[str, Collection[str], Callable[[Traits], object]]] = [
    # Reading
    ("A column, a line or a unit that may be an input is no longer passed over: it refuses its rows.",
     REFUSES, lambda t: t.is_misread),
    ("Headings and units that were passed over are now read.",
     (*ANY, REFUSAL), _has_a_newly_read_entry),
    ("A bare number that makes sense only in the unit of its neighbours is refused.",
     REFUSES, lambda t: t.is_refused_for_a_unit),
    # Load cases
    ("A second wind or earthquake case of the same name is no longer dropped.",
     ANY, lambda t: t.repeated("W", "E")),
    ("A load case is typed by its whole name, and one that names a combination or two types is refused.",
     REFUSES, lambda t: len(t.cases) < len(t.case_names)),
    ("Dead cases that are alternatives, such as empty and full, and earthquakes along x, y and z are not added up.",
     REFUSES, lambda t: len(t.cases) == len(t.case_names) > 1 and t.is_refused_for_its_cases),
    ("A vertical earthquake acts together with the horizontal one.",
     ANY, lambda t: any(case.kind == "Ev" for case in t.cases)),
    ("Each case of a variable load may be absent, so that opposite cases no longer cancel.",
     ANY, lambda t: any(sum(c.kind == kind for c in t.cases) > 1 for kind in ("L", "Lr", "S", "R"))),
    ("A case named as a roof live load is combined as Lr, not as L.",
     ANY_WAY, lambda t: any(case.kind == "Lr" and load_type(case.word) == "L" for case in t.cases)),
    ("Each allowable stress combination has its own alpha, from its strength load factors.",
     ANY, _has_alpha_of_its_own),
    ("The earthquake along one axis acts with 30% of that along the other.",
     ANY, lambda t: len({case.axis for case in t.cases if case.kind == "E" and case.axis}) > 1),
    ("In one's own combinations each case counts once, and every wind and earthquake case acts both ways.",
     ANY_WAY, _has_own_rules_by_name),
    ("In combinations, an earthquake that makes 20% of a load or less is exempt from the seismic rules.",
     (EASES,), lambda t: t.given.get("seismic") == "yes" and any(case.kind == "E" for case in t.cases)),
    # Forces and geometry
    ("The bearing stress under a plate is held to the concrete's limit, which raises the anchors' tension.",
     (*TENSION, "bending", "interaction"), lambda t: t.result.forces.at_bearing_limit and t.result.forces.seat is None),
    ("A plate does not pass where no bearing stress within the concrete's limit balances its loads.",
     ("bearing", REFUSAL), lambda t: isinstance(t.refusal, NoBalance) or t.worst_result("bearing").forces.overload),
    ("The steel of welded anchors in the back row takes the shear once the front row has broken out.",
     STEEL_SHEAR, lambda t: t.design.options.holes == "welded" and _steel_takes_more_shear(t)),
    ("Welded rows between two edges can no longer each hand their shear to the other.",
     ("breakout_shear",), _has_a_welded_row_behind),
    ("Overstrength also raises the compression in rods that stand off.",
     ("steel_compression", "bending", "interaction"),
     lambda t: t.family == "ACI" and t.design.stands_off and t.given.get("omega0", 1) > 1 and t.design.loads.N < 0),
    ("With oversized holes two anchors take the shear, or one in a single line of anchors.",
     (*STEEL_SHEAR, "breakout_shear", "pryout"),
     lambda t: t.family == "ACI" and t.design.options.holes == "oversized" and len(t.design.points) > 1),
    ("Every staggered row is checked for edge failure.",
     ("breakout_shear",),
     lambda t: _is_staggered(t) and (t.family in ("EN", "CC") or t.design.options.holes == "welded")),
    ("Staggered anchors blow out the side face as one row.",
     ("blowout",), _is_staggered),
    ("With three or more near edges, s is the distance between the outer anchors where that is weaker.",
     ("breakout_tension", "pryout"), lambda t: _has_inner_anchors(t) and t.uses("h_eff", "breakout_tension", "pryout")),
    ("In a narrow and thin member, s is the distance between the outer anchors of a row.",
     ("breakout_shear",),
     lambda t: _has_inner_anchors(t) and (t.uses("c_a1_eff", "breakout_shear") or t.uses("c_1_eff", "breakout_shear"))),
    ("Under torsion, pryout checks single anchors before their shears quite oppose each other.",
     ("pryout", EASES), _is_twisted),
    ("A round or polygonal pier is checked as the best rectangle in it, and is no stronger than the one around it.",
     (*CONCRETE, EASES), lambda t: isinstance(t.design.member, Pier)),
    ("In side-face blowout an anchor at a corner has its corner factor only until a neighbour shares its tension.",
     ("blowout", EASES),
     lambda t: t.family == "ACI" and t.result.worst(["blowout"]) and _edges(t) > 1 and len(t.design.points) > 1
     and (t.result.passes or len(set(t.result.forces.N)) > 1)),
    # Strengths
    ("The interaction of tension and shear sets in gradually as the lesser of them nears 20% of its strength.",
     ("interaction",), _is_near_the_threshold),
    ("Bolt bending takes its section modulus from the thread's minor diameter.",
     ("bending",),
     lambda t: t.family in ("ACI", "ASD") and not t.design.anchor.has("M0") and t.design.anchor.kind != "stud"),
    ("Under service loads, the allowable shear in bending is no more than the design strength over alpha.",
     ("bending",), lambda t: t.family == "ACI" and t.design.options.method == "ASD"),
    ("Under EN 1992-4, the edge resistance is lowered for shear with a lever arm.",
     ("breakout_shear",), lambda t: t.family == "EN" and t.result.worst(["bending"])),
    ("The yield strength of anchor reinforcement is capped at the code's limit.",
     ("reinforcement_tension", "reinforcement_shear"),
     lambda t: t.family == "ACI" and (t.design.options.fy_rebar or 0) > EDITIONS[t.design.code].fy_rebar_cap),
    ("An adhesive anchor's critical edge distance follows its uncracked bond stress and breakout coefficient.",
     ("breakout_tension", "bond", "pryout", EASES),
     lambda t: t.family == "ACI" and t.design.anchor.kind == "adhesive" and not t.design.cracked and _edges(t)
     and not t.design.anchor.has("cac")),
    ("The ductile seismic option needs futa/fya of 1.3, unless the rod is threaded over its whole length.",
     REFUSES, _lacks_hardening),
    ("Under EN 1992-4, a catalog's seismic value that names no category holds for C1 only, so C2 is refused.",
     REFUSES, lambda t: t.outcome.problem.holds(ProductChoice.CATEGORY_NOT_NAMED)),
    ("Two different depths for one adhesive anchor, in its name and in hef, are refused.",
     REFUSES, lambda t: t.outcome.problem.holds(ProductChoice.TWO_DEPTHS)),
    # Anchors whose properties are typed in
    ("Under earthquake or fire, a value typed in for uncracked concrete is no longer used as the cracked one.",
     (*CONCRETE, "pullout", REFUSAL), lambda t: _is_cracked_by_force(t) and _gives(t, "kc", "Np", "N0_sp")),
    ("In fire, cold steel strengths no longer pass as fire values: give Nsa_fi and Vsa_fi.",
     REFUSES,
     lambda t: t.generic and t.design.options.fire != "no" and isinstance(t.refusal, MissingProperty)
     and not {"Nsa", "Vsa"} <= t.design.anchor.values.keys()),
    ("An anchor cannot be embedded deeper than the length in its name allows.",
     REFUSES, _is_too_short),
    ("A generic anchor with no h_min needs a least thickness of the member.",
     REFUSES, _is_too_thin),
    ("A breakout coefficient typed in below the code's is used for a cast-in anchor too, and in either condition.",
     ("breakout_tension", "pryout", "splitting"),
     lambda t: _gives(t, "kc", "k_cr", "k_uncr") and (t.design.anchor.cast_in or not t.design.anchor.has("k"))),
    ("A typed-in value that does not suit the anchor's kind, or that contradicts another, is refused.",
     REFUSES, lambda t: t.generic and t.lacks_a_design and t.is_accepted_without("kc", *_PULLOUT, *_BOND)),
    ("Pullout of a cast-in anchor is checked even where Np is n/a.",
     ("pullout",), lambda t: t.design.anchor.cast_in and _gives(t, *_PULLOUT)),
    ("A phi_N or gamma_inst typed in for a cast-in anchor is used.",
     ("breakout_tension", "blowout", "pullout", "splitting"),
     lambda t: t.design.anchor.cast_in and _gives(t, "phi_N", "gamma_inst")),
    ("A seismic strength is never taken above the static one in cracked concrete.",
     ("steel_shear", "pullout"), lambda t: t.design.options.seismic != "no" and _gives(t, "Vsa_eq", "Np_eq")),
]
# fmt: on

CORRECTIONS = [Correction("0.2.0", *line) for line in _RULES]
