"""Checks one member: chooses the checks that its actions call for, and reports whatever they leave uncovered."""

from collections.abc import Iterable, Sequence
from typing import Any

from calcgen.calc import Sheet, Status, Symbol
from calcgen.calc.lines import Gap, Line, Table
from calcgen.calc.references import symbols_used
from calcgen.codes.engine.check import run_check
from calcgen.codes.shared.definition import Check, Code, MemberKind
from calcgen.codes.shared.subjects import Subject
from calcgen.loads.actions import BEARING, KINDS, Actions, ActionSymbols, Situation
from calcgen.loads.case_loads import CaseLoads
from calcgen.loads.situations import combined, factored, list_design_actions
from calcgen.model.actions import ACTION_KEYS
from calcgen.model.members import LoadedMember
from calcgen.model.project import Settings
from calcgen.results.members import CheckResult, MemberResult, Section


def check_member(
    name: str, member: LoadedMember, subject: Subject, loads: CaseLoads, code: Code, settings: Settings
) -> MemberResult:
    symbols = ActionSymbols(code.notation, subject.extent)
    situations = combined(loads, settings, code.combinations(settings), symbols) if loads.cases else []
    if situations and member.design_actions:
        loads.sheet.assume("The load cases and the design actions are checked apart: neither is added to the other.")
        for situation in situations:
            if situation.name in member.design_actions:
                situation.name += " (from the load cases)"
    shown = _symbols_in(loads.sheet.lines)
    design_actions = list(factored(member.design_actions, symbols, loads.sheet))
    list_design_actions(design_actions, loads.sheet)
    situations += design_actions
    subject.review(situations)

    scope = Sheet()
    checks, left_to_others = _choose(code.members[member.type], member, subject, situations, code, scope)
    combinations = [[Actions(each, level, symbols) for level in reversed(each.levels)] for each in situations]
    runs = [run_check(check, subject, combinations) for check in checks]
    preferred = [run for check, run in zip(checks, runs, strict=True) if check.sketched]
    worst = max(preferred or runs, key=lambda run: run.result.utilisation or 0, default=None)
    sketch = subject.sketch(worst.action.at("base") if worst else None, [run.result for run in runs])

    shown |= _symbols_in(subject.sheet.lines)
    results = [run.completed(lambda symbol: symbol in shown or symbol.origin == "named") for run in runs]
    results += _scope_result(subject.sheet, loads.sheet, scope)
    assumptions = [*loads.sheet.assumptions, *subject.sheet.assumptions, *(a for run in runs for a in run.assumptions)]
    return MemberResult(
        name,
        member.type,
        member.description,
        tuple(results),
        member.group,
        subject.size,
        tuple(subject.facts),
        _sections(subject.sheet, loads.sheet, results),
        sketch,
        tuple(dict.fromkeys(assumptions)),
        left_to_others,
    )


def _choose(
    kind: MemberKind[Any],
    member: LoadedMember,
    subject: Subject,
    situations: Sequence[Situation],
    code: Code,
    scope: Sheet,
) -> tuple[list[Check[Any]], tuple[str, ...]]:
    """The checks to run, and the titles of what is left to others. Anything else uncovered is a gap on `scope`."""
    present = {
        "F" if key.startswith(BEARING) else key
        for situation in situations
        for actions in situation.levels.values()
        for key, action in actions.items()
        if action.value
    }
    called_for = [
        check
        for check in kind.checks
        if not check.on_request
        and (not check.called_by or present.intersection(check.called_by))
        and check.applies(subject)
    ]
    covered = {*subject.covers, *(key for check in called_for for key in check.called_by)}
    uncovered = [f"{KINDS[key].description} {key}" for key in (*ACTION_KEYS, "F") if key in present - covered]
    if not situations or not (present.intersection((*ACTION_KEYS, "F")) or member.checks):
        scope.gap("No action is given for this member, so nothing has been checked.")
        return [], ()
    if member.checks is None:
        for action in uncovered:
            scope.gap(f"No check of {code.name} here covers the {action} on this {member.type}.")
        return called_for, ()
    named = [kind.find_check(typed) for typed in member.checks]
    left = [check.title for check in called_for if check not in named] + [f"The {action}" for action in uncovered]
    return [check for check in kind.checks if check in named], tuple(left)


def _scope_result(*sheets: Sheet) -> list[CheckResult]:
    """What went wrong outside any one check, as a check of its own, so that it cannot be missed."""
    whole = Sheet()
    for sheet in sheets:
        whole.include(sheet)
    if whole.status is Status.PASS:
        return []
    gaps = tuple(dict.fromkeys(whole.gaps))
    return [CheckResult("scope", "Scope", "", whole.status, working=tuple(Gap(gap, "") for gap in gaps), gaps=gaps)]


def _symbols_in(lines: Iterable[Line]) -> set[Symbol]:
    found: set[Symbol] = set()
    for line in lines:
        if isinstance(line, Symbol):
            found.add(line)
        elif isinstance(line, Table):
            found.update(cell for row in line.rows for cell in row if isinstance(cell, Symbol))
    return found


def _sections(own: Sheet, loads: Sheet, checks: Sequence[CheckResult]) -> tuple[Section, ...]:
    inputs: list[Line] = []
    properties: list[Line] = []
    for line in own.lines:
        if not isinstance(line, Gap):
            (inputs if isinstance(line, Symbol) and line.origin in ("given", "default") else properties).append(line)
    every_line = (*own.lines, *loads.lines, *(line for check in checks for line in check.working))
    named = dict.fromkeys(symbol for line in every_line for symbol in symbols_used(line) if symbol.origin == "named")
    sections = (
        Section("Inputs", (*named, *inputs)),
        Section("Properties", tuple(properties)),
        Section("Loads", tuple(line for line in loads.lines if not isinstance(line, Gap))),
    )
    return tuple(section for section in sections if section.lines)
