"""Why load cases cannot be given a type, or cannot be combined."""

from anchorsheet.messages.message import Code


class LoadCombination(Code):
    ALREADY_FACTORED = (
        "load_case '{name}' looks like a combination, or like loads that are factored already. With combinations, "
        "give each unfactored load as a case of its own; check factored loads in a connection without combinations"
    )
    SPECTRUM = (
        "load_case '{name}' looks like a response spectrum, whose results have no signs: give an E case for each "
        "pattern of signs"
    )
    NO_TYPE = "load_case '{name}' has no type in its name: name it as one of {types}"
    SEVERAL_TYPES = "load_case '{name}' could be {types}: name each case by its one type"
    TOO_MANY = (
        "the load cases make more than {most:,} combinations: share the wind and earthquake cases among several "
        "connections"
    )
    TOO_MANY_COLLATERAL = "there are more than {most} differing collateral loads: add up those that act together"
    IN_NO_COMBINATION = "load_case '{name}' is in no combination: they hold {types}, but not {kind}"
    THREE_AXES = "load_case: there are earthquake cases along x, y and z; name the vertical one Ev"
    ALTERNATIVE_DEAD_LOADS = (
        "load_case '{one}' and '{other}' look like alternatives, but dead loads add up: check each in a connection of"
        " its own, with the other load cases"
    )
    SEVERAL_WORDS = "load_case '{name}' could be {words}: name it as one of them"
    UNKNOWN_SET = "{problem}, or choose one of {sets}"
    MAKES_SERVICE_LOADS = "{name} makes service loads, but the design is {method}: choose matching combinations"
    MAKES_FACTORED_LOADS = "{name} makes factored loads, but the design is {method}: choose matching combinations"
    SHARES_GIVEN = "E_share_N and E_share_V do not go with combinations, which work out the earthquake's share"
    NO_ALPHA = "allowable stress design with these combinations needs alpha, or dead_share and live_share"
