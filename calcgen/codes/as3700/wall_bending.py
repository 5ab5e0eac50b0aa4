"""7.4.2 and 8.6: bending of a wall out of its plane, spanning vertically, and of a reinforced wall in its plane."""

from typing import NamedTuple

from calcgen.calc import Expr, Number, Sheet, Symbol, greatest, least, total
from calcgen.calc.units import MPa, kNm, kNm_per_m, mm, mm2, mm3_per_m
from calcgen.codes.as3700.masonry import Steel, flexural_tensile_strength, phi_bars, phi_reinforced, phi_unreinforced
from calcgen.codes.as3700.overturning import is_anchored, tension_bars
from calcgen.codes.as3700.reinforced_section import moment_capacity
from calcgen.codes.as3700.wall import Wall, depth_out_of_plane
from calcgen.codes.as3700.wall_shear import bars_per_strip, has_bars_close_enough, ignore_steel
from calcgen.codes.shared.crushing import helping_load, worst_of
from calcgen.codes.shared.eccentric_load import left_by_other_axis, moment_on_bars
from calcgen.kinds.design import once
from calcgen.kinds.wall.actions import Stretch, WallActions

_TENSION = "the wall is in net tension, which uses some of the steel"


class Strip(NamedTuple):
    """A metre of reinforced wall."""

    steel: Steel
    b: Symbol
    b_ef: Symbol
    d: Symbol
    A_st: Symbol


def across_the_wall(sheet: Sheet, wall: Wall, action: WallActions, demand: Symbol | None = None) -> None:
    """`demand` stands in for the moment on the bars."""
    sheet.assume("Out of plane the wall spans vertically. No help is taken from its vertical edges.", "7.4.2")
    if not (strip := reinforced_strip(sheet, wall, action.one_way)):
        worst_of(sheet, reversed(action.stretches), lambda own, stretch: _unreinforced(own, wall, action, stretch))
        return
    phi = phi_bars(sheet, wall) if demand else phi_reinforced(sheet, wall)
    if sheet.test(action.n_least < 0, _TENSION, "", "8.6"):
        sheet.reading("Out of plane, net tension takes its share of the bars before bending does.", "8.6")
        left = greatest(strip.A_st + action.n_least * strip.b / (phi * strip.steel.f_sy), 0)
        A_st = sheet.step("A_st,n", "Steel that is left for bending", left, mm2, "8.6")
        m_cap = _strip_capacity(sheet, wall, phi, strip, A_st)
    else:
        m_cap = _whole_strip_capacity(sheet, wall, phi, strip)
    demand = demand or moment_on_bars(sheet, wall, action, "8.6")
    if wall.is_pier and demand.value and action.M.value and is_anchored(wall):
        M_cap = _capacity_in_plane(Sheet(), wall, action)
        M_L = Symbol(
            "M_cap,L",
            "Moment capacity in plane, as worked for that check",
            Number(M_cap.value, kNm, "derived"),
            kNm,
            "8.6",
        )
        m_cap = left_by_other_axis(sheet, m_cap, action.M, M_L, "8.6")
    sheet.verify(demand, m_cap, "8.6")


@once
def reinforced_strip(sheet: Sheet, wall: Wall, one_way: bool) -> Strip | None:
    """None for a wall that is unreinforced out of plane."""
    if not (vertical := wall.vertical):
        if wall.steel:
            ignore_steel(sheet, "There are no distributed vertical bars")
        return None
    if not has_bars_close_enough(sheet, wall, vertical, "8.6"):
        return None
    b, n_b = bars_per_strip(sheet, wall, vertical, "8.6")
    b_ef = sheet.step("b_ef", "Width that works with the bars", n_b * least(vertical.spacing, 4 * wall.t), mm, "8.6")
    A_st = sheet.step("A_st", "Tension steel in the strip", n_b * vertical.area, mm2, "8.6")
    return Strip(vertical, b, b_ef, depth_out_of_plane(sheet, wall, one_way), A_st)


@once
def _whole_strip_capacity(sheet: Sheet, wall: Wall, phi: Symbol, strip: Strip) -> Symbol:
    return _strip_capacity(sheet, wall, phi, strip, strip.A_st)


def _strip_capacity(sheet: Sheet, wall: Wall, phi: Symbol, strip: Strip, A_st: Symbol) -> Symbol:
    f_m, f_sy = wall.masonry.f_m, strip.steel.f_sy
    if wall.material.face_shell and wall.material.grouted < 1:
        sheet.reading("In partly grouted work, no more steel counts than one face shell can balance.", "8.6")
        in_shell = least(A_st, 0.85 * (1.3 * f_m) * strip.b_ef * wall.masonry.t_s / f_sy)
        A_st = sheet.step("A_st,s", "Steel that the face shell can balance", in_shell, mm2, "8.6")
    M_cap = moment_capacity(sheet, phi, strip.b_ef, strip.d, A_st, f_sy, f_m)
    return sheet.step("m_cap", "Moment capacity per length of wall", M_cap / strip.b, kNm_per_m, "8.6")


