"""32.3.1: against rcdesign, and against a separate sum of the forces."""

import math
from itertools import pairwise

import pytest

from calcgen.calc.lines import Table
from tests.codes.builders import IS_WALL

BAR = 25 * math.pi


def checked_at(N, M=50_000, wall=IS_WALL, **keys):
    return wall(f"N: {N} kN, M: {M} kNm", checks="[in_plane_bending]", **keys)


# From benchmarks/compare_rcdesign.py: rcdesign 0.4.13, with the sign of yielded tension bars restored.
@pytest.mark.parametrize(
    ("L", "t", "fck", "fy", "bars", "N", "theirs", "tolerance"),
    [
        (3000, 190, 20, 500, "12 @ 400", 0, 553.2, 0.001),
        (3000, 190, 20, 500, "12 @ 400", 450, 1081.6, 0.002),
        (3000, 190, 20, 500, "12 @ 400", -150, 348.9, 0.001),
        (1000, 150, 25, 415, "16 @ 200", 600, 271.5, 0.007),
        (4200, 280, 30, 415, "2 x 16 @ 200", 9000, 10315.8, 0.014),
        (1800, 140, 15, 250, "12 @ 400", 250, 271.8, 0.003),
        (2200, 190, 20, 415, "12 @ 400", 3300, 521.2, 0.07),
    ],
)
def test_against_rcdesign(L, t, fck, fy, bars, N, theirs, tolerance):
    wall = IS_WALL.made_of(fck=f"{fck} MPa", fy=f"{fy} MPa")
    checked = checked_at(N, wall=wall, length=f"{L} mm", thickness=f"{t} mm", reinforcement=f"{{vertical: {bars}}}")
    assert checked.capacity("in_plane_bending") == pytest.approx(theirs, rel=tolerance)
    assert checked.step("in_plane_bending", "P_cap") == pytest.approx(N, rel=1e-4, abs=0.05)


def steel_stress(strain):
    """Fe 415, by the strains and stresses that Figure 23A gives it."""
    f = 0.87 * 415
    knees = ((0.8, 0), (0.85, 1), (0.9, 3), (0.95, 7), (0.975, 10), (1, 20), (1, 1e9))
    points = [(0, 0), *((share * f / 2e5 + plastic / 1e4, share * f) for share, plastic in knees)]
    (e_1, f_1), (e_2, f_2) = next(pair for pair in pairwise(points) if abs(strain) <= pair[1][0])
    return math.copysign(f_1 + (f_2 - f_1) * (abs(strain) - e_1) / (e_2 - e_1), strain)


def forces_at(x_u):
    """N and M of IS_WALL with the neutral axis at x_u, in kN and kNm."""
    if x_u <= 3000:
        curvature, N = 0.0035 / x_u, 0.36 * 20 * 150 * x_u
        M = N * (1500 - 0.42 * x_u)
    else:
        curvature, g = 0.002 / (x_u - 9000 / 7), (4 / (7 * x_u / 3000 - 3)) ** 2
        N, M = 0.36 * 20 * 150 * 3000 * (1 - 4 * g / 21) * 21 / 17, 0.36 * 0.08 * g * 20 * 150 * 3000**2
    for x in range(100, 3000, 400):
        strain = curvature * (x_u - x)
        share = min(max(strain, 0) / 0.002, 1)
        force = BAR * (steel_stress(strain) - 0.446 * 20 * (2 * share - share**2))
        N, M = N + force, M + force * (1500 - x)
    return N / 1e3, M / 1e6


@pytest.mark.parametrize("x_u", [30, 150, 333, 700, 1234, 1700, 2500, 2990, 3010, 4000, 8000])
def test_the_search_finds_the_depth_that_gave_the_force(x_u):
    N, M = forces_at(x_u)
    checked = checked_at(f"{N:.6f}")
    assert checked.step("in_plane_bending", "x_u") == pytest.approx(x_u, rel=1e-4)
    assert checked.capacity("in_plane_bending") == pytest.approx(M, rel=1e-4)
    assert checked.step("in_plane_bending", "P_cap") == pytest.approx(N, rel=1e-4, abs=0.02)


