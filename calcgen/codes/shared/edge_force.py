"""The vertical force per length at the end of a wall that an in-plane moment presses down."""

from collections.abc import Callable

from calcgen.calc import Expr, Sheet, Symbol
from calcgen.calc.units import kN_per_m, mm
from calcgen.loads.actions import Actions

_AT_THE_END = "Vertical force at the more loaded end"


def edge_force(
    sheet: Sheet, L: Symbol, action: Actions, anchorage: Callable[[], Symbol] | None, clause: str
) -> Symbol | None:
    """The force to check in compression. None where there is none, or the wall cannot stand; the sheet has a verdict.

    `anchorage` works the capacity per length in tension, for a wall whose bars hold it down.
    """
    N, M, n = action.N, action.M, action.n
    if N.value < 0:
        carried = "which its bars carry" if anchorage else "and no steel holds it down"
        sheet.test(N < 0, f"the wall is in net tension, {carried}", "", "statics")
        n_up = sheet.step("n_up", "Net tension per length", -N / L, kN_per_m, "statics")
        if not anchorage:
            _fail(sheet, n_up, action, clause)
            return None
        capacity = anchorage()
        sheet.verify(n_up, capacity, capacity.clause, (N, M), "tension")
        if n + 6 * M / L**2 <= 0:
            return None
    if not M.value:
        return n
    sheet.reading("With an in-plane moment, compression is checked for the force per length at the end.", clause)
    if anchorage or sheet.test(M <= N * L / 6, "the whole joint is in compression", "the joint opens", "statics"):
        return _elastic(sheet, L, action)
    if not sheet.test(M < N * L / 2, "", "the resultant leaves the wall, and no steel holds it down", "statics"):
        _fail(sheet, _elastic(sheet, L, action), action, clause)
        return None
    l_c = sheet.step("l_c", "Length in compression", 3 * (L / 2 - M / N), mm, "statics")
    force: Expr = 2 * N / l_c
    if n > N / L:  # a point load may stand on that end
        force += n - N / L
    return sheet.step("n_max", _AT_THE_END, force, kN_per_m, "statics")


def _elastic(sheet: Sheet, L: Symbol, action: Actions) -> Symbol:
    return sheet.step("n_max", _AT_THE_END, action.n + 6 * action.M / L**2, kN_per_m, "statics")


def _fail(sheet: Sheet, demand: Symbol, action: Actions, clause: str) -> None:
    capacity = sheet.step("n_cap", "Capacity: none, as the wall cannot stand", 0, kN_per_m, clause)
    sheet.verify(demand, capacity, clause, (action.N, action.M), "cannot stand")


def compressed_length(L: Symbol, action: Actions | None) -> float | None:
    """For a sketch: how much of an unanchored joint stays closed, where it opens and the wall still stands."""
    if action and action.N * L / 6 < action.M < action.N * L / 2:
        return 3 * (L.value / 2 - action.M.value / action.N.value)
    return None
