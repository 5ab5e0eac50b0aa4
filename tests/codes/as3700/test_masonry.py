"""Section 3 and its tables, the combinations, and what the inputs refuse."""

import math

import pytest

from tests.codes.builders import BRICK, GROUTED, HOLLOW, LINTEL, REINFORCED, Member, close


def f_m(wall):
    return wall("N: 1 kN").step("compression", "f'_m")


@pytest.mark.parametrize(
    ("unit", "bedding", "mortar", "k_m"),
    [
        ("clay", "full", "M2", 1.1), ("clay", "full", "M3", 1.4), ("clay", "full", "M4", 2.0),
        ("concrete", "full", "M3", 1.4), ("concrete", "full", "M4", 1.4),
        ("calcium silicate", "full", "M3", 1.4), ("calcium silicate", "full", "M4", 2.0),
        ("clay", "face shell", "M3", 1.6), ("clay", "face shell", "M4", 1.6), ("concrete", "face shell", "M3", 1.6),
    ],
)  # fmt: skip
def test_table_3_1(unit, bedding, mortar, k_m):
    wall = (BRICK if bedding == "full" else HOLLOW).made_of(unit=unit, mortar=mortar, fuc="16 MPa")
    k_h = 1.3 if unit == "concrete" else 1.3 * (76 / 190) ** 0.29
    assert f_m(wall) == pytest.approx(k_h * k_m * 4)
    assert wall("N: 1 kN").states("that of M3") == (mortar == "M4" and k_m != 2)


@pytest.mark.parametrize(("height", "joint", "k_h"), [(200, 10, 1.3), (190, 20, 1.3 * 0.5**0.29)])
def test_joint_thickness_factor(height, joint, k_h):
    wall = HOLLOW.made_of(unit_height=f"{height} mm", joint=f"{joint} mm")
    assert f_m(wall) == pytest.approx(k_h * 1.6 * math.sqrt(15))


def test_a_given_strength_replaces_the_table():
    assert f_m(BRICK.made_of(fm="7 MPa")) == 7


@pytest.mark.parametrize(
    ("bars", "fsy", "expected"),
    [
        ("2 N16", None, 500),
        ("2 R16", None, 250),
        ("2 x 16 mm", None, 500),
        ("2 Y16", "400 MPa", 400),
        ("2 N16", "450 MPa", 450),
    ],
)
def test_yield_strength(bars, fsy, expected):
    checked = LINTEL.made_of(fsy=fsy)("V: 1 kN, M: 1 kNm", reinforcement=f"{{tension: {bars}}}")
    assert checked.step("bending", "f_sy,t") == expected


def test_the_basis_says_that_mortarless_properties_are_the_makers():
    def basis(wall):
        return " ".join(getattr(line, "text", "") for each in wall("N: 1 kN").results.basis for line in each.lines)

    assert "the maker's" in basis(GROUTED.made_of(mortar="none", fm="8 MPa"))
    assert "the maker's" not in basis(GROUTED)


def names(loads, top=""):
    return [row["name"] for row in BRICK(loads=loads, top=top).check("compression")["combinations"]]


def test_combinations():
    assert names("{G: {N: 90 kN}, Q: {N: 9 kN}, W: {V: 1 kN}, E: {V: 1 kN}}") == [
        "1.35G", "1.2G + 1.5Q", "1.2G + W + 0.4Q", "0.9G + W", "G + E + 0.3Q", "G + E",
    ]  # fmt: skip


@pytest.mark.parametrize(
    ("use", "wind", "earthquake"),
    [("office", " + 0.4Q", " + 0.3Q"), ("storage", " + 0.6Q", " + 0.6Q"), ("roof", "", "")],
)
def test_combination_factors_by_use(use, wind, earthquake):
    top = f"load_cases: {{Q: {{kind: imposed, use: {use}}}}}"
    found = names("{G: {N: 90 kN}, Q: {N: 9 kN}, W: {V: 1 kN}, E: {V: 1 kN}}", top)
    assert {f"1.2G + W{wind}", f"G + E{earthquake}"} <= set(found)


def test_earth_and_a_sideways_imposed_load_meet_the_least_weight():
    found = names("{G: {N: 90 kN}, Q: {V: 1 kN}, S: {V: 1 kN}}", "load_cases: {S: {kind: earth}}")
    pushes = "1.5Q", "1.5Q + 1.5S", "1.5S", "1.5S + 0.4Q"
    assert set(found) == {"1.35G", *(f"{G} + {push}" for G in ("1.2G", "0.9G") for push in pushes)}


@pytest.mark.parametrize(
    ("member", "words"),
    [
        (HOLLOW.made_of(face_shell=None), "needs the shell's thickness"),
        (BRICK.made_of(face_shell="30 mm"), "contradicts bedding"),
        (HOLLOW.made_of(mortar="none"), "maker's fm"),
        (HOLLOW.made_of(mortar="M2"), "write M3, or give fm"),
        (HOLLOW.made_of(unit="calcium silicate"), "; give fm"),
        (HOLLOW.made_of(fuc=None), "add the unit's strength"),
        (BRICK.made_of(unit="concrete", dense_units="true"), "only to hollow concrete"),
        (HOLLOW.made_of(unit="clay", dense_units="true"), "only to hollow concrete"),
        (Member("AS 3700:2011", GROUTED.material, **GROUTED.keys).made_of(fuc=None, fm="8 MPa"), "limits the grout"),
        (REINFORCED.made_of(grouted=None), "bars need grout"),
        (LINTEL.made_of(grouted=None), "bars need grout"),
        (HOLLOW.but(thickness="60 mm"), "leaves no core"),
        (LINTEL.but(width="60 mm"), "leaves no core"),
        (GROUTED.but(reinforcement="{vertical: Y16 @ 400 mm}"), "weaker grade"),
        (GROUTED.but(reinforcement="{vertical: 11 N16 @ 400 mm}"), "does not fit"),
        (GROUTED.but(reinforcement="{horizontal: 10 N12 @ 300 mm}"), "does not fit"),
        (BRICK.but(eccentricity="9 mm", load_from="face"), "keep one"),
        (BRICK.but(other_eccentricity="9 mm"), "add eccentricity"),
        (BRICK.but(eccentricity="9 mm", other_eccentricity="-10 mm"), "swap"),
    ],
)
def test_refusals(member, words):
    assert words in member.refusal()


def test_an_earthquake_action_needs_its_permanent_load():
    assert "N_permanent" in BRICK.refusal("N: 9 kN, V: 1 kN, earthquake: true")


def test_the_sample_wall_passes_on_stated_defaults():
    checked = REINFORCED.made_of(fcg=None)(loads="{G: {N: 45 kN/m}, Q: {N: 12 kN/m}, W: {V: 95 kN}}")
    assert checked.statuses == dict.fromkeys(
        ("compression", "in_plane_shear", "overturning", "in_plane_bending", "detailing"), "pass"
    )
    assert checked.capacity("in_plane_shear") == close(866.2)
    assert checked.step("compression", "f'_cg") == 12
    assert checked.states("top of the wall is held")
    assert checked.states("bears on top of the wall")
