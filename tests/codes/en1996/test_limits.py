"""Walls that stand exactly on a limit, or just beside it. They are 3000 × 2500 × 200 with fd = 2.5 MPa."""

from math import exp, sqrt

import pytest
from pytest import approx

from tests.codes.en1996.walls import ROUND, calculated, masonry, refusal, steps, wall
from tests.codes.working import branches, check_named, rules, symbols

SLAB = {"span": "4 m", "thickness": "100 mm", "E": "32 GPa", "loads": {"G": "5 kPa"}}
SLAB_MOMENT = 17500 / 3  # N mm/mm at the top, by Annex C, with 10 kN/m of load
FACTS = {
    "storeys": 1, "walls_held_by_floors": True, "floor_bearing": "140 mm", "storey_height": "2.5 m",
    "least_plan_size": "6 m", "building_height": "3 m", "imposed_load": "2 kPa", "floor_span": "4 m",
}  # fmt: skip
SIMPLIFIED = "in_plane_shear_simplified"


def worked(check, member, material=ROUND, **top):
    return check_named(calculated(member, material, **top), check)


def phi_m(e):
    u = (12.5 * sqrt(1 / 1000) - 0.063) / (0.73 - 1.17 * e / 200)
    return (1 - 2 * e / 200) * exp(-(u**2) / 2)


def under_a_slab(check, n, **keys):
    member = wall(floors={"front": "f"}, line_loads={"G": f"{n - 10:.10f} kN/m"}, **keys)
    return worked(check, member, floors={"f": SLAB}, combinations={"U": "G + W"})


@pytest.mark.parametrize(("position", "a_1"), [(99.6, 0), (2900.4, 0), (100.4, 0.4)])
def test_a_bearing_flush_with_an_end(position, a_1):
    load = {"loads": {"G": "10 kN"}, "position": f"{position} mm", "bearing_length": "200 mm"}
    assert steps(calculated(wall(point_loads={"B": load}), masonry(ROUND, group=1)))["a_1"] == approx(a_1)


@pytest.mark.parametrize(("N", "M"), [(0, 10), (-10, 10)])
def test_a_moment_with_no_weight_fails_though_there_is_no_shear(N, M):
    results = calculated(wall({"N": f"{N} kN", "M": f"{M} kNm"}))
    shear = check_named(results, "in_plane_shear")
    assert (shear.status, branches(shear)) == ("fail", [("≤", "no length is compressed: the wall lifts")])
    assert ("≤", "nothing holds the joint closed") in branches(check_named(results, "compression"))


def test_a_level_with_no_load_never_governs():
    check = worked("compression", wall({"top": {"N": "0 kN"}, "middle": {"N": "1 kN/m"}, "base": {"N": "2 kN/m"}}))
    assert (check.governing.level, check.utilisation) == ("base", approx(2 / (0.9 * 200 * 2.5)))


@pytest.mark.parametrize(
    ("rho_2", "n", "expected"),
    [
        (0.75, 0.5, ["the floors restrain the wall"]),
        (0.75, 0.09, ["the top is taken as pinned"]),
        (0.75, -0.5, ["the top is taken as pinned"]),
        (1, 0.5, []),
    ],
)
def test_the_restraint_of_a_lightly_loaded_top(rho_2, n, expected):
    check = worked("compression", wall({"N": f"{n} kN/m", "M_out": "0.005 kNm/m"}, rho_2=rho_2))
    assert [words for _, words in branches(check) if "pinned" in words or "restrain" in words] == expected


@pytest.mark.parametrize("length", [500, 505])
def test_a_pier_of_0_1_square_metres_has_its_whole_strength(length):
    found = steps(calculated(wall({"N": "10 kN"}, length=f"{length} mm")))
    assert (found["f_d"], "A" in found) == (approx(2.5), False)


def test_a_strength_at_its_cap_is_not_capped():
    assert "f_b,lim" not in steps(calculated(wall({"N": "10 kN"}), masonry(fb="75 MPa")))


@pytest.mark.parametrize(("excess", "keeps"), [(1, False), (1.001, True)])
def test_beyond_0_3_of_its_resistance_a_wall_keeps_the_winds_eccentricity(excess, keeps):
    n = excess * 0.3 * phi_m(10) * 500
    member = wall({"N": f"{n:.12f} kN/m", "V_out": "1 kN/m", "M_out": "13 kNm/m"})
    assert worked("compression", member).status == ("fail" if keeps else "pass")
    bending = worked("out_of_plane_bending", member)
    assert bending.status == "fail"
    assert keeps or symbols(bending)["σ_d"].magnitude == approx(0.15 * phi_m(10) * 2.5)


def test_with_no_flexural_strength_a_light_wall_is_incomplete():
    material = masonry(ROUND, unit="aggregate concrete", mortar="lightweight")
    member = wall({"N": "5 kN/m", "V_out": "1 kN/m", "M_out": "0.6 kNm/m"})
    assert worked("out_of_plane_bending", member, material).status == "incomplete"


def test_at_exactly_0_45_t_there_is_no_strip_yet():
    shear = under_a_slab("out_of_plane_shear", SLAB_MOMENT / 90, pressures={"W": "0.0001 kPa"})
    assert symbols(shear)["t_c"].magnitude == approx(30)
    assert "m_s,top" not in symbols(under_a_slab("compression", SLAB_MOMENT / 90))
    with_initial = under_a_slab("compression", SLAB_MOMENT / (90 - 2500 / 450))
    assert not any("strip" in words for _, words in branches(with_initial))


