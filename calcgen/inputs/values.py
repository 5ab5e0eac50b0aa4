"""Works out the named values and the calculations' symbols, each after those that it uses."""

from collections import ChainMap
from collections.abc import Iterator, Mapping
from dataclasses import dataclass

from calcgen.calc import Number, Symbol, Unit
from calcgen.calc.expressions import Origin
from calcgen.calc.units import usual_unit
from calcgen.errors import quoted
from calcgen.inputs.validation import Validator
from calcgen.model import quantities as q
from calcgen.model.base import KeyPath
from calcgen.model.calculation import NamedValue, Step
from calcgen.model.formula_syntax import NAME, Node, Quantity, is_formula, parse_formula, references
from calcgen.model.formulas import CONSTANTS, Scope, Unavailable, Value, evaluate
from calcgen.model.quantities import Kind, parse_quantity


@dataclass(frozen=True)
class _Definition:
    owner: str | None  # the calculation that it belongs to
    name: str
    path: KeyPath  # of its formula
    entry: NamedValue | Step
    reference: str
    node: Node


class Values:
    """`shared` is what any formula may name: the project's values, and `wind.q` for each symbol of a calculation."""

    def __init__(self, validator: Validator) -> None:
        self.shared: dict[str, Value | None] = {}
        self.project_values: dict[str, Symbol] = {}  # each after those that it uses
        self._own: dict[str | None, dict[str, Value | None]] = {}
        self._definitions: dict[str, _Definition] = {}
        self._validator = validator

    def scope(self, owner: str | None) -> Scope:
        return ChainMap(self._own.get(owner, {}), self.shared)

    def define(
        self, owner: str | None, name: str, path: KeyPath, entry: NamedValue | Step | None, reference: str = ""
    ) -> None:
        """With no entry, the name is known to be at fault, so that formulas which use it add no mistakes."""
        if not NAME.fullmatch(name) or name in CONSTANTS:
            self._validator.add(path, "cannot stand in a formula; write one word of letters, digits and _, not pi")
            return
        if owner is not None:
            if name in self.shared:
                self._validator.add(path, "is also one of the project's values; use that one, or rename this")
            self._own.setdefault(owner, {})[name] = None
        self.shared[_full_name(owner, name)] = None
        if entry:
            path = (*path, "formula" if isinstance(entry, Step) else "value")
            try:
                definition = _Definition(owner, name, path, entry, entry.reference or reference, _parsed(entry))
                self._definitions[_full_name(owner, name)] = definition
            except ValueError as error:
                self._validator.add(path, str(error))

    def work_out(self) -> None:
        """Depth first, without recursion, since a chain of values may be thousands long."""
        position = {name: index for index, name in enumerate(self._definitions)}
        done: set[str] = set()
        for first in self._definitions:
            trail = {} if first in done else {first: self._uses(first, position)}
            while trail:
                name = next(reversed(trail))
                used = next(trail[name], None)
                if used is None:
                    del trail[name]
                    done.add(name)
                    self._work(self._definitions[name])
                elif used in trail:
                    self._refuse_circle([*trail, used])
                elif used not in done:
                    trail[used] = self._uses(used, position)

    def _uses(self, name: str, position: Mapping[str, int]) -> Iterator[str]:
        definition = self._definitions[name]
        own = self._own.get(definition.owner, {})
        for typed in dict.fromkeys(references(definition.node)):
            used = _full_name(definition.owner, typed) if typed in own else typed
            if used not in position:
                continue
            if typed in own and position[used] > position[name]:
                self._validator.add(definition.path, f"{quoted(typed)} is worked out below this line; move it above")
            else:
                yield used

    def _refuse_circle(self, trail: list[str]) -> None:
        circle = trail[trail.index(trail[-1]) :]
        shown = " → ".join(circle if len(circle) < 9 else [*circle[:4], "…", *circle[-4:]])
        message = f"the values go round in a circle, {shown}; give one of them a number"
        self._validator.add(self._definitions[trail[-2]].path, message)

    def _work(self, definition: _Definition) -> None:
        owner, name, entry = definition.owner, definition.name, definition.entry
        try:
            value = evaluate(definition.node, self.scope(owner))
            unit, kind = printed_unit(value, entry.unit)
        except Unavailable:
            return
        except ValueError as error:
            self._validator.add(definition.path, str(error))
            return
        origin: Origin = "named" if owner is None else "derived" if isinstance(entry, Step) else "given"
        description = entry.description
        if origin == "given":  # a sheet's inputs have no column for a clause
            description = (description or "Given") + (f" ({entry.reference})" if entry.reference else "")
        symbol = Symbol(name, description, value.expr, unit, definition.reference, origin)
        if owner is None:
            self.project_values[name] = symbol
        else:
            self._own[owner][name] = Value(symbol, kind)
            symbol = Symbol(
                _full_name(owner, name),
                entry.description or f"From sheet {owner}",
                symbol,
                unit,
                f"sheet {owner}",
                "named",
            )
        self.shared[symbol.name] = Value(symbol, kind)


def printed_unit(value: Value, declared: tuple[Unit, Kind] | None = None) -> tuple[Unit, Kind | None]:
    if declared:
        kind = declared[1]
        if not value.can_be(kind):
            raise ValueError(f"the result is {value.described}, not {kind.name}; check the formula, or change its unit")
        return declared
    if value.kind in (q.MOMENT_PER_LENGTH, q.ANGLE, q.PERCENTAGE) and not isinstance(value.expr, Number | Symbol):
        return value.kind.unit, value.kind
    return usual_unit(value.expr), value.kind


def _full_name(owner: str | None, name: str) -> str:
    return name if owner is None else f"{owner}.{name}"


def _parsed(entry: NamedValue | Step) -> Node:
    if isinstance(entry, Step):
        return parse_formula(entry.formula)
    if is_formula(entry.value):
        return parse_formula(entry.value)
    number, kind = parse_quantity(entry.value)
    if kind is q.NUMBER and entry.unit:
        raise ValueError(f"{quoted(entry.value)} has no unit; write {entry.value} {entry.unit[0].label}")
    return Quantity(number, kind, entry.value, ())
