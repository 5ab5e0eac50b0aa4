"""Every combination that a member is checked for: its load cases combined, then its design actions."""

from collections.abc import Iterable, Iterator
from functools import lru_cache
from typing import NamedTuple

from calcgen.calc import Expr, Number, Sheet, Symbol, greatest, total
from calcgen.calc.units import kN, kN_per_m, kNm_per_m
from calcgen.loads.actions import (
    BEARING,
    FLOOR_MOMENT,
    KINDS,
    LATERAL_MOMENT,
    PARTS,
    REST,
    ZONE,
    ActionSymbols,
    Situation,
)
from calcgen.loads.case_loads import CaseLoads, action_table
from calcgen.loads.combinations import (
    PUSHES,
    REVERSIBLE,
    Case,
    Combination,
    CombinationRule,
    both_ways,
    declared_case,
    generate,
)
from calcgen.model.actions import DesignAction, Level
from calcgen.model.combinations import Factors, format_combination
from calcgen.model.project import Settings

_LATERAL_KINDS = ("wind", "earthquake", "earth")
_BY_MAGNITUDE = {key for key, kind in KINDS.items() if not kind.signed}
_NO_FORCE = Number(0.0, kN)
_MOST_ROWS_LISTED = 24
_format = lru_cache(maxsize=4096)(format_combination)
_generate = lru_cache(maxsize=256)(generate)


class _Loading(NamedTuple):
    """What a combination needs to know of one case."""

    case: Case
    levels: dict[Level, dict[str, Symbol]]
    bends: bool  # it is a lateral load that bends the wall out of its plane
    missing: frozenset[str]
    senses: dict[tuple[Level, str], int]  # of its shears and moments, where another case's act the other way

    def factor_on(self, level: Level, key: str, factor: float) -> float:
        """Actions that oppose each other are turned to add, whichever sign the combination gives their cases."""
        sense = self.senses.get((level, key)) if self.senses else None
        return sense * abs(factor) if sense else factor


def combined(loads: CaseLoads, settings: Settings, rule: CombinationRule, symbols: ActionSymbols) -> list[Situation]:
    """A case that no combination takes is a gap on the loads' sheet."""
    keys = {name: {key for actions in levels.values() for key in actions} for name, levels in loads.cases.items()}
    is_wall = symbols.extent is not None
    cases = {
        name: Case(name, case.kind, case.use, is_wall and not keys[name].isdisjoint(PUSHES))
        for declared, case in settings.cases.items()
        for name in sorted(keys)
        if declared_case(name) == declared
    }

    def mirror_matters(factors: Factors) -> bool:
        reversing = {key for name, _ in factors if cases[name].kind in REVERSIBLE for key in keys[name]}
        steady = {key for name, _ in factors if cases[name].kind not in REVERSIBLE for key in keys[name]}
        return not is_wall or not reversing <= {"V", "M", "V_out", "M_out", "V_vertical"} - steady

    given = [Combination(name, factors) for name, factors in settings.combinations.items()]
    combinations = [
        variant
        for combination in given or _generate(rule, tuple(cases.values()))
        if any(factor and name in cases for name, factor in combination.factors)
        for variant in both_ways(combination, cases, mirror_matters)
    ]
    taken = {name for combination in combinations for name, factor in combination.factors if factor}
    for name in cases:
        if name not in taken:
            loads.sheet.gap(
                f"Load case {name} acts on this member and is in no combination. Add it under combinations."
            )
    senses = _senses(loads, cases)
    loadings = {
        name: _Loading(
            case,
            loads.cases[name],
            "V_out" in keys[name] or ("M_out" in keys[name] and case.kind in _LATERAL_KINDS),
            _missing(loads.typed.get(name, ()), is_wall),
            senses.get(name, {}),
        )
        for name, case in cases.items()
    }
    plain = not loads.always and all(key in KINDS for found in keys.values() for key in found)
    return [_combine(combination, loadings, None if plain else loads, symbols) for combination in combinations]


