"""Loads and keys whose effect is easy to lose between two checks."""

import pytest

import calcgen
from tests.codes.builders import BRICK, IS_BEAM, IS_WALL, REINFORCED, close
from tests.codes.en1996 import walls as en
from tests.loads.building import Worked, wall
from tests.support import check_of, write_project


def test_eurocode_6_adds_point_loads_on_one_bearing():
    load = {"loads": {"G": "50 kN"}, "position": "1.5 m", "bearing_length": "200 mm"}
    check = en.checked("bearing", en.wall(point_loads={"front": load, "back": load}))
    assert (en.demand(check), en.capacity(check), check["status"]) == (close(135), close(2.5 * 40), "fail")


def test_eurocode_6_flexure_alone_still_meets_the_limit_of_slenderness():
    actions = {"N": "4 kN", "V_out": "0.05 kN/m", "M_out": "0.07 kNm/m"}
    slender = en.wall(actions, height="6 m", thickness="100 mm", checks=["out_of_plane_bending"])
    assert en.checked("out_of_plane_bending", slender)["status"] != "pass"


def test_psi_0_is_refused_beside_given_combinations():
    top = {"national": {"psi_0": {"wind": 0.5}}, "combinations": {"A": "G"}}
    assert "has no effect" in en.refusal(en.wall(loads={"G": {"N": "9 kN"}}), **top)


@pytest.mark.parametrize(
    ("keys", "level", "f_d"),
    [
        ({"eccentricity": "10 mm"}, "base", 22 / 110 - 22 * 10 * 6 / 110**2),
        ({"eccentricity": "10 mm", "other_eccentricity": "-4 mm"}, "middle", 22 / 110 - 22 * 3 * 6 / 110**2),
        ({"eccentricity": "10 mm", "other_eccentricity": "-4 mm"}, "top", 22 / 110 - 22 * 10 * 6 / 110**2),
        ({"eccentricity": "50 mm"}, "base", 22 / 110 - 22 * 50 * 6 / 110**2),
    ],
)
def test_an_eccentric_load_helps_less_in_bending(keys, level, f_d):
    levels = {"base": "{N: 22 kN/m}", level: "{N: 22 kN/m, V_out: 0.3 kN/m, M_out: 0.2 kNm/m}"}
    checked = BRICK(", ".join(f"{name}: {forces}" for name, forces in levels.items()), **keys)
    assert checked.capacity("out_of_plane_bending") == close(max(0.6 * 0.2 + f_d, 0) * 110**2 / 6000)


@pytest.mark.parametrize(("member", "t"), [(REINFORCED, 190), (IS_WALL, 150)])
@pytest.mark.parametrize("beyond", [-5, 20])
def test_a_load_beyond_a_third_of_the_thickness_bends_the_bars(member, t, beyond):
    checked = member("N: 80 kN/m, V_out: 2 kN/m, M_out: 2 kNm/m", eccentricity=f"{t / 3 + beyond} mm")
    assert checked.demand("out_of_plane_bending") == close(2 + 80 * max(beyond, 0) / 1000)


def test_mild_steel_is_never_taken_at_a_higher_grade():
    assert "mild steel" in IS_BEAM.refusal(reinforcement="{tension: 3 R16}")
    assert "mild steel" in IS_WALL.made_of(fy="251 MPa").refusal(reinforcement="{vertical: R10 @ 200 mm}")
    assert (
        IS_BEAM.made_of(fy="250 MPa")("V: 1 kN, M: 1 kNm", reinforcement="{tension: 3 R16}").statuses["bending"]
        == "pass"
    )


def test_keys_that_change_no_number_are_stated():
    assert REINFORCED("V: 9 kN", shear_plane="slip joint").states("cross the base (slip joint)")
    assert BRICK.made_of(fms="0.05 MPa")("V: 9 kN").states("tested fms is for other planes")


def test_more_end_bars_than_the_wall_is_long_are_refused():
    assert "longer than the wall" in REINFORCED.refusal(reinforcement="{end_bars: 101 N20}")
    assert REINFORCED("V: 9 kN", reinforcement="{end_bars: 100 N20}").statuses["detailing"] == "fail"


def test_opposite_signs_never_cancel():
    loads = {"G": {"V": "20 kN", "M_out": "-2 kNm/m"}, "Q": {"V": "-10 kN", "M_out": "1 kNm/m"}}
    worked = Worked({"A": wall(loads=loads)})
    action = worked.combinations("A")["1.2G + 1.5Q"]
    assert (action.V.magnitude, action.M.magnitude, action.M_out.magnitude) == close((39, 117, 3.9))
    assert "never cancel" in worked.assumptions("A")


@pytest.mark.parametrize("combination", ["G - Q", "Q - G", "-G - Q"])
def test_subtracting_an_opposite_case_still_adds_it(combination):
    loads = {"G": {"V": "20 kN"}, "Q": {"V": "-10 kN"}}
    action = Worked({"A": wall(loads=loads)}, combinations={"U": combination}).combinations("A")["U"]
    assert action.V.magnitude == close(30)


def test_a_design_action_never_shares_a_combinations_name():
    checked = BRICK(loads="{G: {N: 10 kN}}", design_actions="{1.35G: {N: 90 kN}}")
    assert [row["name"] for row in checked.check("compression")["combinations"]] == [
        "1.35G (from the load cases)",
        "1.35G",
    ]


def test_an_imposed_moment_meets_the_least_weight():
    assert "0.9G + 1.5Q" in Worked({"A": wall(loads={"G": {"N": "90 kN"}, "Q": {"M": "9 kNm"}})}).combinations("A")


def test_a_shear_at_the_full_height_has_no_moment_at_the_top():
    assert Worked({"A": wall(material="heavy", loads={"W": {"V": "5 kN"}})}).case("A", "W", "M") == close([0, 7.5, 15])
    typed = wall(material="heavy", loads={"W": {"V": "5 kN", "M": "15 kNm"}})
    assert Worked({"A": typed}).case("A", "W", "M") == close([15, 15, 15])


def test_a_table_cannot_hide_earth_pressure_in_a_wind_combination(tmp_path):
    rows = [
        "Wall,Case,N [kN],V_out [kN/m],M_out [kNm/m]",
        "A,Dead,8,0,0",
        "A,Soil,0,1,1",
        "A,Wind,0,1,1",
        "A,Wind,0,2,2",
    ]
    (tmp_path / "forces.csv").write_text("\n".join(rows), encoding="utf-8")
    tables = [{"file": "forces.csv", "cases": {"Dead": "G", "Wind": "W", "Soil": "S"}}]
    write_project(tmp_path, en.project(en.wall(), load_cases={"S": {"kind": "earth"}}, force_tables=tables))
    rows = check_of(calcgen.calculate(calcgen.load(tmp_path)), "out_of_plane_bending")["combinations"]
    with_both = next(row for row in rows if row["name"] == "G + 1.35S + 1.5W")
    assert with_both["capacity"]["value"] == close(8 / 3 * 0.2 / 6)  # the weight alone, and no bond
