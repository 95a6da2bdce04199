"""`catalog import` and `editions`: what an office has in use, and what it had before."""

import argparse
import sys
from pathlib import Path
from typing import NamedTuple

from anchorsheet.catalogs import archive, compare, export, released
from anchorsheet.catalogs.catalog import built_in_catalog, load_catalog
from anchorsheet.catalogs.folder import Folder, from_files
from anchorsheet.catalogs.layered import BUILT_IN_NAME
from anchorsheet.catalogs.office import office_folder
from anchorsheet.catalogs.office_import import change_catalog
from anchorsheet.commands import catalog_text as text
from anchorsheet.commands.catalog_format import warn_of_new_format
from anchorsheet.commands.catalog_source import is_office_folder, open_checked, read_source
from anchorsheet.engine.errors import Refusal
from anchorsheet.messages.catalogs import CatalogStore
from anchorsheet.messages.message import at, joined


def import_source(args: argparse.Namespace) -> int:
    """Check a catalog and put it in use, and print what changed. Refuses one with errors."""
    before, after, problems = change_catalog(lambda: _layer_of(args), warn_of_new_format)
    changes = compare.changes(before, after) if after else []
    if args.json:
        fingerprints = {"previous": before.fingerprint, "fingerprint": (after or before).fingerprint}
        lists = {"problems": text.problem_data(problems), "changes": [change._asdict() for change in changes]}
        text.print_json({"imported": after is not None, **fingerprints, **lists})
    elif after:
        if problems:
            text.print_lines([*text.problem_lines(problems), ""])
        text.print_lines(text.change_lines(changes))
        print(f"Now in use, from {office_folder()}: {text.edition_of(after)}.")
        if changes:
            print(f"The previous one is kept: --catalog {before.fingerprint}")
            print("`anchorsheet refresh FOLDER` finds the designs affected. Recalculate the open workbooks.")
    if after is None:
        lines = joined((at(problem.level, problem.message) for problem in problems), "\n")
        raise Refusal(CatalogStore.NOT_IMPORTED(source=str(args.source), tally=text.tally(problems), problems=lines))
    return 0


def _layer_of(args: argparse.Namespace) -> tuple[Folder, bool]:
    """Return what to import, and whether it replaces what earlier imports brought."""
    layer = read_source(args.source)
    if layer is None:  # going back to an edition leaves nothing of the later ones
        return from_files(export.all_files(load_catalog(args.source))), True
    return layer, args.replace or is_office_folder(args.source)


def list_editions(args: argparse.Namespace) -> int:
    """Print the editions that can be named, after keeping one more if `--keep` asks for that."""
    if args.keep is not None:
        source = Path(args.keep) if args.keep else None
        archive.keep_edition(open_checked(source))
    editions = _known_editions()
    if args.json:
        text.print_json([edition._asdict() for edition in editions])
        return 0
    rows = [["fingerprint", "edition", "kept", ""], *map(_edition_row, editions)]
    text.print_lines(text.aligned(rows, indent=""))
    print("\nGive a fingerprint or an edition to --catalog, `catalog diff` or `catalog import`.")
    return 0


class _Edition(NamedTuple):
    """One line of `catalog editions`. Its fields are the keys of `--json`."""

    fingerprint: str
    edition: str
    kept: str | None
    in_use: bool
    built_in: bool


def _known_editions() -> list[_Edition]:
    """Return the kept editions, then the built-in one, the one in use and those of earlier releases."""
    built_in = built_in_catalog()
    try:
        in_use = [load_catalog()]
    except Refusal as refusal:  # the way back from a damaged catalog starts with this list
        in_use = []
        print(f"anchorsheet: {refusal}", file=sys.stderr)
    found: dict[str, tuple[str, str | None]] = {e.fingerprint: (e.name, e.kept[:19]) for e in archive.kept_editions()}
    found |= {c.fingerprint: (c.edition, None) for c in (built_in, *in_use) if c.fingerprint not in found}
    found |= {key: (name, None) for key, name in released.NAMES.items() if key not in found}
    used = [catalog.fingerprint for catalog in in_use]
    return [
        _Edition(key, name, kept, in_use=key in used, built_in=key == built_in.fingerprint)
        for key, (name, kept) in found.items()
    ]


def _edition_row(edition: _Edition) -> list[str]:
    if edition.kept:
        when = edition.kept[:16].replace("T", " ")
    elif edition.fingerprint in released.NAMES:
        when = "with the program"
    else:
        when = "not yet"
    marks = {"in use": edition.in_use, BUILT_IN_NAME: edition.built_in}
    return [edition.fingerprint, edition.edition, when, ", ".join(mark for mark, is_so in marks.items() if is_so)]
