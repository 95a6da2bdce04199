"""A run of this method: a `Job` that knows its equations."""

from anchorsheet.engine.en.equations import EnEquations
from anchorsheet.engine.job import Job


class EnJob(Job):
    """One run under EN 1992-4."""

    eq: EnEquations
