"""Small schedules and mappings as an office writes them, and strengths worked by hand to set them against."""

from math import sqrt

from openpyxl.comments import Comment
from workbooks import workbook_of

from anchorsheet.project.reader import read_project

TITEN = "Titen HD 1/2 hnom 4"
ROD = "cast-in headed 3/4 F1554-36"
HEADINGS = "column,input,unit,value,when,how,load case"
# With ESR-2713's values at 4,000 psi, by ACI 318-19: φ kc √f'c hef^1.5 in tension, and φ Vsa.
HEF = 2.99
BREAKOUT = 0.65 * 17 * sqrt(4000) * HEF**1.5
STEEL_SHEAR = 0.6 * 7455
# φ Ase futa of one rod.
ROD_TENSION = 0.75 * 0.334 * 58_000


def near_an_edge(c):
    """The breakout strength in tension: the area, and ψed,N."""
    return BREAKOUT * (c + 1.5 * HEF) / (3 * HEF) * (0.7 + 0.3 * c / (1.5 * HEF))


def in_a_square(s):
    """The breakout strength of four anchors."""
    return BREAKOUT * ((s + 3 * HEF) / (3 * HEF)) ** 2


class Office:
    """Writes files into a folder. In their text, TITEN and ROD stand for those anchors."""

    def __init__(self, folder):
        self.folder = folder

    def csv(self, text, name="job.csv"):
        path = self.folder / name
        path.write_text(text.replace("TITEN", TITEN).replace("ROD", ROD), encoding="utf-8")
        return path

    def mapping(self, rows):
        return self.csv(f"{HEADINGS}\n{rows}", "office.csv")

    def book(self, comments=(), merged=(), **sheets):
        workbook = workbook_of(**sheets)
        for cell, text in dict(comments).items():
            workbook.worksheets[0][cell].comment = Comment(text, "JB")
        for area in merged:
            workbook.worksheets[0].merge_cells(area)
        workbook.save(self.folder / "job.xlsx")
        return self.folder / "job.xlsx"

    def outcomes(self, file, rows=None, **options):
        """`file` is a path, or the text of a CSV file; `rows` are those of a mapping."""
        path = self.csv(file) if isinstance(file, str) else file
        return read_project(path, mapping=rows and self.mapping(rows), **options).outcomes

    def outcome(self, file, rows=None, **options):
        [outcome] = self.outcomes(file, rows, **options)
        return outcome
