"""7.5, 8.7 to 8.9 and detailing, on both sides of each limit."""

import math

import pytest

from tests.codes.builders import BRICK, GROUTED, HOLLOW, LINTEL, REINFORCED

N12, N16 = 36 * math.pi, 64 * math.pi
BOND = 0.6 * 0.25 * 440


def v_cap(wall, actions, **keys):
    return wall(f"V: 1 kN, {actions}", **keys).capacity("in_plane_shear")


@pytest.mark.parametrize(
    ("plane", "k_v"),
    [
        ("concrete", 0.3), ("steel", 0.2), ("slip joint", 0.1), ("embossed polyethylene", 0.3), ("other", 0),
        ("bitumen-coated aluminium", 0.3), ("polyethylene-and-bitumen-coated aluminium", 0.15),
    ],
)  # fmt: skip
def test_table_3_3(plane, k_v):
    assert v_cap(BRICK, "N: 100 kN", shear_plane=plane) == pytest.approx(100 * k_v)


@pytest.mark.parametrize(("plane", "fms", "f_ms"), [("steel", 0.1, 0.1), ("steel", 0.3, 0.25), ("mortar", 0.1, 0.25)])
def test_a_tested_plane(plane, fms, f_ms):
    assert v_cap(BRICK.made_of(fms=f"{fms} MPa"), "N: 0 kN", shear_plane=plane) == pytest.approx(0.6 * f_ms * 440)


@pytest.mark.parametrize(("N", "G", "force"), [(100, 200, 100), (2000, 2000, 880), (100, -10, 0), (0, 0, 0)])
def test_friction_in_an_earthquake(N, G, force):
    found = v_cap(BRICK, f"N: {N} kN, N_permanent: {G} kN, earthquake: true")
    assert found == pytest.approx(BOND + 0.9 * 0.3 * force)


@pytest.mark.parametrize(("grouted", "width"), [(0, 0), (50, 65), (100, 190)])
def test_mortarless_bond(grouted, width):
    wall = HOLLOW.made_of(mortar="none", fm="8 MPa", grouted=f"{grouted} %").but(connectors="true")
    checked = wall("V: 1 kN, V_out: 1 kN/m, V_vertical: 1 kN")
    found = [checked.capacity(check) for check in ("in_plane_shear", "out_of_plane_shear", "vertical_shear")]
    assert found == pytest.approx([0.15 * width * size for size in (4, 1, 2.7)])


def test_a_vertical_plane_has_no_bond_against_a_lasting_load():
    assert BRICK("V_vertical: 1 kN, sustained: true", connectors="true").capacity("vertical_shear") == 0


MESH = "vertical: N16 @ 400 mm, horizontal: N12 @ 400 mm"
BIG = {"length": "8 m", "height": "8 m"}


