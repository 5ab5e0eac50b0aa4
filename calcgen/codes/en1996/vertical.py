"""6.1.2 and Annex G: the vertical load at the top, middle and base of a wall, for one combination."""

from typing import NamedTuple

from calcgen.calc import ONE, Expr, Sheet, Status, Symbol, exp, greatest, least, sqrt
from calcgen.calc.lines import SEVERITY
from calcgen.calc.numbers import format_number, format_ratio
from calcgen.calc.units import kN, kN_per_m, kNm, kNm_per_m, mm
from calcgen.codes.en1996.shear import STRIP_READING, may_stand_on_strip
from calcgen.codes.en1996.wall import Wall, slenderness
from calcgen.codes.shared.subjects import once
from calcgen.loads.actions import Actions
from calcgen.model.actions import LEVELS, Level

CLAUSE = "6.1.2"
_SUBSCRIPT = {"top": "top", "middle": "m", "base": "base"}


class Resistance(NamedTuple):
    phi: Symbol
    n_Rd: Symbol


class Vertical:
    """The working at each level, with or without the lateral load's moment."""

    def __init__(self, wall: Wall, action: Actions, with_lateral: bool) -> None:
        self.wall, self.with_lateral = wall, with_lateral
        self.situation = action.situation
        self.has_ends_alike = "top" not in action.situation.levels
        given = action.situation.levels
        self.actions = {level: action.at(level) if level in given else action.at("base") for level in LEVELS}
        self.opening = Sheet()
        self.is_pinned = self._is_pinned()
        slenderness(self.opening, wall, self.is_pinned)
        self.phi_m: Symbol | None = None
        self.moments: dict[Level, Symbol] = {}
        self.levels = {level: self._level(level) for level in LEVELS[self.has_ends_alike :]}

    @property
    def worst(self) -> Level:
        return max(reversed(self.levels), key=lambda level: _rank(self.levels[level]))

    def failing_under_moment(self) -> list[Level]:
        return [
            level for level, sheet in self.levels.items() if sheet.status is Status.FAIL and self.moments[level].value
        ]

    def _moment(self, action: Actions) -> Symbol:
        return action.M_out if self.with_lateral else action.M_out_vertical

    def _is_pinned(self) -> bool:
        top = self.actions["top"]
        moment = self._moment(top)
        if self.wall.given.rho_2.value == 1 or not moment.value:
            return False
        is_eccentric = moment / top.n > self.wall.t / 4 if top.n.value > 0 else top.n <= 0
        return self.opening.test(is_eccentric, "the top is taken as pinned", "the floors restrain the wall", "5.5.1.2")

    def _level(self, level: Level) -> Sheet:
        sheet, wall, action = Sheet(), self.wall, self.actions[level]
        sheet.heading("At the top and the base" if self.has_ends_alike and level == "base" else f"At the {level}")
        moment = self.moments[level] = self._middle_moment(sheet) if level == "middle" else self._moment(action)
        N, n = action.N, action.n
        if N.value <= 0:  # otherwise n is positive too, as it is never less than the mean
            _uncompressed(sheet, action, moment, level)
            return sheet
        forces = [n]
        if action.M.value:
            if not (edge := _edge_force(sheet, wall, action, level)):
                return sheet
            forces = [edge, n] if moment.value else [edge]
        if moment.value and n > N / wall.L:
            sheet.reading("Beside a point load, the moment is also checked with the wall's mean load.", CLAUSE)
            forces.append(Symbol("n_m", "Mean vertical load", N / wall.L, kN_per_m, "statics"))
        trials = [self._trial(level, force, moment) for force in forces]
        if level == "middle":
            self.phi_m = min((resistance.phi for _, resistance in trials), key=lambda phi: phi.value)
        worst = max((trial for trial, _ in trials), key=_rank)
        sheet.include(worst)
        for trial, _ in trials:
            if trial is not worst and trial.verdict:
                force, ratio = format_number(trial.verdict.demand.magnitude), format_ratio(trial.verdict.utilisation)
                sheet.note(f"The same working for {force} kN/m elsewhere along the wall gives {ratio}.", CLAUSE)
        return sheet

    def _trial(self, level: Level, force: Symbol, moment: Symbol) -> tuple[Sheet, Resistance]:
        sheet, wall = Sheet(), self.wall
        if moment.value:
            on_strip = level != "middle" and may_stand_on_strip(self.actions[level], self.with_lateral)
            resistance = _resistance(sheet, wall, level, self.is_pinned, moment / force, on_strip)
        else:
            resistance = _axial_resistance(sheet, wall, level, self.is_pinned)
        shown = (Symbol("Φ", "", resistance.phi, ONE, CLAUSE),)
        sheet.verify(force, resistance.n_Rd, CLAUSE, shown, "" if level in self.situation.levels else level)
        return sheet, resistance

    def _middle_moment(self, sheet: Sheet) -> Symbol:
        """A floor that turns on its bearing passes on less moment, which changes that at mid-height."""
        middle, t = self.actions["middle"], self.wall.t
        if not middle.floor_moment:
            return self._moment(middle)
        ends: list[Expr] = []
        is_changed = False
        for level in ("top", "base"):
            action = self.actions[level]
            if not (m_f := action.floor_moment):
                continue
            n, end = action.n, m_f
            if may_stand_on_strip(action, self.with_lateral) and n.value > 0 and abs(m_f) > 0.45 * t * n:
                held = least(abs(m_f), n * (t - least(n / self.wall.f_d, 0.1 * t)) / 2)
                description = f"Moment that the strip at the {level} passes on"
                end = sheet.step(f"m_s,{level}", description, held if m_f.value > 0 else -held, kNm_per_m, "Annex C")
                is_changed = True
            ends.append(end)
        if not is_changed:
            return self._moment(middle)
        floors = abs(sum(ends[1:], ends[0])) / 2
        rest = middle.M_out_beside_floors(self.with_lateral)
        return sheet.step("m_Ed", "Moment at the middle", rest + floors if rest else floors, kNm_per_m, "Annex C")


