"""The point loads on a wall as symbols, for any code's check of their bearings."""

from collections.abc import Iterator
from typing import NamedTuple

from calcgen.calc import Sheet, Symbol, total
from calcgen.calc.units import kN, mm
from calcgen.codes.shared.subjects import WallSubject, once
from calcgen.loads.actions import Actions
from calcgen.model.member_loads import PointLoad


class Bearing(NamedTuple):
    name: str
    number: int  # the subscript of its symbols, as a name may be any text
    position: Symbol
    length: Symbol
    width: Symbol


def clear_gap(a: PointLoad, b: PointLoad) -> float:
    """Along the wall, in mm. It is negative where two bearings overlap."""
    return abs(a.position.value - b.position.value) - (a.bearing_length.value + b.bearing_length.value) / 2


def loaded_bearings(sheet: Sheet, wall: WallSubject, action: Actions, clause: str) -> Iterator[tuple[Bearing, Symbol]]:
    """Each bearing that this combination presses on, with its force. Anything else is said on the sheet."""
    if not wall.point_loads:
        sheet.gap("The wall has no point load to check. Add point_loads, or take bearing out of checks.", clause)
        return
    forces = {name: force for name, force in action.bearings.items() if force.value}
    if not forces:
        sheet.note("No point load acts in this combination.", clause)
    pressing = {name: _numbered(wall, name, force) for name, force in forces.items() if force.value > 0}
    for name in forces:
        if name not in pressing:
            sheet.gap(f"Point load {name} lifts off its bearing, and what holds it down is not checked.", clause)
            continue
        sheet.heading(f"Point load {name}")
        bearing, force = _bearing(sheet, wall, name), pressing[name]
        sheet.lines.append(force)
        sharing = [other for other in pressing if clear_gap(wall.point_loads[name], wall.point_loads[other]) < 0]
        if len(sharing) > 1:
            together = total(pressing[other] for other in sharing)
            description = f"Force of the loads whose bearings overlap: {', '.join(sharing)}"
            force = sheet.step(f"F_sum,{bearing.number}", description, together, kN, "statics")
        yield bearing, force


def _index(wall: WallSubject, name: str) -> int:
    return list(wall.point_loads).index(name) + 1


def _numbered(wall: WallSubject, name: str, force: Symbol) -> Symbol:
    symbol = f"{force.name},{_index(wall, name)}"
    return Symbol(symbol, f"Design force of {name}", force.formula, kN, force.clause, force.origin)


@once
def _bearing(sheet: Sheet, wall: WallSubject, name: str) -> Bearing:
    load, i = wall.point_loads[name], _index(wall, name)
    position = sheet.given(f"x_p,{i}", "From the left end to the centre of the bearing", load.position, mm)
    length = sheet.given(f"l_p,{i}", "Length of the bearing", load.bearing_length, mm)
    width = sheet.given(f"w_p,{i}", "Width of the bearing", load.bearing_width, mm) if load.bearing_width else wall.t
    return Bearing(name, i, position, length, width)
