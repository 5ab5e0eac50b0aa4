import random

import pytest
from pytest import approx

from calcgen.results.figures import PlanForce
from tests.loads.building import Worked, refusal, text_of, wall
from tests.support import results_of


def placed(along, x, y, length=4, storey="ground", **keys):
    part = {"storey": storey, "along": along, "start": {"x": f"{x} m", "y": f"{y} m"}, **keys.pop("part", {})}
    return wall(length=f"{length} m", bracing=part, line_loads={"G": "50 kN/m"}, **keys)


def shared(share, along="y", storey="ground", **keys):
    return wall(bracing={"storey": storey, "along": along, "share": share}, line_loads={"G": "50 kN/m"}, **keys)


def storey(**load):
    return {"height": "3.2 m", "loads": {"W": {"along": "y", "force": "100 kN", **load}}}


def bracing(stiff_floors=True, **storeys):
    return {"stiff_floors": stiff_floors, "storeys": storeys or {"ground": storey(at="5 m")}}


FIVE = {
    "A": placed("y", 0, 0, 4), "B": placed("y", 6, 0, 2), "C": placed("y", 10, 0, 3),
    "D": placed("x", 0, 0, 5), "E": placed("x", 0, 8, 2.5),
}  # fmt: skip


def signed_share(worked, name, along, axis):
    return worked.step(name, f"α_T,{axis}") + (worked.step(name, f"α_V,{axis}") if along == axis else 0)


def test_five_walls_share_a_force_by_stiffness_and_torsion():
    worked = Worked(FIVE, bracing=bracing() | {"stiffness": "bending"})
    before = [100 * signed_share(worked, name, FIVE[name]["bracing"]["along"], "y") for name in FIVE]
    assert before == approx([51.77, 9.48, 38.75, 6.96, -6.96], abs=0.006)
    taken = [worked.case(name, "W", "V")[-1] for name in FIVE]
    assert taken == approx([100 * 64 / 99, 9.48, 38.75, 6.96, 6.96], abs=0.006)
    assert worked.case("C", "W", "M") == approx([0, 62, 124], abs=0.02)
    (plan,) = worked.analyses[0].plans
    assert plan.shear_centre == approx((3212, 889), abs=0.5)
    assert (plan.storey, [each.name for each in plan.walls]) == ("ground", list("ABCDE"))
    assert (plan.walls[2].end, plan.walls[4].end) == ((10000, 3000), (2500, 8000))
    assert plan.forces == (PlanForce("W", "y", 5000),)
    table = worked.analyses[0].sections[-1].lines[-2]
    assert [row[-1].magnitude for row in table.rows[:2]] == approx([64.65, 9.48], abs=0.006)
    assert not any(section.figures for section in worked.analyses[0].sections)


def test_each_storey_with_walls_in_plan_has_one_plan_with_the_loads_from_above():
    upper = {f"{name}2": each | {"bracing": each["bracing"] | {"storey": "first"}} for name, each in FIVE.items()}
    lower = {name: each | {"carries": [f"{name}2"]} for name, each in FIVE.items()}
    storeys = bracing(ground=storey(at="5 m"), first=storey(at="6 m"), roof=storey(at="7 m"))
    plans = Worked(lower | upper | {"R": shared(1, storey="roof")}, bracing=storeys).analyses[0].plans
    assert [(plan.storey, plan.shear_centre, [force.position for force in plan.forces]) for plan in plans] == [
        ("ground", None, [5000, 6000, 7000]),
        ("first", None, [6000, 7000]),
    ]


@pytest.mark.parametrize("seed", range(12))
def test_forces_and_moments_balance_before_the_rule_on_torsion(seed):
    rng = random.Random(seed)
    axis, line = rng.choice("xy"), rng.randint(-5, 25)
    xs, ys = rng.sample(range(20), 7), rng.sample(range(20), 7)
    walls = {f"W{i}": (along, xs[i], ys[i], rng.randint(1, 8)) for i, along in enumerate("xxyy" + rng.choice("xy") * 3)}
    members = {name: placed(*each, thickness=f"{rng.randint(100, 300)} mm") for name, each in walls.items()}
    worked = Worked(members, bracing=bracing(ground=storey(along=axis, at=f"{line} m")))
    force, moment = {"x": 0.0, "y": 0.0}, 0.0
    for name, (along, x, y, _) in walls.items():
        share = signed_share(worked, name, along, axis)
        force[along] += share
        moment += share * x if along == "y" else -share * y
        assert worked.step(name, f"α_{axis}") >= share
    assert force == approx({each: float(each == axis) for each in "xy"}, abs=1e-9)
    assert moment == approx(line if axis == "y" else -line, abs=1e-8)