@pytest.mark.parametrize(
    ("steel", "sizes", "missed"),
    [
        ("vertical: N36 @ 2000 mm, horizontal: N16 @ 400 mm", {}, None),
        ("vertical: N36 @ 2001 mm, horizontal: N20 @ 400 mm", BIG, "Vertical bar spacing"),
        ("vertical: N36 @ 1500 mm, horizontal: N16 @ 400 mm", {"height": "2 m"}, None),
        ("vertical: N36 @ 1501 mm, horizontal: N16 @ 400 mm", {"height": "2 m"}, "Vertical bar spacing"),
        ("vertical: N16 @ 400 mm, horizontal: N36 @ 3000 mm", BIG, None),
        ("vertical: N16 @ 400 mm, horizontal: N36 @ 3001 mm", BIG, "Horizontal bar spacing"),
        ("vertical: N16 @ 400 mm, horizontal: N36 @ 1500 mm", {"length": "2 m"}, None),
        ("vertical: N16 @ 400 mm, horizontal: N36 @ 1501 mm", {"length": "2 m"}, "Horizontal bar spacing"),
        # Ten N12 are 0.0013 of 190 × 4578, and six are 0.0007 of 190 × 5102.
        ("vertical: 10 N12 @ 400 mm, horizontal: N16 @ 400 mm", {"length": "4578 mm"}, None),
        ("vertical: 10 N12 @ 400 mm, horizontal: N16 @ 400 mm", {"length": "4579 mm"}, "Least vertical steel"),
        (MESH, {"length": "5102 mm"}, None),
        (MESH, {"length": "5103 mm"}, "Least horizontal steel"),
        ("vertical: N16 @ 400 mm, horizontal: 6 N12 @ 400 mm", {"height": "5103 mm"}, "Least horizontal steel"),
        (f"{MESH}, edge_distance: 300 mm", {}, None),
        (f"{MESH}, edge_distance: 301 mm", {}, "Its distance from the end"),
        (f"{MESH}, edge_distance: 301 mm, anchored_into_concrete: true", {}, None),
        ("vertical: N11.3 @ 200 mm, horizontal: N12 @ 400 mm", {}, None),
        ("vertical: N11.2 @ 200 mm, horizontal: N12 @ 400 mm", {}, "Steel at each end"),
        ("vertical: N10 @ 200 mm, horizontal: N12 @ 400 mm, end_bars: 1 N10", {}, None),
        (f"{MESH}, effective_depth: 96 mm", {}, "Steel placed symmetrically"),
        # Bars that are counted from both ends leave a gap in the middle.
        ("vertical: 4 N20 @ 900 mm, horizontal: N12 @ 400 mm", {}, None),
        ("vertical: 4 N20 @ 899 mm, horizontal: N12 @ 400 mm", {}, "Vertical bar spacing"),
        ("vertical: 5 N20 @ 400 mm, horizontal: N16 @ 400 mm", {"length": "5000 mm"}, None),
        ("vertical: 5 N20 @ 400 mm, horizontal: N16 @ 400 mm", {"length": "5002 mm"}, "Vertical bar spacing"),
        ("vertical: N16 @ 400 mm, horizontal: 1 N36 @ 400 mm", {"length": "1800 mm"}, None),
        ("vertical: N16 @ 400 mm, horizontal: 1 N36 @ 400 mm", {"length": "1799 mm"}, "Horizontal bar spacing"),
    ],
)
def test_the_rules_of_a_long_wall(steel, sizes, missed):
    checked = GROUTED("V: 1 kN", reinforcement=f"{{{steel}}}", **sizes)
    assert checked.missed("in_plane_shear") == ([missed] if missed else [])
    assert checked.check("in_plane_shear")["clause"] == ("7.5.4.1" if missed else "8.7.2")
    assert checked.statuses["in_plane_shear"] == "pass"


@pytest.mark.parametrize(
    ("steel", "height", "clause"),
    [
        (MESH, 2301, "8.7.3"),
        ("vertical: N16 @ 400 mm", 2000, "7.5.4.1"),
        ("horizontal: N12 @ 400 mm", 2000, "7.5.4.1"),
        ("vertical: 1 N16 @ 400 mm", 2400, "7.5.4.1"),
        ("vertical: N16 @ 1200 mm, end_bars: 1 N16", 2400, "7.5.4.1"),
    ],
)
def test_which_rule_applies(steel, height, clause):
    checked = GROUTED("V: 1 kN", reinforcement=f"{{{steel}}}", length="1 m", height=f"{height} mm")
    assert checked.check("in_plane_shear")["clause"] == clause


def test_a_square_wall_takes_the_lesser_steel_and_the_weaker_grade():
    found = v_cap(GROUTED, "N: 0 kN", height="4 m", reinforcement="{vertical: R12 @ 400 mm, horizontal: N16 @ 400 mm}")
    assert found == pytest.approx(0.75 * (190 * 4000 + 0.8 * 250 * 10 * N12) / 1000)


@pytest.mark.parametrize(
    ("length", "spacing", "counts"), [(1000, 600, True), (1000, 601, False), (600, 450, True), (600, 451, False)]
)
def test_links_of_a_short_wall(length, spacing, counts):
    steel = f"{{vertical: 2 N16 @ 400 mm, horizontal: N10 @ {spacing} mm}}"
    d = length - 100
    expected = 0.75 * (0.35 * 190 * d + 17.5 * N16 + counts * 500 * 25 * math.pi * d / spacing) / 1000
    assert v_cap(GROUTED, "N: 0 kN", length=f"{length} mm", reinforcement=steel) == pytest.approx(expected)


@pytest.mark.parametrize(("spacing", "clause"), [(2000, "8.8"), (2001, "7.5.4.1")])
def test_bar_spacing_out_of_plane(spacing, clause):
    checked = GROUTED("V_out: 1 kN/m", reinforcement=f"{{vertical: N16 @ {spacing} mm}}")
    assert checked.check("out_of_plane_shear")["clause"] == clause


