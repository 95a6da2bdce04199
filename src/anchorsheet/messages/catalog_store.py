"""Finding, keeping, exporting and importing whole catalogs."""

from anchorsheet.messages.message import Code


class CatalogStore(Code):
    NO_FOLDER = "the catalog folder {folder} does not exist; make one with: anchorsheet catalog export DIR"
    OFFICE_CATALOG_GONE = (
        "the office's catalog was set up in {folder} and is no longer there; connect the drive or restore the folder. "
        "If the office has given it up, run `anchorsheet catalog import built-in`"
    )
    SHARED_CATALOG_GONE = (
        "the office's shared catalog is not in {folder}; connect the drive. If it has moved, write its new folder in "
        "{note}. If the office has given it up, delete that file"
    )
    OFFICE_CATALOG_UNREADABLE = (
        "the office's catalog in {folder} cannot be read ({reason}); connect the drive, or ask for the right to read it"
    )
    HAS_ERRORS = "the catalog in {source} cannot be used: {first}{more}"
    MORE_ERRORS = " (and {count} more: run `anchorsheet catalog validate`)"
    NO_FOLDER_OR_EDITION = (
        "the catalog folder {name} does not exist, and no kept edition has that name or fingerprint; make a folder "
        "with `anchorsheet catalog export DIR`, or see `anchorsheet catalog editions`"
    )
    EDITION_ALTERED = "the kept edition {path} has been altered or renamed; restore it from a backup"
    NOT_A_FOLDER = (
        "{folder} is not a folder of CSV files. Put a workbook in use with `anchorsheet catalog import`, or make a "
        "folder of it with `anchorsheet catalog export DIR --catalog {folder}`"
    )
    EMPTY_FOLDER = "{folder} holds no CSV files: give the folder that holds the catalog's files, or built-in"
    SEVERAL_EDITIONS = "several kept editions are called {name}; give the fingerprint: {fingerprints}"
    NEWER_EDITION = "{path} is in catalog format {version}; upgrade anchorsheet"
    EDITION_DAMAGED = "the kept edition {path} is damaged; restore it from a backup"
    JOURNAL_DAMAGED = "{path} is damaged: delete it and import the catalog again"
    MEND_OR_REPLACE = "{message}. Mend it, or add --replace to set it aside"
    WOULD_NOT_READ_BACK = "the catalog would not read back as it is; nothing was changed. Please report this"
    THE_IMPORT = "the import"
    EMPTY_WORKBOOK = "{name} holds no catalog; make one with: anchorsheet catalog export FILE.xlsx"
    EDITION_NOT_KEPT = "this catalog edition could not be kept for later comparison: {error}"
    SOURCES = "a folder of CSV files, one CSV file, a workbook, a kept edition's name or fingerprint, or built-in"
    NOT_A_CATALOG = "{source} is no catalog: give {sources}. Save an old workbook as .xlsx"
    NO_CSV_FILES = "{source} holds no CSV files; make them with: anchorsheet catalog export DIR"
    UNKNOWN_CODE = "--code '{code}' is not one of {codes}"
    EXPORT_TO_ONE_TABLE = "{target}: a catalog is several tables, so give a folder, or a name that ends in .xlsx"
    EXPORT_OVER_A_FILE = "{target} is a file; give a folder, or a name that ends in .xlsx"
    COMPARED_WITH_ERRORS = "{source} has errors and cannot be used: run `catalog validate` on it"
    NOT_IMPORTED = "{source} was not imported, and nothing has changed ({tally})\n{problems}"
