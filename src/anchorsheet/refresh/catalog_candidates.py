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
    """The current catalog and the earlier ones. Each is loaded once, however many workbooks ask for it."""

    def __init__(self, current: Path | None, earlier: Path | None) -> None:
        self.current = load_catalog(current)
        self.named = load_catalog(earlier) if earlier else None
        self._loaded: dict[Path | None, Catalog | None] = {}
        self._recorded: dict[str, Catalog] = {}

    def of(self, book: Book | None, stamp: Stamp | None) -> "Candidates":
        """Return the catalogs that one file may have been made with."""
        if stamp is None:
            return Candidates(self, book, fingerprint=None, software=None)
        return Candidates(self, book, stamp.fingerprint, stamp.software)

    def at_hand(self) -> Iterator[Catalog]:
        """Yield the catalog in use, then the kept ones from the newest, then the built-in one."""
        yield from filter(None, map(self._load, (None, *self._kept.values())))
        yield self.current.built_in

    def released(self) -> Iterator[Catalog]:
        """Yield the built-in catalogs of earlier releases, from the newest."""
        yield from filter(None, (self._load(Path(fingerprint)) for fingerprint in reversed(released.NAMES)))

    def stamped(self, fingerprint: str, book: Book) -> Catalog | None:
        """Return the catalog with this fingerprint. If it was not kept, it is rebuilt from the workbook's record."""
        loaded = (self.current, self.current.built_in, self._load(None))
        found = next((catalog for catalog in loaded if catalog and catalog.fingerprint == fingerprint), None)
        if found is None and fingerprint in self._kept:
            found = self._load(self._kept[fingerprint])
        if found is None and fingerprint in released.NAMES:
            found = self._load(Path(fingerprint))
        return found or self._from_record(fingerprint, book)

    def _from_record(self, fingerprint: str, book: Book) -> Catalog | None:
        if fingerprint not in self._recorded:
            record = read_record(book)
            if record:
                with contextlib.suppress(Refusal, KeyError):  # somebody has edited the sheet
                    self._recorded[fingerprint] = catalog_from(record, self.current)
        return self._recorded.get(fingerprint)

    @cached_property
    def _kept(self) -> dict[str, Path]:
        return {edition.fingerprint: edition.path for edition in reversed(kept_editions())}

    def _load(self, path: Path | None) -> Catalog | None:
        """Load a catalog; None if it is damaged, which costs the explanation and not the refresh."""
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
    # A submittal records its own.
    recorded: Catalog | None = None

    @property
    def current(self) -> Catalog:
        """The catalog to refresh against."""
        return self.editions.current

    @property
    def is_named(self) -> bool:
        """Whether the user or the workbook says which catalog it was made with."""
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
        """The catalog to take for a workbook with no saved values: that in its stamp, or else the latest other one."""
        if self.editions.named or self.fingerprint:
            return self.editions.named or self._stamped
        return next((each for each in self.editions.at_hand() if each.fingerprint != self.current.fingerprint), None)

    @cached_property
    def _stamped(self) -> Catalog | None:
        if self.recorded or not (self.fingerprint and self.book):
            return self.recorded
        return self.editions.stamped(self.fingerprint, self.book)
