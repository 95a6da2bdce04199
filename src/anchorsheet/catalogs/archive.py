"""Earlier editions of the catalog, kept whole so that an issued calculation can be reproduced."""

import gzip
import json
from collections.abc import Iterator
from contextlib import contextmanager
from datetime import datetime
from pathlib import Path
from typing import Any, NamedTuple

from anchorsheet.catalogs import released
from anchorsheet.catalogs.folder import FORMAT_VERSION, File, Folder, from_files
from anchorsheet.catalogs.layered import Catalog
from anchorsheet.catalogs.office import office_folder, personal_folder
from anchorsheet.engine.errors import Refusal
from anchorsheet.files.atomic import write_atomically
from anchorsheet.messages.catalogs import CatalogStore
from anchorsheet.messages.wording import either

SHORTEST_FINGERPRINT = 6


class KeptEdition(NamedTuple):
    """An edition of the catalog that is stored in the office's folder."""

    fingerprint: str
    name: str
    # When it was first kept, as an ISO date and time.
    kept: str
    path: Path


def editions_folder() -> Path:
    """Return the folder in which the office's editions are kept."""
    return office_folder() / "editions"


def keep_edition(catalog: Catalog) -> Path:
    """Store every file behind a catalog, the built-in ones too. Keeping it a second time changes nothing."""
    path = editions_folder() / f"{catalog.fingerprint}.json"
    if _edition(path) is None:
        content = {
            "format_version": FORMAT_VERSION,
            "edition": catalog.edition,
            "kept": datetime.now().isoformat(),
            "layers": [layer.files for layer in catalog.layers],
        }
        write_atomically(path, json.dumps(content, separators=(",", ":")).encode())
    return path


def kept_editions() -> list[KeptEdition]:
    """Return the kept editions, oldest first.

    A damaged file is left out here, and refused when it is asked for.
    """
    found = {edition.fingerprint: edition for edition in map(_edition, _paths()) if edition}
    return sorted(found.values(), key=lambda edition: edition.kept)


def find_edition(name: str) -> Path | None:
    """Return the file of the edition with this fingerprint, the start of it, or this name.

    A kept edition comes before an earlier release's own.
    """
    found = {path.stem: path for path in _paths() if is_fingerprint_of(name, path.stem)}
    if not found:
        found = {edition.fingerprint: edition.path for edition in kept_editions() if _is_called(edition.name, name)}
    if not found:
        found = {
            fingerprint: released.path_of(fingerprint)
            for fingerprint, own_name in released.NAMES.items()
            if is_fingerprint_of(name, fingerprint) or _is_called(own_name, name)
        }
    if len(found) > 1:
        raise Refusal(CatalogStore.SEVERAL_EDITIONS(name=name, fingerprints=either(found)))
    return next(iter(found.values()), None)


def _is_called(edition: str, name: str) -> bool:
    """Whether `name` is the edition's name, in any case.

    A released edition answers to its label too, without the version after it.
    """
    label = edition.partition(" (")[0] if edition in released.NAMES.values() else edition
    return name.casefold() in (edition.casefold(), label.casefold())


def is_fingerprint_of(name: str, fingerprint: str) -> bool:
    """Whether `name` is the start of the fingerprint, and long enough to stand for it."""
    return len(name) >= SHORTEST_FINGERPRINT and fingerprint.startswith(name.lower())


def read_edition(path: Path) -> list[Folder]:
    """Read the layers of a kept edition. Refuses one in a newer format."""
    with _opened(path) as content:
        if content["format_version"] > FORMAT_VERSION:
            raise Refusal(CatalogStore.NEWER_EDITION(path=str(path), version=content["format_version"]))
        return [from_files(File(*file) for file in layer) for layer in content["layers"]]


def _paths() -> list[Path]:
    """Return the files of the editions in the user's own folder and in the office's."""
    folders = dict.fromkeys((personal_folder() / "editions", editions_folder()))
    return [path for folder in folders for path in sorted(folder.glob("*.json"))]


def _edition(path: Path) -> KeptEdition | None:
    """Return what a file says of its edition; None if it is damaged."""
    try:
        with _opened(path) as content:
            name = released.NAMES.get(path.stem) or str(content["edition"])
            return KeptEdition(path.stem, name, str(content["kept"]), path)
    except (Refusal, OSError):
        return None


@contextmanager
def _opened(path: Path) -> Iterator[Any]:
    """Give an edition's JSON, and refuse it as damaged if the block cannot use it."""
    try:
        content = path.read_bytes()
        yield json.loads(gzip.decompress(content) if path.suffix == ".gz" else content)
    except Refusal:
        raise
    except (ValueError, KeyError, TypeError, AttributeError):
        raise Refusal(CatalogStore.EDITION_DAMAGED(path=str(path))) from None
