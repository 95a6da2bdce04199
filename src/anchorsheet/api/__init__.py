"""The Python API. It takes the same input names as the spreadsheet functions, and pint quantities."""

from collections.abc import Collection, Iterator, Mapping, Sequence
from dataclasses import dataclass
from decimal import Decimal
from functools import cached_property
from numbers import Real
from os import PathLike
from pathlib import Path
from typing import TYPE_CHECKING, Any, TypeVar, Unpack, cast

from anchorsheet.api.keywords import Amount, CheckInputs, ScheduleInputs, SelectInputs
from anchorsheet.catalogs.catalog import Catalog, load_catalog
from anchorsheet.engine import units
from anchorsheet.engine.errors import Refusal
from anchorsheet.inputs.arguments import collect, is_range
from anchorsheet.inputs.mapping.parse import read_mapping
from anchorsheet.inputs.mapping.rules import NO_MAPPING
from anchorsheet.inputs.mapping.rules import Mapping as Rules
from anchorsheet.inputs.mapping.schedule import read_schedule_table
from anchorsheet.inputs.values import Entries, Entry
from anchorsheet.inputs.vocabulary.doubts import read_label
from anchorsheet.inputs.vocabulary.heading_topics import topic_of_heading
from anchorsheet.inputs.vocabulary.labels import find_label
from anchorsheet.loads.connection import build_connection
from anchorsheet.messages.commands import Api
from anchorsheet.notation.cells import CellError, Sheet
from anchorsheet.results import search
from anchorsheet.results.force_table import force_table
from anchorsheet.results.joints import shared_reactions
from anchorsheet.results.outcome import Outcome, judge
from anchorsheet.results.schedule import check_rows, left_over
from anchorsheet.results.trace_table import trace_table

if TYPE_CHECKING:
    import pandas as pd

Data = TypeVar("Data")

_CELLS = {type(None), str, int, bool, float}
_NAN = CellError("NaN")
_PINT_UNITS = {
    units.LENGTH: "mm",
    units.AREA: "mm^2",
    units.FORCE: "N",
    units.STRESS: "MPa",
    units.MOMENT: "N*mm",
    units.STIFFNESS: "N/mm",
    units.ANGLE: "deg",
    units.TEMPERATURE: "degC",
    units.NUMBER: "",
}


@dataclass
class Report:
    """A checked connection. Its attributes, and its items, are the keys of `check --json`.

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
        return [dict(zip(map(str, header), row, strict=True)) for row in _without_codes(rows)]

    def as_dict(self) -> dict[str, Any]:
        """The object that `check --json` prints."""
        return _without_codes(self.outcome.as_dict())

    def __getitem__(self, key: str) -> Any:
        return self.as_dict()[key]

    def __iter__(self) -> Iterator[str]:
        return iter(self.as_dict())

    def keys(self) -> list[str]:
        """So that `dict(report)` works."""
        return list(self)

    def __repr__(self) -> str:
        return f"<Report {self.status}: utilization {self.utilization:.3f}, {self.governing}>"


def _without_codes(data: Data) -> Data:
    """With each `Message` or `Phrase` as a plain `str`. Writers of YAML and the like refuse any other kind."""
    if isinstance(data, dict):
        return cast(Data, {_without_codes(key): _without_codes(value) for key, value in data.items()})
    if isinstance(data, list):
        return cast(Data, [_without_codes(item) for item in data])
    return cast(Data, str(data)) if isinstance(data, str) else data


def _quantity_text(name: str, quantity: Any) -> str:
    """pint converts; the text keeps the unit system of `fc`, which sets the default units."""
    from pint import DimensionalityError

    field = read_label(name).field
    dimension = units.LENGTH if field.kind == "points" else field.dimension
    unit = _PINT_UNITS[dimension]
    if field.name == "fc" and _is_made_of(quantity, "inch", "foot", "pound", "kip"):
        unit = "psi"
    elif field.name == "fc" and _is_made_of(quantity, "kilogram", "metric_ton"):
        unit = "kgf/cm^2"
    try:
        return f"{float(quantity.to(unit).magnitude):.17e} {unit}"
    except DimensionalityError:
        values = {"name": name, "quantity": f"{quantity}", "dimension": dimension.name}
        code = Api.POUNDS_OF_MASS if _is_made_of(quantity, "pound") else Api.WRONG_DIMENSION
        raise Refusal(code(**values)) from None


def _is_made_of(quantity: Any, *words: str) -> bool:
    """By pint's own names for its units, such as `kip_per_square_inch`, which no display format changes."""
    return any(word in unit for unit, _ in quantity.unit_items() for word in words)


