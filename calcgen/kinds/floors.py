"""What a floor puts on the member that carries it."""

from calcgen.calc import Sheet, Symbol
from calcgen.calc.units import kN_per_m, kPa, m
from calcgen.model.member_loads import Floor
from calcgen.structure.effects import tabled


def floor_reactions(sheet: Sheet, name: str, floor: Floor, side: str) -> dict[str, Symbol]:
    """The line load that a floor puts on one of its supports, by case."""
    sheet.assume("Each floor spans one way, and each of its two supports takes half of the span.")
    span = tabled(f"l_{side}", floor.span, m)
    reactions = {}
    for case, load in floor.loads.items():
        p, description = tabled(f"p_{case}", load, kPa), f"Case {case}: area load × half the span of floor {name}"
        reactions[case] = sheet.step(f"w_{case},{side}", description, p * span / 2, kN_per_m, "statics")
    return reactions
