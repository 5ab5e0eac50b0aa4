"""Horizontal loads on the storeys, and the shear and moment that they give at each level of the building."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass, field
from typing import NamedTuple

from calcgen.calc import ONE, Expr, Number, Sheet, Symbol, total
from calcgen.calc.lines import Table
from calcgen.calc.units import kN, kN_per_m, kNm, kPa, m
from calcgen.model.actions import LEVELS, Level
from calcgen.model.bracing import ACROSS, DIRECTIONS, Bracing, Direction
from calcgen.structure.effects import as_cell, column, down_to, tabled
from calcgen.structure.rules import Lean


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
    accidental: Symbol | None = None  # how far its line moves, each way
    forces: dict[str, Symbol] = field(default_factory=dict)  # at the top of a storey
    spread: dict[str, Symbol] = field(default_factory=dict)  # over its height
    resultants: dict[str, Resultant] = field(default_factory=dict)

    @property
    def title(self) -> str:
        if self.is_lean:
            return f"Lean of case {self.case}" if self.case else "Lean"
        return f"Case {self.case}"


def load_trains(
    sheet: Sheet, bracing: Bracing, leans: Iterable[Lean], plan_width: Callable[[str, Direction], float]
) -> list[Train]:
    trains: dict[object, Train] = {}

    def train(case: str, is_lean: bool, lines: dict[Direction, Expr | None], e_a: Symbol | None = None) -> Train:
        key = case, is_lean, tuple(line.value if line else None for line in (*lines.values(), e_a))
        count = sum(each.case == case and each.is_lean == is_lean for each in trains.values())
        label = ",".join(part for part in ("ν" * is_lean, case, str(count + 1) if count else "") if part)
        return trains.setdefault(key, Train(case, is_lean, lines, label, e_a))

    for name, storey in bracing.storeys.items():
        for case, load in storey.loads.items():
            centre = storey.centre.on(ACROSS[load.along]) if storey.centre else None
            where, e_a = f"Case {case}, storey {name}", None
            if share := load.accidental_eccentricity:
                widths = [each.width.value for each in storey.loads.values() if each.width and each.along == load.along]
                width = max([plan_width(name, ACROSS[load.along]), *widths])
                if not widths:
                    sheet.assume(f"The plan of storey {name} is as wide as its walls reach, as no width is given.")
                moved = tabled("r", share, ONE) * tabled("b", Number(width, m), m)
                e_a = sheet.step(
                    f"e_a,{case},{name}", f"{where}: share × width of the plan, each way", moved, m, "statics"
                )
            found = train(case, False, {load.along: load.at or centre}, e_a)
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


def add_resultants(sheet: Sheet, train: Train, storey: str, height: Symbol, above: str | None, has_walls: bool) -> None:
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
    for level in LEVELS[1 if has_walls else 2 :]:
        z, at_top = down_to(level, height), V.get("top")
        V[level] = step("V", level, (at_top, w * z)) if w else V["top"]
        M[level] = step("M", level, (M.get("top"), at_top and at_top * z, w and w * z**2 / 2))
    train.resultants[storey] = Resultant(V, M)


def resultants_table(trains: Iterable[Train], storey: str) -> Table | None:
    rows = tuple(
        (
            f"{train.title.removeprefix('Case ')}, {level}",
            as_cell(found.V[level], f"ΣV_{train.label},{storey},{level}"),
            found.M[level],
        )
        for train in trains
        if (found := train.resultants.get(storey))
        for level in found.M
        if level != "top"
    )
    caption = "Shear and moment on the whole storey; z is the depth below its top"
    return Table(caption, ("Case", column("ΣV", kN), column("ΣM", kNm)), rows) if rows else None
