"""Symbols and equations that every design method uses."""

# The type of float ** float is Any.
# mypy: warn-return-any=False

from math import pi, sqrt

from anchorsheet.engine.algebra.equation import Calculator, EquationSet, symbols
from anchorsheet.engine.units import AREA, FORCE, LENGTH, MODULUS, MOMENT, NUMBER, STRESS
from anchorsheet.messages.methods import ClauseText

equation = EquationSet(
    symbols("input", LENGTH, t_gap="Clear gap or grout under the plate", t_plate="Plate thickness")
    | symbols("input", NUMBER, alpha_M="Restraint of the anchor's head: 1 free, 2 fixed")
    | symbols("product", LENGTH, h_ef="Effective embedment depth", d_a="Anchor diameter")
    | symbols("product", AREA, A_se="Effective steel area")
    | symbols("product", STRESS, f_uta="Tensile strength of the steel", f_ya="Yield strength of the steel")
    | symbols("product", MOMENT, M0_s="Bending strength of one anchor")
    | symbols("code", NUMBER, n_spall="Share of the diameter lost to spalling: 0 if clamped at the concrete")
    | symbols("code", NUMBER, limit="Limit of the interaction", p="Exponent of the interaction")
    | symbols("code", NUMBER, k_reach="Reach of the cone, in embedment depths")
    | symbols("code", LENGTH, l_arm="Lever arm")
    | symbols("code", LENGTH, d_s="Diameter of the stress area", d_minor="Minor diameter of the thread")
    | symbols("code", NUMBER, k_pitch="Pitches from the nominal diameter to that of the stress area")
    | symbols("code", MODULUS, W_el="Elastic section modulus at the thread")
    | symbols("geometry", LENGTH, s_max="Largest spacing in the group", c_max="Farthest of the influencing edges")
    | symbols("geometry", LENGTH, c2_max="Farther side edge", h_eff="Embedment as limited by three or more edges")
    | symbols("geometry", NUMBER, n="Number of anchors")
    | symbols("code", FORCE, F_lim="Most that one fixing point of a redundant system may carry")
    | symbols("analysis", FORCE, N_i="Axial force on the anchor", F_Ed="Resultant load on the fixing point")
    | symbols(
        "analysis", LENGTH, e_x="Eccentricity along x", e_y="Eccentricity along y", e_V="Eccentricity of the shear"
    )
    | symbols("analysis", NUMBER, k_faint="Factor for anchors that count only in part")
    | symbols("analysis", FORCE, F_eff="Load, allowing for anchors that count only in part")
    | symbols("analysis", NUMBER, beta="Utilization", beta_NV="Interaction sum")
    | symbols("analysis", NUMBER, beta_N="Largest utilization in tension", beta_V="Largest utilization in shear")
)

# The topic of any rule that is our own, under any method.
COMMON_CLAUSES: dict[str, str] = {"beyond_the_code": ClauseText.BEYOND_THE_CODE()}


