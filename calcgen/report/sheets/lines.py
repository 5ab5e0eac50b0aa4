"""The kinds of line that only a printed sheet has."""

from typing import NamedTuple

from calcgen.calc import Symbol
from calcgen.calc.lines import Condition, Line, Rule


class Source(NamedTuple):
    """Where something is worked, outside this sheet."""

    label: str
    anchor: str


class Value(NamedTuple):
    symbol: Symbol
    has_words: bool = False  # its description and clause are printed
    source: Source | None = None


class Values(NamedTuple):
    """Inputs, constants and results from elsewhere, which the lines that follow use."""

    items: list[Value]


class Rules(NamedTuple):
    """Rules that are met and branches that are taken, on one line."""

    items: list[Rule | Condition]


Printed = Line | Values | Rules