def verdicts(members, **top):
    results = results_of(text_of(members, **top)).to_dict()
    reasons = [" ".join(r for check in each["checks"] for r in check["reasons"]) for each in results["members"]]
    (analysis,) = results["analyses"]
    return analysis, reasons


@pytest.mark.parametrize(
    ("members", "stiff_floors"),
    [
        ({name: FIVE[name] for name in "ABC"}, True),
        ({name: FIVE[name] for name in "AD"}, True),
        ({"A": FIVE["A"], "A2": placed("y", 0, 5), "D": FIVE["D"], "D2": placed("x", 7, 0)}, True),
        (FIVE, False),
    ],
    ids=["parallel", "two walls", "concurrent", "no stiff floor"],
)
def test_an_unstable_building_fails_and_none_of_its_walls_passes(members, stiff_floors):
    analysis, reasons = verdicts(members, bracing=bracing(stiff_floors))
    assert analysis["status"] == "fail"
    assert all("share of the horizontal load cannot be found" in each for each in reasons)


def test_three_walls_are_enough():
    analysis, reasons = verdicts({name: FIVE[name] for name in "ACD"}, bracing=bracing())
    assert analysis["status"] == "pass"
    assert "No wind or earthquake along x is given, so none is checked." in analysis["assumptions"]
    assert not any("cannot be found" in each for each in reasons)


def test_walls_of_different_materials_need_their_moduli():
    members = {"A": placed("y", 0, 0), "C": placed("y", 10, 0, material="heavy"), "D": FIVE["D"]}
    analysis, reasons = verdicts(members, bracing=bracing())
    assert analysis["status"] == "incomplete"
    assert all("cannot be found" in each for each in reasons)
    moduli = {"A": "9 GPa", "C": "3 GPa", "D": "1 GPa"}
    members = {name: {**each, "bracing": {**each["bracing"], "E": moduli[name]}} for name, each in members.items()}
    assert Worked(members, bracing=bracing()).step("A", "α_V,y") == approx(0.75)


def test_a_facade_and_forces_go_down_storey_by_storey():
    facade = {"force": "10 kN", "pressure": "0.5 kPa", "width": "10 m"}
    storeys = bracing(ground=storey(**facade), upper={**storey(**facade), "height": "2 m", "braced_by_others": True})
    worked = Worked({"A": shared(0.4)}, bracing=storeys)
    assert worked.case("A", "W", "V") == approx([0.4 * V for V in (30, 38, 46)])
    assert worked.case("A", "W", "M") == approx([0.4 * M for M in (30, 30 + 48 + 6.4, 30 + 96 + 25.6)])
    assert any("take 40 % of the load" in each.text for each in worked.analyses[0].assumptions)


def test_loads_on_different_lines_are_shared_apart():
    members = {"A": placed("y", 0, 0), "C": placed("y", 10, 0), "D": FIVE["D"]}
    upper = {**storey(), "centre": {"x": "9 m", "y": "1 m"}, "braced_by_others": True}
    worked = Worked(members, bracing=bracing(ground=storey(at="2 m"), upper=upper))
    assert worked.case("A", "W", "V")[-1] == approx(80 + 50)
    assert worked.case("C", "W", "M")[-1] == approx(50 * 3.2 + 90 * 6.4)


@pytest.mark.parametrize(("above", "M"), [(0.9, [288, 352, 416]), (0.1, [64, 128, 192])])
def test_a_wall_takes_at_least_the_moment_of_the_wall_on_it(above, M):
    members = {"low": shared(0.2, carries=["top"]), "top": shared(above, storey="upper")}
    worked = Worked(members, bracing=bracing(ground=storey(), upper=storey()))
    assert worked.case("low", "W", "M") == approx(M)
    assert worked.case("low", "W", "V") == approx([40] * 3)


def test_a_load_or_a_storey_that_no_wall_takes_is_incomplete():
    analysis, reasons = verdicts({"A": shared(1, "x")}, bracing=bracing(ground=storey(), upper=storey()))
    assert analysis["status"] == "incomplete"
    assert [reason[:31] for reason in analysis["checks"][0]["reasons"]] == [
        "No wall braces storey upper. Gi",
        "No wall of storey ground takes ",
    ]
    assert "no load along x is given" in reasons[0]


TWO = {"ground": storey(), "upper": storey()}
TWO_IN_PLAN = {"ground": storey(at="1 m"), "upper": storey(at="1 m")}
LOW = placed("y", 0, 0, carries=["T"])


