"""The working on paper: a factor that is 1 has a true reason, and what is left out hides no number."""

import random
import re
from math import inf

import pytest
from submittals import ADHESIVE, EUROPEAN, EVERY_METHOD, SCREW, SIMPLE, outcomes, pages_of, submittal_of

from anchorsheet.engine.algebra.expression import value_of
from anchorsheet.engine.codes import METHODS
from anchorsheet.engine.reasons import CAPS, REASONS
from anchorsheet.messages.calculation import WhyOne, WorkingText
from anchorsheet.reports import blocks as b
from anchorsheet.reports.content.abridge import why_one
from anchorsheet.reports.pdf import pdf_bytes


def lines_of(part):
    return [line for block in part.blocks if isinstance(block, b.WorkedSteps) for line in block.lines]


def printed(row):
    """The first line of each symbol that is on paper."""
    lines = lines_of(submittal_of([row], complete=False).parts[1])
    return {line.step.symbol: line for line in reversed(lines) if not line.is_left_out}


def test_the_factors_of_a_simple_plate():
    lines = printed(SIMPLE)
    assert {name: line.reason for name, line in lines.items() if name.startswith(("psi", "lambda"))} == {
        "lambda_a": "normal-weight concrete",
        "psi_ec_N": "no eccentricity on the anchors of this check",
        "psi_ed_N": "no edge nearer than 1.5 hef = 12 in",
        "psi_c_N": "cracked concrete",
        "psi_cp_N": "cracked concrete",
        "psi_c_P": "cracked concrete",
        "psi_ec_V": "no eccentricity on the anchors of this check",
        "psi_ed_V": "no side edge nearer than 1.5 ca1 = 21 in",
        "psi_c_V": "cracked concrete with no edge reinforcement",
        "psi_h_V": "the member is at least 1.5 ca1 = 21 in thick",
    }
    assert not {"e_x", "e_y", "e_V", "c_a_min", "f_c_cap", "f_uta_cap"} & set(lines)


def test_a_factor_that_only_rounds_to_one_keeps_its_formula():
    lines = printed(SIMPLE | {"c_left": 11.999, "Mx": 1})  # 0.7 + 0.3·11.999/12 = 0.999975
    assert (lines["psi_ed_N"].reason, lines["psi_ec_N"].reason) == ("", "")
    assert {"c_a_min", "e_x", "e_y"} <= set(lines)


def test_a_cap_that_governs_keeps_its_row():
    # 7·(6/0.75)^0.2·√0.75 = 9.19 is over the cap of 9; with hef 4 in, 7·(4/0.75)^0.2·√0.75 = 8.47 is under it.
    assert ["k_V_cap" in printed(SIMPLE | {"hef": hef}) for hef in (8, 4)] == [True, False]
    assert "f_c_cap" in printed(SIMPLE | {"fc": "12000 psi"})


def test_the_same_value_may_have_another_reason():
    uncracked = printed(SCREW | {"condition": "uncracked", "c_left": 30})
    assert uncracked["psi_c_N"].reason.code is WhyOne.IN_THE_COEFFICIENT
    assert uncracked["psi_cp_N"].reason.startswith("no edge nearer than cac = ")
    assert printed(SIMPLE | {"condition": "uncracked"})["psi_cp_N"].reason == "a cast-in anchor"


def test_a_reduced_embedment_is_named_as_such():
    # Three edges at 6 in give h′ef = 6/1.5 = 4 in.
    row = SIMPLE | {"nx": 1, "ny": 1, "sx": None, "sy": None, "plate_x": None, "plate_y": None}
    lines = printed(row | {"c_left": 6, "c_right": 6, "c_top": 6})
    assert lines["psi_ed_N"].reason == "no edge nearer than 1.5 h′ef = 6 in"


