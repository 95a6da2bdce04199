"""How to use the calculator and the equipment sheet, a paragraph each."""

from anchorsheet.messages.message import Code


class HowTo(Code):
    TYPING = (
        "Type in the yellow cells, and select one to see its help. A blank takes its default, and the assumptions are "
        "listed at the foot of the sheet. A value may carry its own unit: 1-1/2 in, 5 kip, 280 kgf/cm2."
    )
    NAMES = "The grey name beside each label is what formulas, schedules and messages call that input."
    SIGNS = (
        "The loads act at the origin, and tension is positive. The figure shows each load in its positive direction."
    )
    CASES = (
        "Add load cases in the table on the right. Each check is shown for the case that governs it. To combine the "
        "cases, name each by its type (D, L, W, E) and choose the load combinations among the further inputs below."
    )
    EQUIPMENT = (
        "Give the coefficients of one edition of ASCE 7, and leave those of the other blank. The earthquake is tried "
        "in every direction, and each check is shown for the direction that governs it."
    )
    MORE = "Open a group of further inputs with the + in the margin. For another connection, copy this sheet."
