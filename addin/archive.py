"""Zip packages that are the same, byte for byte, whenever their contents are."""

import io
import zipfile
from collections.abc import Mapping


def pack(parts: Mapping[str, bytes | str]) -> bytes:
    """Return a zip archive of these parts, by name, in their order."""
    buffer = io.BytesIO()
    with zipfile.ZipFile(buffer, "w") as package:
        for name, content in parts.items():
            entry = zipfile.ZipInfo(name)  # dated 1980
            entry.create_system = 0
            package.writestr(entry, content, zipfile.ZIP_DEFLATED)
    return buffer.getvalue()
