"""The wording of `refresh`: its files and its findings. It is English only."""

from anchorsheet.messages.message import Code


class RefreshedFile(Code):
    """The wording of what `refresh` says about a file as a whole."""

    NO_SUCH_PATH = "{path} does not exist; give workbooks, or folders that hold them"
    FOLDER_UNREADABLE = "the folder cannot be read: {reason}"
    WRONG_FORMAT = "only .xlsx, .xlsm and .csv files can be refreshed"
    NOT_LOOKED_INTO = "not looked into; save it as .xlsx to include it"
    WORKER_ENDED = "not checked: a worker process ended, perhaps out of memory. Run refresh on it again"
    FAULT = "not finished, through a fault in anchorsheet ({fault}); please report it"
    FROM_FIRST_RELEASE = "version {version} could miss a unit or a note in its schedule: refresh the schedule too"
    OPEN_ELSEWHERE = "locked: it is open in a spreadsheet, and only what was saved is checked"
    RESULTS_KEPT = "results are a record and are not rewritten; run `anchorsheet check -o` on the schedule again"
    ONLY_FORMULAS_COMPARED = "`check` cannot read it, so only its formulas were compared: {problem}"
    NO_SAVED_VALUES = "some formulas have no saved value, so checks of the workbook's own could not be compared"
    SUPERSEDED = "not checked, as it is superseded by {names}"
    PARTLY_SUPERSEDED = "partly superseded by {names}; the connections that they lack are checked"
    REISSUED = "kept as issued; its new revision is {name}"
    READ_ONLY = "not written: the file is read-only"
    LOCKED = "not written: it is locked. Close it in the spreadsheet, or delete {owner_file} if none has it"
    SAVED_AGAIN = "not written: it was saved again while being checked. Run refresh once more"
    SIGNED = "not written: it is digitally signed, and any change would void the signature"
    FORMULAS_ON_CATALOG_SHEET = (
        "the sheet {title} holds formulas, which a new catalog would wipe out; move them elsewhere"
    )
    CANNOT_BE_PATCHED = "not written: the sheet {title} is stored in a way that cannot be updated safely"


class RefreshFinding(Code):
    """The wording of what `refresh` says about one connection or cell."""

    NO_EARLIER_CATALOG = "The catalog that gave the earlier result is not at hand; --earlier DIR names it."
    SAME_CATALOG_VALUES = "No catalog value that it uses has changed: the inputs or the software have."
    GOVERNS = "{check} governs."
    EXPIRED = "{name} expired on {until}."
    TABLE_CELLS_CHANGED = "{count} of the tables' cells have other values."
    SHEET_DISAGREES = (
        "The sheet's own formulas do not show this. Make a new workbook with `anchorsheet new`, and paste the "
        "inputs in."
    )
    SHEET_LACKS_REACTIONS = "The sheet's own formulas do not see the reactions. `anchorsheet check` shows this."
    LEFT_AS_IT_IS = "Left as it is: {problem}."
    OWN_CHECK = "The workbook's own check."
    MAY_BE_OWN_CHECK = "This may be a check of the workbook's own."
    FOLLOWS = "It follows from a changed value."
    WAS_STALE = "Its saved value was not what its formula gives."
    HIGHLIGHT_CHANGED = "A conditional format on it turns on or off."
    SENTENCE = "{text}."
