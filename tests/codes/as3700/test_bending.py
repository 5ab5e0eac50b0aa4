"""7.4.2, 8.6 and 8.7.4. Expected values are the reference figures, or the rule worked here in plain arithmetic."""

import math

import pytest

from tests.codes.builders import BRICK, GROUTED, HOLLOW, REINFORCED, close

F_M = 1.3 * 1.6 * math.sqrt(15)
N16 = 64 * math.pi
Z_BRICK = 110**2 / 6 / 1000
WIND = "V_out: 1 kN/m, M_out: 0.1 kNm/m"


def m_cap(wall, actions, **keys):
    return wall(actions, **keys).capacity("out_of_plane_bending")


def reinforced(A, b, d, f_sy=500):
    A = min(A, 0.29 * 1.3 * F_M * b * d / f_sy)
    return 0.75 * f_sy * A * d * (1 - 0.6 * f_sy * A / (1.3 * F_M * b * d)) / 1e6


@pytest.mark.parametrize(
    ("actions", "capacity"),
    [
        ("N: 2.09 kN/m", 0.2803),
        ("N: 88 kN/m", 0.7260),
        ("N: 0 kN/m", 0.12 * Z_BRICK),
        ("N: -0.1 kN/m", 0),
        ("N: 22 kN/m, sustained: true", 0.2 * Z_BRICK),
        ("N: 88 kN/m, sustained: true", 0.36 * Z_BRICK),
        ("N: 22 kN/m, N_permanent: 11 kN/m", 0.22 * Z_BRICK),
        ("N: 11 kN/m, N_permanent: 22 kN/m", 0.22 * Z_BRICK),
        ("N: 11 kN/m, N_permanent: -5 kN/m", 0.12 * Z_BRICK),
    ],
)
def test_unreinforced(actions, capacity):
    assert m_cap(BRICK, f"{actions}, {WIND}") == close(capacity)


@pytest.mark.parametrize(("fmt", "stress"), [(0.4, 0.72), (0, 0.36)])
def test_a_tested_bond_strength(fmt, stress):
    assert m_cap(BRICK.made_of(fmt=f"{fmt} MPa"), f"N: 88 kN/m, {WIND}") == pytest.approx(stress * Z_BRICK)


def test_the_least_weight_governs_load_cases():
    checked = BRICK(loads=f"{{G: {{N: 11 kN/m}}, Q: {{N: 50 kN/m}}, W: {{{WIND}}}}}")
    assert checked.check("out_of_plane_bending")["governing"] == "0.9G + W"
    assert checked.capacity("out_of_plane_bending") == pytest.approx(0.21 * Z_BRICK)
    assert checked.capacity("out_of_plane_bending", "1.2G + W + 0.4Q") == pytest.approx(0.22 * Z_BRICK)


def test_a_point_load_does_not_help():
    load = "{B: {loads: {G: 40 kN}, position: 2 m, bearing_length: 200 mm}}"
    assert m_cap(BRICK, None, point_loads=load, pressures="{W: 0.1 kPa}") == pytest.approx(0.12 * Z_BRICK)


def test_a_membrane_has_no_bond_but_the_joints_above_it_have():
    wall = BRICK.but(shear_plane="embossed polyethylene")
    assert m_cap(wall, f"N: 11 kN/m, {WIND}") == pytest.approx(0.1 * Z_BRICK)
    assert m_cap(wall, f"middle: {{N: 11 kN/m, {WIND}}}, base: {{N: 11 kN/m}}") == pytest.approx(0.22 * Z_BRICK)


@pytest.mark.parametrize("grouted", [0, 40, 100])
def test_section_modulus_of_blockwork(grouted):
    Z = (190**3 - (1 - grouted / 100) * 130**3) / (6 * 190)
    assert m_cap(HOLLOW.made_of(grouted=f"{grouted} %"), WIND) == pytest.approx(0.12 * Z / 1000)


