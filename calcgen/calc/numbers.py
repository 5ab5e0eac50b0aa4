"""Numbers as a sheet prints them. This is the only place where anything is rounded."""

import math
from decimal import Decimal
from functools import lru_cache

from calcgen.calc.expressions import NOISE

DIGITS = 4
GIVEN_DIGITS = 9
_SUPERSCRIPT = str.maketrans("-0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹")


def rounded(value: float, digits: int = DIGITS) -> float:
    """To significant figures, but a whole number under a million keeps all of its digits."""
    if 10**digits <= abs(value) < 1e6:
        return float(round(value))
    return float(f"{value:.{digits}g}")


@lru_cache(maxsize=8192)  # a value is printed once as a result, and again in every line that uses it
def format_number(value: float, digits: int = DIGITS) -> str:
    """With a true minus sign, no trailing zeros, and a power of ten only for the very large or small."""
    if not math.isfinite(value):
        return "∞" if value > 0 else "−∞" if value < 0 else "undefined"
    number = Decimal(repr(rounded(abs(value), digits))).normalize()
    power = number.adjusted()
    if number and not -4 <= power < 6:
        power -= power % 3 if power > 0 else 0
        text = f"{number.scaleb(-power):f} × 10{str(power).translate(_SUPERSCRIPT)}"
    else:
        text = f"{number:f}"
    return "−" + text if value < 0 else text


def digits_to_tell_apart(a: float, b: float) -> int:
    """Enough figures that two values which differ do not print alike."""
    if math.isclose(a, b, rel_tol=NOISE):
        return DIGITS
    return next((digits for digits in range(DIGITS, 12) if rounded(a, digits) != rounded(b, digits)), 12)


def format_ratio(ratio: float | None) -> str:
    """A utilisation: two decimals, or as many as keep a failure from reading 1.00 and a demand from reading 0.00."""
    if ratio is None:
        return "–"
    if not ratio < 1000:
        return format_number(ratio)
    if 0 < ratio < 0.005:
        return "<0.01"
    decimals = 2
    while ratio > 1 + NOISE and round(ratio, decimals) <= 1:
        decimals += 1
    return f"{ratio:.{decimals}f}"
