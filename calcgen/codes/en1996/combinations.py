"""EN 1990: the factors of expression 6.10, and those for static equilibrium (EQU)."""

from calcgen.codes.en1996.settings import Settings
from calcgen.model.combinations import CaseKind, Use
from calcgen.structure.combinations import FactorTable, Load, Row

GAMMA_G = (1.35, 1.0)
GAMMA_G_EQU = (1.1, 0.9)
GAMMA_Q = 1.5
_VARIABLE: tuple[CaseKind, ...] = ("imposed", "snow", "wind")
_OWN_PSI: tuple[Use, ...] = ("storage", "roof")


def factors(settings: Settings) -> FactorTable:
    """Earth pressure is permanent, and may also be absent."""

    def joining(load: str) -> float:
        return round(GAMMA_Q * settings.psi_0(load), 9)

    def variable(leading: CaseKind) -> tuple[Load, ...]:
        by_use = tuple((use, joining(use)) for use in _OWN_PSI)
        return tuple(
            Load(kind, GAMMA_Q * (kind == leading), joining(kind), by_use * (kind == "imposed")) for kind in _VARIABLE
        )

    def rows(gamma_G: tuple[float, float], *on_earth: float) -> tuple[Row, ...]:
        others = (), *map(variable, _VARIABLE)
        return tuple(Row(*gamma_G, (Load("earth", joins=earth), *loads)) for loads in others for earth in on_earth)

    return FactorTable(rows(GAMMA_G, *GAMMA_G), rows(GAMMA_G_EQU, GAMMA_G_EQU[0]), every_pattern=True)
