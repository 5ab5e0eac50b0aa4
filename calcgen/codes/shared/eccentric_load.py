"""The moment across a reinforced wall that its bars must carry."""

from calcgen.calc import Expr, Sheet, Symbol, greatest
from calcgen.calc.units import kNm_per_m
from calcgen.codes.shared.crushing import summed
from calcgen.codes.shared.reinforced_wall import ReinforcedWall
from calcgen.kinds.wall.actions import Stretch, WallActions


def moment_on_bars(sheet: Sheet, wall: ReinforcedWall, action: WallActions, clause: str) -> Symbol:
    """Compression is not counted as a help, so it does no harm until it stands beyond the compressed zone."""
    m = action.M_out

    def beyond(stretch: Stretch) -> Expr | None:
        n, m_own = stretch.n, stretch.m_own
        if n.value <= 0 or not (m_own or (wall.e_1 and m.value)):
            return m_own
        sheet.reading(
            "An eccentric vertical load adds to the moment on the bars by its eccentricity beyond t/3.", clause
        )
        e = summed(wall.e_1, m_own and m_own / n)
        return n * (e - wall.t / 3) if e and e > wall.t / 3 else None

    if not (added := [each for each in map(beyond, action.stretches) if each]):
        return m
    return sheet.step("m_e", "Moment with that of the eccentric load", m + greatest(*added), kNm_per_m, clause)


def left_by_other_axis(sheet: Sheet, m_cap: Symbol, M: Symbol, M_cap: Symbol, clause: str) -> Symbol:
    sheet.reading("A pier's bars serve both axes, so its two ratios in bending are added.", clause)
    left = greatest(1 - M / M_cap, 0) if M_cap.value > 0 else 0
    return sheet.step("m_cap,M", "Capacity that the in-plane moment leaves", m_cap * left, kNm_per_m, clause)
