"""What each load case does to one member, level by level, with the working that gathers it."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from calcgen.calc import Expr, Number, Sheet, Symbol, Unit, total
from calcgen.calc.lines import Table
from calcgen.calc.units import kN, kN_per_m, kNm, kNm_per_m, mm
from calcgen.model.actions import LEVELS


class Effect(NamedTuple):
    symbol: str
    unit: Unit
    description: str
    signed: bool = False  # it goes with a vertical load. Any other never cancels, and is added by its magnitude


EFFECTS = {
    "N": Effect("N", kN, "axial force", signed=True),
    "V": Effect("V", kN, "shear"),
    "M": Effect("M", kNm, "moment"),
    "V_out": Effect("V_out", kN_per_m, "out-of-plane shear"),
    "M_out": Effect("M_out", kNm_per_m, "out-of-plane moment"),
    "V_vertical": Effect("V_vertical", kN, "shear on a vertical plane"),
    "N_permanent": Effect("N_permanent", kN, "unfactored permanent axial force", signed=True),
    "M_off_centre": Effect("M_e", kNm, "moment of the loads off centre", signed=True),
    "V_lean": Effect("V_ν", kN, "shear from the lean", signed=True),
    "M_lean": Effect("M_ν", kNm, "moment from the lean", signed=True),
    "M_floors": Effect("m_f", kNm_per_m, "moment from the floors", signed=True),
}
Effects = dict[str, Symbol]
"""Those that exist at one level, by their keys in `EFFECTS`."""

ALWAYS = ""
"""In place of a load case, for a design value that is the same in every combination."""
WEIGHT_INCLUDED = "The loads given include the member's self-weight."


@dataclass(eq=False)
class CaseLoads:
    """One load case on one member. Every case of a member has the same levels."""

    name: str
    levels: dict[str, Effects]
    missing: frozenset[str] = frozenset()  # a shear came without its moment, or a beam's moment without its shear
    acting: set[str] = field(init=False)  # the keys of the effects that are not 0 throughout

    def __post_init__(self) -> None:
        self.acting = {key for effects in self.levels.values() for key, value in effects.items() if value.value}


class Tally:
    """The terms of each effect by case and level, until they are summed."""

    def __init__(self, sheet: Sheet) -> None:
        self.sheet = sheet
        self.terms: dict[str, dict[str, dict[str, list[Expr]]]] = {}

    def add(self, case: str, key: str, term: Expr, levels: Iterable[str] = LEVELS) -> None:
        by_level = self.terms.setdefault(case, {}).setdefault(key, {})
        for level in levels:
            by_level.setdefault(level, []).append(term)

    def at(self, case: str, key: str, level: str) -> Expr | None:
        """The sum so far. Shears and moments from different sources never cancel."""
        if not (terms := self.terms.get(case, {}).get(key, {}).get(level)):
            return None
        first = next((term.value for term in terms if term.value), 0.0)
        if EFFECTS[key].signed or all(term.value * first >= 0 for term in terms):
            return total(terms)
        self.sheet.assume("Within one load case, shears and moments from different sources act in the same sense.")
        return total(term if term.value * first >= 0 else -term for term in terms)

    def summed(self, case: str, levels: Sequence[str]) -> dict[str, Effects]:
        found: dict[str, Effects] = {level: {} for level in levels}
        for key, by_level in self.terms[case].items():
            alike: dict[tuple[int, ...], list[str]] = {}
            for level in levels:
                if level in by_level:
                    alike.setdefault(tuple(map(id, by_level[level])), []).append(level)
            for same in alike.values():
                symbol = self._step(case, key, same, is_everywhere=len(same) == len(levels))
                for level in same:
                    found[level][key] = symbol
        return found

    def _step(self, case: str, key: str, levels: list[str], is_everywhere: bool) -> Symbol:
        formula, effect = self.at(case, key, levels[0]), EFFECTS[key]
        assert formula
        if isinstance(formula, Symbol):
            return formula
        name, where = case_symbol(key, case, "/".join(levels)), " at the " + " and ".join(levels)
        if is_everywhere:
            is_taken = any(
                isinstance(leaf, Symbol) and leaf.name == case_symbol(key, case) for leaf in formula.leaves()
            )
            name, where = case_symbol(key, case, "all" if is_taken else ""), ""
        symbol = Symbol(name, f"{whose(case)}: {effect.description}{where}", formula, effect.unit, "statics")
        if not {*levels}.isdisjoint(LEVELS):  # any other level is printed only where it governs
            self.sheet.lines.append(symbol)
        return symbol


def down_to(level: str, height: Symbol) -> Symbol:
    """The depth of a level below the top."""
    depth = height if level == "base" else height / 2 if level == "middle" else 0 * mm
    return Symbol(f"z_{level}", f"Depth of the {level} below the top", depth, height.unit, "geometry")


def whose(case: str) -> str:
    return f"Case {case}" if case else "Every combination"


def case_symbol(key: str, case: str, level: str = "") -> str:
    """Such as N_G, or V_out,W,top."""
    stem, subscript = EFFECTS[key].symbol, ",".join(part for part in (case, level) if part)
    return f"{stem}{',' if '_' in stem else '_'}{subscript}" if subscript else stem


def given_effect(sheet: Sheet, key: str, case: str, level: str, value: Expr) -> Symbol:
    """A table shows one that is a plain number; one that was typed as a formula has its own line."""
    description = f"Case {case}{f' at the {level}' if level else ''}: {EFFECTS[key].description}"
    symbol = Symbol(case_symbol(key, case, level), description, value, EFFECTS[key].unit, "", "given")
    if is_worked(symbol):
        sheet.lines.append(symbol)
    return symbol


def tabled(name: str, value: Expr, unit: Unit) -> Symbol:
    """An input that needs no line of its own: a table, or the numbers of a formula, show it."""
    return Symbol(name, "", value, unit, "", "given")


def is_worked(given: Symbol) -> bool:
    """Whether an input was typed as a formula, and so does need a line."""
    return not isinstance(given.formula, Number)


def as_cell(value: Symbol, name: str) -> Symbol:
    """For a column of sums that are named so. A value that is worked elsewhere stands there as a lone term."""
    return value if value.name.startswith(name) else Symbol(name, "", value, value.unit, "")


def column(name: str, unit: Unit) -> Symbol:
    """The heading of a table's column."""
    return Symbol(name, "", Number(0, unit), unit, "")


_COLUMNS = {key: column(effect.symbol, effect.unit) for key, effect in EFFECTS.items()}


def effects_table(caption: str, heading: str, entries: Mapping[str, Mapping[str, Effects]]) -> Table:
    """`entries` are by name and level."""
    rows = [
        (f"{name or whose(name)}, {level}" if len(levels) > 1 else name, effects)
        for name, levels in entries.items()
        for level, effects in levels.items()
        if effects and level in LEVELS
    ]
    used = {key for _, effects in rows for key in effects}
    keys = [key for key in _COLUMNS if key in used]
    cells = tuple((label, *map(effects.get, keys)) for label, effects in rows)
    return Table(caption, (heading, *(_COLUMNS[key] for key in keys)), cells)
