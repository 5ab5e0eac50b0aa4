"""What a sheet says about its member, and the readings that it states only where they apply."""

import pytest

from tests.codes.builders import BRICK, HOLLOW, LINTEL, REINFORCED


@pytest.mark.parametrize(("grouted", "words"), [(0, "ungrouted"), (99, "99 % grouted"), (100, "fully grouted")])
def test_grout_is_described_and_partial_grout_is_a_reading(grouted, words):
    checked = HOLLOW.made_of(grouted=f"{grouted} %")("N: 10 kN, V_out: 1 kN/m, M_out: 0.1 kNm/m")
    assert checked.member.facts[0] == f"Concrete units in M3 mortar, face shell bedding, {words}."
    assert checked.states("Partly grouted masonry") == checked.states("Partly grouted cores") == (grouted == 99)


@pytest.mark.parametrize("grouted", [99, 100])
def test_a_beam_of_partly_grouted_material_is_taken_as_solid(grouted):
    checked = LINTEL.made_of(grouted=f"{grouted} %")("V: 1 kN, M: 1 kNm")
    assert checked.states("grouted solid") == (grouted == 99)
    assert checked.member.facts[0].startswith("Concrete units")


@pytest.mark.parametrize("edges_held", [None, 0])
def test_no_vertical_edge_is_held_by_default(edges_held):
    assert BRICK("N: 10 kN", edges_held=edges_held).member.facts[1:] == ("Unreinforced.", "Held at the top.")


def test_the_strength_factor_names_the_row_that_it_takes():
    steps = HOLLOW.made_of(mortar="M4")("N: 10 kN").member.sections[1].lines
    assert next(line for line in steps if getattr(line, "name", "") == "k_m").description.endswith("bedding, M3")


def test_central_bars_need_no_assumption_about_the_loaded_face():
    assert not REINFORCED("V_out: 1 kN/m, M_out: 1 kNm/m, sustained: true").states("acts one way")
