"""The flexible plate's finite elements, against statics, beam theory and another program's table."""

from math import pi, tanh

import numpy as np
import pytest
from pytest import approx
from scipy.sparse import diags

from anchorsheet.engine.base_plate.column import Column
from anchorsheet.engine.errors import Refusal
from anchorsheet.engine.flexible import bending, contact, grid, model
from anchorsheet.engine.flexible.flexure import Plate, Springs
from anchorsheet.engine.flexible.model import flex
from anchorsheet.engine.geometry.polygons import rectangle
from anchorsheet.messages.base_plate import FlexiblePlate

E, G = 210_000, 210_000 / 2.6
SPRINGS = Springs(219_800, 200)
CORNERS = tuple((x, y) for x in (-112.5, 112.5) for y in (-112.5, 112.5))
BLOCK, TUBE, BEAM = Column("box", 101, 101, 1, 1), Column("round", 140, 140, 6, 6), Column("I", 160, 120, 10, 6)
MOMENT, UPLIFT = (0, 0, 10e6), (60e3, 0, 0)


def plate(t, column=BLOCK, points=CORNERS, size=(300, 300), fineness=1.0, bed=None):
    whole = rectangle(-size[0] / 2, size[0] / 2, -size[1] / 2, size[1] / 2)
    return Plate(size, t, column, points, bed or whole, fineness)


@pytest.fixture
def rigid_column(monkeypatch):
    """Clamps the plate within the middle of the column's walls, as the beam theory and the other program do."""

    def clamp(plate, xs, ys):
        x, y = grid.wall_lines(plate.column)
        held = np.outer(abs(xs) < x + 1e-6, abs(ys) < y + 1e-6).ravel()
        return diags(np.concatenate([1e12 * held, 1e16 * held, 1e16 * held]))

    def forget():
        for cached in (bending.bending_of, model._supports, flex):
            cached.cache_clear()

    monkeypatch.setattr(bending, "_column_stiffness", clamp)
    forget()
    yield
    forget()


# The largest anchor force in kN, from a separate Mindlin model that is not published.
@pytest.mark.parametrize(("t", "bent", "lifted"), [
    (10, 39.3, 24.7), (15, 28.6, 19.7), (20, 23.0, 16.2), (25, 22.0, 15.0), (30, 21.5, 15.0), (40, 20.9, 15.0),
    (60, 20.5, 15.0),
])  # fmt: skip
def test_the_reference_plate(t, bent, lifted, rigid_column):
    assert [max(flex(plate(t), SPRINGS, load).tensions) / 1e3 for load in (MOMENT, UPLIFT)] == approx(
        [bent, lifted], rel=0.06
    )


@pytest.mark.parametrize(("anchor", "bed", "force"), [(54_950, 200, 22.3), (219_800, 50, 26.3), (219_800, 800, 29.8)])
def test_the_reference_plate_on_other_springs(anchor, bed, force, rigid_column):
    assert max(flex(plate(15), Springs(anchor, bed), MOMENT).tensions) / 1e3 == approx(force, rel=0.06)


@pytest.mark.parametrize(("column", "within"), [(BEAM, 0.01), (TUBE, 0.03)])
def test_a_finer_mesh_changes_less_and_less(column, within):
    coarse, usual, fine = (max(flex(plate(12, column, fineness=f), SPRINGS, MOMENT).tensions) for f in (0.3, 1, 1.4))
    assert abs(usual - fine) < abs(coarse - fine)
    assert usual == approx(fine, rel=within)


