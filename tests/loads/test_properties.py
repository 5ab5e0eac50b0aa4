"""What must hold for the loads on any building, in any code. Buildings are drawn at random, from fixed seeds."""

import math
import random
from copy import deepcopy
from functools import cache

import pytest
from pytest import approx

from tests.loads.ways import CODES, EN, ratios

pytestmark = [
    pytest.mark.parametrize("code", CODES, ids=lambda code: code.name),
    pytest.mark.parametrize("seed", range(3)),
]
CASES = {"S": {"kind": "earth"}, "Wx": {"kind": "wind"}}
UNITS = {
    "length": "m", "height": "m", "thickness": "m", "offset": "m", "position": "m", "bearing_length": "m",
    "below_top": "m", "eccentricity": "m", "self_weight": "kPa", "line_loads": "kN/m", "pressures": "kPa",
    "loads": "kN", "M": "kNm", "V_out": "kN/m", "M_out": "kNm/m", "x": "m", "y": "m", "force": "kN", "at": "m",
}  # fmt: skip
WIDTH = 12  # of the plan, along x


def typed(value, unit=""):
    if isinstance(value, dict):
        return {key: typed(each, UNITS.get(key, unit)) for key, each in value.items()}
    return f"{value:.4f} {unit}" if isinstance(value, float | int) and not isinstance(value, bool) else value


def point_load(rng, L):
    load = {"loads": {"G": rng.choice([6, 30]), "Q": rng.choice([2, 10])}, "bearing_length": 0.2}
    load |= {"position": rng.choice([0.1, L / 4, L / 2, L - 0.3]), "below_top": rng.choice([0, 0, 0.4, 1.5])}
    return load | ({"eccentricity": rng.choice([-0.03, 0.03])} if rng.random() < 0.3 else {})


def drawn_wall(rng, L):
    wall = {"length": L, "height": 2.6, "thickness": rng.choice([0.14, 0.2]), "self_weight": 4}
    wall["line_loads"] = {"G": rng.choice([3, 25]), "Q": rng.choice([1, 8]), "W": rng.choice([0, -2])}
    wall["point_loads"] = {f"B{i}": point_load(rng, L) for i in range(rng.choice([0, 1, 2]))}
    wall["pressures"] = rng.choice([{}, {"W": 0.5}, {"W": 0.3, "S": 0.2}])
    wall["loads"] = rng.choice([{}, {}, {"G": {"V": 1, "M": 3}, "Wx": {"V": 2}}, {"Q": {"V_out": 0.2, "M_out": 0.1}}])
    return wall


def drawn(code, seed):
    """Two storeys on three lines of bracing, and a stack that braces nothing. Numbers are in kN and m."""
    rng, members = random.Random(f"{code.name}{seed}"), {}
    for name, along, line in (("A", "x", 0), ("B", "x", 7), ("C", "y", rng.choice([0, 3])), ("D", "", 0)):
        L = rng.choice([3, 4.5, 7])
        short = rng.choice([L, L, L - 1.5])
        shift = rng.choice([0, L - short])
        members[f"{name}2"], members[f"{name}1"] = (
            drawn_wall(rng, short),
            drawn_wall(rng, L) | {"carries": [f"{name}2"]},
        )
        for floor, at in ((1, 0), (2, shift)) if along else ():
            x, y = (at, line) if along == "x" else (line, at)
            members[f"{name}{floor}"]["bracing"] = {"storey": f"s{floor}", "along": along, "start": {"x": x, "y": y}}
        members[f"{name}2"] |= {"offset": shift} if short < L and not along else {}
    storey = {"height": 2.8, "centre": {"x": 5, "y": 3}, "loads": {"Wx": {"along": "x", "force": rng.choice([3, 12])}}}
    storey |= {"vertical_load": {"G": "100 kN"}} if code is EN else {}
    return members, {"stiff_floors": True, "storeys": {"s1": storey, "s2": deepcopy(storey)}}


def results(code, members, bracing=None):
    top = {"bracing": typed(bracing)} if bracing else {}
    return code.results({name: code.wall(**typed(keys)) for name, keys in members.items()}, load_cases=CASES, **top)


@cache
def as_drawn(name, seed):
    code = next(code for code in CODES if code.name == name)
    return results(code, *drawn(code, seed))


def assert_same(found, expected):
    found, expected = ratios(found), ratios(expected)
    assert {key: status for key, (status, _) in found.items()} == {key: each[0] for key, each in expected.items()}
    assert {key: ratio for key, (_, ratio) in found.items()} == approx({key: each[1] for key, each in expected.items()})


