"""What the ACI family of codes refuses."""

from anchorsheet.messages.message import Code


class AciScope(Code):
    POST_INSTALLED = "post-installed anchors"
    SEISMIC = "seismic design"
    LIGHTWEIGHT = "lightweight concrete"
    REINFORCEMENT = "anchor reinforcement"
    STRUCTURAL_CONCRETE = "for structural concrete under {code}"
    BOND_MODEL = "the bond model of {code}"
    DIAMETER_TOO_LARGE = "the breakout equations of {code} cover diameters up to {most}"
    NOT_COVERED = (
        "{code} is covered for cast-in anchors under static loads, but not for {subjects}, as those rules could not be"
        " confirmed: use code ACI 318-19 if the authority accepts it"
    )
    ONE_IS_NOT_REDUNDANT = "one anchor cannot be redundant, {code} R17.5.3: set redundant to no"
    LEAST_COVER = "{source} (the least cover)"
    DECK_CONCRETE = "concrete over steel deck must be normal or sand-lightweight, {source}"
    ROOM_IN_THE_FLUTE = "for the anchor to stand {least} from each edge of the flute, {source}"
    FLUTE_SPACING = "3 hef or 1.5 flute widths, {source}"
    WIDEST_FLUTE_SPACING = "3 hef or 1.5 flute widths for a flute up to {widest} wide (give flute_width), {source}"
    NO_REINFORCEMENT_AREA = "anchor reinforcement needs {amount}: give the area provided as {name}"
    NO_ALPHA = "a design for service loads (method ASD) needs alpha"
