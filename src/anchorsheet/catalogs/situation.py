"""Picks, from an anchor's cracked, uncracked and seismic values, those that the design situation calls for."""

from typing import NamedTuple

from anchorsheet.catalogs.columns import NOT_GOVERNING, SITE_CHOICES, UNAVAILABLE
from anchorsheet.catalogs.product import Values
from anchorsheet.engine.anchor import Anchor, Source
from anchorsheet.engine.kinds import AnchorKind, Base, Fire, Gap, LoadMethod, Seismic
from anchorsheet.engine.properties import Property, as_property


class Situation(NamedTuple):
    """The inputs of a design that decide which of a product's values apply."""

    code: str
    cracked: bool = True
    seismic: Seismic = "no"
    fire: Fire = "no"
    gap: Gap = "open"
    base: Base = "solid"
    exposure: str | None = None
    hole: str | None = None
    coating: str | None = None
    grade: str | None = None
    case: str | None = None
    method: LoadMethod = "LRFD"
    sleeve_shear: bool = False
    temperature_range: str | None = None
    moisture: str | None = None
    drilling: str | None = None
    working_life: str | None = None
    deck_profile: str | None = None

    @property
    def suffix(self) -> str:
        """The ending of the columns for this condition of the concrete."""
        return "cr" if self.cracked else "uncr"

    @property
    def choices(self) -> dict[str, str]:
        """The choices that a catalog row's `when` is tested against."""
        chosen = {name: getattr(self, name) for name in ("base", "gap", "coating", "grade", "case", "method")}
        chosen |= {name: getattr(self, name) for name in SITE_CHOICES}
        chosen["condition"] = "cracked" if self.cracked else "uncracked"
        chosen["deck_profile"] = self.deck_profile
        if self.sleeve_shear:
            chosen["sleeve_shear"] = "yes"
        return {name: value for name, value in chosen.items() if value}


def take(anchor: Anchor, name: Property, column: str, columns: Values) -> None:
    """Make a column's value the anchor's property `name`."""
    value = columns.get(column)
    anchor.supplied_by[name] = column
    anchor.values.pop(name, None)
    if isinstance(value, float):
        anchor.values[name] = value
    elif value == NOT_GOVERNING:
        anchor.words[name] = NOT_GOVERNING
    if column in anchor.sources:
        anchor.sources[name] = anchor.sources[column]


def for_situation(
    name: str, kind: AnchorKind, columns: Values, sources: dict[str, Source], situation: Situation
) -> Anchor:
    """Return an anchor with these columns, and with k, Np, tau and the like taken from those for the situation."""
    numbers = {as_property(column): value for column, value in columns.items() if isinstance(value, float)}
    texts = {as_property(column): value for column, value in columns.items() if isinstance(value, str)}
    words = {column: text for column, text in texts.items() if text != UNAVAILABLE}
    anchor = Anchor(name, kind, numbers, words, dict(sources))
    end = situation.suffix
    seismic = situation.seismic != "no"
    stems: tuple[Property, ...] = ("k", "Np", "tau")
    for stem in stems:
        take(anchor, stem, f"{stem}_{end}", columns)
    take(anchor, "n_p", "n_cr" if seismic else f"n_{end}", columns)
    take(anchor, "M0", "M0Rk_s", columns)
    if seismic:
        static_columns: dict[Property, str] = {"Np": "Np_cr", "tau": "tau_cr", "Vsa": "Vsa"}
        for stem, static in static_columns.items():
            tested = f"{stem}_{situation.seismic}"
            if tested not in columns:
                tested = f"{stem}_eq"
            _take_seismic(anchor, stem, tested, static, columns)
        tested = f"Nsa_{situation.seismic}"
        if isinstance(columns.get(tested), float):
            _take_seismic(anchor, "Nsa", tested, "Nsa", columns)
    return anchor


def _take_seismic(anchor: Anchor, name: Property, tested: str, static: str, columns: Values) -> None:
    """Take the value from the seismic tests, but never more than the static one in cracked concrete."""
    numbers = {}
    for column in (tested, static):
        value = columns.get(column)
        if isinstance(value, float):
            numbers[column] = value
    if numbers or columns.get(tested) != NOT_GOVERNING:
        anchor.words.pop(name, None)
        take(anchor, name, min(numbers, key=numbers.__getitem__, default=static), columns)