@pytest.mark.parametrize("complete", [True, False])
def test_every_number_in_a_printed_formula_can_be_followed(complete):
    for part in submittal_of(EVERY_METHOD, complete).parts[1:-1]:
        shown = []
        for line in (line for line in lines_of(part) if line.same_as or not line.is_left_out):
            step = line.step
            if line.reason and line.reason.code is WorkingText.AS_ABOVE:
                assert (step.symbol, pytest.approx(step.value)) in [(each.symbol, each.value) for each in shown]
            elif line.reason:
                assert step.value == pytest.approx(1, abs=1e-13)
            elif step.expression is not None:
                values = {name: used.value for name, used in step.arguments.items()}
                assert value_of(step.expression, values) == pytest.approx(step.value, rel=1e-9, abs=1e-12)
                for name, used in step.arguments.items():
                    assert used in shown or used.symbol in {*CAPS, "phi"} or name == "demand", (part.title, name)
            shown.append(step)


def test_the_reasons_are_for_symbols_that_exist():
    for method in METHODS.values():
        assert set(REASONS.get(method.family, ())) <= set(method.equations.symbols)


def random_rows(count):
    pick = random.Random(18).choice
    for number in range(count):
        base, unit = pick([(SIMPLE, 1), (SCREW, 0.5), (EUROPEAN, 9), (ADHESIVE, 2)])
        row = {name: base.get(name) for name in ("anchor", "code", "fc", "hef")} | {"id": number}
        row |= {"h": unit * pick([18, 24, 60]), "condition": pick(["cracked", "uncracked"])}
        row |= {f"c_{side}": pick([None, None, 12 * unit, 16 * unit, 40 * unit]) for side in ("left", "right", "top")}
        row |= pick([{}, {"nx": 2, "sx": 12 * unit}, {"nx": 2, "ny": 2, "sx": 10 * unit, "sy": 14 * unit}])
        row |= {"N": 5, "Vx": pick([0, -2]), "Vy": pick([0, 1]), "N_sustained": pick([None, 2])}
        row |= {"My": pick([0, 0.01]), "Mz": pick([0, 0.01])} if "nx" in row else {}
        yield row | {"supplementary": pick([None, "yes"]), "edge_reinforcement": pick([None, "stirrups"])}


def is_true(reason, step, check, result):
    """Judged from the design and the anchors' forces, and not from the step's own arguments."""
    design, forces, working = result.design, result.forces, check.working
    points = [design.points[i] for i in working.anchors]
    length = reason.values.get("length", "0 mm").split()
    stated = float(length[0].replace(",", "")) * {"mm": 1, "cm": 10, "in": 25.4}[length[1]] * (1 - 1e-3)
    match reason.code:
        case WhyOne.NO_EDGE | WhyOne.NO_EDGE_WITHIN:
            return min(map(design.member.distance, points)) >= (stated or inf)
        case WhyOne.NO_SIDE_EDGE_WITHIN:
            edge = working.row.edge
            sides = [other for other in design.member.edges if other.nx * edge.nx + other.ny * edge.ny == 0]
            return all(side.d - side.nx * x - side.ny * y >= stated for side in sides for x, y in points)
        case WhyOne.THICK:
            return design.h >= stated
        case WhyOne.ALONE:
            return len(points) == 1
        case WhyOne.CONCENTRIC if check.action == "N":
            return len({round(forces.N[i], 6) for i in working.anchors}) == 1
        case WhyOne.CONCENTRIC if check.mode == "pryout":
            return len({(round(forces.Vx[i], 6), round(forces.Vy[i], 6)) for i in working.anchors}) == 1
        case WhyOne.CRACKED | WhyOne.CRACKED_AND_PLAIN:
            return design.cracked
        case WhyOne.IN_THE_COEFFICIENT | WhyOne.CAST_IN | WhyOne.REINFORCED:
            return not design.cracked
        case WhyOne.NOT_SUSTAINED:
            return design.loads.N_sustained == 0
    return step.value == pytest.approx(1, abs=1e-13)


