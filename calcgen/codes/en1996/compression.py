"""6.1.2, 6.3.1 and 6.4: a moment across the wall is carried as eccentricity, or else in flexure."""

import math
from typing import NamedTuple

from calcgen.calc import ONE, Expr, Number, Sheet, Status, Symbol, greatest, least
from calcgen.calc.units import MPa, kN_per_m, kNm_per_m
from calcgen.codes.en1996.vertical import Vertical
from calcgen.codes.en1996.wall import Wall
from calcgen.codes.shared.crushing import helping_load, worst_of
from calcgen.kinds.wall.actions import Stretch, WallActions
from calcgen.structure.actions import Loading, together

_AS_ECCENTRICITY = "The vertical load carries any moment as eccentricity, so no flexural strength is needed."


class Path(NamedTuple):
    """How one combination's moment across the wall is carried."""

    vertical: Vertical
    in_flexure: bool = False
    phi_m: Symbol | None = None  # without the lateral load
    limit: Symbol | None = None  # the load above which a stretch keeps the lateral load's eccentricity


def _path(wall: Wall, loading: Loading[WallActions]) -> Path:
    found: Path | None = wall.memo.get(loading)
    if not found:
        found = wall.memo[loading] = _choose_path(wall, loading)
    return found


def _choose_path(wall: Wall, loading: Loading[WallActions]) -> Path:
    whole = Vertical(wall, loading)
    if not (
        "out_of_plane_bending" in wall.running and whole.failing_under_moment() and loading.levels["base"].is_lateral
    ):
        return Path(whole)
    bare = Vertical(wall, loading, math.inf)
    if not bare.phi_m:
        return Path(bare, True)
    description = "Load above which flexure cannot stop the wall from buckling"
    limit = Symbol("n_lim", description, 0.3 * bare.phi_m * wall.t * wall.f_d, kN_per_m, "6.3.1")
    if all(n <= limit for n in bare.greatest):
        return Path(bare, True, bare.phi_m)
    phi_m = Symbol(
        "Φ_m,0",
        "Reduction at the middle, worked without the lateral load",
        Number(bare.phi_m.value, ONE, "derived"),
        ONE,
        "Annex G",
    )
    limit = Symbol("n_lim", description, 0.3 * phi_m * wall.t * wall.f_d, kN_per_m, "6.3.1")
    return Path(Vertical(wall, loading, limit.value), True, phi_m, limit)


def lifts(wall: Wall, loading: Loading[WallActions]) -> bool:
    may_lift = any(each.case.lifts or each.vertical < 0 for each in loading.cases) or not loading.cases
    return may_lift and any(action.n_least.value < 0 for action in loading.levels.values())


def compression(sheet: Sheet, wall: Wall, action: WallActions) -> None:
    """All three levels are printed together, under the worst of them."""
    path = _path(wall, action.loading)
    worst = path.vertical.worst
    if action.level != (worst if worst in action.loading.levels else "base"):
        sheet.note(f"The {worst} governs.")
        return
    if path.limit:
        sheet.reading("A wall loaded beyond 0.3 Φm fd keeps the lateral load's eccentricity in 6.1.2.", "6.3.1")
        n = max(path.vertical.greatest, key=lambda n: n.value)
        sheet.test(n > path.limit, "the lateral load's eccentricity stays where the wall is loaded so", "", "6.3.1")
    elif path.in_flexure:
        sheet.note("The lateral load's moment is left to the check of bending, which takes it in flexure.", "6.4")
    _include(sheet, path.vertical, list(path.vertical.levels))


def out_of_plane_bending(sheet: Sheet, wall: Wall, action: WallActions) -> None:
    path = _path(wall, action.loading)
    vertical, failing = path.vertical, path.vertical.failing_under_moment()
    is_shown_elsewhere = "compression" in wall.running and not action.loading.for_stability
    if path.in_flexure:
        _in_flexure(sheet, wall, action, path)
        if failing and (path.limit or not is_shown_elsewhere):
            _include(sheet, vertical, failing)
    elif failing:
        sheet.note("With no lateral load, the moment can be carried only as eccentricity of the vertical load.", "6.4")
        _include(sheet, vertical, failing)
    else:
        sheet.note(_AS_ECCENTRICITY, "6.1.2")
        if not is_shown_elsewhere:
            _include(
                sheet,
                vertical,
                [level for level in vertical.levels if level in vertical.bent or not action.loading.for_stability],
            )


