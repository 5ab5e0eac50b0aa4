"""8.7.4: a wall that nothing else holds resists overturning by its weight and its anchored bars."""

from typing import NamedTuple

from calcgen.calc import ONE, Expr, Sheet, Symbol, floor, greatest, least, total, within
from calcgen.calc.units import kN, kNm, mm
from calcgen.codes.as3700.masonry import Steel, phi_reinforced, phi_unreinforced
from calcgen.codes.as3700.wall import Wall
from calcgen.kinds.design import once
from calcgen.kinds.wall.actions import WallActions


class TensionBars(NamedTuple):
    """Bars on the lifting side, with the distance from that end to their centroid."""

    steel: Steel
    area: Expr
    distance: Symbol


def is_anchored(wall: Wall) -> bool:
    """Whether bars hold down whichever end lifts."""
    return bool(tension_bars(Sheet(), wall))


def overturning(sheet: Sheet, wall: Wall, action: WallActions) -> None:
    if wall.given.held_against_overturning:
        sheet.note("Other members hold the wall against overturning, so it needs no anchorage of its own.", "8.7.4")
        return
    if not (action.is_pushed or is_anchored(wall)) and "compression" in wall.running:
        sheet.note("No horizontal load acts. The check of compression takes the loads that stand off centre.", "8.7.4")
        return
    N = action.N
    force = action.M / wall.H
    if action.level == "base":
        force = greatest(action.V, force)
    else:
        sheet.reading("Above the base, a wall is overturned by the moment at that level alone.", "8.7.4")
    V_ot = sheet.step("V_ot", "As a force at the top", force, kN, "8.7.4")
    phi, M_s = _anchorage(sheet, wall)
    k_sw = within(1 - N / (wall.A_d * wall.masonry.f_m), 0, 1)
    k_sw = sheet.step("k_sw", "For crushing at the toe", k_sw, ONE, "8.7.4")
    restoring = k_sw * N * wall.L / 2
    capacity = phi * (restoring + M_s if M_s else restoring) / wall.H
    V_cap = sheet.step("V_cap", "Overturning capacity", greatest(capacity, 0) if N.value < 0 else capacity, kN, "8.7.4")
    sheet.verify(V_ot, V_cap, "8.7.4", (N, action.M))


@once
def _anchorage(sheet: Sheet, wall: Wall) -> tuple[Symbol, Symbol | None]:
    """The capacity factor, and the restoring moment of the bars."""
    sheet.reading("Overturning is checked for the greater of V and M/H.", "8.7.4")
    groups = tension_bars(sheet, wall)
    if not groups:
        sheet.reading(
            "A wall with no steel to anchor it is checked by statics, in the form of 8.7.4 with φ = 0.6.", "8.7.4"
        )
        sheet.note("No vertical steel holds the lifting end down: the wall stands by its weight alone.", "statics")
        return phi_unreinforced(sheet, wall), None
    moments = (group.steel.f_sy * group.area * (wall.L - 2 * group.distance) for group in groups)
    M_s = sheet.step("M_s", "Restoring moment of the bars", total(moments), kNm, "8.7.4")
    return phi_reinforced(sheet, wall), M_s


@once
def tension_bars(sheet: Sheet, wall: Wall) -> list[TensionBars]:
    """The bars short of the middle, and at most half of all. Their centroid gives the same sum as bar by bar."""
    if not (wall.vertical or wall.end_bars) or wall.edge_distance >= wall.L / 2:
        return []
    sheet.reading(
        "Each bar has its own lever arm. Only those in the lifting half count, and at most half of all.", "8.7.4"
    )
    first, groups = wall.edge_distance, []
    if (vertical := wall.vertical) and wall.n_v >= 2:
        s = vertical.spacing
        count = floor(wall.n_v / 2)
        if first + (count - 1) * s >= wall.L / 2:
            spaces = floor((wall.L / 2 - first) / s)
            count = least(count, spaces + 1 if first + spaces * s < wall.L / 2 else spaces)
        n_t = sheet.step("n_t", "Vertical bars in the lifting half", count, ONE, "8.7.4")
        distance = sheet.step("l'", "From the lifting end to their centroid", first + (n_t - 1) * s / 2, mm, "8.7.4")
        groups.append(TensionBars(vertical, n_t * vertical.area, distance))
    if end_bars := wall.end_bars:
        groups.append(TensionBars(end_bars, end_bars.count * end_bars.area, first))
    return groups
