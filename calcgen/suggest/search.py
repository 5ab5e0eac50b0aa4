"""For each member, the first option of each list that passes and harms no other member."""

import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import Any

from calcgen.calc import Status
from calcgen.codes.registry import find_code
from calcgen.errors import CalcgenError, quoted, suggest_name
from calcgen.model.members import LoadedMember
from calcgen.model.project import Project
from calcgen.results.members import MemberResult
from calcgen.results.project import Results
from calcgen.suggest.options import Option, Options, bar_options, both_raised, strength_options, thickness_options
from calcgen.suggest.trials import Bench, Trial

_NEAREST_SAMPLES = 12


@dataclass(frozen=True)
class Finding:
    """The outcome of one list of options."""

    options: Options
    trial: Trial  # the lightest that passes, or else the nearest to passing
    obstacle: MemberResult | None = None  # the member, this or another, that does not pass with it

    @property
    def passes(self) -> bool:
        return self.obstacle is None


@dataclass(frozen=True)
class Advice:
    """For a member that passes, there are findings only where something lighter passes too."""

    present: MemberResult
    findings: tuple[Finding, ...]
    before: Mapping[str, MemberResult]  # every member, as the project stands

    @property
    def is_solved(self) -> bool:
        return self.present.status is Status.PASS or any(finding.passes for finding in self.findings)


def members_to_advise(project: Project, results: Results, named: Sequence[str], below: float) -> list[str]:
    """Those named; or those that do not pass, and then those that are utilised less than `below`."""
    sizable = [name for name, member in project.members.items() if isinstance(member, LoadedMember)]
    for name in named:
        if name not in sizable:
            raise CalcgenError(f"{quoted(name)} is not a wall or beam of the project; {suggest_name(name, sizable)}")
    if named:
        return list(dict.fromkeys(named))
    members = [member for member in results.members if member.id in sizable]
    wasteful = [each.id for each in members if each.status is Status.PASS and (each.utilisation or 0) < below]
    return [each.id for each in members if each.status is not Status.PASS] + wasteful


def advise(project: Project, results: Results, name: str, own_stock: Mapping[str, Any]) -> Advice:
    """`own_stock` holds the fields of `Stock` that the user has given."""
    code = find_code(project.code)
    assert code
    choices = code.choices
    bench, before = Bench(project, code, name), {sheet.id: sheet for sheet in results.sheets}
    member, material = bench.given
    stock = choices.stock(member, material)._replace(**own_stock, any_bar_anywhere="diameters" in own_stock)
    unchanged = bench.design(Option(0))
    assert unchanged
    present = before[name] if unchanged.member is member else bench.run(Option(0), unchanged).result
    lighter_only = present.status is Status.PASS

    def search(options: Options | None) -> Iterator[Finding]:
        if options and (finding := _search(bench, options, before, lighter_only)):
            yield finding

    def unsolved() -> bool:
        return not lighter_only and not any(finding.passes for finding in findings)

    is_reinforced = bool(getattr(member, "reinforcement", None))
    findings = [*search(bar_options(member, choices, stock))] if is_reinforced else []
    if not is_reinforced or unsolved():
        thickness, strength = thickness_options(member, stock), strength_options(material, choices, stock)
        findings += [*search(thickness), *search(strength)]
        if thickness and strength and unsolved():
            findings += search(both_raised(thickness, strength))
    if not is_reinforced and unsolved():
        findings += search(bar_options(member, choices, stock))
    return Advice(present, tuple(findings), before)


def _search(bench: Bench, options: Options, before: Mapping[str, MemberResult], lighter_only: bool) -> Finding | None:
    """Every lighter option is tried, since more steel can fail where less passes."""
    misses, screened = [], []
    for option in options.options:
        if lighter_only and option.amount >= options.present:
            break
        if not (design := bench.design(option)):
            continue
        if option.reinforcement and bench.is_sure_to_fail(design):
            screened.append((option, design))
        elif bench.is_valid(design):
            finding = _judged(options, bench.run(option, design), before)
            if finding.passes:
                return finding
            misses.append(finding)
    if lighter_only:
        return None
    for option, design in screened[:: -max(1, len(screened) // _NEAREST_SAMPLES)]:
        if bench.is_valid(design):
            misses.append(_judged(options, bench.run(option, design), before))
    return min(misses, key=_distance, default=None)


def _judged(options: Options, trial: Trial, before: Mapping[str, MemberResult]) -> Finding:
    if trial.result.status is not Status.PASS:
        return Finding(options, trial, trial.result)
    return Finding(options, trial, next(iter(trial.harmed(before)), None))


def _distance(miss: Finding) -> tuple[int, float, float]:
    """From passing: first by how many checks stand in the way, then by how far."""
    assert miss.obstacle
    stopping = [check for check in miss.obstacle.checks if check.status is not Status.PASS]
    worst = max((check.utilisation or 0 for check in stopping), default=math.inf)
    return len(stopping), round(worst, 6), miss.trial.option.amount
