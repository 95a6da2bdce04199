"""Which of a report's steel deck profiles a design is for, and the values that apply whichever it is."""

from collections.abc import Sequence
from math import inf, isclose

from anchorsheet.catalogs.change_direction import STRICTER_WORDS, magnitude, sense
from anchorsheet.catalogs.columns import OR, UNAVAILABLE
from anchorsheet.catalogs.product import Product, Values
from anchorsheet.catalogs.situation import Situation
from anchorsheet.engine.anchor import Anchor, Note, Source, assumption, warning
from anchorsheet.engine.errors import Refusal
from anchorsheet.engine.units import PSI
from anchorsheet.messages.message import all_of, joined, one_of
from anchorsheet.messages.products import DeckProfile

# The reports for which the maker lists strengths in a deck at 20 MPa under CSA A23.3, and where.
_AT_20_MPA = {"ESR-4266": "Hilti Anchor Fastening Technical Guide, Edition 22, KB-TZ2 Table 34"}
_CANADIAN_FC = 20.0


def allow_canadian_deck(anchor: Anchor, product: Product, situation: Situation) -> None:
    """Lower a deck's least concrete strength from 3,000 psi to 20 MPa, where the maker does so for CSA."""
    citation = _AT_20_MPA.get(product.text("document"))
    applies = situation.code.startswith("CSA") and situation.base.endswith("flute")
    if citation and applies and isclose(anchor.values.get("fc_min", 0.0), 3000 * PSI):
        anchor.values["fc_min"] = _CANADIAN_FC
        anchor.sources["fc_min"] = Source("fc_min", "second-hand (one source)", citation)


def profiles_of(product: Product, base: str) -> list[str]:
    """Return the deck profiles that some further row is for, with this base."""
    tests = [dict(row.tests) for row in product.variants if row.names("deck_profile")]
    named = (test["deck_profile"] for test in tests if base in test.get("base", base).split(OR))
    return list(dict.fromkeys(profile for each in named for profile in each.split(OR)))


def open_profiles(product: Product, situation: Situation) -> list[str]:
    """Return the profiles that a design may be in, if it names none. Refuses one that the product has no values for."""
    base = situation.base
    profile = situation.deck_profile
    document = product.text("document")
    offered = profiles_of(product, base) if base.startswith("deck") else []
    if profile is None:
        return offered
    require_a_deck(situation)
    if not offered:
        raise Refusal(DeckProfile.NONE_LISTED(name=product.name, base=base, document=document))
    if profile.lower() not in offered:
        raise Refusal(
            DeckProfile.NOT_OFFERED(
                name=product.name, profile=profile, base=base, document=document, offered=one_of(offered)
            )
        )
    return []


def require_a_deck(situation: Situation) -> None:
    """Refuse a deck profile for an anchor that is not in a deck."""
    if situation.deck_profile and not situation.base.startswith("deck"):
        raise Refusal(DeckProfile.NOT_IN_A_DECK(base=situation.base))


def least_favourable(profiles: Sequence[tuple[Values, dict[str, Source]]]) -> tuple[Values, dict[str, Source]]:
    """Return each column from the profile in which it allows least."""
    columns: Values = {}
    sources: dict[str, Source] = {}
    for column in dict.fromkeys(column for values, _ in profiles for column in values):
        values, origins = min(profiles, key=lambda profile: _allows(column, profile[0].get(column)))
        if column in values:
            columns[column] = values[column]
            sources[column] = origins[column]
    return columns, sources


def _allows(column: str, value: float | str | None) -> float:
    """Return a number that is greater for a value that allows more."""
    if value is None:  # no limit; or no strength, which is refused where it is needed
        if sense(column) < 0 or column in (*STRICTER_WORDS, "flute_offset"):
            return inf
        return -inf
    if value in (UNAVAILABLE, STRICTER_WORDS.get(column)):
        return -inf
    return (magnitude(value) or 0.0) * (sense(column) or -1)


def topping_column(columns: Values, base: str) -> str:
    """Return the column that gives the least topping. In the upper flute, the topping must also contain the hole."""
    depths = ("h_hole", "hnom") if base == "deck upper flute" else ()
    return max(("h_topping", *depths), key=lambda column: magnitude(columns.get(column)) or 0.0)


def deck_notes(product: Product, situation: Situation, columns: Values) -> list[Note]:
    """Return what the engineer must confirm of the deck."""
    profiles = [situation.deck_profile] if situation.deck_profile else open_profiles(product, situation)
    if not profiles:
        return []
    topping = topping_column(columns, situation.base)
    shown = {name: product.shown(name, columns[name]) for name in (topping, "c_flute") if name in columns}
    sentences = [DeckProfile.CONFIRM(profiles=one_of(profiles), document=product.text("document"))]
    if topping in shown:
        sentences.append(DeckProfile.TOPPING(least=shown[topping]))
    if "c_flute" in shown:
        sentences.append(DeckProfile.FROM_THE_EDGE(least=shown["c_flute"]))
    offset = columns.get("flute_offset")
    if offset:
        sentences.append(DeckProfile.OFFSET(most=product.shown("flute_offset", offset)))
    elif offset is not None:
        sentences.append(DeckProfile.CENTRED())
    notes = [warning(joined(sentences))]
    if len(profiles) > 1:
        notes.append(assumption(DeckProfile.LEAST_TAKEN(profiles=all_of(profiles))))
    return notes
