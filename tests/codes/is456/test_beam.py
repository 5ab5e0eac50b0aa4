"""Tables 19 and 20, Section 40, Annex G and 26.5.1. Expected values are the rule worked here in plain arithmetic."""

import math

import pytest

from tests.codes.builders import IS_BEAM, close

A_ST, LEG = 128 * math.pi, 25 * math.pi
PT = (0.15, 0.25, 0.5, 0.75, 1, 1.25, 1.5, 1.75, 2, 2.25, 2.5, 2.75, 3)
TABLES = {  # in hundredths of a MPa, with τc,max last
    15: (28, 35, 46, 54, 60, 64, 68, 71, 71, 71, 71, 71, 71, 250),
    20: (28, 36, 48, 56, 62, 67, 72, 75, 79, 81, 82, 82, 82, 280),
    25: (29, 36, 49, 57, 64, 70, 74, 78, 82, 85, 88, 90, 92, 310),
    30: (29, 37, 50, 59, 66, 71, 76, 80, 84, 88, 91, 94, 96, 350),
    35: (29, 37, 50, 59, 67, 73, 78, 82, 86, 90, 93, 96, 99, 370),
    40: (30, 38, 51, 60, 68, 74, 79, 84, 88, 92, 95, 98, 101, 400),
}
BOTH = "V: 1 kN, M: 1 kNm"


def with_steel(pt):
    """Two bars that are this percentage of 200 × 500."""
    return f"{{tension: 2 x {math.sqrt(pt * 2000 / math.pi):.9f} mm}}"


@pytest.mark.parametrize(("fck", "column"), [*((grade, grade) for grade in TABLES), (19.9, 15), (39.9, 35), (60, 40)])
def test_tables_19_and_20(fck, column):
    checked = IS_BEAM.made_of(fck=f"{fck} MPa")(BOTH, reinforcement=with_steel(1.125))
    *tau_c, tau_max = (value / 100 for value in TABLES[column])
    (plot,) = checked.result("shear").figures
    assert plot.curves[0].points == tuple(zip(PT, tau_c, strict=True))
    assert plot.markers[0].point == pytest.approx((1.125, (tau_c[4] + tau_c[5]) / 2))
    assert checked.capacity("shear") == pytest.approx(100 * (tau_c[4] + tau_c[5]) / 2)
    assert checked.step("shear", "τ_c,max") == tau_max
    assert checked.states("Between two grades") == (fck in (19.9, 39.9))


@pytest.mark.parametrize(("pt", "tau_c"), [(0.1, 0.29), (0.2, 0.325), (2.9, 0.912), (3.5, 0.92)])
def test_the_ends_of_table_19(pt, tau_c):
    checked = IS_BEAM.made_of(fck="25 MPa")(BOTH, reinforcement=with_steel(pt))
    assert checked.capacity("shear") == pytest.approx(100 * tau_c)


@pytest.mark.parametrize(
    ("d", "spacing", "counts"), [(500, 300, True), (500, 301, False), (320, 240, True), (320, 241, False)]
)
def test_links_count_only_when_close(d, spacing, counts):
    checked = IS_BEAM(BOTH, effective_depth=f"{d} mm", reinforcement=f"{{tension: 2 x 16, links: 10 @ {spacing}}}")
    links = checked.capacity("shear") - checked.step("shear", "V_uc")
    assert links == pytest.approx(counts * 0.87 * 415 * LEG * d / spacing / 1000)
    assert checked.missed("detailing") == ([] if counts else ["Spacing of the links"])


@pytest.mark.parametrize(("deepens", "M", "sign"), [("false", 30, 1), ("true", 30, -1), ("true", 300, -1)])
def test_varying_depth(deepens, M, sign):
    checked = IS_BEAM(f"V: 50 kN, M: -{M} kNm", taper="10°", deepens_with_moment=deepens)
    V = abs(50 + sign * M * math.tan(math.radians(10)) / 0.5)
    assert checked.demand("shear") == pytest.approx(V)
    assert checked.step("shear", "τ_v") == pytest.approx(V / 100)


def test_a_tapered_beam_needs_its_moment():
    assert IS_BEAM("V: 5 kN", taper="10°", checks="[shear]").statuses == {"shear": "incomplete"}


@pytest.mark.parametrize(
    ("fy", "r"), [(250, 0.53), (415, 0.48), (500, 0.46), (550, 0.0035 / (0.0055 + 0.87 * 550 / 2e5))]
)
@pytest.mark.parametrize("share", [0.5, 0.999, 1.001])
def test_bending_about_the_limiting_depth(fy, r, share):
    A = share * r * 0.36 * 20 * 1e5 / (0.87 * fy)
    checked = IS_BEAM.made_of(fy=f"{fy} MPa")(BOTH, reinforcement=with_steel(A / 1000), minor="true")
    limit = 0.36 * r * (1 - 0.42 * r) * 20 * 200 * 500**2
    yielding = 0.87 * fy * A * 500 * (1 - A * fy / 2e6)
    assert checked.capacity("bending") == pytest.approx((min(limit, yielding) if share < 1 else limit) / 1e6)
    assert checked.statuses["detailing"] == ("pass" if share < 1 else "fail")


