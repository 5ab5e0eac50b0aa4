"""Which level and which combination a check keeps."""

from types import SimpleNamespace

import pytest

from calcgen.calc import ONE
from calcgen.codes.shared.definition import Check
from calcgen.engine.check import run_check
from calcgen.kinds.design import MemberDesign
from calcgen.structure.actions import Loading


def work(sheet, design, action):
    sheet.verify(sheet.step("a", "Demand", action.ratio, ONE, "1"), sheet.step("b", "Capacity", 1, ONE, "1"), "1")


def governing(each_level=True, **combinations):
    """Each combination is its utilisation by level."""
    loadings = [Loading(name, None) for name in combinations]
    for loading, levels in zip(loadings, combinations.values(), strict=True):
        loading.levels = {at: SimpleNamespace(level=at, ratio=ratio, loading=loading) for at, ratio in levels.items()}
    row = run_check(Check("test", "Test", "1", work, each_level=each_level), MemberDesign(), loadings).result.governing
    return row.name, row.level


@pytest.mark.parametrize(("other", "expected"), [(0.5, "base"), (0.5 + 2e-10, "base"), (0.5001, "top")])
def test_the_base_wins_a_tie(other, expected):
    assert governing(A={"base": 0.5, "top": other}) == ("A", expected)


@pytest.mark.parametrize(("other", "expected"), [(0.5, "A"), (0.5001, "B")])
def test_the_first_combination_wins_a_tie_and_a_lone_level_is_not_named(other, expected):
    assert governing(A={"base": 0.5}, B={"base": other}) == (expected, "")


def test_a_check_of_the_whole_member_gets_the_base_alone():
    assert governing(False, A={"base": 0.1, "top": 0.9}, B={"base": 0.5}) == ("B", "")
