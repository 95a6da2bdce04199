"""The equations of supplementary reinforcement under EN 1992-4, with the bond of EN 1992-1-1. In N, mm and MPa."""

# The type of float ** float is Any.
# mypy: warn-return-any=False

from math import pi

from anchorsheet.engine.algebra.equation import Calculator, EquationSet, symbols
from anchorsheet.engine.units import AREA, FORCE, LENGTH, NUMBER, STRESS

equation = EquationSet(
    symbols("input", LENGTH, d_b="Diameter of the bars", c_c="Clear cover to the bars", d_1="Depth of the shear bars")
    | symbols("input", AREA, A_b="Area of one leg")
    | symbols("input", NUMBER, n_legs="Number of legs that count")
    | symbols("input", STRESS, f_yk_re="Yield strength of the reinforcement")
    | symbols("code", STRESS, f_bd="Design bond strength of the bars")
    | symbols(
        "code",
        LENGTH,
        l_1="Length of a leg inside the breakout",
        l_bd="Length that a leg needs beyond the breakout",
        l_leg="Length that a leg needs in all",
        e_s="Distance from the shear bars to the line of the shear",
        z_re="Lever arm of the member at the shear bars",
    )
    | symbols(
        "code",
        NUMBER,
        gamma_Ms_re="Partial factor for reinforcement",
        eta_1="Factor for the bond conditions",
        alpha_1="Factor for a hook",
        alpha_6="Factor for a lap",
        k_10="Efficiency of the shear bars",
    )
    | symbols(
        "code",
        FORCE,
        N_Rk_re="Steel resistance of the legs",
        N_Rd_a="Anchorage resistance of the legs",
        V_Rk_re="Shear at which the legs yield",
        V_Rd_a="Shear at which the legs pull out",
    )
    | symbols("geometry", LENGTH, g="Distance from the anchor to the farthest leg", h_end="Depth of the legs' ends")
)


class EnBarEquations(Calculator):
    """The part of EN 1992-4's `job.eq` that is about reinforcing bars."""

    @staticmethod
    @equation("N_Rk_re", "bars_tension")
    def N_Rk_re(n_legs: float, A_b: float, f_yk_re: float) -> float:
        """The steel resistance of the legs that count.

        Source: EN 1992-4 7.2.1.9.
        """
        return n_legs * A_b * f_yk_re

    @staticmethod
    @equation("f_bd", "bar_bond")
    def f_bd(eta_1: float, f_ck: float, gamma_c: float) -> float:
        """The design bond strength of a ribbed bar, with no gain above C50/60.

        Source: EN 1992-1-1 8.4.
        """
        return 2.25 * eta_1 * 0.21 * min(f_ck, 50) ** (2 / 3) / gamma_c

    @staticmethod
    @equation("l_1", "bars_tension")
    def l_1(h_ef: float, g: float, c_c: float) -> float:
        """The length of a leg inside the breakout, whose height is the embedment or, in shear, the edge distance.

        Source: EN 1992-4 7.2.1.9.
        """
        return h_ef - 0.7 * g - c_c

    @staticmethod
    @equation("N_Rd_a", "bars_tension")
    def N_Rd_a(n_legs: float, l_1: float, d_b: float, f_bd: float, alpha_1: float) -> float:
        """The design resistance of the legs' anchorage inside the breakout.

        Source: EN 1992-4 7.2.1.9.
        """
        return n_legs * l_1 * pi * d_b * f_bd / alpha_1

    @staticmethod
    @equation("l_bd", "bar_bond")
    def l_bd(alpha_1: float, alpha_6: float, d_b: float, f_yk_re: float, gamma_Ms_re: float, f_bd: float) -> float:
        """The length that anchors or laps a bar at its design strength.

        Source: EN 1992-1-1 8.4.
        """
        return max(alpha_1 * d_b / 4 * f_yk_re / (gamma_Ms_re * f_bd), 10 * d_b, 100) * alpha_6

    @staticmethod
    @equation("l_leg", "bars_tension")
    def l_leg(h_ef: float, c_c: float, l_bd: float) -> float:
        """The length of a leg that is anchored below the anchors' heads.

        Source: EN 1992-4 7.2.1.9.
        """
        return h_ef - c_c + l_bd

    @staticmethod
    @equation("e_s", "bars_shear")
    def e_s(d_1: float, t_gap: float, t_plate: float) -> float:
        """The distance from the shear bars up to the middle of the plate.

        Source: EN 1992-4 7.2.2.6.
        """
        return d_1 + t_gap + t_plate / 2

    @staticmethod
    @equation("z_re", "bars_shear")
    def z_re(h: float, d_1: float, h_ef: float, c_1: float) -> float:
        """The lever arm with which the member resists the shear's eccentricity.

        Source: EN 1992-4 7.2.2.6.
        """
        return 0.85 * min(h - d_1, 2 * h_ef, 2 * c_1)

    @staticmethod
    @equation("z_re", "bars_shear")
    def z_re_thick(h_ef: float, c_1: float) -> float:
        """The lever arm with which a thick member resists the shear's eccentricity.

        Source: EN 1992-4 7.2.2.6.
        """
        return 0.85 * min(2 * h_ef, 2 * c_1)

    @staticmethod
    @equation("V_Rk_re", "bars_shear")
    def V_Rk_re(k_10: float, N_Rk_re: float, e_s: float, z_re: float) -> float:
        """The shear that, raised by its eccentricity, yields the legs.

        Source: EN 1992-4 7.2.2.6.
        """
        return k_10 * N_Rk_re / (1 + e_s / z_re)

    @staticmethod
    @equation("V_Rd_a", "bars_shear")
    def V_Rd_a(N_Rd_a: float, e_s: float, z_re: float) -> float:
        """The shear that, raised by its eccentricity, pulls the legs out of the breakout.

        Source: EN 1992-4 7.2.2.6.
        """
        return N_Rd_a / (1 + e_s / z_re)

    @staticmethod
    @equation("V_Rk_cp", "pryout")
    def V_Rk_cp_reinforced(V_Rk_cp: float) -> float:
        """The pry-out resistance of a fastening with supplementary reinforcement.

        Source: EN 1992-4 7.2.2.4.
        """
        return 0.75 * V_Rk_cp
