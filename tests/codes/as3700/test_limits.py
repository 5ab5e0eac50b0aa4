"""Members that stand exactly on a limit, or just beside it."""

import math

import pytest
from pytest import approx

from tests.codes.builders import BRICK, GROUTED, HOLLOW, LINTEL, REINFORCED, Member
from tests.codes.working import branches, rules, symbols

N12, N16 = 36 * math.pi, 64 * math.pi


def point_loads(*positions):
    loads = (
        f"B{i}: {{loads: {{G: 10 kN}}, position: {x} mm, bearing_length: 200 mm}}" for i, x in enumerate(positions)
    )
    return f"{{{', '.join(loads)}}}"


@pytest.mark.parametrize(
    ("other", "left", "right"), [(1300, 400, 300), (100, 100, 1350), (500, 400, 1350), (700, 400, 0)]
)
def test_a_neighbour_cuts_the_spread_on_its_own_side(other, left, right):
    checked = BRICK(point_loads=point_loads(500, other))
    assert (checked.step("bearing", "l_left,1"), checked.step("bearing", "l_right,1")) == approx((left, right))


def test_a_bearing_as_wide_as_the_wall_is_not_called_narrower():
    assert not HOLLOW(point_loads=point_loads(500)).states("narrower")


def test_a_moment_on_a_very_light_load_is_still_an_eccentricity():
    checked = BRICK("N: 0.5 kN/m, M_out: 0.005 kNm/m")
    assert checked.step("compression", "e_m") == approx(10)
    assert "m_r" not in symbols(checked.result("compression"))


def test_with_no_vertical_load_a_moment_leaves_compression_alone():
    checked = BRICK("N: 0 kN, M_out: 0.05 kNm/m", checks="[compression]")
    F_o = 0.75 * 1.3 * 0.4**0.29 * 1.4 * math.sqrt(15) * 110
    assert checked.capacity("compression") == approx((0.67 - 0.025 * (2700 / 110 - 10)) * F_o)


def test_an_edge_force_with_no_mean_load_has_no_eccentricity():
    checked = REINFORCED("N: 0 kN, M: 10 kNm, M_out: 0.1 kNm/m")
    assert (checked.statuses["compression"], checked.demand("compression")) == ("pass", approx(6 * 10 / 16))


@pytest.mark.parametrize(("bar", "status"), [("N20", "pass"), ("N24", "fail")])
def test_a_central_bar_may_fill_the_core(bar, status):
    wall = GROUTED.made_of(face_shell="35 mm").but(thickness="90 mm", reinforcement=f"{{vertical: {bar} @ 400 mm}}")
    assert wall("N: 10 kN").statuses["detailing"] == status


@pytest.mark.parametrize(("V", "needs"), [(19.95, "no links"), (19.96, "links")])
def test_a_beam_needs_links_only_above_its_capacity_without_them(V, needs):
    # The steel counts up to 0.02 b d, so the capacity is 0.75 (0.35 + 17.5 × 0.02) × 190 × 200.
    checked = LINTEL(f"V: {V} kN, M: 1 kNm", effective_depth="200 mm", reinforcement="{tension: 2 N24}")
    assert branches(checked.result("detailing"))[-1][1] == f"the beam needs {needs}"


@pytest.mark.parametrize(("excess", "missed"), [(0, []), (0.1, ["Area of a link"])])
def test_links_of_exactly_the_least_area(excess, missed):
    s = 9 * math.pi * 250 / (0.08 * math.sqrt(20) * 190) + excess
    checked = LINTEL("V: 35 kN, M: 1 kNm", reinforcement=f"{{tension: 2 N16, links: R6 @ {s:.10f} mm}}")
    assert checked.missed("detailing") == missed


