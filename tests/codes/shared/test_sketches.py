"""A sketch shows the member that was checked, under the combination that governs it."""

import pytest

from tests.codes.builders import BRICK, IS_BEAM, LINTEL, REINFORCED


def test_a_wall_is_drawn_under_the_actions_of_its_most_utilised_check():
    sketch = REINFORCED(design_actions="{A: {V: 1 kN}, B: {N: 900 kN}}").member.sketch
    ((key, force),) = sketch.forces
    assert (sketch.caption, key, float(force.split()[0])) == ("Actions of B", "N", 900)
    assert sketch.layers == (95,)


@pytest.mark.parametrize(("M", "length"), [(150, 1500), (200, None)])
def test_a_joint_is_drawn_open_only_while_the_wall_stands(M, length):
    assert BRICK(f"N: 100 kN, M: {M} kNm").member.sketch.compressed_length == length


@pytest.mark.parametrize("beam", [LINTEL, IS_BEAM])
@pytest.mark.parametrize(("links", "legs"), [("", 0), (", links: N10 @ 200 mm", 1), (", links: 2 N10 @ 200 mm", 2)])
def test_a_call_out_with_no_count_is_one_bar(beam, links, legs):
    sketch = beam("V: 1 kN, M: 1 kNm", reinforcement=f"{{tension: N16{links}}}").member.sketch
    assert (sketch.bar_count, sketch.link_legs) == (1, legs)
