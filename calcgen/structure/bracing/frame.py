"""Several storeys of walls in plan, solved together: rigid floors on cantilevers that bend and shear.

Each floor moves along x and y and twists; each wall turns in its own plane at each floor. Values are in N and mm.
"""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from calcgen.model.bracing import DIRECTIONS, Direction

Array = NDArray[np.float64]
_DEPTHS = np.array([[0.0], [0.5], [1.0]])  # of the top, middle and base


class FrameWall(NamedTuple):
    storey: int  # from 0, at the bottom
    along: Direction
    line: float  # where it stands on the other axis
    E: float
    t: float
    l: float
    on: str | None  # the wall of the frame that carries it
    from_above: float = 0.0  # the given shares of the walls that it carries, whose moment it takes


class Push(NamedTuple):
    """Loads along one line."""

    along: Direction
    line: float
    forces: Sequence[float]  # at the top of each storey
    spread: Sequence[float]  # per height, over each storey
    moment: float  # from above the top storey


class Solution(NamedTuple):
    """The last index of each array is the set of loads."""

    V: dict[str, Array]  # by wall, at its top, middle and base
    M: dict[str, Array]
    movements: Array  # by floor: along x and y, and the twist about the origin


def _arm(along: Direction, line: float) -> Array:
    """Turns a floor's movement into that of a line on it, and a force on that line into the floor's."""
    return np.array([1.0, 0.0, -line] if along == "x" else [0.0, 1.0, line])


def _stiffness(wall: FrameWall, h: float) -> Array:
    """For the movement and the rotation of its base, then of its top."""
    EI, GA = wall.E * wall.t * wall.l**3 / 12, 0.4 * wall.E * wall.t * wall.l / 1.2
    phi = 12 * EI / (GA * h**2)
    near, far = (4 + phi) * h**2, (2 - phi) * h**2
    terms = [[12, 6 * h, -12, 6 * h], [6 * h, near, -6 * h, far], [-12, -6 * h, 12, -6 * h], [6 * h, far, -6 * h, near]]
    return np.array(terms, np.float64) * EI / (h**3 * (1 + phi))


def solve(
    heights: Sequence[float], walls: Mapping[str, FrameWall], loads: Sequence[Sequence[Push]], twists: bool
) -> Solution:
    floors, h = len(heights), np.array(heights)
    size, kept = 3 * floors, 3 if twists else 2
    at_floors, spread = np.zeros((2, floors, 3, len(loads)))
    from_above = np.zeros((3, len(loads)))
    for index, pushes in enumerate(loads):
        for push in pushes:
            arm, halves = _arm(push.along, push.line), np.array(push.spread) * h / 2
            at_floors[:, :, index] += np.outer(np.array(push.forces) + halves + np.append(halves[1:], 0), arm)
            spread[:, :, index] += np.outer(push.spread, arm)
            from_above[:, index] += push.moment * arm
    shares = _shares_of_one_storey(heights, walls, kept)

    axis = {name: DIRECTIONS.index(wall.along) for name, wall in walls.items()}
    carried = [sum(wall.from_above for wall in walls.values() if wall.along == along) for along in DIRECTIONS]
    left = from_above * np.maximum(1 - np.array(carried) @ (from_above[:2] != 0), 0)

    def on_top(name: str) -> Array:
        """The moment of the walls that it carries, and its share of any that no wall here brings."""
        found: Array = walls[name].from_above * from_above[axis[name]] + shares[name] @ left
        return found

    # Each stack's rotations are eliminated first, so that the equations are only the floors'.
    K, P = np.zeros((size, size)), at_floors.reshape(size, -1)
    condensed = []
    for stack in _stacks(walls):
        ends = {name: _ends(name, walls[name], stack, size) for name in stack}
        own = np.sum([B.T @ _stiffness(walls[name], h[walls[name].storey]) @ B for name, B in ends.items()], axis=0)
        moments = [on_top(name) * (walls[name].storey == floors - 1) for name in stack]
        by_floors, by_loads = (np.linalg.solve(own[size:, size:], each) for each in (own[size:, :size], moments))
        K += own[:size, :size] - own[:size, size:] @ by_floors
        P = P - own[:size, size:] @ by_loads
        condensed.append((ends, by_floors, by_loads))
    free, u = [index for index in range(size) if index % 3 < kept], np.zeros_like(P)
    u[free] = np.linalg.solve(K[np.ix_(free, free)], P[free])

    V, M = {}, {}
    for ends, by_floors, by_loads in condensed:
        movements = np.vstack([u, by_loads - by_floors @ u])
        for name, B in ends.items():
            storey = walls[name].storey
            _, _, shear, at_top = _stiffness(walls[name], h[storey]) @ B @ movements
            w, z = shares[name] @ spread[storey], _DEPTHS * h[storey]
            V[name] = shear + w * (z - h[storey] / 2)
            M[name] = at_top + shear * z + w * z * (z - h[storey]) / 2
    return Solution(V, M, u.reshape(floors, 3, -1))


def _shares_of_one_storey(heights: Sequence[float], walls: Mapping[str, FrameWall], kept: int) -> dict[str, Array]:
    """Each wall's part of a load within its storey, as if that storey stood alone."""
    arms = {name: _arm(wall.along, wall.line) * (np.arange(3) < kept) for name, wall in walls.items()}
    k = {name: 1 / np.linalg.inv(_stiffness(wall, heights[wall.storey])[2:, 2:])[0, 0] for name, wall in walls.items()}
    storeys = np.tile(np.diag(np.arange(3) >= kept).astype(float), (len(heights), 1, 1))
    for name, wall in walls.items():
        storeys[wall.storey] += k[name] * np.outer(arms[name], arms[name])
    flexibility = np.linalg.inv(storeys)
    return {name: k[name] * arms[name] @ flexibility[wall.storey] for name, wall in walls.items()}


def _stacks(walls: Mapping[str, FrameWall]) -> list[list[str]]:
    """Each wall that stands on none, with all that stand above it."""
    stacks: dict[str, list[str]] = {}
    for name in walls:
        lowest = name
        while below := walls[lowest].on:
            lowest = below
        stacks.setdefault(lowest, []).append(name)
    return list(stacks.values())


def _ends(name: str, wall: FrameWall, stack: list[str], size: int) -> Array:
    """From the floors' movements and the stack's rotations to those of one wall's ends."""
    B, top = np.zeros((4, size + len(stack))), 3 * wall.storey
    B[2, top : top + 3] = _arm(wall.along, wall.line)
    B[3, size + stack.index(name)] = 1
    if wall.storey:
        B[0, top - 3 : top] = _arm(wall.along, wall.line)
    if wall.on:
        B[1, size + stack.index(wall.on)] = 1
    return B