def _senses(loads: CaseLoads, cases: dict[str, Case]) -> dict[str, dict[tuple[Level, str], int]]:
    """By case, the sign of each action on which the cases disagree. Wind and earthquake are reversed anyway."""
    signs = {
        name: {
            (level, key): 1 if action.value > 0 else -1
            for level, actions in loads.cases[name].items()
            for key, action in actions.items()
            if key in _BY_MAGNITUDE and action.value
        }
        for name, case in cases.items()
        if case.kind not in REVERSIBLE
    }
    seen = {pair for found in signs.values() for pair in found.items()}
    senses = {name: {at: sign for at, sign in found.items() if (at, -sign) in seen} for name, found in signs.items()}
    if any(senses.values()):
        loads.sheet.assume("Shears and moments of opposite sign in different load cases are added, and never cancel.")
    return senses


def _missing(keys: Iterable[str], is_wall: bool) -> frozenset[str]:
    pairs = (("V_out", "M_out"),) if is_wall else (("V", "M"), ("M", "V"))
    return frozenset(needed for present, needed in pairs if present in keys and needed not in keys)


def _combine(
    combination: Combination, loadings: dict[str, _Loading], worked: CaseLoads | None, symbols: ActionSymbols
) -> Situation:
    """`worked` is given where the loads hold parts, bearings or zones."""
    acting = [(loadings[name], factor) for name, factor in combination.factors if factor and name in loadings]
    kinds = {each.case.kind for each, _ in acting}
    bending = {each.case.kind for each, _ in acting if each.bends}
    level_names = acting[0][0].levels
    clause = symbols.notation.clause
    levels: dict[Level, dict[str, Symbol]] = {}
    for level in level_names:
        sums: dict[str, Expr] = {}
        permanent = []
        for each, factor in acting:
            actions = each.levels[level]
            for key, value in actions.items():
                sums[key] = _add(sums.get(key), each.factor_on(level, key, factor), value)
            if each.case.kind == "permanent" and "N" in actions:
                permanent.append(actions["N"])
            if bending and not each.bends and "M_out" in actions:
                turned = each.factor_on(level, "M_out", factor)
                sums["M_out_vertical"] = _add(sums.get("M_out_vertical"), turned, actions["M_out"])
        sums["N_permanent"] = total(permanent) if permanent else _NO_FORCE
        where = f" at the {level}" if len(level_names) > 1 else ""
        is_mixed = bending and ("M_out_vertical" in sums or FLOOR_MOMENT in sums)
        if worked:
            for key, value in worked.always.get(level, {}).items():
                sums[key] = _add(sums.get(key), 1, value)
            levels[level] = _with_parts(sums, symbols, where, bool(bending))
        else:
            levels[level] = {key: symbols.make(key, formula, where, clause) for key, formula in sums.items()}
        if is_mixed:
            levels[level][LATERAL_MOMENT] = _lateral_moment(acting, level, where, clause)
    formula = _format(combination.factors)
    moment = sum(factor * M.value for each, factor in acting if (M := each.levels["base"].get("M")))  # as signed
    return Situation(
        combination.name,
        "" if formula == combination.name else formula,
        levels,
        earthquake="earthquake" in kinds,
        sustained=kinds.isdisjoint(REVERSIBLE),
        lateral=bool(bending),
        missing=frozenset().union(*[each.missing for each, _ in acting]),
        moment_sign=(moment > 0) - (moment < 0),
        permanent_lateral=not bending.isdisjoint(("permanent", "earth")),
    )


def _lateral_moment(acting: list[tuple[_Loading, float]], level: Level, where: str, clause: str) -> Symbol:
    moment: Expr | None = None
    for each, factor in acting:
        if each.bends and "M_out" in each.levels[level]:
            moment = _add(moment, each.factor_on(level, "M_out", factor), each.levels[level]["M_out"])
    formula = _magnitude(moment) if moment else Number(0.0, kNm_per_m)
    return Symbol("m_lat", f"Design moment from the lateral load{where}", formula, kNm_per_m, clause)


