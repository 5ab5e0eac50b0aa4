"""AS/NZS 1170.0, 4.2.2: combinations for strength."""

from collections.abc import Iterator

from calcgen.codes.as3700.tables import PSI, PSI_USUAL
from calcgen.loads.combinations import Case, at, of_kind, patterns
from calcgen.model.combinations import Factors


def combinations(cases: tuple[Case, ...]) -> Iterator[Factors]:
    G, S = of_kind(cases, "permanent"), of_kind(cases, "earth")
    yield at(1.35, G)
    for Q in patterns(of_kind(cases, "imposed")):
        companion = at(lambda case: PSI.get(case.use or "", PSI_USUAL)[0], Q)
        if Q:
            yield at(1.2, G) + at(1.5, Q)
        # Weight resists a sideways push, so an imposed one must also meet the least weight.
        if pushing := [case for case in Q if case.lateral]:
            yield at(0.9, G) + at(1.5, pushing)
        for W in of_kind(cases, "wind"):
            yield at(1.2, G) + at(1, [W]) + companion
            yield at(0.9, G) + at(1, [W])
        for E in of_kind(cases, "earthquake"):
            yield at(1, G) + at(1, [E]) + at(lambda case: PSI.get(case.use or "", PSI_USUAL)[1], Q)
        for earth in patterns(S) if S else ():
            yield at(1.2, G) + at(1.5, earth) + companion
            yield at(0.9, G) + at(1.5, earth)
