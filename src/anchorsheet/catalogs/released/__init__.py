"""The built-in catalogs of earlier releases, each as `catalog editions --keep` wrote it, compressed.

They let `refresh` name the values that a later built-in catalog changed, and an issued calculation be checked again.
"""

import gzip
import json
from pathlib import Path

FOLDER = Path(__file__).parent
# By fingerprint, oldest first. Two releases gave one label to different data, so their versions tell them apart.
NAMES = {
    "0be69af8b9c9": "R2026-12 (0.1.0)",
    "585e8172d2e4": "R2026-12 (0.2.0)",
}
LABELS = {name.partition(" (")[0] for name in NAMES.values()}


def path_of(fingerprint: str) -> Path:
    """Return the file of the released catalog that has this fingerprint."""
    return FOLDER / f"{fingerprint}.json.gz"


def first_file_names() -> list[str]:
    """Return the names of the files in the first release's catalog."""
    content = json.loads(gzip.decompress(path_of(next(iter(NAMES))).read_bytes()))
    return [name for name, *_ in content["layers"][0]]
