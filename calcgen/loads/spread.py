"""Loads on a part of a wall's length: how they spread, and where they overlap."""

import math
from collections.abc import Sequence
from itertools import pairwise
from typing import NamedTuple

from calcgen.calc import Expr, Sheet, Symbol, least, tan
from calcgen.calc.units import mm
from calcgen.results.figures import Point


class LocalLoad(NamedTuple):
    """A point load, or what a shorter wall or a point load above hands down. Distances are from the left end."""

    name: str
    forces: dict[str, Symbol]  # by case
    resultant: Symbol  # where it acts
    centre: Symbol  # of the length that it stands on
    length: Symbol
    below_top: Symbol | None
    on_bearing: bool


class Reach(NamedTuple):
    """The stretch of wall that a local load has spread over at one level."""

    load: LocalLoad
    start: Expr
    length: Symbol


def reach(sheet: Sheet, load: LocalLoad, level: str, depth: Expr, wall: Symbol, angle: Symbol, clause: str) -> Reach:
    """The load spreads from each side, as far as the wall's ends."""
    fall = depth - load.below_top if load.below_top else depth
    left, right = load.centre - load.length / 2, wall - load.centre - load.length / 2
    wing = sheet.step(f"s_{load.name},{level}", f"Spread to each side at the {level}", fall / tan(angle), mm, clause)
    if wing <= left and wing <= right:
        length = load.length + 2 * wing
    else:
        length = load.length
        for room in (left, right):
            if room.value > 1e-6:
                length = length + least(wing, room)
    description = f"Length that carries {load.name} at the {level}"
    start = left - wing if wing < left else 0 * mm
    return Reach(load, start, sheet.step(f"l_{load.name},{level}", description, length, mm, clause))


def overlaps(reaches: Sequence[Reach], wall: float, all_press_down: bool) -> list[tuple[Reach, ...]]:
    """The loads on each stretch where the line load may be greatest."""
    spans = [(each.start.value, each.start.value + each.length.value) for each in reaches]
    edges = sorted({round(x, 6) for span in ((0.0, wall), *spans) for x in span})
    found = dict.fromkeys(
        tuple(i for i, (start, end) in enumerate(spans) if start < (a + b) / 2 < end) for a, b in pairwise(edges)
    )
    kept = [some for some in found if not (all_press_down and any(set(some) < set(other) for other in found))]
    return [tuple(reaches[i] for i in some) for some in kept]


def outline(centre: float, length: float, top: float, wall: float, angle: float) -> tuple[Point, ...]:
    """What a bearing at the height `top` spreads over, for a sketch. The angle is in degrees."""
    slope = math.tan(math.radians(angle))
    left, right = centre - length / 2, centre + length / 2
    first, last = max(left - top / slope, 0.0), min(right + top / slope, wall)
    down_left = (left, top), (first, top - (left - first) * slope), (first, 0.0)
    return *down_left, (last, 0.0), (last, top - (last - right) * slope), (right, top)
