"""8.7 and 8.8: shear in reinforced walls. Steel that misses a rule is ignored (8.2), and 7.5 applies instead."""

from calcgen.calc import ONE, Expr, Sheet, Symbol, greatest, least, total
from calcgen.calc.units import MPa, kN, kN_per_m, mm, mm2
from calcgen.codes.as3700.masonry import Steel, phi_reinforced
from calcgen.codes.as3700.reinforced_section import Links, shear_capacity
from calcgen.codes.as3700.unreinforced_shear import bed_joint_shear
from calcgen.codes.as3700.wall import Wall, depth_out_of_plane
from calcgen.kinds.design import once
from calcgen.kinds.wall.actions import WallActions


def in_plane_shear(sheet: Sheet, wall: Wall, action: WallActions) -> None:
    if wall.given.reinforcement and (V_cap := _in_plane_capacity(sheet, wall)):
        _state_tension(sheet, action)
        sheet.verify(action.V, V_cap, V_cap.clause)
    else:
        bed_joint_shear(sheet, wall, action, in_plane=True)


def out_of_plane_shear(sheet: Sheet, wall: Wall, action: WallActions) -> None:
    if wall.given.reinforcement and (v_cap := _out_of_plane_capacity(sheet, wall, action.one_way)):
        _state_tension(sheet, action)
        sheet.verify(action.V_out, v_cap, "8.8")
    else:
        bed_joint_shear(sheet, wall, action, in_plane=False)


def _state_tension(sheet: Sheet, action: WallActions) -> None:
    if action.n_least.value < 0:
        sheet.reading("Net tension does not lower a reinforced shear capacity: it is checked against the bars.", "8.7")


def ignore_steel(sheet: Sheet, why: str = "A rule above is missed") -> None:
    sheet.note(f"{why}, so the wall is checked as unreinforced for this action. That alone is no failure.", "8.2")


@once
def _in_plane_capacity(sheet: Sheet, wall: Wall) -> Symbol | None:
    if not wall.vertical:
        ignore_steel(sheet, "There are no distributed vertical bars")
        return None
    if not sheet.test(wall.H / wall.L <= 2.3, "the wall is long", "the wall is short, and acts as a beam", "8.7"):
        return _short_wall(sheet, wall, wall.vertical)
    if not wall.horizontal:
        ignore_steel(sheet, "There are no horizontal bars")
        return None
    return _long_wall(sheet, wall, wall.vertical, wall.horizontal)


def _long_wall(sheet: Sheet, wall: Wall, vertical: Steel, horizontal: Steel) -> Symbol | None:
    """8.7.2."""
    L, H = wall.L, wall.H
    A_sv = sheet.step("A_sv", "All of the distributed vertical steel", wall.n_v * vertical.area, mm2, "8.7.2")
    A_sh = sheet.step("A_sh", "All of the horizontal steel", wall.n_h * horizontal.area, mm2, "8.7.2")
    side: Expr = H
    if wall.layout.horizontal_steel_on == "height":
        sheet.assume("By the engineer's choice, the least horizontal steel is taken on the wall's height.", "8.7.2")
    else:
        sheet.reading("The least horizontal steel is taken on the greater of the wall's two sections.", "8.7.2")
        side = greatest(L, H)
    rules = [
        sheet.meets(wall.d.equals(wall.t / 2), "Steel placed symmetrically", "8.7.2"),
        sheet.meets(wall.widest_gap(vertical) <= least(0.75 * H, 2000 * mm), "Vertical bar spacing", "8.7.2"),
        sheet.meets(wall.widest_gap(horizontal) <= least(0.75 * L, 3000 * mm), "Horizontal bar spacing", "8.7.2"),
        sheet.meets(A_sv >= 0.0013 * wall.t_d * L, "Least vertical steel", "8.7.2"),
        sheet.meets(A_sh >= 0.0007 * wall.t_d * side, "Least horizontal steel", "8.7.2"),
        _has_edge_steel(sheet, wall),
    ]
    if not all(rules):
        if not rules[4] and A_sh >= 0.0007 * wall.t_d * H:
            sheet.note("The horizontal steel would do on the height alone: see horizontal_steel_on.", "8.7.2")
        ignore_steel(sheet)
        return None
    phi = phi_reinforced(sheet, wall)
    f_vr = sheet.step("f_vr", "Effective shear strength", (1.5 - 0.5 * H / L) * MPa, MPa, "8.7.2")
    is_tall = sheet.test(H / L > 1, "the horizontal steel counts", "the lesser steel counts", "8.7.2")
    A_s = sheet.step("A_s", "Shear steel", A_sh * L / H if is_tall else least(A_sh, A_sv), mm2, "8.7.2")
    f_sy: Expr = horizontal.f_sy
    if not is_tall and not vertical.f_sy.equals(f_sy):
        f_sy = least(f_sy, vertical.f_sy)
    return sheet.step("V_cap", "Shear capacity", phi * (f_vr * wall.A_d + 0.8 * f_sy * A_s), kN, "8.7.2")


