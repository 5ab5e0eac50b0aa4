"""A later release may find other results, as when it mends a formula. It may never read other inputs."""

import json
import tomllib
from pathlib import Path

import pytest

from tests.record.samples import run

HERE = Path(__file__).parent


@pytest.mark.parametrize("record", sorted(HERE.glob("*/*/records/*.toml")), ids=lambda path: path.parent.parent.name)
def test_a_kept_project_still_has_the_inputs_of_its_kept_record(record):
    changes = json.loads(run("diff", record, record.parent.parent, "--json").stdout)
    kept = tomllib.loads(record.read_text(encoding="utf-8"))
    assert (changes["inputs"], changes["added"], changes["removed"]) == ([], [], [])
    assert changes["new"]["fingerprint"] == kept["fingerprint"]
    assert changes["old"]["status"] == kept["results"]["status"]


def test_a_package_of_format_1_still_unpacks_and_recalculates(tmp_path):
    package, copy = HERE / "1/issued.pdf", tmp_path / "copy"
    assert run("verify", package, "--unpack", copy).exit_code in (0, 1)
    recalculated = json.loads(run("diff", package, copy, "--json").stdout)
    assert recalculated["old"]["fingerprint"] == recalculated["new"]["fingerprint"]
    revised = json.loads(run("diff", copy / "records/rev-A.toml", package, "--json").stdout)
    assert {"key": ["members", "W1", "loads", "W", "V"], "old": "30 kN", "new": "35 kN"} in revised["inputs"]
