import math
import re

import pytest

from calcgen.calc import Symbol
from calcgen.calc.printing import Printer
from calcgen.model import quantities as q
from calcgen.model.formula_syntax import parse_comparison, parse_formula
from calcgen.model.formulas import Value, compare, evaluate


def scope(**typed):
    numbers = {name: q.parse_quantity(text) for name, text in typed.items()}
    return {name: Value(Symbol(name, "", n, n.unit, "", "named"), kind) for name, (n, kind) in numbers.items()}


def worked(text, **values):
    return evaluate(parse_formula(text), scope(roof="0.4 kPa", L="4 m", t="200 mm", m_x="2 kNm/m", **values))


@pytest.mark.parametrize(
    ("text", "in_newtons_and_millimetres"),
    [
        ("= roof * 3.2 m + 1.5 kN/m", 2.78),
        ("10 - 4 - 1", 5),
        ("10 − (4 − 1)", 7),
        ("12 / 2 * 3", 18),
        ("12 / (2 × 3)", 2),
        ("-2^2", -4),
        ("2 ** -1", 0.5),
        ("5 kN/m * L² / 8", 10e6),
        ("10 kN / 2 m", 5),
        ("10 kN/t", 50),
        ("12 kN*m / L", 3000),
        ("2 kPa * 3 m^2", 6000),
        ("2 kPa * (3 m)^2", 18000),
        ("2,5 m + 1 200 mm", 3700),
        ("min(L, 3.5 m; 9 m)", 3500),
        ("min(1, 200)", 1),
        ("max(-3 kN, 0)", 0),
        ("√(3 m * 1200 mm)", math.sqrt(3.6e6)),
        ("0.25 * sqrt(16 MPa / 1 MPa) * 1 MPa", 1),
        ("0.5 * 1.2 kg/m3 * (45 m/s)^2", 1215e-6),
        ("sin(60° / 2) + cos(60 deg) + tan(45 deg)", 2),
        ("ln(exp(2)) + floor(L / 1.5 m) + abs(-1)", 5),
        ("50 % * pi * t", 100 * math.pi),
    ],
)
def test_values(text, in_newtons_and_millimetres):
    assert worked(text).expr.value == pytest.approx(in_newtons_and_millimetres)


def test_the_working_is_printed_as_it_was_typed():
    working = Printer().working(worked("roof * (L - 0.5 m) + 1.5 kN/m").expr)
    assert working == ["roof × (L − 0.5 m) + 1.5 kN/m", "0.4 kPa × (4 m − 0.5 m) + 1.5 kN/m"]


@pytest.mark.parametrize(
    ("text", "said"),
    [
        ("L + 2 kN", "a length cannot be added to or compared with a force"),
        ("L + 2", "a pure number"),
        ("2 * m_x + 1 kN", "a moment per length of wall cannot be added"),
        ("30 deg + 5", "an angle cannot be added"),
        ("min(1,5, 2)", "could be a decimal mark"),
        ("max(L, (2,5 m))", "could be a decimal mark"),
        ("1,200 mm", "1200 or 1.2"),
        ("2 L", "to multiply, write 2 * L"),
        ("2 (3 + 4)", "write an operator"),
        ("L (3 + 4)", "to multiply write L * (…)"),
        ("45 m/s^2", "could take in the number or not"),
        ("2^3^2", "two ways"),
        ("rof * L", "did you mean 'roof'?"),
        ("(1 + 2) * kN", "write 1 kN"),
        ("sin(30)", "an angle with its unit"),
        ("ln(L)", "divide it by a unit"),
        ("2^L", "write a pure number"),
        ("L / (t - t)", "divides by zero"),
        ("sqrt(-1)", "no square root"),
        ("(-8)^0.5", "no fractional power"),
        ("exp(1000)", "too large"),
        ("(L + t", "at its end"),
        ("=", "a number or a name"),
        ("L < t", "cannot be read at '<'"),
        ("__import__('os')", "has no meaning in a formula"),
    ],
)
def test_refusals(text, said):
    with pytest.raises(ValueError, match=re.escape(said)):
        worked(text)


@pytest.mark.parametrize("text", ["2 m", "3 kN/m", "3 kN / m²", "4 N"])
def test_a_name_that_is_also_the_unit_is_refused(text):
    with pytest.raises(ValueError, match="both a unit and the name"):
        worked(text, m="5 mm", N="1 kN")


@pytest.mark.parametrize(
    ("text", "force", "moment_per_length"),
    [
        ("1.5 * m_x / 2", False, True),
        ("max(2 kN, roof * L * L)", True, False),
        ("m_x + roof * L^2 / 8", False, True),
        ("roof * L^2 / 8", True, True),
    ],
)
def test_a_moment_per_length_is_told_from_a_force_where_it_can_be(text, force, moment_per_length):
    value = worked(text)
    assert (value.can_be(q.FORCE), value.can_be(q.MOMENT_PER_LENGTH)) == (force, moment_per_length)


@pytest.mark.parametrize(("text", "holds"), [("L <= 4000 mm", True), ("L < 4 m", False), ("L ≥ 0", True)])
def test_comparisons(text, holds):
    assert compare(parse_comparison(text), scope(L="4 m")).holds is holds
