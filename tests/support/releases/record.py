"""Records a release for the compatibility gate. Run it from tests/support, with the Python that has the release:

    RELEASE/.venv/bin/python -m releases.record RELEASE

The release answers the probes of all earlier ones, and those that its own functions, manual and inputs add.
"""

import sys
from itertools import chain
from pathlib import Path

import anchorsheet
from anchorsheet.catalogs.catalog import load_catalog

from . import documented, office_files, recordings, seeded_designs
from .probes import answer, folder_with, on_the_recorded_day


def record(root):
    version = anchorsheet.__version__
    earlier = {}
    for each in recordings.versions():
        if recordings.numbers_of(each) < recordings.numbers_of(version):
            earlier |= recordings.read(each)["probes"]
    designs = seeded_designs.probes(version)
    added = {}
    for name, probe in chain(documented.probes(root), office_files.probes(), designs):
        # A workbook that is made again has other bytes, so its probe is known by its name.
        has_a_workbook = any(file.endswith(".xlsx") for file in probe.get("files", ()))
        is_made_again = has_a_workbook and any(each.endswith(f" {name}") for each in earlier)
        if not is_made_again and probe not in earlier.values():
            added[f"{version} {name}"] = probe
    answers = {name: answer(probe) for name, probe in (earlier | added).items()}
    catalog = {"edition": load_catalog().edition, "fingerprint": load_catalog().fingerprint}
    recordings.write(version, {"catalog": catalog, "probes": added, "answers": answers})
    print(f"Recorded {len(answers)} answers of {version}.")


if __name__ == "__main__":
    checkout = Path(sys.argv[1]).resolve()
    with on_the_recorded_day(), folder_with({}):  # no office's catalog is to be recorded
        record(checkout)
