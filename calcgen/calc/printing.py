"""Prints an expression in symbols or with its numbers. Brackets come from precedence, never from the author.

`Printer` gives plain text. A subclass changes the marks, and inherits the bracketing.
"""

import math
from enum import IntEnum
from typing import NamedTuple

from calcgen.calc.expressions import Comparison, Expr, Number, Operation, Symbol, Unit
from calcgen.calc.functions import ARITHMETIC, PI
from calcgen.calc.numbers import DIGITS, GIVEN_DIGITS, digits_to_tell_apart, format_number, rounded
from calcgen.calc.units import usual_unit

_MOST_DIGITS = 14


class Binding(IntEnum):
    """How tightly a printed piece holds together."""

    NEGATIVE = 0
    SUM = 1
    SLASH = 2
    PRODUCT = 3
    QUANTITY = 4
    POWER = 5
    ATOM = 6


class Piece(NamedTuple):
    text: str
    binding: Binding
    needs_times: bool = False  # it would be misread if merely written after another factor


class Style(NamedTuple):
    digits: int | None  # None prints symbols
    marks: bool = True  # the option that governs a least or greatest value


class Printer:
    def symbols(self, expr: Expr) -> str:
        return self._piece(expr, Style(None)).text

    def numbers(self, expr: Expr) -> str:
        """With as many figures as a checker needs to get the printed result on a calculator."""
        return self._piece(expr, Style(_digits_to_reproduce(expr))).text

    def result(self, expr: Expr, digits: int = DIGITS, unit: Unit | None = None) -> str:
        unit = unit or (expr.unit if isinstance(expr, Number) else usual_unit(expr))
        figures = max(digits, GIVEN_DIGITS) if is_exact(expr) else digits
        return self.quantity(format_number(expr.value / unit.size, figures), unit.label)

    def working(self, formula: Expr) -> list[str]:
        """What stands between a symbol and its result: the formula, then its numbers, where they add anything."""
        if isinstance(formula, Number):
            return []
        symbols = self.symbols(formula)
        if isinstance(formula, Symbol):
            return [symbols]
        numbers = self.numbers(formula)
        if not any(isinstance(leaf, Symbol) and leaf is not PI for leaf in formula.leaves()):
            return [numbers]
        return [symbols] if numbers == symbols else [symbols, numbers]

    def comparison(self, comparison: Comparison) -> str:
        """Such as "H/L = 0.68 ≤ 2.3", with the relation that is true."""
        left, right = comparison.left, comparison.right
        unit = usual_unit(
            next((side for side in (left, right) if isinstance(side, Symbol)), None) or _plain(comparison)
        )
        digits = digits_to_tell_apart(left.value / unit.size, right.value / unit.size)

        def side(expr: Expr) -> str:
            if isinstance(expr, Number):
                return self.result(expr)
            return f"{self._piece(expr, Style(None)).text} = {self.result(expr, digits, unit)}"

        return f"{side(left)} {self.text(comparison.true_relation)} {side(right)}"

    def text(self, text: str) -> str:
        return text

    def name(self, symbol: Symbol) -> str:
        return symbol.name

    def quantity(self, number: str, unit: str) -> str:
        return f"{number} {unit}" if unit and unit != "°" else number + unit

    def power(self, base: str, exponent: Piece) -> str:
        return f"{base}^{_bracketed(exponent, Binding.ATOM).text}"

    def root(self, radicand: str) -> str:
        return "√" + radicand

    def governing(self, option: str) -> str:
        return option

    def _piece(self, expr: Expr, style: Style) -> Piece:
        if isinstance(expr, Operation):
            return self._operation(expr, style)
        if isinstance(expr, Symbol) and (style.digits is None or expr is PI):
            return Piece(self.name(expr), Binding.ATOM, expr.origin == "named")
        assert isinstance(expr, Number | Symbol)
        return self._value(expr, expr.unit, expr.unit.label, style)

    def _value(self, expr: Expr, unit: Unit, label: str, style: Style) -> Piece:
        number = format_number(expr.value / unit.size, _figures(expr, style.digits or DIGITS))
        if expr.value < 0:
            binding = Binding.NEGATIVE
        elif "×" in number or "/" in label:
            binding = Binding.PRODUCT
        else:
            binding = Binding.QUANTITY if label else Binding.ATOM
        return Piece(self.quantity(number, label), binding, True)

    def _operation(self, expr: Operation, style: Style) -> Piece:
        operator, operands = expr.operator, expr.operands
        if operator == "/":
            return self._quotient(operands[0], operands[1], style)
        if operator == "^":
            base = _bracketed(self._piece(operands[0], style), Binding.ATOM)
            return Piece(self.power(base.text, self._piece(operands[1], style)), Binding.POWER, base.needs_times)
        if operator in ("min", "max"):
            return self._choice(expr, style)
        if operator == "in":
            return self._in_unit(operands[0], operands[1], style)
        pieces = [self._piece(operand, style) for operand in operands]
        match operator:
            case "+":
                terms = [pieces[0], *(_bracketed(piece, Binding.SUM) for piece in pieces[1:])]
                return Piece(" + ".join(term.text for term in terms), _sum_binding(pieces[0]))
            case "-":
                subtracted = _bracketed(pieces[1], Binding.SLASH)
                return Piece(f"{pieces[0].text} − {subtracted.text}", _sum_binding(pieces[0]))
            case "*":
                left, right = (_bracketed(piece, Binding.PRODUCT) for piece in pieces)
                spelled_out = style.digits is not None or right.needs_times or _ends_in_words(operands[0])
                return Piece(
                    left.text + (" × " if spelled_out else " ") + right.text, Binding.PRODUCT, left.needs_times
                )
            case "neg":
                return Piece("−" + _bracketed(pieces[0], Binding.SLASH).text, Binding.NEGATIVE)
            case "abs":
                return Piece(f"|{pieces[0].text}|", Binding.ATOM)
            case "unit":
                return Piece(f"({pieces[0].text}) {self.text(usual_unit(operands[1]).label)}", Binding.PRODUCT)
            case "sqrt":
                return Piece(self.root(_bracketed(pieces[0], Binding.ATOM).text), Binding.POWER)
        return Piece(f"{operator}({pieces[0].text})", Binding.ATOM)

    def _choice(self, expr: Operation, style: Style) -> Piece:
        """Only the innermost option that gives the result is marked."""
        chosen = next((operand for operand in expr.operands if operand.value == expr.value), None)
        texts = []
        for operand in expr.operands:
            governs = operand is chosen and style.marks and style.digits is not None
            is_choice = isinstance(operand, Operation) and operand.operator in ("min", "max")
            text = self._piece(operand, style._replace(marks=governs and is_choice)).text
            texts.append(self.governing(text) if governs and not is_choice else text)
        return Piece(f"{expr.operator}({' ; '.join(texts)})", Binding.ATOM)

    def _quotient(self, above: Expr, below: Expr, style: Style) -> Piece:
        top, bottom = self._piece(above, style), self._piece(below, style)
        top, bottom = _bracketed(top, Binding.PRODUCT), _bracketed(bottom, Binding.QUANTITY)
        return Piece(top.text + ("/" if style.digits is None else " / ") + bottom.text, Binding.SLASH, top.needs_times)

    def _in_unit(self, argument: Expr, one_unit: Expr, style: Style) -> Piece:
        if isinstance(argument, Operation):
            return self._quotient(argument, one_unit, style)
        if isinstance(argument, Symbol) and style.digits is None:
            return self._piece(argument, style)
        return self._value(argument, usual_unit(one_unit), "", style)


