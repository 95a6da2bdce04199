"""Refuses a product for a use that it has no values for: outdoors, earthquake, fire, cracked or uncracked concrete."""

from collections.abc import Callable, Iterator

from anchorsheet.catalogs import bounds
from anchorsheet.catalogs.choices import offered, setting
from anchorsheet.catalogs.columns import SITE_CHOICES, UNAVAILABLE
from anchorsheet.catalogs.deck_profiles import profiles_of
from anchorsheet.catalogs.product import Product, Values
from anchorsheet.catalogs.situation import Situation
from anchorsheet.engine.anchor import Note, Source, assumption
from anchorsheet.engine.errors import Refusal
from anchorsheet.messages.message import Message, all_of, joined, one_of
from anchorsheet.messages.products import DeckProfile, ProductApproval, ProductChoice

_ANOTHER_PRODUCT = ProductApproval.USE_ANOTHER_PRODUCT()


def why_unavailable(source: Source) -> Message:
    """Return why a value is unavailable, with the place in its document."""
    return joined((source.reason or ProductApproval.NO_VALUE_GIVEN(), source.citation), ", ")


def check_approval(
    product: Product,
    columns: Values,
    sources: dict[str, Source],
    situation: Situation,
    columns_in: Callable[[Situation], Values],
    notes: list[Note],
) -> None:
    """Refuse a product that has no values for this situation.

    `columns_in` gives the product's values in another situation, so that a refusal can say which has data.
    """
    if situation.exposure == "exterior" and columns.get("exposure") != "exterior":
        raise Refusal(_dry_interior_only(product, sources))
    if product.family in ("ASD", "connector"):
        return

    def require(wanted: tuple[str, ...], use: Message, fix: Message) -> None:
        """Refuse unless one of these columns has a value, and none is marked unavailable."""
        for column in wanted:
            if columns.get(column) == UNAVAILABLE:
                why = why_unavailable(sources[column])
                _refuse_for_the_profile(product, situation, columns_in, column, use, why)
                raise Refusal(ProductApproval.NOT_APPROVED(name=product.name, use=use, why=why, fix=fix))
        if not any(column in columns for column in wanted):
            raise Refusal(_no_data(product, situation, columns_in, wanted, use, fix))

    if situation.seismic != "no":
        if product.family == "EN":
            _check_category(product, columns, situation, notes)
        for wanted, use in _seismic_needs(product, columns, situation):
            require(wanted, use, _ANOTHER_PRODUCT)
        if not situation.cracked and columns.get("seismic_needs_cracked") == "yes":
            source = sources["seismic_needs_cracked"].citation
            raise Refusal(ProductApproval.SEISMIC_NEEDS_CRACKED(name=product.name, source=source))
    if situation.fire != "no":
        require(bounds.en_columns(situation), ProductApproval.FOR_FIRE(), _ANOTHER_PRODUCT)
    wanted = tuple(f"{stem}_{situation.suffix}" for stem in ("phiNn", "NRd", "Np", "tau"))
    if situation.cracked:
        require(wanted, ProductApproval.FOR_CRACKED(), ProductApproval.SET_UNCRACKED())
    else:
        require(("N0Rd_c", *wanted), ProductApproval.FOR_UNCRACKED(), ProductApproval.SET_CRACKED())


def _dry_interior_only(product: Product, sources: dict[str, Source]) -> Message:
    """Return the refusal of an outdoor use, which names the product's other coatings."""
    other = joined((ProductApproval.OR_COATING(coating=coating) for coating in product.offers("coating")), "")
    source = sources["exposure"].citation if "exposure" in sources else product.text("document")
    return ProductApproval.DRY_INTERIOR_ONLY(name=product.name, source=source, other=other)