@pytest.mark.parametrize("points", [((-110, -120), (95, -120), (20, 125)), ((-100, 0), (100, 0)), ((90, 110),)])
def test_the_anchors_and_the_concrete_balance_the_loads(points):
    overhanging = plate(14, BEAM, points, fineness=0.6, bed=rectangle(-130, 150, -150, 140))
    for load in (UPLIFT, MOMENT, (-200e3, 0, 0), (15e3, -3e6, 4e6), (-80e3, 9e6, -2e6), (1e-3, 0, 0)):
        found = flex(overhanging, SPRINGS, load)
        forces = [*zip(found.tensions, points, strict=True), (-found.compression, found.compression_at)]
        sums = [sum(force * (1, *at)[i] for force, at in forces) for i in range(3)]
        assert sums == approx(load, abs=1e-6 * (300 * abs(load[0]) + abs(load[1]) + abs(load[2])))
        assert sums[0] == approx(load[0], abs=1e-6 * (found.compression + sum(found.tensions)))
        assert min(found.tensions) >= 0
        assert min(map(min, found.pressure)) >= 0
        assert not any(found.pressure[0]) and not any(row[-1] for row in found.pressure)  # off the concrete


def test_a_thick_plate_is_rigid(rigid_column):
    # 300·200·x²/2 = 2·219,800·(262.5 − x) puts the neutral axis at x = 55.12, so each anchor has M/(2·(262.5 − x/3)).
    found = flex(plate(300), SPRINGS, MOMENT)
    assert max(found.tensions) == approx(10e6 / (2 * (262.5 - 55.12 / 3)), rel=0.002)
    assert found.largest_pressure == approx(2 * 2 * 20_481 / (300 * 55.12), rel=0.01)
    assert found.ratio == approx(1, rel=0.002)
    skew = flex(plate(300), SPRINGS, (-20e3, 6e6, -9e6))
    assert skew.tensions == approx(skew.rigid_tensions, abs=0.005 * max(skew.rigid_tensions))


def test_a_strip_pries_as_a_propped_cantilever_does(rigid_column):
    """Each arm is clamped at the column, has its anchor m further on, and rests its tip on hard concrete n beyond."""
    b, t, m, n, k, P = 30, 12, 100, 30, 20_000, 1000

    def sag(a, x):
        """At x under a unit force at a ≤ x, and the reverse, by Timoshenko."""
        return a**2 * (3 * x - a) / (6 * E * b * t**3 / 12) + a / (5 / 6 * G * b * t)

    # The anchor's stretch B/k is the tip's sag less its own, under B = P + Q down and Q up.
    per_B, per_Q = sag(m, m + n) - sag(m, m) - 1 / k, sag(m + n, m + n) - sag(m, m + n)
    Q = P * per_B / (per_Q - per_B)
    strip = plate(t, Column("box", 41, b, 1, 0.01), ((0, -20 - m), (0, 20 + m)), (b, 40 + 2 * (m + n)))
    found = flex(strip, Springs(k, 1e5), (2 * P, 0, 0))
    assert Q > P / 2
    assert found.tensions == approx([P + Q, P + Q], rel=0.03)
    assert found.compression == approx(2 * Q, rel=0.06)


def test_a_strip_sinks_as_a_beam_on_a_bed_that_cannot_pull():
    """The beam touches over π/β, as a free one of that length on Winkler's bed, and sinks coth(π/2) times Pβ/2k."""
    b, t, bed, P = 20, 10, 5, 1000
    beta = (bed * b / (4 * E * b * t**3 / 12)) ** 0.25
    strip = plate(t, Column("box", 1, b, 0.5, 10), ((0, 0),), (b, 500))
    found = flex(strip, Springs(1e5, bed), (-P, 0, 0))
    assert found.largest_pressure == approx(P * beta / (2 * b) / tanh(pi / 2), rel=0.02)
    touching = [y for y, pressure in zip(found.ys, found.pressure[0], strict=True) if pressure > 0]
    assert max(touching) < pi / (2 * beta) < min(y for y in found.ys if y > max(touching))


def test_a_plate_that_does_not_settle_is_refused(monkeypatch):
    monkeypatch.setattr(contact, "PASSES", 2)
    with pytest.raises(Refusal) as caught:
        flex(plate(11, fineness=0.5), SPRINGS, MOMENT)
    assert caught.value.holds(FlexiblePlate.NOT_CONVERGED)
