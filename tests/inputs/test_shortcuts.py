"""The quick ways of reading a cell give what the full reader gives, and nothing kept is served for another cell."""

from itertools import product

import pytest

import anchorsheet
from anchorsheet.engine.errors import Refusal
from anchorsheet.engine.units import LBF, SI, SYSTEMS, US
from anchorsheet.inputs.fields import FIELDS
from anchorsheet.inputs.values import Context, Entry, _bounded, read_value, read_values
from anchorsheet.inputs.vocabulary.doubts import read_label
from anchorsheet.inputs.vocabulary.labels import is_comment
from anchorsheet.notation.quantities import plain_number

TEXTS = ("0", "-0", "-0.0", "1", "2.0", "007", "0.75", "-12.5", "1.200", "1.2000", "4000", "45001", "999999999", "1e3")


def outcome(read, *arguments):
    try:
        return repr(read(*arguments))
    except Refusal:
        return "refused"


def among_others(field, entry, context):
    given = {}
    read_values({field.name: entry}, context, given)
    return given.get(field.name)


@pytest.mark.parametrize("decimal", [None, ".", ","])
def test_a_plain_number_reads_as_the_full_reader_reads_it(decimal):
    fields = [field for field in FIELDS.values() if field.kind in ("quantity", "count")]
    for field, text, system in product(fields, TEXTS, SYSTEMS.values()):
        for cell in (text, float(text) + 0.0, int(float(text))):
            arguments = (field, Entry(cell), Context(system, decimal))
            assert outcome(among_others, *arguments) == outcome(_bounded, *arguments), (field.name, cell, system.name)


def test_a_number_under_an_input_s_own_name_is_that_input_with_no_unit():
    assert [name for name in FIELDS if tuple(read_label(name)) != (FIELDS[name], "") or is_comment(name)] == []


def test_only_plain_numbers_are_left_out_of_what_is_spelt_out():
    entries = {"h": Entry("8"), "sx": Entry(6), "sy": Entry("6 in"), "c_top": Entry(5, "in"), "c_left": Entry("none")}
    assert read_values(entries, Context(US), {}) == ["sy", "c_top", "c_left"]


@pytest.mark.parametrize("text", ["1.200", "1,5", "1 200", "1/2", "4 in", "", "-", "1.", "١٢", "1_0", "inf", "5\n"])
def test_a_number_that_needs_thought_is_not_plain(text):
    assert plain_number(text) is None


def test_the_same_text_is_read_anew_under_another_unit_or_decimal_mark():
    def read(unit, system, decimal):
        return read_value(FIELDS["N"], Entry("1.200", unit), Context(system, decimal))

    found = [read("", SI, "."), read("", SI, ","), read("N", SI, "."), read("", US, ".")]
    assert found == pytest.approx([1200, 1_200_000, 1.2, 1.2 * LBF])


def test_a_kept_refusal_never_names_another_cell():
    for place in ("B2", "B3"):
        with pytest.raises(Refusal, match=place):
            read_value(FIELDS["h"], Entry("thick", place=place), Context(SI))


def test_true_is_not_taken_for_the_number_that_was_read_before():
    assert anchorsheet.check("Titen HD 1/2 hnom 4", "4000 psi", N=1000, nx=1).status == "OK"
    with pytest.raises(Refusal, match="nx"):
        anchorsheet.check("Titen HD 1/2 hnom 4", "4000 psi", N=1000, nx=True)
