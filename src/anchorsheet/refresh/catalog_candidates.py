"""The catalog to refresh against, and those that a workbook may have been made with."""

import contextlib
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from itertools import chain
from pathlib import Path

from anchorsheet.catalogs import released
from anchorsheet.catalogs.archive import kept_editions
from anchorsheet.catalogs.catalog import Catalog, load_catalog
from anchorsheet.engine.errors import Refusal
from anchorsheet.refresh.recorded_catalog import catalog_from
from anchorsheet.xlsx.book import Book
from anchorsheet.xlsx.catalog_sheets import read_record
from anchorsheet.xlsx.stamp import Stamp


class Editions:
    """Each catalog is loaded once, however many workbooks ask for it."""

    def __init__(self, current: Path | None, earlier: Path | None) -> None:
        self.current = load_catalog(current)
        self.named = load_catalog(earlier) if earlier else None
        self._loaded: dict[Path | None, Catalog | None] = {}
        self._recorded: dict[str, Catalog] = {}

    def of(self, book: Book | None, stamp: Stamp | None) -> "Candidates":
        return Candidates(self, book, stamp.fingerprint if stamp else None, stamp.software if stamp else None)

    def at_hand(self) -> Iterator[Catalog]:
        """The one in use, then the kept ones from the newest, then the built-in one."""
        yield from filter(None, map(self._load, (None, *self._kept.values())))
        yield self.current.built_in

    def released(self) -> Iterator[Catalog]:
        """The built-in catalogs of earlier releases, from the newest."""
        yield from filter(None, (self._load(Path(fingerprint)) for fingerprint in reversed(released.NAMES)))

    def stamped(self, fingerprint: str, book: Book) -> Catalog | None:
        loaded = (self.current, self.current.built_in, self._load(None))
        found = next((catalog for catalog in loaded if catalog and catalog.fingerprint == fingerprint), None)
        found = found or (self._load(self._kept[fingerprint]) if fingerprint in self._kept else None)
        found = found or (self._load(Path(fingerprint)) if fingerprint in released.NAMES else None)
        if found is None and fingerprint not in self._recorded and (record := read_record(book)):
            with contextlib.suppress(Refusal, KeyError):  # somebody has edited the sheet
                self._recorded[fingerprint] = catalog_from(record, self.current)
        return found or self._recorded.get(fingerprint)

    @cached_property
    def _kept(self) -> dict[str, Path]:
        return {edition.fingerprint: edition.path for edition in reversed(kept_editions())}

    def _load(self, path: Path | None) -> Catalog | None:
        """A damaged earlier edition costs the explanation, not the refresh."""
        if path not in self._loaded:
            self._loaded[path] = None
            with contextlib.suppress(Refusal, OSError):
                self._loaded[path] = load_catalog(path)
        return self._loaded[path]


@dataclass
class Candidates:
    """The catalogs that one workbook may have been made with, the likeliest first."""

    editions: Editions
    book: Book | None
    fingerprint: str | None
    # The version of anchorsheet in its stamp.
    software: str | None
    # A submittal holds its own.
    recorded: Catalog | None = None

    @property
    def current(self) -> Catalog:
        return self.editions.current

    @property
    def is_named(self) -> bool:
        """The user or the workbook says which it was."""
        return bool(self.editions.named or self._stamped)

    def __iter__(self) -> Iterator[Catalog]:
        seen = set()
        # A file that names its catalog was made with no other release's.
        earlier = () if self.fingerprint else self.editions.released()
        for catalog in chain(filter(None, (self.editions.named, self._stamped)), self.editions.at_hand(), earlier):
            if catalog.fingerprint not in seen:
                seen.add(catalog.fingerprint)
                yield catalog

    @cached_property
    def assumed(self) -> Catalog | None:
        """For a workbook with no saved values: the catalog in its stamp; with no stamp, the latest other one."""
        if self.editions.named or self.fingerprint:
            return self.editions.named or self._stamped
        return next((each for each in self.editions.at_hand() if each.fingerprint != self.current.fingerprint), None)

    @cached_property
    def _stamped(self) -> Catalog | None:
        if self.recorded or not (self.fingerprint and self.book):
            return self.recorded
        return self.editions.stamped(self.fingerprint, self.book)
