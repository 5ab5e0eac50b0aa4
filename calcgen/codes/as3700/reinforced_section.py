"""8.6 and 8.8: the bending and shear strength of a reinforced section, which walls and beams share."""

from typing import NamedTuple

from calcgen.calc import Expr, Sheet, Symbol, least
from calcgen.calc.expressions import as_expr
from calcgen.calc.units import MPa, kN, kNm, mm2
from calcgen.codes.as3700.tables import PHI_REINFORCED


class Links(NamedTuple):
    f_sy: Symbol
    A_sv: Expr
    s: Symbol


def shear_capacity(
    sheet: Sheet, phi: Symbol, b_w: Symbol, d: Symbol, tension_steel: Expr, links: Links | None, clause: str
) -> Symbol:
    f_vm = sheet.step("f'_vm", "Shear strength of reinforced masonry", 0.35 * MPa, MPa, "8.8")
    f_vs = sheet.step("f_vs", "Shear strength of the main steel", 17.5 * MPa, MPa, "8.8")
    A_st = sheet.step("A_st", "Tension steel that counts", least(tension_steel, 0.02 * b_w * d), mm2, "8.8")
    strength: Expr = sheet.step(
        "V_m", "Share of the masonry and the main steel", f_vm * b_w * d + f_vs * A_st, kN, "8.8"
    )
    if links:
        strength += sheet.step("V_s", "Share of the shear steel", links.f_sy * links.A_sv * d / links.s, kN, "8.8")
    return sheet.step("V_cap", "Shear capacity", phi * least(strength, 4 * f_vm * b_w * d), kN, clause)


def moment_capacity(sheet: Sheet, phi: Symbol, b: Symbol, d: Symbol, A_st: Expr, f_sy: Symbol, f_m: Symbol) -> Symbol:
    A_sd = sheet.step("A_sd", "Tension steel that counts", least(A_st, 0.29 * (1.3 * f_m) * b * d / f_sy), mm2, "8.6")
    M_cap = phi * f_sy * A_sd * d * (1 - 0.6 * f_sy * A_sd / (1.3 * f_m * b * d))
    return sheet.step("M_cap", "Moment capacity", M_cap, kNm, "8.6")


def balanced_moment(b: Symbol, d: Symbol, f_m: Symbol) -> Expr:
    """The most that 8.6 gives, however much steel there is."""
    limit = as_expr(0.29)
    return PHI_REINFORCED * limit * (1 - 0.6 * limit) * (1.3 * f_m) * b * d**2