@pytest.mark.parametrize(
    ("grouted", "N", "capacity"),
    [(100, 0, 0.12 * 190**2 / 6), (50, 0, 0.12 * 65 * 130 / 6), (0, 0, 0), (0, 30, 0.36 * (190**3 - 130**3) / 1140)],
)
def test_mortarless_work_bonds_by_its_grout(grouted, N, capacity):
    wall = HOLLOW.made_of(mortar="none", fm="8 MPa", grouted=f"{grouted} %")
    assert m_cap(wall, f"N: {N} kN/m, {WIND}") == pytest.approx(capacity / 1000)


@pytest.mark.parametrize(
    ("steel", "actions", "capacity"),
    [
        ("vertical: N16 @ 400 mm", "N: 50 kN/m", reinforced(2.5 * N16, 1000, 95)),
        ("vertical: N16 @ 200 mm", "N: 0 kN", reinforced(5 * N16, 1000, 95)),
        ("vertical: N16 @ 2000 mm", "N: 0 kN", reinforced(N16 / 2, 380, 95)),
        ("vertical: 6 N16 @ 400 mm, edge_distance: 300 mm", "N: 0 kN", reinforced(1.5 * N16, 600, 95)),
        ("vertical: N16 @ 400 mm, effective_depth: 125 mm", "N: 0 kN", reinforced(2.5 * N16, 1000, 65)),
        ("vertical: N16 @ 400 mm, effective_depth: 125 mm", "sustained: true", reinforced(2.5 * N16, 1000, 125)),
        ("vertical: N16 @ 400 mm", "N: -75 kN/m", reinforced(2.5 * N16 - 200, 1000, 95)),
        ("vertical: N16 @ 400 mm", "N: -200 kN/m", 0),
    ],
)
def test_reinforced_out_of_plane(steel, actions, capacity):
    assert m_cap(GROUTED, f"{actions}, {WIND}", reinforcement=f"{{{steel}}}") == pytest.approx(capacity)


@pytest.mark.parametrize(
    ("steel", "clause"),
    [
        ("vertical: N16 @ 2001 mm", "7.4.2"),
        ("horizontal: N16 @ 400 mm", "7.4.2"),
        ("vertical: N16 @ 400 mm, edge_distance: 1000 mm", "8.6"),
        ("vertical: N16 @ 400 mm, edge_distance: 1001 mm", "7.4.2"),
    ],
)
def test_steel_that_misses_a_rule_is_ignored(steel, clause):
    checked = GROUTED(WIND, reinforcement=f"{{{steel}}}")
    assert checked.check("out_of_plane_bending")["clause"] == clause
    assert checked.says("out_of_plane_bending", "checked as unreinforced") == (clause == "7.4.2")


def test_partly_grouted_steel_is_limited_by_the_face_shell():
    wall = REINFORCED.made_of(grouted="50 %").but(thickness="290 mm", reinforcement="{vertical: N24 @ 400 mm}")
    assert m_cap(wall, WIND) == pytest.approx(reinforced(0.85 * 1.3 * F_M * 1000 * 30 / 500, 1000, 145))


def test_a_shear_with_no_moment_is_incomplete():
    assert BRICK("N: 9 kN, V_out: 0.1 kN/m").statuses["out_of_plane_bending"] == "incomplete"


@pytest.mark.parametrize(("N", "A"), [(500, 5 * N16), (0, 5 * N16), (-150, 5 * N16 - 200), (-900, 0)])
def test_in_plane(N, A):
    assert REINFORCED(f"N: {N} kN, M: 9 kNm").capacity("in_plane_bending") == pytest.approx(reinforced(A, 190, 3100))


def test_in_plane_with_weaker_end_bars():
    checked = GROUTED("M: 9 kNm", reinforcement="{vertical: N16 @ 400 mm, end_bars: 1 R16}")
    assert checked.capacity("in_plane_bending") == pytest.approx(reinforced(6 * N16, 190, 4000 - 4600 / 6, 250))


