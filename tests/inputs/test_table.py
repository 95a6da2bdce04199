import pytest

from anchorsheet.engine.errors import Refusal
from anchorsheet.inputs.tables.table import NoTable, read_table
from anchorsheet.notation.cells import CellError, Sheet

HEADER = ["id", "anchor", "fc", "N"]
ROW = ["A1", "HST4 M12", 30, 5]


def table_of(*rows, merged=(), name="job.xlsx, Schedule"):
    sheet = Sheet(name, rows, merged=list(merged))
    return read_table(sheet)


def cells_of(table):
    return [list(row.cells) for row in table.rows]


def test_titles_units_blank_rows_and_repeated_headings():
    units = ["", "-", "(N/mm²)", "[kN]"]
    table = table_of(["Anchor", "schedule"], [], HEADER, units, ROW, [" ", None], HEADER, units, ["A2", "x"])
    assert table.header == ["id", "anchor", "fc [N/mm2]", "N [kN]"]
    assert cells_of(table) == [ROW, ["A2", "x", None, None]]
    assert [row.number for row in table.rows] == [5, 9]
    assert table.place(table.rows[0], 2) == "job.xlsx, Schedule!C5"
    assert table.place(None, 0) == "job.xlsx, Schedule!A3"


def test_lines_of_dashes_and_totals_are_skipped():
    assert cells_of(table_of(HEADER, ["", "", "-", "-"], ROW, ["---"] * 4, ["Total:", None, None, "12.5"])) == [ROW]


def test_a_connection_or_load_case_called_total_is_kept():
    rows = [["Total", "HST4 M12", 30, 5, None], [None, None, None, None, "Total"]]
    assert cells_of(table_of([*HEADER, "seismic"], *rows)) == rows


def test_a_misspelt_unit_is_passed_on_to_be_refused():
    table = table_of(HEADER, ["", "", "MPa", "kilos"], ROW)
    assert (table.header[3], table.labels[3]) == ("N kilos", None)


def test_a_first_row_of_words_is_not_taken_for_units():
    row = ["m", "cast-in headed", "C20/25", None]
    assert cells_of(table_of(HEADER, row)) == [row]


def test_a_table_away_from_the_corner_keeps_its_places():
    table = table_of([None, *HEADER, None], [None, *ROW], name="a.csv")
    assert (table.header, table.place(table.rows[0], 0)) == (HEADER, "a.csv, B2")


def test_an_unnamed_index_and_repeated_extra_columns_are_carried():
    assert table_of(["", *HEADER, "note", "note"], [0, *ROW]).header == ["column A", *HEADER, "note", "note, column G"]


def test_cells_merged_down_are_filled():
    table = table_of(HEADER, ROW, ["A2", None, None, 7], merged=[(1, 1, 2, 1), (1, 2, 2, 2)])
    assert cells_of(table)[1] == ["A2", "HST4 M12", 30, 7]


def test_the_lower_half_of_a_tall_row_is_no_connection():
    assert cells_of(table_of(HEADER, ROW, [], merged=[(1, column, 2, column) for column in range(4)])) == [ROW]


def test_headings_in_two_tiers():
    rows = ["id", "anchor", "Edges", None], [None, None, "c_left", "c_right"], [None, None, "mm", "mm"], ROW
    table = table_of(*rows, merged=[(0, 0, 2, 0), (0, 1, 2, 1), (0, 2, 0, 3)])
    assert (table.header, cells_of(table)) == (["id", "anchor", "c_left [mm]", "c_right [mm]"], [ROW])


def test_a_value_merged_across_two_inputs_does_not_leave_an_edge_blank():
    table = table_of(["id", "c_left", "c_right"], ["Level 2"], ["A1", 100, None], merged=[(1, 0, 1, 2), (2, 1, 2, 2)])
    [(_, left, right)] = cells_of(table)
    assert left == 100
    assert "merged with B3" in right.text


def test_a_value_without_a_heading_spoils_its_row_only():
    shifted, sound = cells_of(table_of(HEADER, ["A1", "HST4 M12", 30, 5, 5], ROW))
    assert shifted[:2] == ["A1", "HST4 M12"]
    assert all("E2 has no heading" in cell.text for cell in shifted[2:])
    assert sound == ROW


def test_an_input_in_the_title_block_holds_for_every_row():
    table = table_of(["Project", "Depot", "Seismic:", "yes"], HEADER, ROW)
    [(name, entry)] = table.notes.settings.items()
    assert (name, entry.cell, entry.place) == ("seismic", "yes", "job.xlsx, Schedule!D1")


@pytest.mark.parametrize(
    ("rows", "message"),
    [
        ([[*HEADER, CellError("#REF!")], ROW], "E1: the heading is #REF!"),
        ([["id", "fc", "N [kN]"], ["", "MPa", "kip"]], "keep one unit"),
        ([HEADER, ROW, ["id", "anchor", "N", "fc", "c_left"], ROW], "A3: .* other headings"),
        ([HEADER, ["", "", "MPa", "kN"], ROW, ["", "", "psi", "lbf"], ROW], "A4: .* other headings or units"),
    ],
)
def test_refusals(rows, message):
    with pytest.raises(Refusal, match=message):
        table_of(*rows)


def test_a_sheet_of_notes_has_no_table():
    with pytest.raises(NoTable, match="no row of headings"):
        table_of(["General notes"], [1, 2])
