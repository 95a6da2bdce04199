"""The seismic design options: overstrength, ductile steel, and what is assumed of the attachment."""

from collections.abc import Callable
from dataclasses import replace
from functools import cache
from math import hypot
from operator import sub

from anchorsheet.engine.aci.factors import EXEMPT_SHARE, seismic_tension_applies
from anchorsheet.engine.aci.job import AciJob
from anchorsheet.engine.aci.steel import N_sa
from anchorsheet.engine.algebra.arithmetic import SCALAR
from anchorsheet.engine.anchor import Note, assumption, warning
from anchorsheet.engine.design import Design, Loads, Options
from anchorsheet.engine.distribution.bearing import bearing_limit
from anchorsheet.engine.distribution.forces import Forces, distribute
from anchorsheet.engine.errors import Refusal
from anchorsheet.engine.kinds import Action
from anchorsheet.engine.lug.moment import with_lug_moment
from anchorsheet.engine.modes import INTERACTING, MODES
from anchorsheet.engine.units import LENGTH, NUMBER, figures
from anchorsheet.messages.aci import AciSeismic
from anchorsheet.messages.checks import CheckPlace

# From the whole loads and the earthquake's part of them: whether the tension and the shear are exempt.
Exemptions = Callable[[Loads, Loads], tuple[bool, bool]]

# An anchor with less than this share of the greatest force is judged as if it had that much, since any earthquake at
# all would be over 20% of nothing.
_IDLE = 0.01
# What must outlast the anchor's steel: every other mode in tension under the whole load.
_CONCRETE_MODES = {name for name in INTERACTING["N", "concrete"] if MODES[name].demand == "load"}


def overstrength(options: Options) -> tuple[float, float]:
    """Return the factors on the whole tension and on the whole shear that Ω0 on the earthquake's share comes to."""
    on_N = on_V = 1.0
    if options.seismic == "yes" and options.omega0 is not None:
        gain = options.omega0 - 1
        if options.E_share_N > EXEMPT_SHARE and options.seismic_option != "ductile":
            on_N = 1 + gain * options.E_share_N
        if options.E_share_V > EXEMPT_SHARE:
            on_V = 1 + gain * options.E_share_V
    return on_N, on_V


def amplify(design: Design, loads: Loads) -> Loads:
    """Return the loads with overstrength on the earthquake's share of them."""
    on_N, on_V = overstrength(design.options)
    if on_N == on_V == 1:
        return loads
    N, Vx, Vy, Mx, My, Mz, N_sustained = loads
    # A compression is not raised here: it would relieve the anchors in tension. N may be an array of cases.
    return Loads(N + (on_N - 1) * N * (N > 0), Vx * on_V, Vy * on_V, Mx * on_N, My * on_N, Mz * on_V, N_sustained)


def exemptions(design: Design) -> Exemptions:
    """Return a function that tells whether a load case's tension and shear are exempt from the seismic rules.

    Either is exempt where the earthquake without Ω0 makes at most 20% of it in every anchor.
    """
    limit = bearing_limit(replace(design, options=replace(design.options, method="LRFD")), "ACI")

    @cache
    def forces(loads: Loads) -> Forces:
        return distribute(design, with_lug_moment(design, loads), limit, SCALAR)

    def exempt(loads: Loads, earthquake: Loads) -> tuple[bool, bool]:
        try:
            whole = forces(loads)
            part = forces(earthquake)
            rest = forces(Loads._make(map(sub, loads, earthquake)))
        except Refusal:  # the check itself refuses these loads, and names their case
            return False, False
        # A plate that crushes the concrete may add more tension than the earthquake alone would give.
        tension = list(map(max, part.N, map(sub, whole.N, rest.N)))
        # Rods that stand off carry the compression too.
        pushes_little = not design.stands_off or _is_minor([-force for force in part.N], list(map(abs, whole.N)))
        little_on_lug = True
        if design.options.lug:
            little_on_lug = _is_minor([hypot(earthquake.Vx, earthquake.Vy)], [hypot(loads.Vx, loads.Vy)])
        return _is_minor(tension, whole.N) and pushes_little, _is_minor(part.V, whole.V) and little_on_lug

    return exempt


def _is_minor(parts: list[float], wholes: list[float]) -> bool:
    """Whether the earthquake's part is at most 20% of the whole force, in every anchor."""
    least = _IDLE * max(0.0, *wholes)
    return all(part <= EXEMPT_SHARE * max(whole, least) for part, whole in zip(parts, wholes, strict=True))


