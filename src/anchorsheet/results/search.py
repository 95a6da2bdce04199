"""Searches over designs: the catalog products that pass, and the least dimension that does."""

import re
from collections.abc import Callable, Iterator, Sequence
from math import ceil, inf
from typing import Any, NamedTuple

from anchorsheet.catalogs.catalog import Catalog
from anchorsheet.catalogs.choices import applicable, offered
from anchorsheet.catalogs.columns import SEISMIC_CATEGORIES
from anchorsheet.catalogs.names import Wanted
from anchorsheet.catalogs.product import Product
from anchorsheet.engine.codes import METHODS
from anchorsheet.engine.errors import Refusal
from anchorsheet.engine.units import INCH, LENGTH, US
from anchorsheet.inputs.column import is_a_mark
from anchorsheet.inputs.fields import GENERIC, LOADS, SIDES
from anchorsheet.inputs.layout import anchor_points, member_outline, plate_size
from anchorsheet.inputs.product_choice import Choice, choose, family_of_strength
from anchorsheet.inputs.typed_design import Reading, read_inputs
from anchorsheet.inputs.values import Entries, Entry
from anchorsheet.loads.connection import connection_of
from anchorsheet.messages.base_plate import PlateRule
from anchorsheet.messages.inputs import DesignInput
from anchorsheet.messages.products import DeckProfile
from anchorsheet.messages.results import SearchText
from anchorsheet.results.depth_search import depths_of, fails_in_steel, least_by_halving
from anchorsheet.results.outcome import Outcome, judge

TYPES = ("mechanical", "expansion", "undercut", "screw", "adhesive", "masonry")
_OF_THE_PLATE = {
    "t_plate": ["t_plate"],
    "plate": ["plate_x", "plate_y"],
    "plate_x": ["plate_x"],
    "plate_y": ["plate_y"],
}
LEAST = ("hef", "edge", *SIDES, "spacing", "sx", "sy", "h", *_OF_THE_PLATE)


class Filters(NamedTuple):
    maker: str = ""
    type: str = ""
    material: str = ""


class Candidate(NamedTuple):
    name: str
    outcome: Outcome

    def as_dict(self) -> dict[str, Any]:
        outcome, checked = self.outcome, self.outcome.analysis is not None
        return {
            "anchor": self.name,
            "status": outcome.verdict,
            "utilization": outcome.utilization if checked else None,
            "governing": outcome.governing if checked else None,
            "reason": outcome.reason,
        }


def _outcome(reading: Reading, catalog: Catalog) -> Outcome:
    try:
        return judge("", {}, connection_of(reading, catalog))
    except Refusal as refusal:
        return Outcome("", {}, problem=refusal.message)


def _check_filters(filters: Filters, catalog: Catalog) -> None:
    makers = sorted({record["maker"] for record in catalog.tables["documents"]})
    materials = sorted({product.text("material") for product in catalog.products} - {""})
    for name, value, known in (
        ("maker", filters.maker, makers),
        ("type", filters.type, TYPES),
        ("material", filters.material, materials),
    ):
        if value and not any(_like(value, option) for option in known):
            raise Refusal(SearchText.UNKNOWN_FILTER(name=name, value=value, known=", ".join(known)))


def _like(wanted: str, actual: str) -> bool:
    short, full = (
        "".join(filter(str.isalnum, text.lower())) for text in (wanted.lower().removesuffix(" steel"), actual)
    )
    return full.startswith(short)


def _variants(
    product: Product, filters: Filters, given: dict[str, Any], catalog: Catalog
) -> Iterator[tuple[str, dict[str, Any]]]:
    """The product, in the first of its coatings that suits the filters and the exposure."""
    kind = product.text("kind")
    kinds = (kind, "mechanical") if kind in ("expansion", "undercut", "screw") else (kind,)
    maker = catalog.document_record(product).get("maker", "")
    if not _like(filters.maker, maker) or not any(_like(filters.type, name) for name in kinds):
        return
    if product.text("grades"):
        yield from _in_a_grade(product, filters.material or given.get("coating", ""), given, catalog)
        return
    own = product.text("material")
    coatings = [c for c in (own, *product.offers("coating")) if _like(filters.material or given.get("coating", ""), c)]
    if coatings:
        outdoors = given.get("exposure") == "exterior" and product.text("exposure") != "exterior"
        coating = coatings[-1] if outdoors else coatings[0]
        yield (product.name, given) if coating == own else (f"{product.name}, {coating}", given | {"coating": coating})


