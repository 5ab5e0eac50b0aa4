"""One wall in its building, and the actions that are gathered on it."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any

from calcgen.calc import Expr, Sheet, Symbol, total
from calcgen.calc.units import mm
from calcgen.loads.actions import ZONE, Extent, kind_of
from calcgen.loads.case_loads import CaseLoads, case_symbol, case_table
from calcgen.model.actions import LEVELS, Level
from calcgen.model.members import Material, Wall
from calcgen.model.project import Settings

ALWAYS = ""
"""In place of a load case, for a design value that is the same in every combination."""


def down_to(level: Level, height: Expr) -> Expr:
    """The depth of a level below the top."""
    return height if level == "base" else height / 2 if level == "middle" else 0 * mm


def in_one_sense(sheet: Sheet, key: str, terms: list[Expr]) -> Expr:
    """The sum of one case's terms. Shears and moments from different sources never cancel."""
    first = next((term.value for term in terms if term.value), 0.0)
    if kind_of(key).signed or all(term.value * first >= 0 for term in terms):
        return total(terms)
    sheet.assume("Within one load case, shears and moments from different sources act in the same sense.")
    return total(term if term.value * first >= 0 else -term for term in terms)


class Effects:
    """The terms of each action by case, key and level, until they are summed."""

    def __init__(self) -> None:
        self.terms: dict[str, dict[str, dict[Level, list[Expr]]]] = defaultdict(lambda: defaultdict(dict))

    def add(self, case: str, key: str, term: Expr, levels: Iterable[Level] = LEVELS) -> None:
        for level in levels:
            self.terms[case][key].setdefault(level, []).append(term)

    def sum_into(self, loads: CaseLoads, levels: tuple[Level, ...]) -> None:
        """Replaces the cases of `loads`. A sum that does not change down the wall is worked once."""
        loads.cases = {}
        for case, by_key in self.terms.items():
            actions: dict[Level, dict[str, Symbol]] = {level: {} for level in levels}
            for key, by_level in by_key.items():
                alike: dict[tuple[int, ...], list[Level]] = {}
                for level in levels:
                    if level in by_level:
                        alike.setdefault(tuple(map(id, by_level[level])), []).append(level)
                for same in alike.values():
                    formula = in_one_sense(loads.sheet, key, by_level[same[0]])
                    symbol = _summed(loads, case, key, formula, same if len(levels) > 1 else [])
                    for level in same:
                        actions[level][key] = symbol
            if case == ALWAYS:
                loads.always = actions
            else:
                loads.cases[case] = actions
        if loads.cases:
            loads.sheet.lines.append(case_table(loads, "Characteristic actions"))


def _summed(loads: CaseLoads, case: str, key: str, formula: Expr, levels: list[Level]) -> Symbol:
    if isinstance(formula, Symbol):
        return formula
    kind = kind_of(key)
    zone = key.removeprefix(ZONE) if key.startswith(ZONE) else ""
    what = f"line load in stretch {zone}" if zone else kind.description
    if len(levels) in (0, len(LEVELS)):
        where, suffix = "", "all" if key in loads.typed.get(case, ()) else ""
    else:
        where, suffix = " at the " + " and ".join(levels), "/".join(levels)
    description = f"{f'Case {case}' if case else 'Every combination'}: {what}{where}"
    return loads.sheet.step(case_symbol(key, case, suffix), description, formula, kind.unit, "statics")


@dataclass(eq=False)
class Site:
    name: str
    wall: Wall
    material: Material
    extent: Extent
    settings: Settings
    subject: Any  # the design code's own view of the wall, for its `LoadRules`
    loads: CaseLoads
    effects: Effects = field(default_factory=Effects)
    above: list[Site] = field(default_factory=list)
    below: Site | None = None

    @property
    def floor_to_floor(self) -> Expr | None:
        """Where the project gives it."""
        if self.wall.bracing and self.settings.bracing:
            return self.settings.bracing.storeys[self.wall.bracing.storey].height
        return self.wall.storey_height

    @cached_property
    def storey_height(self) -> Symbol:
        if height := self.floor_to_floor:
            return self.loads.sheet.given("h_s", "Storey height, floor to floor", height, mm)
        description = "Storey height: none is given, so the clear height"
        return self.loads.sheet.step("h_s", description, self.extent.height, mm, "geometry")
