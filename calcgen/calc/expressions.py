"""Expression trees, built with ordinary operators. Each node holds its value, in N and mm, and its dimension.

Nodes are never changed once made. They are plain classes with slots because a large project makes millions.
"""

from __future__ import annotations

import math
from collections.abc import Iterator
from functools import lru_cache
from typing import Literal, TypeAlias

from calcgen.calc.dimensions import DIMENSIONLESS, Dimension, DimensionError, measure

NOISE = 1e-9
"""Values this close, relatively, are equal: 2.43 m / 90 mm and 2430 mm / 90 mm meet a limit of 27 alike."""

Operand: TypeAlias = "Expr | float"
Origin = Literal["given", "default", "clause", "derived", "named"]


class Unit:
    """A unit as it is printed. `2 * MPa` makes a number; `expression * MPa` gives an empirical formula its unit."""

    __slots__ = ("dimension", "label", "size")

    def __init__(self, label: str, definition: str) -> None:
        self.label = label
        self.size, self.dimension = measure(definition)

    def __rmul__(self, magnitude: float) -> Number:
        return Number(magnitude * self.size, self)

    def __repr__(self) -> str:
        return self.label


ONE = Unit("", "dimensionless")


class Expr:
    __slots__ = ("dimension", "value")
    value: float
    dimension: Dimension

    def to(self, unit: Unit) -> float:
        """The value as a plain number of `unit`."""
        if unit.dimension is not self.dimension:
            raise DimensionError(f"{self.dimension} cannot be given in {unit.label or 'no unit'}")
        return self.value / unit.size

    def in_unit(self, unit: Unit) -> Expr:
        """The pure number that an empirical formula takes, as in √fck with fck in MPa. The sheet names the unit."""
        return Operation("in", (self, Number(unit.size, unit)), self.to(unit), DIMENSIONLESS)

    def __add__(self, other: Operand) -> Expr:
        other = alike(self, other)
        return Operation("+", (self, other), self.value + other.value, self.dimension)

    def __sub__(self, other: Operand) -> Expr:
        other = alike(self, other)
        return Operation("-", (self, other), self.value - other.value, self.dimension)

    def __mul__(self, other: Operand | Unit) -> Expr:
        if not isinstance(other, Expr):
            if isinstance(other, Unit):
                return Operation("unit", (self, 1 * other), self.to(ONE) * other.size, other.dimension)
            other = _constant(other)
        return Operation("*", (self, other), self.value * other.value, self.dimension.times[other.dimension])

    def __truediv__(self, other: Operand) -> Expr:
        if not isinstance(other, Expr):
            other = _constant(other)
        return Operation("/", (self, other), self.value / other.value, self.dimension.over[other.dimension])

    def __pow__(self, other: Operand) -> Expr:
        other = as_expr(other)
        exponent = other.to(ONE)
        if self.value < 0 and exponent != round(exponent):
            raise ArithmeticError("a negative number has no fractional power")
        dimension = DIMENSIONLESS if self.dimension is DIMENSIONLESS else self.dimension.power[exponent]
        return Operation("^", (self, other), float(self.value) ** exponent, dimension)

    def __radd__(self, other: float) -> Expr:
        return alike(self, other) + self

    def __rsub__(self, other: float) -> Expr:
        return alike(self, other) - self

    def __rmul__(self, other: float) -> Expr:
        return Operation("*", (_constant(other), self), other * self.value, self.dimension)

    def __rtruediv__(self, other: float) -> Expr:
        return Number(other, ONE) / self

    def __neg__(self) -> Expr:
        return Operation("neg", (self,), -self.value, self.dimension)

    def __abs__(self) -> Expr:
        return Operation("abs", (self,), abs(self.value), self.dimension)

    def __le__(self, other: Operand) -> Comparison:
        return Comparison(self, "≤", alike(self, other))

    def __lt__(self, other: Operand) -> Comparison:
        return Comparison(self, "<", alike(self, other))

    def __ge__(self, other: Operand) -> Comparison:
        return Comparison(self, "≥", alike(self, other))

    def __gt__(self, other: Operand) -> Comparison:
        return Comparison(self, ">", alike(self, other))

    def equals(self, other: Operand) -> Comparison:
        return Comparison(self, "=", alike(self, other))

    def leaves(self) -> Iterator[Number | Symbol]:
        """The numbers and symbols of this formula, left to right. A symbol's own formula is not entered."""
        raise NotImplementedError


