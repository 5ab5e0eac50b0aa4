"""What a sheet holds besides its steps, which are `Symbol`s."""

import math
from enum import StrEnum
from typing import NamedTuple

from calcgen.calc.expressions import NOISE, Comparison, Symbol


class Status(StrEnum):
    PASS = "pass"
    INCOMPLETE = "incomplete"
    FAIL = "fail"


SEVERITY = {Status.PASS: 0, Status.INCOMPLETE: 1, Status.FAIL: 2}


def worst(*statuses: Status) -> Status:
    return max(statuses, key=SEVERITY.__getitem__, default=Status.PASS)


class Heading(NamedTuple):
    text: str


class Note(NamedTuple):
    text: str
    clause: str


class Condition(NamedTuple):
    """A comparison that chose a branch, and what followed from it."""

    comparison: Comparison
    consequence: str
    clause: str


class Rule(NamedTuple):
    """A limit with no utilisation. One that is missed gives `if_missed`; a pass there merely chooses another method."""

    comparison: Comparison
    description: str
    clause: str
    if_missed: Status


class Gap(NamedTuple):
    """Why a check cannot reach a verdict."""

    reason: str
    clause: str


class Verdict(NamedTuple):
    """A demand against its capacity. `shown` are the values to tabulate for every combination."""

    demand: Symbol
    capacity: Symbol
    clause: str
    utilisation: float
    shown: tuple[Symbol, ...] = ()
    remark: str = ""

    @property
    def status(self) -> Status:
        return Status.PASS if self.utilisation <= 1 + NOISE else Status.FAIL


class Table(NamedTuple):
    """Values side by side. A column's heading is text, or a symbol that lends its name and unit."""

    caption: str
    columns: tuple[str | Symbol, ...]
    rows: tuple[tuple[str | Symbol | None, ...], ...]


class Assumption(NamedTuple):
    """Something that the result relies on. `reading` marks our reading of a rule, rather than a fact of the project."""

    text: str
    clause: str = ""
    reading: bool = False


Line = Symbol | Heading | Note | Condition | Rule | Gap | Verdict | Table


def utilisation_of(demand: float, capacity: float) -> float:
    """No demand is 0, whatever the capacity. A demand that meets no capacity is infinite."""
    if not (math.isfinite(demand) and math.isfinite(capacity)):
        raise ArithmeticError("the demand or the capacity is not a finite number")
    if demand <= 0:
        return 0.0
    return demand / capacity if capacity > 0 else math.inf