@pytest.mark.parametrize(
    ("members", "storeys", "message"),
    [
        ({"A": shared(1, storey="grund")}, TWO, "did you mean 'ground'?"),
        ({"A": shared(1), "B": FIVE["B"]}, TWO_IN_PLAN, "cannot mix places and shares"),
        ({"A": wall(bracing={"storey": "ground", "along": "x"})}, TWO, "needs the wall's place or its share"),
        ({"A": placed("y", 0, 0, part={"share": 1})}, TWO_IN_PLAN, "stands beside start"),
        ({"A": wall(bracing={**shared(1)["bracing"], "E": "5 GPa"})}, TWO, "no effect on a share"),
        ({"A": shared(1, height="3.3 m")}, TWO, "more than its storey's"),
        ({"A": shared(1, storey_height="3.2 m")}, TWO, "already gives it"),
        ({"A": shared(1)}, {"ground": {**storey(), "braced_by_others": True}}, "marked braced_by_others"),
        ({"Bracing": shared(1)}, TWO, "the building's own sheet"),
        (FIVE, TWO, "needs its line of action"),
        ({"A": shared(1)}, TWO_IN_PLAN, "no wall below is placed in plan"),
        ({"A": shared(1)}, {"ground": {**storey(), "centre": {"x": "1 m", "y": "1 m"}}}, "has no effect"),
        ({"A": shared(1)}, {"ground": storey(), "upper": storey(along="x")}, "a case for each direction"),
        ({"A": shared(1)}, {"ground": {"height": "3 m"}}, "no storey has a load"),
        ({"A": shared(1)}, {"ground": storey(pressure="1 kPa")}, "needs the width"),
        ({"A": shared(1)}, {"ground": storey(width="9 m")}, "goes with a pressure"),
        ({"A": shared(1)}, {"ground": {"height": "3 m", "loads": {"Q": {"along": "y"}}}}, "gives no load"),
        ({"A": shared(1)}, {"ground": {"height": "3 m", "loads": {"Q": {"along": "y"}}}}, "neither wind nor"),
        ({"L": wall(carries=["T"]), "T": shared(1, storey="upper")}, TWO, "the wall under it must too"),
        ({"L": shared(1, carries=["T"]), "T": shared(1)}, TWO, "not in the storey above"),
        ({"L": shared(1, carries=["T"]), "T": shared(1, "x", "upper")}, TWO, "runs across"),
        ({"L": LOW, "T": placed("y", 0.11, 0, 4, "upper")}, TWO_IN_PLAN, "is not over this wall"),
        ({"L": LOW, "T": placed("y", 0, -0.1, 3, "upper")}, TWO_IN_PLAN, "overhangs"),
        ({"L": LOW, "T": placed("y", 0, 1, 3, "upper", offset="1 m")}, TWO_IN_PLAN, "already give it"),
    ],
)
def test_refusals(members, storeys, message):
    assert message in refusal(members, bracing=bracing(**storeys))


def test_places_in_plan_give_the_offset_of_a_carried_wall():
    members = {"L": placed("y", 0, 2, carries=["T"]), "T": placed("y", 0, 3, 3, "upper")}
    assert Worked(members, bracing=bracing(**TWO_IN_PLAN)).step("L", "a_T") == approx(2500)


def two_storeys(**upper):
    members = {}
    for name, place in {"A": ("y", 0, 0), "B": ("y", 6, 0), "C": ("x", 0, 0)}.items():
        members[name + "2"] = placed(*place, storey="first", **upper)
        members[name] = placed(*place, carries=[name + "2"])
    return members, bracing(ground=storey(at="3 m"), first=storey(at="3 m"))


def test_storeys_that_each_have_one_material_need_no_moduli():
    members, storeys = two_storeys(material="heavy")
    worked = Worked(members, bracing=storeys)
    assert worked.case("A", "W", "V")[-1] == approx(100)
    assert any("share one modulus" in each.text for each in worked.analyses[0].assumptions)


@pytest.mark.parametrize("is_marked", [False, True])
def test_a_wall_that_is_set_back_needs_something_to_carry_it(is_marked):
    members, storeys = two_storeys()
    members["D2"] = placed("y", 3, 0, storey="first", part={"carried_by_others": is_marked})
    worked = Worked(members, bracing=storeys)
    assert (worked.analyses[0].status == "pass") == is_marked
    assert worked.structure.balance["G"]["to_others"][0] == approx(200e3)


@pytest.mark.parametrize(("load", "e"), [({}, 0.6), ({"width": "30 m"}, 3)])
def test_accidental_eccentricity_takes_the_plans_width_where_it_is_given(load, e):
    members = {"A": placed("y", 0, 0), "B": placed("y", 6, 0), "C": placed("x", 0, 0)}
    worked = Worked(members, bracing=bracing(ground=storey(at="3 m", accidental_eccentricity="10 %", **load)))
    assert worked.case("A", "W", "V")[-1] == approx(100 * (0.5 + e / 6))
