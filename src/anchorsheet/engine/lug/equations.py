"""The equations of a shear lug: ACI 318-19 17.11 for the concrete, and AISC Design Guide 1 for its steel."""

# The type of float ** float is Any.
# mypy: warn-return-any=False

from math import sqrt

from anchorsheet.engine.algebra.equation import Calculator, EquationSet, symbols
from anchorsheet.engine.units import AREA, FORCE, LENGTH, LINE_MOMENT, MODULUS, MOMENT, NUMBER, STRESS

equation = EquationSet(
    symbols("input", LENGTH, b_sl="Width of the lug", t_sl="Thickness of the lug", w_sl="Leg of the lug's fillets")
    | symbols("input", LENGTH, h_sl="Depth of the lug in the concrete")
    | symbols("input", STRESS, F_y_sl="Yield strength of the lug", F_u_sl="Tensile strength of the lug")
    | symbols("code", STRESS, F_EXX="Strength of the weld metal")
    | symbols(
        "code",
        LENGTH,
        h_ef_sl="Depth over which the lug bears",
        e_sl="Lever arm from the plate to the middle of that depth",
        h_ef_min="Least embedment of anchors in tension beside the lug",
    )
    | symbols("code", AREA, A_ef_sl="Bearing area of the lug")
    | symbols("code", MODULUS, Z_sl="Plastic section modulus of the lug")
    | symbols("code", NUMBER, psi_brg_sl="Factor for the axial load")
    | symbols(
        "code",
        FORCE,
        V_brg_sl="Bearing strength of the lug",
        V_y_sl="Shear strength of the lug in yielding",
        V_r_sl="Shear strength of the lug in rupture",
        R_w="Strength of one fillet",
    )
    | symbols(
        "code",
        MOMENT,
        M_y_sl="Bending strength of the lug in yielding",
        M_r_sl="Bending strength of the lug in rupture",
        M_c_sl="Bending strength that the shear leaves",
    )
    | symbols("code", LINE_MOMENT, M_pl_sl="Moment in the base plate at the lug")
    | symbols("geometry", AREA, A_bp="Area of the base plate")
    | symbols("geometry", LENGTH, b_V="Width of the breakout on the edge", d_V="Depth of the breakout on the edge")
    | symbols("geometry", LENGTH, c_sl="Distance along the shear from the lug to the anchors in tension")
    | symbols("analysis", FORCE, V_face="Shear on the lug's broad face", V_end="Shear on the lug's narrow end")
    | symbols(
        "analysis", FORCE, N_down="Compression on the plate", N_up="Uplift on the plate", R_u="Force on one fillet"
    )
    | symbols("analysis", MOMENT, M_sl="Moment in the lug")
    | symbols("analysis", NUMBER, n_t="Number of anchors in tension")
)


