"""Overstrength, the 20% exemption and the ductile option of ACI 318-19 17.10, by hand."""

from math import sqrt

import pytest

from anchorsheet import check
from anchorsheet.engine.aci.seismic import amplify, exemptions
from anchorsheet.engine.design import Loads
from anchorsheet.engine.errors import Refusal
from anchorsheet.engine.units import INCH

SCREW = {"anchor": "Titen HD 1/2 hnom 4", "fc": 4000, "seismic": "yes"}
ROD = {"anchor": "cast-in headed 3/4 F1554-36", "fc": 4000, "seismic": "yes", "hef": 12}
DUCTILE = ROD | {"seismic_option": "ductile", "stretch_length": 8}


def design_of(**inputs):
    return check(**inputs).outcome.result.design


@pytest.mark.parametrize(
    ("inputs", "on_N", "on_V"),
    [
        (SCREW | {"omega0": 2.5, "E_share_N": 0.4, "E_share_V": 0.6}, 1.6, 1.9),
        (SCREW | {"omega0": 2.5, "E_share_N": 0.2, "E_share_V": 0.21}, 1, 1.315),
        (SCREW | {"omega0": 2.5, "E_share_N": 0.21, "E_share_V": 0.2}, 1.315, 1),
        (SCREW | {"omega0": 2}, 2, 2),
        (DUCTILE | {"omega0": 2.5}, 1, 2.5),
        (SCREW | {"omega0": 2.5, "seismic": "no"}, 1, 1),
        (SCREW, 1, 1),
    ],
)
def test_omega0_raises_the_earthquakes_share_of_each_action(inputs, on_N, on_V):
    design = design_of(**inputs)
    raised = amplify(design, Loads(0.5, 2, 3, 4, 5, 6, 0.25))
    assert raised == pytest.approx((0.5 * on_N, 2 * on_V, 3 * on_V, 4 * on_N, 5 * on_N, 6 * on_V, 0.25))
    assert amplify(design, Loads(N=-0.5)).N == -0.5


@pytest.mark.parametrize(
    ("whole", "earthquake", "exempt"),
    [
        (Loads(N=10, Vx=10), Loads(N=2, Vx=2), (True, True)),
        (Loads(N=10, Vx=10), Loads(N=2.01, Vx=2), (False, True)),
        (Loads(N=10, Vx=10), Loads(N=2, Vy=2.01), (True, False)),
        (Loads(N=10), Loads(N=-50), (True, True)),
        (Loads(N=-10), Loads(N=0.1), (False, True)),
        (Loads(N=-10), Loads(N=-0.1), (True, True)),
        (Loads(Mz=1), Loads(), (False, False)),
    ],
)
def test_what_is_exempt(whole, earthquake, exempt):
    assert exemptions(design_of(**SCREW))(whole, earthquake) == exempt


def test_tension_that_crushing_adds_counts_as_the_earthquakes():
    """On a stress block of q = 0.65 x 0.85 x 4 x 22 kip/in (Design Guide 1), the rods take q Y - P."""
    plate = {"nx": 2, "ny": 2, "sx": 12, "sy": 18.5, "plate_x": 22, "plate_y": 24}
    pier = {"c_left": 5, "c_right": 5, "c_top": 2.75, "c_bottom": 2.75}
    q, d, kip = 0.65 * 0.85 * 4 * 22, 12 + 9.25, 4448.22

    def rods(P, M):
        return q * (d - sqrt(d**2 - 2 * (M + P * 9.25) / q)) - P

    assert rods(0, 150) < 0.2 * rods(376, 3600) < rods(376, 3600) - rods(376, 3450)
    whole, earthquake = Loads(N=-376 * kip, Mx=3600 * kip * INCH), Loads(Mx=150 * kip * INCH)
    assert exemptions(design_of(**ROD | plate | pier))(whole, earthquake) == (False, True)


