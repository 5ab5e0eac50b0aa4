"""Units, expressions and sheets of working. Nothing here knows about masonry."""

from calcgen.calc.dimensions import DimensionError
from calcgen.calc.expressions import ONE, Comparison, Expr, Number, Symbol, Unit
from calcgen.calc.functions import PI, cos, exp, floor, greatest, interpolate, least, ln, sin, sqrt, tan, total, within
from calcgen.calc.lines import Status
from calcgen.calc.sheet import Sheet

__all__ = [
    "ONE", "PI", "Comparison", "DimensionError", "Expr", "Number", "Sheet", "Status", "Symbol", "Unit",
    "cos", "exp", "floor", "greatest", "interpolate", "least", "ln", "sin", "sqrt", "tan", "total", "within",
]  # fmt: skip
