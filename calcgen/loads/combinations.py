"""Combinations of the load cases that act on one member."""

from collections.abc import Callable, Iterable, Iterator, Mapping
from itertools import product
from typing import NamedTuple

from calcgen.model.combinations import CaseKind, Factors, Use, format_combination

REVERSIBLE = ("wind", "earthquake")
PUSHES = ("V", "M", "V_out")
"""The actions that a wall resists by its weight."""


class Case(NamedTuple):
    """A load case as it acts on one member."""

    name: str
    kind: CaseKind
    use: Use | None = None
    lateral: bool = False  # it pushes a wall sideways


class Combination(NamedTuple):
    name: str
    factors: Factors


CombinationRule = Callable[[tuple[Case, ...]], Iterable[Factors]]
"""A design code's combinations of the given cases, with wind and earthquake acting one way."""


def part_name(case: str, where: str) -> str:
    """No declared case can have this name."""
    return f"{case}({where})"


def declared_case(name: str) -> str:
    return name.partition("(")[0]


def of_kind(cases: Iterable[Case], kind: CaseKind) -> tuple[Case, ...]:
    return tuple(case for case in cases if case.kind == kind)


def at(factor: float | Callable[[Case], float], cases: Iterable[Case]) -> Factors:
    """The cases at one factor, or each at its own."""
    return tuple((case.name, factor(case) if callable(factor) else factor) for case in cases)


def patterns(cases: tuple[Case, ...]) -> list[tuple[Case, ...]]:
    """Loads that come and go separately: all together, each alone, and all but each. One may relieve another."""
    each_alone = [(case,) for case in cases]
    all_but_each = [tuple(other for other in cases if other is not case) for case in cases if len(cases) > 1]
    return list(dict.fromkeys([cases, *each_alone, *all_but_each]))


def generate(rule: CombinationRule, cases: tuple[Case, ...]) -> list[Combination]:
    """The rule's combinations, named by their factors, without empty or repeated ones."""
    found = dict.fromkeys(tuple(term for term in factors if term[1]) for factors in rule(cases))
    return [Combination(format_combination(factors), factors) for factors in found if factors]


def both_ways(
    combination: Combination, cases: Mapping[str, Case], mirror_matters: Callable[[Factors], bool]
) -> Iterator[Combination]:
    """The combination, then its variants with wind and earthquake reversed.

    Reversing them all at once is left out where it would change signs and no magnitude.
    """
    acting = tuple((name, factor) for name, factor in combination.factors if name in cases and factor)
    reversible = [name for name, _ in acting if cases[name].kind in REVERSIBLE]
    yield combination
    for signs in product((1, -1), repeat=len(reversible)):
        flipped = [name for name, sign in zip(reversible, signs, strict=True) if sign < 0]
        if flipped and (signs[0] > 0 or mirror_matters(acting)):
            factors = tuple((name, -factor if name in flipped else factor) for name, factor in combination.factors)
            is_generated = combination.name == format_combination(combination.factors)
            name = (
                format_combination(factors) if is_generated else f"{combination.name} ({', '.join(flipped)} reversed)"
            )
            yield Combination(name, factors)