def test_what_is_applied_reaches_the_ground(code, seed):
    members, _ = drawn(code, seed)
    found = as_drawn(code.name, seed).to_dict()
    for case in ("G", "Q", "W"):
        applied = sum(
            wall["length"] * (wall["line_loads"][case] + (case == "G") * wall["self_weight"] * wall["height"])
            + sum(load["loads"].get(case, 0) for load in wall["point_loads"].values())
            for wall in members.values()
        )
        on_ground = [each["reactions"][case]["N"]["value"] for each in found["members"] if each["id"].endswith("1")]
        assert sum(on_ground) == approx(applied)
        assert {key: each["value"] for key, each in found["balance"][case].items()} == approx(
            {"applied": applied, "to_ground": applied, "to_others": 0}
        )


def test_the_signs_of_shears_moments_and_pressures_change_nothing(code, seed):
    members, bracing = drawn(code, seed)
    signed, rng = deepcopy(members), random.Random(seed)
    for wall in signed.values():
        for values in (wall["pressures"], *wall["loads"].values()):
            values |= {key: value * rng.choice([-1, 1]) for key, value in values.items()}
    assert_same(results(code, signed, bracing), as_drawn(code.name, seed))


def test_mirroring_changes_nothing(code, seed):
    members, bracing = drawn(code, seed)
    image, image_bracing = deepcopy((members, bracing))
    for name, wall in image.items():
        part = wall.get("bracing", {})
        if part:
            part["start"]["x"] = WIDTH - part["start"]["x"] - wall["length"] * (part["along"] == "x")
        if "offset" in wall:
            wall["offset"] = image[f"{name[0]}1"]["length"] - wall["offset"] - wall["length"]
        for load in wall["point_loads"].values():
            if part.get("along") != "y":
                load["position"] = wall["length"] - load["position"]
            elif "eccentricity" in load:
                load["eccentricity"] *= -1
    for storey in image_bracing["storeys"].values():
        storey["centre"]["x"] = WIDTH - storey["centre"]["x"]
    assert_same(results(code, image, image_bracing), as_drawn(code.name, seed))


def test_splitting_a_load_in_two_changes_nothing(code, seed):
    members, bracing = drawn(code, seed)
    split = deepcopy(members)
    for wall in split.values():
        for name, load in list(wall["point_loads"].items()):
            for label, share in ((name, 0.25), (f"{name}b", 0.75)):
                wall["point_loads"][label] = load | {"loads": {case: share * F for case, F in load["loads"].items()}}
    assert_same(results(code, split, bracing), as_drawn(code.name, seed))


def test_no_local_load_mends_a_stretch_that_it_does_not_reach(code, seed):
    rng = random.Random(f"{code.name}{seed}")
    bare = {f"W{i}": drawn_wall(rng, 12) | {"loads": {}, "point_loads": {}} for i in range(8)}
    for wall in bare.values():
        wall["line_loads"] = {"G": rng.choice([1, 20, 250]), "W": rng.choice([0, -3])}
        wall["pressures"] = {rng.choice("WS"): rng.choice([0.3, 1, 4])}
    loaded = {name: wall | {"point_loads": {"B": point_load(rng, 12)}} for name, wall in bare.items()}
    after = ratios(results(code, loaded))
    for key, (status, ratio) in ratios(results(code, bare)).items():
        assert status == "pass" or after[key][0] != "pass", key
        if key[1] in ("compression", "out_of_plane_shear") and status == after[key][0] == "pass":
            assert (after[key][1] or math.inf) >= ratio * (1 - 1e-9), key


def test_swapping_a_piers_sides_changes_nothing(code, seed):
    rng, piers, swapped = random.Random(f"{code.name}{seed}"), {}, {}
    for name in map(str, range(8)):
        L, t, N = rng.choice([0.3, 0.45, 0.56]), rng.choice([0.15, 0.2, 0.25]), rng.choice([20, 90, 300])
        V, M, V_out, M_out = rng.choice([(0, 0, 0, 0), (0, 2, 0, 0), (0, 0, 0, 1), (1, 2, 0.5, 0.6)])
        keys = {"height": rng.choice([2.4, 3.6])}
        one = {"V": V, "M": M, "V_out": V_out / L, "M_out": M_out / L}
        other = {"V": V_out, "M": M_out, "V_out": V / t, "M_out": M / t}
        for found, length, thickness, forces in ((piers, L, t, one), (swapped, t, L, other)):
            exact = {key: f"= {value!r} * 1 {UNITS.get(key, 'kN')}" for key, value in forces.items() if value}
            loads = {"loads": {"G": {"N": N}, "W": exact}} if exact else {"loads": {"G": {"N": N}}}
            found[f"P{name}"] = keys | {"length": length, "thickness": thickness} | loads
    plain = code._replace(keys={})  # bars run along one side, so they would not swap
    assert_same(results(plain, swapped), results(plain, piers))