@pytest.mark.parametrize(
    ("inputs", "reason"),
    [
        (SCREW | {"seismic_option": "overstrength"}, "needs omega0"),
        (SCREW | {"seismic_option": "ductile", "stretch_length": 8}, "not a ductile steel element"),
        (ROD | {"seismic_option": "ductile"}, "needs stretch_length"),
    ],
)
def test_an_option_without_what_it_needs(inputs, reason):
    with pytest.raises(Refusal, match=reason):
        check(**inputs)


def test_ductile_steel_yields_first_and_has_room_to_stretch():
    found = {each["mode"]: each["utilization"] for each in check(**DUCTILE, N=1000).checks}
    steel, pullout = 0.334 * 58_000, 8 * 0.654 * 4000
    assert pullout < 16 * sqrt(4000) * 12 ** (5 / 3)
    assert (found["ductility"], found["stretch_length"]) == pytest.approx((1.2 * steel / pullout, 8 * 0.75 / 8), 2e-3)


def test_ductility_sets_one_anchors_steel_against_the_groups_breakout():
    report = check(**DUCTILE | {"hef": 6}, nx=2, sx=6, N=0.1)
    steel, breakout = 0.334 * 58_000, 24 * sqrt(4000) * 6**1.5 * (18 + 6) / 18
    found = {each["where"]: (each["demand"], each["design"]) for each in report.checks}
    assert found["steel against concrete"] == pytest.approx((0.1 / breakout, 0.05 / (1.2 * steel)), 2e-3)
    assert found["each anchor"] == pytest.approx((8 * 0.75, 8))
    assert {"r_concrete", "l_stretch", "l_needed"} <= {step["symbol"] for step in report.trace}


@pytest.mark.parametrize("inputs", [DUCTILE | {"E_share_N": 0.2}, ROD | {"stretch_length": 8}, ROD])
def test_ductility_is_checked_only_where_it_is_relied_on(inputs):
    assert not {"ductility", "stretch_length"} & {each["mode"] for each in check(**inputs, N=1000).checks}


@pytest.mark.parametrize(
    ("inputs", "said", "unsaid"),
    [
        (
            SCREW | {"seismic": "no", "condition": "uncracked"},
            ["Assumption: The loads of this case include no earthquake"],
            "demonstrated",
        ),
        (SCREW | {"condition": "uncracked"}, ["Warning: Uncracked concrete under earthquake"], "exempts"),
        (
            SCREW,
            ["Warning: The tension given must already include Ω0", "Warning: The shear given must"],
            "demonstrated",
        ),
        (
            SCREW | {"E_share_N": 0.2},
            ["Assumption: Earthquake is at most 20% of the tension, which exempts it, 17.10.5.1"],
            "20% of the shear",
        ),
        (
            SCREW | {"E_share_V": 0.2},
            ["Assumption: Earthquake is at most 20% of the shear, which exempts it, 17.10.6.1"],
            "20% of the tension",
        ),
        (
            SCREW | {"omega0": 1},
            ["Assumption: The shear of this load case already includes Ω0, 17.10.6.3"],
            "net tension",
        ),
        (SCREW | {"omega0": 1.5}, ["Warning: Ω0 multiplies the net tension"], "already"),
        (
            SCREW | {"omega0": 2, "E_share_N": 0.5},
            ["Assumption: Ω0 = 2 on an earthquake share of 50% multiplies the tension by 1.5,"],
            "net tension",
        ),
        (DUCTILE, ["Assumption: Ductile anchor steel", "Warning: The shear given must already"], "The tension given"),
        (
            SCREW | {"seismic_option": "yielding attachment"},
            ["Warning: The shear given must be the most that the yielding"],
            "Otherwise",
        ),
        (
            SCREW | {"seismic_option": "nonyielding attachment"},
            ["Warning: The tension given must be the most"],
            "Otherwise",
        ),
    ],
)
def test_the_result_says_how_the_seismic_requirement_is_met(inputs, said, unsaid):
    messages = "\n".join(check(**inputs, N=100).messages)
    assert all(text in messages for text in said) and unsaid not in messages