def test_a_reason_is_true_of_the_design_and_few_ones_lack_it():
    seen, bare, count = set(), set(), 0
    for outcome in (outcome for outcome in outcomes(list(random_rows(150))) if outcome.analysis):
        result, count = outcome.analysis.result(trace=True), count + 1
        for check, step in ((each, step) for each in result.checks for step in each.working.steps):
            if reason := why_one(step, result, check):
                assert is_true(reason, step, check, result), (outcome.id, step.symbol, reason)
                seen.add(reason.code)
            elif step.value == 1 and step.symbol.startswith("psi") and step.expression is not None:
                bare.add(step.symbol)
    assert count > 100
    assert len(seen) >= 14
    # These may be 1 in ways that take a formula to say.
    assert bare <= {"psi_cp_N", "psi_cp_Na", "psi_h_sp", "psi_sus", "psi_g_Np", "psi0_g_Np"}


def test_a_default_is_not_called_an_input():
    def sources(row):
        return {line.step.symbol: line.source for line in lines_of(submittal_of([row]).parts[1])}

    plate = SIMPLE | {"column": "W6x15", "t_plate": 1}
    assert (sources(plate)["fy_plate"], sources(plate | {"fy_plate": "50 ksi"})["fy_plate"]) == ("assumed", "input")
    assert (sources(EUROPEAN)["gamma_c"], sources(EUROPEAN | {"gamma_c": 1.5})["gamma_c"]) == ("assumed", "input")


def test_steps_that_an_earlier_check_has_are_stated_together_with_their_values():
    row = SIMPLE | {"c_left": 8, "My": 120000}  # pryout has more anchors than the breakout in tension
    (pryout,) = (w for w in submittal_of([row], False).parts[1].blocks if getattr(w, "title", "") == "Pryout")
    recalled = {line.step.symbol for line in pryout.lines if line.as_above and not line.is_left_out}
    assert {"N_b", "A_Nco", "psi_ed_N"} <= recalled and not {"A_Nc", "N_cb"} & recalled
    text = "".join(pages_of(pdf_bytes(submittal_of([row], False)))).replace(" ", "")
    # 24·√4000·8^1.5 = 34,346 lbf, and 9·8² = 576 in².
    assert re.search(r"=34346lbf,.{1,8}=576in², ?.*asworkedoutabove,underConcretebreakoutintension", text)


@pytest.mark.parametrize("method", ["LRFD", "ASD"])
def test_a_check_of_steel_cites_the_steel_code_throughout(method):
    lug = next(row for row in EVERY_METHOD if row["id"] == "lug") | {"method": method, "alpha": 1.5}
    lug |= {"column": "W6x15", "t_plate": 1.5, "plate_x": 12, "plate_y": 12, "N": -9000, "My": 90000}
    if method == "LRFD":
        del lug["method"], lug["alpha"]
    cited = {}
    for row in (lug, EUROPEAN | {"column": "HE 100 B", "t_plate": 15, "N": -20, "Mx": 3}):
        for block in submittal_of([row]).parts[1].blocks:
            for line in block.lines if isinstance(block, b.WorkedSteps) else ():
                if re.fullmatch(r"beta|phi.*(?<!_allow)", line.step.symbol):
                    cited.setdefault((row["id"], block.title), set()).add(line.source)
    assert cited["lug", "Concrete bearing"] == {"AISC 360 J8"}
    assert cited["lug", "Base plate in bending"] == {"AISC Guide 1, 4.3"}
    assert cited["lug", "Steel of the shear lug"] == {"AISC Design Guide 1"}
    assert cited["lug", "Shear lug in bearing"] == {"17.5.2", "17.5.3"}
    assert cited["EN", "Concrete bearing"] == {"EN 1993-1-8 6.2.5"}
    assert cited["EN", "Base plate in bending"] == {"EN 1993-1-8 6.2.4", "EN 1993-1-8 6.2.5"}
    assert cited["EN", "Steel in tension"] == {"4.4"}
