"""The load cases of a connection that takes the reactions of its joints, each with the strengths that it calls for."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import cache
from itertools import islice
from typing import Any, NamedTuple

from anchorsheet.catalogs.catalog import Catalog
from anchorsheet.engine.anchor import Note, assumption, warning
from anchorsheet.engine.codes import METHODS
from anchorsheet.engine.design import Design, Loads
from anchorsheet.engine.errors import Refusal
from anchorsheet.engine.solve import solve
from anchorsheet.inputs.facts import unanswered
from anchorsheet.inputs.fields import LOADS
from anchorsheet.inputs.shorthand import refusal_at
from anchorsheet.inputs.typed_design import Reading, build_design
from anchorsheet.loads.combination_notes import uncombined_notes
from anchorsheet.loads.load_cases import LoadCase, load_cases
from anchorsheet.loads.reactions.case_names import has_an_earthquake, static_loads, title_of
from anchorsheet.loads.reactions.conversion import Conversion, conversion_of
from anchorsheet.loads.reactions.dead_loads import DeadLoads
from anchorsheet.loads.reactions.patterns import cases_named
from anchorsheet.loads.reactions.selection import Selection, require_every_case, select, unfactored
from anchorsheet.loads.sustained import has_sustained_check, with_dead_load
from anchorsheet.messages.loads import CaseName, CombinationNote
from anchorsheet.messages.message import some_of
from anchorsheet.messages.reactions import ReactionNote, ReactionUse

_STATIC = {"seismic": "no", "omega0": None, "seismic_option": None}
# What a blank `seismic` means where the reactions hold an earthquake.
_SEISMIC = {"ACI": "yes", "EN": "C1"}
_TYPED = (*LOADS, "loads", "step_type")
_MOST_TRIED = 2000
_NAMED = 12


class JointReactions(NamedTuple):
    """For each of a connection's load cases, its joint and its combination; and how they were read."""

    joints: list[str]
    combinations: list[str]
    notes: Sequence[Note]


def reaction_cases(reading: Reading, design: Design, catalog: Catalog) -> tuple[list[LoadCase], JointReactions]:
    given = reading.given
    if typed := next((name for name in _TYPED if given.get(name)), None):
        raise refusal_at(reading.entries[typed], ReactionUse.WITH_TYPED_LOADS(name=typed))
    conversion = conversion_of(given, catalog, design.units)
    if problems := unanswered(conversion.export.doubts, reading.entries):
        raise Refusal(problems[0])
    chosen = select(conversion, given, design.options.method == "ASD")
    notes = [*conversion.notes, *chosen.notes]
    named = cases_named("seismic_cases", given["seismic_cases"], chosen.kinds) if "seismic_cases" in given else None
    quakes = [name for name, kind in chosen.kinds.items() if kind == "spectrum" or chosen.has_earthquake(name)]
    quake = next(iter(named or [name for name in quakes if name in chosen.used] or quakes), "")
    assumed = _SEISMIC.get(METHODS[design.code].family) if quake and "seismic" not in given else None
    if assumed:
        reading = reading._replace(given=given | {"seismic": assumed})
        notes.append(warning(ReactionNote.SEISMIC_ASSUMED(case=quake, seismic=assumed)))
        try:
            seismic = build_design(reading, catalog)[0]
            solve(seismic).require()
        except Refusal as refusal:
            raise Refusal(ReactionUse.SEISMIC_TAKEN(problem=refusal.message, case=quake, seismic=assumed)) from None
        own = build_design(reading._replace(given=given), catalog)[0].notes
        design = replace(seismic, notes=(*seismic.notes, *(note for note in design.notes if note not in own)))
    elif quake and design.options.seismic == "no":
        notes.append(warning(ReactionNote.SEISMIC_OFF(case=quake)))
    if "combinations" in given:
        if named is not None:
            raise Refusal(ReactionUse.SEISMIC_CASES_UNUSED())
        design.notes += tuple(notes)
        found = list(_combined(reading, design, chosen, catalog))
    else:
        found = list(_as_exported(reading, design, conversion, chosen, named, notes, catalog))
    cases = [LoadCase(CaseName.AT_JOINT(joint=joint, case=label), base, loads) for joint, label, base, loads in found]
    # What is missing could only make a design that fails worse.
    if (conversion.is_tried or chosen.not_printed) and _all_pass(cases):
        require_every_case(chosen)
        raise Refusal(conversion.question)
    return cases, JointReactions([each[0] for each in found], [each[1] for each in found], notes)


