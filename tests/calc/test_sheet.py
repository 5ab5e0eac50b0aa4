import math

import pytest

from calcgen.calc import ONE, DimensionError, Sheet, Status, floor, interpolate, least, sqrt
from calcgen.calc.references import with_references
from calcgen.calc.units import MPa, kN, kPa, m, mm


def verdict_of(demand, capacity):
    sheet = Sheet()
    verdict = sheet.verify(sheet.given("V", "", demand * kN, kN), sheet.given("R", "", capacity * kN, kN), "1")
    return sheet.status, verdict.utilisation


@pytest.mark.parametrize(
    "mistake",
    [
        lambda: 1 * kN + 1 * MPa,
        lambda: 1 * kN - 1,
        lambda: 1 * kN <= 1 * mm,
        lambda: least(1 * kN, 2),
        lambda: (2 * mm) ** (2 * mm),
        lambda: (1 * mm).in_unit(MPa),
        lambda: (2 * mm) * MPa,
        lambda: Sheet().step("f", "", 1 * MPa, kN, "1"),
        lambda: Sheet().step("f", "", 0.35, MPa, "1"),
        lambda: Sheet().verify(Sheet().given("V", "", 1 * kN, kN), Sheet().given("f", "", 1 * MPa, MPa), "1"),
    ],
)
def test_a_wrong_dimension_raises(mistake):
    with pytest.raises(DimensionError):
        mistake()


def test_units_cancel_and_combine():
    assert sqrt(3 * m * (1200 * mm)).to(m) == pytest.approx(1.897, abs=5e-4)
    assert (2.7 * m / (110 * mm)).to(ONE) == pytest.approx(24.55, abs=5e-3)
    assert (0.55 * (20000 * kPa) ** 0.7 * (4 * MPa) ** 0.3).to(MPa) == pytest.approx(6.787, abs=5e-4)


def test_a_limit_is_met_alike_in_any_unit():
    for height in (2.43 * m, 2430 * mm):
        assert height / (90 * mm) <= 27
        assert not height / (90 * mm) > 27
    assert not 2431 * mm / (90 * mm) <= 27
    assert floor((0.1 * m + 0.7 * m) / (0.8 * m) * 3).value == 3


def test_a_step_needs_its_clause():
    with pytest.raises(ValueError, match="no clause"):
        Sheet().step("x", "", 1, ONE, "")


@pytest.mark.parametrize(
    ("demand", "capacity", "status", "utilisation"),
    [
        (50, 100, Status.PASS, 0.5),
        (100.00000001, 100, Status.PASS, 1),
        (100.04, 100, Status.FAIL, 1.0004),
        (0, 0, Status.PASS, 0),
        (1, 0, Status.FAIL, math.inf),
        (1, -5, Status.FAIL, math.inf),
    ],
)
def test_verdicts(demand, capacity, status, utilisation):
    assert verdict_of(demand, capacity) == (status, pytest.approx(utilisation))


@pytest.mark.parametrize(
    "impossible",
    [
        lambda: 1 * kN / (0 * mm),
        lambda: sqrt(-1),
        lambda: (-8 * ONE) ** 0.5,
        lambda: interpolate(3 * ONE, [(1, 1), (2, 2)], ONE, ONE),
        lambda: verdict_of(1, math.inf),
        lambda: verdict_of(math.nan, 1),
    ],
)
def test_what_has_no_value_never_becomes_one(impossible):
    with pytest.raises(ArithmeticError):
        impossible()


def test_rules_set_the_status_that_they_name():
    missed = 2 * mm <= 1 * mm
    statuses = []
    for rule in (Sheet.meets, Sheet.in_range, Sheet.require):
        sheet = Sheet()
        assert not rule(sheet, missed, "Limit", "1")
        statuses.append(sheet.status)
    assert statuses == [Status.PASS, Status.INCOMPLETE, Status.FAIL]
    sheet.gap("Unknown.")
    whole = Sheet()
    whole.include(sheet)
    assert (whole.status, whole.gaps) == (Status.FAIL, ("Unknown.",))


def test_a_symbol_from_elsewhere_is_shown_before_its_first_use():
    elsewhere, sheet = Sheet(), Sheet()
    L = elsewhere.given("L", "", 2 * m, m)
    N = elsewhere.step("N", "", 3 * kN / (1 * m) * L, kN, "1")
    R = sheet.step("R", "", 2 * N, kN, "1")
    assert with_references(sheet.lines, lambda symbol: False) == [L, N, R]
    assert with_references(sheet.lines, lambda symbol: symbol is L) == [N, R]
