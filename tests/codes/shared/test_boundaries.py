"""The places that may crush: light stretches, piers, and walls on walls. Expected values follow docs/loads.md."""

import pytest
from pytest import approx

from tests.codes.builders import IS_WALL
from tests.loads.ways import AS
from tests.support import check_of, row_of

PLAIN = IS_WALL.but(reinforcement=None, checks="[compression]")
EVERY_STRETCH = "Every stretch is checked"


def capacity_at(e):
    """32.2.5, for a wall 3 m high and 150 mm thick."""
    return 0.3 * (150 - 1.2 * e - 2 * 24) * 20


def beams(*loads):
    """Each as kN, m along the wall and mm across it. At mid-height each has spread over 3.2 m."""
    entries = (
        f"B{i}: {{loads: {{G: {F} kN}}, position: {at} m, bearing_length: 200 mm, eccentricity: {e} mm}}"
        for i, (F, at, e) in enumerate(loads)
    )
    return "{" + ", ".join(entries) + "}"


@pytest.mark.parametrize("loads", [None, "{G: {M: 0.1 kNm}}"])
def test_a_lighter_stretch_governs_by_its_own_eccentricity(loads):
    points = beams((2, 4, 0), (1.8, 12, 60))
    found = PLAIN(length="16 m", point_loads=points, floors_hold_eccentricity="true", loads=loads)
    assert (found.demand("compression"), found.capacity("compression")) == approx((1.5 * 1.8 / 3.2, capacity_at(60)))
    assert EVERY_STRETCH in str(found.json)


def test_opposite_point_loads_leave_nothing_to_crush():
    assert PLAIN(length="3 m", point_loads=beams((2, 1.5, 40), (-2, 1.5, -40))).demand("compression") == 0


def test_a_bearing_narrows_to_nothing_at_the_face():
    wall = PLAIN.but(checks="[bearing]", eccentricity="35 mm")
    assert wall(point_loads=beams((2, 1.5, 39.5))).capacity("bearing") == approx(0.45 * 20 * 200 * 1 / 1000)
    assert wall(point_loads=beams((2, 1.5, 40))).statuses["bearing"] == "incomplete"


def test_the_bars_take_the_greatest_moment_of_the_eccentric_loads():
    found = IS_WALL(length="16 m", point_loads=beams((20, 4, 70), (20, 12, 60)), pressures="{W: 0.5 kPa}")
    expected = 1.5 * (0.5 * 3**2 / 8 + 20 / 3.2 * (0.07 - 0.05))
    assert found.demand("out_of_plane_bending", "1.5G + 1.5W") == approx(expected)


def test_the_edge_force_of_a_light_load_keeps_its_eccentricity():
    found = PLAIN("N: 1.5 kN, M: 0.6 kNm, M_out: 0.015 kNm/m")  # 0.5 kN/m at 30 mm
    assert (found.demand("compression"), found.capacity("compression")) == approx((0.9, capacity_at(30)))
    assert EVERY_STRETCH not in str(found.json)


def test_a_light_pier_stands_on_the_width_that_its_moment_leaves():
    found = PLAIN("N: 0.3 kN, M: 0.003 kNm, M_out: 0.015 kNm/m", length="600 mm")
    assert found.step("compression", "n_L") == approx(0.5 * 150 / (150 - 2 * 30))


@pytest.mark.parametrize(
    ("actions", "eccentricity", "words"),
    [("N: 0 kN, M_out: 1 kNm/m", None, "not in compression"), ("N: 10 kN, M: 0.1 kNm", "75 mm", "no width is left")],
)
def test_a_pier_with_nothing_to_check_about_its_other_axis(actions, eccentricity, words):
    assert words in str(PLAIN(actions, length="600 mm", eccentricity=eccentricity).result("compression").working)


def demand(results, combination=None):
    return row_of(check_of(results, "compression", "A"), combination)["demand"]["value"]


@pytest.mark.parametrize(
    ("e", "edge"), [(0.155, 120 * (1 + 6 * 0.155)), (0.4, 2 * 120 / (3 * 0.1)), (0.5, 120 * (1 + 6 * 0.5))]
)
def test_the_force_under_a_rocking_end_as_its_joint_opens(e, edge):
    """A pier 1 m long under 120 kN. At e = 0.5 m it overturns, and has no compressed length to work with."""
    pier = AS.wall(length="1 m", offset="3.5 m", line_loads={"G": "100 kN/m"}, loads={"W": {"V": f"{40 * e} kN"}})
    results = AS.results({"pier": pier, "A": AS.wall(length="8 m", carries=["pier"], line_loads={"G": "80 kN/m"})})
    assert demand(results, "1.2G + W") == approx(1.2 * 80 + edge)


def test_it_is_the_base_that_bears_on_a_thinner_wall():
    upper = AS.wall(material="other", thickness="300 mm", line_loads={"G": "100 kN/m"}, self_weight="5 kPa")
    members = {"A": upper, "low": AS.wall(thickness="150 mm", carries=["A"])}
    results = AS.results(members, materials={"m": AS.material, "other": AS.material})
    assert demand(results) == approx(1.35 * (100 + 5 * 3) * 300 / 150)
