"""Gives the engineer's own calculation the same results as any member."""

from calcgen.calc import Comparison, Sheet, Symbol
from calcgen.calc.references import symbols_used, with_references
from calcgen.model.calculation import Calculation, Working
from calcgen.results.members import CheckResult, CombinationResult, MemberResult, Section

_AS_GIVEN = "givens"  # stands where other members name a combination


def check_calculation(name: str, member: Calculation, working: Working) -> MemberResult:
    own = {*working.givens, *working.steps}
    checks = tuple(
        _check(id_, check.description, check.reference or member.reference, working.checks[id_], own)
        for id_, check in member.checks.items()
    )
    lines = (*working.givens, *working.steps, *(line for check in checks for line in check.working))
    used = (symbol for line in lines for symbol in symbols_used(line))
    borrowed = dict.fromkeys(symbol for symbol in used if symbol.origin == "named" and symbol not in own)
    sections = (Section("Inputs", (*borrowed, *working.givens)), Section("Working", working.steps))
    facts = ["The formulas are the project's own. calcgen checks their units and does their arithmetic."]
    if not checks:
        facts.append("This sheet works out values, and makes no check.")
    return MemberResult(
        name,
        member.type,
        member.description,
        checks,
        member.group,
        facts=tuple(facts),
        sections=tuple(section for section in sections if section.lines),
    )


def _check(
    id_: str, title: str, reference: str, compared: Comparison | tuple[Symbol, Symbol], own: set[Symbol]
) -> CheckResult:
    sheet = Sheet()
    if isinstance(compared, Comparison):
        sheet.require(compared, title, reference)
        row = CombinationResult(_AS_GIVEN, sheet.status)
    else:
        demand, capacity = compared
        ratio = sheet.verify(demand, capacity, reference).utilisation
        row = CombinationResult(_AS_GIVEN, sheet.status, "", ratio, demand.value, capacity.value, capacity.unit)
    working = with_references(sheet.lines, lambda symbol: symbol in own or symbol.origin == "named")
    return CheckResult(id_, title, reference, sheet.status, (row,), row, working=tuple(working))
