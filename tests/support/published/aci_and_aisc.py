"""The examples of ACI, AISC and ICC-ES, and other projects' calculations to ACI 318."""

from math import sqrt

from published.example import Differs, Example, edges, grid
from published.plates import block_tension, elastic_tensions
from published.sources import AISC_EXAMPLES, DESIGN_GUIDE_1, ESR_1917, PEDESTAL_NOTES, SP_17M, XC

ROUNDED = "Rounding in Design Guide 1"
ELASTIC = "A bearing block or an elastic plate"
METRIC = "Metric constants"
ROW_TENSION = "breakout_tension.N_ua"
WIDE_FOOTING = edges(100)  # for the examples that count on full confinement in bearing

e = Example(
    DESIGN_GUIDE_1, "Example 4.7-3", "cast-in headed 7/8 F1554-36", 4000, head="heavy hex", hef=15, **grid(4, 4),
    N=70000,
)  # fmt: skip
e.values(ANCHOR_NSA=26800, N_b=92300, ANCHOR_NCB=109000, phiN_cb=76300)
hooked = {"anchor": "cast-in hooked 7/8 F1554-36", "head": None, "eh": 2.63}
e.value("ANCHOR_NPN", 8280, **hooked)
e.value("phiN_pn", 5800, **hooked)

# The example asks for the strength, 17.3 kip, which is applied here as the load.
e = Example(
    DESIGN_GUIDE_1, "Example 4.7-4", "cast-in headed 3/4 F1554-36", 4000, hef=12, **grid(4, 4), c_right=12,
    holes="oversized", Vx=17300,
)  # fmt: skip
e.values(A_Vc=720, V_b=23700, ANCHOR_VCB=26300, phiV_cb=18400)
e.value("steel_shear.V_ua", 17300 / 2)
e.value("ANCHOR_PHIVN", 17300, differs=Differs("Rod shear by AISC 360", 2 * 0.65 * 0.6 * 0.334 * 58000))

e = Example(
    DESIGN_GUIDE_1, "Example 4.7-5", "cast-in headed 3/4 F1554-36", 4000, hef=12, **grid(8.5, 8.5), plate_x=15,
    plate_y=15, c_top=10.75, c_bottom=10.75, standoff=2, grout="yes", lug_width=8, lug_thickness=1, lug_depth=2,
    column="W14x90", t_plate=1.5, fy_plate=50000, lug_weld=0.3125, Vy=25000, inferred="the plate's thickness",
)  # fmt: skip
e.values(A_ef_sl=16, V_brg_sl=109000, phiV_brg_sl=70900, A_Vc=1210, A_Vco=946, V_b=31400, V_cb=40200, phiV_cb=26100)
e.values(M_sl=75000, h_ef_min=10.6, phiV_y_sl=240000, phiV_r_sl=234000, phiM_y_sl=90000, phiM_r_sl=97500)
e.values(Y=0.0967, N_cb=55100, phiN_cb=38600)
e.value(ROW_TENSION, 6410)
e.value("R_u", 7910, times=1 / 8)
e.value("phiR_w", 10400, times=1 / 8)

e = Example(
    DESIGN_GUIDE_1, "Example 4.7-7", "cast-in headed 1-1/2 F1554-36", 5000, head="heavy hex", hef=24,
    nx=2, sx=6.5, ny=4, sy=28 / 3, grout="yes", N=138000, Vy=116000,
)  # fmt: skip
e.values(ANCHOR_NSA=81800, phiN_sa=61400, A_Nc=7850, A_Nco=5180, N_b=226000, N_cb=342000, phiN_cb=239000)
e.values(ANCHOR_NPN=125000, phiN_pn=87500, phiV_sa_grout=25500, V_cp=684000, phiV_cp=479000)
e.value("steel_shear.V_ua", 14500)
e.value("interaction.beta", 1.15, times=1.2)

e = Example(
    DESIGN_GUIDE_1, "Example 4.7-9", "cast-in headed 1 F1554-36", 4000, head="heavy hex", hef=12, **grid(6, 24),
    plate_x=12, plate_y=28, **WIDE_FOOTING, Mx=1200000,
)  # fmt: skip
e.values(ANCHOR_NSA=35100, phiN_sa=26300, A_Nc=1510, A_Nco=1300, N_b=63600, N_cb=73900, ANCHOR_NPN=48000, phiN_pn=33600)
e.value("phiN_cb", 51700, differs=Differs(ROUNDED, 0.7 * 42 * 36 / 36**2 * 16 * sqrt(4000) * 12 ** (5 / 3)))
rods = elastic_tensions((-3, 3), (-12, 12), 0.606, (12, 28), 0, Mx=1200000)
e.value(ROW_TENSION, 47000, differs=Differs(ELASTIC, sum(rods)))