def _include(sheet: Sheet, vertical: Vertical, levels: list[str]) -> None:
    sheet.include(vertical.opening)
    for level in levels:
        sheet.include(vertical.levels[level])


def is_uncracked(wall: Wall, action: WallActions, stretch: Stretch) -> bool:
    """Whether the joint's flexural strength carries its moment, so that all of it resists shear."""
    if not action.m_lateral or "out_of_plane_bending" not in wall.running:
        return False
    path, sheet = _path(wall, action.loading), Sheet()
    if not path.in_flexure or path.vertical.takes_lateral(stretch):
        return False
    _flexure(sheet, wall, action, stretch, path)
    return sheet.status is Status.PASS


def _in_flexure(sheet: Sheet, wall: Wall, action: WallActions, path: Path) -> None:
    stretches = [each for each in reversed(action.stretches) if not path.vertical.takes_lateral(each)]
    if not (action.m_lateral and stretches):
        sheet.note("At this level any moment stays with the vertical load, as eccentricity.", "6.1.2")
        return
    sheet.note("The vertical load cannot carry the moment as eccentricity, so the wall spans in flexure.", "6.4")
    worst_of(sheet, stretches, lambda own, stretch: _flexure(own, wall, action, stretch, path))


def _flexure(sheet: Sheet, wall: Wall, action: WallActions, stretch: Stretch, path: Path) -> None:
    """6.3.1, spanning vertically."""
    t, m_Ed = wall.t, action.M_out
    if action.m_vertical or action.m_floors or stretch.m_own:
        sheet.reading(
            "All of the moment across the wall goes to flexure, the floors' with the lateral load's.", "6.3.1"
        )
        parts = action.m_lateral, action.m_vertical, path.vertical.floor_moment(sheet, action.level, stretch)
        m_Ed = action.step("m_Ed,x", "moment in flexure", together(*parts, stretch.m_own), kNm_per_m, "6.3.1")
    stress = helping_load(sheet, wall, action, stretch, stretch.n, "6.3.1") / t
    if path.phi_m:
        stress = least(stress, 0.15 * path.phi_m * wall.f_d)
    elif stress.value > 0:
        stress = least(stress, 0)
    sigma_d = sheet.step("σ_d", "Vertical stress that counts", stress, MPa, "6.3.1")
    if action.lateral_lasts:
        sheet.note("The lateral load is permanent, so no flexural strength counts.", "6.3.1")
    has_bond = not action.lateral_lasts and wall.is_bonded(sheet, action.level)
    strength: Expr = sigma_d
    if has_bond and (f_xk1 := wall.masonry.f_xk1):
        strength = (
            sheet.step("f_xd1", "Design flexural strength", f_xk1 / wall.masonry.gamma_flexure, MPa, "6.3.1") + sigma_d
        )
    resistance = (strength if strength.value >= 0 else greatest(strength, 0)) * t**2 / 6
    m_Rd = sheet.step("m_Rd", "Moment of resistance", resistance, kNm_per_m, "6.3.1")
    if m_Ed > m_Rd and wall.given.supported_edges > 2:
        sheet.test(m_Ed > m_Rd, "the vertical span alone is not enough", "", "6.3.1")
        sheet.gap("The wall may span two ways, to its held ends. calcgen does not have that check.", "Annex E")
    elif m_Ed > m_Rd and has_bond and not wall.masonry.f_xk1:
        sheet.gap("calcgen has no flexural strength for these units and mortar. Give the material its fxk1.", "3.6.3")
    else:
        sheet.verify(m_Ed, m_Rd, "6.3.1", (sigma_d,))
