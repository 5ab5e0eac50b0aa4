"""The designs to try for one member, each list from the lightest up."""

import itertools
import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field

from calcgen.calc.units import MPa, mm
from calcgen.codes.shared.choices import BarKey, Choices, Stock
from calcgen.model.bars import Bars
from calcgen.model.members import LoadedMember, Material

_STEEL = 7850e-9  # kg/mm³


@dataclass(frozen=True)
class Option:
    """New values for keys, as a user would type them. `amount` orders the options of one list."""

    amount: float
    reinforcement: Mapping[str, str] = field(default_factory=dict)
    member: Mapping[str, str] = field(default_factory=dict)
    material: Mapping[str, str] = field(default_factory=dict)

    def __str__(self) -> str:
        values = {**self.reinforcement, **self.member, **self.material}
        return ", ".join(f"{key} {value}" for key, value in values.items())


@dataclass(frozen=True)
class Options:
    varies: str  # "reinforcement", "thickness", "strength" or "thickness and strength"
    options: Sequence[Option]
    present: float  # the member's own amount
    unit: str


def bar_options(member: LoadedMember, choices: Choices, stock: Stock) -> Options | None:
    """A set of bars that the member has is resized and never taken out. One that it lacks may be added."""
    if not (keys := choices.bars(member)):
        return None
    given = {each.key: getattr(getattr(member, "reinforcement", None), each.key, None) for each in keys}
    lists = [
        [
            *([] if given[each.key] else [(0.0, 0.0, each.key, "")]),
            *_call_outs(member, each, given[each.key], choices, stock),
        ]
        for each in keys
    ]
    # Of two that weigh the same, the one with fewer bars to place comes first.
    designs = sorted(
        (round(sum(part[0] for part in parts), 9), sum(part[1] for part in parts), [part[2:] for part in parts])
        for parts in itertools.product(*lists)
    )
    options = [Option(mass, {key: text for key, text in texts if text}) for mass, _, texts in designs if mass]
    present = sum(_given_mass(member, each, bars) for each in keys if (bars := given[each.key]))
    return Options("reinforcement", options, round(present, 9), member.steel_unit)


def _call_outs(
    member: LoadedMember, where: BarKey, given: Bars | None, choices: Choices, stock: Stock
) -> Iterator[tuple[float, float, str, str]]:
    """Each with its mass, its number of bars per length, its key and its text."""
    grade = given.grade if given else choices.grade
    diameters = [size for size in stock.diameters if stock.any_bar_anywhere or where.smallest <= size <= where.largest]
    widest = min(where.widest, member.bar_extents(where.runs)[0] / 2)  # at least two bars in a wall
    steps = range(1, max(1, math.floor(widest / stock.module + 1e-9)) + 1)
    spacings = [None] if where.runs == "main" else [step * stock.module for step in steps]
    for count, diameter, spacing in itertools.product(where.counts, diameters, spacings):
        bars = Bars(count, grade, diameter * mm, spacing * mm if spacing else None)
        density = (count or 1) / (spacing or 1000)
        yield _mass(member, where, diameter, count or 1, spacing), density, where.key, str(bars).replace("×", "x")


def _given_mass(member: LoadedMember, where: BarKey, bars: Bars) -> float:
    spacing = bars.spacing.value if bars.spacing else None
    if bars.count and where.count_is_total:
        return _mass(member, where, bars.diameter.value, 1, member.bar_extents(where.runs)[0] / bars.count)
    return _mass(member, where, bars.diameter.value, bars.count or 1, spacing)


def _mass(member: LoadedMember, where: BarKey, diameter: float, count: int, spacing: float | None) -> float:
    """In the member's `steel_unit`, with no laps or hooks."""
    per_mm = count * math.pi * diameter**2 / 4 * _STEEL
    return per_mm * member.bar_extents(where.runs)[1] * (1000 / spacing if spacing else 1)


def thickness_options(member: LoadedMember, stock: Stock) -> Options | None:
    if not (key := member.sized_by):
        return None
    options = [Option(size, member={key: f"{size:g} mm"}) for size in sorted(set(stock.thicknesses))]
    return Options(key, options, round(getattr(member, key).value, 6), "mm")


def strength_options(material: Material, choices: Choices, stock: Stock) -> Options | None:
    present = getattr(material, choices.strength_key)
    if not present or any(getattr(material, key) for key in choices.strength_overrides):
        return None
    options = [Option(each, material={choices.strength_key: f"{each:g} MPa"}) for each in sorted(set(stock.strengths))]
    return Options("strength", options, round(present.to(MPa), 6), "MPa")


def both_raised(thickness: Options, strength: Options) -> Options:
    """For where neither will do alone: the thinnest first, and at each thickness the weakest."""
    options = [
        Option(thicker.amount, member=thicker.member, material=stronger.material)
        for thicker in thickness.options
        for stronger in strength.options
        if thicker.amount > thickness.present and stronger.amount > strength.present
    ]
    return Options("thickness and strength", options, thickness.present, thickness.unit)
