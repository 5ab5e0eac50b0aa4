"""Actions that are left out or act one way, and inputs at the ends of their ranges."""

import pytest

from tests.codes.builders import BRICK, IS_BEAM, IS_WALL, LINTEL
from tests.codes.en1996.walls import calculated, wall
from tests.codes.working import branches, symbols


@pytest.mark.parametrize("beam", [LINTEL, IS_BEAM])
@pytest.mark.parametrize("M", [1, -1])
def test_a_moment_of_one_sign_needs_bars_at_one_face(beam, M):
    assert beam(f"V: 1 kN, M: {M} kNm").json["status"] == "pass"


def test_an_action_that_is_left_out_adds_nothing_to_a_beams_shear():
    minor = IS_BEAM.but(minor="true")
    assert minor("M: 1 kNm").step("detailing", "τ_v") == 0
    assert minor("V: 1 kN", taper="10°").step("detailing", "V_w") == pytest.approx(1)


def test_net_tension_is_named_on_the_sheet():
    ((sign, words),) = branches(BRICK("N: -1 kN").result("compression"))
    assert (sign, words) == ("<", "the wall is in net tension, and no steel holds it down")


def test_a_lone_point_load_is_checked_however_small_and_is_not_summed():
    load = "{B: {loads: {G: 0.5 N}, position: 2 m, bearing_length: 200 mm}}"
    check = BRICK(point_loads=load).result("bearing")
    assert (check.status, "F_sum,1" in symbols(check)) == ("pass", False)


def test_a_wall_with_no_point_load_has_no_reading_about_one():
    assumptions = calculated(wall({"N": "100 kN/m", "M_out": "1 kNm/m"})).members[0].assumptions
    assert not any("Beside a point load" in each.text for each in assumptions)


def test_sizes_take_the_symbols_of_their_code():
    inputs = IS_WALL("N: 1 kN", height="2 m").member.sections[0].lines
    assert [(line.name, line.value) for line in inputs[:3]] == [("L_w", 3000), ("H_w", 2000), ("t", 150)]


def test_a_wall_has_up_to_two_restrained_ends():
    assert BRICK("N: 1 kN", ends_restrained=0).member.facts[-1] == "Held at the top."
    assert "2" in BRICK.refusal(ends_restrained=3)


def test_a_load_may_stand_as_far_out_as_the_wall_is_thick():
    assert BRICK("N: 1 kN", eccentricity="110 mm").capacity("compression") == 0
    assert "far outside" in BRICK.refusal(eccentricity="111 mm")


@pytest.mark.parametrize(("n", "e", "added"), [(0.5, 70, 0.5 * 0.02), (0.5, 50, None), (0, 70, None)])
def test_a_light_eccentric_load_bends_the_bars_only_beyond_a_third_of_the_thickness(n, e, added):
    checked = IS_WALL(f"N: {n} kN/m, V_out: 1 kN/m, M_out: 1 kNm/m", eccentricity=f"{e} mm")
    assert checked.demand("out_of_plane_bending") == pytest.approx(1 + (added or 0))
    assert ("m_e" in symbols(checked.result("out_of_plane_bending"))) == bool(added)
