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
    """What `select` is limited to. Each is the start of a name, and a blank one allows any."""

    maker: str = ""
    type: str = ""
    material: str = ""


class Candidate(NamedTuple):
    """A product as `select` offers it, with the outcome of the connection when it is used."""

    name: str
    outcome: Outcome

    def as_dict(self) -> dict[str, Any]:
        """Return the candidate as a row of the selection."""
        outcome = self.outcome
        checked = outcome.analysis is not None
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
    """Refuse a filter that matches nothing in the catalog."""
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
    """Whether `actual` starts with `wanted`, whatever their case and punctuation."""
    return _letters(actual).startswith(_letters(wanted.lower().removesuffix(" steel")))


def _letters(text: str) -> str:
    return "".join(filter(str.isalnum, text.lower()))


def _variants(
    product: Product, filters: Filters, given: dict[str, Any], catalog: Catalog
) -> Iterator[tuple[str, dict[str, Any]]]:
    """Yield the product's name and inputs in the first of its coatings or grades that suits, if any does."""
    kind = product.text("kind")
    kinds = (kind, "mechanical") if kind in ("expansion", "undercut", "screw") else (kind,)
    maker = catalog.document_record(product).get("maker", "")
    if not _like(filters.maker, maker) or not any(_like(filters.type, name) for name in kinds):
        return
    material = filters.material or given.get("coating", "")
    if product.text("grades"):
        yield from _in_a_grade(product, material, given)
    else:
        yield from _in_a_coating(product, material, given)


def _in_a_coating(product: Product, material: str, given: dict[str, Any]) -> Iterator[tuple[str, dict[str, Any]]]:
    """Yield the product in the first of its coatings that suits the material and the exposure."""
    own = product.text("material")
    coatings = [coating for coating in (own, *product.offers("coating")) if _like(material, coating)]
    if not coatings:
        return
    outdoors = given.get("exposure") == "exterior" and product.text("exposure") != "exterior"
    coating = coatings[-1] if outdoors else coatings[0]
    if coating == own:
        yield product.name, given
    else:
        yield f"{product.name}, {coating}", given | {"coating": coating}


def _in_a_grade(product: Product, material: str, given: dict[str, Any]) -> Iterator[tuple[str, dict[str, Any]]]:
    """Yield a bonded rod in the first of its grades that suits the material, the exposure and an earthquake."""
    suited = []
    grades = [given["grade"]] if "grade" in given else offered(product, "grade")
    for grade in grades:
        values = {c: v for _, kept in applicable(product, {"grade": grade}, inf) for c, v in kept.items()}
        if "grade" in given and not material:
            suited.append((False, grade))
        elif _like(material, str(values.get("material", ""))):
            too_dry = given.get("exposure") == "exterior" and values.get("exposure") != "exterior"
            untested = given.get("seismic") in SEISMIC_CATEGORIES and f"Vsa_{given['seismic']}" not in values
            suited.append((too_dry or untested, grade))
    if not suited:
        return
    _, grade = min(suited, key=lambda pair: pair[0])
    if "grade" in given or grade == product.text("grade"):
        yield product.name, given
    else:
        yield f"{product.name}, grade {grade}", given | {"grade": grade}


def _candidate(name: str, product: Product, reading: Reading, catalog: Catalog) -> Candidate:
    """Check a product. One that has no depth of its own is offered at the least round one that passes."""
    if not product.has_free_depth or product.number("hef_default") or product.text("unavailable"):
        return Candidate(name, _outcome(reading, catalog))
    unit = product.units["hef_min"][1]
    step = INCH / 2 if unit.size == INCH else 10.0
    depth, outcome = least_by_halving(
        lambda hef: _outcome(reading._replace(given=reading.given | {"hef": hef}), catalog),
        depths_of(product, step),
    )
    if outcome.analysis:
        name = name.replace(product.name, f"{product.name} hef {unit.of(depth):g}")
    return Candidate(name, outcome)


def _size(product: Product) -> tuple[float, float, str]:
    """Return a key that sorts products by thread, which a sleeve or an insert exceeds, and then by depth."""
    thread = re.search(r"\bM(\d+)", product.name)
    diameter = float(thread[1]) if thread else product.number("da") or inf
    return diameter, product.number("hef") or inf, product.name


def _is_inch_size(product: Product) -> bool:
    in_inches = "da" in product.units and product.units["da"][1].size == INCH
    return not re.search(r"\bM\d", product.name) and (in_inches or bool(re.search(r"#\d|\d/\d", product.name)))


def _selects_the_code(product: Product, reading: Reading, catalog: Catalog) -> bool:
    """Whether a check of the product's name, with the same inputs, would be under the code that was searched."""
    given = reading.given
    of_concrete = family_of_strength(reading.entries.get("fc"))
    try:
        choice = choose(catalog, product.name, given.get("code"), None, given.get("base") == "masonry", of_concrete)
    except Refusal:
        return "code" in given
    return choice.code == reading.choice.code or "code" in given


def records(found: Sequence[Candidate]) -> list[dict[str, Any]]:
    """Return the candidates as rows. If none passes, the first row says so, lest it be taken for the choice."""
    rows = [candidate.as_dict() for candidate in found]
    if found and found[0].outcome.verdict != "OK":
        none = {"anchor": "none", "status": "FAIL", "utilization": None, "governing": None}
        rows.insert(0, none | {"reason": SearchText.NO_PRODUCT_PASSES()})
    return rows


