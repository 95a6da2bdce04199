"""The wording of the templates for connections: forms, schedules, checks and charts."""

from anchorsheet.messages.message import Code


# The words that every template shows: the title block, a cell's help, and why there is no verdict.
class TitleLabel(Code):
    """The labels of the title block."""

    PROJECT = "Project"
    JOB = "Job"
    BY = "By"
    CHECKED = "Checked"
    DATE = "Date"
    REVISION = "Revision"


class TemplateCell(Code):
    """The help that goes with a template's cells."""

    IF_BLANK = "If blank: {default}."
    OWN_UNIT = "You may type a unit after the number."
    NOT_AN_INPUT = "Not an input"
    NO_ADD_IN = "the add-in is not loaded. Run: anchorsheet doctor"
    NO_PYTHON = "Python did not start, or cannot read the catalog. Run: anchorsheet doctor"
    ERROR_CELL = "an input cell holds an error"
    MORE = "More: {subject}"
    WORKING = "Working cells for the tables above: leave them as they are."
    NOTES = "Warnings and assumptions"
    MORE_NOTES = "There are more: anchorsheet check --json lists them all."
    TRANSLATED = "Model-translated from English, and not reviewed by an engineer."
    DISCLAIMER = "The engineer of record answers for the design."
    PAGE = "Page {page} of {pages}"


class FormText(Code):
    """The words around the inputs of the calculator, the equipment sheet and the connector sheet."""

    VERDICT = "Verdict"
    UTILIZATION = "Utilization"
    GOVERNED_BY = "Governed by: {check}"
    WARNING_COUNT = "Warnings: {count}"
    FIRST_WARNING = "First warning: {text}"
    KEEP_THE_LABEL = "A label follows the input's name beside it. Type in the yellow cells."
    KEEP_THE_UNIT = "This cell only shows the unit. Change the unit system, or type the unit after the value: 5 kip."
    KEEP_THE_NAMES = "These names stay. Type a unit after the value, as in 5 kip."
    KEEP_THE_FIRST_CASE = "This row repeats the design loads. Type in the yellow rows."
    KEEP_THE_RESULTS = "These are results. Type in the yellow cells."
    LOADS_MOVED = (
        "the rows of the design loads were renamed, moved, added to or deleted. Undo that, and type any further input "
        "in a row inserted under another heading."
    )
    TYPED_BESIDE_AN_INPUT = (
        "what is typed beside the input in row {row} is not read. Type a value and its unit in the yellow cell, and "
        "start a remark with #."
    )
    INPUT_OUTSIDE = "a row above or below the inputs is not read. Move it in among them, or start it with #."
    CASE_OUTSIDE = "a load case under the yellow rows is not read. Move it to a row inserted among them."
    NOT_SEARCHED = "the sheet could not be searched for notes that are not read. Run anchorsheet check on the file."
    CASES_END = "For more cases, insert rows among the yellow ones."
    CHOOSE_A_CONNECTOR = "Choose the connector and its fixing from their lists."
    CONNECTOR = "Steel connector"
    CONNECTOR_HELP = "The steel connector, from the catalog."
    FIXING_HELP = "How the connector is fixed to its beam: clamped or boxed."
    BRACE_TORSION = "Torsion of the brace"
    BRACE_TORSION_HELP = "The moment that twists the brace about its own axis."
    MOMENT_Z = "Moment about z"
    CONNECTOR_MOMENT_HELP = "A moment on the connector. It is refused where a part has no capacity for it."
    UNIT_OVERSTRENGTH_HELP = "The overstrength factor Ω0 of the unit, not that of the building. It multiplies Fp."


class FormHeading(Code):
    """The headings of the calculator, the equipment sheet and the connector sheet."""

    CALCULATOR = "Anchor calculation"
    EQUIPMENT = "Equipment anchorage"
    CONNECTOR = "Connector check"
    LOADS = "Design loads"
    ANCHOR = "Anchor and code"
    MEMBER = "Concrete member"
    EDGES = "Edge distances"
    LAYOUT = "Anchor layout"
    UNIT = "The unit of equipment"
    EARTHQUAKE = "Earthquake force"
    CONNECTOR_AND_USE = "Connector and use"
    BRACE = "Brace force at an angle"
    ALONG_THE_AXES = "Loads along the axes"
    LIMITS = "Limits of use"
    HOW_TO = "How to use this sheet"
    CASES = "More load cases"
    PLAN = "Live plan [{unit}]"
    SIGNS = "Axes, edges and positive loads"
    UNIT_SIGNS = "Axes, edges and the centre of mass"
    CONNECTOR_SIGNS = "Axes and positive forces"
    FORCES = "Anchor forces in the governing case"
    POLAR = "Utilization by direction of Fp, in degrees from +x"
    PARTS = "Bill of materials"


