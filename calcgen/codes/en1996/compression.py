"""6.1.2, 6.3.1 and 6.4: a moment across the wall is carried as eccentricity, or else in flexure."""

from typing import NamedTuple

from calcgen.calc import Sheet, Symbol, greatest, least
from calcgen.calc.units import MPa, kNm_per_m
from calcgen.codes.en1996.vertical import Vertical
from calcgen.codes.en1996.wall import Wall
from calcgen.loads.actions import Actions
from calcgen.model.base import folded

_AS_ECCENTRICITY = "The vertical load carries any moment as eccentricity, so no flexural strength is needed."


class Paths(NamedTuple):
    as_eccentricity: Vertical
    without_lateral: Vertical | None  # where that fails, and a lateral load's moment can go to flexure


def _paths(wall: Wall, action: Actions) -> Paths:
    """Only the latest combination is remembered, for its other levels."""
    found = wall.memo.get(_paths)
    if found and found[1].as_eccentricity.situation is action.situation:
        paths: Paths = found[1]
        return paths
    whole = Vertical(wall, action, True)
    can_move = action.situation.lateral and _runs(wall, "out_of_plane_bending") and whole.failing_under_moment()
    paths = Paths(whole, Vertical(wall, action, False) if can_move else None)
    wall.memo[_paths] = whole.opening, paths
    return paths


def _runs(wall: Wall, check: str) -> bool:
    return wall.given.checks is None or folded(check) in map(folded, wall.given.checks)


def compression(sheet: Sheet, wall: Wall, action: Actions) -> None:
    """All three levels are printed together, under the worst of them."""
    paths = _paths(wall, action)
    vertical = paths.without_lateral or paths.as_eccentricity
    worst = vertical.worst
    if action.level != (worst if worst in action.situation.levels else "base"):
        sheet.note(f"The {worst} governs.")
        return
    if paths.without_lateral:
        sheet.note("The lateral load's moment is left to the check of bending, which takes it in flexure.", "6.4")
    elif not vertical.failing_under_moment():
        wall.carried_as_eccentricity[id(action.situation)] = action.situation
    _include_all(sheet, vertical)


def out_of_plane_bending(sheet: Sheet, wall: Wall, action: Actions) -> None:
    if id(action.situation) in wall.carried_as_eccentricity:
        sheet.note(_AS_ECCENTRICITY, "6.1.2")
        return
    whole, rest = _paths(wall, action)
    if rest:
        sheet.note("The vertical load cannot carry the moment as eccentricity, so the wall spans in flexure.", "6.4")
        _flexure(sheet, wall, action, rest)
        if not _runs(wall, "compression"):
            sheet.include(rest.opening)
            _include_failing(sheet, rest)
    elif whole.failing_under_moment():
        sheet.note("With no lateral load, the moment can be carried only as eccentricity of the vertical load.", "6.4")
        _include_failing(sheet, whole)
    else:
        sheet.note(_AS_ECCENTRICITY, "6.1.2")
        _include_all(sheet, whole)  # the check of compression does not run, so the working goes here


def _include_all(sheet: Sheet, vertical: Vertical) -> None:
    sheet.include(vertical.opening)
    for level in vertical.levels.values():
        sheet.include(level)


def _include_failing(sheet: Sheet, vertical: Vertical) -> None:
    for level in vertical.failing_under_moment():
        sheet.include(vertical.levels[level])


def _flexure(sheet: Sheet, wall: Wall, action: Actions, vertical: Vertical) -> None:
    """6.3.1, spanning vertically."""
    t, m_Ed = wall.t, action.M_out_lateral
    stress = action.N / (wall.L * t)
    if phi_m := vertical.phi_m:
        stress = least(stress, 0.15 * phi_m * wall.f_d)
    elif stress.value > 0:
        stress = least(stress, 0)
    sigma_d = sheet.step("σ_d", "Vertical stress that counts", stress, MPa, "6.3.1")
    f_xd = _flexural_strength(sheet, wall, action.situation.permanent_lateral)
    strength = f_xd + sigma_d if f_xd else sigma_d
    if action.M.value:
        sheet.reading("Flexure is checked on the wall's mean vertical load, apart from its in-plane moment.", "6.3.1")
    resistance = (strength if strength.value >= 0 else greatest(strength, 0)) * t**2 / 6
    m_Rd = sheet.step("m_Rd", "Moment of resistance", resistance, kNm_per_m, "6.3.1")
    if m_Ed > m_Rd and wall.given.supported_edges > 2:
        sheet.test(m_Ed > m_Rd, "the vertical span alone is not enough", "", "6.3.1")
        sheet.gap("The wall may span two ways, to its held ends. calcgen does not have that check.", "Annex E")
    elif m_Ed > m_Rd and not f_xd and not action.situation.permanent_lateral:
        sheet.gap("calcgen has no flexural strength for these units and mortar. Give the material its fxk1.", "3.6.3")
    else:
        sheet.verify(m_Ed, m_Rd, "6.3.1", (sigma_d,))


def _flexural_strength(sheet: Sheet, wall: Wall, is_permanent: bool) -> Symbol | None:
    if is_permanent:
        sheet.note("The lateral load is permanent, so no flexural strength counts.", "6.3.1")
        return None
    if not (f_xk1 := wall.masonry.f_xk1):
        return None
    return sheet.step("f_xd1", "Design flexural strength", f_xk1 / wall.masonry.gamma_flexure, MPa, "6.3.1")
