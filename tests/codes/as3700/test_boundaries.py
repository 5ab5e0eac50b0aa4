"""Limits and seldom-used branches of AS 3700, each against separate arithmetic."""

from math import pi

import pytest
from pytest import approx

from calcgen.codes.shared.wall_inputs import deeper_bars
from tests.codes.builders import BRICK, GROUTED, HOLLOW
from tests.codes.working import branches, rules
from tests.loads.building import Worked, wall
from tests.support import load_text

SOLID = BRICK.made_of(fm="10 MPa").but(thickness="200 mm")  # Fo = 0.75 × 10 × 200 = 1500 kN/m
FILLED = GROUTED.made_of(fm="10 MPa")
MASONRY = 10 * 60 + 1.2 * (20 / 1.3) ** 0.65 * 130  # of FILLED, in kN/m before φ
N12, N16 = pi * 36, pi * 64


def buckling(x, S_r):
    return 1 - 2.083 * x - (0.025 - 0.037 * x) * (1.33 * S_r - 8)


def test_the_eccentricity_that_would_pass_is_the_least_allowed():
    assert "eccentricity: 10 mm" in str(SOLID("N: 3800 kN").json)


@pytest.mark.parametrize(
    ("member", "width", "share"),
    [
        (HOLLOW, 50, 0.5),
        (HOLLOW, 152, 0.8),
        (SOLID.but(thickness="1000 mm"), 10, 0.01),
        (SOLID.but(eccentricity="20 mm"), 80, 80 / 160),
    ],
)
def test_a_narrow_bearings_share_of_the_line_load(member, width, share):
    beam = f"{{B: {{loads: {{G: 2 kN}}, position: 2 m, bearing_length: 200 mm, bearing_width: {width} mm}}}}"
    found = member(point_loads=beam, line_loads="{G: 0.5 kN/m}")
    assert found.demand("bearing") == approx(1.35 * (2 + 0.5 * 0.2 * share))


def test_just_above_036_mpa_a_lateral_moment_adds_to_the_least_eccentricity():
    found = SOLID("N: 291.2 kN, V_out: 2 kN/m, M_out: 2.184 kNm/m", height="4 m")  # 0.364 MPa, and m/n = 30 mm
    assert found.capacity("compression") == approx(buckling(40 / 200, 20) * 1500)
    assert (">", "the whole moment is also taken as an eccentricity") in branches(found.result("compression"))


WITH_BARS = FILLED.but(reinforcement="{vertical: N16 @ 400 mm, end_bars: 1 N12}", eccentricity="5 mm")
STEEL = 10 * N16 + 2 * N12
F_R = 0.75 * (MASONRY + 0.4 * 500 * STEEL / 4000)


@pytest.mark.parametrize("N", [2, 400])
def test_bars_in_compression_and_their_rules(N):
    found = WITH_BARS(f"N: {N} kN")
    assert found.capacity("compression") == approx((1 - 0.025 * 2700 / 190) * 0.9 * F_R)
    printed = rules(found.result("compression"))
    assert printed["Least vertical steel"] == (approx(STEEL), "≥", approx(0.002 * 190 * 4000))
    assert printed["Greatest slenderness"] == (approx(2700 / 190), "≤", 35)


def test_a_moment_with_no_load_crushes_nothing():
    found = WITH_BARS("N: 0 kN, V_out: 1 kN/m, M_out: 1 kNm/m")
    assert found.statuses["out_of_plane_bending"] == "pass"


@pytest.mark.parametrize(("m", "e"), [(3, 30), (3.4, 190 / 6)])
def test_bars_take_the_edge_forces_moment_beyond_a_sixth(m, e):
    found = WITH_BARS(f"N: 400 kN, M: {800 / 3} kNm, M_out: {m} kNm/m")  # 100 kN/m, and 200 at the edge
    assert found.demand("compression") == approx(200)
    assert found.capacity("compression") == approx((1 - 0.025 * 2700 / 190) * (1 - 2 * (5 + e) / 190) * F_R)


@pytest.mark.parametrize(("length", "capacity"), [(2200, 0.75 * 500 * 2 * N16 / 2200), (2220, 0)])
def test_end_bars_alone_hold_a_wall_down_up_to_2_m_apart(length, capacity):
    found = FILLED("N: -10 kN", length=f"{length} mm", reinforcement="{end_bars: 1 N16}")
    assert found.capacity("compression") == approx(capacity)


SLENDER = FILLED.but(height="6.5 m", eccentricity="5 mm")


def test_a_wall_is_no_bending_member_where_its_bars_would_do_worse():
    found = SLENDER("N: 160 kN", reinforcement="{vertical: N12 @ 2000 mm}")
    assert found.capacity("compression") == approx(buckling(0.05, 6500 / 190) * 0.6 * MASONRY)


def test_a_bending_member_at_its_greatest_load():
    found = SLENDER("N: 380 kN", reinforcement="{vertical: N16 @ 600 mm}")  # 0.05 × 10 × 190 = 95 kN/m
    assert found.step("compression", "m_b") == approx(95 * (5 + 6500**2 / (2000 * 190)) / 1000)


