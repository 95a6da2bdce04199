"""The bill of materials."""

import re
from collections.abc import Iterator, Sequence

from anchorsheet.catalogs.catalog import Catalog
from anchorsheet.engine.units import LENGTH
from anchorsheet.inputs.cell_values import read_text
from anchorsheet.messages.message import Phrase, joined
from anchorsheet.messages.submittal import MaterialsText
from anchorsheet.notation.cells import CellError
from anchorsheet.reports.blocks import Block, GridColumn, GridRow, GridTable, Heading, Number, Paragraph, Text
from anchorsheet.reports.content.phrases import name_of, name_some, with_detail
from anchorsheet.results.joints import by_joint
from anchorsheet.results.outcome import Outcome

_QUANTITY_HEADINGS = ("qty", "quantity")


def bill_of_materials(connections: Sequence[Outcome], catalog: Catalog) -> list[Block]:
    counts: dict[str, int] = {}
    users: dict[str, list[str]] = {}
    unreadable = []
    for outcome in connections:
        times = _quantity(outcome)
        if times is None:
            unreadable.append(outcome.id)
        for count, item in _items(outcome, catalog):
            counts[item] = counts.get(item, 0) + count * (1 if times is None else times)
            users.setdefault(item, []).append(_label(outcome, times))
    if not counts:
        return []
    rows = [GridRow([Number(count), item, Text(name_some(users[item]), "muted")]) for item, count in counts.items()]
    columns = [
        GridColumn(MaterialsText.QUANTITY(), 1, "right"),
        GridColumn(MaterialsText.ITEM(), 7),
        GridColumn(MaterialsText.FOR(), 4),
    ]
    notes = [MaterialsText.COUNTS_ONCE()]
    if any(outcome.analysis is None for outcome in connections):
        notes.append(MaterialsText.INVALID_LEFT_OUT())
    blocks: list[Block] = [Heading(MaterialsText.BILL()), GridTable(columns, rows), Paragraph(joined(notes), "muted")]
    if unreadable:
        blocks.append(Paragraph(MaterialsText.NO_WHOLE_NUMBER(connections=name_some(unreadable)), "warning"))
    return blocks


def _label(outcome: Outcome, times: int | None) -> str:
    label = with_detail(name_of(outcome), "" if times in (1, None) else f"× {times}")
    return MaterialsText.FAILS(connection=label) if outcome.verdict == "FAIL" else label


def _quantity(outcome: Outcome) -> int | None:
    joints = by_joint(outcome.analysis) if outcome.analysis else []
    typed = (cell for name, cell in outcome.extras.items() if name.lower().rstrip(".") in _QUANTITY_HEADINGS)
    cell = next(typed, len(joints) or 1)
    text = "" if isinstance(cell, CellError) else read_text(cell)
    return int(text) if re.fullmatch("[0-9]{1,9}", text) else None


def _items(outcome: Outcome, catalog: Catalog) -> Iterator[tuple[int, str]]:
    if outcome.analysis is None:
        return
    design, connection = outcome.result.design, outcome.analysis.connection
    product, given = connection.product, connection.given
    anchor, count = design.anchor, len(design.points)
    choices = {name: value for name, value in given.items() if isinstance(value, str)}
    choices |= {"case": choices.get("case", "").lower(), "method": design.options.method}
    parts = catalog.notes(product, "part", choices) if product else []
    if design.connector is None or not parts:
        words = [f"{anchor.document.maker} {anchor.name}".strip() if anchor.document else anchor.name]
        if anchor.has("da") and product is None:
            words.append(MaterialsText.DIAMETER(diameter=design.units.show(anchor.values["da"], LENGTH)))
        if anchor.has("hef") and not re.search(r"\b(hef|hnom)\b", anchor.name):
            words.append(f"hef {design.units.show(anchor.values['hef'], LENGTH)}")
        grade = given.get("grade") or anchor.words.get("grade", "")
        words.append(given.get("coating") or anchor.words.get("material", ""))
        if grade not in anchor.name:
            words.append(MaterialsText.GRADE(grade=grade))
        yield count, joined(words, ", ")
    for part in parts:
        match = re.fullmatch(r"([0-9]+) x (.*)", part)
        yield (count * int(match[1]), Phrase(match[2])) if match else (count, part)
