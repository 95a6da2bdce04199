"""The `Report` that `check` returns."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from typing import Any, TypeVar, cast

from anchorsheet.results.force_table import force_table
from anchorsheet.results.outcome import Outcome
from anchorsheet.results.trace_table import trace_table

Data = TypeVar("Data")


@dataclass
class Report:
    """A checked connection. Its attributes, and its items, are the keys of `check --json`.

    >>> from anchorsheet import check
    >>> report = check("Titen HD 1/2 hnom 4", "4000 psi", nx=2, sx=6, N=1500)
    >>> report.status, report["units"]
    ('OK', 'US')
    >>> [round(anchor["N"]) for anchor in report.forces]
    [750, 750]
    """

    outcome: Outcome

    @property
    def id(self) -> str:
        """The label that was given as `id`, or an empty text."""
        return self.outcome.id

    @property
    def status(self) -> str:
        """OK or FAIL."""
        return self.outcome.verdict

    @property
    def utilization(self) -> float:
        """The highest of all checks and load cases. 1 or less passes."""
        return self.outcome.utilization

    @property
    def governing(self) -> str:
        """The failure mode with that utilization, such as `breakout_tension`."""
        return str(self.outcome.governing)

    @property
    def units(self) -> str:
        """US, SI or MKS: the units of `forces` and `checks`."""
        return self.outcome.result.design.units.name

    @property
    def messages(self) -> list[str]:
        """For a failure, why and what would help; then the warnings and assumptions."""
        return [str(message) for message in self.outcome.messages]

    @property
    def forces(self) -> list[dict[str, float]]:
        """The `x`, `y`, `N`, `Vx`, `Vy` and `V` of each anchor in the governing load case."""
        return force_table(self.outcome.result)

    @property
    def checks(self) -> list[dict[str, Any]]:
        """The `mode`, `where`, `nominal`, `design`, `demand` and `utilization` of each check."""
        return list(self["checks"])

    @cached_property
    def trace(self) -> list[dict[str, float | str]]:
        """The working of the governing load case, a step each."""
        header, *rows = trace_table(self.outcome.checked.result(trace=True), self.outcome.notes())
        return [dict(zip(map(str, header), row, strict=True)) for row in without_codes(rows)]

    def as_dict(self) -> dict[str, Any]:
        """Return the object that `check --json` prints."""
        return without_codes(self.outcome.as_dict())

    def __getitem__(self, key: str) -> Any:
        return self.as_dict()[key]

    def __iter__(self) -> Iterator[str]:
        return iter(self.as_dict())

    def keys(self) -> list[str]:
        """Return the keys of `check --json`, so that `dict(report)` works."""
        return list(self)

    def __repr__(self) -> str:
        return f"<Report {self.status}: utilization {self.utilization:.3f}, {self.governing}>"


def without_codes(data: Data) -> Data:
    """Return data with each `Message` or `Phrase` as a plain `str`. Writers of YAML refuse any other kind."""
    if isinstance(data, dict):
        return cast(Data, {without_codes(key): without_codes(value) for key, value in data.items()})
    if isinstance(data, list):
        return cast(Data, [without_codes(item) for item in data])
    return cast(Data, str(data)) if isinstance(data, str) else data
