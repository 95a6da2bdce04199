"""A workbook as a zip archive of parts: opened within limits, and rewritten with the other parts as they were."""

import copy
import io
import os
import posixpath
import zipfile
import zlib
from collections.abc import Mapping
from pathlib import Path
from typing import NamedTuple
from urllib.parse import unquote
from xml.etree import ElementTree

from anchorsheet.engine.errors import Refusal
from anchorsheet.messages.message import Message
from anchorsheet.messages.workbooks import WorkbookFile

MAX_BYTES = 200_000_000
MAX_UNPACKED_BYTES = 500_000_000
MAX_PARTS = 20_000

_COMPOUND_FILE = b"\xd0\xcf\x11\xe0"
_ZIP_FAULTS = (zipfile.BadZipFile, zlib.error, EOFError, NotImplementedError, RuntimeError, ValueError, OSError)


class Relationship(NamedTuple):
    """A link from one part of the package to another."""

    kind: str  # the last word of the relationship's type, such as "worksheet"
    part: str


class Package:
    """The parts of a workbook's file. A file that is no sound workbook, or is too large, is refused."""

    def __init__(self, data: bytes, name: str) -> None:
        self.data = data
        self.name = name
        if data.startswith(_COMPOUND_FILE):
            if "EncryptedPackage".encode("utf-16-le") in data:
                raise Refusal(WorkbookFile.PASSWORD(name=name))
            raise Refusal(WorkbookFile.OLD_FORMAT(name=name))
        if not data:
            raise Refusal(WorkbookFile.EMPTY(name=name))
        if not data.startswith(b"PK"):
            raise Refusal(WorkbookFile.NOT_A_WORKBOOK(name=name))
        try:
            self._archive = zipfile.ZipFile(io.BytesIO(data))
        except _ZIP_FAULTS:
            raise self.damaged(WorkbookFile.GARBLED()) from None
        entries = self._archive.infolist()
        if len(entries) > MAX_PARTS:
            raise Refusal(WorkbookFile.TOO_MANY_PARTS(name=name, limit=MAX_PARTS))
        if sum(entry.file_size for entry in entries) > MAX_UNPACKED_BYTES:
            raise Refusal(WorkbookFile.UNPACKS_TOO_LARGE(name=name, limit=MAX_UNPACKED_BYTES // 10**6))
        if any(entry.flag_bits & 1 for entry in entries):
            raise Refusal(WorkbookFile.ENCRYPTED_ARCHIVE(name=name))
        self._entries = {_key(entry.filename): entry for entry in entries}
        if len(self._entries) < len(entries):
            raise self.damaged(WorkbookFile.PART_TWICE())

    @classmethod
    def open(cls, path: Path) -> "Package":
        """Read a file whole, and keep no handle on it."""
        if path.stat().st_size > MAX_BYTES:
            raise Refusal(WorkbookFile.TOO_LARGE(name=path.name, limit=MAX_BYTES // 10**6))
        try:
            return cls(path.read_bytes(), path.name)
        except PermissionError:
            raise Refusal(WorkbookFile.LOCKED(name=path.name)) from None

    def __contains__(self, part: str) -> bool:
        return _key(part) in self._entries

    def damaged(self, cause: Message) -> Refusal:
        """Return the refusal of this file as damaged."""
        return Refusal(WorkbookFile.DAMAGED(name=self.name, cause=cause))

    def read(self, part: str) -> bytes:
        """Return a part's bytes, unpacked."""
        if part not in self:
            raise self.damaged(WorkbookFile.PART_MISSING(part=part))
        entry = self._entries[_key(part)]
        try:
            with self._archive.open(entry) as stream:
                return stream.read(entry.file_size + 1)  # the declared size, which was checked, bounds the unpacking
        except _ZIP_FAULTS:
            raise self.damaged(WorkbookFile.PART_NOT_UNPACKED(part=part)) from None

    def read_xml(self, part: str) -> bytes:
        """Return the bytes of a part that is safe to parse as XML."""
        data = self.read(part)
        # No spreadsheet writes a document type, and its entities could unpack without limit.
        if b"<!DOCTYPE" in data or b"\0" in data[:4]:
            raise self.damaged(WorkbookFile.PART_NOT_XML(part=part))
        return data

    def tree(self, part: str) -> ElementTree.Element:
        """Return a part as parsed XML."""
        try:
            return ElementTree.fromstring(self.read_xml(part))
        except (ElementTree.ParseError, LookupError):
            raise self.damaged(WorkbookFile.PART_MALFORMED(part=part)) from None

    def links(self, part: str = "") -> dict[str, Relationship]:
        """Return what a part, or the package itself, refers to, by relationship id."""
        folder, name = posixpath.split(part)
        relationships = posixpath.join(folder, "_rels", f"{name}.rels")
        if relationships not in self:
            return {}
        links = {}
        for link in self.tree(relationships):
            if link.get("TargetMode") != "External":
                kind = link.get("Type", "").rpartition("/")[2]
                target = posixpath.normpath(posixpath.join(folder, link.get("Target", "")))
                links[link.get("Id", "")] = Relationship(kind, target.lstrip("/"))
        return links

    def linked(self, kind: str, part: str = "") -> list[str]:
        """Return the parts of one kind that a part, or the package itself, refers to."""
        return [link.part for link in self.links(part).values() if link.kind == kind and link.part in self]

    def with_parts(self, replacements: Mapping[str, bytes]) -> bytes:
        """Return the archive with these parts replaced; every other part keeps its bytes, name, date and order."""
        if not replacements:
            return self.data
        new = {_key(part): data for part, data in replacements.items()}
        stream = io.BytesIO()
        with zipfile.ZipFile(stream, "w") as archive:
            archive.comment = self._archive.comment
            for key, entry in self._entries.items():
                data = new[key] if key in new else self.read(entry.filename)
                archive.writestr(copy.copy(entry), data)
        return stream.getvalue()


def open_elsewhere(path: Path) -> str | None:
    """Return the name of the owner file that Excel or LibreOffice keeps beside an open workbook, or None."""
    names = (f"~${path.name}", f".~lock.{path.name}#")
    return next((name for name in names if len(os.fsencode(name)) < 256 and path.with_name(name).exists()), None)


def _key(part: str) -> str:
    return unquote(part).replace("\\", "/").lower()
