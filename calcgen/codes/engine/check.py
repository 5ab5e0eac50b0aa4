"""Runs one check over every combination and level, and keeps the working of the one that governs."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from typing import Any, NamedTuple

from calcgen.calc import Sheet, Status, Symbol, Unit
from calcgen.calc.lines import SEVERITY, Assumption
from calcgen.calc.references import with_references
from calcgen.codes.shared.definition import Check
from calcgen.codes.shared.subjects import Subject
from calcgen.loads.actions import KINDS, Actions
from calcgen.results.members import CheckResult, CombinationResult


class CheckRun(NamedTuple):
    """A result whose working may still use symbols that it does not hold."""

    result: CheckResult
    action: Actions
    assumptions: dict[Assumption, None]

    def completed(self, shown_elsewhere: Callable[[Symbol], bool]) -> CheckResult:
        return replace(self.result, working=tuple(with_references(self.result.working, shown_elsewhere)))


def run_check(check: Check[Any], subject: Subject, combinations: Sequence[Sequence[Actions]]) -> CheckRun:
    """Each combination is given by its levels, the base first so that it wins a tie."""
    rows = []
    columns: dict[str, Unit] = {}
    gaps: dict[str, None] = {}
    assumptions: list[Assumption] = []
    governing = None
    for levels in combinations:
        worst = None
        for action in levels if check.each_level else levels[:1]:
            sheet = _work(check, subject, action)
            assumptions += sheet.assumptions
            if sheet.gaps:
                gaps.update(dict.fromkeys(sheet.gaps))
            # Rounded, so that float noise never chooses between equals.
            rank = (SEVERITY[sheet.status], round(sheet.verdict.utilisation, 9) if sheet.verdict else -1.0)
            if worst is None or rank > worst[0]:
                worst = rank, sheet, action
        assert worst
        rank, sheet, action = worst
        level = action.level if check.each_level and len(levels) > 1 else ""
        rows.append(_row(sheet, action.situation.name, level, columns))
        if governing is None or rank > governing[0]:
            governing = rank, sheet, action, rows[-1]
    assert governing
    _, sheet, action, row = governing
    result = CheckResult(
        check.id,
        check.title,
        sheet.verdict.clause if sheet.verdict else check.clause,
        sheet.status,
        tuple(rows),
        row,
        action.situation.formula,
        tuple(sheet.lines),
        tuple(columns.items()),
        tuple(gaps),
        tuple(check.figures(subject, rows, row)) if check.figures else (),
    )
    return CheckRun(result, action, dict.fromkeys(assumptions))


def _work(check: Check[Any], subject: Subject, action: Actions) -> Sheet:
    sheet = Sheet()
    try:
        check.work(sheet, subject, action)
    except ArithmeticError as error:
        sheet.gap(f"The working cannot be finished: {error}.")
    if check.needs in action.situation.missing:
        sheet.gap(f"The {KINDS[check.needs].description} that goes with this load is not given. Add {check.needs}.")
    if not sheet.lines and sheet.status is Status.PASS:
        sheet.gap("The check reached no conclusion.")
    return sheet


def _row(sheet: Sheet, name: str, level: str, columns: dict[str, Unit]) -> CombinationResult:
    verdict = sheet.verdict
    if verdict is None:
        return CombinationResult(name, sheet.status, level)
    shown = {}
    for symbol in verdict.shown:
        shown[symbol.name] = symbol.value
        columns[symbol.name] = symbol.unit
    demand, capacity = verdict.demand, verdict.capacity
    return CombinationResult(
        name,
        sheet.status,
        level,
        verdict.utilisation,
        demand.value,
        capacity.value,
        capacity.unit,
        shown,
        verdict.remark,
    )
