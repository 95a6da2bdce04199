"""A submittal's part on the products: their approvals, data and installation."""

from anchorsheet.messages.message import Code


class ProductsText(Code):
    PRODUCTS = "Products"
    SUBTITLE = "Approvals, design data, installation and conditions of use"
    USED_IN = "Used in"
    MAKER = "Maker"
    DOCUMENT = "Document"
    EDITION = "Edition"
    VALID = "Valid"
    CODES = "Codes it names"
    NO_EXPIRY = "no expiry date is stated"
    EXPIRED = "EXPIRED on {day}: check the current edition"
    EXPIRES_SOON = "until {day}: it expires soon"
    UNTIL = "until {day}"

    DESIGN_DATA = "Design data used"
    PROPERTY = "Property"
    SYMBOL = "Symbol"
    VALUE = "Value"
    STATUS = "Status"
    ONE_IS = "{value} is {status}: {reason}"
    SEVERAL_ARE = "{values} are {status}: {reason}"
    CRACKED = "in cracked concrete"
    UNCRACKED = "in uncracked concrete"
    SEISMIC = "under earthquake"
    WITH_GAP = "{category}, gap {gap}"

    INSTALLATION = "Installation"
    AS_DESIGNED = "as designed"
    TEMPERATURE = "Temperature of the base material"
    WORKING_TIME = "Working time"
    CURE_TIME = "Cure time"
    CONDITIONS = "Conditions of use"
    INSPECTION = "Special inspection"
    NO_INSPECTION = "The catalog records none for this product; the building code governs."
