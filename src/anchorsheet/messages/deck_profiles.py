"""The profiles of steel deck that a report has values for."""

from anchorsheet.messages.message import Code


class DeckProfile(Code):
    NOT_IN_A_DECK = "deck_profile is given, but base is {base}: set base to the part of the deck that the anchor is in"
    NONE_LISTED = (
        "{name} has one set of values with base '{base}' in {document}, so deck_profile selects nothing: "
        "compare the deck with the report's figure, and leave deck_profile blank"
    )
    NOT_OFFERED = "{name} has no values for deck_profile {profile} with base '{base}' in {document}, only for {offered}"
    DIFFERS_BY_REPORT = (
        "each report numbers its deck profiles in its own way, so selecting cannot use deck_profile: "
        "leave it blank for the least values of each product"
    )
    NO_VALUE = "{name} has no value {use} in deck profile {profiles}: {why}. {fix}"
    OTHERS_HAVE_IT = "It has one in profile {profiles}: if the deck matches that, give deck_profile"
    NONE_HAS_IT = "No other profile has one; if the report does, enter it in an office catalog"
    LEAST_TAKEN = "deck_profile is not given, so each value is the least favourable of profiles {profiles}."
    CONFIRM = "Confirm that the deck matches profile {profiles} in the figures of {document}; it is not checked here."
    TOPPING = "The concrete above the upper flute must be at least {least} thick."
    FROM_THE_EDGE = "The anchor must be at least {least} from the edge of the flute."
    OFFSET = "The anchor may be at most {most} from the centre of the flute."
    CENTRED = "The anchor must be in the centre of the flute."