e = Example(
    DESIGN_GUIDE_1, "Example 4.7-11", "cast-in headed 1 F1554-36", 4000, inferred="the diameter and the gauge",
    hef=18, **grid(12, 18.5), plate_x=22, plate_y=24, N=-376000, Mx=3600000,
)  # fmt: skip
e.values(A_Nc=3560, A_Nco=2920, N_b=125000)
e.value("ANCHOR_NCB", 152000, differs=Differs(ROUNDED, 66 * 54 / 54**2 * 16 * sqrt(4000) * 18 ** (5 / 3)))
e.value(ROW_TENSION, 42000, differs=Differs(ROUNDED, block_tension(376000, 3600000, 24, 9.25, 0.65 * 0.85 * 4000 * 22)))

uplift = {"hef": 18, **grid(16, 16), "plate_x": 19, "plate_y": 19, "N": 100000}
rod = "cast-in headed 1-1/2 F1554-36"
e = Example(DESIGN_GUIDE_1, "Example 4.7-12", rod, 4000, inferred="the diameter and the gauge", **uplift, Mx=1000000)
e.value(ROW_TENSION, 113000, differs=Differs(ROUNDED, block_tension(-100000, 1000000, 19, 8, 0.65 * 0.85 * 4000 * 19)))
e = Example(DESIGN_GUIDE_1, "Example 4.7-13", rod, 4000, inferred="the diameter and the gauge", **uplift, Mx=100000)
e.value("steel_tension.N_ua", 28100)

e = Example(
    DESIGN_GUIDE_1, "Example 4.7-15", "cast-in headed 7/8 F1554-36", 4000, head="heavy hex", hef=14, **grid(4, 4),
    **edges(8), N=70000,
)  # fmt: skip
e.values(h_eff=5.33, ANCHOR_NCB=29200, phiN_cb=20400)
e.value("A_s_req_N", 1.56, anchor_reinforcement="tension", As_tension=1.76)
legs = {"tension_bar": "#6", "legs_per_anchor": 1, "leg_distance": 2.83, "leg_hooks": "top", "leg_spacing": 8}
for symbol, printed in {"psi_c": 0.867, "l_dh": 9.71, "c_b": 4, "l_d": 17.1}.items():
    e.value(symbol, printed, **legs, rebar_cover=2)
whole = Differs("The length of anchor reinforcement", 14 - 2 + 0.075 * 60000 / sqrt(4000) * 0.8 / 2.5 * 0.75)
e.value("l_leg", 25.3, differs=whole, **legs, rebar_cover=2)

e = Example(
    DESIGN_GUIDE_1, "Example 6.4-1", "cast-in headed 1 F1554-55", 4000, Abrg=3.21, hef=24, nx=3, sx=8, ny=2, sy=16,
    plate_x=20, plate_y=20, **WIDE_FOOTING, seismic="yes", N=-376000, Mx=3600000,
)  # fmt: skip
e.values(phiN_pn=53900, A_Nc=6340, N_b=202000, N_cb=247000, phiN_cb=130000)

e = Example(
    AISC_EXAMPLES, "Example I.8", "headed stud 3/4", 5000, hef=3.63, c_left=10, condition="uncracked", Vy=1000
)  # fmt: skip
e.values(A_Vco=450)
e.value("V_b", 21200, differs=Differs("The cap on the basic shear breakout", 9 * sqrt(5000) * 10**1.5))