class CommonEquations(Calculator):
    """The equations that every method's `job.eq` has."""

    @staticmethod
    @equation("beta", "strength")
    def utilization(demand: float, strength: float) -> float:
        """The share of a strength that a load uses.

        Source: ACI 318-19 17.5.2; EN 1992-4 4.4.
        """
        return demand / strength

    @staticmethod
    @equation("beta_N", "strength")
    def beta_N(largest: float) -> float:
        """The largest utilization in tension, as it enters an interaction.

        Source: ACI 318-19 17.5.2; EN 1992-4 4.4.
        """
        return largest

    @staticmethod
    @equation("beta_V", "strength")
    def beta_V(largest: float) -> float:
        """The largest utilization in shear, as it enters an interaction.

        Source: ACI 318-19 17.5.2; EN 1992-4 4.4.
        """
        return largest

    @staticmethod
    @equation("beta_NV", "interaction")
    def linear_sum(beta_N: float, beta_V: float) -> float:
        """The interaction that adds the utilizations in tension and in shear.

        Source: ACI 318-19 17.8.3; EN 1992-4 7.2.3.
        """
        return beta_N + beta_V

    @staticmethod
    @equation("beta_NV", "power_interaction")
    def power_sum(beta_N: float, beta_V: float, p: float) -> float:
        """The interaction that raises each utilization to a power before adding them.

        Source: ACI 318-19 R17.8; EN 1992-4 7.2.3.
        """
        return beta_N**p + beta_V**p

    @staticmethod
    @equation("beta_NV", "beyond_the_code")
    def sum_with_faint_action(beta_NV: float, p: float, beta_N: float, beta_V: float) -> float:
        """The sum of powers, passing into its root as the lesser utilization falls from 0.02 to nothing.

        Source: beyond the code.
        """
        return beta_NV ** (1 / p) + (beta_NV - beta_NV ** (1 / p)) * min(beta_N, beta_V) / 0.02

    @staticmethod
    @equation("F_eff", "beyond_the_code")
    def with_faint_anchors(demand: float, k_faint: float) -> float:
        """The load that gives a utilization between those with and without the anchors that carry next to nothing.

        Source: beyond the code.
        """
        return k_faint * demand

    @staticmethod
    @equation("h_eff", "three_edges")
    def confined_embedment(h_ef: float, c_max: float, s_max: float, k_reach: float) -> float:
        """The embedment that counts when three or more edges lie within the cone's reach.

        Source: ACI 318-19 17.6.2.1.2; EN 1992-4 7.2.1.4.
        """
        return min(h_ef, max(c_max / k_reach, s_max / (2 * k_reach)))

    @staticmethod
    @equation("l_arm", "lever_arm")
    def lever_arm(t_gap: float, t_plate: float, n_spall: float, d_a: float) -> float:
        """The length over which an anchor bends between the concrete and the middle of the plate.

        Source: Hilti manual 3.1.6; EN 1992-4 7.2.2.3.2.
        """
        return t_gap + t_plate / 2 + n_spall * d_a

    @staticmethod
    @equation("W_el", "lever_arm")
    def section_modulus(A_se: float) -> float:
        """The section modulus of a round bar with the stress area, as European approvals take it.

        Source: Hilti manual 3.1.6; EN 1992-4 7.2.2.3.2.
        """
        return pi * sqrt(4 * A_se / pi) ** 3 / 32

    @staticmethod
    @equation("d_s", "thread")
    def stress_diameter(A_se: float) -> float:
        """The diameter of a round bar with the thread's stress area.

        Source: thread geometry.
        """
        return sqrt(4 * A_se / pi)

    # The stress diameter lies k_pitch pitches below the nominal one, and the minor diameter 1.0825. That is never
    # under 0.97 of the stress diameter, which holds the result where d_a is a sleeve's and says nothing of the pitch.
    @staticmethod
    @equation("d_minor", "thread")
    def minor_diameter(d_a: float, d_s: float, k_pitch: float) -> float:
        """The diameter at the root of the thread, estimated from the nominal and the stress diameter.

        Source: thread geometry.
        """
        return min(d_s, max(0.97 * d_s, d_a - 1.0825 * (d_a - d_s) / k_pitch))

    @staticmethod
    @equation("W_el", "lever_arm")
    def minor_modulus(d_minor: float) -> float:
        """The section modulus at the root of the thread, as North American practice takes it.

        Source: Hilti manual 3.1.6; EN 1992-4 7.2.2.3.2.
        """
        return pi * d_minor**3 / 32

    @staticmethod
    @equation("M0_s", "lever_arm")
    def bending_strength(W_el: float, f_uta: float) -> float:
        """The bending strength of one anchor with no axial force.

        Source: Hilti manual 3.1.6; EN 1992-4 7.2.2.3.2.
        """
        return 1.2 * W_el * f_uta