def _has_edge_steel(sheet: Sheet, wall: Wall) -> bool:
    if wall.layout.anchored_into_concrete:
        sheet.note("No edge steel is needed: the steel is anchored into abutting reinforced concrete.", "8.7.2")
        return True
    return has_end_steel(sheet, wall, "8.7.2")


def has_end_steel(sheet: Sheet, wall: Wall, clause: str) -> bool:
    has_area = sheet.meets(total(wall.end_steel() or [0 * mm2]) >= 100 * mm2, "Steel at each end", clause)
    return sheet.meets(wall.edge_distance <= 300 * mm, "Its distance from the end", clause) and has_area


def has_bars_close_enough(sheet: Sheet, wall: Wall, vertical: Steel, clause: str) -> bool:
    """What a wall needs to be taken as reinforced where it acts as a beam."""
    has_bars = wall.n_v >= 1 or sheet.meets(wall.n_v >= 1, "At least one vertical bar", clause)
    gap = wall.widest_gap(vertical)
    if 2 * wall.layout.edge_distance > gap:  # the masonry beyond the last bar has support on one side only
        gap = greatest(gap, 2 * wall.edge_distance)
    if has_bars and sheet.meets(gap <= 2000 * mm, "Vertical bar spacing", clause):
        return True
    ignore_steel(sheet)
    return False


def _short_wall(sheet: Sheet, wall: Wall, vertical: Steel) -> Symbol | None:
    """8.7.3: the equation of 8.8, in the wall's plane."""
    if not (end_steel := wall.end_steel()):
        ignore_steel(sheet, "There is not a bar at each end")
        return None
    if not has_bars_close_enough(sheet, wall, vertical, "8.7.3"):
        return None
    sheet.reading(
        "A short wall is a beam as wide as its design width, with the bars at one end as its tension steel "
        "and the horizontal bars as its links.",
        "8.7.3",
    )
    d = sheet.step("d_L", "Effective depth in plane", wall.L - wall.edge_distance, mm, "8.7.3")
    links = None
    if horizontal := wall.horizontal:
        s = sheet.step("s", "Spacing of the shear steel", wall.widest_gap(horizontal), mm, "8.7.3")
        is_close = s <= least(0.75 * wall.L, 600 * mm)
        if sheet.test(is_close, "the horizontal bars count", "the horizontal bars do not count", "8.7.3"):
            links = Links(horizontal.f_sy, horizontal.area, s)
    return shear_capacity(sheet, phi_reinforced(sheet, wall), wall.t_d, d, total(end_steel), links, "8.7.3")


def bars_per_strip(sheet: Sheet, wall: Wall, vertical: Steel, clause: str) -> tuple[Symbol, Symbol]:
    """A strip of wall one metre wide, and the number of vertical bars in it."""
    b = sheet.step("b", "Width of the strip that is checked", 1000 * mm, mm, clause)
    count = b / vertical.spacing
    if vertical.bars.count:
        count = least(count, vertical.count * b / wall.L)
    return b, sheet.step("n_b", "Bars in the strip", count, ONE, clause)


@once
def _out_of_plane_capacity(sheet: Sheet, wall: Wall, one_way: bool) -> Symbol | None:
    """8.8, per length of wall."""
    if not (vertical := wall.vertical):
        ignore_steel(sheet, "There are no distributed vertical bars")
        return None
    if not has_bars_close_enough(sheet, wall, vertical, "8.8"):
        return None
    b, n_b = bars_per_strip(sheet, wall, vertical, "8.8")
    b_w = sheet.step("b_w", "Web width: the grouted share", wall.masonry.grouted * b, mm, "8.8")
    d = depth_out_of_plane(sheet, wall, one_way)
    V_cap = shear_capacity(sheet, phi_reinforced(sheet, wall), b_w, d, n_b * vertical.area, None, "8.8")
    return sheet.step("v_cap", "Shear capacity per length of wall", V_cap / b, kN_per_m, "8.8")
