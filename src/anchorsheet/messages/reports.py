"""Why a submittal cannot be made, printed or read back."""

from anchorsheet.messages.message import Code


class Reporting(Code):
    NO_CONNECTION = "there is no connection to submit: fill in at least one"
    TOO_MANY_CONNECTIONS = (
        "a submittal holds at most {most} connections, and there are {count:,}: "
        "make several, choosing the ids of each with --only, such as --only 'BP-1*'"
    )
    WORKBOOK_TOO_LARGE = (
        "these connections and their load cases are too many for one workbook: "
        "make several, choosing the ids of each with --only, such as --only 'BP-1*'"
    )
    NO_THICKNESS = "h is missing: a submittal needs the member's thickness"

    UNKNOWN_PAPER = "paper '{paper}' is not one of {papers}"
    LONG_TITLE_FIELD = "title block: {label} has {length} characters; shorten it to {most}"
    UNREADABLE_LOGO = "{path}: the logo cannot be read as a PNG or JPEG picture; save it as one"

    NO_FONT_FOLDER = "{folder} is not a folder: --font-dir takes the folder that holds the font files"
    NO_FONT = (
        "no installed font can print '{letter}' (U+{number:04X}): install {font}, "
        "or give the folder of a font that has it with --font-dir"
    )
    CJK_FONTS = "Noto Sans CJK (the fonts-noto-cjk package) or Microsoft JhengHei"

    NOT_A_SUBMITTAL = "{book} is not a submittal"
    RECORD_DAMAGED = (
        "{book}: its hidden sheet {sheet} was removed or changed, so its inputs are unknown; "
        "make the submittal again from the schedule or calculator"
    )
    COLUMN_LEFT_OUT = (
        "{place}: the column '{heading}' was left out of the issued calculation, and may be an input; "
        "make the submittal again from its schedule"
    )