def _in_a_grade(
    product: Product, material: str, given: dict[str, Any], catalog: Catalog
) -> Iterator[tuple[str, dict[str, Any]]]:
    """A bonded rod, in the first of its grades that suits the material, the exposure and an earthquake."""
    suited = []
    for grade in [given["grade"]] if "grade" in given else offered(product, "grade"):
        values = {c: v for _, kept in applicable(product, {"grade": grade}, inf) for c, v in kept.items()}
        if "grade" in given and not material:
            suited.append((False, grade))
        elif _like(material, str(values.get("material", ""))):
            too_dry = given.get("exposure") == "exterior" and values.get("exposure") != "exterior"
            untested = given.get("seismic") in SEISMIC_CATEGORIES and f"Vsa_{given['seismic']}" not in values
            suited.append((too_dry or untested, grade))
    if suited:
        grade = min(suited, key=lambda pair: pair[0])[1]
        is_plain = "grade" in given or grade == product.text("grade")
        yield (product.name, given) if is_plain else (f"{product.name}, grade {grade}", given | {"grade": grade})


def _candidate(name: str, product: Product, reading: Reading, catalog: Catalog) -> Candidate:
    """A product that has no depth of its own is offered at the least round one that passes."""
    if not product.has_free_depth or product.number("hef_default") or product.text("unavailable"):
        return Candidate(name, _outcome(reading, catalog))
    unit = product.units["hef_min"][1]
    depth, outcome = least_by_halving(
        lambda hef: _outcome(reading._replace(given=reading.given | {"hef": hef}), catalog),
        depths_of(product, INCH / 2 if unit.size == INCH else 10.0),
    )
    at_depth = f"{product.name} hef {unit.of(depth):g}" if outcome.analysis else product.name
    return Candidate(name.replace(product.name, at_depth), outcome)


def _size(product: Product) -> tuple[float, float, str]:
    """By thread, which a sleeve or an insert exceeds, and then by depth."""
    thread = re.search(r"\bM(\d+)", product.name)
    return float(thread[1]) if thread else product.number("da") or inf, product.number("hef") or inf, product.name


def _is_inch_size(product: Product) -> bool:
    in_inches = "da" in product.units and product.units["da"][1].size == INCH
    return not re.search(r"\bM\d", product.name) and (in_inches or bool(re.search(r"#\d|\d/\d", product.name)))


def _selects_the_code(product: Product, reading: Reading, catalog: Catalog) -> bool:
    """Whether a check of the product's name, with the same inputs, would be under the code that was searched."""
    given, of_concrete = reading.given, family_of_strength(reading.entries.get("fc"))
    try:
        choice = choose(catalog, product.name, given.get("code"), None, given.get("base") == "masonry", of_concrete)
    except Refusal:
        return "code" in given
    return choice.code == reading.choice.code or "code" in given


def records(found: Sequence[Candidate]) -> list[dict[str, Any]]:
    """The candidates as rows. If none passes, the first row says so, lest it be taken for the choice."""
    rows = [candidate.as_dict() for candidate in found]
    if found and found[0].outcome.verdict != "OK":
        none = {"anchor": "none", "status": "FAIL", "utilization": None, "governing": None}
        rows.insert(0, none | {"reason": SearchText.NO_PRODUCT_PASSES()})
    return rows


def select(entries: Entries, filters: Filters, catalog: Catalog) -> list[Candidate]:
    """Every product of the code's family: by verdict, then those sized in the job's units, then the smallest."""
    if clash := [name for name in ("anchor", "size", "hef", "hnom", "embedment", *GENERIC) if name in entries]:
        raise Refusal(SearchText.ONE_ANCHOR_GIVEN(name=clash[0]))
    if "deck_profile" in entries:
        raise Refusal(DeckProfile.DIFFERS_BY_REPORT())
    _check_filters(filters, catalog)
    reading = read_inputs(entries | {"anchor": Entry("cast-in headed")}, catalog)
    given, code = reading.given, reading.choice.code
    if "fc" not in given:
        raise Refusal(DesignInput.NO_STRENGTH())
    if not any(given.get(name) for name in (*LOADS, "loads", "reactions", "Wp")):
        raise Refusal(SearchText.NO_LOAD())
    points = anchor_points(given)
    member_outline(given, points)
    plate_size(given, points)
    if "Wp" in given:
        from anchorsheet.inputs.equipment import equipment_of

        equipment_of(reading)
    found, in_inches = [], reading.context.system is US
    for product in sorted(catalog.products, key=lambda each: (_is_inch_size(each) != in_inches, _size(each))):
        if product.family == METHODS[code].family:
            choice = Choice(product.name, code, Wanted([product], None, None), reading.choice.service_loads)
            for name, inputs in _variants(product, filters, given, catalog):
                candidate = _candidate(name, product, reading._replace(given=inputs, choice=choice), catalog)
                if candidate.outcome.analysis and not _selects_the_code(product, reading, catalog):
                    candidate = candidate._replace(name=f"{candidate.name}, {code}")
                found.append(candidate)
    return sorted(found, key=lambda candidate: ("OK", "FAIL", "INVALID").index(candidate.outcome.verdict))