e = Example(
    SP_17M, "Example 18", "cast-in headed", "31 MPa", code="ACI 318-14", da=33, Ase=694, futa=520, fya=380,
    ductile="yes", Abrg=1764, hef=450, **grid(400, 400), **edges(150), supplementary="yes", N=516.5, Vx=133.7,
)  # fmt: skip
e.values(phiN_sa=270.7, h_eff=133, A_Nc=490000, psi_ed_N=0.927, ANCHOR_NCB=243.7, phiN_cb=183, ANCHOR_NPN=437)
e.value("phiN_pn", 328, differs=Differs("Pullout with supplementary bars", 0.70 * 8 * 1764 * 31 / 1000))
blowout = 160 * sqrt(0.00689476) * 150 * sqrt(1764 * 31) / 1000  # 1 psi is 0.00689476 MPa
e.value("blowout.N_sb", 456, differs=Differs(METRIC, blowout))
e.value("phiN_sbg", 247, differs=Differs("Blowout of a group at a corner", 0.75 * (1 + 400 / 900) * blowout))
e.value("ANCHOR_NCB", 343.3, **edges(200))
bars = {**edges(200), "anchor_reinforcement": "both", "As_tension": 4080, "As_shear": 516, "fy_rebar": 420}
e.value("A_s_req_N", 1640, **bars)
e.value("A_s_req_V", 106, times=1 / 4, **bars)
e.value("steel_shear.V_ua", 66.85, **edges(200), holes="welded")

e = Example(
    ESR_1917, "p. 14", "custom mechanical", 3000, code="ACI 318-11", da=0.5, hef=3.25, Ase=0.101, futa=106000,
    ductile="yes", k_cr=17, category=1, ny=2, sy=6, c_left=4, h=6,
)  # fmt: skip
e.values(A_Nco=95.1, A_Nc=139.8, N_b=5456, psi_ed_N=0.95)
e.value("phiN_sa", 16059, times=2)

stud = {"inferred": "the steel's strength", "da": 0.5, "futa": 65000, "h": 18}
e = Example(XC, "Example A1", "headed stud", 4000, **stud, hef=4.69, Abrg=0.59, c_left=12, c_bottom=12)
e.values(N_sa=12762.7, N_cb=15417, N_pn=18880)
e = Example(XC, "Example A2", "headed stud", 4000, **stud, hef=3.06, c_left=10, c_bottom=18)
e.values(V_sa=12762.7, V_cb=16253.8, V_cp=16250)

# ACI 318-25. In both, the moment leaves the whole tension on one row.
e = Example(
    PEDESTAL_NOTES, "a redundant group", "cast-in headed", "250 kgf/cm2", code="ACI 318-25", redundant="yes",
    da=2.54, Ase=3.91, futa=5273, ductile="yes", Abrg=9.686, hef=40, **grid(50, 50), **edges(25), h=120,
    holes="oversized", N=8000, Mx=8000 * 25, Vx=3500,
)  # fmt: skip
e.values(h_eff=16.7, N_b=10864, phiN_cb=15480, phiN_pn=13803, phiN_sa=15500)
e.value("phiV_sa", 8000, rounding=50)
e.value("phiV_cp", 61900, holes="standard")  # the author puts the shear on the front row for every mode but this
basic_shear = 9 * sqrt(250 * 14.2233) * (25 / 2.54) ** 1.5 * 0.453592  # in psi, inches and pounds, then in kgf
e.value("V_b", 7385, differs=Differs(METRIC, basic_shear))
breakout = 0.75 * 0.95 * 100 * 37.5 / (4.5 * 25**2) * 0.9 * basic_shear
e.value("phiV_cb", 6314, differs=Differs(METRIC, breakout))
e.row("steel", "utilization", 0.11, rounding=0.005)
e.row(
    "concrete", "utilization", 0.71, differs=Differs(METRIC, (8000 / 15480) ** (5 / 3) + (3500 / breakout) ** (5 / 3))
)

e = Example(
    PEDESTAL_NOTES, "a group that is not redundant", "cast-in headed 1 F1554-36", "25 MPa", code="ACI 318-25", Abrg=969,
    hef=450, **grid(350, 350), **edges(375), h=1200, N=377.2, Mx=377.2 * 0.175,
)  # fmt: skip
e.values(h_eff=250, N_b=197.6, phiN_cb=179.0, phiN_pn=119.7)
blowout = 160 * sqrt(0.00689476) * 125 * sqrt(969 * 25) / 1000
e.value("phiN_sbg", 229.1, differs=Differs(METRIC, 0.65 * 0.95 * (1 + 350 / 750) * blowout), **edges(125))
h_ef = 475 / 1.5
cone = 600**2 / (3 * h_ef) ** 2 * (0.7 + 0.3 * 125 / 475) * 16 * sqrt(25 / 0.00689476) * (h_ef / 25.4) ** (5 / 3)
differs = Differs("The far edge of a small pedestal", 0.65 * 0.95 * cone * 0.00444822)
e.value("phiN_cb", 52.3, differs=differs, **edges(125))
