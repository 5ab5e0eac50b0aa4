"""The reference figures, which were calculated apart from calcgen, and the example project."""

from pathlib import Path

import pytest

import calcgen
from tests.codes.builders import assert_agrees, reference_rows
from tests.support import ROOT

HERE = Path(__file__).parent


@pytest.fixture(scope="module")
def results():
    return calcgen.calculate(calcgen.load(HERE / "reference.yaml"))


@pytest.mark.parametrize("row", reference_rows(HERE / "reference.tsv"), ids=lambda row: " ".join([*row.values()][:3]))
def test_reference_figure(results, row):
    assert_agrees(results, row)


def test_the_example_passes_with_nothing_left_to_others():
    data = calcgen.calculate(calcgen.load(ROOT / "projects/is456-school")).to_dict()
    assert data["status"] == "pass"
    assert len(data["members"]) >= 10
    assert not any(member["left_to_others"] for member in data["members"])
