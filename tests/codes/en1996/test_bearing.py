from math import sqrt

import pytest
from pytest import approx

from tests.codes.en1996.walls import ROUND, calculated, capacity, checked, demand, masonry, steps, wall
from tests.support import check_of

SOLID = masonry(ROUND, group=1)


def loaded(position, length=200, force=50, height="2.8 m", wall_length="3 m", **more):
    load = {"loads": {"G": f"{force} kN"}, "position": f"{position} mm", "bearing_length": f"{length} mm", **more}
    return wall(point_loads={"B": load}, height=height, length=wall_length)


@pytest.mark.parametrize("position", [600, 2400])
def test_a_bearing_near_either_end(position):
    results = calculated(loaded(position), masonry(group=1, fm="10 MPa", gamma_M=2.2))
    check = check_of(results, "bearing")
    assert (steps(results)["l_efm"], steps(results)["β"]) == approx((1508, 1.339), rel=5e-4)
    assert (demand(check), capacity(check)) == approx((67.5, 177.9), rel=5e-4)


def spread(h_c):
    return h_c / 2 / sqrt(3)


@pytest.mark.parametrize(
    ("member", "beta"),
    [
        (loaded(100), 1.25),
        (loaded(150, 300), 1.5 - 1.1 * 300 / (300 + spread(2800))),
        (loaded(1500, height="2 m"), 1.5),
        (loaded(700, 1000), (1 + 0.3 * 200 / 2800) * (1.5 - 1.1 * 0.45)),
        (loaded(450, 400, wall_length="1 m"), (1 + 0.3 * 250 / 2800) * (1.5 - 1.1 * 0.4)),
        (loaded(400, 400, below_top="800 mm"), 1.03 * (1.5 - 1.1 * 400 / (600 + spread(2000)))),
    ],
)
def test_the_enhancement_and_its_limits(member, beta):
    assert steps(calculated(member, SOLID))["β"] == approx(beta)


@pytest.mark.parametrize("material", [ROUND, masonry(SOLID, shell_bedding="100 mm")])
def test_hollow_or_shell_bedded_units_get_none(material):
    assert capacity(checked("bearing", loaded(1500, bearing_width="150 mm"), material)) == approx(75)


def test_the_worst_of_several_bearings_governs():
    member = loaded(500, force=10)
    member["point_loads"]["C"] = loaded(2500, force=80)["point_loads"]["B"]
    check = checked("bearing", {**member, "line_loads": {"Q": "1 kN/m"}}, combinations={"U": "1.35 G", "V": "1.5 Q"})
    assert (demand(check), check["status"]) == (approx(108), "fail")
    assert check["combinations"][1]["status"] == "pass"


@pytest.mark.parametrize(("force", "status"), [(-0.001, "incomplete"), (0, "pass")])
def test_uplift_is_not_a_pass(force, status):
    assert checked("bearing", {**loaded(1500, force=force), "checks": ["bearing"]})["status"] == status
