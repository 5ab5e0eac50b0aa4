"""A member's results as JSON data. Scripts rely on every key here."""

import math
from collections.abc import Iterable
from typing import Any

from calcgen.calc.expressions import Symbol
from calcgen.calc.lines import Line, Status, Table
from calcgen.results.members import ByCase, CheckResult, CombinationResult, MemberResult


def member_json(member: MemberResult) -> dict[str, Any]:
    return {
        "id": member.id,
        "type": member.type,
        "status": member.status.value,
        "utilisation": _utilisation(member.utilisation, member.status),
        "checks": [_check(check) for check in member.checks],
        "steps": _steps(_with_worked_cells(line for section in member.sections for line in section.lines)),
        "assumptions": [assumption.text for assumption in member.assumptions],
        "left_to_others": list(member.left_to_others),
        "reactions": by_case_json(member.reactions),
    }


def by_case_json(cases: ByCase) -> dict[str, Any]:
    return {
        case: {key: {"value": value / unit.size + 0.0, "unit": unit.label} for key, (value, unit) in quantities.items()}
        for case, quantities in cases.items()
    }


def _check(check: CheckResult) -> dict[str, Any]:
    return {
        "id": check.id,
        "clause": check.clause,
        "status": check.status.value,
        "utilisation": _utilisation(check.utilisation, check.status),
        "governing": check.governing.name if check.governing else None,
        "reasons": list(check.gaps),
        "defaults": list(check.defaults),
        "combinations": [_combination(row) for row in check.combinations],
        "steps": _steps(check.working),
    }


def _combination(row: CombinationResult) -> dict[str, Any]:
    demand = capacity = None
    if row.unit and row.demand is not None and row.capacity is not None:
        demand = {"value": row.demand / row.unit.size, "unit": row.unit.label}
        capacity = {"value": row.capacity / row.unit.size, "unit": row.unit.label}
    return {
        "name": row.name,
        "level": row.level or None,
        "status": row.status.value,
        "utilisation": _utilisation(row.utilisation, row.status),
        "demand": demand,
        "capacity": capacity,
    }


def _with_worked_cells(lines: Iterable[Line]) -> Iterable[Symbol]:
    """A value that is worked in a table is a step too."""
    found: dict[Symbol, None] = {}
    for line in lines:
        if isinstance(line, Symbol):
            found[line] = None
        elif isinstance(line, Table):
            found |= {cell: None for row in line.rows for cell in row if isinstance(cell, Symbol) and cell.clause}
    return found


def _steps(lines: Iterable[Line]) -> list[dict[str, Any]]:
    return [
        {"symbol": line.name, "value": line.magnitude, "unit": line.unit.label, "clause": line.clause or line.origin}
        for line in lines
        if isinstance(line, Symbol)
    ]


def _utilisation(ratio: float | None, status: Status) -> float | None:
    """Null never goes with a pass, so a script that reads null as "no capacity" is never misled into one."""
    if ratio is None:
        return 0.0 if status is Status.PASS else None
    return ratio if math.isfinite(ratio) else None
