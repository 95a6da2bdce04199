import tracemalloc

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from anchorsheet.engine.errors import Refusal
from anchorsheet.files import csvfile
from anchorsheet.files.csvfile import csv_bytes, decimal_mark, read_csv


@pytest.fixture
def read(tmp_path):
    def write_and_read(content):
        path = tmp_path / "a.csv"
        path.write_bytes(content.encode() if isinstance(content, str) else content)
        return read_csv(path)

    return write_and_read


@pytest.mark.parametrize(
    ("encoding", "label"),
    [(name, "Baño 三樓") for name in ("utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32")]
    + [("cp1252", text) for text in ("Baño", "Façade", "Área", "ligação", "40°C", "kN·m", "Ø12", "Größe", "1½x3 €")]
    + [("cp950", text) for text in ("三樓", "柱", "東A1", "錨栓", "許功蓋", "板")],
)
def test_encodings(read, encoding, label):
    assert read(f"id,N\r\n{label},5\r\n".encode(encoding)).rows == [["id", "N"], [label, "5"]]


@pytest.mark.parametrize(
    ("text", "last_row"),
    [
        ("id;N;V\nA;1,5;2,5\nB;1,5;2,5\n", ["B", "1,5", "2,5"]),
        ("Job 12, level 3\nby A, checked B\nid;N;V\nA;1,5;2,5\n", ["A", "1,5", "2,5"]),
        ("id,points\nA,0 0; 150 0; 0 200; 150 200\n", ["A", "0 0; 150 0; 0 200; 150 200"]),
        ("id\tN\tnote\nA\t1,5\tone, two; three\n", ["A", "1,5", "one, two; three"]),
        ("sep=|\r\nid|N\r\nA|1", ["A", "1"]),
        ('id, note\rA, "x, y"\r', ["A", "x, y"]),
        ('id,hef\nA,2 1/2"\nB,3"\n', ["B", '3"']),
        ('id,note\n"A" ,x\n', ["A ", "x"]),
        ('id,note\nA,"two,\nlines"\n', ["A", "two,\nlines"]),
        ('id,N\n="007",1\n\x1a', ["007", "1"]),
    ],
)
def test_delimiters_and_quotes(read, text, last_row):
    assert read(text).rows[-1] == last_row


def test_rows_are_numbered_as_in_a_spreadsheet(read):
    assert read("sep=;\na;b\n\n1;2\n").rows == [["a", "b"], [], ["1", "2"]]


@pytest.mark.parametrize(
    ("texts", "mark"),
    [
        (["12,5", "1.200"], ","),
        (["0,125"], ","),
        (["1.200,5 kN"], ","),
        (["1.200.000"], ","),
        (["-2.5 in", "1,200"], "."),
        (["1,200.5"], "."),
        (["1,200", "1.200", "30"], None),
        (["1,5", "2.5"], None),
        (["HAS-U 5.8 M16", "01.02.2026", "1,2,3", "A1.5"], None),
    ],
)
def test_decimal_mark(texts, mark):
    assert decimal_mark(texts) == mark


@pytest.mark.parametrize(
    ("content", "message"),
    [
        ('id,N\nA,1\n"B,2\nC,3\n', "row 3: .* not closed"),
        ('id,anchor,N\nA,x,1\nB,",2\nC,",3\n', "row 3: .* not closed"),
        (b"PK\x03\x04", "is a workbook"),
        (b"\xef\xbb\xbfid\nA\n\xff", "line 3"),
        ("id\nCafé\n".encode() + b"Caf\xe9\n", "line 3"),
        (b"id,N\n" * 20 + b"\x00\x01", "not a text file"),
    ],
)
def test_refusals(read, content, message):
    with pytest.raises(Refusal, match=message):
        read(content)


@pytest.mark.parametrize("limit", ["MAX_BYTES", "MAX_ROWS", "MAX_CELLS"])
def test_limits(read, monkeypatch, limit):
    monkeypatch.setattr(csvfile, limit, 3)
    with pytest.raises(Refusal, match="limit"):
        read("a,b\n" * 5)


def test_text_that_excel_would_run_is_guarded():
    data = csv_bytes([["=1+1", "@SUM(A1)", "-A1", "-2.5", -2.5, None, "樓"]])
    assert data.decode() == "\ufeff'=1+1,'@SUM(A1),'-A1,-2.5,-2.5,,樓\r\n"


@settings(derandomize=True, max_examples=150, database=None, deadline=None)
@given(st.lists(st.text("=+-@'\"a1,;é", max_size=6), min_size=3, max_size=3))
def test_what_is_written_is_read_back(tmp_path_factory, row):
    path = tmp_path_factory.getbasetemp() / "round-trip.csv"
    path.write_bytes(csv_bytes([["id", "anchor", "note"], row]))
    assert read_csv(path).rows[1] == row


def test_a_small_file_takes_little_memory(tmp_path):
    """Windows spends time on all the memory that a read asks for, and the catalog is some thirty files."""
    path = tmp_path / "small.csv"
    path.write_text("id,N\nA1,1000\n")
    tracemalloc.start()
    try:
        assert read_csv(path).rows == [["id", "N"], ["A1", "1000"]]
        assert tracemalloc.get_traced_memory()[1] < 1_000_000
    finally:
        tracemalloc.stop()
