"""Which headings are inputs, which are the office's own, and which can be neither read nor passed over."""

import pytest

from anchorsheet.inputs.vocabulary.heading_topics import topics_of_cell
from anchorsheet.inputs.vocabulary.labels import find_label
from anchorsheet.inputs.vocabulary.topics import REACTIONS

READ = {
    "N": "Uplift; NET UPLIFT; Factored Uplift; Max. tension; Tua; Tu; T; N*; Nf; NSd; N_Ed; Tension N; "
    "Zugkraft; 拉力; 拉力 Tension",
    "V": "V; V*; Vf; Vu; Shear; Base shear; Design shear force; Querkraft; 剪力",
    "Vx": "Shear X; Vx design; V_Ed,x; Vx,Ed; Vx*; Shear in x direction; X向剪力",
    "Mx": "MEd,x; Mx*; Moment about x",
    "N_sustained": "Nsus; Sustained tension; Nua,s",
    "c": "MIN. EDGE DISTANCE; Edge dist.; ca1; ca,min; Randabstand; 邊距",
    "cx": "Edge Distance X",
    "c_left": "left edge; Edge distance, left",
    "h": "Concrete thickness; SLAB THK.; Member depth; Bauteildicke; 版厚",
    "t_plate": "Plate thickness",
    "hef": "Effective embedment; Embedment depth hef; 有效埋深",
    "fc": "Concrete strength f'c; Concrete grade; 混凝土強度",
    "seismic": "SDC; Seismic?; Seismic design category; 耐震",
    "id": "Joint; Node; Node No.; Anchor mark; 編號",
    "load_case": "LC; Load combination; OutputCase",
}
OWN = (
    "Grid; Elevation [m]; Qty; Capacity [kN]; Remarks; Notes; Level; Description; Drawing; Location; "
    "Checked by; Room; Rev; Sheet No.; Shear capacity (kips); φNn (lb); NRd [kN]; Tension ratio; "
    "Proof load (kN); Torque (ft-lb); Anchor length (in); Drill bit (in); T.O. pier elev. (ft); Anchor qty; "
    "Cost; Phase; X [m]; 樓層; 備註; #Uplift; # Axial load (kN)"
)
DOUBTFUL = (
    "Axial Load; Max Moment; Vertical; Horizontal (kN); Wind uplift; Service tension; Nk; Min tension; "
    "Max edge distance; Dead; Live load (psf); Weight (lb); Q [kN]; Foo; Foo (mm); Uplift (see note); "
    "Uplift at level 2; Required capacity (kN); Load factor; Pier width; Eccentricity; Grout thickness; "
    "Lightweight; Cube strength; Torque (kNm); c_lft; seismc; thicknes; N (+ = compression); N [kilos]; t; "
    "Edge north; Line load (kN/m)"
)
REACTION_HEADINGS = "F1; F3; M2; Rx [kN]; Rz; Pu; P; PZ; Vz; MEd,z; X [k]; FORCE-Y; MOM Z; Reaction; Step Number"


@pytest.mark.parametrize(
    ("heading", "name"), [(text, name) for name, texts in READ.items() for text in texts.split("; ")]
)
def test_a_usual_name(heading, name):
    label = find_label(heading)
    assert (label.field.name, label.unit) == (name, "")


@pytest.mark.parametrize(("heading", "name", "unit"), [
    ("Vx（kN）", "Vx", "kN"), ("N/kN", "N", "kN"), ("fc / N/mm2", "fc", "N/mm2"), ("Tension in kips", "N", "kips"),
    ("Uplift (factored, kips)", "N", "kips"), ("Tension (N) [kN]", "N", "kN"), ("邊距(公分)", "c", "公分"),
    ("拉力 公噸", "N", "公噸"), ("Uplift t", "N", "t"), ("Tu (kip-ft)", "Mz", "kip-ft"), ("Slab (in)", "h", "in"),
    ("condition (cracked/uncracked)", "condition", ""),
])  # fmt: skip
def test_a_unit_in_the_heading(heading, name, unit):
    label = find_label(heading)
    assert (label.field.name, label.unit) == (name, unit)


@pytest.mark.parametrize("heading", OWN.split("; "))
def test_an_office_column_passes_with_a_number_or_a_word(heading):
    assert (find_label(heading), topics_of_cell(heading, 12.5), topics_of_cell(heading, "B/4")) == (None, (), ())


@pytest.mark.parametrize("heading", DOUBTFUL.split("; "))
def test_a_number_under_a_doubtful_heading_is_not_passed_over(heading):
    assert find_label(heading) is None
    assert topics_of_cell(heading, 12.5)
    assert topics_of_cell(heading, "-") == ()


@pytest.mark.parametrize("heading", REACTION_HEADINGS.split("; "))
def test_a_reaction(heading):
    assert (find_label(heading), topics_of_cell(heading, -90)) == (None, (REACTIONS,))


@pytest.mark.parametrize(
    ("heading", "cell", "passes"),
    [
        ("Wall", "W3", True),
        ("Wall", '8" CMU', False),
        ("Load source", "ETABS model", True),
        ("Load basis", "Service", False),
        ("Situation", "new work", True),
        ("Situation", "seismic", False),
        ("Overhead", "yes", False),
        ("Lightweight", "no", True),
        ("Factored", "no", False),
    ],
)
def test_a_word_is_judged_with_its_heading(heading, cell, passes):
    assert (not topics_of_cell(heading, cell)) == passes
