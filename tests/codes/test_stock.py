"""What `calcgen suggest` tries: the sizes of the table in docs/suggest.md, up to the spacings that each code allows."""

import pytest

from calcgen.codes.as3700 import choices as as3700
from calcgen.codes.en1996 import choices as en1996
from calcgen.codes.is456 import choices as is456
from calcgen.codes.shared.choices import Stock
from tests.codes.builders import BRICK, IS_BEAM, IS_WALL, LINTEL, REINFORCED
from tests.codes.en1996.walls import masonry, project, wall
from tests.support import load_text


def offered(code, text):
    """The stock, and for each key its diameters, its counts and its widest spacing."""
    loaded = load_text(text)
    (member,) = loaded.members.values()
    stock = code.CHOICES.stock(member, loaded.materials["m"])
    return stock, {
        bar.key: ([size for size in stock.diameters if bar.smallest <= size <= bar.largest], bar.counts, bar.widest)
        for bar in code.CHOICES.bars(member)
    }


def test_australian_units():
    bars = (10, 12, 16, 20, 24)
    assert offered(as3700, BRICK.text())[0] == Stock((90, 110, 150, 230, 350), (10, 12, 15, 20, 25, 30, 40), bars, 200)
    assert offered(as3700, LINTEL.text())[0] == Stock((90, 110, 140, 190, 240, 290), (10, 15, 20, 25), bars, 200)


def test_australian_bars():
    assert offered(as3700, REINFORCED.text())[1] == {
        "vertical": ([12, 16, 20, 24], (None,), 2000),
        "horizontal": ([12, 16, 20], (None,), 3000),
    }
    assert offered(as3700, LINTEL.text())[1] == {
        "tension": ([12, 16, 20, 24], (1, 2, 3, 4), 0),
        "links": ([10, 12, 16], (None, 2), 600),
    }


def test_indian_walls_and_beams():
    stock, bars = offered(is456, IS_WALL.text())
    assert stock == Stock((100, 150, 200, 250, 300), (20, 25, 30, 35, 40), (8, 10, 12, 16, 20, 25), 50)
    assert bars == {"vertical": ([8, 10, 12, 16, 20], (None,), 450), "horizontal": ([8, 10, 12, 16], (None,), 450)}
    assert offered(is456, IS_BEAM.text())[1] == {
        "tension": ([10, 12, 16, 20, 25], (1, 2, 3, 4), 0),
        "links": ([8, 10, 12], (None, 2), 300),
    }


@pytest.mark.parametrize(("t", "given", "layers"), [(200, "", None), (201, "", 2), (200, "2 x ", 2)])
def test_two_layers_are_tried_above_200_mm_or_where_the_wall_has_them(t, given, layers):
    text = IS_WALL.text(thickness=f"{t} mm", reinforcement=f"{{vertical: {given}10 mm @ 400 mm}}")
    assert offered(is456, text)[1]["vertical"][1] == (layers,)


@pytest.mark.parametrize(
    ("unit", "strengths"), [("clay", (5, 7.5, 10, 12.5, 15, 20, 25, 30)), ("aerated concrete", (2, 3, 4, 5, 6, 8))]
)
def test_european_units(unit, strengths):
    stock, bars = offered(en1996, project(wall(), masonry(unit=unit, group=1)))
    assert (stock[:2], bars) == (((100, 115, 140, 175, 200, 215, 240, 300, 365), strengths), {})
