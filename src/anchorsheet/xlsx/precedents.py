"""What a formula's text shows it to depend on, without working it out."""

import contextlib
from collections.abc import Iterator
from dataclasses import dataclass, field

from anchorsheet.formula.syntax import Node, function_name, functions_in, parse, walk
from anchorsheet.formula.values import Area, CannotEvaluate
from anchorsheet.xlsx import references
from anchorsheet.xlsx.book import Book
from anchorsheet.xlsx.worksheet import Position, positions

_FIND_THEIR_OWN_CELLS = {"INDIRECT", "OFFSET", "ANCHORARRAY", "TABLE"}
_MOST_SOURCES = 10_000


@dataclass(slots=True)
class Precedents:
    """The areas and functions that a formula names, through defined names too.

    `open_ended` says that there may be other areas.
    """

    areas: list[Area] = field(default_factory=list)
    functions: set[str] = field(default_factory=set)
    open_ended: bool = False


def precedents_of(book: Book, sheet: str, at: Position) -> Precedents:
    """Return what the formula in a cell depends on directly."""
    formula = book.cells(sheet).formulas[at]
    found = Precedents()
    filled_by = at[0] - formula.origin[0], at[1] - formula.origin[1]
    pending: list[str | Node] = [formula.text]
    names_seen: set[str] = set()

    def follow(name: str, target: Area | Node | str | None) -> None:
        if isinstance(target, Area):
            found.areas.append(target)
        elif target and name not in names_seen:
            names_seen.add(name)
            pending.append(target)

    while pending:
        for node in _nodes(pending.pop(), found):
            if node["node_type"] == "Function":  # its name may stand for a LAMBDA
                name = function_name(node)
                found.functions.add(name)
                follow(name, references.defined_name(book, name, sheet))
            elif node["node_type"] == "Reference":
                for text in references.across_sheets(book, node["reference"]):
                    try:
                        follow(text, references.resolve(book, text, sheet, at, node.get("shift", filled_by)))
                    except CannotEvaluate:  # another workbook, a variable of LET, or a name that cannot be parsed
                        follow(text, references.defined_name(book, text, sheet))
            found.open_ended |= node.get("operator") in (":", "#")
    found.open_ended |= not found.functions.isdisjoint(_FIND_THEIR_OWN_CELLS)
    return found


def _nodes(formula: str | Node, found: Precedents) -> Iterator[Node]:
    """Return a formula's nodes. One that cannot be parsed has none, and makes `found` open-ended."""
    if not isinstance(formula, str):
        return walk(formula)
    with contextlib.suppress(CannotEvaluate):
        return walk(parse(formula))
    found.functions |= functions_in(formula)
    found.open_ended = True
    return iter(())


def sources_on_sheet(book: Book, sheet: str, row: int, column: int) -> set[Position]:
    """Return the cells of its own sheet that a cell draws on, directly or through other formulas.

    Those of a huge range are left out.
    """
    owners = book.cells(sheet).owners
    found: set[Position] = set()
    pending = [(row, column)]
    while pending:
        owner = owners.get(pending.pop())
        if owner is None:
            continue
        for area in precedents_of(book, sheet, owner).areas:
            if area.sheet == sheet and area.shape[0] * area.shape[1] <= _MOST_SOURCES:
                new = set(positions(area)) - found
                found |= new
                pending += new
    return found
