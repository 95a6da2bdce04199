"""The cells on which a conditional format applies under one set of values and not under another."""

from collections.abc import Iterator
from itertools import islice
from xml.etree import ElementTree

from anchorsheet.formula.interpreter import Interpreter
from anchorsheet.formula.syntax import parse
from anchorsheet.formula.values import Area, CannotEvaluate, element, to_truth
from anchorsheet.notation.cells import cell_name
from anchorsheet.xlsx.book import Book
from anchorsheet.xlsx.calculation import Address, Calculation, InBook, Waiting
from anchorsheet.xlsx.worksheet import Formula, area_of

_TESTS = {
    "greaterThan": "{cell}>({0})",
    "greaterThanOrEqual": "{cell}>=({0})",
    "lessThan": "{cell}<({0})",
    "lessThanOrEqual": "{cell}<=({0})",
    "equal": "{cell}=({0})",
    "notEqual": "{cell}<>({0})",
    "between": "AND({cell}>=({0}),{cell}<=({1}))",
    "notBetween": "OR({cell}<({0}),{cell}>({1}))",
}
_MOST_CELLS = 20_000


def changed_highlights(title: str, before: Calculation, after: Calculation) -> Iterator[tuple[Address, list[Area]]]:
    """Yield each such cell once, with the areas that its rule reads. Rules that cannot be worked out are ignored."""
    seen = set()
    for address, rule in islice(_rules(after.book, title), _MOST_CELLS):
        try:
            (was, _) = _applies(before, address, rule)
            (now, areas) = _applies(after, address, rule)
        except CannotEvaluate:
            continue
        if was != now and tuple(areas) not in seen:
            seen.add(tuple(areas))
            yield address, areas


def _applies(calculation: Calculation, address: Address, rule: Formula) -> tuple[bool, list[Area]]:
    """Return whether a rule applies to a cell, and the areas that it reads."""
    while True:
        surroundings = InBook(calculation, address, rule)
        try:
            result = Interpreter(surroundings, calculation.catalog).run(parse(rule.text), as_array=True)
            return to_truth(element(result, 0, 0)) is True, surroundings.areas_read
        except Waiting as waiting:
            for each in waiting.addresses:
                calculation.outcome(each)


def _rules(book: Book, title: str) -> Iterator[tuple[Address, Formula]]:
    """Yield each cell in use that has a conditional format, with the rule as a formula.

    Rules that read another sheet are stored under other names, in an extension.
    """
    part = book.tabs[title].part
    if b"conditionalFormatting" not in book.package.read(part):
        return
    rows = book.cells(title).rows
    height = len(rows)
    width = max(map(len, rows), default=0) + 1
    for block in book.package.tree(part).iterfind(".//{*}conditionalFormatting"):
        try:
            areas = [area_of(title, each) for each in (block.get("sqref") or block.findtext("{*}sqref") or "").split()]
            origin = min(area.top for area in areas), min(area.left for area in areas)
        except ValueError:
            continue
        for condition in _conditions(block, cell_name(*origin)):
            formula = Formula(condition, origin, saved=False)
            for area in areas:
                for address in _cells_in_use(area, height, width):
                    yield address, formula


def _conditions(block: ElementTree.Element, first_cell: str) -> Iterator[str]:
    """Yield each rule of a block as a formula, written for the block's first cell."""
    for rule in block.iterfind("{*}cfRule"):
        texts = [each.text or "" for each in rule if each.tag.endswith(("}formula", "}f"))]
        test = _TESTS.get(rule.get("operator", "")) if rule.get("type") == "cellIs" else "{0}"
        if texts and test:
            yield test.format(texts[0], texts[-1], cell=first_cell)


def _cells_in_use(area: Area, height: int, width: int) -> Iterator[Address]:
    """Yield the cells of an area within the sheet's used size; its first row and column in any case."""
    rows = range(area.top, min(area.bottom + 1, max(height, area.top + 1)))
    columns = range(area.left, min(area.right + 1, max(width, area.left + 1)))
    for row in rows:
        for column in columns:
            yield Address(area.sheet, row, column)
