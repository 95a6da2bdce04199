"""The compatibility gate: the breaks in today's answer to a probe, against every release that answered it."""

from functools import cache

from . import recordings
from .corrected import unaccounted
from .differences import differences
from .exceptions import EXCEPTIONS, Change
from .probes import answer, on_the_recorded_day


@cache
def recorded():
    return {version: recordings.read(version) for version in recordings.versions()}


def probes():
    return {name: probe for recording in recorded().values() for name, probe in recording["probes"].items()}


def breaks(name, probe):
    """A line for each."""
    lines = []
    with on_the_recorded_day():
        now = answer(probe)
        for version, then in _binding_answers(name, now):
            found = [
                difference
                for difference in differences(then, now)
                if not any(each.covers(Change(version, name, probe, *difference)) for each in EXCEPTIONS)
            ]
            if found and not probe.get("is_exact"):
                found = unaccounted(found, version, probe, then, now)
            lines += [f"Against {version}, {difference}" for difference in found]
    return lines


def _binding_answers(name, now):
    """The older promise stands: a release does not bind where it changed earlier verdicts, and those are back."""
    is_restored = False
    for version, recording in recorded().items():
        if name not in recording["answers"]:
            continue
        then = recording["answers"][name]
        has_these_verdicts = list(_verdicts(then)) == list(_verdicts(now))
        if has_these_verdicts or not is_restored:
            yield version, then
        is_restored = is_restored or has_these_verdicts


def _verdicts(data):
    if isinstance(data, dict):
        for key, value in data.items():
            if key in ("exit", "status") or "_STATUS" in key:
                yield str(value).partition(":")[0]
            elif key == "refused":
                yield "INVALID"
            else:
                yield from _verdicts(value)
    elif isinstance(data, list):
        for item in data:
            yield from _verdicts(item)