def _plain(name: str, value: Any, nan: Any = None) -> Any:
    """A Python, numpy, pandas or pint value as a cell or a grid of them."""
    if type(value) in _CELLS and value == value:
        return value
    if hasattr(value, "magnitude") and not getattr(value.magnitude, "ndim", 0):
        return _quantity_text(name, value)
    if hasattr(value, "columns"):
        levels = [name for name in value.index.names if name not in value.columns and _bears_on_the_design(name)]
        frame = value.reset_index(levels) if levels else value
        return [[str(heading) for heading in frame.columns], *_frame_rows(frame)]
    if isinstance(value, list | tuple | zip) or getattr(value, "ndim", False):
        items = list(value)  # a Series would be indexed by its labels
        if any(isinstance(item, dict) for item in items):
            if not all(isinstance(item, dict) for item in items):
                raise Refusal(Api.MIXED_ROWS(name=name))
            headings = list(dict.fromkeys(key for row in items for key in row))
            return [headings, *([_plain(key, row.get(key), nan) for key in headings] for row in items)]
        return [_plain(name, item, nan) for item in items]
    if isinstance(value, Decimal):
        value = float(value)
    value = value.item() if hasattr(value, "item") else value
    return nan if isinstance(value, Real) and value != value else value


def _bears_on_the_design(name: object) -> bool:
    """A level of a table's index is read as a column if it is named like an input."""
    return isinstance(name, str) and bool(find_label(name) or topic_of_heading(name))


def _frame_rows(frame: "pd.DataFrame") -> list[list[Any]]:
    """In a table, pandas' missing values are blank cells."""
    names = [str(heading) if find_label(str(heading)) else "id" for heading in frame.columns]
    cells = frame.astype(object).where(frame.notna(), None)
    return [
        [_plain(name, cell) for name, cell in zip(names, row, strict=True)] for row in cells.itertuples(index=False)
    ]


def _entries(inputs: Mapping[str, object], catalog: str | Path | None, mapping: Rules = NO_MAPPING) -> Entries:
    """`reactions` may name the file of an export."""
    if not isinstance(file := inputs.get("reactions"), str | Path):
        return collect([(name, _plain(name, value, _NAN)) for name, value in inputs.items()])
    from anchorsheet.project.reaction_sheets import read_reactions

    rows = [row for table in read_reactions(Path(file), _catalog(catalog), (), mapping)[0] for row in table.reactions]
    return _entries({**inputs, "reactions": None}, catalog) | {"reactions": shared_reactions(Entry(rows))}


def _catalog(given: object) -> Catalog:
    if isinstance(given, Catalog):
        return given
    if given is None:
        return load_catalog(None)
    if not isinstance(given, str | PathLike) or not given:  # an empty text would be the current folder
        raise Refusal(Api.NOT_A_CATALOG(given=repr(given)))
    return load_catalog(Path(given))


def _filter(name: str, given: object) -> str:
    if not isinstance(given, str | None):
        raise Refusal(Api.NOT_ONE_TEXT(name=name))
    return given or ""


def check(
    anchor: str | None = None, fc: Amount = None, *, catalog: str | Path | None = None, **inputs: Unpack[CheckInputs]
) -> Report:
    """Check one connection. Bad input raises `Refusal`, a `ValueError`; a design that fails is a report.

    `anchor` is a catalog product or a generic kind, and `fc` the concrete's strength. A value is a number, text with
    its unit, or a pint quantity. `catalog` is a folder to lay over the built-in catalog.

    >>> check("Titen HD 1/2 hnom 4", "4000 psi", c_left=3, N="2 kip")
    <Report OK: utilization 0.736, breakout_tension>
    >>> try:
    ...     check("Titen HD 1/2 hnom 4", "4000 psi", c_left=1.5)
    ... except Refusal as refusal:
    ...     print(refusal)
    c_left 1.5 in is below the 1.75 in minimum, ESR-2713 Table 1A
    """
    if hasattr(anchor, "keys") and not hasattr(anchor, "columns"):
        raise Refusal(Api.INPUTS_NOT_UNPACKED())
    entries = _entries({"anchor": anchor, "fc": fc, **inputs}, catalog)
    connection = build_connection(entries, _catalog(catalog))
    outcome = judge(connection.given.get("id", ""), entries, connection)
    if outcome.analysis is None:
        raise Refusal(outcome.problem)
    return Report(outcome)