class HowTo(Code):
    """How to use the calculator and the equipment sheet, a paragraph each."""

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


class ChecksTable(Code):
    """The words of a calculator's tables of checks and of anchor forces."""

    CHECKS = "Checks"
    FORCES_IN = "forces in {unit}"
    WITH_BENDING = "forces in {unit}; bending in {plate} (plate) or {lug} (lug)"
    MODE = "Failure mode"
    WHERE = "Where"
    NOMINAL = "Nominal"
    CHARACTERISTIC = "Charact."
    CAPACITY = "Capacity"
    DEMAND = "Demand"
    RATIO = "Ratio"
    CASE = "In case"
    NOT_APPLICABLE = "n/a"
    TOO_MANY = "More modes apply than fit here."
    TOTAL_STRENGTH = "Total design strength"
    TOTAL_RESISTANCE = "Total design resistance"
    TOTAL_ALLOWABLE = "Total allowable load"
    IN_TENSION = "tension, as loaded"
    IN_SHEAR = "shear, as loaded"
    HORIZONTAL_FORCE = "Fp, without Ω0"
    VERTICAL_FORCE = "Ev, up or down"
    COMPONENTS = "Group of components"
    INTERACTION = "Interaction ratio"
    ANCHOR_NUMBER = "Anchor no."
    MORE_ANCHORS = "The first {shown} of {count} anchors are listed. The highest tension is {tension}."


class ChartKey(Code):
    """The keys of the templates' charts."""

    ANCHORS = "Anchors"
    EDGE = "Free edge"
    PLATE = "Base plate"
    COLUMN = "Steel column"
    LUG = "Lug"
    TENSION_BREAKOUT = "Tension breakout"
    SHEAR_BREAKOUT = "Shear breakout"
    SHEAR = "Shear force"
    LIMIT = "Limit"


class ScheduleSheet(Code):
    """The words of the schedule template."""

    TITLE = "Anchor schedule"
    HOW_TO_ADD_CASES = (
        "Use a row for each connection. For another load case, repeat the id and give its name and loads."
    )
    HOW_TO_ADD_INPUTS = "For other inputs, press the + above the notes, or insert a column and type the input's name."
    CODE_HELP = "The design code of every row that leaves its own code column blank."
    UNITS_HELP = "The unit system of every row that leaves its own units column blank. Changing it converts no number."
    FIXED_UNITS = "These units hold unless a row, or a value, gives its own."
    FREE_UNITS = "A row that gives no units takes them from its concrete strength, fc."

    RESULTS = "Results of each row"
    ANCHOR_AND_LOADS = "Anchor and design loads"
    LOADING = "Combinations and earthquake"
    CODE = "Code and depth"
    CONCRETE = "The concrete"
    EDGES = "Distances to the edges"
    LAYOUT = "Anchors and plate"
    MORE_BY_CASE = "More: by load case"
    MORE_REACTIONS = "More: joints of a model"
    NONE_FOLDED = "← Press + for more inputs"
    SOME_FOLDED = "← Folded inputs that are set: {count}"

    STATUS = "Verdict and reason"
    UTILIZATION = "Utilization"
    GOVERNING = "Governing check"
    WARNINGS = "Warnings"
    NOTES = "Your own notes"
    WARNINGS_HELP = (
        "How many warnings go with this row. To read them, select the cell and press Explain cell on Excel's ribbon, "
        "or run anchorsheet check on the saved file."
    )

    COUNTS = "{ok} OK, {failing} failing, {invalid} invalid"
    WITH_WARNINGS = "{count} with warnings"
    LEFT_TO_CHECK = "{count} left to anchorsheet check"
    NO_FORMULAS = "Rows with no formulas: {count}. Fill columns B to E down"
    TOO_LONG = "the table runs past the rows that this sheet checks: put the rest on a copy of the sheet"
    COLUMN_OUTSIDE = "a column stands outside the checked ones: move it between anchor and notes"
    TEXT_ABOVE = "text above the table is not checked here: put it in a column, or start it with #"