class Number(Expr):
    """A constant of a formula, or a value as the user typed it. It is printed in full."""

    __slots__ = ("origin", "unit")

    def __init__(self, value: float, unit: Unit, origin: Origin = "clause") -> None:
        self.value = value
        self.dimension = unit.dimension
        self.unit = unit
        self.origin = origin

    def leaves(self) -> Iterator[Number | Symbol]:
        yield self


class Symbol(Expr):
    """A named value with the formula that gave it: one line of a sheet. Make it with `Sheet.step` or `Sheet.given`.

    In a name, `_` starts the subscript and `'` is a prime. Origin "named" marks a user's name, printed as typed.
    """

    __slots__ = ("clause", "description", "formula", "name", "origin", "unit")

    def __init__(
        self, name: str, description: str, formula: Expr, unit: Unit, clause: str, origin: Origin = "derived"
    ) -> None:
        if formula.dimension is not unit.dimension:
            raise DimensionError(f"{name} is {formula.dimension}, and cannot be given in {unit.label or 'no unit'}")
        self.value = formula.value
        self.dimension = unit.dimension
        self.name = name
        self.description = description
        self.formula = formula
        self.unit = unit
        self.clause = clause
        self.origin = origin

    @property
    def magnitude(self) -> float:
        """The value in the symbol's own unit."""
        return self.value / self.unit.size

    def leaves(self) -> Iterator[Number | Symbol]:
        yield self


class Operation(Expr):
    __slots__ = ("operands", "operator")

    def __init__(self, operator: str, operands: tuple[Expr, ...], value: float, dimension: Dimension) -> None:
        self.operator = operator
        self.operands = operands
        self.value = value
        self.dimension = dimension

    def leaves(self) -> Iterator[Number | Symbol]:
        for operand in self.operands:
            yield from operand.leaves()


_OPPOSITE = {"≤": ">", "<": "≥", "≥": "<", ">": "≤", "=": "≠"}


class Comparison:
    """Two sides and whether the relation holds between them. It is true or false in an `if`."""

    __slots__ = ("holds", "left", "relation", "right")

    def __init__(self, left: Expr, relation: str, right: Expr) -> None:
        self.left = left
        self.relation = relation
        self.right = right
        if math.isclose(left.value, right.value, rel_tol=NOISE):
            self.holds = relation in "≤≥="
        else:
            self.holds = left.value < right.value if relation in "≤<" else relation != "=" and left.value > right.value

    def __bool__(self) -> bool:
        return self.holds

    @property
    def true_relation(self) -> str:
        """The sign to print: the relation where it holds, else its opposite."""
        return self.relation if self.holds else _OPPOSITE[self.relation]


@lru_cache(maxsize=1024, typed=True)
def _constant(value: float) -> Number:
    return Number(value, ONE)


def as_expr(operand: Operand) -> Expr:
    return operand if isinstance(operand, Expr) else _constant(operand)


def alike(model: Expr, other: Operand) -> Expr:
    """`other` as an expression of `model`'s dimension. A bare 0 suits any dimension."""
    if not isinstance(other, Expr):
        number = Number(other, ONE)
        if other == 0:
            number.dimension = model.dimension
        other = number
    if other.dimension is not model.dimension:
        raise DimensionError(f"{model.dimension} and {other.dimension} cannot be added or compared")
    return other
