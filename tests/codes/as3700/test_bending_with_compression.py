"""Slender walls under a moment, walls taken as bending members, 8.5.1, 8.10 and engaged piers."""

import math

import pytest

from tests.codes.builders import BRICK, GROUTED, REINFORCED, close

F_M = 1.3 * 1.6 * 15**0.5  # of the blockwork, MPa
F_G = 1.2 * (20 / 1.3) ** (0.55 + 0.005 * 20)  # its grout's term, MPa
BAR = math.pi * 8**2


def buckling(x, S_r):
    return (1 - 2.083 * x) - (0.025 - 0.037 * x) * (1.33 * S_r - 8)


def test_a_slender_plain_wall_takes_its_moment_as_an_eccentricity_too():
    wall = BRICK.made_of(fuc="20 MPa").but(height="3 m", eccentricity="5.5 mm")
    checked = wall("N: 110 kN/m, V_out: 1 kN/m, M_out: 0.7 kNm/m")
    assert checked.result("compression").utilisation == pytest.approx(1.18, abs=0.005)


@pytest.mark.parametrize(("n", "is_added"), [(39, False), (40, True)])
def test_that_applies_above_0_36_mpa(n, is_added):
    checked = BRICK.but(eccentricity="5.5 mm")(f"N: {n} kN/m, V_out: 1 kN/m, M_out: 0.3 kNm/m")
    assert any(step["symbol"] == "e_b" for step in checked.check("compression")["steps"]) == is_added


STEM = REINFORCED.but(height="2.4 m", top_support="free")
ACROSS = "V_out: 12 kN/m, M_out: 9 kNm/m, sustained: true"


def test_a_stem_is_a_bending_member_and_its_bars_take_its_own_deflection():
    checked = STEM(f"N: 60 kN/m, {ACROSS}")
    assert checked.capacity("compression") == close(0.6 * (F_M * 60 + F_G * 130))
    assert checked.demand("out_of_plane_bending") == close(9 + 60 * 4.8**2 / (2000 * 0.19))


def test_a_bending_member_adds_its_loads_eccentricity():
    checked = STEM(f"N: 13 kN/m, {ACROSS}", eccentricity="80 mm")
    assert checked.demand("out_of_plane_bending") == close(9 + 13 * (0.08 + 4.8**2 / (2000 * 0.19)))


@pytest.mark.parametrize(
    ("keys", "n", "is_one"),
    [
        ({}, 0.99 * 0.05 * F_M * 190, True),
        ({}, 1.01 * 0.05 * F_M * 190, False),
        ({"height": "3420 mm"}, 13, True),
        ({"height": "3440 mm"}, 13, False),
        ({"height": "6840 mm", "top_support": "held"}, 13, True),
        ({"height": "6860 mm", "top_support": "held"}, 13, False),
        ({"load_from": "face"}, 13, False),
    ],
)
def test_the_limits_of_a_bending_member(keys, n, is_one):
    checked = STEM(f"N: {n:.3f} kN/m, V_out: 1 kN/m, M_out: 9 kNm/m", **keys)
    assert checked.says("compression", "is a bending member") == is_one


def test_compression_alone_still_checks_a_bending_members_bars():
    checked = STEM("N: 13 kN/m, V_out: 12 kN/m, M_out: 15.5 kNm/m, sustained: true", checks="[compression]")
    assert checked.statuses["compression"] == "fail"


def with_bars(t, L, count, alpha, H, e):
    k_es = (1 - 0.025 * H / t) * (1 - 2 * e / t)
    return 0.75 * k_es * (F_M * 60 + F_G * (t - 60) + alpha * 500 * count * BAR / L)


def test_bars_count_in_compression_where_an_eccentricity_is_given():
    checked = REINFORCED("N: 500 kN/m", eccentricity="20 mm")
    assert checked.check("compression")["clause"] == "8.5.1"
    assert checked.capacity("compression") == close(with_bars(190, 4000, 10, 0.4, 2700, 20))


def test_a_moment_adds_to_that_eccentricity():
    checked = REINFORCED("N: 500 kN/m, V_out: 1 kN/m, M_out: 5 kNm/m", eccentricity="20 mm")
    assert checked.capacity("compression") == close(with_bars(190, 4000, 10, 0.4, 2700, 30))


@pytest.mark.parametrize(
    ("member", "keys"),
    [
        (REINFORCED, {"eccentricity": None}),
        (REINFORCED, {"reinforcement": "{vertical: N12 @ 400 mm}"}),  # under 0.002 Ad
        (REINFORCED, {"reinforcement": "{vertical: N16 @ 400 mm, effective_depth: 125 mm}"}),
        (REINFORCED, {"height": "6.7 m"}),
        (REINFORCED.made_of(grouted="50 %"), {}),
        (REINFORCED, {"length": "600 mm", "reinforcement": "{vertical: N16 @ 200 mm}"}),  # a pier with no ties
    ],
)
def test_where_bars_do_not_count(member, keys):
    assert member("N: 300 kN/m", **{"eccentricity": "20 mm"} | keys).check("compression")["clause"] != "8.5.1"


