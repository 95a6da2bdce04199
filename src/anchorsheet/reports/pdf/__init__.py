"""The submittal as a PDF, set by typst."""

from anchorsheet.reports.fonts import load_fonts
from anchorsheet.reports.pdf.printing import pdf_bytes

__all__ = ["load_fonts", "pdf_bytes"]
