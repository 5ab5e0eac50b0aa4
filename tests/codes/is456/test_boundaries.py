"""Limits and seldom-used branches of IS 456, each against separate arithmetic."""

from math import pi

import pytest
from pytest import approx

from calcgen.codes.is456 import combinations
from calcgen.structure.combinations import Case, generate
from tests.codes.builders import IS_WALL
from tests.support import load_text

PLAIN = IS_WALL.but(reinforcement=None, checks="[compression]")


def test_soil_and_the_least_weight_join_imposed_load_and_wind():
    cases = Case("G", "permanent"), Case("Q", "imposed", pushes=True), Case("S", "earth"), Case("W", "wind")
    names = {frozenset(each.name.split(" + ")) for each in generate(combinations.FACTORS, cases)}
    assert {frozenset((G, "1.2Q", "1.2S", "1.2W")) for G in ("1.2G", "0.9G")} <= names


@pytest.mark.parametrize(("length", "height", "status"), [(100, 3000, "pass"), (100, 3050, "incomplete")])
def test_a_piers_length_has_the_limits_of_a_thickness(length, height, status):
    assert PLAIN("N: 1 kN", length=f"{length} mm", height=f"{height} mm").statuses["compression"] == status


@pytest.mark.parametrize(("M", "e"), [(0, 30), (1, 30), (6, 60)])
def test_a_pier_about_its_other_axis(M, e):
    found = PLAIN(f"N: 100 kN, M: {M} kNm", length="600 mm")
    e_a = 3000**2 / (2500 * 600)
    assert found.step("compression", "P_uw,L") == approx(0.3 * (600 - 1.2 * e - 2 * e_a) * 20 * 150 / 600)


def test_the_span_limit_of_an_overloaded_wall_over_10_m():
    found = IS_WALL("V_out: 10 kN/m, M_out: 50 kNm/m", height="10.5 m")
    assert found.step("out_of_plane_bending", "B") == approx(20 * 10 / 10.5)
    assert found.step("out_of_plane_bending", "f_s") == approx(0.58 * 415)


@pytest.mark.parametrize(("call_out", "layers"), [("10 mm @ 200 mm", 1), ("2 x 10 mm @ 200 mm", 2)])
def test_the_layers_of_vertical_bars(call_out, layers):
    bars = f"{{vertical: {call_out}, end_bars: 2 x 16 mm, effective_depth: 110 mm}}"
    project = load_text(IS_WALL.text("N: 1 kN", reinforcement=bars))
    wall = project.members["X"]
    assert wall.vertical_bars(project.materials["m"]) == approx((layers * 415 * pi * 25 / 200, 2 * 415 * pi * 64))
    assert wall.has_bars_off_centre is (layers == 1)


@pytest.mark.parametrize("M", [0, 0.001])
def test_a_square_piers_other_axis_has_the_width_that_is_left_with_or_without_a_moment(M):
    found = PLAIN(f"N: 100 kN, M: {M} kNm", length="200 mm", thickness="200 mm", eccentricity="20 mm")
    assert found.demand("compression") == approx(100 / 0.2 * 200 / (200 - 2 * 20))
    assert found.capacity("compression") == approx(0.3 * (200 - 1.2 * 10 - 2 * 3000**2 / (2500 * 200)) * 20)
