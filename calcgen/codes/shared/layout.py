"""Where the bars of a wall stand, in mm."""

import math

from calcgen.calc.expressions import NOISE


def whole_spaces(extent: float, spacing: float) -> int:
    return math.floor(extent / spacing * (1 + NOISE))


def from_both_ends(length: float, edge: float, spacing: float, count: int) -> list[float]:
    """Half of the bars from each end and an odd one in the middle, so that the wall is alike both ways."""
    half = [min(edge + index * spacing, length / 2) for index in range(count // 2)]
    return [*half, *([length / 2] if count % 2 else []), *(length - x for x in reversed(half))]


def centred(extent: float, spacing: float, count: int) -> tuple[float, ...]:
    return tuple(extent / 2 + (index - (count - 1) / 2) * spacing for index in range(count))
