"""The headings of a catalog file as people write them: in any case, with extra columns, or over a row of units."""

import difflib
import re
from collections.abc import Iterable
from functools import lru_cache

from anchorsheet.catalogs.columns import COLUMNS
from anchorsheet.engine.errors import Refusal
from anchorsheet.engine.units import K_3_2, NUMBER, SYSTEMS
from anchorsheet.files.headings import heading_of, split_strictly
from anchorsheet.messages.catalogs import CatalogFile
from anchorsheet.notation.quantities import read_unit
from anchorsheet.notation.unit_names import Unit, dimension_of

_NEAR_MISS = 0.65


@lru_cache(maxsize=2048)
def folded(heading: str) -> str:
    """Return a heading without its unit, in lower case, and with underscores between its words."""
    return re.sub(r"[\s_,°]+", "_", split_strictly(heading)[0].lower()).strip("_")


def near_miss(heading: str, known: Iterable[str]) -> str | None:
    """Return the known name that a heading seems to misspell, if there is one."""
    names = {folded(name): name for name in known}
    return next((names[name] for name in difflib.get_close_matches(folded(heading), names, 1, _NEAR_MISS)), None)


def with_unit_below(heading: str, unit: str) -> str:
    """Return a heading with the unit from the row under it. Refuses two units that differ."""
    name, own = split_strictly(heading)
    if own and unit and own.lower() != unit.lower():
        raise Refusal(CatalogFile.TWO_UNITS(own=own, unit=unit))
    return heading_of(name, unit) if heading and unit else heading


def product_unit(column: str, name: str) -> Unit:
    """Return the unit that a product column's heading names. Refuses one that is missing or does not suit."""
    dimension = COLUMNS[column].dimension
    if dimension is None or dimension is NUMBER:
        if name:
            raise Refusal(CatalogFile.TAKES_NO_UNIT(column=column))
        return Unit(1.0, None)
    if dimension is K_3_2:
        if name.upper() not in SYSTEMS:
            raise Refusal(CatalogFile.NEEDS_SYSTEM(column=column))
        return Unit(SYSTEMS[name.upper()].working_size(K_3_2), None)
    if not name:
        raise Refusal(CatalogFile.NEEDS_UNIT(column=column, unit=SYSTEMS["SI"].unit(dimension)))
    return read_unit(name, dimension, column)


def check_table_unit(heading: str, proper: str) -> None:
    """Refuse a heading of one of the small tables unless it has that table's fixed unit."""
    given = split_strictly(heading)[1]
    needed = split_strictly(proper)[1]
    dimension = dimension_of(needed)
    if given and (not dimension or read_unit(given, dimension, heading) != read_unit(needed, dimension, proper)):
        raise Refusal(CatalogFile.FIXED_UNIT(proper=proper))
    if needed and not given:
        raise Refusal(CatalogFile.NEEDS_FIXED_UNIT(proper=proper))
