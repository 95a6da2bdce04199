"""Each rule corrected since 0.2.0 is named for a design that it changes, and not for a like one."""

import pytest
from corrected_designs import DESIGNS
from exports import ROD

from anchorsheet.catalogs.catalog import load_catalog
from anchorsheet.inputs.arguments import collect
from anchorsheet.project.reaction_sheets import read_reactions
from anchorsheet.project.reader import read_project
from anchorsheet.refresh.corrections import ANY_WAY, CORRECTIONS, corrections_of
from anchorsheet.refresh.traits import Traits
from anchorsheet.results.outcome import check_entries


def traits_of(inputs):
    return Traits(check_entries(collect(list(inputs.items())), load_catalog()), load_catalog())


def is_named(words, inputs, modes=ANY_WAY):
    return any(words in each.rule for each in corrections_of(traits_of(inputs), "0.2.0", modes))


@pytest.mark.parametrize("words", DESIGNS)
def test_a_touched_and_an_untouched_design(words):
    touched, untouched = DESIGNS[words]
    assert traits_of(untouched).outcome.problem == ""
    assert (is_named(words, touched), is_named(words, untouched)) == (True, False)


def test_every_rule_has_its_designs():
    rules = [each.rule for each in CORRECTIONS if each.version != "0.2.0"]
    assert [
        rule for rule in rules if sum(words in rule for words in (*DESIGNS, "STAAD's listing", "A remark")) != 1
    ] == []


@pytest.mark.parametrize(("factors", "is_touched"), [("1 0.6 2 0.6", True), ("1 0.9 2 1.0", False)])
def test_a_listing_with_service_factors(tmp_path, factors, is_touched):
    commands = ["LOAD 1 LOADTYPE DEAD", "LOAD 2 LOADTYPE WIND", "LOAD COMB 12 SECOND", factors, "PERFORM ANALYSIS"]
    lines = [f"{number:6}. {command}" for number, command in enumerate(commands, 1)]
    lines += ["   SUPPORT REACTIONS -UNIT KIP  INCH    STRUCTURE TYPE = SPACE"]
    lines += [" JOINT  LOAD   FORCE-X   FORCE-Y   FORCE-Z     MOM-X     MOM-Y     MOM Z"]
    lines += ["      1    12      0.00     -5.00      0.00      0.00      0.00      0.00"]
    (tmp_path / "frame.anl").write_text("\n".join(lines))
    tables, *_ = read_reactions(tmp_path / "frame.anl", load_catalog())
    rows = [row for table in tables for row in table.reactions]
    assert is_named("STAAD's listing", ROD | {"reactions": rows}) == is_touched


def test_a_rule_that_only_lowers_is_not_blamed_for_a_failure():
    touched, _ = DESIGNS["negligible second action"]
    assert traits_of(touched).outcome.verdict == "FAIL"
    assert not is_named("negligible second action", touched, modes=None)


@pytest.mark.parametrize(("N", "is_touched"), [(3400, True), (500, False)])
def test_a_remark_that_would_make_a_row_fail(tmp_path, N, is_touched):
    (tmp_path / "a.csv").write_text(f"id,anchor,fc,N,Remarks\nA,Titen HD 1/2 hnom 4,4000 psi,{N},3 in from slab edge\n")
    [outcome] = read_project(tmp_path / "a.csv").stream()
    named = corrections_of(Traits(outcome, load_catalog()), "0.2.0")
    assert ["A remark" in each.rule for each in named] == [True] * is_touched