def test_the_bars_of_a_tied_pier_count_in_full():
    keys = {"length": "600 mm", "reinforcement": "{vertical: N16 @ 200 mm, tied: true}", "eccentricity": "20 mm"}
    assert REINFORCED("N: 300 kN", **keys).capacity("compression") == close(with_bars(190, 600, 3, 1, 2700, 20))


@pytest.mark.parametrize(
    ("bars", "capacity"),
    [
        ("{vertical: N16 @ 2000 mm, edge_distance: 300 mm}", 0.75 * 500 * 2 * BAR / 4600),
        ("{vertical: N16 @ 2200 mm}", 0),
        ("{vertical: N16 @ 1000 mm, edge_distance: 310 mm}", 0),
        ("{vertical: N10 @ 400 mm}", 0),
    ],
)
def test_tension_needs_close_bars_and_steel_at_each_end(bars, capacity):
    assert GROUTED("N: -5 kN/m", length="4.6 m", reinforcement=bars).capacity("compression") == close(capacity)


@pytest.mark.parametrize(
    ("spacing", "thickness", "k_t"),
    [
        *[(230 * r, 220, k) for r, k in ((5, 1.4), (6, 1.4), (8, 1.3), (10, 1.2), (15, 1.1), (20, 1.0), (25, 1.0))],
        *[(230 * r, 330, k) for r, k in ((6, 2.0), (8, 1.7), (10, 1.4), (15, 1.2), (20, 1.0))],
        (230 * 9, 275, 1.4),
        (230 * 6, 165, 1.2),
        (230 * 6, 440, 2.0),
    ],
)
def test_engaged_piers_thicken_the_wall_for_slenderness(spacing, thickness, k_t):
    piers = f"{{spacing: {spacing} mm, width: 230 mm, thickness: {thickness} mm}}"
    checked = BRICK("N: 50 kN/m", length="12 m", engaged_piers=piers)
    assert checked.step("compression", "S_rs") == close(2700 / 110 / k_t)


def test_a_pier_about_its_other_axis():
    checked = BRICK("N: 40 kN, M: 2.4 kNm, M_out: 1 kNm/m", length="350 mm", thickness="230 mm", eccentricity="0 mm")
    across = 1 - 2 * (350 / 40) / 230
    assert checked.step("compression", "n_L") == close(40 / 0.35 / across)
    assert checked.step("compression", "k_L") == close(buckling(60 / 350, 2700 / 350))


def test_a_retaining_stem_under_soil_and_a_leading_surcharge():
    K_a, H = (1 - math.sin(math.radians(25))) / (1 + math.sin(math.radians(25))), 2.25
    pushes = {"S": (19 * H**2 / 2, 19 * H**3 / 6), "G": (2 * H, H**2), "Q": (3 * H, 1.5 * H**2)}
    loads = ", ".join(f"{c}: {{V_out: {K_a * V:.4f} kN/m, M_out: {K_a * M:.4f} kNm/m}}" for c, (V, M) in pushes.items())
    checked = STEM.made_of(fcg=None, unit_weight="24 kN/m3")(
        top="load_cases: {S: {kind: earth}}",
        length="1 m",
        reinforcement="{vertical: N16-200, horizontal: N12-400, effective_depth: 125 mm}",
        loads=f"{{{loads}}}",
    )
    assert checked.statuses["compression"] == "pass"
    assert checked.result("out_of_plane_bending").utilisation == pytest.approx(1.015, abs=0.001)


@pytest.mark.parametrize(("e", "left"), [(100, 1 - 200 / 590), (250, 1 / 3), (300, 1 / 3)])
def test_a_reinforced_pier_keeps_its_eccentricity_about_its_weak_axis(e, left):
    keys = {"length": "190 mm", "thickness": "590 mm", "eccentricity": f"{e} mm"}
    checked = GROUTED("N: 20 kN", reinforcement="{vertical: N16 @ 200 mm, edge_distance: 95 mm}", **keys)
    assert checked.step("compression", "n_L") == close(20 / 0.19 / left)


def test_a_lateral_moment_also_narrows_a_pier_for_its_other_axis():
    keys = {"length": "190 mm", "thickness": "590 mm", "eccentricity": "0 mm"}
    checked = GROUTED("N: 175 kN, V_out: 5 kN/m, M_out: 20 kNm/m", **keys)
    assert checked.step("compression", "n_L") == close(175 / 0.19 / (1 - 2 * (20 * 190 / 175) / 590))


def test_a_free_top_is_as_eccentric_at_its_base():
    wall = BRICK.but(height="1 m", top_support="free", eccentricity="15 mm")
    assert wall("N: 20 kN", other_eccentricity="0 mm").capacity("compression") == wall("N: 20 kN").capacity(
        "compression"
    )
