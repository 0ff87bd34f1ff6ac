"""A folder that release 0.1.0 wrote, which has results and no manifest."""

from pathlib import Path

from calclib.audit.compare import compare
from calclib.audit.folder import read_folder
from tests.audit.test_compare import BEAM, issue, rows


def test_it_opens_and_what_it_lacks_is_said():
    changes = compare(read_folder(Path(__file__).with_name("v0.1.0")), issue(BEAM.replace("180 kip", "185 kip")))
    assert ("CB1", "", "Shear strength", "0.952 PASS", "0.978 PASS") in rows(changes.ratios)
    assert "no manifest and no copy of its inputs" in changes.remarks[0]
    assert changes.remarks[1] == "By their hashes, the two inputs differ."
