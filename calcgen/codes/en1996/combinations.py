"""EN 1990, expression 6.10: combinations for persistent and transient situations."""

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import combinations, product

from calcgen.codes.en1996.settings import Settings
from calcgen.codes.en1996.tables import PSI_0
from calcgen.loads.combinations import Case, at, declared_case, of_kind, patterns
from calcgen.model.combinations import Factors

GAMMA_G = (1.35, 1.0)
GAMMA_Q = 1.5
_MOST_FOR_EVERY_PATTERN = 4


@dataclass(frozen=True)
class Rule:
    """Equal rules are one, so that what they generate is remembered from wall to wall."""

    psi_0: tuple[tuple[str, float], ...]

    def __call__(self, cases: tuple[Case, ...]) -> Iterator[Factors]:
        permanent = of_kind(cases, "permanent")
        weight = [case for case in permanent if case.name == "G" or not case.lateral]
        pushing = [case for case in permanent if case not in weight]
        earth = of_kind(cases, "earth")
        for variable in self._variable(cases):
            for gamma_G, gamma_push, gamma_earth in product(GAMMA_G, GAMMA_G, (*GAMMA_G, 0)):
                yield at(gamma_G, weight) + at(gamma_push, pushing) + at(gamma_earth, earth) + variable

    def _variable(self, cases: tuple[Case, ...]) -> Iterator[Factors]:
        """Each case that is present leads in turn. Its parts, floor by floor, lead together."""
        gravity = (*of_kind(cases, "imposed"), *of_kind(cases, "snow"))
        yield ()
        for wind in ((), *((case,) for case in of_kind(cases, "wind"))):
            for some in _present(gravity):
                present = (*some, *wind)
                for leading in dict.fromkeys(declared_case(case.name) for case in present):
                    yield tuple((case.name, self._factor(case, leading)) for case in present)

    def _factor(self, case: Case, leading: str) -> float:
        if declared_case(case.name) == leading:
            return GAMMA_Q
        load = case.use if case.use in ("storage", "roof") else case.kind
        return round(GAMMA_Q * dict(self.psi_0)[load], 9)


def _present(cases: tuple[Case, ...]) -> list[tuple[Case, ...]]:
    if len(cases) > _MOST_FOR_EVERY_PATTERN:
        return [(), *patterns(cases)]
    return [some for count in range(len(cases) + 1) for some in combinations(cases, count)]


def rule_of(settings: Settings) -> Rule:
    return Rule(tuple((load, settings.psi_0(load)) for load in PSI_0))