@pytest.mark.parametrize(
    ("span", "support", "z"),
    [
        (1200, "simple", None),
        (900, "simple", 420),
        (600, "simple", 360),
        (500, "simple", 300),
        (450, "cantilever", 420),
        (600, "cantilever", None),
    ],
)
def test_a_deep_beam_has_a_shorter_lever_arm(span, support, z):
    checked = IS_BEAM(span=f"{span} mm", support=support, line_loads="{G: 1 kN/m}")
    assert checked.capacity("bending") == pytest.approx(0.87 * 415 * A_ST * (z or 500 * (1 - A_ST * 415 / 2e6)) / 1e6)
    assert checked.check("bending")["clause"] == ("29.2" if z else "G-1.1")


@pytest.mark.parametrize(
    ("pt", "rule", "is_missed"),
    [(0.205, "Least", False), (0.204, "Least", True), (3.9, "Most", True), (3.8, "Most", False)],
)
def test_least_and_most_main_steel(pt, rule, is_missed):
    """0.85/415 is 0.2048 %, and 4 % of 200 × 480 is 3.84 % of 200 × 500."""
    sizes = {"width": "160 mm"} if rule == "Most" else {}
    assert (
        f"{rule} tension steel" in IS_BEAM(BOTH, reinforcement=with_steel(pt), **sizes).missed("detailing")
    ) == is_missed


@pytest.mark.parametrize(("V", "minor", "status"), [(23.9, "true", "pass"), (24, "true", "fail"), (1, "false", "fail")])
def test_only_a_minor_beam_under_half_its_strength_does_without_links(V, minor, status):
    checked = IS_BEAM(f"V: {V + 1e-6} kN, M: 1 kNm", reinforcement=with_steel(0.5), minor=minor)
    assert (checked.statuses["detailing"], checked.statuses["shear"]) == (status, "pass")


@pytest.mark.parametrize(("links", "missed"), [("8 @ 226", []), ("8 @ 227", ["Area of a link"]), ("2 x 6 @ 227", [])])
def test_least_links_take_fy_as_415_at_most(links, missed):
    checked = IS_BEAM.made_of(fy="500 MPa")(BOTH, reinforcement=f"{{tension: 2 x 16, links: {links}}}")
    assert checked.missed("detailing") == missed


@pytest.mark.parametrize(("spacing", "on_module"), [(200, True), (150, False), (250, False)])
def test_links_stand_on_the_module(spacing, on_module):
    checked = IS_BEAM.made_of(module="200 mm")(BOTH, reinforcement=f"{{tension: 2 x 16, links: 10 @ {spacing}}}")
    assert checked.missed("detailing") == ([] if on_module else ["The link legs stand in the cores"])


def test_a_shallow_blockwork_beam_is_told_the_depth_that_links_need():
    beam = IS_BEAM.made_of(module="200 mm")
    assert beam(BOTH, effective_depth="267 mm").statuses["detailing"] == "pass"
    shallow = beam(BOTH, effective_depth="266 mm")
    assert shallow.statuses["detailing"] == "fail"
    assert shallow.step("detailing", "d_req") == close(266.7)
    assert shallow.says("detailing", "three courses")


@pytest.mark.parametrize(
    ("steel", "words"),
    [
        ("7 x 12, links: 10 @ 200", "main bars"),
        ("2 x 16, links: 8 x 10 @ 200", "legs"),
        ("2 x 16, links: 10 @ 29", "Clear gap"),
    ],
)
def test_congestion(steel, words):
    (missed,) = IS_BEAM(BOTH, reinforcement=f"{{tension: {steel}}}").missed("detailing")
    assert words in missed


def test_refusals():
    assert "15 MPa" in IS_BEAM.made_of(fck="14 MPa").refusal()
    assert "needs the beam's taper" in IS_BEAM.refusal(deepens_with_moment="true")
    assert "one section" in IS_BEAM.refusal(None, taper="5°", span="3 m", line_loads="{G: 1 kN/m}")


@pytest.mark.parametrize(("module", "is_missed"), [(300, False), (301, True)])
def test_no_depth_suits_links_on_a_module_over_300_mm(module, is_missed):
    missed = IS_BEAM.made_of(module=f"{module} mm")(BOTH).missed("detailing")
    assert ("Depth for links on the block module" in missed) == is_missed
