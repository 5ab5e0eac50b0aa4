"""Table 18: the factors for the limit state of collapse. It has no earth pressure, which is taken as imposed."""

from calcgen.model.combinations import CaseKind
from calcgen.structure.combinations import FactorTable, Load, Row


def _with(kind: CaseKind) -> tuple[Row, Row]:
    return (
        Row(1.5, 0.9, (Load("earth", joins=1.5), Load(kind, 1.5))),
        Row(1.2, 0.9, (Load("imposed", 1.2), Load("earth", joins=1.2), Load(kind, 1.2))),
    )


FACTORS = FactorTable(
    (
        Row(1.5, 0.9),
        Row(1.5, 0.9, (Load("imposed", 1.5), Load("earth", joins=1.5))),
        Row(1.5, 0.9, (Load("earth", 1.5),)),
        *_with("wind"),
        *_with("earthquake"),
    )
)
