"""A wall's section, its design strength, and its effective height and thickness (5.5.1)."""

from collections.abc import Sequence
from dataclasses import replace
from functools import cached_property

from calcgen.calc import ONE, Expr, Sheet, Symbol, greatest, least
from calcgen.calc.units import MPa, m2, mm
from calcgen.codes.en1996 import inputs
from calcgen.codes.en1996.masonry import Masonry
from calcgen.codes.en1996.settings import National, Settings
from calcgen.codes.en1996.tables import SPREAD_ANGLE
from calcgen.codes.shared.subjects import WallSubject, once
from calcgen.loads.actions import Actions, Situation
from calcgen.loads.spread import outline
from calcgen.results.figures import WallSketch
from calcgen.results.members import CheckResult

_EDGES = {2: "at its top and base", 3: "at its top, its base and one end", 4: "on all four edges"}
_RECOMMENDED = National()


class Wall(WallSubject):
    def __init__(self, given: inputs.Wall, material: inputs.Material, settings: Settings) -> None:
        super().__init__(given, ("l", "h", "t"))
        self.given = given
        self.material = material
        self.settings = settings
        # The situations in which 6.1.2 takes all of M_out, by id. They are kept so that no id is used again.
        self.carried_as_eccentricity: dict[int, Situation] = {}
        self.is_reinforced = given.reinforcement is not None
        self.masonry = Masonry(self.sheet, material, settings.national or _RECOMMENDED, self.t)
        self.facts += [self.masonry.describe(), f"Held {_EDGES[given.supported_edges]}."]

    def review(self, situations: Sequence[Situation]) -> None:
        if any(situation.earthquake for situation in situations):
            self.sheet.gap("An earthquake calls for the rules of EN 1998, which calcgen does not have.")

    @cached_property
    def f_d(self) -> Symbol:
        sheet, area = self.sheet, self.L * self.t
        f_k, gamma_M = self.masonry.f_k, self.masonry.gamma_M
        if area >= 0.1 * m2:
            return sheet.step("f_d", "Design compressive strength", f_k / gamma_M, MPa, "2.4.1")
        A = sheet.step("A", "Area in plan", area, m2, "geometry")
        sheet.in_range(A >= 0.04 * m2, "A wall that bears load has an area of at least 0.04 m²", "8.1.3")
        description = "Design compressive strength of a section under 0.1 m²"
        return sheet.step("f_d", description, (0.7 + 3 * A.in_unit(m2)) * f_k / gamma_M, MPa, "6.1.2.1")

    @cached_property
    def rho_2(self) -> Symbol:
        return self.sheet.given("ρ_2", "Restraint at the top and base", self.given.rho_2, ONE)

    @cached_property
    def t_ef(self) -> Symbol:
        if not self.given.other_leaf:
            return self.t
        t_2 = self.sheet.given("t_2", "Thickness of the other leaf", self.given.other_leaf, mm)
        self.sheet.assume("Ties join the two leaves, and this leaf alone carries the loads.", "5.5.1.3")
        t_ef = (self.t**3 + least(t_2, self.t) ** 3) ** (1 * ONE / 3)
        return self.sheet.step("t_ef", "Effective thickness of the cavity wall", t_ef, mm, "5.5.1.3")

    def sketch(self, action: Actions | None, checks: Sequence[CheckResult]) -> WallSketch:
        sketch, l, h = super().sketch(action, checks), self.L.value, self.H.value
        patches = tuple(
            replace(patch, spread=outline(patch.position, patch.length, h - patch.below_top, l, SPREAD_ANGLE))
            for patch in sketch.patches
        )
        l_c = None
        if action and action.M.value:
            e = action.M.value / action.N.value if action.N.value > 0 else l
            l_c = min(max(3 * (l / 2 - e), 0.0), l)
        return replace(sketch, patches=patches, compressed_length=l_c)


@once
def slenderness(sheet: Sheet, wall: Wall, is_pinned: bool) -> tuple[Symbol, Symbol]:
    """The slenderness ratio and the initial eccentricity."""
    rho_2 = sheet.step("ρ_2", "Restraint at the top and base", 1, ONE, "5.5.1.2") if is_pinned else wall.rho_2
    h_ef = sheet.step("h_ef", "Effective height", _reduction(sheet, wall, rho_2) * wall.H, mm, "5.5.1.2")
    ratio = sheet.step("λ", "Slenderness ratio", h_ef / wall.t_ef, ONE, "5.5.1.4")
    sheet.require(ratio <= 27, "The slenderness ratio is at most 27", "5.5.1.4")
    return ratio, sheet.step("e_init", "Initial eccentricity", h_ef / 450, mm, "5.5.1.1")


def _reduction(sheet: Sheet, wall: Wall, rho_2: Symbol) -> Symbol:
    edges, l, h = wall.given.supported_edges, wall.L, wall.H
    if edges == 2:
        return rho_2
    is_short = l < (15 if edges == 3 else 30) * wall.t
    if not sheet.test(is_short, "the support at its end counts", "only the top and base count", "5.5.1.2"):
        return rho_2
    sheet.assume("The walls that stiffen its ends are bonded to it, and are long and thick enough.", "5.5.1.2")
    rho: Expr
    is_squat = sheet.test(h <= (3.5 if edges == 3 else 1.15) * l, "", "the length alone sets the factor", "5.5.1.2")
    if edges == 3:
        rho = rho_2 / (1 + (rho_2 * h / (3 * l)) ** 2) if is_squat else greatest(1.5 * l / h, 0.3)
    else:
        rho = rho_2 / (1 + (rho_2 * h / l) ** 2) if is_squat else 0.5 * l / h
    return sheet.step(f"ρ_{edges}", f"Reduction for a wall held on {edges} edges", rho, ONE, "5.5.1.2")
