"""The wording of what stands in the way of building, installing or removing an add-in."""

from anchorsheet.messages.message import Code


class Installation(Code):
    NEEDS_WINDOWS = (
        "The Excel add-in needs desktop Excel on Windows; Excel for Mac and Excel on the web cannot run it. Here "
        "the same functions work in LibreOffice Calc (`anchorsheet addin install --libreoffice`), and `anchorsheet "
        "check`, `submittal` and `refresh` compute a saved workbook with no spreadsheet program."
    )
    STORE_PYTHON = (
        "this Python comes from the Microsoft Store, and Windows hides from Excel the files and settings that it writes"
    )
    USE_PYTHON_ORG = "Install Python from python.org (for the current user is enough) and anchorsheet in that."
    NO_APPDATA = "APPDATA is not set, so Excel's start-up folder cannot be found. Use an ordinary terminal."
    REINSTALL_XLWINGS = 'Run: "{python}" -m pip install --force-reinstall xlwings=={version}'
    PATH_NOT_PLAIN = (
        "Excel cannot start a program from {path}, because of a character in that path. Install Python and "
        "anchorsheet in a folder with a plain name, such as C:\\anchorsheet."
    )
    DLL_MISSING = "{dll} is missing. {fix}"
    OTHER_VERSION = "{prebuilt} is not the add-in of this version of anchorsheet. Make it with `addin build`."
    USES_SHARED_CATALOG = "Formulas and commands use the shared catalog in {folder}. That is noted in {note}."
    IN_USE = "{path} is in use. Close Excel and try again."
    REINSTALL = "Install anchorsheet again in this Python, with pip and not through PYTHONPATH."
    CANNOT_LOAD = "a spreadsheet could not load anchorsheet ({failure}). {fix}"
    NO_LIBREOFFICE = (
        "LibreOffice was not found. Install 25.2 or later, or put its `program` folder on PATH. A Snap or Flatpak "
        "will not do: its sandbox cannot start this Python."
    )
    OLD_LIBREOFFICE = (
        "The functions work, but saving as .xlsx may rename them so that Excel and `anchorsheet check` no longer "
        "know them. Save as .ods, or upgrade to LibreOffice 25.2 or later."
    )
    ENVIRONMENT_ACTIVATED = (
        "Start LibreOffice from the desktop's menu, or run `deactivate` first: from a terminal with a Python "
        "environment activated, it may crash when it loads the extension."
    )
    UNOPKG_FAILED = (
        "LibreOffice's `unopkg {action}` failed: {output} Close LibreOffice and try again. On Linux its Python "
        "support must be installed (the package python3-uno or libreoffice-pyuno)."
    )
    LIBREOFFICE_HANGS = "LibreOffice's {name} did not finish. Close LibreOffice and try again."
