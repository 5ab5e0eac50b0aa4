"""23.2.1 for a wall that bends as a slab, and the clear gap of 26.3.2."""

import math

import pytest

from tests.codes.builders import IS_BEAM, IS_WALL, close

WALL = IS_WALL.but(reinforcement="{vertical: 12 mm @ 200 mm, horizontal: 10 mm @ 200 mm}")


def test_the_factor_for_tension_steel():
    checked = WALL("V_out: 1 kN/m, M_out: 10 kNm/m", height="1.5 m")
    f_s, p_t = 0.58 * 415 * 10 / checked.capacity("out_of_plane_bending"), 100 * 5 * math.pi * 36 / 75_000
    assert checked.step("out_of_plane_bending", "k_t") == close(1 / (0.225 + 0.00322 * f_s + 0.625 * math.log10(p_t)))


@pytest.mark.parametrize(
    ("height", "top", "status"),
    [(3000, "held", "pass"), (3010, "held", "incomplete"), (1050, "free", "pass"), (1060, "free", "incomplete")],
)
def test_a_lightly_stressed_wall_spans_twice_the_basic_ratio(height, top, status):
    checked = WALL("V_out: 1 kN/m, M_out: 1 kNm/m", height=f"{height} mm", top_support=top)
    assert checked.statuses["out_of_plane_bending"] == status


def test_beyond_10_m_the_basic_ratio_falls():
    checked = WALL("V_out: 1 kN/m, M_out: 1 kNm/m", height="12.5 m", thickness="700 mm")
    assert checked.step("out_of_plane_bending", "B") == close(16)


@pytest.mark.parametrize(
    ("width", "aggregate", "status"), [(139, None, "pass"), (138, None, "fail"), (112, "10 mm", "pass")]
)
def test_bars_stand_the_aggregate_and_5_mm_apart(width, aggregate, status):
    beam = IS_BEAM.made_of(aggregate=aggregate).but(reinforcement="{tension: 4 x 16 mm, links: 10 mm @ 200 mm}")
    missed = beam("V: 10 kN, M: 10 kNm", width=f"{width} mm").missed("detailing")
    assert any("Room across the beam for the main bars" in each for each in missed) == (status == "fail")


def test_under_earthquake_the_sheet_names_is_13920():
    assert WALL("N: 50 kN, N_permanent: 40 kN, V: 20 kN, earthquake: true").states("IS 13920")
