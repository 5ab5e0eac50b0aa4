"""32.3.2: a lightly loaded wall bends out of its plane as a slab."""

from calcgen.calc import Comparison, Sheet, Symbol, greatest
from calcgen.calc.units import kNm_per_m, mm2
from calcgen.codes.is456.flexure import moment_capacity
from calcgen.codes.is456.wall import Wall, has_two_layers, strip
from calcgen.codes.shared.eccentric_load import moment_on_bars
from calcgen.codes.shared.subjects import once
from calcgen.loads.actions import Actions


def acts_as_slab(wall: Wall, action: Actions) -> Comparison:
    return action.N <= 0.04 * wall.concrete.f_ck * wall.A_g


def out_of_plane_bending(sheet: Sheet, wall: Wall, action: Actions) -> None:
    if action.M_out.value:
        if not sheet.in_range(acts_as_slab(wall, action), "Axial force up to which a wall bends as a slab", "32.3.2"):
            sheet.note("Above that force the wall is a slender column, which is not covered.", "32.3.2")
            return
        if not sheet.in_range(wall.H_we / wall.t <= 50, "Slenderness up to which a wall bends as a slab", "32.3.2"):
            return
    sustained, vertical = action.situation.sustained, wall.vertical
    if vertical and sheet.test(action.N < 0, "the wall is in net tension, which uses some of the steel", "", "32.3.2"):
        sheet.reading("Out of plane, net tension takes its share of the bars before bending does.", "32.3.2")
        b, d, A_st = strip(sheet, wall, sustained)
        share = action.N * b / (0.87 * wall.concrete.f_y * wall.L)
        left = greatest(A_st + (share / 2 if has_two_layers(vertical) else share), 0)
        m_cap = _capacity(
            sheet, wall, b, d, sheet.step("A_st,n", "Steel that is left for bending", left, mm2, "32.3.2")
        )
    else:
        m_cap = _whole_capacity(sheet, wall, sustained)
    sheet.verify(moment_on_bars(sheet, wall, action, "32.3.2"), m_cap, "32.3.2", (action.N,))


@once
def _whole_capacity(sheet: Sheet, wall: Wall, sustained: bool) -> Symbol:
    return _capacity(sheet, wall, *strip(sheet, wall, sustained))


def _capacity(sheet: Sheet, wall: Wall, b: Symbol, d: Symbol, A_st: Symbol) -> Symbol:
    sheet.assume("Out of plane the wall spans vertically. No help is taken from its vertical edges.", "32.3.2")
    M_cap = moment_capacity(sheet, wall.concrete, b, d, A_st)
    return sheet.step("m_cap", "Moment capacity per length of wall", M_cap / b, kNm_per_m, "32.3.2")
