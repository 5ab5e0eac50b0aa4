"""Table 18: combinations for the limit state of collapse."""

from collections.abc import Iterator

from calcgen.loads.combinations import Case, at, of_kind, patterns
from calcgen.model.combinations import Factors


def combinations(cases: tuple[Case, ...]) -> Iterator[Factors]:
    """The table has no earth pressure: it is taken as an imposed load that may also act with wind or earthquake."""
    G, earth = of_kind(cases, "permanent"), of_kind(cases, "earth")
    yield at(1.5, G)  # an imposed load may relieve
    for Q in patterns(of_kind(cases, "imposed") + earth):
        S = [case for case in Q if case in earth]
        yield at(1.5, G) + at(1.5, Q)
        # Weight resists a sideways push, so an imposed one must also meet the least weight.
        if pushing := [case for case in Q if case.lateral or case in earth]:
            yield at(0.9, G) + at(1.5, pushing)
        for W in of_kind(cases, "wind") + of_kind(cases, "earthquake"):
            yield at(1.5, G) + at(1.5, [*S, W])
            yield at(0.9, G) + at(1.5, [*S, W])
            if Q:
                yield at(1.2, G) + at(1.2, [*Q, W])
