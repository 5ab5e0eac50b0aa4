import pytest

from calcgen.model.combinations import format_combination, parse_combination


@pytest.mark.parametrize(
    ("typed", "factors"),
    [
        ("1.0 G + 1.5 W", {"G": 1, "W": 1.5}),
        ("1,35G+1,5*Q_roof", {"G": 1.35, "Q_roof": 1.5}),
        ("0.9 x G − W", {"G": 0.9, "W": -1}),
        ("G + 1E + .3Q", {"G": 1, "E": 1, "Q": 0.3}),
        ("1.2 (G + Q - 0.5 W) + E", {"G": 1.2, "Q": 1.2, "W": -0.6, "E": 1}),
        ("G - (W - E)", {"G": 1, "W": -1, "E": 1}),
    ],
)
def test_factors(typed, factors):
    assert dict(parse_combination(typed)) == factors
    assert dict(parse_combination(format_combination(tuple(factors.items())))) == factors


@pytest.mark.parametrize("typed", ["", "1.2 G 1.5 Q", "G +", "G / 2", "G * 1.2", "G ± W", "1.2 ()", "(G + (Q))", "1.5"])
def test_what_is_no_sum(typed):
    with pytest.raises(ValueError, match="not a sum of factored cases"):
        parse_combination(typed)


@pytest.mark.parametrize(
    ("typed", "said"),
    [("G + g", "comes twice"), ("12 G", "not believable"), ("1,200 G", "1200 or"), ("0 G", "no load")],
)
def test_refusals(typed, said):
    with pytest.raises(ValueError, match=said):
        parse_combination(typed, {"g": "G"})
