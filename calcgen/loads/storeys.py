"""Horizontal loads on the storeys, and the shear and moment that they give at each level of the building."""

from collections.abc import Iterable
from dataclasses import dataclass, field
from typing import NamedTuple

from calcgen.calc import Expr, Sheet, Symbol, total
from calcgen.calc.units import kN, kN_per_m, kNm, kPa, m
from calcgen.loads.case_loads import tabled
from calcgen.loads.rules import Lean
from calcgen.loads.site import down_to
from calcgen.model.actions import Level
from calcgen.model.bracing import ACROSS, DIRECTIONS, Bracing, Direction


class Resultant(NamedTuple):
    """In one storey, by level. A level that no load reaches is absent."""

    V: dict[Level, Symbol]
    M: dict[Level, Symbol]


@dataclass
class Train:
    """The loads of one case that act on one line, storey above storey."""

    case: str
    is_lean: bool
    lines: dict[Direction, Expr | None]  # for each axis that it may act along, where it acts on the other
    label: str
    forces: dict[str, Symbol] = field(default_factory=dict)  # at the top of a storey
    spread: dict[str, Symbol] = field(default_factory=dict)  # over its height
    resultants: dict[str, Resultant] = field(default_factory=dict)

    @property
    def title(self) -> str:
        if self.is_lean:
            return f"Lean of case {self.case}" if self.case else "Lean"
        return f"Case {self.case}"


def load_trains(sheet: Sheet, bracing: Bracing, leans: Iterable[Lean]) -> list[Train]:
    trains: dict[object, Train] = {}

    def train(case: str, is_lean: bool, lines: dict[Direction, Expr | None]) -> Train:
        key = case, is_lean, tuple(line.value if line else None for line in lines.values())
        count = sum(each.case == case and each.is_lean == is_lean for each in trains.values())
        label = ",".join(part for part in ("ν" * is_lean, case, str(count + 1) if count else "") if part)
        return trains.setdefault(key, Train(case, is_lean, lines, label))

    for name, storey in bracing.storeys.items():
        for case, load in storey.loads.items():
            centre = storey.centre.on(ACROSS[load.along]) if storey.centre else None
            found = train(case, False, {load.along: load.at or centre})
            where = f"Case {case}, storey {name}"
            if load.force:
                description = f"{where}: force at its top, along {load.along}"
                found.forces[name] = sheet.given(f"H_{case},{name}", description, load.force, kN)
            if load.pressure and load.width:
                description = f"{where}: pressure × width of facade, along {load.along}"
                p = tabled("p", load.pressure, kPa) * tabled("b", load.width, m)
                found.spread[name] = sheet.step(f"w_{case},{name}", description, p, kN_per_m, "statics")
    for lean in leans:
        point = bracing.storeys[lean.storey].centre
        lines = {axis: point.on(ACROSS[axis]) if point else None for axis in DIRECTIONS}
        train(lean.case, True, lines).forces[lean.storey] = lean.force
    return list(trains.values())


def add_resultants(
    sheet: Sheet, train: Train, storey: str, height: Symbol, above: str | None, levels: Iterable[Level]
) -> None:
    """Takes a train down through one storey. A facade's load is spread over the storey's height."""
    upper = train.resultants.get(above or "")
    V_top = [V for V in (upper and upper.V["base"], train.forces.get(storey)) if V]
    w = train.spread.get(storey)
    if not V_top and not w:
        return
    V: dict[Level, Symbol] = {}
    M: dict[Level, Symbol] = {"top": upper.M["base"]} if upper else {}

    def step(key: str, level: Level, terms: Iterable[Expr | None]) -> Symbol:
        what, unit = ("shear", kN) if key == "V" else ("moment", kNm)
        formula = total(term for term in terms if term)
        description = f"{train.title}: {what} at the {level}"
        return sheet.step(f"Σ{key}_{train.label},{storey},{level}", description, formula, unit, "statics")

    if V_top:
        V["top"] = V_top[0] if len(V_top) == 1 else step("V", "top", V_top)
    for level in levels:
        z, at_top = down_to(level, height), V.get("top")
        V[level] = step("V", level, (at_top, w * z)) if w else V["top"]
        M[level] = step("M", level, (M.get("top"), at_top and at_top * z, w and w * z**2 / 2))
    train.resultants[storey] = Resultant(V, M)
