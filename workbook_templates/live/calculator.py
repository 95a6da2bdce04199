"""The calculator: one connection on one sheet, so that a copy of the sheet is a second connection."""

from collections.abc import Mapping, Sequence

from openpyxl import Workbook

from anchorsheet.catalogs.catalog import Catalog
from anchorsheet.engine.codes import METHODS
from anchorsheet.engine.units import UnitSystem
from anchorsheet.inputs.fields.equipment import OF_EQUIPMENT
from anchorsheet.inputs.forms.plain import CASE_COLUMNS
from anchorsheet.locales.language import ENGLISH, Language
from anchorsheet.messages.templates import FormHeading, FormText, HowTo

from . import cells, figures, offer
from .anchor_page import OWN_ROW, RARER_ROW, AnchorPage
from .cases_panel import CASES_HEIGHT, case_outside, cases_panel, loads_moved
from .checks_panel import total_strengths
from .faults import Fault
from .forces_panel import forces_panel
from .page import FIRST

_HOW_TO = (HowTo.TYPING(), HowTo.NAMES(), HowTo.SIGNS(), HowTo.CASES(), HowTo.MORE())


def calculator(
    catalog: Catalog,
    code: str,
    units: UnitSystem,
    inputs: offer.Inputs | None = None,
    cases: Sequence[offer.Inputs] = (),
    title: Mapping[str, str] | None = None,
    language: Language = ENGLISH,
) -> Workbook:
    """Return a calculator filled with `inputs` and more load `cases`, or else with an example."""
    family = METHODS[code].family
    if inputs is None:
        inputs = offer.example(code, units)
    # Equipment has a template of its own, with no table of loads.
    page = AnchorPage("Calculator", family, offer.everyday(family), OF_EQUIPMENT, inputs, language)
    form = page.form
    # The loads stand first so that all the other inputs are one range.
    unloaded = page.inputs_from(form.rows[CASE_COLUMNS[-1]] + 1)
    moved = loads_moved(form, page.free_row)
    page.free_row += 1
    table = cases_panel(form, OWN_ROW, unloaded, cases, moved)
    arguments = cells.in_language(f"{unloaded},{table}", language)

    faults = Fault(moved, FormText.LOADS_MOVED()), case_outside(OWN_ROW)
    page.show_results(unloaded, arguments, total_strengths(family, arguments), faults)
    page.show_figure(FormHeading.SIGNS(), figures.anchor_signs())
    forces_panel(form, OWN_ROW + CASES_HEIGHT, RARER_ROW - 2, (FIRST, FIRST + 5), arguments, page.forces)
    return page.finish("calculator", FormHeading.CALCULATOR(), _HOW_TO, catalog, units, title)
