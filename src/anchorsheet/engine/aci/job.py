"""A run of this method: a `Job` that knows its equations and its edition."""

from anchorsheet.engine.aci.editions import Edition
from anchorsheet.engine.aci.equations import AciEquations
from anchorsheet.engine.job import Job


class AciJob(Job):
    """One run under an edition of the ACI family."""

    eq: AciEquations
    edition: Edition
