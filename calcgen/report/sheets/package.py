"""Every member's sheet as it is printed, and what they all leave to the design basis."""

from collections import Counter
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace
from typing import Any, NamedTuple

from calcgen.calc import Status, Symbol
from calcgen.calc.lines import Assumption, Note, Rule, Table
from calcgen.report.layout import shared_assumptions
from calcgen.report.sheets.formula_tables import with_formula_heads
from calcgen.report.sheets.identity import Identities, Key
from calcgen.report.sheets.lines import Printed, Source
from calcgen.report.sheets.ratios import Ratios, ratios_of
from calcgen.report.sheets.scope import Scope
from calcgen.report.sheets.shared import Chapter
from calcgen.results.members import CheckResult, MemberResult, Section

_OPENING = ("Inputs", "Properties")


class PrintedCheck(NamedTuple):
    check: CheckResult  # with its working as printed
    position: int
    sources: Sequence[Source] = ()  # where the rest of it is worked
    cites: Sequence[str] = ()  # numbered assumptions and readings


class MemberSheet(NamedTuple):
    opening: Sequence[Printed]  # inputs and properties
    sections: Sequence[Section]
    ratios: Ratios | None
    checks: Sequence[PrintedCheck]
    idle: Sequence[tuple[str, str]]  # the title of each check that no action calls for, and what it says
    cites: Sequence[str]
    assumptions: Sequence[Assumption]  # those that have no number


def is_idle(check: CheckResult) -> bool:
    """It passes, and has set nothing against a limit."""
    if check.status is not Status.PASS or not check.combinations or any(row.demand for row in check.combinations):
        return False
    has_verdict = any(row.demand is not None for row in check.combinations)
    return has_verdict or not any(isinstance(line, Rule) for line in check.working)


class Sheets:
    def __init__(
        self,
        every: Sequence[MemberResult],
        worked: Sequence[MemberResult],
        analyses: Mapping[Source, MemberResult],
        is_short: bool,
    ) -> None:
        """Without `is_short`, each sheet stands alone with every step, for templates that know no other way."""
        self._key, self._is_short = Identities(), is_short
        self.chapter = Chapter(worked if is_short else (), self._key)
        self._elsewhere = dict(self.chapter.sources)
        for source, analysis in analyses.items():
            self._elsewhere |= dict.fromkeys(self._cells_of(analysis), source)
        printed = {member.id for member in (*worked, *analyses.values())}
        self.numbers: dict[Assumption, str] = {}
        self.unprinted: dict[Assumption, list[str]] = {}  # the members that rely on one, and have no sheet to say so
        counts: Counter[str] = Counter()
        for each, users in shared_assumptions(every).items() if is_short else ():
            if each.reading or len(users) > 1 or users[0] not in printed:
                counts[letter := "R" if each.reading else "A"] += 1
                self.numbers[each] = f"{letter}{counts[letter]}"
                self.unprinted[each] = [user for user in users if user not in printed]

    def _cells_of(self, analysis: MemberResult) -> Iterable[Key]:
        tables = (line for section in analysis.sections for line in section.lines if isinstance(line, Table))
        cells = (cell for table in tables for row in table.rows for cell in row if isinstance(cell, Symbol))
        return (self._key(cell) for cell in cells if cell.clause and cell.description)

    def of(self, member: MemberResult) -> MemberSheet:
        checks = [PrintedCheck(check, n) for n, check in enumerate(member.checks, 1) if not is_idle(check)]
        idle = [(check.title, _why_idle(check)) for check in member.checks if is_idle(check)]
        ratios = ratios_of(member.checks) if member.type != "calculation" else None
        own = [each for each in member.assumptions if each not in self.numbers]
        if not self._is_short or member.type == "calculation":
            return MemberSheet((), member.sections, ratios, checks, idle, self._cites(member.assumptions), own)
        scope = Scope(self._key, self._elsewhere if member.section else {}, self.chapter.inputs_of(member))
        first = [line for section in member.sections if section.title in _OPENING for line in section.lines]
        scope.put_off(line for line in first if isinstance(line, Symbol) and line.origin == "clause")
        opening = scope.run(first)
        sections = [
            _with(section, lines=scope.run(with_formula_heads(section.lines)))
            for section in member.sections
            if section.title not in _OPENING
        ]
        for index, (check, position, _, _) in enumerate(checks):
            printed = _with(check, working=scope.run(with_formula_heads(check.working)))
            checks[index] = PrintedCheck(
                printed,
                position,
                sorted(scope.sources, key=lambda each: (len(each.label), each)),
                self._cites(check.assumptions),
            )
        in_checks = {number for check in checks for number in check.cites}
        cites = [number for number in self._cites(member.assumptions) if number not in in_checks]
        return MemberSheet(opening, sections, ratios, checks, idle, cites, own)

    def _cites(self, assumptions: Iterable[Assumption]) -> list[str]:
        numbers = {self.numbers[each] for each in assumptions if each in self.numbers}
        return sorted(numbers, key=lambda number: (number[0], int(number[1:])))


def _why_idle(check: CheckResult) -> str:
    notes = [line.text for line in check.working if isinstance(line, Note)]
    return notes[-1] if notes and len(notes) == len(check.working) else "No action calls for it."


def _with(part: Any, **printed: list[Printed]) -> Any:
    """A section or a check with printed lines, which are of more kinds than results hold."""
    return replace(part, **{name: tuple(lines) for name, lines in printed.items()})
