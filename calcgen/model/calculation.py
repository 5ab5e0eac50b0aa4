"""Named values, and the engineer's own calculations: givens, steps and checks."""

from collections.abc import Iterator, Mapping
from typing import Annotated, Any, Literal, NamedTuple

from pydantic import PlainSerializer, PlainValidator, model_validator

from calcgen.calc import Comparison, Symbol, Unit
from calcgen.model.base import Model, Problem, key, under
from calcgen.model.fields import Choice, Name, Text, text_schema
from calcgen.model.members import Member
from calcgen.model.quantities import Kind, parse_unit

CALCULATION = "calculation"


def _unit(typed: object) -> tuple[Unit, Kind]:
    if not isinstance(typed, str) or not typed.strip():
        raise ValueError("needs a unit; write one such as kN/m, or remove the key")
    return parse_unit(typed)


PrintedUnit = Annotated[
    tuple[Unit, Kind],
    PlainValidator(_unit),
    PlainSerializer(lambda unit: unit[0].label),
    text_schema("a unit"),
]
FormulaText = Annotated[Text, text_schema("a formula", "number")]
_UNIT = "The unit to print the result in. A result of another dimension is refused."
_REFERENCE = "The standard and clause, or other source. The default is the calculation's."


class NamedValue(Model):
    """A quantity or a formula alone, or these keys."""

    value: Text = key("A quantity, or a formula that starts with =.")
    unit: PrintedUnit | None = key(_UNIT, None)
    description: Text = key("What the value is.", "")
    reference: Text = key("Where it comes from.", "")

    @model_validator(mode="before")
    @classmethod
    def _from_short_form(cls, data: Any) -> Any:
        return {"value": data} if isinstance(data, str) else data


class Step(Model):
    formula: FormulaText = key("Over the givens, the steps above, named values and other calculations' results.")
    description: Name = key("What the step works out.")
    unit: PrintedUnit | None = key(_UNIT, None)
    reference: Text = key(_REFERENCE, "")


class OwnCheck(Model):
    description: Name = key("The check's heading.")
    demand: FormulaText | None = key("A formula, taken by its magnitude and set against capacity.", None)
    capacity: FormulaText | None = key("A formula of the same dimension.", None)
    require: FormulaText | None = key("In place of the two, a limit with no utilisation, such as h <= 25 m.", None)
    reference: Text = key(_REFERENCE, "")

    def problems(self) -> Iterator[Problem]:
        if self.require is not None:
            if self.demand is not None or self.capacity is not None:
                yield Problem(("require",), "stands beside demand or capacity; make two checks of them")
        elif self.demand is None or self.capacity is None:
            yield Problem((), "has nothing to compare; give both demand and capacity, or require")


class Calculation(Member):
    type: Choice[Literal["calculation"]] = key("The kind of member.")
    working: Choice[Literal["full", "schedule"]] = key("It ignores the group's and the project's setting.", "full")
    reference: Text = key("The source of every step and check that names none.", "")
    givens: dict[Name, NamedValue] = key("The inputs, by symbol.", {})
    steps: dict[Name, Step] = key("The working, by symbol, in order. Others use a result as MEMBER.SYMBOL.", {})
    checks: dict[Name, OwnCheck] = key("The checks, by id.", {})

    def problems(self) -> Iterator[Problem]:
        if not self.steps and not self.checks:
            yield Problem((), "works nothing out; add steps or checks")
        for name in self.steps:
            if name in self.givens:
                yield Problem(("steps", name), "is also a given; rename one of the two")
        for name, check in self.checks.items():
            yield from under(("checks", name), check.problems())
        parts: dict[str, Mapping[str, Step | OwnCheck]] = {"steps": self.steps, "checks": self.checks}
        for part, entries in parts.items():
            for name, entry in entries.items():
                if not (entry.reference or self.reference):
                    yield Problem((part, name), "names no source; add reference: …, here or for the whole calculation")


class Working(NamedTuple):
    """A calculation's formulas, as expressions. A check is a limit, or a demand with its capacity."""

    givens: tuple[Symbol, ...]
    steps: tuple[Symbol, ...]
    checks: Mapping[str, Comparison | tuple[Symbol, Symbol]]
