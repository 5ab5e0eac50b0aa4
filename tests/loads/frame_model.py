"""A second model of a braced building, by least work. It shares nothing with calcgen's stiffness method.

The unknowns are the forces that the floors put on each stack of walls. They must balance each floor's load, and among
those that do, the true ones store the least energy. Values are in kN and m.
"""

from typing import NamedTuple

import numpy as np


class Stack(NamedTuple):
    along: str
    line: float
    walls: list  # (length, thickness, modulus) of each storey that it reaches, from the ground up


def _flexibility(stack, heights):
    floors, count = np.cumsum(heights), len(stack.walls)
    f = np.zeros((count, count))
    for storey, (l, t, E) in enumerate(stack.walls):
        z = floors[storey] - heights[storey] * np.array([0, 0.5, 1])
        for i in range(storey, count):
            for j in range(storey, count):
                bending = np.dot([1, 4, 1], (floors[i] - z) * (floors[j] - z)) / 6 / (E * t * l**3 / 12)  # Simpson
                f[i, j] += heights[storey] * (bending + 1.2 / (0.4 * E * t * l))
    return f


def _resultant(along, line):
    """Of a unit force: along x, along y, and about the origin."""
    return np.array([1, 0, -line] if along == "x" else [0, 1, line], float)


def base_forces(stacks, heights, loads, twists):
    """V and M at the base of each wall, by stack and storey. `loads` is (along, line, force) for each floor."""
    places = [(name, floor) for name, stack in stacks.items() for floor in range(len(stack.walls))]
    rows, size = 3 if twists else 2, len(places)
    f, balance = np.zeros((size, size)), np.zeros((rows * len(heights), size))
    for name, stack in stacks.items():
        own = [index for index, place in enumerate(places) if place[0] == name]
        f[np.ix_(own, own)] = _flexibility(stack, heights)
        for floor, index in enumerate(own):
            balance[rows * floor : rows * (floor + 1), index] = _resultant(stack.along, stack.line)[:rows]
    applied = np.concatenate([force * _resultant(along, line)[:rows] for along, line, force in loads])
    system = np.block([[f / f.max(), balance.T], [balance, np.zeros((len(applied), len(applied)))]])
    forces = dict(zip(places, np.linalg.solve(system, np.concatenate([np.zeros(size), applied])), strict=False))
    levels, found = np.concatenate([[0], np.cumsum(heights)]), {}
    for name, storey in places:
        above = [(forces[name, k], levels[k + 1] - levels[storey]) for k in range(storey, len(stacks[name].walls))]
        found[name, storey] = sum(F for F, _ in above), sum(F * arm for F, arm in above)
    return found
