"""The characteristic actions on one member, by load case and level, with their working."""

from dataclasses import dataclass, field

from calcgen.calc import Expr, Number, Sheet, Symbol, Unit
from calcgen.calc.lines import Table
from calcgen.calc.units import kN, kN_per_m, kNm
from calcgen.loads.actions import KINDS, PARTS, ZONE, Extent, kind_of
from calcgen.model.actions import ACTION_KEYS, LEVELS, Level
from calcgen.model.members import LoadedMember


@dataclass
class CaseLoads:
    """Signed actions by case, level and key. Every case has the same levels."""

    cases: dict[str, dict[Level, dict[str, Symbol]]] = field(default_factory=dict)
    sheet: Sheet = field(default_factory=Sheet)
    typed: dict[str, set[str]] = field(default_factory=dict)  # the keys that each case gives directly
    always: dict[Level, dict[str, Symbol]] = field(default_factory=dict)  # unfactored, in every combination


WEIGHT_INCLUDED = "The loads given include the member's self-weight."


def case_symbol(key: str, case: str, level: str = "") -> str:
    """Such as N_G, or V_out,W,top."""
    key = PARTS[key].symbol if key in PARTS else key.replace(":", "_").removesuffix("_")
    if not case and not level:
        return key
    return key + ("," if "_" in key else "_") + ",".join(part for part in (case, level) if part)


def given_loads(member: LoadedMember, extent: Extent | None, caption: str = "Characteristic actions") -> CaseLoads:
    loads = CaseLoads()
    by_case = {case: actions.by_level() for case, actions in member.loads.items()}
    levels = [level for level in LEVELS if any(level in given for given in by_case.values())]
    for case, given in by_case.items():
        worked = {
            level: _actions(loads.sheet, forces.given(), case, level if len(given) > 1 else "", extent)
            for level, forces in given.items()
        }
        loads.cases[case] = {level: worked.get(level, worked["base"]) for level in levels}
        loads.typed[case] = {key for actions in worked.values() for key in actions}
    if loads.cases:
        loads.sheet.lines.append(case_table(loads, caption))
    return loads


def _actions(sheet: Sheet, given: dict[str, Expr], case: str, level: str, extent: Extent | None) -> dict[str, Symbol]:
    where = f"Case {case}" + (f" at the {level}" if level else "")
    actions = {}
    for key, value in given.items():
        name, kind = case_symbol(key, case, level), KINDS[key]
        if key == "N" and extent and value.dimension is kN_per_m.dimension:
            actions[key] = sheet.step(
                name, f"{where}: axial force on the whole wall", value * extent.length, kN, "statics"
            )
        elif isinstance(value, Number):
            actions[key] = Symbol(name, f"{where}: {kind.description}", value, kind.unit, "", "given")  # in the table
        else:
            actions[key] = sheet.given(name, f"{where}: {kind.description}", value, kind.unit)
    if extent and "V" in actions and "M" not in actions:
        description = f"{where}: no moment is given, so the shear acts at the full height"
        actions["M"] = sheet.step(
            case_symbol("M", case, level), description, actions["V"] * extent.height, kNm, "statics"
        )
    return actions


def case_table(loads: CaseLoads, caption: str) -> Table:
    rows = [
        (f"{case}, {level}" if len(by_level) > 1 else case, actions)
        for case, by_level in (*loads.cases.items(), ("Every combination", loads.always))
        for level, actions in by_level.items()
        if actions
    ]
    return action_table(caption, "Case", rows)


def tabled(name: str, value: Expr, unit: Unit) -> Symbol:
    """An input that needs no line of its own: a table, or the numbers of a formula, show it."""
    return Symbol(name, "", value, unit, "", "given")


def is_worked(given: Symbol) -> bool:
    """Whether an input was typed as a formula, and so does need a line."""
    return not isinstance(given.formula, Number)


def column(name: str, unit: Unit) -> Symbol:
    """The heading of a table's column."""
    return Symbol(name, "", Number(0, unit), unit, "")


_COLUMNS = {key: column(case_symbol(key, ""), kind_of(key).unit) for key in (*ACTION_KEYS, "N_permanent", ZONE, *PARTS)}


def action_table(caption: str, heading: str, rows: list[tuple[str, dict[str, Symbol]]]) -> Table:
    keys = [key for key in _COLUMNS if any(key in actions for _, actions in rows)]
    headings = (_COLUMNS[key] for key in keys)
    cells = tuple((label, *(actions.get(key) for key in keys)) for label, actions in rows)
    return Table(caption, (heading, *headings), cells)