def test_a_pure_moment_fails_a_wall_with_no_bars():
    assert BRICK("M: 1 kNm").statuses == {"compression": "fail", "in_plane_shear": "pass", "overturning": "fail"}


@pytest.mark.parametrize(("M", "status"), [(10, "pass"), (200, "fail")])
def test_in_plane_bending_named_for_a_wall_with_no_bars(M, status):
    checked = BRICK(f"N: 100 kN, M: {M} kNm", checks="[in_plane_bending]")
    assert checked.statuses == {"in_plane_bending": status}


@pytest.mark.parametrize(
    ("steel", "places"),
    [
        ("vertical: N16 @ 400 mm, edge_distance: 800 mm", (800, 1200, 1600)),
        ("vertical: N16 @ 400 mm, edge_distance: 799 mm", (799, 1199, 1599, 1999)),
        ("vertical: 3 N16 @ 400 mm", (100,)),
        ("vertical: 2 N16 @ 400 mm", (100,)),
        ("end_bars: 2 N16", (100, 100)),
    ],
)
def test_overturning_counts_bars_short_of_the_middle(steel, places):
    found = GROUTED("V: 1 kN", reinforcement=f"{{{steel}}}").capacity("overturning")
    assert found == pytest.approx(0.75 * 500 * N16 * sum(4000 - 2 * x for x in places) / 2700 / 1000)


@pytest.mark.parametrize("steel", ["vertical: 1 N16 @ 400 mm", "end_bars: 2 N16, edge_distance: 2 m"])
def test_bars_at_the_middle_anchor_neither_end(steel):
    statuses = GROUTED("V: 1 kN", reinforcement=f"{{{steel}}}").statuses
    assert (statuses["overturning"], statuses["compression"], "in_plane_bending" in statuses) == ("fail", "fail", False)


def test_crushing_leaves_weight_no_restoring_moment():
    assert BRICK("N: 5000 kN, V: 1 kN").capacity("overturning") == 0


def test_above_the_base_only_the_moment_overturns():
    checked = BRICK("top: {N: 1 kN, V: 20 kN, M: 0 kNm}, base: {N: 100 kN, V: 20 kN, M: 27 kNm}")
    assert (checked.statuses["overturning"], checked.demand("overturning")) == ("pass", 20)
    assert BRICK("top: {N: 1 kN, M: 27 kNm}, base: {N: 100 kN, V: 20 kN}").statuses["overturning"] == "fail"


def test_a_wall_that_others_hold_is_not_checked_for_overturning():
    wall = REINFORCED.but(held_against_overturning="true")
    assert "overturning" not in wall("V: 1 kN").statuses
    assert wall("V: 1 kN").states("Other members hold")
    assert wall("V: 900 kN", checks="[overturning]").says("overturning", "Other members hold")


def test_uplift_takes_its_whole_moment_from_the_bars():
    lost = REINFORCED("V: 1 kN").capacity("overturning") - REINFORCED("N: -270 kN, V: 1 kN").capacity("overturning")
    assert lost == pytest.approx(0.75 * 270 * 2 / 2.7)


def test_no_axial_force_is_not_called_tension():
    checked = REINFORCED(f"M: 1 kNm, {WIND}")
    assert "A_st,n" not in {step["symbol"] for check in checked.json["checks"] for step in check["steps"]}


@pytest.mark.parametrize(("length", "clause"), [(1200, "8.6"), (1199, "7.4.2")])
def test_a_wall_too_short_for_one_bar_is_unreinforced(length, clause):
    checked = GROUTED(WIND, length=f"{length} mm", reinforcement="{vertical: N16 @ 1200 mm}")
    assert checked.check("out_of_plane_bending")["clause"] == clause
    assert checked.missed("out_of_plane_bending") == ([] if clause == "8.6" else ["At least one vertical bar"])
    assert clause != "8.6" or checked.step("out_of_plane_bending", "b") == 1000
