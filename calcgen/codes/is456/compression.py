"""32.2 and 34.4: a braced wall in compression, per length, and the concrete under a point load."""

from functools import partial

from calcgen.calc import Expr, Sheet, Symbol, greatest, total
from calcgen.calc.units import kN, kN_per_m, mm
from calcgen.codes.is456.out_of_plane import acts_as_slab
from calcgen.codes.is456.wall import Wall
from calcgen.codes.shared.bearings import loaded_bearings
from calcgen.codes.shared.edge_force import edge_force
from calcgen.codes.shared.subjects import once
from calcgen.loads.actions import Actions


def compression(sheet: Sheet, wall: Wall, action: Actions) -> None:
    anchorage = partial(_tension_capacity, sheet, wall) if wall.is_anchored else None
    if not (n := edge_force(sheet, wall.L, action, anchorage, "32.2")):
        return
    if not wall.is_braced:
        sheet.reading(
            "An unbraced wall is checked with twice its height, and only while it is lightly loaded.", "32.2.1"
        )
        if not sheet.in_range(acts_as_slab(wall, action), "Axial force that an unbraced wall may take", "32.2.1"):
            sheet.note("Above that force an unbraced wall is a column, which is not covered.", "32.2.1")
            return
    if not (e_a := _slenderness(sheet, wall)):
        return
    if action.M_out_vertical.value and action.n.value > 0 and not (wall.vertical and acts_as_slab(wall, action)):
        sheet.reading("An out-of-plane moment that comes with no lateral load is an eccentricity.", "32.2.2")
        n_cap = _capacity(sheet, wall, e_a, action.M_out_vertical / action.n)
    else:
        n_cap = _usual_capacity(sheet, wall, e_a)
    sheet.verify(n, n_cap, "32.2", (action.N, action.M))


@once
def _tension_capacity(sheet: Sheet, wall: Wall) -> Symbol:
    return sheet.step(
        "n_up,cap", "Capacity in tension", 0.87 * wall.concrete.f_y * wall.A_sv / wall.L, kN_per_m, "38.1"
    )


@once
def _slenderness(sheet: Sheet, wall: Wall) -> Symbol | None:
    """The eccentricity that slenderness adds. None outside the method's range."""
    if wall.is_braced:
        sheet.assume("The wall is braced: it is held sideways at its top and base.", "32.2.1")
    is_thick = sheet.in_range(wall.t >= 100 * mm, "Least thickness of a wall", "32.1")
    if not (sheet.in_range(wall.H_we / wall.t <= 30, "Greatest slenderness", "32.2.3") and is_thick):
        return None
    return sheet.step("e_a", "Eccentricity that slenderness adds", wall.H_we**2 / (2500 * wall.t), mm, "32.2.5")


@once
def _usual_capacity(sheet: Sheet, wall: Wall, e_a: Symbol) -> Symbol:
    return _capacity(sheet, wall, e_a, None)


def _capacity(sheet: Sheet, wall: Wall, e_a: Symbol, from_moment: Expr | None) -> Symbol:
    parts = [part for part in (wall.e_1, from_moment) if part]
    if parts:
        e = sheet.step("e", "Eccentricity of the load", greatest(total(parts), 0.05 * wall.t), mm, "32.2.2")
    else:
        sheet.assume("The vertical load is central, as no eccentricity is given.", "32.2.2")
        e = sheet.step("e", "Eccentricity of the load: the least allowed", 0.05 * wall.t, mm, "32.2.2")
    width = wall.t - 1.2 * e - 2 * e_a
    P_uw = 0.3 * (greatest(width, 0) if width.value < 0 else width) * wall.concrete.f_ck
    return sheet.step("P_uw", "Compressive capacity", P_uw, kN_per_m, "32.2.5")


def bearing(sheet: Sheet, wall: Wall, action: Actions) -> None:
    for each, force in loaded_bearings(sheet, wall, action, "34.4"):
        sheet.reading("A bearing takes no gain from the concrete around it.", "34.4")
        capacity = 0.45 * wall.concrete.f_ck * each.length * each.width
        F_cap = sheet.step(f"F_cap,{each.number}", "Bearing capacity", capacity, kN, "34.4")
        sheet.verify(force, F_cap, "34.4", remark=each.name)
