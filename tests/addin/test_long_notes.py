"""Excel takes no text of more than 255 characters in an array."""

from anchorsheet.udfs.excel_values import to_excel


def test_a_long_note_carries_on_in_the_next_row():
    note = " ".join(f"word{n}" for n in range(50))
    rows = to_excel([["warning", note], ["assumption", "It is dry."]])
    assert [level for level, _ in rows] == ["warning", "warning", "assumption"]
    assert max(len(text) for _, text in rows) <= 255
    assert rows[0][1] + rows[1][1].removeprefix("…") == note


def test_a_long_text_in_another_table_is_cut():
    assert to_excel([["A1", "x" * 300]]) == [["A1", "x" * 254 + "…"]]
