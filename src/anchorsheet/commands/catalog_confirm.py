"""`catalog confirm`: an office records that it has checked second-hand values against the maker's report."""

import argparse
from collections.abc import Sequence
from datetime import date
from typing import TypeAlias

from anchorsheet.catalogs import description
from anchorsheet.catalogs.catalog import Catalog, load_catalog
from anchorsheet.catalogs.export import office_files
from anchorsheet.catalogs.folder import File, Folder, from_files
from anchorsheet.catalogs.office import office_folder
from anchorsheet.catalogs.office_import import change_catalog
from anchorsheet.catalogs.product import Product
from anchorsheet.catalogs.second_hand import SECOND_HAND, confirmation_of, digest
from anchorsheet.catalogs.tables import TABLES, plain_text, read_date
from anchorsheet.commands import catalog_text as text
from anchorsheet.commands.catalog_format import warn_of_new_format
from anchorsheet.commands.catalog_products import for_code
from anchorsheet.engine.errors import Refusal
from anchorsheet.messages.message import all_of
from anchorsheet.messages.products import ProductName, SecondHand
from anchorsheet.messages.wording import counted

_FILE = "confirmations.csv"
_Records: TypeAlias = Sequence[dict[str, str]]


def confirm_products(args: argparse.Namespace) -> int:
    """Record or withdraw the confirmation of some products, and print them."""
    before, after, problems = change_catalog(lambda: (_confirmed_layer(args), True), warn_of_new_format)
    if after is None:
        raise Refusal(next(problem.message for problem in problems if problem.level == "error"))
    replaced, new = _changed_records(args, before)
    done = replaced if args.undo else new
    if args.json:
        text.print_json({"undone" if args.undo else "confirmed": done, "fingerprint": after.fingerprint})
        return 0
    text.print_lines(text.aligned([[r["product"], r["family"], r["edition"], r["by"], r["date"]] for r in done]))
    outcome = "no longer confirmed" if args.undo else "confirmed, in every situation that `catalog show` lists"
    print(f"{counted(len(done), 'product')} {outcome}.")
    print(f"Now in use, from {office_folder()}: {text.edition_of(after)}. Recalculate the open workbooks.")
    return 0


def _changed_records(args: argparse.Namespace, catalog: Catalog) -> tuple[_Records, _Records]:
    """Return the confirmations that go, and those that come."""
    typed = " ".join(args.name)
    products = _named(catalog, typed, args.code)
    records = (confirmation_of(product, catalog.tables["confirmations"]) for product in products)
    replaced = [record for record in records if record]
    if not args.undo:
        return replaced, _records(args, typed, [product for product in products if _is_second_hand(catalog, product)])
    if not replaced:
        raise Refusal(SecondHand.NOT_CONFIRMED(typed=typed))
    return replaced, []


def _named(catalog: Catalog, typed: str, code: str | None) -> list[Product]:
    """Return the products of a name, or of a whole document."""
    of_document = [product for product in catalog.products if product.text("document").casefold() == typed.casefold()]
    products = for_code(of_document or description.named_products(catalog, typed), code)
    if not products:
        raise Refusal(ProductName.NOT_FOR_CODE(typed=typed, code=str(code)))
    return products


def _is_second_hand(catalog: Catalog, product: Product) -> bool:
    sources = (source for row in product.rows for source in catalog.sources(product, row).values())
    return not product.text("unavailable") and any(source.status in (*SECOND_HAND, "confirmed") for source in sources)


def _records(args: argparse.Namespace, typed: str, products: Sequence[Product]) -> list[dict[str, str]]:
    """Return a new row of confirmations.csv for each product. Refuses options that are blank or do not fit."""
    if not products:
        raise Refusal(SecondHand.NOTHING_TO_CONFIRM(typed=typed))
    documents = dict.fromkeys(product.text("document") for product in products)
    if len(documents) > 1:
        raise Refusal(SecondHand.SEVERAL_DOCUMENTS(typed=typed, documents=all_of(documents)))
    stated = {option: plain_text(getattr(args, option)) for option in ("by", "edition")}
    blank = [f"--{option}" for option, value in stated.items() if not value]
    if blank:
        raise Refusal(SecondHand.NEEDS(option=all_of(blank)))
    day = read_date(args.date) if args.date else date.today()
    if day > date.today():
        raise Refusal(SecondHand.IN_THE_FUTURE(date=day))
    return [
        {"product": p.name, "family": p.family, **stated, "date": day.isoformat(), "values": digest(p)}
        for p in products
    ]


def _confirmed_layer(args: argparse.Namespace) -> Folder:
    """Return the office's catalog as it is now, with the confirmations changed."""
    catalog = load_catalog()
    replaced, new = _changed_records(args, catalog)
    records = [*(record for record in catalog.tables["confirmations"] if record not in replaced), *new]
    header = list(TABLES["confirmations"])
    table = File(_FILE, [header, *([record[column] for column in header] for record in records)])
    return from_files([*(file for file in office_files(catalog) if file.name != _FILE), table])
