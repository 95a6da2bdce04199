"""The equations of allowable stress design with tabulated factors."""

from anchorsheet.engine import common_equations
from anchorsheet.engine.algebra.equation import EquationSet, symbols
from anchorsheet.engine.common_equations import CommonEquations
from anchorsheet.engine.units import AREA, FORCE, LENGTH, MOMENT, NUMBER
from anchorsheet.messages.methods import ClauseText

equation = EquationSet(
    symbols("product", FORCE, N_allow="Tabulated allowable tension", V_allow="Tabulated allowable shear")
    | symbols("product", AREA, A_nom="Gross area of the rod or bar")
    | symbols("product", LENGTH, s_min="Least spacing", s_cr="Critical spacing")
    | symbols("product", LENGTH, c_min="Least edge distance", c_cr="Critical edge distance")
    | symbols("product", NUMBER, f_min="Factor at the least distance")
    | symbols("code", NUMBER, f_A="Spacing factor", f_R="Edge factor", f="Product of the factors so far")
    | symbols("code", FORCE, N_rec="Allowable tension", V_rec="Allowable shear", V_rec_M="Allowable shear in bending")
    | symbols("code", FORCE, N_steel="Allowable tension of the steel", V_steel="Allowable shear of the steel")
    | symbols("code", MOMENT, M_s="Bending strength left under the axial force")
    | symbols("geometry", LENGTH, s="Spacing", c="Edge distance")
    | symbols("analysis", FORCE, N_d="Service tension on the anchor", V_d="Service shear on the anchor"),
    common_equations.equation,
)
CLAUSES: dict[str, str] = dict.fromkeys(
    ("strength", "factors", "power_interaction", "lever_arm"), ClauseText.HILTI_MANUAL(section="3.1.9")
)
CLAUSES["thread"] = ClauseText.THREAD_GEOMETRY()
CLAUSES["steel"] = ClauseText.AND_TABLES(clause=ClauseText.HILTI_MANUAL(section="3.2.2"), first=25, second=26)


class MasonryEquations(CommonEquations):
    """The `job.eq` of allowable stress design with tabulated factors."""

    @staticmethod
    @equation("f_A", "factors")
    def f_A(f_min: float, s: float, s_min: float, s_cr: float) -> float:
        """The factor for one neighbour, in a straight line from the least spacing to the critical one.

        Source: Hilti manual 3.1.9.
        """
        return f_min + (1 - f_min) * (s - s_min) / (s_cr - s_min)

    @staticmethod
    @equation("f_R", "factors")
    def f_R(f_min: float, c: float, c_min: float, c_cr: float) -> float:
        """The factor for one edge, in a straight line from the least edge distance to the critical one.

        Source: Hilti manual 3.1.9.
        """
        return f_min + (1 - f_min) * (c - c_min) / (c_cr - c_min)

    @staticmethod
    @equation("f", "factors")
    def times(f: float, factor: float) -> float:
        """The product of the factors so far, times one more.

        Source: Hilti manual 3.1.9.
        """
        return f * factor

    @staticmethod
    @equation("N_rec", "factors")
    def N_rec(N_allow: float, f: float) -> float:
        """The allowable tension in the base material, with all its spacing and edge factors.

        Source: Hilti manual 3.1.9.
        """
        return N_allow * f

    @staticmethod
    @equation("V_rec", "factors")
    def V_rec(V_allow: float, f: float) -> float:
        """The allowable shear in the base material, with all its spacing and edge factors.

        Source: Hilti manual 3.1.9.
        """
        return V_allow * f

    @staticmethod
    @equation("N_steel", "steel")
    def N_steel(f_uta: float, A_nom: float) -> float:
        """The allowable tension of the rod or bar.

        Source: Hilti manual 3.2.2, Tables 25 and 26.
        """
        return 0.33 * f_uta * A_nom

    @staticmethod
    @equation("V_steel", "steel")
    def V_steel(f_uta: float, A_nom: float) -> float:
        """The allowable shear of the rod or bar.

        Source: Hilti manual 3.2.2, Tables 25 and 26.
        """
        return 0.17 * f_uta * A_nom

    @staticmethod
    @equation("M_s", "lever_arm")
    def M_s(M0_s: float, N_i: float, strength: float) -> float:
        """The bending strength that the anchor's axial force leaves.

        Source: Hilti manual 3.1.9.
        """
        return M0_s * max(0.001, 1 - N_i / strength)

    @staticmethod
    @equation("V_rec_M", "lever_arm")
    def V_rec_M(alpha_M: float, M_s: float, l_arm: float) -> float:
        """The allowable shear of an anchor in bending over its lever arm.

        Source: Hilti manual 3.1.9.
        """
        return alpha_M * M_s / (1.7 * l_arm)
