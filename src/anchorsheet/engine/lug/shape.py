"""A shear lug: one plate under the middle of the base plate."""

from typing import NamedTuple

from anchorsheet.engine.geometry.polygons import Polygon, rectangle
from anchorsheet.engine.kinds import Axis
from anchorsheet.engine.lug.equations import LugEquations


class Lug(NamedTuple):
    """A shear lug, in mm and MPa.

    `depth` is in the concrete, below any grout. `weld` is the leg of the fillet on each face.
    """

    width: float
    thickness: float
    depth: float
    # The axis that its broad face is square to. It is open only while no load case has shear.
    axis: Axis | None = None
    # Whether it is turned to face the largest shear, because no direction was given.
    follows_shear: bool = True
    fy: float | None = None
    fu: float | None = None
    weld: float | None = None

    @property
    def bearing_depth(self) -> float:
        """The depth over which it bears on the concrete."""
        return LugEquations.h_ef_sl(h_sl=self.depth, t_sl=self.thickness)

    @property
    def possible_axes(self) -> tuple[Axis, ...]:
        """The ways in which it may be turned: its own, or either while that is open."""
        return (self.axis,) if self.axis else ("x", "y")

    @property
    def size(self) -> tuple[float, float]:
        """Its size in plan, along x and y."""
        if self.axis == "y":
            return self.width, self.thickness
        return self.thickness, self.width

    @property
    def outline(self) -> Polygon:
        """Its corners in plan."""
        x, y = self.size
        return rectangle(-x / 2, x / 2, -y / 2, y / 2)

    def on_face_and_end(self, Vx: float, Vy: float) -> tuple[float, float]:
        """Return the parts of a shear that press its broad face and its narrow end."""
        if self.axis == "y":
            return abs(Vy), abs(Vx)
        return abs(Vx), abs(Vy)
