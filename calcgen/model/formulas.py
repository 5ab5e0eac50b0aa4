"""Turns a formula's tree into an expression, and words what is wrong with its dimensions or its arithmetic."""

import operator
from collections.abc import Callable, Mapping
from typing import NamedTuple

from calcgen import calc
from calcgen.calc import ONE, PI, Comparison, Expr, Number
from calcgen.calc.units import usual_unit
from calcgen.errors import quoted, suggest_name
from calcgen.model import limits
from calcgen.model import quantities as q
from calcgen.model.formula_syntax import Apply, Node, Quantity, Reference
from calcgen.model.quantities import Kind


class Value(NamedTuple):
    """`kind` tells kNm/m from kN, and an angle from a number. It is None where a product has hidden which."""

    expr: Expr
    kind: Kind | None = None

    @property
    def described(self) -> str:
        kind = self.kind or q.kind_of(self.expr.dimension)
        return kind.name if kind else f"a quantity in {self.expr.dimension}"

    def can_be(self, kind: Kind) -> bool:
        if self.expr.dimension is not kind.unit.dimension:
            return False
        if q.ANGLE in (kind, self.kind):
            return kind is self.kind
        return self.kind in (kind, None) or kind.unit.dimension is ONE.dimension


Scope = Mapping[str, Value | None]
"""The values that a formula may name. None stands for one with a mistake of its own."""


class Unavailable(Exception):
    """The formula uses a value whose own mistake has been reported."""


CONSTANTS = {"pi": PI, "π": PI}
_RELATIONS = {"≤": operator.le, "<": operator.lt, "≥": operator.ge, ">": operator.gt}
_OF_ANGLES = {"sin": calc.sin, "cos": calc.cos, "tan": calc.tan}
_OF_NUMBERS = {"exp": calc.exp, "ln": calc.ln, "floor": calc.floor}
_OF_LIKE_TERMS: dict[str, Callable[..., Expr]] = {
    "+": lambda *terms: calc.total(terms),
    "-": operator.sub,
    "min": calc.least,
    "max": calc.greatest,
}
FUNCTIONS = ("min", "max", "abs", "sqrt", *_OF_ANGLES, *_OF_NUMBERS)


def evaluate(node: Node, scope: Scope) -> Value:
    """Raises ValueError with a message for the user, or Unavailable."""
    if isinstance(node, Quantity):
        return _quantity(node, scope)
    if isinstance(node, Reference):
        return _named(node.name, scope)
    try:
        value = _applied(node.operator, [evaluate(operand, scope) for operand in node.operands])
        if not abs(value.expr.value) < 1e60:
            raise OverflowError
    except ZeroDivisionError:
        raise ValueError("the formula divides by zero; check the values in it") from None
    except OverflowError:
        raise ValueError("the formula gives a number too large to be real; check its exponents") from None
    except ArithmeticError as error:
        raise ValueError(f"the formula has no value, since {error}; check the values in it") from None
    if max(map(abs, value.expr.dimension.exponents)) > limits.UNIT_POWER:
        raise ValueError(f"the formula raises a unit past the power {limits.UNIT_POWER}; check its exponents")
    return value


def compare(node: Apply, scope: Scope) -> Comparison:
    left, right = like_terms([evaluate(side, scope) for side in node.operands])
    comparison: Comparison = _RELATIONS[node.operator](left.expr, right.expr)
    return comparison


def like_terms(terms: list[Value]) -> list[Value]:
    """Values that may be added or compared, all with the kind that any of them has. A bare 0 suits any."""
    typed = [term for term in terms if not _is_bare_zero(term.expr)] or terms
    model = next((term for term in typed if term.kind), typed[0])
    for term in typed:
        if not (term.can_be(model.kind) if model.kind else term.expr.dimension is model.expr.dimension):
            first, second = sorted((model, term), key=lambda each: each is not typed[0])
            fault = f"{first.described} cannot be added to or compared with {second.described}"
            raise ValueError(f"{fault}; give every term its unit, or a factor that makes them alike")
    zero = Number(0.0, usual_unit(model.expr), "given")
    return [Value(zero if _is_bare_zero(term.expr) else term.expr, model.kind) for term in terms]


def _is_bare_zero(expr: Expr) -> bool:
    return isinstance(expr, Number) and expr.value == 0 and not expr.unit.label


def _quantity(node: Quantity, scope: Scope) -> Value:
    for word in node.unit_words:
        if word in scope:
            fix = f"rename the value, or spell the unit another way; to multiply by the value, write (…) * {word}"
            raise ValueError(f"in {quoted(node.text)}, {word} is both a unit and the name of a value; {fix}")
    return Value(node.number, None if node.kind is q.NUMBER else node.kind)


def _named(name: str, scope: Scope) -> Value:
    if name in CONSTANTS:
        return Value(CONSTANTS[name])
    if name not in scope:
        advice = f"define it, or for the unit write 1 {name}" if q.is_unit(name) else suggest_name(name, scope)
        raise ValueError(f"{quoted(name)} is not a named value; {advice}")
    if (value := scope[name]) is None:
        raise Unavailable
    return value


def _applied(name: str, values: list[Value]) -> Value:
    if name in _OF_LIKE_TERMS:
        if len(values) < 2:
            raise ValueError(f"{name} has one value to choose from; write it like {name}(a, b)")
        terms = like_terms(values)
        return Value(_OF_LIKE_TERMS[name](*(term.expr for term in terms)), terms[0].kind)
    if name in ("*", "/"):
        return _product(name, *values)
    if name == "^":
        return _power(*values)
    if name != "neg" and name not in FUNCTIONS:
        advice = f"to multiply write {name} * (…), else {suggest_name(name, FUNCTIONS)}"
        raise ValueError(f"{quoted(name)} is not a function; {advice}")
    if len(values) > 1:
        raise ValueError(f"{name} takes one value; write it like {name}(a)")
    return _function(name, values[0])


def _product(sign: str, left: Value, right: Value) -> Value:
    expr = left.expr * right.expr if sign == "*" else left.expr / right.expr
    # Scaling by a pure number keeps the kind.
    if right.can_be(q.NUMBER) and left.kind is not q.PERCENTAGE:
        return Value(expr, left.kind)
    if sign == "*" and left.can_be(q.NUMBER) and right.kind is not q.PERCENTAGE:
        return Value(expr, right.kind)
    return Value(expr)


def _power(base: Value, exponent: Value) -> Value:
    if not exponent.can_be(q.NUMBER):
        raise ValueError(f"an exponent is {exponent.described}; write a pure number")
    if abs(exponent.expr.value) > limits.EXPONENT:
        raise ValueError(f"an exponent of {exponent.expr.value:g} is too large; write one of at most {limits.EXPONENT}")
    return Value(base.expr**exponent.expr)


def _function(name: str, value: Value) -> Value:
    expr = value.expr
    if name == "neg":
        negated = Number(0.0 - expr.value, expr.unit, "given") if isinstance(expr, Number) else -expr
        return Value(negated, value.kind)
    if name == "abs":
        return Value(abs(expr), value.kind)
    if name == "sqrt":
        return Value(calc.sqrt(expr))
    if name in _OF_ANGLES:
        if not value.can_be(q.ANGLE):
            raise ValueError(f"{name} is given {value.described}; write an angle with its unit, as in {name}(30 deg)")
        return Value(_OF_ANGLES[name](expr))
    if not value.can_be(q.NUMBER):
        raise ValueError(f"{name} is given {value.described}; divide it by a unit first, as in {name}(h / 1 m)")
    return Value(_OF_NUMBERS[name](expr))
