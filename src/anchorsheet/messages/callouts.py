"""A drawing's callout: how it was read, or why not."""

from anchorsheet.messages.message import Code


class CalloutText(Code):
    READ_AS = "The callout '{callout}' is read as {inputs}."
    TAKEN_AS_HEADED = (
        "The callout does not say how the rod ends, and it is taken to have a head or a nut. A hook is much weaker: "
        "if it has one, write hooked and give eh."
    )
    TAKEN_AS_CAST_IN = (
        "The callout names a rod and no adhesive, and it is taken to be cast in. If it is bonded into a drilled hole, "
        "name the adhesive before it."
    )
    ROD_ALONE = (
        "anchor '{callout}' is not in the catalog: it names a rod, but not how that is fixed in the concrete. Write "
        "cast-in headed or cast-in hooked before it, or the name of its adhesive"
    )
    NO_GRADE = "anchor '{callout}' names ASTM F1554 without a grade: add Gr 36, Gr 55 or Gr 105"
    DISAGREES = "the anchor's callout gives {name} as {said}, but it is also given as {given}: make them agree"
    WORDS_NOT_READ = (
        "anchor '{callout}' names {name}, but '{words}' in it is not read and may matter: give what it says as an "
        "input of its own, or move it to a remark"
    )
    ROD_NOT_READ = (
        "anchor '{callout}' looks like a cast-in anchor, but '{words}' in it is no steel grade that is known. Name an "
        "adhesive by its product; `anchorsheet new product` adds one that is not in the catalog"
    )
    COUNT_OR_SIZE = (
        "{size} may be a diameter, or {count} anchors of {fraction} in: write the number of anchors in brackets first, "
        "as in (4) {size} or ({count}) {fraction}"
    )
    TOO_SHORT = "the anchor is {length} long, which is less than its embedment of {depth}: check the callout"
    OTHER_REPORT = "the callout cites {report}, but the values of {name} are those of {document}: check the product"
