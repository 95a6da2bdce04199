"""The equations of the Hilti CC method, in N, mm and MPa."""

from math import sqrt

from anchorsheet.engine import common_equations
from anchorsheet.engine.algebra.equation import EquationSet, symbols
from anchorsheet.engine.algebra.expression import cos, sin
from anchorsheet.engine.common_equations import CommonEquations
from anchorsheet.engine.units import ANGLE, FORCE, LENGTH, NUMBER, STRESS
from anchorsheet.messages.methods import ClauseText

equation = EquationSet(
    symbols("input", STRESS, f_ck_cube="Cube strength of the concrete")
    | symbols("input", LENGTH, h="Member thickness")
    | symbols("code", STRESS, f_p_max="Available bearing stress")
    | symbols("analysis", STRESS, f_p="Bearing pressure")
    | symbols("product", FORCE, N0_Rd_c="Cone resistance in C20/25", N0_Rd_p="Pull-out resistance in C20/25")
    | symbols("product", FORCE, V0_Rd_c="Edge resistance in C20/25 at the least edge distance")
    | symbols("product", FORCE, N_Rd_s="Steel resistance in tension", V_Rd_s="Steel resistance in shear")
    | symbols("product", LENGTH, c_min="Least edge distance allowed")
    | symbols("code", NUMBER, f_B="Concrete strength factor", f_AN="Spacing factor, over all neighbours")
    | symbols("code", NUMBER, f_AN_i="Spacing factor for one neighbour", f_RN="Edge factor in tension")
    | symbols("code", NUMBER, f_beta_V="Load direction factor", f_AR_V="Spacing and edge factor in shear")
    | symbols("code", NUMBER, f_h="Thickness factor", f_ec="Eccentricity factor", k_cp="Pry-out factor")
    | symbols("code", FORCE, N_Rd_c="Cone resistance of one anchor", N_Rd_p="Pull-out resistance")
    | symbols("code", FORCE, V_Rd_c="Edge resistance of one anchor", V_Rd_cp="Pry-out resistance of one anchor")
    | symbols("geometry", LENGTH, s="Spacing", c="Edge distance", s_sum="Sum of the spacings along the edge")
    | symbols("analysis", ANGLE, beta_V_angle="Angle between the shear and the direction to the edge")
    | symbols("analysis", NUMBER, n_eff="The group's load over this anchor's")
    | symbols("code", FORCE, **{"{}_g": "Resistance of the group"})
    | symbols("analysis", FORCE, N_Sd="Design tension", V_Sd="Design shear"),
    common_equations.equation,
)
CLAUSES: dict[str, str] = {
    "strength": ClauseText.DATA_SHEET(),
    "tension": ClauseText.DATA_SHEET_ON_TENSION(),
    "shear": ClauseText.DATA_SHEET_ON_SHEAR(),
    "interaction": ClauseText.NOT_IN_DATA_SHEET(),
    "added": ClauseText.NOT_IN_DATA_SHEET(),
}


class CcEquations(CommonEquations):
    """The `job.eq` of the Hilti CC method."""

    @staticmethod
    @equation("f_B", "tension")
    def f_B(f_ck_cube: float) -> float:
        """The factor for a concrete strength other than C20/25.

        Source: HKD data sheet, Tension.
        """
        return sqrt(f_ck_cube / 25)

    @staticmethod
    @equation("f_AN_i", "tension")
    def f_AN_i(s: float, h_ef: float) -> float:
        """The reduction in tension for one near neighbour.

        Source: HKD data sheet, Tension.
        """
        return min(1, 0.5 + s / (6 * h_ef))

    @staticmethod
    @equation("f_AN", "tension")
    def f_AN(f_AN: float, f_AN_i: float) -> float:
        """The spacing factor so far, times that for one more neighbour.

        Source: HKD data sheet, Tension.
        """
        return f_AN * f_AN_i

    @staticmethod
    @equation("N_Rd_c", "tension")
    def N_Rd_c(N0_Rd_c: float, f_B: float, f_AN: float, f_RN: float) -> float:
        """The design cone resistance of one anchor.

        Source: HKD data sheet, Tension.
        """
        return N0_Rd_c * f_B * f_AN * f_RN

    @staticmethod
    @equation("N_Rd_p", "tension")
    def N_Rd_p(N0_Rd_p: float, f_B: float) -> float:
        """The design pull-out resistance of one anchor.

        Source: HKD data sheet, Tension.
        """
        return N0_Rd_p * f_B

    @staticmethod
    @equation("f_beta_V", "shear")
    def f_beta_V(beta_V_angle: float) -> float:
        """The gain in edge resistance for shear that does not point at the edge.

        Source: HKD data sheet, Shear.
        """
        return 1 / (cos(beta_V_angle) + 0.5 * sin(beta_V_angle))

    @staticmethod
    @equation("f_AR_V", "shear")
    def f_AR_V(c: float, s_sum: float, n: float, c_min: float) -> float:
        """The factor on the edge resistance for the row's edge distance and spacing.

        Source: HKD data sheet, Shear.
        """
        return (3 * c + s_sum) / (3 * n * c_min) * sqrt(c / c_min)

    @staticmethod
    @equation("f_h", "added")
    def f_h(h: float, c: float) -> float:
        """The reduction of the edge resistance in a thin member.

        Source: not in the data sheet.
        """
        return min(1, h / (1.5 * c))

    @staticmethod
    @equation("f_ec", "added")
    def f_ec(e_V: float, c: float) -> float:
        """The reduction of the edge resistance for shear that acts off the centre of the row.

        Source: not in the data sheet.
        """
        return 1 / (1 + 2 * e_V / (3 * c))

    @staticmethod
    @equation("V_Rd_c", "shear")
    def V_Rd_c(V0_Rd_c: float, f_B: float, f_beta_V: float, f_AR_V: float, f_h: float, f_ec: float) -> float:
        """The design edge resistance of one anchor of a row.

        Source: HKD data sheet, Shear.
        """
        return V0_Rd_c * f_B * f_beta_V * f_AR_V * f_h * f_ec

    @staticmethod
    @equation("V_Rd_cp", "added")
    def V_Rd_cp(k_cp: float, N_Rd_c: float) -> float:
        """The design pry-out resistance of one anchor, as a multiple of its cone resistance.

        Source: not in the data sheet.
        """
        return k_cp * N_Rd_c

    @staticmethod
    @equation("{}_g", "strength")
    def for_group(resistance: float, n_eff: float) -> float:
        """The load on the group at which this anchor reaches its resistance.

        Source: HKD data sheet.
        """
        return n_eff * resistance
