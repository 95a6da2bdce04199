"""What is said of how a connection's load cases were read and combined."""

from anchorsheet.messages.message import Code


class CombinationNote(Code):
    AVERAGE_ALPHA = "Each combination's alpha is the weighted average of its load factors in {name}."
    AVERAGE_ALPHA_AT_LEAST = (
        "Each combination's alpha is the weighted average of its load factors in {name}, and at least {alpha:.3g}."
    )
    ONE_ALPHA = "One alpha is used for every combination: it must be at least that of the one that governs."
    CASE_AS = "{case} as {kind}"
    COMBINED_BY_A_SET = "The unfactored load cases are combined by {name}: {cases}."
    COMBINED_BY_OWN_RULES = "The unfactored load cases are combined by the rules given: {cases}."
    STATIC_COMBINATION = "A combination has E, but seismic is no, so static strengths are used."
    SERVICE_CASE = "The load case {case} looks like service loads, but is checked as factored loads."
    DEAD_NOT_SUSTAINED = (
        "The load case {case} is dead load, but none of its tension is taken as sustained: give N_sustained."
    )
    DEAD_IS_SUSTAINED = (
        "Dead load is sustained, moments included. N_sustained is worked out from the cases of dead load alone."
    )
    DEAD_PART_UNKNOWN = (
        "The load case {case} may hold dead load, but none of its tension is taken as sustained, which may govern "
        "an adhesive anchor. Give the unfactored loads with combinations, or give all_sustained."
    )
    SUSTAINED_MOMENTS = (
        "The moments of lasting loads are sustained too: each combination's N_sustained stands for the share of the "
        "anchors' tension that those loads cause."
    )
    COLLATERAL = "A collateral load takes the dead load's factor, and is tried both present and absent."
    PSI_FACTORS = (
        "The combination factors are {factors}. Confirm them for the building's use, its altitude and the national "
        "annex."
    )
    ONE_BOUND = (
        "The load case {case} looks like one bound of an envelope, whose worst loads may be a mix of both. Give the "
        "two rows one name, and mark them Max and Min in a column step_type."
    )
    STATIC_CASE = "The load case {case} has E, but seismic is no, so static strengths are used."
    UNFACTORED_CASE = "A load case named like D or L is checked as it stands: give combinations to have it factored."
    SDS_UNCOMBINED = (
        "SDS has no effect without combinations: the loads given must already hold the vertical earthquake."
    )
    LONE_CASE = "Only one load case, {case}, is combined. A formula on one row does not see the other rows."
    SNOW_LEVEL = "ASCE 7-22 takes snow at strength level: a snow load from an earlier edition is too small for it."
    SERVICE_RULES = "The combinations look like service loads, but are checked as factored loads."
    ENVELOPE = "There are too many variable cases to try every pattern: each component is taken at its extremes."
    OPPOSED_DEAD_LOADS = (
        "The dead loads {one} and {other} oppose each other, and both are taken as always there. Name as L one that "
        "may be absent."
    )
    EQUAL_DEAD_LOADS = "The dead loads {one} and {other} are equal, and both are counted."
    WIND_IN_TURN = "The wind cases act one at a time, each both ways: put loads that act together in one case."
    SDS_UNUSED = "SDS has no effect: it needs a dead load case, and a combination with E."
    NO_EARTHQUAKE = "seismic has no effect, because no load case is an earthquake: name it E."
    SEISMIC_WITH_EARTHQUAKE = "Only the combinations with an earthquake use the seismic strengths."
    OVERSTRENGTH = "The factor on E in each combination includes Ω0 = {omega0:g}, unless it is exempt."
    VERTICAL_FROM_SDS = "The vertical earthquake is 0.2 SDS = {share:.3g} of the dead load, without Ω0."
    VERTICALS_IN_TURN = "It and the Ev case are tried in turn."
    NO_VERTICAL = "No vertical earthquake is included: give SDS, or a load case Ev apart from E."
    ORTHOGONAL = "The earthquake along each axis acts with 30% of that along the other."
    NO_AXES = "Earthquake cases that name no axis act one at a time: name them Ex and Ey for the 100/30 rule."
