"""Advice as lines to paste, and as JSON."""

import json
import math
import re
from collections.abc import Iterator, Mapping
from typing import Any

from calcgen.calc import Status
from calcgen.calc.lines import Rule
from calcgen.calc.numbers import format_number, format_ratio
from calcgen.results.members import CheckResult, MemberResult
from calcgen.suggest.search import Advice, Finding

_HEADINGS = {
    "reinforcement": "Lightest bars",
    "thickness": "Least thickness",
    "strength": "Least strength",
    "thickness and strength": "Least thickness and strength",
}
_PLAIN = re.compile(r"(?!null$)\w(?:[\w .@%/-]*[\w%])?", re.IGNORECASE)


def advice_text(advice: Advice) -> str:
    present = advice.present
    lines = [f"{present.id}: {_verdict(present)}"]
    passing = [finding for finding in advice.findings if finding.passes]
    for index, finding in enumerate(passing):
        heading = _HEADINGS[finding.options.varies]
        lines.append(
            f"  {f'Or {heading.lower()}' if index else heading}{_amounts(finding)}: {_verdict(finding.trial.result)}"
        )
        lines += [f"    {line}" for line in _yaml(_keys(advice, finding))]
        if moved := _moved(advice, finding):
            old, new = advice.before[moved[0].id], moved[0]
            count = f"{len(moved)} others, the most utilised being " if len(moved) > 1 else ""
            lines.append(f"  It also moves {count}{new.id}: {format_ratio(old.utilisation)} to {_verdict(new)}")
    if present.status is Status.PASS and not passing:
        lines.append("  Nothing lighter in stock passes.")
    if not advice.is_solved:
        lines.append("  Nothing in stock passes.")
        lines += [] if advice.findings else _why(present)
    for miss in _misses_to_tell(advice):
        assert miss.obstacle
        whose = "" if miss.obstacle is miss.trial.result else f", {miss.obstacle.id} no longer passes"
        lines += [
            f"  No {miss.options.varies} will do. At best, with {miss.trial.option}{whose}:",
            *_why(miss.obstacle),
        ]
    if left := present.left_to_others:
        lines.append(f"  Not checked, as the project leaves them to others: {'; '.join(left)}.")
    return "\n".join(" ".join(line.splitlines()) for line in lines)


def _misses_to_tell(advice: Advice) -> list[Finding]:
    """That bars fail is told even where a size will do. Thickness with strength speaks for each of the two."""
    misses = {finding.options.varies: finding for finding in advice.findings if not finding.passes}
    sizes = ("thickness and strength",) if "thickness and strength" in misses else ("thickness", "strength")
    return [
        miss
        for varies, miss in misses.items()
        if varies == "reinforcement" or (varies in sizes and not advice.is_solved)
    ]


def advice_json(advice: Advice) -> dict[str, Any]:
    """Scripts rely on every key here."""
    return {
        **_verdict_json(advice.present),
        "left_to_others": list(advice.present.left_to_others),
        "suggestions": [
            {
                "varies": finding.options.varies,
                "keys": _keys(advice, finding),
                "amount": {"old": finding.options.present, "new": finding.trial.option.amount},
                "unit": finding.options.unit,
                "utilisation": finding.trial.result.utilisation or 0.0,
                "governing": _verdict_json(finding.trial.result)["governing"],
                "moves": [_verdict_json(other) for other in _moved(advice, finding)],
            }
            for finding in advice.findings
            if finding.passes
        ],
        "obstacles": [
            {
                "varies": finding.options.varies,
                "keys": _keys(advice, finding),
                "member": finding.obstacle.id,
                "checks": [check.id for check in _stopping(finding.obstacle)],
            }
            for finding in advice.findings
            if finding.obstacle
        ],
    }


def _keys(advice: Advice, finding: Finding) -> dict[str, Any]:
    """The part of a project file that makes the change."""
    option, (member, material) = finding.trial.option, finding.trial.design
    own: dict[str, Any] = dict(option.member)
    if option.reinforcement:
        own["reinforcement"] = dict(option.reinforcement)
    if not option.material:
        return {"members": {advice.present.id: own}}
    given = material.model_dump(exclude_unset=True, exclude_none=True, by_alias=True)
    return {"materials": {member.material: given}, "members": {advice.present.id: own | {"material": member.material}}}


def _yaml(keys: Mapping[str, Any], depth: int = 0) -> Iterator[str]:
    for key, value in keys.items():
        if isinstance(value, Mapping):
            yield f"{'  ' * depth}{_scalar(key)}:"
            yield from _yaml(value, depth + 1)
        else:
            yield f"{'  ' * depth}{_scalar(key)}: {_scalar(value)}"


def _scalar(value: object) -> str:
    return value if isinstance(value, str) and _PLAIN.fullmatch(value) else json.dumps(value, ensure_ascii=False)


def _amounts(finding: Finding) -> str:
    options = finding.options
    new, old = (format_number(round(amount, 2)) for amount in (finding.trial.option.amount, options.present))
    return f", {new} {options.unit} in place of {old}" if options.present else f", {new} {options.unit}"


def _moved(advice: Advice, finding: Finding) -> list[MemberResult]:
    def ratios(member: MemberResult) -> list[str]:
        return [format_ratio(check.utilisation) for check in member.checks]

    moved = [other for other in finding.trial.others if ratios(other) != ratios(advice.before[other.id])]
    return sorted(moved, key=lambda other: -(other.utilisation or 0))


def _verdict(member: MemberResult) -> str:
    if not (check := member.governing):
        return member.status.value
    status = "pass" if member.status is Status.PASS else member.status.value.upper()
    ratio = "" if check.utilisation is None else f"{format_ratio(check.utilisation)} "
    return f"{ratio}{status}, governed by {check.title[:1].lower()}{check.title[1:]}"


def _verdict_json(member: MemberResult) -> dict[str, Any]:
    ratio = member.utilisation or (0.0 if member.status is Status.PASS else math.inf)
    return {
        "id": member.id,
        "status": member.status.value,
        "utilisation": ratio if math.isfinite(ratio) else None,
        "governing": member.governing.id if member.governing else None,
    }


def _stopping(member: MemberResult) -> list[CheckResult]:
    return [check for check in member.checks if check.status is not Status.PASS]


def _why(member: MemberResult) -> list[str]:
    return [f"    {_check_stops(check)}" for check in _stopping(member)]


def _check_stops(check: CheckResult) -> str:
    name = f"{check.title} ({check.clause})" if check.clause else check.title
    if check.status is Status.INCOMPLETE:
        return f"{name} is incomplete: {check.gaps[0] if check.gaps else 'it reaches no verdict.'}"
    if (check.utilisation or 0) > 1:
        return f"{name} fails at {format_ratio(check.utilisation)}."
    rules = (line for line in check.working if isinstance(line, Rule) and line.if_missed is Status.FAIL)
    missed = "; ".join(rule.description for rule in rules if not rule.comparison)
    return f"{name} fails: {missed}." if missed else f"{name} fails."