def least(what: str, reading: Reading, catalog: Catalog) -> float:
    """The least value, in whole millimetres or eighths of an inch, at which the connection passes."""
    given, wanted = reading.given, reading.choice.wanted
    if what == "hef" and wanted and all(product.number("hef") for product in wanted.products):
        free = {name: value for name, value in given.items() if name not in ("hef", "hnom")}
        for product in sorted(wanted.products, key=lambda p: p.number("hef") or 0):
            choice = reading.choice._replace(anchor=Wanted([product], None, wanted.length))
            if (last := _outcome(_at_another_depth(reading, free, choice), catalog)).verdict == "OK":
                return product.number("hef") or 0
        raise Refusal(SearchText.NO_DEPTH_PASSES(anchor=reading.choice.typed, status=last.status))
    names = _varied(what, given)
    step = INCH / 8 if reading.context.system is US else 1.0
    if what == "hef" and wanted and len(wanted.products) == 1 and wanted.products[0].has_free_depth:
        return _least_depth(wanted, reading, step, catalog)
    tried: dict[int, Outcome] = {}

    def outcome_at(steps: int, **more: str) -> Outcome:
        return _outcome(reading._replace(given=given | more | dict.fromkeys(names, steps * step)), catalog)

    def attempt(steps: int) -> Outcome:
        # A flexible plate is slow to solve, and never passes where a rigid one does not.
        rigid = outcome_at(steps, plate_model="rigid") if given.get("plate_model") == "flexible" else None
        tried[steps] = rigid if rigid and rigid.verdict != "OK" else outcome_at(steps)
        return tried[steps]

    low, high = (1, 500) if what == "t_plate" else (10, 5000)
    found = _first_passing(attempt, ceil(low / step), ceil(high / step))
    if found is None:
        best = _nearest_miss([tried[steps] for steps in sorted(tried)])
        best = outcome_at(next(steps for steps, outcome in tried.items() if outcome is best))  # with its own model
        raise Refusal(
            SearchText.NONE_PASSES(what=what, most=reading.context.system.show(high, LENGTH), status=best.status)
        )
    return found * step


def _at_another_depth(reading: Reading, given: dict[str, Any], choice: Choice) -> Reading:
    """Without what was read into the depth that was given."""
    return Reading(given, choice, reading.context, reading.entries)


def _least_depth(wanted: Wanted, reading: Reading, step: float, catalog: Catalog) -> float:
    """Every depth is tried: in a thin or narrow member only a few may pass."""
    free = {name: value for name, value in reading.given.items() if name != "hnom"}
    choice, tried = reading.choice._replace(anchor=wanted._replace(depth=None)), []
    for hef in depths_of(wanted.products[0], step):
        tried.append(_outcome(_at_another_depth(reading, free | {"hef": hef}, choice), catalog))
        if tried[-1].verdict == "OK":
            return hef
        if fails_in_steel(tried[-1]):
            break
    nearest = _nearest_miss(tried) if any(outcome.analysis for outcome in tried) else tried[0]
    raise Refusal(SearchText.NO_DEPTH_PASSES(anchor=reading.choice.typed, status=nearest.status))


def _nearest_miss(outcomes: list[Outcome]) -> Outcome:
    """Of those that are as good as the best, the largest: what still limits that one is what must change."""
    checked = [outcome for outcome in outcomes if outcome.analysis]
    least = min((outcome.utilization for outcome in checked), default=inf)
    return next((o for o in reversed(checked) if o.utilization <= 1.005 * least), outcomes[-1])


def _varied(what: str, given: dict[str, Any]) -> list[str]:
    names = [what]
    if what in _OF_THE_PLATE:
        if "column_d" not in given and is_a_mark(given.get("column", "")):
            raise Refusal(PlateRule.NO_COLUMN(what=what))
        if what != "t_plate" and "t_plate" not in given:
            raise Refusal(PlateRule.SIZE_NEEDS_THICKNESS())
        return _OF_THE_PLATE[what]
    if what == "edge":
        names = [name for name in SIDES if name in given]
    elif what in ("spacing", "sx", "sy"):
        names = [f"s{axis}" for axis in "xy" if given.get(f"n{axis}", 1) > 1 and what in ("spacing", f"s{axis}")]
    if not names:
        raise Refusal(SearchText.NO_EDGE_TO_VARY() if what == "edge" else SearchText.NO_SPACING_TO_VARY(what=what))
    return names


def _first_passing(attempt: Callable[[int], Outcome], low: int, high: int) -> int | None:
    """More is not always better, so walk up in small steps, longer where nothing changes; then close in."""
    failed, steps, before = low - 1, low, None
    while (outcome := attempt(steps)).verdict != "OK":
        utilization = outcome.utilization if outcome.analysis else None
        growth = 1.1 if utilization is not None and utilization == before else 1.02
        failed, steps, before = steps, max(steps + 1, int(steps * growth)), utilization
        if steps > high:
            return None
    return next(n for n in range(failed + 1, steps + 1) if n == steps or attempt(n).verdict == "OK")
