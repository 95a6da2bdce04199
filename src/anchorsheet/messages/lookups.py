"""The wording of the functions that look into the catalog, convert units or judge test results."""

from anchorsheet.messages.message import Code


class Lookup(Code):
    WHAT_TO_LIST = "what to list"
    THE_ANCHOR = "the anchor"
    THE_PROPERTY = "the property"
    WHAT_TO_FIND = "what to find"
    A_UNIT = "a unit"
    NO_MATCH = "no product matches {words}; the other lists are {lists}"
    NO_PROPERTY_NAMED = 'give the anchor and the property, such as =ANCHOR_PROP("HST2 V3 M12","T_inst","Nm")'
    DEPENDS_ON_CODE = "{asked} of '{typed}' depends on the code or its units: give code"
    PRODUCT_UNAVAILABLE = "{product} is unavailable: {reason}"
    UNKNOWN_PROPERTY = "{product} has no property '{asked}'; it has {properties}"
    UNKNOWN_ASPECT = "write {name}.status or {name}.source, not {name}.{aspect}"
    VALUE_UNAVAILABLE = "{name} of {product} is unavailable: {reason}, {citation}"
    NOT_STATED = "not stated"
    UNKNOWN_SHOW = "show is passing or all"
    NONE_PASSES = 'No product passes; add "show","all" for the reasons'
    UNKNOWN_DIMENSION = "'{what}' is not one of {dimensions}"
    CONVERSION_INCOMPLETE = 'write =ANCHOR_CONVERT(4,"ksi","MPa") or =ANCHOR_CONVERT("4 ksi","MPa")'
    UNKNOWN_UNIT = "'{unit}' is not a unit of length, area, force, stress, moment or temperature that is known"
    NO_UNIT = "say which unit {amount} is in"
    IN_TEST_RESULTS = "test results: {problem}"
    RESULT_NOT_POSITIVE = "test results: each failure load must be above zero; leave an unused cell blank"
    NO_SAFETY_FACTOR = "give the test results and then one safety factor, usually 4 to 8"
