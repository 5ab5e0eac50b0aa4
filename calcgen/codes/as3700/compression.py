"""7.3: compression, always as unreinforced masonry, per length of wall."""

from functools import partial

from calcgen.calc import ONE, Sheet, Symbol, greatest, least, total
from calcgen.calc.units import kN_per_m, kNm_per_m, mm
from calcgen.codes.as3700.masonry import phi_compression
from calcgen.codes.as3700.overturning import is_anchored
from calcgen.codes.as3700.reinforced_section import balanced_moment
from calcgen.codes.as3700.slenderness import refined_factor, wall_factor
from calcgen.codes.as3700.tables import PHI_REINFORCED
from calcgen.codes.as3700.wall import Wall
from calcgen.codes.as3700.wall_bending import reinforced_strip
from calcgen.codes.shared.edge_force import edge_force
from calcgen.codes.shared.subjects import once
from calcgen.loads.actions import Actions


def compression(sheet: Sheet, wall: Wall, action: Actions) -> None:
    anchorage = partial(_tension_capacity, sheet, wall) if is_anchored(wall) else None
    if not (n := edge_force(sheet, wall.L, action, anchorage, "7.3")):
        return
    if not (factors := _strength(sheet, wall)):
        return
    F_o, k = factors
    if action.M_out.value and n.value > 0:
        n_cap = _capacity_with_bending(sheet, wall, action, F_o, k)
    else:
        n_cap = _capacity(sheet, wall, F_o, k)
    sheet.verify(n, n_cap, n_cap.clause, (action.N, action.M))


@once
def _strength(sheet: Sheet, wall: Wall) -> tuple[Symbol, Symbol] | None:
    """The basic capacity, and the factor for slenderness and eccentricity. None outside their range."""
    if not sheet.in_range(wall.t >= 90 * mm, "Least thickness of a loadbearing wall", "7.3.2"):
        return None
    phi, masonry = phi_compression(sheet, wall.masonry), wall.masonry
    strength = masonry.f_m * wall.t_b
    if wall.has_grouted_core:
        strength += masonry.f_g * (wall.t_d - wall.t_b)
    F_o = sheet.step("F_o", "Basic compressive capacity", phi * strength, kN_per_m, "7.3.2")
    k = wall_factor(sheet, wall)
    return (F_o, k) if k else None


@once
def _capacity(sheet: Sheet, wall: Wall, F_o: Symbol, k: Symbol) -> Symbol:
    return sheet.step("n_cap", "Compressive capacity", k * F_o, kN_per_m, k.clause)


@once
def _tension_capacity(sheet: Sheet, wall: Wall) -> Symbol:
    phi = sheet.step("φ_r", "Capacity factor, reinforced masonry", PHI_REINFORCED, ONE, "Table 4.1")
    forces = [wall.vertical.f_sy * wall.n_v * wall.vertical.area] if wall.vertical else []
    if end_bars := wall.end_bars:
        forces.append(2 * end_bars.f_sy * end_bars.count * end_bars.area)
    return sheet.step("n_up,cap", "Capacity in tension", phi * total(forces) / wall.L, kN_per_m, "8.10")


def _capacity_with_bending(sheet: Sheet, wall: Wall, action: Actions, F_o: Symbol, k: Symbol) -> Symbol:
    """A vertical load's moment is an eccentricity. Any other uses up a share of the compressed face."""
    m, m_v, n, sustained = action.M_out, action.M_out_vertical, action.n, action.situation.sustained
    if m_v.value and n.value > 0:
        sheet.reading(
            "An out-of-plane moment that comes with no lateral load is an eccentricity, alike at both ends. "
            "Where bond or bars can carry the rest in bending, no more than t/6 of it is taken so.",
            "7.3.4",
        )
        is_plain = sustained and not reinforced_strip(Sheet(), wall, sustained)
        e_m = sheet.step(
            "e_m", "Eccentricity from the moment", m_v / n if is_plain else least(m_v / n, wall.t / 6), mm, "7.3.4"
        )
        k_m = refined_factor(sheet, wall, wall.e_1 + e_m if wall.e_1 else e_m, None, ",m")
        k = sheet.step("k_min", "The lesser factor", least(k, k_m), ONE, "7.3.4")
        if m <= n * e_m:
            return sheet.step("n_cap", "Compressive capacity", k * F_o, kN_per_m, k.clause)
        m = sheet.step("m_r", "The rest of the moment", m - n * e_m, kNm_per_m, "statics")
    m_c = _crushing_moment(sheet, wall, F_o, sustained)
    n_cap = k * F_o * (1 - m / m_c if m.value <= m_c.value else greatest(1 - m / m_c, 0))
    return sheet.step("n_cap", "Compressive capacity that bending leaves", n_cap, kN_per_m, k.clause)


@once
def _crushing_moment(sheet: Sheet, wall: Wall, F_o: Symbol, sustained: bool) -> Symbol:
    sheet.reading(
        "Out-of-plane bending and compression load the same face, so their shares of its strength are added.", "7.3"
    )
    description = "Out-of-plane moment that alone would crush the face"
    if strip := reinforced_strip(Sheet(), wall, sustained):
        M_c = balanced_moment(strip.b_ef, strip.d, wall.masonry.f_m)
        return sheet.step("m_c", description, M_c / strip.b, kNm_per_m, "8.6")
    return sheet.step("m_c", description, F_o * wall.Z_d / wall.t_d, kNm_per_m, "statics")
