"""A bar call-out as symbols on a member's sheet."""

from calcgen.calc import ONE, PI, Expr, Number, Sheet, Symbol
from calcgen.calc.units import mm, mm2
from calcgen.lazy import lazy
from calcgen.model.bars import Bars

_GROUT_GAP = 20 * mm


class BarSet:
    """Only bars at a spacing have `spacing`. `suffix` tells sets apart; `name` reads "vertical bars"."""

    def __init__(self, sheet: Sheet, bars: Bars, suffix: str, name: str, for_aggregate: Expr = _GROUT_GAP) -> None:
        self.for_aggregate = for_aggregate  # the least clear gap that lets it through
        self.bars = bars
        self.name = name
        self.suffix = suffix
        self._sheet = sheet
        self.diameter = sheet.given(f"d_b{suffix}", f"Diameter of the {name}", bars.diameter, mm)
        if bars.spacing:
            self.spacing = sheet.given(f"s_{suffix}", f"Spacing of the {name}", bars.spacing, mm)

    @lazy
    def count(self) -> Symbol:
        """The call-out's leading count, or 1."""
        count = Number(self.bars.count or 1, ONE, "given")
        return self._sheet.given(f"n_{self.suffix}", f"Number of {self.name}", count, ONE)

    @lazy
    def area(self) -> Symbol:
        """Of one bar."""
        area = PI * self.diameter**2 / 4
        return self._sheet.step(f"A_b{self.suffix}", f"Area of one of the {self.name}", area, mm2, "geometry")
