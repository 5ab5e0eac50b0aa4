"""AS/NZS 1170.0, 4.2: the factors for strength and stability."""

from calcgen.codes.as3700.tables import PSI, PSI_USUAL
from calcgen.structure.combinations import FactorTable, Load, Row

_WITH_WIND, _WITH_EARTHQUAKE = (
    Load("imposed", joins=PSI_USUAL[i], joins_by_use=tuple((use, psi[i]) for use, psi in PSI.items())) for i in (0, 1)
)
_SOIL = Load("earth", joins=1.5)
_ROWS = (
    Row(1.35, 0.9),
    Row(1.2, 0.9, (Load("imposed", 1.5), _SOIL)),
    Row(1.2, 0.9, (Load("wind", 1), _WITH_WIND, _SOIL)),
    Row(1, 1, (Load("earthquake", 1), _WITH_EARTHQUAKE, _SOIL)),
    Row(1.2, 0.9, (Load("earth", 1.5), _WITH_WIND)),
)
FACTORS = FactorTable(_ROWS, stability=_ROWS)
