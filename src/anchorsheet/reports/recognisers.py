"""Tells results and submittals, which a command may replace, from other files."""

import hashlib
import re
from typing import TYPE_CHECKING

from anchorsheet.files.destination import Recogniser

if TYPE_CHECKING:
    from anchorsheet.xlsx.stamp import Kind

# A PDF of ours has a property with the digest of the whole file, but for the digest itself.
DIGEST_KEY = "/AnchorsheetDigest"
UNSEALED = "0" * 64
_DIGEST = re.compile(DIGEST_KEY.encode() + rb" \(([0-9a-f]{64})\)")


def stamped(kind: "Kind") -> Recogniser:
    """Return a test of whether a file is a workbook of this kind that we wrote."""

    def recognise(content: bytes) -> bool:
        from anchorsheet.xlsx.book import Book
        from anchorsheet.xlsx.package import Package
        from anchorsheet.xlsx.stamp import read_stamp  # slow to load

        stamp = read_stamp(Book(Package(content, "")))
        return stamp is not None and stamp.kind == kind

    return recognise


def is_results_csv(content: bytes) -> bool:
    """Whether the file has the header of a CSV that `check` wrote."""
    header = content.splitlines()[0]
    return header.startswith("id,status,utilization,governing,".encode("utf-8-sig")) and header.endswith(b",messages")


def with_digest(pdf: bytes) -> bytes:
    """Return the PDF with its digest written into the property that is kept for it."""
    found = _DIGEST.search(pdf)
    assert found is not None
    before = memoryview(pdf)[: found.start(1)]
    after = memoryview(pdf)[found.end(1) :]
    digest = hashlib.sha256(before)
    digest.update(after)
    return b"".join((before, digest.hexdigest().encode(), after))


def is_submittal_pdf(content: bytes) -> bool:
    """Whether the file is a submittal as we wrote it.

    It is not once it is signed or marked up: that appends to the file, or writes it anew.
    """
    if _DIGEST.search(content):
        return with_digest(content) == content
    # Earlier releases left the file as typst wrote it.
    untouched = content.count(b"%%EOF") == 1 and b"/Creator(Typst" in content and b"/Producer" not in content
    # The first release set no keyword; its bookmarks tell it from other documents made with Typst.
    bookmarks = all(b"/Title(%s)" % title in content for title in (b"Summary", b"Not checked here"))
    return untouched and (b"/Keywords(anchorsheet)" in content or bookmarks)
