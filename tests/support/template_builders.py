"""The tests' one import of workbook_templates/, a mapped folder that editors cannot follow in a checkout."""

from anchorsheet.workbook_templates.live.calculator import calculator
from anchorsheet.workbook_templates.live.cells import why_no_status
from anchorsheet.workbook_templates.live.load_tables import load_tables
from anchorsheet.workbook_templates.live.offer import example
from anchorsheet.workbook_templates.live.schedule import schedule
from anchorsheet.workbook_templates.live.table_basis import table_basis
from anchorsheet.workbook_templates.product import product

__all__ = ["calculator", "example", "load_tables", "product", "schedule", "table_basis", "why_no_status"]
