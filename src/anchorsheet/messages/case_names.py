"""The names that we make up for load cases."""

from anchorsheet.messages.message import Code


class CaseName(Code):
    NUMBERED = "case {number}"
    AT_JOINT = "joint {joint}, {case}"
    IN_COMPRESSION = "compression"
    OMEGA0_ON_TENSION = "{combination} (Ω0 on tension only)"
    OMEGA0_ON_SHEAR = "{combination} (Ω0 on shear only)"
    OVER_ALPHA = "({combination}) / {alpha:.4g}"
    ENVELOPE_OF = "{kind} envelope {number}"
    AN_ENVELOPE = "envelope"
    AS_EXPORTED = "as exported"