def test_a_bending_member_takes_the_greatest_moment_of_its_point_loads():
    beams = ", ".join(
        f"B{e}: {{loads: {{G: 440 kN}}, position: {at} m, bearing_length: 200 mm, eccentricity: {e} mm}}"
        for at, e in ((7, 20), (21, 60))
    )
    found = SLENDER(length="28 m", point_loads=f"{{{beams}}}", reinforcement="{vertical: N16 @ 300 mm}")
    n = 1.35 * 440 / 6.7
    assert found.demand("out_of_plane_bending") == approx(n * (5 + 60 + 6500**2 / (2000 * 190)) / 1000)


@pytest.mark.parametrize(("S_r", "capacity"), [(35, 0.125 * 0.9 * 0.75 * (MASONRY + 500 * 2 * N12 / 150)), (35.5, 0)])
def test_a_tied_piers_bars_count_about_its_other_axis_up_to_a_slenderness_of_35(S_r, capacity):
    bars = "{vertical: 2 N12 @ 70 mm, edge_distance: 40 mm, tied: true}"
    found = FILLED("N: 1 kN", length="150 mm", height=f"{150 * S_r} mm", eccentricity="5 mm", reinforcement=bars)
    assert found.step("compression", "n_cap,L") == approx(capacity)


@pytest.mark.parametrize(
    ("actions", "keys", "k"),
    [
        ("N: 100 kN", {"length": "800 mm"}, 0.9),
        ("N: 100 kN, M: 1 kNm", {"length": "800 mm"}, 0.9),
        ("N: 100 kN", {"length": "200 mm"}, buckling(0.05, 13.5)),
        ("N: 100 kN", {"length": "180 mm"}, 0.67 - 0.025 * (15 - 10)),
        ("N: 100 kN", {"length": "180 mm", "height": "1080 mm", "top_support": "free"}, 0.67 - 0.025 * (15 - 10)),
    ],
)
def test_a_piers_factor_about_its_other_axis(actions, keys, k):
    found = SOLID(actions, checks="[compression]", **keys)  # with its checks named, it is not turned
    assert found.step("compression", "n_cap,L") == approx(k * 1500)


def test_both_moments_open_the_same_corner_of_a_pier():
    found = SOLID("N: 24 kN, M: 1.5 kNm, V_out: 1 kN/m, M_out: 1 kNm/m", length="600 mm")
    f_d = (40 - 6 * 1.5 / 0.6**2) / 200
    assert found.capacity("out_of_plane_bending") == approx((0.6 * 0.2 + f_d) * 200**2 / 6 / 1000)


def test_a_pier_with_no_steel_left_in_plane_has_none_across_it():
    """The tension is that of 2.5 of its 3 bars: more than twice the one bar of its lifting half."""
    actions = f"N: {-2.5 * N16 * 0.375} kN, M: 1 kNm, V_out: 0.1 kN/m, M_out: 0.1 kNm/m"
    found = FILLED(actions, length="700 mm", reinforcement="{vertical: 3 N16 @ 250 mm}")
    assert found.capacity("out_of_plane_bending") == 0


@pytest.mark.parametrize(("times", "is_said"), [(0.9, True), (1, True), (1.01, False)])
def test_the_sheet_says_where_the_horizontal_steel_would_do_on_the_height(times, is_said):
    height = times * 4 * N12 / (0.0007 * 190)
    bars = "{vertical: N16 @ 400 mm, horizontal: 4 N12 @ 800 mm}"
    found = FILLED("N: 100 kN, V: 10 kN", length="8 m", height=f"{height} mm", reinforcement=bars)
    assert found.says("in_plane_shear", "would do on the height alone") is is_said


@pytest.mark.parametrize(
    ("bars", "forces"), [("vertical: N16 @ 400 mm", (500 * N16 / 400, 0)), ("end_bars: 1 N12", (0, 500 * N12))]
)
def test_what_the_bars_can_pull_on_the_wall_below(bars, forces):
    project = load_text(FILLED.text("N: 1 kN", reinforcement=f"{{{bars}}}"))
    assert project.members["X"].vertical_bars(project.materials["m"]) == approx(forces)


@pytest.mark.parametrize(("t", "deeper"), [(190, "125 mm"), (120, "60 mm")])
def test_central_bars_and_the_depth_to_try_in_their_place(t, deeper):
    bars = f"{{vertical: N12 @ 400 mm, effective_depth: {t / 2} mm}}"
    given = load_text(FILLED.text("N: 1 kN", thickness=f"{t} mm", reinforcement=bars)).members["X"]
    assert not given.has_bars_off_centre
    assert deeper_bars(given) == deeper


@pytest.mark.parametrize(("spacing", "k_t"), [(400, 1.4), (4000, 1.2)])
def test_engaged_piers_may_touch_or_stand_a_whole_length_apart(spacing, k_t):
    found = SOLID("N: 100 kN", engaged_piers=f"{{spacing: {spacing} mm, width: 400 mm, thickness: 400 mm}}")
    assert found.step("compression", "S_rs") == approx(2700 / (k_t * 200))


def test_an_engaged_pier_as_thick_as_its_wall_is_refused():
    piers = "{spacing: 2 m, width: 400 mm, thickness: 200 mm}"
    assert "no more than the wall's" in SOLID.refusal(engaged_piers=piers)


def test_a_roofs_imposed_load_is_absent_in_an_earthquake():
    loads = {"G": {"N": "100 kN"}, "R": {"N": "50 kN"}, "E": {"V": "5 kN"}}
    found = Worked({"A": wall(loads=loads)}, load_cases={"R": {"kind": "imposed", "use": "roof"}}).combinations("A")
    assert {action.N.magnitude for action in found.values() if action.V.value} == {100}