def test_a_strip_needs_some_load_however_little():
    assert symbols(under_a_slab("compression", 0.5))["m_s,top"].magnitude == approx(0.5 * (0.2 - 0.0002) / 2)
    unloaded = under_a_slab("compression", 0)
    assert (unloaded.status, "m_s,top" in symbols(unloaded)) == ("fail", False)


def test_the_longest_wall_above_stiffens_the_joint():
    others = {
        "short": wall(length="1 m", thickness="100 mm", offset="0 m", self_weight="2 kPa"),
        "long": wall(length="2 m", offset="1 m", self_weight="2 kPa"),
    }
    results = calculated(wall(floors={"front": "f"}, carries=list(others)), others=others, floors={"f": SLAB})
    assert steps(results)["k_n,top"] == approx(4)  # 3 E t³/(12 h) of the thicker one


def test_the_joints_name_their_walls_and_the_far_ends():
    other = {"thickness": "200 mm", "height": "3 m"}
    member = wall(floors={"front": "f"}, floors_below={"front": "f"}, wall_above=other, wall_below=other)
    lines = calculated(member, floors={"f": SLAB}).members[0].sections[-1].lines
    said = {line.name: line.description for line in lines if hasattr(line, "formula")}
    assert said["k_w,top"] == "Stiffness of this wall, its far end fixed"
    assert said["k_n,top"] == "Stiffness of the wall above, its far end pinned"


@pytest.mark.parametrize(
    ("keys", "why"), [({"group": 2}, "units of group 2"), ({"group": 1, "shell_bedding": "200 mm"}, "shell bedding")]
)
def test_a_bearing_says_why_it_gains_nothing(keys, why):
    load = {"loads": {"G": "10 kN"}, "position": "1 m", "bearing_length": "200 mm"}
    check = worked("bearing", wall(point_loads={"B": load}), masonry(ROUND, **keys))
    assert symbols(check)["β"].description == f"Enhancement: none for {why}"


def test_the_simplified_method_with_unfilled_perpends():
    member = wall({"N": "300 kN", "V": "10 kN"}, checks=[SIMPLIFIED])
    found = symbols(worked(SIMPLIFIED, member, masonry(ROUND, perpends="unfilled"), simplified_method=FACTS))
    assert found["V_Rd,s"].magnitude == approx((1.5 * 1000 * 200 * 0.2 / 1000 + 0.4 * 300) / 2)
    assert found["V_Rd,u"].magnitude == approx(3 * 1000 * 200 * 0.045 * 15 / 2 / 1000)
    assert found["h_max"].description == "The greatest storey height"  # as given: the wall is no higher


def test_the_simplified_method_takes_the_greatest_height_that_the_project_shows():
    member = wall({"N": "300 kN", "V": "10 kN"}, checks=[SIMPLIFIED], storey_height="3.1 m")
    check = worked(SIMPLIFIED, member, simplified_method=FACTS)
    assert rules(check)["No storey is higher than 3 m"] == (3100, ">", 3000)


def test_a_building_exactly_at_the_limit_of_sway_passes():
    # 4 m × √(N/EI) = 0.3, with EI = 5 GPa × 0.45 m⁴ / 0.5. The height may be half a millimetre short.
    N = (0.3 / 3.9995) ** 2 * 4.5e6
    storey = {"height": "4 m", "loads": {"W": {"along": "x", "force": "1 kN"}}, "design_vertical_load": f"{N:.8f} kN"}
    member = wall(bracing={"storey": "s", "along": "x", "share": 0.5}, line_loads={"G": "100 kN/m"})
    results = calculated(member, bracing={"stiff_floors": True, "height": "3999.5 mm", "storeys": {"s": storey}})
    assert results.analyses[0].checks[1].status == "pass"


@pytest.mark.parametrize(
    ("member", "material", "top", "greatest"),
    [
        (wall(), masonry(ROUND, group=5), {}, 4),
        (wall(), masonry(gamma_M=None, category="II", execution_class=6), {}, 5),
        (wall(supported_edges=5), ROUND, {}, 4),
        (wall(checks=[SIMPLIFIED]), ROUND, {"simplified_method": {**FACTS, "storeys": 101}}, 100),
    ],
)
def test_a_whole_number_past_its_range_is_refused(member, material, top, greatest):
    assert str(greatest) in refusal(member, material, **top)


def test_the_least_compression_is_still_compression():
    results = calculated(wall({"N": "0.5 N", "V": "0.1 N", "M": "100 Nmm"}))
    assert symbols(check_named(results, "in_plane_shear"))["l_c"].value == 3000
    assert check_named(results, "compression").status == "pass"
    assert results.members[0].sketch.compressed_length == 3000


def test_the_lightest_slab_keeps_the_sense_of_its_moment():
    floors = {"f": {**SLAB, "loads": {"G": "0.0005 kPa"}}}
    check = worked("compression", wall(floors={"front": "f"}), floors=floors, combinations={"U": "G"})
    assert symbols(check)["m_s,top"].value == approx(0.001 * 100, rel=1e-4)