def _all_pass(cases: Sequence[LoadCase]) -> bool:
    return all(solve(case.design).passes for case in islice(cases, _MOST_TRIED))


def _combined(
    reading: Reading, design: Design, chosen: Selection, catalog: Catalog
) -> Iterator[tuple[str, str, Design, Loads]]:
    """Each joint is combined on its own. Equal designs are made one, so that their cases are checked as arrays."""
    shared: dict[tuple[str, tuple[Note, ...]], Design] = {}
    for joint, cases in chosen.by_joint.items():
        combined = load_cases(reading, design, unfactored(joint, cases), catalog)
        bases = {case.base: case.base for case in combined}
        bases = {base: shared.setdefault((repr(base.options), base.notes), base) for base in bases}
        yield from ((joint, case.name, bases[case.base], case.loads) for case in combined)


def _as_exported(
    reading: Reading,
    design: Design,
    conversion: Conversion,
    chosen: Selection,
    named: Sequence[str] | None,
    notes: list[Note],
    catalog: Catalog,
) -> Iterator[tuple[str, str, Design, Loads]]:
    """Adds to `notes` which strengths were used."""
    is_seismic = design.options.seismic != "no"
    if named is None:
        static = [name for name in chosen.used if static_loads(name) and not chosen.has_earthquake(name)]
    else:
        static = [name for name in chosen.used if name not in named and not chosen.has_earthquake(name)]
    seismic = [name for name in chosen.used if name not in static]
    if is_seismic and named is not None:
        notes.append(assumption(ReactionNote.SEISMIC_AS_NAMED(cases=some_of(seismic, _NAMED, "; "))))
    elif is_seismic:
        by_name = ReactionNote.SEISMIC_BY_NAME(cases=some_of(static, _NAMED, "; "))
        notes.append(assumption(by_name if static else ReactionNote.SEISMIC_FOR_ALL()))
    elif seismic and "seismic" not in reading.given and METHODS[design.code].family in _SEISMIC:
        notes.append(warning(ReactionNote.SEISMIC_UNKNOWN()))
    dead = DeadLoads(chosen, conversion, design)
    if has_sustained_check(design) and dead.cases:
        notes.append(assumption(ReactionNote.DEAD_PART(cases=some_of(dead.cases, _NAMED, "; "))))
    elif has_sustained_check(design) and (unknown := dead.unaccounted_for()):
        notes.append(warning(CombinationNote.DEAD_PART_UNKNOWN(case=unknown)))
    titles = [(title_of(name), Loads()) for name in chosen.used if not has_an_earthquake(name)]
    common = (*notes, *uncombined_notes(design, titles))

    @cache
    def built(has_earthquake: bool, is_sustained: bool) -> Design:
        changes: dict[str, Any] = {} if has_earthquake or not is_seismic else dict(_STATIC)
        changes |= {"all_sustained": True} if is_sustained else {}
        inputs = {name: value for name, value in (reading.given | changes).items() if value is not None}
        variant = build_design(reading._replace(given=inputs), catalog)[0]
        return replace(variant, notes=tuple(dict.fromkeys((*design.notes, *variant.notes, *common))))

    bases = {name: [built(is_seismic and name in seismic, dead.is_alone_in(name))] for name in chosen.used}
    if is_seismic and named is None and METHODS[design.code].family == "EN":
        # Some seismic resistances are the higher ones here, so a combination in doubt is checked both ways.
        for name in (name for name in seismic if not chosen.has_earthquake(name)):
            bases[name].append(built(False, False))
    for joint, cases in chosen.by_joint.items():
        at_joint = dead.at(joint) if has_sustained_check(design) else []
        for name, label, loads in cases:
            for base in bases[name]:
                yield joint, label, base, with_dead_load(base, loads, dead.factors[name], at_joint)
