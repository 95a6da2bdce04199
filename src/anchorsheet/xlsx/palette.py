"""The colours of the drawings, the PDF and every workbook."""

INK = "#1B2430"
MUTED = "#5C6773"
RULE = "#CBD2DA"
ACCENT = "#1F3A5F"
PANEL = "#EEF2F6"
CONCRETE = "#ECECE8"
STEEL = "#9AA7B5"
TENSION = "#2563A8"
TENSION_FILL = "#CFE1F5"
SHEAR = "#B8620E"
SHEAR_FILL = "#F6C98F"
COMPRESSION = "#7A4FA3"
REBAR = "#2E7D4F"
LOAD = "#B3261E"
# A value that is typed in, and the cell that takes it.
INPUT = "#0B3CC1"
INPUT_FILL = "#FFFBE6"
BAR = "#9DBAD9"

# For each tone, the colour of the text and the tint behind it.
TONES = {
    "good": ("#1B6E3C", "#E4F3E9"),
    "bad": ("#B3261E", "#FBE4E2"),
    "warning": ("#7A4B00", "#FFF4D6"),
}
# The same pair for a cell whose verdict can change. These are stronger, to be seen in a long schedule.
VERDICTS = {"OK": ("#1B5E20", "#D9EFDA"), "FAIL": ("#FFFFFF", "#C62828"), "INVALID": ("#4A2C00", "#FFC861")}


def bare(colour: str) -> str:
    """Return a colour without its #, as a workbook writes it."""
    return colour.removeprefix("#")
