"""The plate's rules against yield lines. tests/support/yield_line_study.py makes the same comparison on more bases."""

import pytest
from plate_parts import corners
from pytest import approx
from yield_line_study import study, thicknesses
from yield_lines import Base, moment_needed


def test_the_yield_lines_find_a_cantilever():
    """A pressure of 2 on an overhang of 3; and two anchors of 5, at 2.5 from a face that is 4 wide."""
    base = Base("box", 4, 4, 1.9, 1.9, (4, 10), corners(1, 4.5))
    assert moment_needed(base, (-80, 0, 0), 2.000001, [0] * 4) == approx(2 * 3**2 / 2, rel=1e-3)
    assert moment_needed(base, (20, 0, 0), 2, [5] * 4) == approx(10 * 2.5 / 4)


def test_the_yield_lines_come_near_the_exact_collapse_of_a_clamped_square():
    """Fox (1974) found 42.85 m/a². Straight lines from corner to corner give 48, which is 11% out."""
    base = Base("box", 10.4, 10.4, 0.2, 0.2, (10.4, 10.4), corners(5.2, 5.2))
    assert 0.98 < moment_needed(base, (-(10.4**2), 0, 0), 1.000001, [0] * 4, 14) / (100 / 42.85) <= 1


def test_the_yield_lines_collapse_a_narrow_plate_that_the_mean_pressure_would_pass():
    """A W24x76 in kip and inches. The mean pressure asks for 0.54 in, and an independent analysis for about 1.0."""
    base = Base("I", 23.9, 8.99, 0.68, 0.44, (10, 25), corners(2, 2))
    assert (4 * moment_needed(base, (-300, 0, 750), 4.42, [0] * 4) / 32.4) ** 0.5 == approx(1.0, abs=0.03)


# Those of the study that come nearest, or that a rule beyond the guide's decides; and each family under two moments.
SEEDS = (81, 88, 96, 124, 139, 185, 219, 336, 353, 378, 436, 455, 485, 558, *range(48, 60))
BASES = {seed: given for seed, _, _, given in study(SEEDS)}


@pytest.mark.parametrize("seed", SEEDS)
def test_the_least_plate_does_not_collapse(seed):
    ours, by_yield_lines, _ = thicknesses(BASES[seed])
    assert by_yield_lines <= 1.001 * ours
