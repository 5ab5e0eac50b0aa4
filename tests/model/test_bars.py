import pytest
from pydantic import TypeAdapter

from calcgen.model.bars import CountedBars, SpacedBars, parse_bars


@pytest.mark.parametrize(
    ("typed", "count", "grade", "diameter", "spacing"),
    [
        ("N16 @ 400 mm", None, "N", 16, 400),
        ("n16-400", None, "N", 16, 400),
        ("N16 at 0,4 m centres", None, "N", 16, 400),
        ("T12@200 c/c", None, "T", 12, 200),
        ("12 mm @ 1 200 mm", None, "", 12, 1200),
        ("2 N20", 2, "N", 20, None),
        ("2-N20", 2, "N", 20, None),
        ("2N20", 2, "N", 20, None),
        ("3 x 16 mm", 3, "", 16, None),
        ("3Ø16", 3, "", 16, None),
        ("10 N16 @ 400 mm", 10, "N", 16, 400),
        ("2 × 10 mm @ 250 mm", 2, "", 10, 250),
        ("0.375 in @ 8 in", None, "", 9.525, 203.2),
    ],
)
def test_call_outs(typed, count, grade, diameter, spacing):
    bars = parse_bars(typed)
    assert (bars.count, bars.grade, bars.diameter.value) == (count, grade, diameter)
    assert (bars.spacing and bars.spacing.value) == spacing
    assert str(parse_bars(str(bars))) == str(bars)


@pytest.mark.parametrize(
    ("typed", "said"),
    [
        ("2-16", "a count or a spacing"),
        ("2 16", "not a bar call-out"),
        ("N16 @ 400 kN", "not a bar call-out"),
        ("2 N16 + 1 N20", "not a bar call-out"),
        ("0 N16", "has no bars"),
        ("N160", "a bar of 160 mm"),
        ("N16 @ 0.4", "a spacing of 0.4 mm"),
        ("N16 @ 1.200", "a spacing of 1.2 mm"),
        ("N16 @ 1,200", "1200 or 1.2"),
    ],
)
def test_refusals(typed, said):
    with pytest.raises(ValueError, match=said):
        parse_bars(typed)


def test_a_key_wants_either_a_spacing_or_a_count():
    assert TypeAdapter(CountedBars).validate_python("N16").count == 1
    with pytest.raises(ValueError, match="has a spacing"):
        TypeAdapter(CountedBars).validate_python("N16 @ 400")
    with pytest.raises(ValueError, match="has no spacing"):
        TypeAdapter(SpacedBars).validate_python("2 N16")
