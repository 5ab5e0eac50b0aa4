"""32.3.1: a wall's moment capacity in its plane, at the axial force that acts with the moment."""

from collections.abc import Sequence
from itertools import groupby

from calcgen.calc import ONE, Expr, Number, Sheet, Symbol, Unit, greatest
from calcgen.calc.lines import Table
from calcgen.calc.units import MPa, kN, kNm, mm, mm2, percent
from calcgen.codes.is456.section import State
from calcgen.codes.is456.tables import MILD_STEEL
from calcgen.codes.is456.wall import Wall
from calcgen.kinds.design import once
from calcgen.kinds.wall.actions import WallActions
from calcgen.results.figures import Axis, Curve, Marker, Plot
from calcgen.results.members import CombinationResult
from calcgen.structure.actions import Loading

_COLUMNS = (("A_s", mm2), ("ε_s", percent), ("f_s", MPa), ("F", kN), ("M", kNm))
_CLOSED = "the whole section is in compression, and the check of compression covers the moment"
_HEADINGS = tuple(Symbol(name, "", Number(0, unit), unit, "") for name, unit in _COLUMNS)


def in_plane_bending(sheet: Sheet, wall: Wall, action: WallActions) -> None:
    N, M = action.N, action.M
    is_closed = M <= N * wall.L / 6
    if is_closed:
        if not _never_opens(sheet, wall):
            sheet.test(is_closed, _CLOSED, "", "32.3.1")
        return
    sheet.test(is_closed, "", "part of the section is in tension", "32.3.1")
    _state_method(sheet, wall)
    if not (state := wall.section.balancing(N.value)):
        _beyond_the_curve(sheet, wall, action)
        return
    x_u = sheet.step("x_u", "Depth of the neutral axis, found by trial", _found(state.x_u, mm), mm, "38.1")
    place_of_table = len(sheet.lines)
    F_s = sheet.step("F_s", "Sum of the bars' forces, compression positive", _found(state.bar_force, kN), kN, "38.1")
    M_s = sheet.step("M_s", "Sum of their moments about the middle", _found(state.bar_moment, kNm), kNm, "38.1")
    C_c, M_c = _concrete(sheet, wall, x_u)
    sheet.step("P_cap", "Balance of forces: their sum is the axial force", C_c + F_s, kN, "39.1")
    moments = M_c + M_s
    M_cap = sheet.step(
        "M_cap", "Moment capacity at that force", greatest(moments, 0) if moments.value < 0 else moments, kNm, "39.1"
    )
    verdict = sheet.verify(M, M_cap, "32.3.1", (N, x_u))
    # Only the governing combination is printed, so one that is already beaten needs no table.
    if wall.is_anchored and verdict.utilisation >= wall.greatest_in_plane:
        wall.greatest_in_plane = verdict.utilisation
        sheet.lines.insert(place_of_table, _bar_table(wall, state))


@once
def _never_opens(sheet: Sheet, wall: Wall) -> bool:
    """With no ratio to rank the combinations by, the sheet shows the one that comes nearest to opening."""
    bent = [action for loading in wall.loadings for action in _sections(loading) if action.M.value]
    if not bent or any(action.M > action.N * wall.L / 6 for action in bent):
        return False
    nearest = max(bent, key=lambda action: action.M.value / action.N.value)
    sheet.note(f"The moment is greatest for its axial force under {nearest.loading.name}.", "32.3.1")
    return sheet.test(nearest.M <= nearest.N * wall.L / 6, _CLOSED, "", "32.3.1")


def _sections(loading: Loading[WallActions]) -> tuple[WallActions, ...]:
    return *loading.levels.values(), *loading.between


def capacity_in_plane(wall: Wall, action: WallActions) -> Symbol:
    state = wall.section.balancing(action.N.value)
    found = _found(max(state.M, 0.0) if state else 0.0, kNm)
    return Symbol("M_cap,L", "Moment capacity in plane at this axial force, as for that check", found, kNm, "39.1")


def _found(value: float, unit: Unit) -> Number:
    """A result of the search, which has no formula to print."""
    return Number(value, unit, "derived")


