"""`catalog list` and `catalog show`: looking products up."""

import argparse
from datetime import date

from anchorsheet.catalogs import description
from anchorsheet.catalogs.names import fold
from anchorsheet.catalogs.product import Product
from anchorsheet.commands import catalog_text as text
from anchorsheet.commands.catalog_source import open_checked
from anchorsheet.engine.codes import METHODS
from anchorsheet.engine.errors import Refusal
from anchorsheet.messages.catalogs import CatalogStore
from anchorsheet.messages.message import joined
from anchorsheet.messages.products import ProductName
from anchorsheet.messages.wording import counted


def for_code(products: list[Product], code: str | None) -> list[Product]:
    """Return the products that have data for a code or a family of codes; for None, all of them."""
    families = {m.family for name, m in METHODS.items() if code is None or fold(code) in (fold(name), fold(m.family))}
    if not families:
        raise Refusal(CatalogStore.UNKNOWN_CODE(code=str(code), codes=joined(METHODS, ", ")))
    return [product for product in products if product.family in families]


def list_products(args: argparse.Namespace) -> int:
    """Print the products that fit the words, the maker and the code."""
    catalog = open_checked(args.catalog)
    words = " ".join(args.words).lower().split()
    found = []
    for product in for_code(catalog.products, args.code):
        summary = description.summary(catalog, product, date.today())
        about = [*(summary[key] for key in ("name", "maker", "kind", "material", "document")), *summary["uses"]]
        searched = " ".join(about).lower()
        if args.maker.lower() in summary["maker"].lower() and all(word in searched for word in words):
            found.append(summary)
    if args.json:
        text.print_json(found)
        return 0
    text.print_lines(text.listing(found))
    unavailable = sum(bool(summary["unavailable"]) for summary in found)
    print(f"{counted(len(found), 'product')}, {unavailable} of them unavailable; {text.edition_of(catalog)}")
    return 0


def show_product(args: argparse.Namespace) -> int:
    """Print the values, sources and conditions of use of each product that a name fits."""
    catalog = open_checked(args.catalog)
    typed = " ".join(args.name)
    products = for_code(description.named_products(catalog, typed), args.code)
    if not products:
        raise Refusal(ProductName.NOT_FOR_CODE(typed=typed, code=args.code))
    found = [description.details(catalog, product, date.today()) for product in products]
    if args.json:
        text.print_json(found)
    else:
        print("\n\n\n".join("\n".join(text.showing(details)) for details in found))
    return 0
