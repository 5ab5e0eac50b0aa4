import pytest
from pytest import approx

from calcgen.loads.combinations import Case, generate, patterns
from tests.loads.building import Worked, text_of, wall
from tests.support import check_of, member_of, results_of

GIVEN = {"U": "1.2 G + 1.5 W"}


def combinations(loads, given=GIVEN, level="base", **top):
    return Worked({"A": wall(loads=loads)}, combinations=given, **top).combinations("A", level)


def test_cases_are_factored_and_shear_without_moment_acts_at_the_top():
    (action,) = combinations({"G": {"N": "10 kN/m"}, "W": {"V": "-6 kN"}}).values()
    values = action.N, action.n, action.V, action.M, action.N_permanent, action.V_out
    assert [value.magnitude for value in values] == approx([48, 12, 9, 27, 40, 0])
    assert action.situation.formula == "1.2G + 1.5W"
    assert not action.situation.sustained
    assert not action.situation.earthquake


@pytest.mark.parametrize(("key", "unit", "expected"), [("N", "kN", [18, 6]), ("M", "kNm", [18, 6])])
def test_wind_is_reversed_where_that_changes_a_magnitude(key, unit, expected):
    found = combinations({"G": {key: f"10 {unit}"}, "W": {key: f"4 {unit}"}})
    assert list(found) == ["U", "U (W reversed)"]
    assert [getattr(action, key).magnitude for action in found.values()] == approx(expected)


def test_two_reversible_cases_also_act_against_each_other():
    found = combinations({"W": {"V": "4 kN"}, "E": {"V": "-1 kN"}}, {"U": "W + E"})
    assert {name: action.V.magnitude for name, action in found.items()} == approx({"U": 3, "U (E reversed)": 5})
    assert found["U"].situation.earthquake


def test_a_level_left_out_takes_the_bases_actions():
    loads = {"G": {"top": {"N": "10 kN"}, "base": {"N": "30 kN"}}, "W": {"V": "2 kN", "M": "1 kNm"}}
    top = combinations(loads, level="top")["U"]
    assert [top.N.magnitude, top.V.magnitude, top.at("middle").N.magnitude] == approx([12, 3, 36])


def test_earth_is_a_lasting_lateral_load():
    loads = {"G": {"M_out": "1 kNm/m"}, "S": {"M_out": "2 kNm/m"}}
    found = combinations(loads, {"U": "G + S", "V": "1.0 G"}, load_cases={"S": {"kind": "earth"}})
    flags = [(each.situation.sustained, each.situation.permanent_lateral) for each in found.values()]
    assert flags == [(True, True), (True, False)]
    assert [(each.M_out_vertical.magnitude, each.M_out_lateral.magnitude) for each in found.values()] == [
        (1, 2),
        (1, 0),
    ]


@pytest.mark.parametrize("given", [{"U": "1.0 G"}, {"U": "G + 0 Q"}])
def test_a_case_in_no_combination_leaves_the_member_incomplete(given):
    members = {"A": wall(loads={"G": {"N": "90 kN", "V": "1 kN"}}, line_loads={"Q": "1 kN/m"}, checks=["overturning"])}
    results = results_of(text_of(members, combinations=given))
    assert member_of(results)["status"] == "incomplete"
    assert "Load case Q" in check_of(results, "scope")["reasons"][0]


def test_patterns_are_all_each_and_all_but_each():
    cases = tuple(Case(name, "imposed") for name in "abc")
    assert ["".join(case.name for case in some) for some in patterns(cases)] == ["abc", "a", "b", "c", "bc", "ac", "ab"]


def test_empty_and_repeated_combinations_are_dropped():
    rule = [(("G", 1.0), ("Q", 0.0)), (("G", 1.0),), (), (("G", 1.35), ("W", -1.0))]
    assert [each.name for each in generate(lambda cases: rule, ())] == ["G", "1.35G − W"]