def _seismic_needs(
    product: Product, columns: Values, situation: Situation
) -> Iterator[tuple[tuple[str, ...], Message]]:
    """Yield each set of columns of which a seismic design needs one, with the use that it is needed for."""
    printed = bounds.en_columns(situation)[:1] if product.family == "EN" else ()
    # Under EN, a value that names no category may be that of the milder one.
    ends = {"yes": ("eq",), "C1": ("C1", "eq"), "C2": ("C2",)}[situation.seismic]
    pullout_or_bond = [f"{stem}_{end}" for stem in ("Np", "tau") for end in ends]
    yield (*printed, *pullout_or_bond), ProductApproval.FOR_SEISMIC_LOADS()
    if not any(column in columns for column in printed) and columns.get("Vsa") != UNAVAILABLE:
        yield tuple(f"Vsa_{end}" for end in ends), ProductApproval.FOR_SEISMIC_SHEAR()
    steel = f"Nsa_{situation.seismic}"
    if columns.get(steel) == UNAVAILABLE:
        yield (steel,), ProductApproval.FOR_SEISMIC_LOADS()


def _refuse_for_the_profile(
    product: Product,
    situation: Situation,
    columns_in: Callable[[Situation], Values],
    column: str,
    use: Message,
    why: Message,
) -> None:
    """Refuse a deck whose profiles, or some of them, lack this value.

    A value that only some profiles of deck lack is a gap in the data, and says nothing of the approval.
    """
    profiles = profiles_of(product, situation.base) if situation.base.startswith("deck") else []
    having = [
        profile
        for profile in profiles
        if columns_in(situation._replace(deck_profile=profile)).get(column, UNAVAILABLE) != UNAVAILABLE
    ]
    lacking = [profile for profile in profiles if profile not in having]
    if not lacking:
        return
    fix = DeckProfile.OTHERS_HAVE_IT(profiles=one_of(having)) if having else DeckProfile.NONE_HAS_IT()
    raise Refusal(DeckProfile.NO_VALUE(name=product.name, use=use, profiles=one_of(lacking), why=why, fix=fix))


def _check_category(product: Product, columns: Values, situation: Situation, notes: list[Note]) -> None:
    """Take EN seismic values that name no category as those of C1, and refuse them for C2."""
    stem = "tau" if product.kind == "adhesive" else "Np"
    own = f"{stem}_{situation.seismic}"
    if own in columns or columns.get(f"{stem}_eq", UNAVAILABLE) == UNAVAILABLE:
        return
    if situation.seismic == "C2":
        raise Refusal(ProductChoice.CATEGORY_NOT_NAMED(name=product.name, column=own))
    notes.append(assumption(ProductChoice.TAKEN_AS_C1()))


def _no_data(
    product: Product,
    situation: Situation,
    columns_in: Callable[[Situation], Values],
    wanted: tuple[str, ...],
    use: Message,
    fix: Message,
) -> Message:
    """Return why none of the `wanted` columns has a value, and which other grade or site condition has one."""
    name = product.name
    document = product.text("document")
    choices = situation.choices
    options = {key: offered(product, key) for key in (*SITE_CHOICES, "grade") if key in choices}
    others = _choices_with_data(situation, options, columns_in, wanted)
    is_in_some_row = any(column in row.values for row in product.rows for column in wanted)
    if not is_in_some_row or not options:
        return ProductApproval.NO_DATA(name=name, use=use, document=document, fix=fix)
    at_fault = dict(others) or [key for key, values in options.items() if len(values) > 1]
    if others:
        fix = ProductChoice.DATA_WITH(others=one_of(setting(*other) for other in others))
    chosen = all_of(setting(key, choices[key]) for key in at_fault or options)
    return ProductChoice.NO_DATA_WITH(name=name, use=use, chosen=chosen, document=document, fix=fix)


def _choices_with_data(
    situation: Situation,
    options: dict[str, list[str]],
    columns_in: Callable[[Situation], Values],
    wanted: tuple[str, ...],
) -> list[tuple[str, str]]:
    """Return each change of one choice, as its name and value, that gives one of the `wanted` columns a value."""
    choices = situation.choices
    found = []
    for key, values in options.items():
        for value in values:
            if value == choices[key]:
                continue
            columns = columns_in(situation._replace(**{key: value}))  # type: ignore[arg-type]
            if any(columns.get(column, UNAVAILABLE) != UNAVAILABLE for column in wanted):
                found.append((key, value))
    return found
