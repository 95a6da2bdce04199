"""Puts a catalog in use for the whole office: all of it, or nothing."""

from collections.abc import Callable
from contextlib import suppress
from typing import NamedTuple

from anchorsheet.catalogs.archive import keep_edition
from anchorsheet.catalogs.catalog import Catalog, built_in_catalog, checked, load_catalog
from anchorsheet.catalogs.export import office_files
from anchorsheet.catalogs.folder import Folder, from_files
from anchorsheet.catalogs.office import office_folder, read_layer, replace_files
from anchorsheet.catalogs.office_lock import ChangedMeanwhile, FolderChange, Warn
from anchorsheet.catalogs.office_record import remember_office_catalog, require_office_catalog
from anchorsheet.catalogs.problems import Problem
from anchorsheet.catalogs.validation import validate
from anchorsheet.engine.errors import Refusal
from anchorsheet.messages.catalogs import CatalogStore


class Import(NamedTuple):
    """The catalog before and after an import. `after` is None where errors stopped it."""

    before: Catalog
    after: Catalog | None
    problems: list[Problem]


def import_layer(layer: Folder, replace: bool = False) -> Import:
    """Lay a layer over the catalog in use, or with `replace` over the built-in one. Every edition involved is kept."""
    return change_catalog(lambda: (layer, replace))


def change_catalog(make_layer: Callable[[], tuple[Folder, bool]], warn: Warn | None = None) -> Import:
    """Import the layer that `make_layer` gives, with whether it replaces what earlier imports brought.

    If a colleague changes the catalog meanwhile, all is worked out again from theirs, so that neither change is lost.
    """
    while True:
        change = FolderChange(office_folder(), warn)
        load_catalog.cache_clear()
        with suppress(ChangedMeanwhile):
            return _import(change, *make_layer())


def _import(change: FolderChange, layer: Folder, replace: bool) -> Import:
    """Try an import once. Raises ChangedMeanwhile if a colleague got there first."""
    folder = change.folder
    built_in = built_in_catalog()
    before = built_in
    damaged = False
    try:
        require_office_catalog()
        if folder.exists():
            before = checked([read_layer(folder)], folder)
    except Refusal as refusal:
        if not replace:
            raise Refusal(CatalogStore.MEND_OR_REPLACE(message=refusal.message)) from None
        damaged = True
    below = built_in if replace else before
    merged = Catalog([*below.layers, layer])
    problems = validate(merged)
    if any(problem.level == "error" for problem in problems):
        return Import(before, None, problems)
    files = office_files(merged)
    after = checked([from_files(files)], CatalogStore.THE_IMPORT())
    if after.fingerprint != merged.fingerprint:
        raise Refusal(CatalogStore.WOULD_NOT_READ_BACK())
    with change.writing(set_aside=damaged):
        for catalog in (built_in, before, after):
            keep_edition(catalog)
        replace_files(folder, files)
    remember_office_catalog()
    load_catalog.cache_clear()
    return Import(before, after, problems)