def _rank(sheet: Sheet) -> tuple[int, float]:
    return SEVERITY[sheet.status], sheet.verdict.utilisation if sheet.verdict else 0.0


def _uncompressed(sheet: Sheet, action: Actions, moment: Symbol, level: Level) -> None:
    sheet.test(action.N > 0, "", "nothing holds the joint closed", CLAUSE)
    if action.N.value < 0:
        tension = sheet.step("T_Ed", "Net tension", -action.N, kN, "statics")
        sheet.verify(tension, sheet.step("T_Rd", "Resistance in tension", 0, kN, "6.1.1"), CLAUSE, remark="lifts")
    elif action.M.value or moment.value:
        demand, unit = (action.M, kNm) if action.M.value else (moment, kNm_per_m)
        resistance = sheet.step("M_Rd", "Moment that no vertical load can resist", 0, unit, CLAUSE)
        sheet.verify(demand, resistance, CLAUSE, remark="overturns")
    else:
        sheet.note(f"There is no load at the {level}.", CLAUSE)


def _edge_force(sheet: Sheet, wall: Wall, action: Actions, level: Level) -> Symbol | None:
    """None where the wall overturns; the sheet then has its verdict."""
    N, M, n, l = action.N, action.M, action.n, wall.L
    sheet.reading("The edge force adds 6M/l² to the peak line load, or 2N/lc − N/l once the joint opens.", CLAUSE)
    if sheet.test(M / N <= l / 6, "the whole length is compressed", "the joint opens", CLAUSE):
        edge = n + 6 * M / l**2
    elif sheet.test(M / N < l / 2, "", "no length is compressed: the wall overturns", CLAUSE):
        l_c = sheet.step("l_c", "Compressed length", 3 * (l / 2 - M / N), mm, "6.2")
        edge = n + 2 * N / l_c - N / l
    else:
        sheet.verify(n, sheet.step("n_Rd", "Vertical resistance", 0, kN_per_m, CLAUSE), CLAUSE, remark="overturns")
        return None
    return sheet.step(f"n_e,{_SUBSCRIPT[level]}", "Force at the compressed edge", edge, kN_per_m, "statics")


@once
def _axial_resistance(sheet: Sheet, wall: Wall, level: Level, is_pinned: bool) -> Resistance:
    return _resistance(sheet, wall, level, is_pinned, None, False)


def _resistance(
    sheet: Sheet, wall: Wall, level: Level, is_pinned: bool, from_loads: Expr | None, on_strip: bool
) -> Resistance:
    ratio, e_init = slenderness(Sheet(), wall, is_pinned)
    t, at = wall.t, _SUBSCRIPT[level]
    e = from_loads + e_init if from_loads else e_init
    if level == "middle":
        phi = _middle_factor(sheet, wall, e, ratio)
    else:
        e = sheet.step(f"e_{at}", "Eccentricity", greatest(e, 0.05 * t), mm, "6.1.2.2")
        if on_strip and sheet.test(e > 0.45 * t, "the load stands on a strip at the face", "", "Annex C"):
            sheet.reading(STRIP_READING, "Annex C")
            phi = sheet.step(f"Φ_{at}", "Greatest depth of the strip, over the thickness", 0.1, ONE, "Annex C")
        else:
            factor = 1 - 2 * e / t
            factor = factor if factor.value > 0 else greatest(factor, 0)
            phi = sheet.step(f"Φ_{at}", "Reduction for eccentricity", factor, ONE, "6.1.2.2")
    return Resistance(phi, sheet.step(f"n_Rd,{at}", "Vertical resistance", phi * t * wall.f_d, kN_per_m, "6.1.2.1"))


def _middle_factor(sheet: Sheet, wall: Wall, e: Expr, ratio: Symbol) -> Symbol:
    t, masonry = wall.t, wall.masonry
    if sheet.test(ratio > masonry.lambda_c, "creep counts", "creep is left out", "6.1.2.2"):
        e = sheet.step("e_m", "Eccentricity from the loads", e, mm, "6.1.2.2")
        e = e + sheet.step("e_k", "Eccentricity from creep", 0.002 * masonry.creep * ratio * sqrt(t * e), mm, "6.1.2.2")
    e_mk = sheet.step("e_mk", "Eccentricity", greatest(e, 0.05 * t), mm, "6.1.2.2")
    description = "Reduction for slenderness and eccentricity"
    if sheet.test(e_mk >= t / 2, "the load lies outside the section", "", "Annex G"):
        return sheet.step("Φ_m", description, 0, ONE, "Annex G")
    u = (ratio * sqrt(masonry.f_k / masonry.E) - 0.063) / (0.73 - 1.17 * e_mk / t)
    u = sheet.step("u", "Buckling parameter", u if u.value > 0 else greatest(u, 0), ONE, "Annex G")
    return sheet.step("Φ_m", description, (1 - 2 * e_mk / t) * exp(-(u**2) / 2), ONE, "Annex G")
