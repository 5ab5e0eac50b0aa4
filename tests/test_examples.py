import pytest

import calcgen
from tests.support import ROOT


@pytest.mark.parametrize(
    ("name", "least_members"), [("as3700-office", 10), ("is456-school", 10), ("as3700-pump-house", 5)]
)
def test_the_example_passes_with_nothing_left_to_others(name, least_members):
    data = calcgen.calculate(calcgen.load(ROOT / "projects" / name)).to_dict()
    assert data["status"] == "pass"
    assert len(data["members"]) >= least_members
    assert not any(member["left_to_others"] for member in data["members"])
