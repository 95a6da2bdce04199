"""The recorded releases. Each is a file of JSON, which `xz -dc` prints. Never record one from later code."""

import json
import lzma
from pathlib import Path

FOLDER = Path(__file__).parents[2] / "fixtures" / "releases"


def numbers_of(version):
    return [int(number) for number in version.split(".")]


def versions():
    """Oldest first."""
    return sorted((path.name.removesuffix(".json.xz") for path in FOLDER.glob("*.json.xz")), key=numbers_of)


def read(version):
    """`catalog` has the built-in catalog's name and fingerprint, `probes` those that the release added to the
    corpus, and `answers` what it gave to these and to all earlier ones. Both go by the probe's name.
    """
    return json.loads(lzma.decompress((FOLDER / f"{version}.json.xz").read_bytes()))


def write(version, recording):
    text = json.dumps(recording, ensure_ascii=False, separators=(",", ":"))
    (FOLDER / f"{version}.json.xz").write_bytes(lzma.compress(text.encode(), preset=9 | lzma.PRESET_EXTREME))