def _read_without_an_anchor(entries: Entries, filters: Filters, catalog: Catalog) -> Reading:
    """Read the inputs of a selection, and refuse once whatever would be refused for every product."""
    clash = [name for name in ("anchor", "size", "hef", "hnom", "embedment", *GENERIC) if name in entries]
    if clash:
        raise Refusal(SearchText.ONE_ANCHOR_GIVEN(name=clash[0]))
    if "deck_profile" in entries:
        raise Refusal(DeckProfile.DIFFERS_BY_REPORT())
    _check_filters(filters, catalog)
    reading = read_inputs(entries | {"anchor": Entry("cast-in headed")}, catalog)
    given = reading.given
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
    return reading


def select(entries: Entries, filters: Filters, catalog: Catalog) -> list[Candidate]:
    """Check every product of the code's family that the filters allow.

    They are sorted by verdict, then with those sized in the job's units first, then from the smallest.
    """
    reading = _read_without_an_anchor(entries, filters, catalog)
    given = reading.given
    code = reading.choice.code
    in_inches = reading.context.system is US
    found = []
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
    """Return the least value of `what` at which the connection passes, in mm.

    It is a whole number of millimetres or of eighths of an inch, unless it is one of a product's own depths.
    """
    wanted = reading.choice.wanted
    step = INCH / 8 if reading.context.system is US else 1.0
    if what == "hef" and wanted:
        if all(product.number("hef") for product in wanted.products):
            return _least_listed_depth(wanted, reading, catalog)
        if len(wanted.products) == 1 and wanted.products[0].has_free_depth:
            return _least_free_depth(wanted, reading, step, catalog)
    return _least_length(what, reading, step, catalog)


def _least_length(what: str, reading: Reading, step: float, catalog: Catalog) -> float:
    """Return the least multiple of `step` that passes, given to each of the inputs that `what` stands for."""
    given = reading.given
    names = _varied(what, given)
    tried: dict[int, Outcome] = {}

    def outcome_at(steps: int, **more: str) -> Outcome:
        return _outcome(reading._replace(given=given | more | dict.fromkeys(names, steps * step)), catalog)

    def attempt(steps: int) -> Outcome:
        # A flexible plate is slow to solve, and never passes where a rigid one does not.
        rigid = None
        if given.get("plate_model") == "flexible":
            rigid = outcome_at(steps, plate_model="rigid")
        if rigid and rigid.verdict != "OK":
            tried[steps] = rigid
        else:
            tried[steps] = outcome_at(steps)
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
    """Return a reading of other inputs, without what was read into the depth that was given."""
    return Reading(given, choice, reading.context, reading.entries)


def _least_listed_depth(wanted: Wanted, reading: Reading, catalog: Catalog) -> float:
    """Return the least depth that passes, of a product that is approved at a few depths only."""
    free = {name: value for name, value in reading.given.items() if name not in ("hef", "hnom")}
    for product in sorted(wanted.products, key=lambda each: each.number("hef") or 0):
        choice = reading.choice._replace(anchor=Wanted([product], None, wanted.length))
        outcome = _outcome(_at_another_depth(reading, free, choice), catalog)
        if outcome.verdict == "OK":
            return product.number("hef") or 0
    raise Refusal(SearchText.NO_DEPTH_PASSES(anchor=reading.choice.typed, status=outcome.status))


def _least_free_depth(wanted: Wanted, reading: Reading, step: float, catalog: Catalog) -> float:
    """Return the least depth in a product's range that passes.

    Every depth is tried: in a thin or narrow member only a few may pass.
    """
    free = {name: value for name, value in reading.given.items() if name != "hnom"}
    choice = reading.choice._replace(anchor=wanted._replace(depth=None))
    tried = []
    for hef in depths_of(wanted.products[0], step):
        tried.append(_outcome(_at_another_depth(reading, free | {"hef": hef}, choice), catalog))
        if tried[-1].verdict == "OK":
            return hef
        if fails_in_steel(tried[-1]):
            break
    nearest = _nearest_miss(tried) if any(outcome.analysis for outcome in tried) else tried[0]
    raise Refusal(SearchText.NO_DEPTH_PASSES(anchor=reading.choice.typed, status=nearest.status))


def _nearest_miss(outcomes: list[Outcome]) -> Outcome:
    """Return the last outcome that is as good as the best: what still limits that one is what must change."""
    checked = [outcome for outcome in outcomes if outcome.analysis]
    least = min((outcome.utilization for outcome in checked), default=inf)
    return next((o for o in reversed(checked) if o.utilization <= 1.005 * least), outcomes[-1])


def _varied(what: str, given: dict[str, Any]) -> list[str]:
    """Return the inputs that a search for `what` varies together."""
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
    if not names and what == "edge":
        raise Refusal(SearchText.NO_EDGE_TO_VARY())
    if not names:
        raise Refusal(SearchText.NO_SPACING_TO_VARY(what=what))
    return names


def _first_passing(attempt: Callable[[int], Outcome], low: int, high: int) -> int | None:
    """Return the least number of steps from `low` to `high` that passes; None if none is found.

    More is not always better, so it walks up in small strides, longer where nothing changes, and then closes in.
    """
    failed = low - 1
    steps = low
    before = None
    while (outcome := attempt(steps)).verdict != "OK":
        utilization = outcome.utilization if outcome.analysis else None
        growth = 1.1 if utilization is not None and utilization == before else 1.02
        failed = steps
        before = utilization
        steps = max(steps + 1, int(steps * growth))
        if steps > high:
            return None
    return next(n for n in range(failed + 1, steps + 1) if n == steps or attempt(n).verdict == "OK")
