"""The loads on the foundations, against separate arithmetic."""

import pytest
from pytest import approx

import calcgen
from tests.codes.en1996.walls import ROUND
from tests.loads.building import BRICK, MATERIALS, text_of, wall
from tests.support import ROOT, results_of


def foundations(members, **top):
    return {each.id: each for each in results_of(text_of(members, **top)).foundations}


def figures(row):
    return {key: value / unit.size for key, (value, unit) in row.items() if value}


def point(position, **loads):
    return {"loads": loads, "position": position, "bearing_length": "200 mm"}


def test_only_the_lowest_walls_are_listed_with_all_that_they_carry():
    beam = {"type": "beam", "material": "block", "width": "190 mm", "depth": "400 mm", "span": "2 m"}
    members = {
        "Z": wall(material="heavy", carries=["upper"], pressures={"W": "0.8 kPa"}),
        "upper": wall(material="heavy", line_loads={"Q": "5 kN/m"}, loads={"W": {"V": "10 kN"}}),
        "beam": {
            **beam,
            "line_loads": {"G": "1 kN/m"},
            "effective_depth": "300 mm",
            "reinforcement": {"tension": "2 N12"},
        },
        "A": wall(length="2 m", loads={"G": {"N": "50 kN"}}),
    }
    block = {"unit": "concrete", "bedding": "face shell", "face_shell": "30 mm", "grouted": "100 %"}
    found = foundations(members, materials={**MATERIALS, "block": {**BRICK, **block}})
    assert [(name, each.length) for name, each in found.items()] == [("Z", 4000), ("A", 2000)]
    assert {case: figures(row) for case, row in found["Z"].cases.items()} == {
        "G": approx({"N": 96, "n_mean": 24, "n_peak": 24}),  # 20 kN/m³ × 0.2 m × 6 m
        "Q": approx({"N": 20, "n_mean": 5, "n_peak": 5}),
        "W": approx({"V": 10, "M": 60, "V_out": 1.2}),
    }
    assert figures(found["A"].cases["G"]) == approx({"N": 50, "n_mean": 25, "n_peak": 25})


def test_the_peak_is_where_point_loads_overlap_and_keeps_the_sign_of_an_uplift():
    loads = {"P": point("1 m", G="42 kN", W="-21 kN"), "R": point("6 m", G="31 kN")}
    cases = foundations({"A": wall(length="12 m", line_loads={"G": "2 kN/m"}, point_loads=loads)})["A"].cases
    # At 45° through 3 m, P covers 0 to 4.1 m and R covers 2.9 to 9.1 m.
    assert figures(cases["G"]) == approx({"N": 97, "n_mean": 97 / 12, "n_peak": 2 + 42 / 4.1 + 31 / 6.2, "M": -42 * 5})
    assert figures(cases["W"]) == approx({"N": -21, "n_mean": -21 / 12, "n_peak": -21 / 4.1, "M": 21 * 5})


def test_the_floors_on_both_sides_add_in_the_peak():
    slab = {"span": "4 m", "loads": {"Q": "3 kPa"}, "thickness": "200 mm", "E": "30 GPa"}
    members = {"A": wall(floors={"front": "f", "back": "f"})}
    cases = foundations(members, code="EN 1996", materials={"brick": ROUND}, floors={"f": slab})["A"].cases
    assert figures(cases["Q"])["n_peak"] == approx(12)


def test_design_actions_stand_apart_from_the_cases_as_their_extremes():
    actions = {
        "1": {"N": "100 kN/m", "V": "5 kN", "M": "40 kNm"},
        "2": {"N": "-20 kN", "V": "-12 kN", "V_out": "2 kN/m", "M_out": "-1 kNm/m"},
    }
    found = foundations({"A": wall(design_actions=actions, loads={"G": {"N": "8 kN"}})})["A"]
    assert figures(found.cases["G"])["N"] == approx(8)
    assert {name: figures(row) for name, row in found.factored.items()} == {
        "greatest": approx({"N": 400, "n_mean": 100, "V": 12, "M": 40, "V_out": 2, "M_out": 1}),
        "least": approx({"N": -20, "n_mean": -5}),
    }


def test_a_pier_that_is_turned_for_its_checks_keeps_its_own_axes():
    pier = wall(length="300 mm", thickness="600 mm", design_actions={"1": {"N": "90 kN", "V": "2 kN"}})
    assert figures(foundations({"A": pier})["A"].factored["greatest"]) == approx(
        {"N": 90, "n_mean": 300, "V": 2, "M": 6}
    )


def test_a_lean_that_is_a_design_value_is_factored_and_an_upper_storey_is_not_on_the_ground():
    storey = {"height": "2 m", "design_vertical_load": "800 kN", "loads": {"W": {"along": "x", "force": "1 kN"}}}
    members = {
        name: wall(height="2 m", bracing={"storey": name, "along": "x", "share": 0.5}, line_loads={"G": "1 kN/m"})
        for name in ("low", "high")
    }
    bracing = {"stiff_floors": True, "storeys": {"low": storey, "high": storey}}
    found = foundations(members, code="EN 1996", materials={"brick": ROUND}, bracing=bracing)
    assert list(found) == ["low"]
    # ν = 1/(100 √4) puts 4 kN on each floor, and the wall takes half.
    assert figures(found["low"].factored["lean"]) == approx({"V": 4, "M": 2 * 2 + 2 * 4})


def test_a_load_with_no_way_down_marks_the_wall_on_the_ground():
    upper = wall(loads={"G": {"top": {"N": "50 kN"}, "base": {"N": "10 kN"}}})
    assert foundations({"upper": upper, "A": wall(carries=["upper"])})["A"].status == "incomplete"


@pytest.mark.parametrize("example", sorted(path.name for path in (ROOT / "projects").iterdir()))
def test_the_schedule_sums_to_what_reaches_the_ground(example):
    results = calcgen.calculate(calcgen.load(ROOT / "projects" / example))
    for case, row in results.to_dict()["balance"].items():
        listed = sum(figures(each.cases.get(case, {})).get("N", 0) for each in results.foundations)
        assert listed == approx(row["to_ground"]["value"], abs=1e-6)