def test_dowel_steel_counts_up_to_two_percent():
    found = GROUTED("V_out: 1 kN/m", reinforcement="{vertical: N24 @ 200 mm}").capacity("out_of_plane_shear")
    assert found == pytest.approx(0.75 * (0.35 + 17.5 * 0.02) * 95)


def test_net_tension_on_a_reinforced_wall_is_stated():
    assert REINFORCED("N: -1 kN, V: 1 kN").states("Net tension does not lower")
    assert not REINFORCED("V: 1 kN").states("Net tension does not lower")


@pytest.mark.parametrize(
    ("depth", "spacing", "counts"), [(600, 450, True), (600, 451, False), (900, 600, True), (900, 601, False)]
)
def test_links_of_a_beam(depth, spacing, counts):
    checked = LINTEL("V: 1 kN", depth=f"{depth} mm", reinforcement=f"{{tension: 2 N16, links: 2 R8 @ {spacing} mm}}")
    expected = 0.75 * (0.35 * 190 * 490 + 35 * N16 + counts * 250 * 32 * math.pi * 490 / spacing) / 1000
    assert checked.capacity("shear") == pytest.approx(expected)


# Without links the lintel takes 29.72 kN. A link at 400 mm needs 0.08 √20 × 190 × 400 / 500 = 54.4 mm².
@pytest.mark.parametrize(
    ("V", "steel", "missed"),
    [
        (29.7, "tension: 2 N16", None),
        (29.8, "tension: 2 N16", "Shear that a beam without links may take"),
        (29.7, "tension: 2 N16, links: N6 @ 600 mm", None),
        (29.8, "tension: 2 N16, links: N10 @ 443 mm", "Spacing of the links"),
        (29.8, "tension: 2 N16, links: N8.4 @ 400 mm", None),
        (29.8, "tension: 2 N16, links: N8.3 @ 400 mm", "Area of a link"),
        (29.8, "tension: 2 N16, links: 2 N6 @ 400 mm", None),
        (1, "tension: 3 N26", None),
        (1, "tension: 3 N27", "Room across the beam for the main bars, in one layer"),
        (1, "tension: 2 N16, links: 6 N10 @ 400 mm", "Room across the beam for the legs of a link"),
        (1, "tension: 2 N16, links: N10 @ 29 mm", "Clear gap between the link legs"),
    ],
)
def test_beam_detailing(V, steel, missed):
    checked = LINTEL(f"V: {V} kN, M: 1 kNm", reinforcement=f"{{{steel}}}")
    assert (checked.missed("detailing"), checked.statuses["detailing"]) == (
        ([missed], "fail") if missed else ([], "pass")
    )


@pytest.mark.parametrize(
    ("steel", "missed"),
    [
        ("vertical: N16 @ 36 mm", None),
        ("vertical: N16 @ 35 mm", "Clear gap between the vertical bars"),
        ("horizontal: N24 @ 47 mm", "Clear gap between the horizontal bars"),
        ("vertical: N16 @ 400 mm, effective_depth: 152 mm", None),
        ("vertical: N16 @ 400 mm, effective_depth: 153 mm", "Room in the core for the vertical bars"),
        ("vertical: N16 @ 400 mm, effective_depth: 37 mm", "Room in the core for the vertical bars"),
        ("end_bars: 3 N20, edge_distance: 50 mm", None),
        ("vertical: N20 @ 400 mm, end_bars: 2 N20, edge_distance: 50 mm", None),
        (
            "vertical: N20 @ 400 mm, end_bars: 2 N20, edge_distance: 49 mm",
            "Room along the wall for the bars at each end",
        ),
    ],
)
def test_wall_detailing(steel, missed):
    checked = GROUTED("N: 1 kN", reinforcement=f"{{{steel}}}")
    assert (checked.missed("detailing"), checked.statuses["detailing"]) == (
        ([missed], "fail") if missed else ([], "pass")
    )


def test_detailing_named_for_a_wall_with_no_steel():
    assert BRICK("N: 1 kN", checks="[detailing]").says("detailing", "no steel")


def test_a_beam_with_axial_force_or_half_its_actions_is_incomplete():
    assert LINTEL("N: 1 kN, V: 1 kN, M: 1 kNm").statuses["scope"] == "incomplete"
    assert LINTEL("V: 1 kN").statuses["bending"] == "incomplete"
    assert LINTEL("M: 1 kNm").statuses["shear"] == "incomplete"
