import math
import re

import pytest
from hypothesis import assume, given, settings
from hypothesis import strategies as st

from calcgen.calc import ONE, Number, Sheet, greatest, interpolate, least, sqrt, within
from calcgen.calc.numbers import format_number, format_ratio
from calcgen.calc.printing import Printer
from calcgen.calc.units import MPa, kN, kN_per_m, kPa, m, mm, mm2, usual_unit
from calcgen.report.markup import equation
from tests.calculator import text_of, work_out

PRINTER = Printer()


def n(value):
    return Number(value, ONE)


def symbol(name, value, unit=ONE):
    return Sheet().given(name, "", value * unit, unit)


def worked(value, unit=ONE):
    """A symbol whose value is rounded when printed."""
    return Sheet().step("x", "", 1 * (value * unit), unit, "test")


@pytest.mark.parametrize(
    ("expr", "printed", "value"),
    [
        (2 * (n(3) + 4), "2 × (3 + 4)", 14),
        (10 - (n(4) - 1), "10 − (4 − 1)", 7),
        (12 / (n(2) * 3), "12 / (2 × 3)", 2),
        (2 * (n(3) ** 2 + 1), "2 × (3^2 + 1)", 20),
        (n(12) / 2 * 3, "(12 / 2) × 3", 18),
        (n(12) / (n(6) / 2), "12 / (6 / 2)", 4),
        (n(-2) ** 2, "(−2)^2", 4),
        (-(n(2) ** 2), "−2^2", -4),
        ((n(2) ** 3) ** 2, "(2^3)^2", 64),
        (n(5) - n(-3), "5 − (−3)", 8),
        (-(n(5) - 3), "−(5 − 3)", -2),
    ],
)
def test_brackets_come_from_precedence(expr, printed, value):
    assert PRINTER.numbers(expr) == printed
    assert expr.value == value == work_out(printed)


@pytest.mark.parametrize(("value", "unit", "printed"), [(4, m, "(4 m)²"), (-3, mm, "(−3 mm)²")])
def test_a_power_brackets_its_quantity(value, unit, printed):
    square = Sheet().step("A", "", symbol("L", value, unit) ** 2, mm2, "test")
    assert text_of(equation(square).html).endswith(printed)


@pytest.mark.parametrize(
    ("value", "printed"),
    [
        (2.5e-5, "2.5 × 10⁻⁵"),
        (-2.5e-5, "−2.5 × 10⁻⁵"),
        (0.0004, "0.0004"),
        (-0.0, "0"),
        (1e6, "1 × 10⁶"),
        (999999.7, "1 × 10⁶"),
        (12_345_678, "12.35 × 10⁶"),
        (759_912.4, "759912"),
        (0.33648, "0.3365"),
        (99.996, "100"),
    ],
)
def test_numbers_keep_their_sign_and_figures(value, printed):
    assert format_number(value) == printed


@pytest.mark.parametrize(
    ("value", "unit", "printed"), [(102.5, mm, "102.5 mm"), (0.0035, ONE, "0.0035"), (229.585, kN, "229.585 kN")]
)
def test_inputs_print_as_given(value, unit, printed):
    assert PRINTER.result(symbol("x", value, unit)) == printed


@pytest.mark.parametrize(
    ("ratio", "printed"),
    [
        (1.0004, "1.0004"),
        (1.004, "1.004"),
        (1.01, "1.01"),
        (1 + 1e-10, "1.00"),
        (0.996, "1.00"),
        (0.001, "<0.01"),
        (0, "0.00"),
        (math.inf, "∞"),
    ],
)
def test_a_failing_ratio_never_reads_as_one(ratio, printed):
    assert format_ratio(ratio) == printed


def test_a_comparison_prints_the_true_relation_with_figures_enough_to_see_it():
    H, L = symbol("H", 2300.1, mm), symbol("L", 1, m)
    assert PRINTER.comparison(H / L <= 2.3) == "H/L = 2.3001 > 2.3"
    assert PRINTER.comparison(H / L <= 2.4) == "H/L = 2.3 ≤ 2.4"


