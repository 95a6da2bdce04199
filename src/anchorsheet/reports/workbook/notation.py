"""Symbols, formulas and numbers as a cell shows them."""

import re
from functools import lru_cache

from anchorsheet import palette
from anchorsheet.engine.algebra.expression import as_text
from anchorsheet.engine.trace import Step
from anchorsheet.reports.symbols import PrintedSymbol, symbol
from anchorsheet.reports.workbook.cells import RichText, xml_text

_DIGITS = ((100, "0.0"), (10, "0.0#"), (1, "0.0##"))
_INK = f'<rFont val="Calibri"/><color rgb="FF{palette.bare(palette.INK)}"/>'
_PLAIN, _LOW = f'{_INK}<sz val="10"/>', f'{_INK}<sz val="11"/><vertAlign val="subscript"/>'


def _marked(name: PrintedSymbol) -> str:
    lowered = "{" + name.sub + "}" if name.sub else ""
    return name.base.replace("ϕ", "φ") + name.sup.replace("0", "⁰") + lowered


@lru_cache(maxsize=4096)
def _rich(marked: str) -> RichText:
    """What stands in braces is lowered."""
    runs = re.split("[{}]", marked)
    xml = (
        f'<r><rPr>{_LOW if index % 2 else _PLAIN}</rPr><t xml:space="preserve">{xml_text(run)}</t></r>'
        for index, run in enumerate(runs)
        if run
    )
    return RichText("".join(runs), "".join(xml))


def symbol_text(name: PrintedSymbol) -> RichText:
    return _rich(_marked(name))


def formula_text(step: Step) -> RichText | None:
    if step.expression is None:
        return None
    names = {name: _marked(symbol(used.symbol)) for name, used in step.arguments.items()}
    return _rich(as_text(step.expression, names))


def number_format(value: float, unit: str = "", typed: bool = False) -> str:
    """Four figures or so. A short `typed` value shows as it is, and so does whatever is typed over it."""
    size = abs(value)
    if size >= 999.95:
        digits = "#,##0"
    elif typed and size == float(f"{size:.4g}") and not 0 < size < 1e-3:
        digits = "General"
    else:
        digits = next((digits for least, digits in _DIGITS if size >= least), "0.0###")
    return f'{digits}" {unit}"' if unit else digits
