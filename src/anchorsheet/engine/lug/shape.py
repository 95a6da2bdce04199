"""A shear lug: one plate under the middle of the base plate."""

from typing import NamedTuple

from anchorsheet.engine.geometry.polygons import Polygon, rectangle
from anchorsheet.engine.kinds import Axis


class Lug(NamedTuple):
    """`depth` is in the concrete, below any grout. `weld` is the leg of the fillet on each face."""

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
        return min(self.depth, 2 * self.thickness)

    @property
    def size(self) -> tuple[float, float]:
        """Along x and y."""
        return (self.width, self.thickness) if self.axis == "y" else (self.thickness, self.width)

    @property
    def outline(self) -> Polygon:
        x, y = self.size
        return rectangle(-x / 2, x / 2, -y / 2, y / 2)

    def on_face_and_end(self, Vx: float, Vy: float) -> tuple[float, float]:
        """The parts of a shear that press its broad face and its narrow end."""
        return (abs(Vy), abs(Vx)) if self.axis == "y" else (abs(Vx), abs(Vy))
