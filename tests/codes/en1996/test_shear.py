import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from pytest import approx

from tests.codes.en1996.walls import CLAY, ROUND, calculated, capacity, checked, masonry, refusal, wall
from tests.support import check_of, member_of

W2 = {"length": "2.24 m", "height": "2.59 m", "thickness": "240 mm"}
LONG = {"length": "3.2 m", "height": "2.6 m"}
UNFILLED = masonry(perpends="unfilled")
SHELL = masonry(fm="10 MPa", shell_bedding="100 mm", gamma_M=2)
WEAK = masonry(unit="aggregate concrete", group=1, fb="3.6 MPa", fm="12 MPa", gamma_M=2.2)


def actions(N, V, M=None):
    return {"N": f"{N} kN", "V": f"{V} kN", **({} if M is None else {"M": f"{M} kNm"})}


@pytest.mark.parametrize(
    ("material", "sizes", "forces", "V_Rd", "mode"),
    [
        (CLAY, W2, (229.585, 29.61, 77.031), 117.267, "slides"),
        (CLAY, W2, (135.182, 29.61, 77.031), 78.41, "joint opens"),
        (CLAY, W2, (135.182, -29.61, -77.031), 78.41, "joint opens"),
        (CLAY, W2, (60, 29.61, 77.031), 0, "overturns"),
        (CLAY, W2, (-10, 5, 0), 0, "lifts"),
        (UNFILLED, W2, (135.182, 29.61, 77.031), 55.1088, "joint opens"),
        (UNFILLED, W2, (900, 150, 77), 213.459, "units crack"),
        (SHELL, {**LONG, "thickness": "240 mm"}, (210, 40), 90, "slides"),
        (WEAK, {**LONG, "thickness": "140 mm"}, (210, 40), 47.6509, "units crack"),
        (ROUND, {}, (100, 1, 50), (120 + 40) / 2, "slides"),
        (ROUND, {}, (100, 1, 51), (118.8 + 40) / 2, "joint opens"),
        (ROUND, {}, (100, 1, 149), 0.975 * 6 / 2, "units crack"),
        (ROUND, {}, (100, 1, 150), 0, "overturns"),
        (ROUND, {}, (0, 1, 0), 0, "lifts"),
        (masonry(ROUND, fvlt="0.25 MPa"), {}, (100, 1, 0), 75, "units crack"),
        (masonry(ROUND, shell_bedding="160 mm"), {}, (100, 1, 0), (60 + 40) / 2, "slides"),
        (masonry(ROUND, shell_bedding="160 mm"), {}, (1200, 1, 0), 0.675 * 600 / 2, "units crack"),
    ],
)
def test_in_plane(material, sizes, forces, V_Rd, mode):
    results = calculated(wall(actions(*forces), **sizes, checks=["in_plane_shear"]), material)
    check = check_of(results, "in_plane_shear")
    assert capacity(check) == approx(V_Rd, rel=1e-4)
    assert check["status"] == ("pass" if V_Rd else "fail")
    assert results.members[0].checks[0].governing.remark == mode


@pytest.mark.parametrize(("M", "status"), [(149, "pass"), (150, "fail")])
def test_a_wall_that_overturns_fails_even_with_no_shear(M, status):
    assert checked("in_plane_shear", wall(actions(100, 0, M)))["status"] == status


def test_the_plot_and_the_sketch_show_the_governing_combination():
    design_actions = {"A": actions(300, 30, 0), "B": actions(120, 30, 120), "C": actions(2000, 1, 0)}
    member = calculated(wall(design_actions=design_actions)).members[0]
    (plot,) = member.checks[1].figures
    assert [x for curve in plot.curves for point in curve.points for x in point] == approx(
        [0, 0.2, 1.9375, 0.975, 1.9375, 0.975, 1.25 * 10 / 3, 0.975]
    )
    assert [x for marker in plot.markers[:2] for x in marker.point] == approx([0.5, 0.1, 0.4, 0.2])
    assert [marker.label for marker in plot.markers if marker.emphasised] == ["B: joint opens"]
    assert member.sketch.compressed_length == approx(1500)


@pytest.mark.parametrize(("forces", "length"), [((100, 1, 10), 3000), ((100, 1, 200), 0), ((0, 1, 1), 0)])
def test_the_sketched_length_stays_within_the_wall(forces, length):
    assert calculated(wall(actions(*forces))).members[0].sketch.compressed_length == length