def check_scope(job: AciJob) -> None:
    """Refuse a seismic option that lacks what it needs: Ω0, ductile steel or a stretch length."""
    options = job.options
    clause = job.method.clause("seismic_tension")
    if options.seismic_option == "overstrength" and options.omega0 is None:
        raise Refusal(AciSeismic.NO_OMEGA0())
    if options.seismic_option == "ductile":
        if not job.anchor.says("ductile"):
            raise Refusal(AciSeismic.NOT_DUCTILE(anchor=job.anchor.name, clause=clause))
        if options.stretch_length is None:
            raise Refusal(AciSeismic.NO_STRETCH_LENGTH(clause=clause))


def check_ductility(job: AciJob) -> None:
    """Check the ductile option, ACI 318-19 17.10.5.3(a), and the stretch length that it needs.

    The steel must yield, at 1.2 times its strength, before any concrete mode reaches its nominal strength.
    """
    stretch = job.options.stretch_length
    if stretch is None or job.options.seismic_option != "ductile" or not seismic_tension_applies(job):
        return
    eq = job.eq
    # Each concrete mode's tension over its nominal strength.
    ratios = [check.severity * check.design / check.nominal for check in job.checks if check.mode in _CONCRETE_MODES]
    steel = next(check for check in job.checks if check.mode == "steel_tension")
    tension = job.ops.max(steel.severity * steel.design, 1e-30)
    job.mode = "ductility"
    r_steel = eq.r_steel(tension, N_sa(job))
    # Prying that falls on one anchor must not be what lets its steel yield first.
    ratios += [check.severity * r_steel for check in job.rigid_checks if check.mode == "ductility"]
    job.add(CheckPlace.STEEL_AGAINST_CONCRETE(), r_steel, r_steel, "r_concrete", job.largest(ratios), dimension=NUMBER)

    job.mode = "stretch_length"
    provided = eq.given("l_stretch", stretch)
    needed = eq.l_needed(job.anchor.need("da"))
    job.add(CheckPlace.EACH_ANCHOR(), provided, provided, "l_needed", needed, dimension=LENGTH)


def assumptions(design: Design, clauses: dict[str, str]) -> list[Note]:
    """Return the notes on how the design meets the seismic requirements, or that it is static."""
    options = design.options
    if options.seismic != "yes":
        return [assumption(AciSeismic.STATIC())]
    on_N, on_V = overstrength(options)
    notes = [_requirement(options, "N", on_N, clauses), _requirement(options, "V", on_V, clauses)]
    if on_N > 1 and options.E_share_N == 1:
        notes.append(warning(AciSeismic.NET_TENSION()))
    if not design.cracked:
        notes.append(warning(AciSeismic.UNCRACKED()))
    return notes


def _requirement(options: Options, of: Action, factor: float, clauses: dict[str, str]) -> Note:
    """Return the note on how the seismic requirement on the tension, or on the shear, is met."""
    if of == "N":
        action = AciSeismic.TENSION()
        share = options.E_share_N
        clause = clauses["seismic_tension"]
        exemption = clauses["exempt_tension"]
    else:
        action = AciSeismic.SHEAR()
        share = options.E_share_V
        clause = clauses["seismic_shear"]
        exemption = clauses["exempt_shear"]
    if share <= EXEMPT_SHARE:
        return assumption(AciSeismic.EXEMPT(action=action, clause=exemption))
    if options.seismic_option == "ductile" and of == "N":
        return assumption(AciSeismic.DUCTILE_STEEL(clause=clause))
    if options.omega0 == 1:
        return assumption(AciSeismic.INCLUDES_OMEGA0(action=action, clause=clause))
    if options.omega0 is not None:
        omega0 = figures(options.omega0)
        percent = f"{share:.0%}"
        return assumption(
            AciSeismic.AMPLIFIED(omega0=omega0, share=percent, action=action, factor=figures(factor), clause=clause)
        )
    if options.seismic_option == "yielding attachment":
        return warning(AciSeismic.YIELDING_ATTACHMENT(action=action, clause=clause))
    if options.seismic_option == "nonyielding attachment":
        return warning(AciSeismic.NONYIELDING_ATTACHMENT(action=action, clause=clause))
    return warning(AciSeismic.MUST_INCLUDE_OMEGA0(action=action, clause=clause))
