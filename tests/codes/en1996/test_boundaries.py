"""Limits and seldom-used branches of EN 1996, each against separate arithmetic."""

from math import exp, sqrt

import pytest
from pytest import approx

from calcgen.codes.en1996.combinations import factors
from calcgen.structure.combinations import Case, generate
from tests.codes.en1996.walls import (
    ROUND,
    calculated,
    capacity,
    checked,
    demand,
    masonry,
    project,
    refusal,
    steps,
    wall,
)
from tests.codes.working import branches, check_named, rules
from tests.support import check_of, load_text, member_of, step_of

SPREAD = 0.2 + 2.5 / sqrt(3)  # m at mid-height, from a bearing of 200 mm
SLAB = {"f": {"span": "4 m", "thickness": "100 mm", "E": "32 GPa", "loads": {"G": "5 kPa"}}}  # 10 kN/m
M_SLAB = 4 / 6 * (1 - 0.5 / 4) * 10  # kNm/m at the top: k is 4 for the wall and 2 for the slab
EVERY_STRETCH = "Every stretch is checked"


def beam(G, at=4, e=0, **others):
    loads = {case: f"{F} kN" for case, F in {"G": G, **others}.items()}
    return {"loads": loads, "position": f"{at} m", "bearing_length": "200 mm", "eccentricity": f"{e} mm"}


def at_the_middle(e):
    """Annex G, in kN/m, for the usual wall with a load e mm off centre."""
    x = (e + 2500 / 450) / 200
    u = (12.5 / sqrt(1000) - 0.063) / (0.73 - 1.17 * x)
    return (1 - 2 * x) * exp(-(u**2) / 2) * 200 * 2.5


def test_a_lasting_push_is_raised_by_a_tenth_in_equ():
    table = factors(load_text(project(wall())).settings)
    found = generate(table, (Case("G", "permanent"), Case("S", "earth"), Case("P", "permanent", pushes=True)))
    terms = {term for each in found if each.for_stability for term in each.name.split(" + ")}
    assert {"0.9G", "1.1S", "1.1P(push)"} <= terms


@pytest.mark.parametrize(("W", "status"), [(-5.8, "pass"), (-6.4, "incomplete")])
def test_a_bearing_that_lifts_only_in_equ(W, status):
    assert checked("bearing", wall(point_loads={"B": beam(10, 1.5, W=W)}))["status"] == status


@pytest.mark.parametrize(("W", "lifts"), [(-5.8, False), (-6, False), (-6.2, True)])
def test_equ_joins_the_vertical_check_only_where_the_wall_lifts(W, lifts):
    check = checked("compression", wall(loads={"G": {"N": "10 kN"}, "W": {"N": f"{W} kN"}}))
    assert check["status"] == ("fail" if lifts else "pass")
    assert any("0.9G" in row["name"] for row in check["combinations"]) is lifts


def test_a_stretch_lifts_although_the_loads_add_up_to_nothing():
    check = checked("compression", wall(length="8 m", line_loads={"G": "5 kN/m"}, point_loads={"B": beam(-40)}))
    assert (demand(check), capacity(check)) == approx((1.35 * (40 / SPREAD - 5), 0))


@pytest.mark.parametrize(
    ("check", "actions"),
    [
        ("overturning", {"N": "-10 kN", "M": "1 kNm"}),
        ("out_of_plane_shear", {"N": "0 kN", "V_out": "5 kN/m", "M_out": "5 kNm/m"}),
    ],
)
def test_no_compression_gives_no_resistance(check, actions):
    assert capacity(checked(check, wall(actions))) == 0


def test_a_thin_bearing_takes_only_its_share_of_the_line_load():
    points = {"B": beam(2, 1.5) | {"bearing_width": "10 mm"}}
    check = checked("bearing", wall(thickness="1000 mm", point_loads=points, line_loads={"G": "50 kN/m"}))
    assert demand(check) == approx(1.35 * (2 + 50 * 0.2 * 0.01))


def test_a_moment_that_the_load_just_carries_needs_no_flexural_strength():
    """So soft a wall buckles at e = t/6, so it spans in flexure: 0.03 MPa × 200²/6."""
    material = masonry(ROUND, unit="aggregate concrete", mortar="lightweight", KE=200)
    member = wall({"N": "18 kN", "V_out": "0.2 kN/m", "M_out": "0.2 kNm/m"}, height="4 m")
    check = checked("out_of_plane_bending", member, material)
    assert (check["status"], capacity(check)) == ("pass", approx(0.2))


def test_a_plain_pier_is_turned():
    assert demand(checked("compression", wall({"N": "60 kN"}, length="200 mm", thickness="600 mm"))) == approx(100)


def test_floors_cannot_restrain_a_free_top():
    assert "contradicts top_support" in refusal(wall({"N": "60 kN"}, top_support="free", rho_2=0.75))


def test_a_free_pier_is_a_cantilever_about_its_other_axis():
    results = calculated(wall({"N": "60 kN"}, length="600 mm", top_support="free"))
    assert steps(results)["e_init,l"] == approx(5000 / 450)
    assert rules(check_named(results, "compression"))["The slenderness ratio is at most 27"] == (
        approx(5000 / 600),
        "≤",
        27,
    )


