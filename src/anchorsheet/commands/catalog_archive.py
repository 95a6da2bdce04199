"""Keeps the catalog that a written file rests on, so that it can be reproduced and compared after an upgrade."""

import sys

from anchorsheet.catalogs.archive import keep_edition
from anchorsheet.catalogs.catalog import Catalog
from anchorsheet.messages.catalogs import CatalogStore


def remember_edition(catalog: Catalog) -> None:
    """Keep the edition, or only warn: a folder that cannot be written to must not stop the command."""
    try:
        keep_edition(catalog)
    except OSError as error:
        print("anchorsheet:", CatalogStore.EDITION_NOT_KEPT(error=str(error)), file=sys.stderr)
