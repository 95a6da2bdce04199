"""The interactions of a connector's component groups. x is normal to the base plate."""

from math import sqrt

from anchorsheet.engine import common_equations
from anchorsheet.engine.algebra.equation import EquationSet, symbols
from anchorsheet.engine.algebra.expression import cos, sin
from anchorsheet.engine.common_equations import CommonEquations
from anchorsheet.engine.units import ANGLE, FORCE, LENGTH, MOMENT, NUMBER
from anchorsheet.messages.methods import ClauseText

equation = EquationSet(
    symbols("input", FORCE, F="Force along the brace", P_x="Force along x, tension positive")
    | symbols("input", FORCE, V_y="Force along y", V_z="Force along z")
    | symbols("input", MOMENT, M_t="Torsion about the brace")
    | symbols("input", ANGLE, angle="Angle of the brace from x")
    | symbols("product", FORCE, F_x="Strength along x", F_y="Strength along y", F_z="Strength along z")
    | symbols("product", MOMENT, M_x="Strength about x", M_y="Strength about y", M_z="Strength about z")
    | symbols("product", LENGTH, e="Eccentricity from the pin to the base plate")
    | symbols("analysis", MOMENT, M_ux="Moment about x", M_uz="Moment about z")
    | symbols("analysis", NUMBER, r="Share of the shear strength that the tension leaves", total="Interaction sum"),
    common_equations.equation,
)
CLAUSES: dict[str, str] = dict.fromkeys(("strength", "components", "interaction"), ClauseText.TECHNICAL_DATA())


class ConnectorEquations(CommonEquations):
    """The `job.eq` of a steel connector."""

    @staticmethod
    @equation("P_x", "components")
    def P_x(F: float, angle: float) -> float:
        """The part of the brace's force that is normal to the base plate.

        Source: technical data.
        """
        return F * cos(angle)

    @staticmethod
    @equation("V_z", "components")
    def V_z(F: float, angle: float) -> float:
        """The part of the brace's force that lies along the base plate.

        Source: technical data.
        """
        return F * sin(angle)

    @staticmethod
    @equation("M_ux", "components")
    def M_ux(M_t: float, angle: float) -> float:
        """The part of the brace's torsion that twists the base plate in its plane.

        Source: technical data.
        """
        return abs(M_t * cos(angle))

    @staticmethod
    @equation("M_uz", "components")
    def M_uz(M_t: float, angle: float) -> float:
        """The part of the brace's torsion that bends the base plate.

        Source: technical data.
        """
        return abs(M_t * sin(angle))

    @staticmethod
    @equation("total", "interaction")
    def squares(
        P_x: float, F_x: float, V_z: float, F_z: float, V_y: float, F_y: float, M_t: float, M_x: float
    ) -> float:
        """The interaction that squares the two forces in the brace's plane and adds the rest.

        Source: technical data.
        """
        return (P_x / F_x) ** 2 + (V_z / F_z) ** 2 + abs(V_y) / F_y + abs(M_t) / M_x

    @staticmethod
    @equation("total", "interaction")
    def linear(P_x: float, F_x: float, V_z: float, F_z: float, V_y: float, F_y: float, M_t: float, M_x: float) -> float:
        """The interaction that adds the shares of all the forces and of the torsion.

        Source: technical data.
        """
        return abs(P_x) / F_x + abs(V_z) / F_z + abs(V_y) / F_y + abs(M_t) / M_x

    @staticmethod
    @equation("total", "interaction")
    def normal(P_x: float, F_x: float, V_y: float, V_z: float, e: float, M_y: float, M_z: float, M_uz: float) -> float:
        """The interaction of the tension and the moments that pull on the beam clamps.

        Source: technical data.
        """
        return max(0, P_x) / F_x + abs(V_y) * e / M_z + abs(V_z) * e / M_y + M_uz / M_z

    @staticmethod
    @equation("r", "interaction")
    def r(P_x: float, F_x: float) -> float:
        """The share of the clamps' friction that the tension leaves.

        Source: technical data.
        """
        return max(0.001, 1 - max(0, P_x) / F_x)

    @staticmethod
    @equation("total", "interaction")
    def friction(V_y: float, F_y: float, V_z: float, F_z: float, M_ux: float, M_x: float, r: float) -> float:
        """The interaction of the shears and the twist that the clamps carry by friction.

        Source: technical data.
        """
        return sqrt((V_y / (F_y * r)) ** 2 + (V_z / (F_z * r)) ** 2) + M_ux / (M_x * r)
