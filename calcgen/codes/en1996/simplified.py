"""EN 1996-3, 4.4.2: the simplified method for in-plane shear, and the conditions for its use."""

from collections.abc import Iterable

from calcgen.calc import ONE, Expr, Number, Sheet, Symbol, Unit, greatest, least, total
from calcgen.calc.units import MPa, kN, kPa, m, mm
from calcgen.codes.en1996.settings import SimplifiedMethod
from calcgen.codes.en1996.shear import FRICTION, eccentricity_in_plane
from calcgen.codes.en1996.wall import Wall
from calcgen.kinds.design import once
from calcgen.kinds.wall.actions import WallActions

CLAUSE = "EN 1996-3 4.4.2"
_SCOPE = "EN 1996-3"


def in_plane_shear_simplified(sheet: Sheet, wall: Wall, action: WallActions) -> None:
    N, l, t, masonry = action.N, wall.L, wall.t, wall.masonry
    _conditions(sheet, wall)
    sheet.in_range(N <= 0.5 * l * t * wall.f_d, "The vertical load is at most half of the crushing load", CLAUSE)
    sheet.heading("Resistance")
    if not (e := eccentricity_in_plane(sheet, wall, action, CLAUSE)):
        return
    e_Ed = sheet.step("e_Ed", "Eccentricity to use", greatest(e, l / 6), mm, CLAUSE)
    perpends, gamma_M = wall.material.perpends, masonry.gamma_shear
    c_v = sheet.step("c_v", f"Factor for {perpends} perpends", 3 if perpends == "filled" else 1.5, ONE, CLAUSE)
    f_vdu = sheet.step("f_vdu", "Limit on the design shear strength", masonry.shear_limit / gamma_M, MPa, CLAUSE)
    sliding = FRICTION * N / gamma_M
    if wall.is_bonded(sheet, action.level):
        sliding = c_v * (l / 2 - e_Ed) * t * masonry.f_vk0 / gamma_M + sliding
    V_s = sheet.step("V_Rd,s", "Resistance to sliding", sliding, kN, CLAUSE)
    V_u = sheet.step("V_Rd,u", "Resistance of the units", 3 * (l / 2 - e_Ed) * t * f_vdu, kN, CLAUSE)
    sheet.verify(action.V, sheet.step("V_Rd", "Shear resistance", least(V_s, V_u), kN, CLAUSE), CLAUSE, (N, e_Ed))


@once
def _conditions(sheet: Sheet, wall: Wall) -> None:
    settings = wall.settings
    facts = settings.simplified_method or SimplifiedMethod()
    storeys = settings.bracing.storeys.values() if settings.bracing else ()
    floors = settings.floors.values()

    def fact(key: str, name: str, description: str, unit: Unit, elsewhere: Iterable[Expr | None] = ()) -> Symbol | None:
        """As given, or more where the rest of the project shows more."""
        typed = getattr(facts, key)
        if typed is None:
            sheet.gap(f"{description} is not given. Add {key} under simplified_method.", _SCOPE)
            return None
        value = Number(typed, ONE, "given") if isinstance(typed, int) else typed
        most = max((each for each in elsewhere if each), key=lambda each: each.value, default=value)
        if most > value:
            return sheet.step(name, f"{description}, as the rest of the project shows it", most, unit, _SCOPE)
        return sheet.given(name, description, value, unit)

    sheet.heading("Conditions for the method")
    if n := fact("storeys", "n_s", "The number of storeys", ONE, [len(storeys) * ONE]):
        sheet.in_range(n <= 3, "There are at most three storeys", _SCOPE)
    if facts.walls_held_by_floors:
        sheet.note("Floors or ring beams hold the walls, as the project states.", _SCOPE)
    else:
        sheet.gap("Floors or ring beams must hold the walls. Where they do, write walls_held_by_floors: true.", _SCOPE)
    if a := fact("floor_bearing", "a_f", "The least bearing of a floor", mm):
        sheet.in_range(a >= greatest(2 * wall.t / 3, 85 * mm), "The floors bear far enough", _SCOPE)
    heights = (wall.given.height, wall.given.storey_height, *(storey.height for storey in storeys))
    if h := fact("storey_height", "h_max", "The greatest storey height", m, heights):
        sheet.in_range(h <= 3 * m, "No storey is higher than 3 m", _SCOPE)
    b = fact("least_plan_size", "b_min", "The least size in plan", m)
    stacked = total(storey.height for storey in storeys) if storeys else None
    if (h_b := fact("building_height", "h_b", "The building's height", m, [stacked])) and b:
        sheet.in_range(b >= h_b / 3, "The plan is at least a third as wide as the building is high", _SCOPE)
    imposed = (q for floor in floors for case, q in floor.loads.items() if settings.cases[case].kind == "imposed")
    if q_k := fact("imposed_load", "q_k", "The greatest imposed load", kPa, imposed):
        sheet.in_range(q_k <= 5 * kPa, "No imposed load is above 5 kPa", _SCOPE)
    if span := fact("floor_span", "l_f", "The greatest span of a floor", m, (floor.span for floor in floors)):
        sheet.in_range(span <= 6 * m, "No floor spans more than 6 m", _SCOPE)
    if wall.material.shell_bedding:
        sheet.gap("The simplified method does not cover shell bedding.", CLAUSE)
    else:
        sheet.note("The units are not shell bedded.", CLAUSE)
