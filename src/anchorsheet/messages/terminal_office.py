"""The wording of what stands in the way of changing a catalog that colleagues share."""

from anchorsheet.messages.message import Code


class OfficeChange(Code):
    LOCKED = (
        "another command has been changing the catalog in {folder} for {seconds} seconds, so nothing was changed. "
        "Run this one again when it has ended"
    )
    CHANGED_MEANWHILE = "the catalog in {folder} was changed by another command just now; run this one again"
    RAISES_FORMAT = (
        "this raises the shared catalog in {folder} from format {old} to format {new}. Colleagues whose anchorsheet "
        "is too old for format {new} are locked out of it until they upgrade. To let them in again, replace its CSV "
        "files with the present ones, which will be kept in {aside}"
    )
    GO_ON = "Go on? [y/N] "
    DECLINED = "nothing was changed"