@pytest.mark.parametrize(
    ("L", "vertical", "horizontal"),
    [
        (5 * N16 / (0.0013 * 190), "5 N16 @ 800 mm", "N12 @ 400 mm"),
        (5 * N12 / (0.0007 * 190), "N16 @ 400 mm", "5 N12 @ 500 mm"),
        (4000, f"{math.sqrt(400 / math.pi):.10f} mm @ 200 mm", "N12 @ 400 mm"),
    ],
    ids=["vertical", "horizontal", "at each end"],
)
def test_a_wall_with_exactly_the_least_steel_is_reinforced(L, vertical, horizontal):
    bars = f"{{vertical: {vertical}, horizontal: {horizontal}}}"
    assert GROUTED("V: 1 kN", length=f"{L:.9f} mm", reinforcement=bars).check("in_plane_shear")["clause"] == "8.7.2"


def test_a_single_bar_stands_at_neither_end():
    checked = GROUTED("V: 1 kN", reinforcement="{vertical: 1 N16 @ 400 mm, horizontal: N12 @ 400 mm}")
    assert rules(checked.result("in_plane_shear"))["Steel at each end"] == (0, "<", 100)


@pytest.mark.parametrize(("L", "sign"), [(2000, "≤"), (2010, ">")])
def test_a_single_bar_serves_the_whole_length(L, sign):
    checked = GROUTED("V_out: 1 kN/m", length=f"{L} mm", reinforcement="{vertical: 1 N16 @ 400 mm}")
    assert rules(checked.result("out_of_plane_shear")) == {"Vertical bar spacing": (L, sign, 2000)}


def test_a_wall_shorter_than_the_spacing_has_no_bar():
    checked = GROUTED("V_out: 1 kN/m", length="390 mm", reinforcement="{vertical: N16 @ 400 mm}")
    assert rules(checked.result("out_of_plane_shear")) == {"At least one vertical bar": (0, "<", 1)}


def test_end_bars_just_short_of_the_middle_hold_the_wall_down():
    checked = GROUTED("V: 1 kN", length="500 mm", reinforcement="{end_bars: 1 N16, edge_distance: 240 mm}")
    assert checked.capacity("overturning") == approx(0.75 * 500 * N16 * 20 / 2700 / 1000)


@pytest.mark.parametrize(("edge", "count"), [(399, 2), (400, 1)])
def test_a_bar_at_the_middle_is_not_in_the_lifting_half(edge, count):
    bars = f"{{vertical: N16 @ 400 mm, edge_distance: {edge} mm}}"
    assert GROUTED("V: 1 kN", length="1600 mm", reinforcement=bars).step("overturning", "n_t") == count


def test_the_2011_edition_needs_no_unit_strength_without_grout():
    wall = Member("AS 3700:2011", HOLLOW.material, **HOLLOW.keys).made_of(fuc=None, fm="8 MPa")
    assert wall("N: 10 kN").step("compression", "F_o") == approx(0.5 * 8 * 60)


def test_two_eccentricities_of_zero_are_the_least_eccentricity():
    assert BRICK("N: 10 kN", eccentricity="0 mm", other_eccentricity="0 mm").step("compression", "x_e") == 0.05


def test_a_wall_has_at_most_two_vertical_edges():
    assert "2" in BRICK.refusal(edges_held=3)


def test_a_beam_that_lacks_links_shows_by_how_much():
    checked = LINTEL("V: 20 kN, M: 1 kNm", effective_depth="200 mm", reinforcement="{tension: 2 N24}")
    assert rules(checked.result("detailing"))["Shear that a beam without links may take"] == (20e3, ">", approx(19950))


def test_the_least_point_load_is_no_help_in_bending():
    load = "{B: {loads: {G: 0.5 N}, position: 2 m, bearing_length: 200 mm}}"
    assert BRICK(point_loads=load, pressures="{W: 0.1 kPa}").step("out_of_plane_bending", "f_d") == 0


def test_a_block_is_190_mm_high_by_default_which_shows_with_a_thicker_joint():
    assert HOLLOW.made_of(joint="12 mm")("N: 10 kN").step("compression", "k_h") == approx(1.3 * (190 / 228) ** 0.29)