def check_schedule(
    schedule: "pd.DataFrame | Sequence[Mapping[str, Any]] | str | Path",
    *,
    catalog: str | Path | None = None,
    ignore: Collection[str] = (),
    mapping: "pd.DataFrame | Sequence[Mapping[str, Any]] | str | Path | None" = None,
    **common: Unpack[ScheduleInputs],
) -> "pd.DataFrame":
    """A result for each row, under the same index. A bad row is INVALID and does not stop the others.

    `schedule` is a DataFrame, a list of rows, or the path of a file. Keywords fill in what a row leaves blank.
    `mapping` says what the headings mean, and `ignore` names columns that are comments, though they look like inputs.

    >>> import pandas as pd
    >>> schedule = pd.DataFrame({"id": ["A1", "A2"], "N [kN]": [9, 10]})
    >>> list(check_schedule(schedule, anchor="HST2 V3 M12", fc="30 MPa")["status"])
    ['OK', 'FAIL']
    """
    import pandas as pd

    products = _catalog(catalog)
    ignore = [ignore] if isinstance(ignore, str) else () if ignore is None else ignore
    rules = _mapping(mapping, products)
    index: pd.Index[Any]
    if isinstance(schedule, str | Path):
        from anchorsheet.project.reader import read_project

        export = common.get("reactions")
        exports = [export] if isinstance(export, str | Path) else []
        entries = _entries({**common, "reactions": None} if exports else common, catalog)
        outcomes = read_project(schedule, products, entries, ignore, exports, rules).outcomes
        index = pd.RangeIndex(len(outcomes))
    else:
        entries = _entries(common, catalog, rules)
        outcomes, index = _check_frame(_frame(schedule, "schedule"), products, entries, ignore, rules)
    records = [{**outcome.carried, **_without_codes(outcome.as_dict())} for outcome in outcomes]
    columns = ["id", "status", "utilization", "governing", "units", "messages", "forces", "checks"]
    columns += dict.fromkeys(name for outcome in outcomes for name in outcome.carried if name not in columns)
    return pd.DataFrame(records, index=index, columns=columns).astype({"utilization": float})


def _frame(table: object, name: str) -> "pd.DataFrame":
    import pandas as pd

    if isinstance(table, pd.DataFrame):
        return table
    if isinstance(table, list | tuple) and table and all(isinstance(row, Mapping) for row in table):
        return pd.DataFrame(table, dtype=object)
    if isinstance(table, list | tuple) and len(table) > 1 and all(isinstance(row, list | tuple) for row in table):
        width = max(map(len, table))
        headings, *rows = ([*row, *[""] * (width - len(row))] for row in table)
        return pd.DataFrame(rows, columns=["" if each is None else each for each in headings], dtype=object)
    raise Refusal(Api.NOT_A_TABLE(name=name, kind=type(table).__name__))


def _mapping(given: object, catalog: Catalog) -> Rules:
    if given is None:
        return NO_MAPPING
    if isinstance(given, str | Path):
        from anchorsheet.project.mapping_files import load_mapping

        return load_mapping(given, catalog)
    return read_mapping(Sheet("mapping", _plain("mapping", _frame(given, "mapping"))))


def _check_frame(
    frame: "pd.DataFrame", catalog: Catalog, common: Entries, ignore: Collection[str], mapping: Rules
) -> tuple[list[Outcome], "pd.Index[Any]"]:
    """The outcome of each row, and the index of those rows."""
    import pandas as pd

    if mapping and "reactions" in common and is_range(common["reactions"].cell):
        from anchorsheet.loads.reactions.mapped import for_the_export, with_headings_mapped

        common["reactions"] = Entry(with_headings_mapped(Sheet("reactions", common["reactions"].cell), mapping).rows)
        mapping = for_the_export(mapping, common["reactions"].cell, catalog)
    table = read_schedule_table(Sheet("", _plain("schedule", frame)), catalog, mapping, ignore, common)
    outcomes = list(check_rows(table, catalog, common))
    if table.moved:
        index = pd.Index([str(outcome.id) for outcome in outcomes])
    else:
        index = frame.index[[outcome.row - 2 for outcome in outcomes]]
    if unchecked := left_over(table, catalog, common):
        outcomes.append(unchecked)
        index = index.append(pd.Index([str(unchecked.id)]))
    return outcomes, index


def select(
    fc: Amount,
    *,
    maker: str = "",
    type: str = "",
    material: str = "",
    catalog: str | Path | None = None,
    **inputs: Unpack[SelectInputs],
) -> "pd.DataFrame":
    """Every catalog product with its verdict: those that pass first, sized in the job's units first, smallest first.

    `maker`, `type` and `material` narrow the search. The other keywords are those of `check`. If none passes, the
    first row is `none`.

    >>> select("4000 psi", N=3000, maker="Simpson")["anchor"][0]
    'Titen HD 1/2 hnom 4'
    """
    import pandas as pd

    filters = search.Filters(_filter("maker", maker), _filter("type", type), _filter("material", material))
    found = search.select(_entries({"fc": fc, **inputs}, catalog), filters, _catalog(catalog))
    return pd.DataFrame([_without_codes(record) for record in search.records(found)])
