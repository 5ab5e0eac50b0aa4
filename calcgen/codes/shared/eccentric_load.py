"""What a vertical load's given eccentricity does to a reinforced wall that also bends out of its plane."""

from calcgen.calc import Sheet, Symbol
from calcgen.calc.units import kNm_per_m
from calcgen.codes.shared.reinforced_wall import ReinforcedWall
from calcgen.loads.actions import Actions


def moment_on_bars(sheet: Sheet, wall: ReinforcedWall, action: Actions, clause: str) -> Symbol:
    """Compression is not counted as a help, so it does no harm until it stands beyond the compressed zone."""
    m, e = action.M_out, wall.e_1
    if not (e and m.value and action.n.value > 0):
        return m
    sheet.reading("An eccentric vertical load adds to the moment on the bars by its eccentricity beyond t/3.", clause)
    if e <= wall.t / 3:
        return m
    return sheet.step(
        "m_e", "Moment with that of the eccentric load", m + action.n * (e - wall.t / 3), kNm_per_m, clause
    )