def test_the_most_eccentric_stretch_pins_the_top():
    """The moment stands at 60 mm beside the upper wall, and at 43 mm under it; t/4 is 50 mm."""
    upper = wall(length="1.5 m", offset="0.75 m", line_loads={"G": "0.2 kN/m"})
    lower = wall(rho_2=0.75, carries=["up"], line_loads={"G": "0.25 kN/m"}, loads={"G": {"M_out": "0.015 kNm/m"}})
    assert step_of(checked("compression", lower, others={"up": upper}), "h_ef") == approx(2500)


@pytest.mark.parametrize("heavier", [{}, {"A": beam(110, 3)}])
def test_an_eccentric_point_load_governs_on_its_own_stretch(heavier):
    points = {"B": beam(100, 9, 45), **heavier}
    results = calculated(wall(length="12 m", point_loads=points, floors_hold_eccentricity=True))
    check = check_of(results, "compression")
    assert (demand(check), capacity(check)) == approx((1.35 * 100 / SPREAD, at_the_middle(45)))
    assert EVERY_STRETCH in str(member_of(results))


def test_a_wall_of_one_stretch_speaks_of_no_others():
    assert EVERY_STRETCH not in str(member_of(calculated(wall({"N": "300 kN", "M_out": "1 kNm/m"}))))


@pytest.mark.parametrize(("F", "e"), [(250, 0), (150, 40)])
def test_a_heavy_stretch_keeps_the_lateral_moment_that_the_rest_takes_in_flexure(F, e):
    """0.3 Φm t fd is about 120 kN/m, or 65 kN/m with the least Φm of an eccentric load."""
    member = wall(length="8 m", line_loads={"G": "2 kN/m"}, point_loads={"B": beam(F, e=e)}, pressures={"W": "1 kPa"})
    results = calculated(member)
    n, m = 2 + F / SPREAD, F * e / SPREAD + 1.5 * 2500**2 / 8000
    assert capacity(check_of(results, "compression"), "G + 1.5W") == approx(at_the_middle(m / n))
    stays = ">", "the lateral load's eccentricity stays where the wall is loaded so"
    assert stays in branches(check_named(results, "compression"))


def test_under_a_point_load_the_floor_passes_on_its_whole_moment():
    check = checked("compression", wall(length="8 m", floors={"front": "f"}, point_loads={"B": beam(300)}), floors=SLAB)
    assert step_of(check, "n_Rd,m") == approx(at_the_middle(1000 * M_SLAB / 2 / (10 + 300 / SPREAD)))


def test_a_lateral_moment_at_the_top_cannot_stand_on_a_strip():
    wind = {"W": {"V_out": "0.1 kN/m", "M_out": "0.1 kNm/m"}}
    check = checked("compression", wall(floors={"front": "f"}, loads=wind, checks=["compression"]), floors=SLAB)
    assert (capacity(check, "G"), step_of(check, "n_Rd,top")) == approx((0.1 * 200 * 2.5, 0))


def test_a_pier_on_a_strip_has_a_tenth_of_its_width_for_the_other_axis():
    n = M_SLAB / (0.455 * 0.2)
    pier = wall(length="600 mm", floors={"front": "f"}, line_loads={"G": f"{n - 10} kN/m"})
    check = checked("compression", pier | {"loads": {"G": {"M": "0.1 kNm"}}}, floors=SLAB)
    assert max(step["value"] for step in check["steps"] if step["symbol"] == "n_L") == approx(1.35 * n / 0.1)


def test_a_storeys_lean_takes_what_its_own_walls_add():
    """The lower wall adds 300 kN to the 150 kN of the upper, which is 1 % more than its storey gives."""
    storeys = {
        "ground": {"height": "2.5 m", "vertical_load": {"G": "297 kN"}},
        "first": {"height": "2.5 m", "design_vertical_load": "500 kN", "loads": {"W": {"along": "x", "force": "5 kN"}}},
    }
    upper = wall(line_loads={"G": "50 kN/m"}, bracing={"storey": "first", "along": "x", "share": 1})
    lower = wall(line_loads={"G": "100 kN/m"}, bracing={"storey": "ground", "along": "x", "share": 1}, carries=["up"])
    results = calculated(lower, others={"up": upper}, bracing={"stiff_floors": True, "storeys": storeys})
    (bracing,) = results.to_dict()["analyses"]
    assert step_of(bracing, "H_ν,G,ground") == approx(300 / (100 * sqrt(5)))


@pytest.mark.parametrize(("e_left", "e_right"), [(50, 0), (0, 50)])
def test_loads_that_cancel_leave_their_moment_on_any_stretch(e_left, e_right):
    loads = {
        "A": beam(20, at=1.5, e=e_left),
        "B": beam(-20, at=1.5),
        "C": beam(20, at=10.5, e=e_right),
        "D": beam(-20, at=10.5),
        "E": beam(20, at=6),
    }
    check = checked("compression", wall(length="12 m", point_loads=loads))
    assert (check["status"], capacity(check)) == ("fail", 0)