def _with_parts(sums: dict[str, Expr], symbols: ActionSymbols, where: str, lateral: bool) -> dict[str, Symbol]:
    clause = symbols.notation.clause
    values: dict[str, Symbol] = {}
    zones = []
    if FLOOR_MOMENT in sums:
        description = f"Design moment from the floors{where}"
        sums[FLOOR_MOMENT] = floors = Symbol("m_f", description, sums[FLOOR_MOMENT], kNm_per_m, clause)
        values[FLOOR_MOMENT] = floors
        for key in ("M_out", "M_out_vertical"):
            if key in sums:
                description = f"Design moment from the other {'loads' if key == 'M_out' else 'vertical loads'}{where}"
                rest = Symbol("m_0", description, _magnitude(sums[key]), kNm_per_m, clause)
                sums[key] = values[REST + key] = rest
        if lateral:
            sums["M_out_vertical"] = _magnitudes(sums.get("M_out_vertical"), floors)
    for key in list(sums):
        if part := PARTS.get(key):
            sums[part.of] = _magnitudes(sums.get(part.of), sums.pop(key))
        elif key.startswith(ZONE):
            zones.append(sums.pop(key))
    if zones:
        sums["n"] = greatest(*zones)
    for key, formula in sums.items():
        is_bearing = key.startswith(BEARING)
        values[key] = symbols.make("F" if is_bearing else key, formula, "" if is_bearing else where, clause)
    return values


def _magnitude(value: Expr) -> Expr:
    return abs(value) if value.value < 0 else value


def _magnitudes(first: Expr | None, second: Expr) -> Expr:
    return _magnitude(second) if first is None else _magnitude(first) + _magnitude(second)


def _add(so_far: Expr | None, factor: float, value: Expr) -> Expr:
    term = value if factor in (1, -1) else abs(factor) * value
    if so_far is None:
        return term if factor > 0 else -term
    return so_far + term if factor > 0 else so_far - term


def factored(design_actions: dict[str, DesignAction], symbols: ActionSymbols, sheet: Sheet) -> Iterator[Situation]:
    """The design actions, as they were given."""
    extent = symbols.extent
    if design_actions:
        sheet.assume("The design actions are taken as given: already factored, and with self-weight included.")
    for name, action in design_actions.items():
        by_level = action.by_level()
        levels: dict[Level, dict[str, Symbol]] = {}
        keys: set[str] = set()
        for level, forces in by_level.items():
            where = f" at the {level}" if len(by_level) > 1 else ""
            values = levels[level] = {}
            for key, value in forces.given().items():
                if extent and key[0] == "N" and value.dimension is kN_per_m.dimension:
                    value = value * extent.length
                values[key] = symbols.make(key, value, where)
                if value.value or key != "V_out":
                    keys.add(key)
            if extent and "V" in values and "M" not in values:
                why = f"{where}: none is given, so the shear acts at the full height"
                values["M"] = symbols.make("M", values["V"] * extent.height, why, "statics")
        moment = action.M.value if action.M else 0.0
        missing = _missing(keys, extent is not None)
        sign = (moment > 0) - (moment < 0)
        lasting = action.sustained
        yield Situation(name, "", levels, action.earthquake, lasting, "V_out" in keys, missing, sign, lasting)


def list_design_actions(situations: list[Situation], sheet: Sheet) -> None:
    rows = [
        (each.name + (f", {level}" if len(each.levels) > 1 else "") + _marks(each), actions)
        for each in situations
        for level, actions in each.levels.items()
    ]
    if len(rows) > _MOST_ROWS_LISTED:
        sheet.note(f"All {len(situations)} design actions are checked. They are too many to list here.")
    elif rows:
        sheet.lines.append(action_table("Design actions; shears and moments by magnitude", "Combination", rows))


def _marks(situation: Situation) -> str:
    return " (earthquake)" if situation.earthquake else " (sustained)" if situation.sustained else ""
