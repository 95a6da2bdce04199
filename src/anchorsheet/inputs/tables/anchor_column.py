"""Whether a table names its anchors."""

from anchorsheet.catalogs.catalog import Catalog
from anchorsheet.engine.errors import Refusal
from anchorsheet.inputs.callouts import readings
from anchorsheet.inputs.generic import generic_name
from anchorsheet.inputs.tables.table import Table
from anchorsheet.inputs.vocabulary.heading_topics import topic_of_heading
from anchorsheet.inputs.vocabulary.topics import REACTIONS
from anchorsheet.messages.reading import ScheduleText


def require_anchor(table: Table) -> None:
    """Refuse a table that gives no anchor. One that looks like support reactions is told so."""
    if table.gives("anchor"):
        return
    name = table.name or ScheduleText.THE_TABLE()
    if table.gives("Fz") or any(topic_of_heading(heading) is REACTIONS for heading in table.header):
        raise Refusal(ScheduleText.REACTIONS(table=name, advice=REACTIONS.advice))
    raise Refusal(ScheduleText.NO_ANCHOR_COLUMN(table=name))


def names_an_anchor(text: str, catalog: Catalog) -> bool:
    """Whether a text is the name or the callout of a product or a cast-in anchor."""
    try:
        return bool(generic_name(text) or catalog.names.find(text) or readings(catalog, text))
    except Refusal:
        return False
