"""A sheet of working: the lines in the order that they are printed, and what they conclude."""

import math
from functools import lru_cache

from calcgen.calc.expressions import ONE, Comparison, Expr, Number, Operand, Symbol, Unit, alike
from calcgen.calc.lines import (
    SEVERITY,
    Assumption,
    Condition,
    Gap,
    Heading,
    Line,
    Note,
    Rule,
    Status,
    Verdict,
    utilisation_of,
    worst,
)

_assumption = lru_cache(maxsize=512)(Assumption)  # the same few are stated for every combination


class Sheet:
    __slots__ = ("assumptions", "gaps", "lines", "status", "verdict")

    def __init__(self) -> None:
        self.lines: list[Line] = []
        self.assumptions: list[Assumption] = []
        self.gaps: tuple[str, ...] = ()
        self.status = Status.PASS
        self.verdict: Verdict | None = None  # the most utilised one

    @property
    def rank(self) -> tuple[int, float, float]:
        """Orders sheets from the best to the worst. Rounded, so that float noise never chooses between equals."""
        if not (verdict := self.verdict):
            return SEVERITY[self.status], -1.0, 0.0
        unresisted = verdict.demand.magnitude if verdict.utilisation == math.inf else 0.0
        return SEVERITY[self.status], round(verdict.utilisation, 9), unresisted

    def step(self, name: str, description: str, formula: Operand, unit: Unit, clause: str) -> Symbol:
        """One line of working. A constant in place of a formula is a value from the clause or its table."""
        if not clause:
            raise ValueError(f"step {name} has no clause")
        if not isinstance(formula, Expr):
            formula = Number(formula, unit if formula == 0 else ONE)
        origin = formula.origin if type(formula) is Number else "derived"
        symbol = Symbol(name, description, formula, unit, clause, origin)
        self.lines.append(symbol)
        return symbol

    def given(self, name: str, description: str, value: Expr, unit: Unit) -> Symbol:
        """An input or its default. One typed as a formula prints as working."""
        origin = value.origin if isinstance(value, Number) else "given"
        symbol = Symbol(name, description, value, unit, "", origin)
        self.lines.append(symbol)
        return symbol

    def test(self, comparison: Comparison, if_true: str, if_false: str, clause: str) -> bool:
        """Chooses a branch, and prints the comparison with the words that follow "so". Empty words print nothing."""
        if consequence := if_true if comparison.holds else if_false:
            self.lines.append(Condition(comparison, consequence, clause))
        return comparison.holds

    def meets(self, comparison: Comparison, description: str, clause: str) -> bool:
        """A rule that a method asks for. Missing it is no failure: the caller takes another method."""
        self.lines.append(Rule(comparison, description, clause, Status.PASS))
        return comparison.holds

    def require(self, comparison: Comparison, description: str, clause: str) -> bool:
        """A rule that the member fails by missing."""
        self.lines.append(Rule(comparison, description, clause, Status.FAIL))
        if not comparison.holds:
            self.status = Status.FAIL
        return comparison.holds

    def in_range(self, comparison: Comparison, description: str, clause: str) -> bool:
        """A limit of a rule's range. Outside it the check is incomplete."""
        self.lines.append(Rule(comparison, description, clause, Status.INCOMPLETE))
        if not comparison.holds:
            self._leave_incomplete(f"Outside the range of {clause}: {description[:1].lower()}{description[1:]}.")
        return comparison.holds

    def gap(self, reason: str, clause: str = "") -> None:
        """Leaves the check incomplete, and says why."""
        self.lines.append(Gap(reason, clause))
        self._leave_incomplete(reason)

    def verify(
        self, demand: Symbol, capacity: Symbol, clause: str, shown: tuple[Symbol, ...] = (), remark: str = ""
    ) -> Verdict:
        """Sets a demand against its capacity. `remark` is a few words for the table, such as a mode of failure."""
        alike(demand, capacity)
        verdict = Verdict(demand, capacity, clause, utilisation_of(demand.value, capacity.value), shown, remark)
        self.lines.append(verdict)
        self._take(verdict)
        return verdict

    def note(self, text: str, clause: str = "") -> None:
        self.lines.append(Note(text, clause))

    def heading(self, text: str) -> None:
        self.lines.append(Heading(text))

    def assume(self, text: str, clause: str = "") -> None:
        """States something taken to be true of the structure."""
        self.assumptions.append(_assumption(text, clause))

    def reading(self, text: str, clause: str) -> None:
        """States how we read a rule where its sources are silent or differ."""
        self.assumptions.append(_assumption(text, clause, True))

    def include(self, other: "Sheet") -> None:
        """Appends another sheet's working, with all that it concluded."""
        self.lines += other.lines
        self.assumptions += other.assumptions
        if other.status is not Status.PASS:
            self.gaps += other.gaps
            self.status = worst(self.status, other.status)
        if other.verdict:
            self._take(other.verdict)

    def _take(self, verdict: Verdict) -> None:
        if self.verdict is None or verdict.utilisation > self.verdict.utilisation:
            self.verdict = verdict
        if verdict.utilisation > 1 and verdict.status is Status.FAIL:
            self.status = Status.FAIL

    def _leave_incomplete(self, reason: str) -> None:
        self.gaps += (reason,)
        self.status = worst(self.status, Status.INCOMPLETE)
