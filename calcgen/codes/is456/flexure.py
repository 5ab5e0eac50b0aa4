"""G-1.1: the moment capacity of a rectangle with tension steel alone, which beams and walls share."""

from calcgen.calc import ONE, Expr, Sheet, Symbol, least
from calcgen.calc.units import kNm
from calcgen.codes.is456.concrete import Concrete


def neutral_axis(sheet: Sheet, concrete: Concrete, b: Symbol, d: Symbol, A_st: Symbol) -> Symbol:
    ratio = 0.87 * concrete.f_y * A_st / (0.36 * concrete.f_ck * b * d)
    return sheet.step("k_u", "Depth of the neutral axis, over d", ratio, ONE, "G-1.1")


def moment_capacity(sheet: Sheet, concrete: Concrete, b: Symbol, d: Symbol, A_st: Symbol) -> Symbol:
    f_ck, f_y, k_lim = concrete.f_ck, concrete.f_y, concrete.k_lim
    k_u = neutral_axis(sheet, concrete, b, d, A_st)
    M_lim = 0.36 * k_lim * (1 - 0.42 * k_lim) * f_ck * b * d**2
    capacity: Expr = sheet.step("M_u,lim", "Limiting moment", M_lim, kNm, "G-1.1")
    if sheet.test(
        k_u <= k_lim, "the steel yields", "the section is over-reinforced, and the concrete governs", "G-1.1"
    ):
        sheet.reading("The moment capacity is never taken above the limiting moment.", "G-1.1")
        M_s = 0.87 * f_y * A_st * d * (1 - A_st * f_y / (b * d * f_ck))
        capacity = least(sheet.step("M_us", "Moment at which the steel yields", M_s, kNm, "G-1.1"), capacity)
    return sheet.step("M_cap", "Moment capacity", capacity, kNm, "G-1.1")


def require_under_reinforced(sheet: Sheet, concrete: Concrete, b: Symbol, d: Symbol, A_st: Symbol) -> None:
    k_u = neutral_axis(sheet, concrete, b, d, A_st)
    sheet.require(k_u <= concrete.k_lim, "The steel yields before the concrete crushes", "G-1.1")