@once
def _state_method(sheet: Sheet, wall: Wall) -> None:
    if not wall.is_anchored:
        sheet.note("The wall has no vertical steel, so the concrete alone resists the moment.", "38.1")
        return
    sheet.reading(
        "Vertical bars stand at their spacing from each end, with an odd one in the middle. "
        "Those in compression count, less the concrete that they displace.",
        "32.3.1",
    )
    sheet.step("f_yd", "Design yield stress", 0.87 * wall.concrete.f_y, MPa, "38.1")
    curve = "23A, for cold-worked bars" if wall.concrete.f_y.value > MILD_STEEL else "23B, for mild steel"
    sheet.note(f"Each bar's stress follows from its strain by Figure {curve}.", "38.1")


def _concrete(sheet: Sheet, wall: Wall, x_u: Symbol) -> tuple[Symbol, Symbol]:
    f_ck, t, L = wall.concrete.f_ck, wall.t, wall.L
    if x_u.value <= L.value:
        C_c = sheet.step("C_c", "Force in the concrete", 0.36 * f_ck * t * x_u, kN, "38.1")
        M_c: Expr = C_c * (L / 2 - 0.42 * x_u)
    else:
        sheet.reading(
            "Where the neutral axis lies outside the section, its stress block is that of 38.1, extended.", "39.1"
        )
        g = sheet.step("g", "Fall of stress at the far end", (4 * L / (7 * x_u - 3 * L)) ** 2, ONE, "39.1")
        C_c = sheet.step("C_c", "Force in the concrete", 0.36 * f_ck * t * L * (21 - 4 * g) / 17, kN, "39.1")
        M_c = 0.0288 * g * f_ck * t * L**2
    return C_c, sheet.step("M_c", "Its moment about the middle", M_c, kNm, C_c.clause)


def _beyond_the_curve(sheet: Sheet, wall: Wall, action: WallActions) -> None:
    curve, N = wall.section.curve, action.N
    if N.value > 0:
        P_max = sheet.step("P_max", "Capacity in pure compression", _found(curve[-1].N, kN), kN, "39.1")
        sheet.require(N <= P_max, "Axial force within the section's capacity", "39.1")
    else:
        T_max = sheet.step("T_max", "Capacity in pure tension", 0.87 * wall.concrete.f_y * wall.A_sv, kN, "38.1")
        sheet.require(-N <= T_max, "Tension within the section's capacity", "38.1")
    M_cap = sheet.step("M_cap", "Moment capacity: the axial force leaves none", 0, kNm, "39.1")
    sheet.verify(action.M, M_cap, "32.3.1", (N,))


def _bar_table(wall: Wall, state: State) -> Table:
    """Neighbours that have all yielded in tension share a row."""
    section = wall.section
    rows: list[tuple[str | Symbol, ...]] = []
    for _, alike in groupby(section.bar_states(state.x_u), lambda bar: bar.stress if bar.strain < 0 else bar.depth):
        bars = list(alike)
        area, first, last = sum(bar.area for bar in bars), bars[0], bars[-1]
        moment = sum(bar.area * bar.stress * (section.L / 2 - bar.depth) for bar in bars)
        values = (area, first.strain, first.stress, area * first.stress, moment)
        cells = (
            Symbol(name, "", 1 * Number(value, unit), unit, "38.1")
            for (name, unit), value in zip(_COLUMNS, values, strict=True)
        )
        if first is last:
            rows.append((f"{first.depth:.0f}", *cells))
        else:
            A_s, _, *others = cells
            rows.append((f"{first.depth:.0f} to {last.depth:.0f}", A_s, "yielded", *others))
    caption = "The bars, compression positive. A stress is net of the concrete displaced; moments are about the middle"
    return Table(caption, ("From the compressed end, mm", *_HEADINGS), tuple(rows))


def interaction_plot(wall: Wall, rows: Sequence[CombinationResult], governing: CombinationResult) -> list[Plot]:
    """Every combination, at the level where it is worst."""
    markers = []
    for row, loading in zip(rows, wall.loadings, strict=True):
        action = next(each for each in _sections(loading) if each.level == (row.level or "base"))
        M, N = action.M.value, action.N.value
        markers.append(
            Marker(row.name, (M / kNm.size, N / kN.size), emphasised=row is governing and row.utilisation is not None)
        )
    points = tuple((max(state.M, 0) / kNm.size, state.N / kN.size) for state in wall.section.curve)
    caption = "Interaction of axial force and in-plane moment, with every combination"
    return [Plot(caption, Axis("M_u", "kNm"), Axis("P_u", "kN"), (Curve("capacity", points),), tuple(markers))]
