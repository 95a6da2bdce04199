"""What is said of a flexible base plate."""

from anchorsheet.messages.message import Code


class FlexiblePlate(Code):
    NEEDS_A_PLATE = "plate_model flexible needs a column, plate_x, plate_y and t_plate"
    STANDS_OFF = "plate_model flexible covers a plate that bears on concrete or grout, and this one stands off"
    TOO_SLENDER = (
        "plate_model flexible covers a plate up to {most} times as long as it is thick, so this one needs a t_plate of "
        "at least {least}"
    )
    NOT_CONVERGED = (
        "the flexible plate found no balance between its anchors and the concrete, so its forces are not known; try a "
        "thicker plate"
    )
    STIFFNESS_NOT_USED = "anchor_stiffness has no effect, because plate_model is not flexible."
    UNCONFIRMED = "No published case confirms the flexible plate's model. It is used only to raise the anchors' forces."
    RATIO = (
        "Flexible over rigid is {ratio}: the largest anchor force is {flexible} under the flexible plate, and {rigid} "
        "under a rigid one on the same springs."
    )
    NOT_RIGID = "The plate does not act as a rigid one. {ratio}"
    ONLY_WHEN_FLEXIBLE = "The flexible plate pulls an anchor with {flexible}, where a rigid one pulls none."
    NO_TENSION = "The flexible plate pulls no anchor under these loads."
    LARGER_FORCE = (
        "Each anchor takes the larger of its forces with plate_model flexible and rigid, in every load case, and no "
        "check is eased by that. Breakout gains nothing from the plate's compression."
    )
    RIGID_IS_WORSE = "{mode} is checked for the forces of plate_model rigid, which are worse for it."
    PLATE_AS_BEFORE = (
        "Bearing and the plate's bending are checked on the block of pressure. The flexible model's own stresses are "
        "not checked."
    )
    ELASTIC_MODEL = (
        "In the flexible model the plate and the column's walls stay elastic, no anchor is preloaded, and the "
        "concrete is an elastic layer {depth} deep with a modulus of {modulus}."
    )
    WEB_NOT_GIVEN = "No column_tw is given, so the flexible model takes the web as {web} thick, which is half a flange."
    USUAL_STIFFNESS = (
        "No anchor_stiffness is given, so it is taken as {stiffness}, that of {length} of the anchor's steel with no "
        "slip. A stiffer anchor pries more."
    )
    GIVEN_STIFFNESS = "anchor_stiffness is {stiffness}. It must hold for uncracked concrete, where anchors pry most."
    CONCRETE_CRUSHES = (
        "Even a rigid plate would press elastic concrete with {stress}, above its limit of {limit}. The flexible model "
        "has no such limit, so it may understate the anchors' forces."
    )
    PASSES_IF_RIGID = "The connection would pass with the forces of plate_model rigid, so try a thicker plate."
