"""Formulas as HTML, on one line and in as few elements as will do: each costs WeasyPrint time."""

import re
from functools import lru_cache
from html import escape
from typing import NamedTuple

from markupsafe import Markup

from calcgen.calc import Comparison, Expr, Number, Symbol, Unit
from calcgen.calc.numbers import DIGITS, GIVEN_DIGITS, digits_to_tell_apart, format_number
from calcgen.calc.printing import Piece, Printer, is_exact, units_taken

_PRIME = "ʹ"  # the font has no U+2032
_NO_BREAK = "\u00a0"
_CHARACTERS_ON_A_LINE = 76
_SMALL = re.compile(r"<su[bp]>([^<]*)")
_TAG = re.compile(r"<[^>]*>")


class _HtmlPrinter(Printer):
    def text(self, text: str) -> str:
        return escape(text)

    def name(self, symbol: Symbol) -> str:
        return escape(symbol.name) if symbol.origin == "named" else _symbol_html(symbol.name)

    def quantity(self, number: str, unit: str) -> str:
        text = escape(super().quantity(number, unit)).replace(" ", _NO_BREAK)
        # A line may break after a slash. An element prevents that, but costs layout time, so only these get one.
        return f"<nobr>{text}</nobr>" if "/" in unit else text

    def power(self, base: str, exponent: Piece) -> str:
        return base + {"2": "²", "3": "³"}.get(exponent.text, f"<sup>{exponent.text}</sup>")

    def root(self, radicand: str) -> str:
        return f'√<span class="u">{radicand}</span>'

    def governing(self, option: str) -> str:
        return f"<b>{option}</b>"


_PRINTER = _HtmlPrinter()


@lru_cache(maxsize=4096)
def _symbol_html(name: str) -> str:
    stem, _, subscript = name.replace("'", _PRIME).partition("_")
    return f"<i>{escape(stem)}</i>" + (f"<sub>{escape(subscript)}</sub>" if subscript else "")


def sym(symbol: str | Symbol) -> Markup:
    return Markup(_symbol_html(symbol) if isinstance(symbol, str) else _PRINTER.name(symbol))


def result(expr: Expr, digits: int = DIGITS) -> Markup:
    return Markup(_PRINTER.result(expr, digits))


def comparison(compared: Comparison) -> Markup:
    return Markup(_PRINTER.comparison(compared))


def number(value: float | None, unit: Unit | None, digits: int = DIGITS) -> str:
    """For a table whose heading gives the unit."""
    return "–" if value is None or unit is None else format_number(value / unit.size, digits)


def quantity(value: float | None, unit: Unit | None, digits: int = DIGITS) -> Markup:
    return Markup("–" if value is None or unit is None else _PRINTER.quantity(number(value, unit, digits), unit.label))


def cell(symbol: Symbol, unit: Unit) -> str:
    return number(symbol.value, unit, GIVEN_DIGITS if is_exact(symbol) else DIGITS)


def digits_for(demand: float | None, capacity: float | None, unit: Unit | None) -> int:
    if demand is None or capacity is None or unit is None:
        return DIGITS
    return digits_to_tell_apart(demand / unit.size, capacity / unit.size)


class Equation(NamedTuple):
    html: Markup
    is_bare: bool  # a value with no formula
    units_note: Markup
    is_wide: bool  # its numbers need more than the column of formulas
    ends_tall: bool = False  # for firms' templates that set a result beside a stacked fraction


def equation(symbol: Symbol, lead: int = 0) -> Equation:
    """The symbol, its formula and its numbers. Where they overrun the line, the numbers start another.

    `lead` counts the characters by which the words before it overrun their own column.
    """
    name, parts = _PRINTER.name(symbol), _PRINTER.working(symbol.formula)
    html = f" ={_NO_BREAK}".join((name, *parts))
    if len(parts) == 2 and lead + _length(html) > _CHARACTERS_ON_A_LINE:
        html = f"{name} = {parts[0]}<br>={_NO_BREAK}{parts[1]}"
    is_wide = bool(parts) and _length(parts[-1]) > _CHARACTERS_ON_A_LINE - 4
    taken = ", ".join(f"{_PRINTER.name(each)} in {escape(unit.label)}" for each, unit in units_taken(symbol.formula))
    return Equation(Markup(html), not parts, Markup(f", with {taken}" if taken else ""), is_wide)


def _length(html: str) -> float:
    """In characters of the usual width."""
    small = sum(map(len, _SMALL.findall(html)))
    text = _TAG.sub("", html)
    return len(text) - 0.25 * small - 0.4 * sum(map(text.count, f" {_NO_BREAK}.;()")) + 0.5 * text.count("m")


def heading(column: Symbol) -> Markup:
    """Of a table's column: its symbol, and the formula that its cells come from."""
    formula = f" = {_PRINTER.symbols(column.formula)}" if not isinstance(column.formula, Number) else ""
    return Markup(_PRINTER.name(column) + formula)