def is_exact(expr: Expr) -> bool:
    """Whether the value was typed or tabulated, and so is printed in full."""
    while isinstance(expr, Symbol):
        expr = expr.formula
    return isinstance(expr, Number) and expr.origin != "derived"


def units_taken(formula: Expr) -> list[tuple[Symbol, Unit]]:
    """The symbols that an empirical formula takes as pure numbers, each with its unit."""
    if not isinstance(formula, Operation):
        return []
    argument = formula.operands[0]
    if formula.operator == "in" and isinstance(argument, Symbol):
        return [(argument, usual_unit(formula.operands[1]))]
    found = {pair[0].name: pair for operand in formula.operands for pair in units_taken(operand)}
    return list(found.values())


def _plain(comparison: Comparison) -> Expr:
    """The side whose unit suits both: a limit with a unit, else the formula."""
    left, right = comparison.left, comparison.right
    return right if isinstance(right, Number) and right.unit.label else left


def _bracketed(piece: Piece, needed: Binding) -> Piece:
    return piece if piece.binding >= needed else Piece(f"({piece.text})", Binding.ATOM)


def _sum_binding(first: Piece) -> Binding:
    return Binding.NEGATIVE if first.binding is Binding.NEGATIVE else Binding.SUM


def _ends_in_words(expr: Expr) -> bool:
    """A unit, a user's name or a root would seem to run on into the next factor."""
    if isinstance(expr, Operation):
        return expr.operator in ("unit", "sqrt") or (expr.operator == "*" and _ends_in_words(expr.operands[1]))
    return bool(expr.unit.label) if isinstance(expr, Number) else isinstance(expr, Symbol) and expr.origin == "named"


def _figures(expr: Expr, digits: int) -> int:
    return max(digits, GIVEN_DIGITS) if is_exact(expr) else digits


def _as_printed(expr: Expr, digits: int) -> float:
    if isinstance(expr, Operation):
        return ARITHMETIC[expr.operator](*(_as_printed(operand, digits) for operand in expr.operands))
    size = usual_unit(expr).size
    return rounded(expr.value / size, _figures(expr, digits)) * size


def _digits_to_reproduce(expr: Expr) -> int:
    """Four figures, or more where a difference of near values would magnify their rounding."""
    for digits in range(DIGITS, _MOST_DIGITS):
        try:
            if math.isclose(_as_printed(expr, digits), expr.value, rel_tol=1e-3):
                return digits
        except (ArithmeticError, ValueError):
            continue
    return DIGITS  # the result is itself float noise, which no figures could show
