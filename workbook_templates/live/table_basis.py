"""What a product's load tables are worked out for: its inputs, and the strengths and distances to list."""

from collections.abc import Iterator
from dataclasses import dataclass
from math import ceil, inf

from anchorsheet.catalogs.catalog import Catalog
from anchorsheet.engine.codes import METHODS
from anchorsheet.engine.design import Design
from anchorsheet.engine.errors import Refusal
from anchorsheet.engine.kinds import Family
from anchorsheet.engine.units import LENGTH, MKS, SI, SYSTEMS, US, UnitSystem
from anchorsheet.inputs.arguments import collect
from anchorsheet.inputs.product_choice import DEFAULT_CODES, choose
from anchorsheet.loads.connection import build_connection
from anchorsheet.messages.catalog_templates import LoadTables
from anchorsheet.results.outcome import check_entries

from . import offer

CONDITIONS = ("cracked", "uncracked")
_FAMILIES = ("ACI", "EN")
# The first is the default for the factors.
_STRENGTHS = {US: (4000, 2500, 3000, 5000, 6000), SI: (30, 20, 25, 35, 40), MKS: (280, 210, 245, 350, 420)}
_CLASSES = ("C20/25", "C25/30", "C30/37", "C40/50", "C50/60")
_MILLIMETRES = (
    30, 40, 50, 60, 70, 80, 100, 125, 150, 175, 200, 250, 300, 350, 400, 500, 600, 800, 1000, 1250, 1500, 2000,
)  # fmt: skip
_DISTANCES = {
    US: (1.5, 2, 2.5, 3, 4, 5, 6, 7, 8, 10, 12, 14, 16, 20, 24, 30, 36, 48, 60, 80),
    SI: _MILLIMETRES,
    MKS: tuple(distance / 10 for distance in _MILLIMETRES),
}
_FINEST = {US: 1 / 1000, SI: 1, MKS: 0.1}
# Shear breakout reaches farthest: to some ten embedment depths.
_REACH = 12
_USUAL_DEPTH = 10


@dataclass(frozen=True)
class Basis:
    """The product and conditions of a set of load tables, and the strengths and distances of its rows."""

    code: str
    units: UnitSystem
    inputs: offer.Inputs
    # The first of CONDITIONS that the product is approved for.
    condition: str
    strengths: tuple[float | str, ...]
    distances: tuple[float, ...]

    @property
    def family(self) -> Family:
        """The code's family."""
        return METHODS[self.code].family


def table_basis(catalog: Catalog, anchor: str | None, code: str | None, units: str | None) -> Basis:
    """Return the first basis on which a product can be designed; with no `anchor`, that of the example's."""
    code = code or _code_of(catalog, anchor)
    family = METHODS[code].family
    if family not in _FAMILIES:
        raise Refusal(LoadTables.OTHER_CODE(code=code))
    system = SYSTEMS[units] if units else METHODS[code].units
    strengths = _CLASSES if family == "EN" else _STRENGTHS[system]
    inputs: offer.Inputs = {"anchor": anchor or offer.example(code, system)["anchor"], "fc": strengths[0]}
    inputs |= {"code": code, "units": system.name}
    problems = []
    for more in _needs(catalog, str(inputs["anchor"]), code, system):
        for condition in CONDITIONS:
            entries = collect((inputs | more | {"condition": condition}).items())
            problem = check_entries(entries, catalog).problem
            if problem:
                problems.append(problem)
                continue
            thick = build_connection(entries, catalog).design
            # The thinnest member is the safe one, but it selects other catalog values than a thick one.
            thinnest = _thinnest(catalog, inputs | more | {"condition": condition}, thick)
            return Basis(code, system, inputs | more | thinnest, condition, strengths, _distances(thick, thinnest))
    raise Refusal(problems[0])


def _code_of(catalog: Catalog, anchor: str | None) -> str:
    if anchor:
        return choose(catalog, anchor, None, None, False, None).code
    return DEFAULT_CODES["ACI"]


def _needs(catalog: Catalog, anchor: str, code: str, units: UnitSystem) -> Iterator[offer.Inputs]:
    """Yield the further inputs to try: none, and then what such a product cannot be designed without."""
    yield {}
    yield {"fixing_points": 4}
    choice = choose(catalog, anchor, code, None, False, None)
    products = choice.wanted.products if choice.wanted else ()
    for product in products[:1]:
        for base in product.offers("base"):
            yield {"base": base}
        least = product.number("hef_min") or 0
        most = product.number("hef_max") or inf
        usual = _USUAL_DEPTH * (product.number("da") or 0)
        yield {"hef": offer.rounded(min(max(usual, least), most), LENGTH, units)}
    if choice.generic:
        yield {"hef": offer.rounded(200, LENGTH, units)}


def _up(length: float, units: UnitSystem) -> float:
    """Return a length in these units, rounded up to their finest step."""
    return round(ceil(units.out(length, LENGTH) / _FINEST[units] - 1e-6) * _FINEST[units], 3)


def _thinnest(catalog: Catalog, inputs: offer.Inputs, thick: Design) -> offer.Inputs:
    """Return the input `h` of the thinnest member that the product takes, or nothing if none is found."""
    product = build_connection(collect(inputs.items()), catalog).product
    candidates = (product and product.number("h_min"), thick.anchor.values.get("h_min"), 1.5 * thick.anchor.need("hef"))
    for h in (_up(length, thick.units) for length in candidates if length):
        if not check_entries(collect((inputs | {"h": h}).items()), catalog).problem:
            return {"h": h}
    return {}


def _distances(design: Design, thinnest: offer.Inputs) -> tuple[float, ...]:
    """Return the distances to list: the product's minimums, the thinnest member, and round ones within reach."""
    units = design.units
    values = design.anchor.values
    least = {_up(values[name], units) for name in ("c_min", "s_min") if name in values}
    low = min(least, default=units.out(4 * design.anchor.need("da"), LENGTH))
    high = units.out(_REACH * design.anchor.need("hef"), LENGTH)
    usual = {distance for distance in _DISTANCES[units] if low <= distance <= high}
    thickness = {float(h) for h in thinnest.values()}
    return tuple(sorted(least | thickness | usual))
