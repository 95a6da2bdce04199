"""The changes that the gate lets pass although no corrected rule accounts for them. Each is narrow, and says why."""

import re
from collections.abc import Callable
from typing import Any, NamedTuple

from .differences import GONE

_BOUND = re.compile(", (as a lower bound|como cota inferior)")


class Change(NamedTuple):
    """One difference from the answer that `version` gave to the probe."""

    version: str
    name: str
    probe: dict
    path: tuple
    recorded: Any
    now: Any

    def is_at(self, pattern):
        """`pattern` is sought in the path, as the gate prints it."""
        return bool(re.search(pattern, " > ".join(map(str, self.path))))

    def concerns(self, pattern):
        """Whether the probe, or the row that changed, names such a product."""
        asked = (self.name, self.probe.get("inputs", {}).get("anchor", ""), *map(str, self.path))
        return any(re.search(pattern, text) for text in asked)


class Allowed(NamedTuple):
    """`versions` are the releases whose answers it may depart from."""

    reason: str
    versions: tuple[str, ...]
    condition: Callable[[Change], object]

    def covers(self, change):
        return change.version in self.versions and self.condition(change)


def _is_a_sentence(change):
    """A note, a refusal or what follows the colon of a status; not the verdict before that colon."""
    if change.is_at(r"(\bnote|refused|reason|messages|meaning|detail)$|> row note "):
        return True
    verdicts = [str(text).partition(":")[0] for text in (change.recorded, change.now)]
    return verdicts[0] == verdicts[1] and verdicts[0] in ("FAIL", "INVALID")


def _is_no_longer_marked(change):
    if change.is_at("_TRACE > row "):
        return _BOUND.search(change.path[1])
    is_a_name = change.is_at(r"^ANCHOR_MODE$|^ANCHOR_CHECKS > .* > 1$|written > \d+ > governing$")
    return is_a_name and _BOUND.sub("", change.recorded) == change.now


def _is_a_value(change):
    """Not a key that is lost, nor an answer that is now refused."""
    is_refused = isinstance(change.now, dict) or str(change.now).startswith("INVALID")
    is_a_row = str(change.path[-1]).startswith("row ")
    return not is_refused and (change.now != GONE or is_a_row)


def _has_data_of_0_2_0(change):
    in_the_example = change.name == "0.1.0 commands: check" and change.is_at(r"(json|written) > [456] > ")
    return _is_a_value(change) and (in_the_example or change.concerns("HST4|HSL4|HIT-RE 500 V3 HAS-U"))


EXCEPTIONS = [
    Allowed(
        "0.2.0 reworded the sentences that people read. One text cannot be both, and the later wording is held.",
        ("0.1.0",),
        _is_a_sentence,
    ),
    Allowed(
        "0.2.0 added to the names of modes and checks, which formulas look up. They are as in 0.1.0 again.",
        ("0.2.0",),
        _is_no_longer_marked,
    ),
    Allowed(
        "Each release's built-in catalog has its own name and fingerprint.",
        ("0.1.0", "0.2.0"),
        lambda change: change.is_at(r"json > catalog > (edition|fingerprint)$"),
    ),
    Allowed(
        "Since 0.2.0 `new` may replace a template that nobody has typed in, as nothing is lost.",
        ("0.1.0",),
        lambda change: change.name == "0.1.0 commands: a new calculator" and change.is_at("^new 2 > exit$"),
    ),
    Allowed(
        "Since 0.2.0 the products that are sized in the job's units come first. That order is held.",
        ("0.1.0",),
        lambda change: change.is_at(r"^select \d+ > json > order$"),
    ),
    Allowed(
        "The catalog of 0.2.0 took fuller data for these products. `refresh` names the values, and those are held.",
        ("0.1.0",),
        _has_data_of_0_2_0,
    ),
    Allowed(
        "The gradual interaction of 0.2.0, in a load case that does not govern, so that `refresh` has nothing to name.",
        ("0.1.0",),
        lambda change: change.name in ("0.1.0 design 56", "0.1.0 design 144") and change.is_at("^report > load_cases"),
    ),
    Allowed(
        "Pryout under torsion as corrected in 0.2.0, in a design that fails in another mode either way.",
        ("0.1.0",),
        lambda change: change.name == "0.1.0 design 115" and change.is_at("row pryout"),
    ),
    Allowed(
        "A warning quotes what another bearing model would give, and 0.3.0 corrected that model's interaction.",
        ("0.2.0",),
        lambda change: change.name == "0.2.0 design of a column base 6" and "plastic block" in str(change.recorded),
    ),
    Allowed(
        "The two releases gave different reference strengths. That of 0.1.0 stands, as its strengths rest on it.",
        ("0.2.0",),
        lambda change: "properties of HIT-RE 500 V3 HAS-U" in change.name and change.recorded == 2500,
    ),
    Allowed(
        "The results' messages now end by quoting any words of the row that were not used.",
        ("0.2.0",),
        lambda change: (
            change.is_at(r"written > \d+ > messages$")
            and change.now.partition("Not used: ")[0].strip() == change.recorded
        ),
    ),
    Allowed(
        "A mechanical anchor whose values hold for every method of drilling no longer assumes one.",
        ("0.2.0",),
        lambda change: change.concerns("HST3") and str(change.recorded).endswith("The drilling method is: hammer."),
    ),
    Allowed(
        "The back row of welded anchors as corrected in 0.2.0 is named even under no shear, where no number changes.",
        ("0.1.0",),
        lambda change: change.now == "back row, as the rows in front break out",
    ),
]