@pytest.mark.parametrize(("M", "is_worked"), [(150, False), (150.1, True)])
def test_no_check_is_needed_while_the_section_is_all_in_compression(M, is_worked):
    checked = checked_at(300, M)
    assert checked.statuses == {"in_plane_bending": "pass"}
    assert (checked.result("in_plane_bending").utilisation is not None) == is_worked
    assert "Compression" in checked.json["left_to_others"]


@pytest.mark.parametrize(
    ("N", "M", "status"), [(-226, 0, "pass"), (-227, 0, "fail"), (-227, 1, "fail"), (4300, 3000, "fail")]
)
def test_an_axial_force_beyond_the_curve_fails(N, M, status):
    """The eight bars yield at 226.9 kN."""
    assert checked_at(N, M).statuses == {"in_plane_bending": status}


def test_a_wall_that_never_opens_shows_the_combination_that_comes_nearest():
    checked = IS_WALL(design_actions="{A: {N: 900 kN}, B: {N: 100 kN, M: 40 kNm}, C: {N: 900 kN, M: 90 kNm}}")
    assert checked.says("in_plane_bending", "under B")
    assert checked.step("in_plane_bending", "M_u") == 40
    assert not any(marker.emphasised for marker in checked.result("in_plane_bending").figures[0].markers)


def test_with_no_steel_the_concrete_alone_resists():
    x_u = 300e3 / (0.36 * 20 * 150)
    found = checked_at(300, reinforcement=None).capacity("in_plane_bending")
    assert found == pytest.approx(0.3 * (1500 - 0.42 * x_u), rel=1e-4)
    assert checked_at(0, 1, reinforcement=None).statuses == {"in_plane_bending": "fail"}


@pytest.mark.parametrize("moments", [(100, 300, 200), (300, 300, 100), (100, 200, 300)])
def test_the_governing_combination_has_a_table_that_sums_to_its_working(moments):
    actions = ", ".join(f"C{i}: {{N: 100 kN, M: {M} kNm}}" for i, M in enumerate(moments))
    checked = IS_WALL(design_actions=f"{{{actions}}}", reinforcement="{vertical: 10 @ 400, end_bars: 2 x 10}")
    (table,) = (line for line in checked.result("in_plane_bending").working if isinstance(line, Table))
    A, F, M = (sum(row[column].magnitude for row in table.rows) for column in (1, 4, 5))
    assert A == pytest.approx(12 * BAR)
    assert (F, M) == pytest.approx([checked.step("in_plane_bending", name) for name in ("F_s", "M_s")], rel=1e-4)
    assert table.rows[-1][3].magnitude == pytest.approx(-checked.step("in_plane_bending", "f_yd"))
    assert table.rows[-1][0].endswith("to 2900")


def test_the_plot_holds_every_combination():
    checked = IS_WALL(loads="{G: {N: 200 kN}, W: {V: 40 kN}}")
    (plot,) = checked.result("in_plane_bending").figures
    assert [(marker.label, marker.point, marker.emphasised) for marker in plot.markers] == [
        ("1.5G", (0, 300), False),
        ("1.5G + 1.5W", (180, 300), False),
        ("0.9G + 1.5W", (180, 180), True),
    ]
    points = plot.curves[0].points
    assert points[0] == pytest.approx((0, -0.87 * 415 * 8 * BAR / 1000), abs=0.01)
    assert points[11] == pytest.approx(forces_at(1500)[::-1])
    assert points[-1] == pytest.approx((0, forces_at(1e9)[0]), abs=0.1)


def test_the_curve_beyond_the_section():
    points = checked_at(0).result("in_plane_bending").figures[0].curves[0].points
    assert points[17] == pytest.approx(forces_at(3600)[::-1])


def test_mild_steel_is_elastic_until_it_yields():
    """With x_u = 1500 mm, the bars 200 mm to each side of it are at a strain of 0.000467."""
    squashed = sum(0.446 * 20 * (1 - (1 - min(0.0035 * y / 1500 / 0.002, 1)) ** 2) for y in (200, 600, 1000, 1400))
    checked = checked_at(f"{(0.36 * 20 * 150 * 1500 - BAR * squashed) / 1000:.6f}", wall=IS_WALL.made_of(fy="250 MPa"))
    (table,) = (line for line in checked.result("in_plane_bending").working if isinstance(line, Table))
    assert [row[3].magnitude for row in table.rows[-2:]] == pytest.approx([-2e5 * 0.0035 * 200 / 1500, -217.5])