def test_near_values_get_more_figures_so_that_their_difference_can_be_followed():
    assert PRINTER.numbers(worked(1120.04, mm) - worked(1119.51, mm)) == "1120.04 mm − 1119.51 mm"


def test_an_empirical_formula_names_its_units():
    f_b, f_m = symbol("f_b", 20000, kPa), symbol("f_m", 4, MPa)
    f_k = Sheet().step("f_k", "", 0.55 * f_b.in_unit(MPa) ** 0.7 * f_m.in_unit(MPa) ** 0.3 * MPa, MPa, "test")
    assert PRINTER.numbers(f_k.formula) == "(0.55 × 20^0.7 × 4^0.3) MPa"
    assert "in MPa" in equation(f_k).units_note
    assert PRINTER.result(f_k) == "6.787 MPa"


def test_the_governing_option_is_marked():
    step = Sheet().step("f", "", least(symbol("a", 3, MPa), 2 * MPa), MPa, "test")
    assert "3\u00a0MPa ; <b>2\u00a0MPa</b>" in equation(step).html


def test_only_the_innermost_governing_option_is_marked():
    def marked(value):
        return re.findall(
            "<b>(.*?)</b>", equation(Sheet().step("k", "", within(symbol("a", value), 1, 3), ONE, "1")).html
        )

    assert [marked(value) for value in (0.5, 2, 4)] == [["1"], ["2"], ["3"]]


def test_an_interpolation_shows_the_rows_used():
    found = interpolate(symbol("p", 0.6), [(0.25, 0.36), (0.5, 0.48), (0.75, 0.56)], ONE, MPa)
    assert PRINTER.numbers(found) == "0.48 MPa + (0.56 MPa − 0.48 MPa) × ((0.6 − 0.5) / (0.75 − 0.5))"
    assert found.value == pytest.approx(0.512)


_magnitudes = st.floats(1e-3, 1e4).flatmap(lambda size: st.sampled_from([size, size, -size]))
_leaves = st.builds(worked, _magnitudes, st.sampled_from([ONE, ONE, mm, m, kN, MPa, kN_per_m]))


def _like(model, other):
    """`other`, scaled to `model`'s dimension."""
    return (
        other
        if other.dimension is model.dimension
        else other * worked(1, usual_unit(model)) / worked(1, usual_unit(other))
    )


def _combine(operator, a, b):
    usable = all("·" not in usual_unit(x).label and "^" not in usual_unit(x).label for x in (a, b))
    if operator in "+-<>" and usable:
        b = _like(a, b)
        return {"+": a + b, "-": a - b, "<": least(a, b), ">": greatest(a, b)}[operator]
    if operator == "/" and b.value:
        return a / b
    return {"n": -a, "2": a**2, "r": sqrt(a * a), "a": abs(a)}.get(operator) or a * b


_expressions = st.recursive(
    _leaves, lambda inner: st.builds(_combine, st.sampled_from("+-*/<>n2r"), inner, inner), max_leaves=8
)


def _cancels_to_noise(expr):
    operands = getattr(expr, "operands", ())
    is_sum = getattr(expr, "operator", "") in ("+", "-")
    return (is_sum and 0 < abs(expr.value) < 1e-8 * abs(operands[0].value)) or any(map(_cancels_to_noise, operands))


@settings(max_examples=250)
@given(_expressions)
def test_every_printed_substitution_gives_the_printed_result(expr):
    assume(1e-30 < abs(expr.value) < 1e30 and not hasattr(expr, "name"))
    assume(not _cancels_to_noise(expr))
    step = Sheet().step("y", "", expr, usual_unit(expr), "test")
    for line in (PRINTER.numbers(expr), text_of(equation(step).html).rpartition("=")[2]):
        assert work_out(line) == pytest.approx(expr.value, rel=1.1e-3), line
