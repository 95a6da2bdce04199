"""What a shear lug does to the loads on the anchors: it takes their shear, and tips the plate."""

from anchorsheet.engine.design import Design, Loads


def with_lug_moment(design: Design, loads: Loads) -> Loads:
    """The shear acts under the plate and the concrete resists it lower down (ACI 318-19 17.11.1.1.9)."""
    if (lug := design.options.lug) is None:
        return loads
    arm = design.options.standoff + lug.bearing_depth / 2
    return loads._replace(Mx=loads.Mx - arm * loads.Vy, My=loads.My + arm * loads.Vx)


def anchors_share(design: Design) -> tuple[float, float]:
    """Of the shear along x and along y. Beside a lug only welded anchors have one, by bearing area (17.11.1.1.3)."""
    if (lug := design.options.lug) is None:
        return 1.0, 1.0
    if design.options.holes != "welded":
        return 0.0, 0.0
    anchors = 2 * len(design.points) * design.anchor.need("da") ** 2
    along_x, along_y = (anchors / (anchors + width * lug.bearing_depth) for width in reversed(lug.size))
    return along_x, along_y
