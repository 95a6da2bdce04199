"""Why a table of support reactions cannot be read."""

from anchorsheet.messages.message import Code


class ReactionTable(Code):
    NO_HEADINGS = (
        "no table of support reactions was found. It needs a row of headings with the joint and the forces, as the "
        "analysis program exports them"
    )
    MEMBER_FORCES = (
        "{text} shows that these are forces at the ends of members, and not support reactions. They lie along each "
        "member's own axes, and leave out the other members at a joint. Export the support reactions instead"
    )
    NO_ROWS = "the table of reactions has no rows"
    NO_JOINT = "these reactions name no joint"
    NO_CASE = "these reactions name no load case, though the table has a column for it"
    BLANK = "{heading} is blank, so this row of reactions is incomplete; export the table again"
    UNKNOWN_COLUMN = (
        "{cell} under {heading} is no part of a table of reactions that is known, and may bear on the loads. If it "
        "does not, put # before the heading"
    )
    NO_HEADING = "{cell} stands under no heading in a table of reactions; give its column one that starts with #"
    TWO_UNITS = "{heading} is given in both {unit} and {other}"
    SOME_UNITS = "{heading} has no unit, though other reactions have one; put it in the heading, as in MY [kN-m]"
    NO_UNITS = (
        "the reactions have no units. Put them in the headings or in a line above the table, such as "
        "'Reactions in kip and kip-ft', "
        'or name them with the program, as in --from "{program}, kip, ft"'
    )
    OWN_SIGNS = (
        "{text} speaks of signs, so these reactions may no longer be as the program gave them. Use the untouched "
        "export, or put # before the line if it changes nothing"
    )
    HALF_AN_ENVELOPE = "{case} has a row for Max or for Min but not both, so its worst loads are not known"
    TOO_MANY_CORNERS = (
        "the Max and Min rows make more than {most:,} load cases. Export the combinations step by step, or name fewer "
        "in reaction_cases"
    )
    WHICH_PROGRAM = (
        "the headings do not show which program made these reactions, and programs differ in their signs and axes. "
        "Name it with --from, or in the schedule as reactions_from: {programs}. For any other, say what the forces "
        'act on and which axis is up, as in --from "on the structure, Z up"'
    )
    CONFIRM_THE_PROGRAM = (
        "these look like reactions from {program}, whose signs cannot be taken for granted ({source}). They would be "
        "read as forces on the {acts_on} with {vertical}, so that weight gives a {sign} {heading}. If that is so in "
        "your model, give --from {program}, or reactions_from in the schedule. Another axis follows the name, as in "
        '--from "{program} {other}"'
    )
    POSITIVE = "positive"
    NEGATIVE = "negative"
    STRUCTURE = "structure"
    SUPPORT = "support"
    UNKNOWN_PROGRAM = (
        "'{text}' is no program that is known. Give {programs}; an axis such as Z up and units may follow it"
    )
    NO_AXIS = "say which axis points out of the concrete, as in '{program}, Z up'"
    OTHER_PROGRAM = "the headings are those of {found}, whose signs or axes differ from those of {stated}"
    NO_VERTICAL = "{program} is read with {vertical}, but the table has no force along {axis}"
    OTHER_VERTICAL = (
        "{program} is read with {vertical}, but in this table the weight seems to act along {axis}. Say which axis is "
        'up, as in --from "{program} {axis} up"'
    )
    NOT_A_TABLE = "reactions must be the range of an export, with its headings"
