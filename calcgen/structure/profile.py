"""A load that varies along a wall: uniform loads, and local ones that spread as they go down."""

import math
from collections.abc import Iterable, Mapping
from itertools import pairwise
from typing import NamedTuple

from calcgen.calc import Expr, Symbol
from calcgen.results.figures import Point

_TOUCHING = 1e-6  # mm


class LocalLoad(NamedTuple):
    """A point load, or what a shorter wall or a point load above hands down. Distances are from the left end."""

    name: str
    forces: dict[str, Symbol]  # by case
    resultant: Symbol  # where it acts
    centre: Symbol  # of the length that it stands on
    length: Symbol
    below_top: Symbol | None = None
    eccentricity: Symbol | None = None  # across the wall
    on_bearing: bool = False


class Patch(NamedTuple):
    """The stretch of wall that a local load has spread over at one level."""

    load: LocalLoad
    start: Expr
    length: Symbol
    shared_by: Symbol  # its own length; but directly under a bearing, which has its own check, the wall's

    def overlaps(self, start: float, end: float) -> bool:
        return min(end, self.start.value + self.length.value) - max(start, self.start.value) > _TOUCHING


class Span(NamedTuple):
    """A length over which the same local loads act, in mm from the left end."""

    start: float
    end: float
    patches: tuple[Patch, ...]


class Profile(NamedTuple):
    """The vertical load along a wall at one level, for every case."""

    length: Symbol
    uniform: Mapping[str, Expr]
    patches: tuple[Patch, ...] = ()

    def spans(self) -> list[Span]:
        """From left to right."""
        ends = (x for patch in self.patches for x in (patch.start.value, patch.start.value + patch.length.value))
        edges = sorted({0.0, self.length.value, *(min(max(x, 0.0), self.length.value) for x in ends)})
        return [
            Span(start, end, tuple(patch for patch in self.patches if patch.overlaps(start, end)))
            for start, end in pairwise(edges)
            if end - start > _TOUCHING
        ]

    def terms(self, case: str, patches: Iterable[Patch]) -> list[Expr]:
        """Of one case's line load, where these patches lie."""
        local = [patch.load.forces[case] / patch.shared_by for patch in patches if case in patch.load.forces]
        return [self.uniform[case], *local] if case in self.uniform else local

    def force(self, case: str) -> float:
        """The area under one case's profile, in N."""
        return sum(
            (end - start) * term.value for start, end, patches in self.spans() for term in self.terms(case, patches)
        )


def outline(centre: float, length: float, top: float, wall: float, angle: float) -> tuple[Point, ...]:
    """What a bearing at the height `top` spreads over, for a sketch. The angle is in degrees."""
    slope = math.tan(math.radians(angle))
    left, right = centre - length / 2, centre + length / 2
    first, last = max(left - top / slope, 0.0), min(right + top / slope, wall)
    down_left = (left, top), (first, top - (left - first) * slope), (first, 0.0)
    return *down_left, (last, 0.0), (last, top - (last - right) * slope), (right, top)