class LugEquations(Calculator):
    """The part of the ACI family's `job.eq` that is about a shear lug."""

    @staticmethod
    @equation("h_ef_sl", "lug_area")
    def h_ef_sl(h_sl: float, t_sl: float) -> float:
        """The depth over which a lug bears: no more than twice its thickness.

        Source: ACI 318-19 17.11.2.1.1.
        """
        return min(h_sl, 2 * t_sl)

    @staticmethod
    @equation("A_ef_sl", "lug_area")
    def A_ef_sl(b_sl: float, h_ef_sl: float) -> float:
        """The area with which a lug bears on the concrete.

        Source: ACI 318-19 17.11.2.1.1.
        """
        return b_sl * h_ef_sl

    @staticmethod
    @equation("e_sl", "lug_moment")
    def e_sl(t_gap: float, h_ef_sl: float) -> float:
        """The lever arm of the shear on a lug, from the underside of the plate.

        Source: ACI 318-19 17.11.1.1.9.
        """
        return t_gap + h_ef_sl / 2

    @staticmethod
    @equation("h_ef_min", "lug_anchors")
    def h_ef_min(h_sl: float, c_sl: float) -> float:
        """The least embedment of anchors in tension beside a lug.

        Source: ACI 318-19 17.11.1.1.8.
        """
        return 2.5 * max(h_sl, c_sl)

    @staticmethod
    @equation("psi_brg_sl", "lug_axial")
    def psi_brg_uplift(N_up: float, n_t: float, N_sa: float) -> float:
        """The reduction of a lug's bearing strength under uplift.

        Source: ACI 318-19 17.11.2.2.
        """
        return max(0.001, 1 - N_up / (n_t * N_sa))

    @staticmethod
    @equation("psi_brg_sl", "lug_axial")
    def psi_brg_compression(N_down: float, A_bp: float, f_c: float) -> float:
        """The gain in a lug's bearing strength under compression.

        Source: ACI 318-19 17.11.2.2.
        """
        return min(2, 1 + 4 * N_down / (A_bp * f_c))

    @staticmethod
    @equation("V_brg_sl", "lug_bearing")
    def V_brg_sl(f_c: float, A_ef_sl: float, psi_brg_sl: float) -> float:
        """The bearing strength of a lug.

        Source: ACI 318-19 17.11.2.1.
        """
        return 1.7 * f_c * A_ef_sl * psi_brg_sl

    @staticmethod
    @equation("V_b", "lug_breakout")
    def V_b_sl(k_V_cap: float, lambda_a: float, f_c: float, c_a1: float) -> float:
        """The basic breakout strength of a lug.

        Source: ACI 318-19 17.11.3.1.
        """
        return k_V_cap * lambda_a * sqrt(f_c) * c_a1**1.5

    @staticmethod
    @equation("A_Vc", "lug_breakout")
    def A_Vc_sl(b_V: float, d_V: float, A_ef_sl: float) -> float:
        """The projected area of a lug's breakout, which leaves out the lug's own.

        Source: ACI 318-19 17.11.3.1.
        """
        return b_V * d_V - A_ef_sl

    @staticmethod
    @equation("V_y_sl", "lug_steel")
    def V_y_sl(F_y_sl: float, b_sl: float, t_sl: float) -> float:
        """The shear at which a lug yields.

        Source: AISC Design Guide 1.
        """
        return 0.6 * F_y_sl * b_sl * t_sl

    @staticmethod
    @equation("V_r_sl", "lug_steel")
    def V_r_sl(F_u_sl: float, b_sl: float, t_sl: float) -> float:
        """The shear at which a lug ruptures.

        Source: AISC Design Guide 1.
        """
        return 0.6 * F_u_sl * b_sl * t_sl

    @staticmethod
    @equation("Z_sl", "lug_steel")
    def Z_sl(b_sl: float, t_sl: float) -> float:
        """The plastic section modulus of a lug about its weak axis.

        Source: AISC Design Guide 1.
        """
        return b_sl * t_sl**2 / 4

    @staticmethod
    @equation("M_y_sl", "lug_steel")
    def M_y_sl(F_y_sl: float, Z_sl: float) -> float:
        """The moment at which a lug yields.

        Source: AISC Design Guide 1.
        """
        return F_y_sl * Z_sl

    @staticmethod
    @equation("M_r_sl", "lug_steel")
    def M_r_sl(F_u_sl: float, Z_sl: float) -> float:
        """The moment at which a lug ruptures.

        Source: AISC Design Guide 1.
        """
        return F_u_sl * Z_sl

    @staticmethod
    @equation("M_c_sl", "lug_steel")
    def M_c_sl(yielding: float, rupture: float, V_ua: float, in_shear: float) -> float:
        """The lesser bending strength of a lug, lowered for its shear so that M/Mc + (V/Vc)⁴ is at most 1.

        Source: AISC Design Guide 1.
        """
        return min(yielding, rupture) * max(0.001, 1 - (V_ua / in_shear) ** 4)

    @staticmethod
    @equation("M_sl", "lug_steel")
    def M_sl(e_sl: float, V_face: float, V_end: float, t_sl: float, b_sl: float) -> float:
        """The moment in a lug, with that about its strong axis added in the ratio of the two strengths.

        Source: AISC Design Guide 1.
        """
        return e_sl * (V_face + V_end * t_sl / b_sl)

    @staticmethod
    @equation("M_pl_sl", "beyond_the_code")
    def M_pl_sl(e_sl: float, V_face: float, V_end: float, b_sl: float) -> float:
        """The moment in the base plate at a lug, which the plate on its two sides shares over the lug's width.

        Source: beyond the code.
        """
        return e_sl * (V_face + V_end) / (2 * b_sl)

    @staticmethod
    @equation("R_w", "lug_steel")
    def R_w(F_EXX: float, w_sl: float, b_sl: float) -> float:
        """The strength of the fillet on one face of a lug, loaded across its length.

        Source: AISC Design Guide 1.
        """
        return 1.5 * 0.6 * F_EXX * w_sl / sqrt(2) * b_sl

    # Shear along a fillet does not earn the 1.5 that is in R_w.
    @staticmethod
    @equation("R_u", "lug_steel")
    def R_u(V_face: float, V_end: float, e_sl: float, t_sl: float, w_sl: float, b_sl: float) -> float:
        """The force on one of a lug's two fillets, which resist its moment as a couple.

        Source: AISC Design Guide 1.
        """
        return sqrt(
            (e_sl * (V_face / (t_sl + 2 * w_sl / 3) + 3 * V_end / b_sl)) ** 2
            + (V_face / 2) ** 2
            + (1.5 * V_end / 2) ** 2
        )
