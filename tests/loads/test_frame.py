"""Bracing walls that bend and shear, against a separate model and the figures of the rule."""

import random

import pytest
from pytest import approx

from tests.loads.building import Worked, wall
from tests.loads.frame_model import Stack, base_forces


def building(stacks, heights, loads, moved=None):
    members = {}
    for name, stack in stacks.items():
        for storey, (l, t, E) in enumerate(stack.walls):
            x, y = (0, stack.line) if stack.along == "x" else (stack.line, 0)
            start = {"x": f"{x} m", "y": f"{y} m"}
            members[f"{name}_{storey}"] = wall(
                length=f"{l} m",
                thickness=f"{t} m",
                height="2.4 m",
                line_loads={"G": "50 kN/m"},
                carries=[f"{name}_{storey + 1}"] * (storey + 1 < len(stack.walls)),
                bracing={"storey": f"s{storey}", "along": stack.along, "start": start, "E": f"{E} GPa"},
            )
    more = {"accidental_eccentricity": moved} if moved else {}
    storeys = {
        f"s{i}": {"height": f"{h} m", "loads": {"W": {"along": along, "force": f"{F} kN", "at": f"{at} m", **more}}}
        for i, (h, (along, at, F)) in enumerate(zip(heights, loads, strict=True))
    }
    return Worked(members, bracing={"stiff_floors": True, "storeys": storeys})


def at_base(worked, name):
    return [worked.case(name, "W", key)[-1] if "W" in worked.elements[name].cases else 0 for key in "VM"]


def drawn(seed):
    """Three stacks reach the roof; the others may stop. Walls may shorten and thin on the way up."""
    rng = random.Random(seed)
    count, along = 1 + seed % 5, rng.choice("xy")
    heights = [rng.choice([2.6, 3.0, 4.2]) for _ in range(count)]
    stacks = {}
    for index, (axis, line) in enumerate(
        zip("xxy" + "".join(rng.choices("xy", k=4)), rng.sample(range(14), 7), strict=True)
    ):
        lengths = sorted(rng.choices([1, 2, 3.5, 6, 9], k=count if index < 3 else rng.randint(1, count)), reverse=True)
        stacks[f"W{index}"] = Stack(axis, line, [(l, rng.choice([0.14, 0.23]), rng.choice([4, 9])) for l in lengths])
    return stacks, heights, [(along, rng.choice([2, 7, 11]), rng.randint(10, 90)) for _ in heights]


def assert_agrees(worked, solutions, loads):
    for name, storey in solutions[0]:
        expected = [max(abs(each[name, storey][i]) for each in solutions) for i in (0, 1)]
        assert at_base(worked, f"{name}_{storey}") == approx(expected, rel=1e-3, abs=1e-6 * loads[0][2]), (name, storey)


@pytest.mark.parametrize("seed", range(25))
def test_each_wall_takes_the_greater_with_the_floors_free_and_held(seed):
    stacks, heights, loads = drawn(seed)
    solutions = [base_forces(stacks, heights, loads, twists) for twists in (True, False)]
    assert_agrees(building(stacks, heights, loads), solutions, loads)


@pytest.mark.parametrize("count", [1, 3])
def test_accidental_eccentricity_moves_the_load_each_way(count):
    lines = {"A": ("x", 0, 6), "B": ("x", 10, 3), "C": ("y", 0, 10), "D": ("y", 12, 2)}
    stacks = {name: Stack(along, line, [(l, 0.2, 5)] * count) for name, (along, line, l) in lines.items()}
    heights, loads = [3] * count, [("x", 4, 50)] * count
    solutions = [base_forces(stacks, heights, [("x", at, 50)] * count, True) for at in (3.5, 4.5)]
    solutions.append(base_forces(stacks, heights, loads, False))
    assert_agrees(building(stacks, heights, loads, "5 %"), solutions, loads)


def pair(count):
    """Walls of 8 and 2 m, twice over and placed so that nothing twists."""
    lines = {"A": ("x", -5, 8), "B": ("x", 5, 8), "short": ("x", -1, 2), "D": ("x", 1, 2), "E": ("y", 0, 4)}
    return {name: Stack(along, line, [(l, 0.2, 5)] * count) for name, (along, line, l) in lines.items()}


def test_a_short_wall_in_one_storey():
    assert at_base(building(pair(1), [2.7], [("x", 0, 200)]), "short_0")[0] == approx(7.745, rel=1e-3)


def test_a_short_wall_in_three_storeys():
    worked = building(pair(3), [2.7] * 3, [("x", 0, 2 * F) for F in (10, 20, 30)])
    assert at_base(worked, "short_0") == approx([4.950, 15.87], rel=1e-3)


def test_walls_that_stop_prop_the_tall_ones_and_take_more_than_their_storeys_share():
    tall, low = [(4, 0.19, 5)] * 4, [(10, 0.19, 5)]
    stacks = {"A": Stack("x", 0, tall), "B": Stack("x", 10, tall), "C": Stack("y", 8, tall)}
    stacks |= {"P": Stack("x", 1, low), "R": Stack("x", 9, low)}
    assert at_base(building(stacks, [3] * 4, [("x", 5, 50)] * 4), "P_0")[0] == approx(156, rel=0.01)


def test_walls_with_given_shares_bring_their_moment_to_the_walls_that_carry_them():
    def placed(length, y, along="x", **keys):
        part = {"storey": "s0", "along": along, "start": {"x": "0 m", "y": f"{y} m"}}
        return wall(length=f"{length} m", bracing=part, line_loads={"G": "50 kN/m"}, **keys)

    upper = wall(bracing={"storey": "s1", "along": "x", "share": 0.5}, line_loads={"G": "50 kN/m"})
    members = {"A1": upper, "B1": upper, "A": placed(4, -5, carries=["A1"]), "B": placed(4, 5, carries=["B1"])}
    members |= {"P": placed(10, -4), "R": placed(10, 4), "C": placed(4, 0, "y")}
    load = {"along": "x", "force": "100 kN", "at": "0 m"}
    storeys = {"s0": {"height": "3 m"}, "s1": {"height": "3 m", "loads": {"W": load}}}
    worked = Worked(members, bracing={"stiff_floors": True, "storeys": storeys})
    stacks = {"A": Stack("x", -5, [(4, 0.2, 1)] * 2), "B": Stack("x", 5, [(4, 0.2, 1)] * 2)}
    stacks |= {
        "P": Stack("x", -4, [(10, 0.2, 1)]),
        "R": Stack("x", 4, [(10, 0.2, 1)]),
        "C": Stack("y", 0, [(4, 0.2, 1)] * 2),
    }
    expected = base_forces(stacks, [3, 3], [("x", 0, 0), ("x", 0, 100)], False)
    for name in "AP":
        assert at_base(worked, name) == approx(list(map(abs, expected[name, 0])), rel=1e-3)