@pytest.mark.parametrize(
    ("n", "m", "v_Rd"),
    [
        (5.97, 0, 29.64),
        (5.97, 0.5, 14.1981),
        (10, 0.4, (48 + 4) / 1.7),
        (10, 0.41, (47.4 + 4) / 1.7),
        (10, 1.19, 0.975 * 3 / 1.7),
        (10, 1.2, 0),
        (0, 0, 48 / 1.7),
        (-1, 0, 0),
    ],
)
def test_out_of_plane(n, m, v_Rd):
    member = wall({"N": f"{n} kN/m", "V_out": "0.886 kN/m", "M_out": f"{m} kNm/m"}, thickness="240 mm")
    assert capacity(checked("out_of_plane_shear", member, CLAY)) == approx(v_Rd, rel=1e-4)


AT_THE_LIMITS = {
    "storeys": 3, "walls_held_by_floors": True, "floor_bearing": "140 mm", "storey_height": "3 m",
    "least_plan_size": "3 m", "building_height": "9 m", "imposed_load": "5 kPa", "floor_span": "6 m",
}  # fmt: skip
BOTH = ["in_plane_shear", "in_plane_shear_simplified"]


def simplified(facts=None, material=ROUND, N=300, top=None, **keys):
    member = wall(actions(N, 10), **{"thickness": "210 mm", "checks": BOTH, **keys})
    return checked(BOTH[1], member, material, simplified_method=masonry(AT_THE_LIMITS, **facts or {}), **top or {})


@settings(max_examples=40)
@given(st.integers(-10, 1500), st.integers(0, 900), st.sampled_from([CLAY, UNFILLED, WEAK, masonry(fvlt="0.3 MPa")]))
def test_the_simplified_method_equals_6_2(N, M, material):
    results = calculated(wall(actions(N, 10, M), checks=BOTH), material)
    assert capacity(check_of(results, BOTH[1])) == approx(capacity(check_of(results, BOTH[0])))


def test_the_simplified_method_holds_at_its_limits():
    assert simplified(N=787.5)["status"] == "pass"
    assert simplified({"floor_bearing": "85 mm"}, N=100, thickness="120 mm")["status"] == "pass"


@pytest.mark.parametrize(
    "change",
    [
        {"facts": {"storeys": 4}},
        {"facts": {"walls_held_by_floors": False}},
        {"facts": {"floor_bearing": "139 mm"}},
        {"facts": {"floor_bearing": "84 mm"}, "thickness": "120 mm", "N": 100},
        {"facts": {"storey_height": "3.01 m"}},
        {"facts": {"least_plan_size": "2.99 m"}},
        {"facts": {"imposed_load": "5.01 kPa"}},
        {"facts": {"floor_span": "6.01 m"}},
        *({"facts": {key: None}} for key in AT_THE_LIMITS),
        {"N": 788},
        {"material": masonry(ROUND, shell_bedding="100 mm")},
        {"height": "3.1 m"},
        {"floors": {"front": "f"}, "top": {"floors": {"f": {"span": "6.1 m", "loads": {"G": "9 kPa"}}}}},
        {"floors": {"front": "f"}, "top": {"floors": {"f": {"span": "3 m", "loads": {"Q": "5.1 kPa"}}}}},
    ],
)
def test_a_condition_that_is_missed_or_not_given_leaves_it_incomplete(change):
    check = simplified(**change)
    assert (check["status"], len(check["reasons"])) == ("incomplete", 1)


def test_the_simplified_method_runs_only_on_request():
    assert BOTH[1] not in [check["id"] for check in member_of(calculated(wall(actions(300, 10))))["checks"]]
    assert "no wall uses it" in refusal(wall(actions(300, 10)), simplified_method=AT_THE_LIMITS)


@pytest.mark.parametrize(("m", "mode"), [(0.4, "slides"), (0.41, "joint opens")])
def test_the_joint_opens_past_a_sixth_of_the_thickness(m, mode):
    forces = {"N": "10 kN/m", "V_out": "1 kN/m", "M_out": f"{m} kNm/m"}
    (check,) = calculated(wall(forces, thickness="240 mm", checks=["out_of_plane_shear"])).members[0].checks
    assert check.governing.remark == mode


@pytest.mark.parametrize(("count", "labelled"), [(4, 4), (5, 1)])
def test_a_crowded_plot_labels_only_the_governing_point(count, labelled):
    design_actions = {f"U{n}": actions(300, 10 + n) for n in range(count)}
    (plot,) = calculated(wall(design_actions=design_actions), masonry(fvlt="0.1 MPa")).members[0].checks[1].figures
    assert (len(plot.markers), sum(bool(marker.label) for marker in plot.markers)) == (count, labelled)
    assert [curve.label for curve in plot.curves] == ["Units crack"]
