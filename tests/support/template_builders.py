"""The tests' one import of workbook_templates/, a mapped folder that editors cannot follow in a checkout."""

from anchorsheet.workbook_templates.live.calculator import calculator
from anchorsheet.workbook_templates.live.cells import guide, why_no_status
from anchorsheet.workbook_templates.live.connector import connector
from anchorsheet.workbook_templates.live.equipment import equipment
from anchorsheet.workbook_templates.live.load_tables import load_tables
from anchorsheet.workbook_templates.live.offer import example
from anchorsheet.workbook_templates.live.schedule import schedule
from anchorsheet.workbook_templates.live.table_basis import table_basis
from anchorsheet.workbook_templates.live.words import expression, slot
from anchorsheet.workbook_templates.product import product

__all__ = [
    "calculator",
    "connector",
    "equipment",
    "example",
    "expression",
    "guide",
    "load_tables",
    "product",
    "schedule",
    "slot",
    "table_basis",
    "why_no_status",
]