def _unreinforced(sheet: Sheet, wall: Wall, action: WallActions, stretch: Stretch) -> None:
    """7.4.2."""
    if sheet.test(stretch.n < 0, "the joint is in net tension", "", "7.4.2"):
        sheet.reading("An unreinforced joint in net tension has no moment capacity.", "7.4.2")
        sheet.verify(action.M_out, sheet.step("m_cap", "Moment capacity", 0, kNm_per_m, "7.4.2"), "7.4.2")
        return
    on_plane = action.level == "base" and wall.given.shear_plane != "mortar"
    bond = _bond(sheet, wall, action.loading.sustained, on_plane)
    stress = _helping(sheet, wall, action, stretch) / wall.t_d
    if wall.e_1 and action.M_out.value:
        sheet.reading("An eccentric vertical load lowers the stress on the face that bending opens.", "7.4.2")
        e = (wall.e_1 + wall.e_2) / 2 if wall.e_2 and action.level == "middle" else wall.e_1
        stress -= stretch.n * e / wall.Z_d
    if stretch.m_own and action.M_out.value:
        stress -= stretch.m_own / wall.Z_d
    f_d = sheet.step("f_d", "Least stress on the bed joint", stress, MPa, "7.4.2")
    if not bond:
        m_cap = least(f_d, 0.36 * MPa) * wall.Z_d
    else:
        phi, f_mt, Z = bond
        m_cap = least(phi * f_mt + f_d, 3 * phi * f_mt) * Z
        if Z is not wall.Z_d:
            m_cap = greatest(m_cap, least(f_d, 0.36 * MPa) * wall.Z_d)
    if m_cap.value < 0:
        m_cap = greatest(m_cap, 0)
    sheet.verify(action.M_out, sheet.step("m_cap", "Moment capacity", m_cap, kNm_per_m, "7.4.2"), "7.4.2", (f_d,))


def _helping(sheet: Sheet, wall: Wall, action: WallActions, stretch: Stretch) -> Expr:
    """The compression that is sure to be there."""
    n: Expr = stretch.n
    if not (permanent := action.n_permanent(stretch)):
        sheet.assume("Where a design action has no N_permanent, all of its N is taken as sure to act.", "7.4.2")
    elif permanent < n:
        sheet.reading("No more compression helps in bending than the unfactored permanent load.", "7.4.2")
        n = least(n, permanent)
    return helping_load(sheet, wall, action, stretch, greatest(n, 0) if n.value < 0 else n, "7.4.2")


@once
def _bond(sheet: Sheet, wall: Wall, sustained: bool, on_plane: bool) -> tuple[Symbol, Symbol, Symbol] | None:
    """The capacity factor, the flexural tensile strength and the modulus that it acts on. None without bond."""
    if on_plane:
        sheet.reading("A base that is not bedded on mortar has no flexural tensile strength.", "3.3.3")
        sheet.note(
            f"There is no bond on {wall.given.shear_plane}. Give a moment that acts higher up by its level.", "3.3.3"
        )
        return None
    f_mt = flexural_tensile_strength(sheet, wall.masonry, sustained)
    if not f_mt.value:
        return None
    Z = wall.Z_d
    if wall.bonded_width is not wall.t_d:
        Z_g = wall.bonded_width * (wall.t - wall.t_b) / 6
        Z = sheet.step("Z_g", "Section modulus of the grout, on which alone bond acts", Z_g, mm3_per_m, "4.5")
    return phi_unreinforced(sheet, wall), f_mt, Z


def in_plane_bending(sheet: Sheet, wall: Wall, action: WallActions) -> None:
    """8.6, for a wall that has bars in its lifting half."""
    sheet.verify(action.M, _capacity_in_plane(sheet, wall, action), "8.6", (action.N,))


def _capacity_in_plane(sheet: Sheet, wall: Wall, action: WallActions) -> Symbol:
    phi, A_st, d, f_sy = _in_plane_section(sheet, wall)
    if not sheet.test(action.N < 0, _TENSION, "", "8.6"):
        return _in_plane_capacity(sheet, wall)
    left = greatest(A_st + action.N / (2 * phi * f_sy), 0)
    A_st = sheet.step("A_st,n", "Steel that is left for bending", left, mm2, "8.6")
    return moment_capacity(sheet, phi, wall.t_d, d, A_st, f_sy, wall.masonry.f_m)


@once
def _in_plane_section(sheet: Sheet, wall: Wall) -> tuple[Symbol, Symbol, Symbol, Symbol]:
    sheet.reading(
        "In plane the wall is a beam as wide as its design width, with the bars of its lifting half at their "
        "centroid. Compression is not counted as a help; those bars take half of any net tension.",
        "8.6",
    )
    groups = tension_bars(sheet, wall)
    A_st = sheet.step("A_st", "Steel in the lifting half", total(group.area for group in groups), mm2, "8.6")
    centroid = groups[0].distance if len(groups) == 1 else total(each.area * each.distance for each in groups) / A_st
    d = sheet.step("d_L", "Effective depth in plane", wall.L - centroid, mm, "8.6")
    f_sy = min((group.steel.f_sy for group in groups), key=lambda strength: strength.value)
    return phi_reinforced(sheet, wall), A_st, d, f_sy


@once
def _in_plane_capacity(sheet: Sheet, wall: Wall) -> Symbol:
    phi, A_st, d, f_sy = _in_plane_section(Sheet(), wall)
    return moment_capacity(sheet, phi, wall.t_d, d, A_st, f_sy, wall.masonry.f_m)
