"""The vertical loads on one wall: its own, and all that the walls above hand down."""

from collections import defaultdict
from collections.abc import Iterable, Mapping
from typing import NamedTuple

from calcgen.calc import Expr, Number, Symbol, Unit, total
from calcgen.calc.lines import Table
from calcgen.calc.units import degree, kN, kN_per_m, kN_per_m3, kNm, kPa, mm
from calcgen.loads.actions import BEARING, OFF_CENTRE, ZONE
from calcgen.loads.case_loads import WEIGHT_INCLUDED, column, is_worked, tabled
from calcgen.loads.combinations import REVERSIBLE, declared_case
from calcgen.loads.rules import LoadRules
from calcgen.loads.site import Site, down_to, in_one_sense
from calcgen.loads.spans import floor_reactions
from calcgen.loads.spread import LocalLoad, Reach, overlaps, reach
from calcgen.model.actions import LEVELS, Level
from calcgen.model.member_loads import SLACK
from calcgen.model.supports import offset_in_plan


class Footing(NamedTuple):
    """What a wall hands down from its base, by declared case. The bracing analysis carries its own forces down."""

    uniform: dict[str, Symbol]
    local: list[Reach]
    V: dict[str, Symbol]
    M: dict[str, Symbol]


class TakeDown:
    def __init__(self, site: Site, rules: LoadRules) -> None:
        self.site, self.rules, self.sheet = site, rules, site.loads.sheet
        self.length = site.extent.length
        self.at_top: dict[str, list[Symbol]] = defaultdict(list)
        self.local: list[LocalLoad] = []
        self.shears: dict[str, dict[str, list[Expr]]] = {"V": defaultdict(list), "M": defaultdict(list)}

    def run(self, footings: Mapping[str, Footing]) -> Footing | None:
        """Adds the wall's actions to its effects, and returns its footing where another wall carries it."""
        site, sheet = self.site, self.sheet
        self._given_shears()
        for case, load in site.wall.line_loads.items():
            self.at_top[case].append(sheet.given(f"w_{case}", f"Case {case}: line load on top", load, kN_per_m))
        for side, name in site.wall.loading_floors().items():
            for case, reaction in floor_reactions(sheet, name, site.settings.floors[name], side).items():
                self.at_top[self.rules.floor_case(site, case, side)].append(reaction)
        for upper in site.above:
            self._carry(upper, footings[upper.name])
        self._point_loads()
        uniform = self._uniform()
        reaches = self._reaches()
        self._add_axial(uniform, reaches)
        return self._footing(uniform["base"], reaches["base"]) if site.below else None

    def _given(self, level: Level) -> Iterable[tuple[str, dict[str, Symbol]]]:
        return ((case, levels.get(level, levels["base"])) for case, levels in self.site.loads.cases.items())

    def _given_shears(self) -> None:
        for level in LEVELS:
            for case, actions in self._given(level):
                typed = self.site.wall.loads[case]
                for key, action in actions.items():
                    if key == "M" and typed.V and not typed.M and level != "base":
                        # The moment is that of the shear at the full height, so it grows down the wall.
                        if level == "middle":
                            self.site.effects.add(case, key, action / 2, (level,))
                        continue
                    self.site.effects.add(case, key, action, (level,))
                    if level == "base" and key in self.shears:
                        self.shears[key][case].append(action)

    def _carry(self, upper: Site, footing: Footing) -> None:
        sheet, name = self.sheet, upper.name
        sheet.assume(f"{name} stands centrally on this wall, and the floor between holds both against lateral load.")
        span = upper.extent.length
        if span.value < self.length.value - SLACK:
            if footing.M or upper.wall.bracing:
                self._review_rocking(upper)
            forces = {case: w * Symbol(f"l_{name}", "", span, mm, name) for case, w in footing.uniform.items()}
            self._carry_local(upper, name, forces, span / 2, 0 * mm, span)
        else:
            for case, w in footing.uniform.items():
                self.at_top[case].append(sheet.step(f"w_{case},{name}", f"Case {case}: from {name}", w, kN_per_m, name))
        for load, start, length in footing.local:
            self._carry_local(upper, f"{name}/{load.name}", load.forces, load.resultant, start, length)
        for case, moment in footing.M.items():
            M = sheet.step(f"M_{case},{name}", f"Case {case}: moment from {name}", moment, kNm, name)
            self.site.effects.add(case, "M", M)
            self.shears["M"][case].append(M)
        for case, shear in footing.V.items():
            V = sheet.step(f"V_{case},{name}", f"Case {case}: shear from {name}", shear, kN, name)
            self.site.effects.add(case, "V", V)
            self.shears["V"][case].append(V)
            for level in LEVELS[1:]:
                self.site.effects.add(case, "M", V * down_to(level, self.site.storey_height), (level,))
            self.shears["M"][case].append(V * self.site.storey_height)

    def _review_rocking(self, upper: Site) -> None:
        """A shorter wall's moment presses on one spot and may pull on another, which the whole length does not show."""
        own, other = self.site.wall, upper.wall
        is_as_strong = own.material == other.material and own.thickness >= other.thickness
        can_anchor = getattr(own, "reinforcement", None) or not getattr(other, "reinforcement", None)
        if is_as_strong and can_anchor:
            self.sheet.assume(f"Directly under {upper.name}, its own checks serve: this wall is at least as strong.")
        else:
            self.sheet.gap(
                f"The shorter wall {upper.name} rocks on this one, and the force at its ends is not checked here. "
                "Give this wall the same material, at least that thickness, and bars where that one has them."
            )

    def _carry_local(
        self, upper: Site, label: str, forces: Mapping[str, Expr], resultant: Expr, start: Expr, length: Expr
    ) -> None:
        """The distances are those on the upper wall, in the symbols of its sheet."""
        sheet, source = self.sheet, upper.name
        in_plan = offset_in_plan(upper.wall, self.site.wall)
        offset = Number(in_plan, mm) if in_plan else upper.wall.offset

        def place(symbol: str, what: str, on_upper: Expr) -> Symbol:
            distance = offset + on_upper if offset else on_upper
            return sheet.step(f"{symbol}_{label}", f"From the left end to {what}", distance, mm, source)

        symbols = {
            case: sheet.step(f"F_{case},{label}", f"Case {case}: force from {label}", force, kN, source)
            for case, force in forces.items()
        }
        at = place("a", "its resultant", resultant)
        b = sheet.step(f"b_{label}", "Length that it stands on", length, mm, source)
        middle = start + b / 2 if start.value else b / 2
        centre = at if middle.equals(resultant) else place("c", "the middle of that length", middle)
        self.local.append(LocalLoad(label, symbols, at, centre, b, None, False))

    def _point_loads(self) -> None:
        loads = self.site.wall.point_loads
        cases = list({case: None for load in loads.values() for case in load.loads})
        rows = []
        for name, load in loads.items():
            forces = {case: tabled(f"F_{case},{name}", force, kN) for case, force in load.loads.items()}
            at, length = tabled(f"a_{name}", load.position, mm), tabled(f"b_{name}", load.bearing_length, mm)
            depth = tabled(f"d_{name}", load.below_top, mm)
            self.sheet.lines += (each for each in (*forces.values(), at, length, depth) if is_worked(each))
            rows.append((name, *(forces.get(case) for case in cases), at, length, depth))
            self.local.append(LocalLoad(name, forces, at, at, length, depth if depth.value else None, True))
            for case, force in forces.items():
                self.site.effects.add(case, BEARING + name, force)
        if rows:
            headings = (*(column(f"F_{case}", kN) for case in cases), *(column(size, mm) for size in "abd"))
            caption = "Point loads: a from the left end to the centre of the bearing, b its length, d below the top"
            self.sheet.lines.append(Table(caption, ("Load", *headings), tuple(rows)))

    def _uniform(self) -> dict[Level, dict[str, Expr]]:
        """The line load on the whole length, at each level."""
        top: dict[str, Expr] = {
            case: terms[0]
            if len(terms) == 1
            else self.sheet.step(f"w_{case},top", f"Case {case}: in all, on top", total(terms), kN_per_m, "statics")
            for case, terms in self.at_top.items()
        }
        uniform = {level: dict(top) for level in LEVELS}
        if weight := self._self_weight():
            for level in LEVELS[1:]:
                own = weight * down_to(level, self.site.extent.height)
                description = f"Case G: with the wall's weight, at the {level}"
                w = top["G"] + own if "G" in top else own
                uniform[level]["G"] = self.sheet.step(f"w_G,{level}", description, w, kN_per_m, "statics")
        return uniform

    def _self_weight(self) -> Symbol | None:
        site, sheet = self.site, self.sheet
        if site.wall.self_weight:
            return sheet.given("g_w", "Self-weight of the wall", site.wall.self_weight, kPa)
        if not site.material.unit_weight:
            sheet.assume(WEIGHT_INCLUDED)
            return None
        gamma = sheet.given("γ_w", "Unit weight of the wall", site.material.unit_weight, kN_per_m3)
        return sheet.step("g_w", "Self-weight of the wall", gamma * site.extent.thickness, kPa, "statics")

    def _reaches(self) -> dict[Level, list[Reach]]:
        reaches: dict[Level, list[Reach]] = {level: [] for level in LEVELS}
        if not self.local:
            return reaches
        sheet, clause = self.sheet, self.rules.spread_clause
        angle = sheet.step(
            "θ", "Angle of spread, from the horizontal", self.rules.spread_angle * degree, degree, clause
        )
        for load in self.local:
            for level in LEVELS:
                depth = down_to(level, self.site.extent.height)
                if load.below_top and depth < load.below_top:
                    continue
                if depth > (load.below_top or 0):
                    reaches[level].append(reach(sheet, load, level, depth, self.length, angle, clause))
                elif load.on_bearing:
                    sheet.assume("The stress directly under a point load is left to the bearing check.")
                    reaches[level].append(Reach(load, 0 * mm, self.length))
                else:
                    reaches[level].append(Reach(load, load.centre - load.length / 2, load.length))
        return reaches

    def _add_axial(self, uniform: dict[Level, dict[str, Expr]], reaches: dict[Level, list[Reach]]) -> None:
        site, effects = self.site, self.site.effects
        whole: dict[int, Expr] = {}  # so that a load which does not change down the wall is one term
        for level in LEVELS:
            for case, w in uniform[level].items():
                effects.add(case, "N", whole.setdefault(id(w), w * self.length), (level,))
        for load in self.local:
            levels = [level for level in LEVELS if any(each.load is load for each in reaches[level])]
            arm = load.resultant - self.length / 2
            for case, force in load.forces.items():
                effects.add(case, "N", force, levels)
                if abs(arm.value) > SLACK and not site.wall.floors_hold_eccentricity:
                    effects.add(case, OFF_CENTRE, force * arm, levels)
        if site.wall.floors_hold_eccentricity:
            self.sheet.assume("The floors hold the in-plane moment of the loads that stand off the wall's centre.")
        for level in LEVELS:
            if reaches[level]:
                self._add_zones(level, uniform[level], reaches[level])

    def _add_zones(self, level: Level, uniform: dict[str, Expr], reaches: list[Reach]) -> None:
        settings, effects = self.site.settings, self.site.effects
        subtracted = {case for factors in settings.combinations.values() for case, factor in factors if factor < 0}
        all_press_down = all(
            force.value >= 0 and settings.cases[case].kind not in REVERSIBLE and case not in subtracted
            for each in reaches
            for case, force in each.load.forces.items()
        )
        zones = overlaps(reaches, self.length.value, all_press_down)
        for number, zone in enumerate(zones, 1):
            key = f"{ZONE}{number}" if len(zones) > 1 else ZONE
            for case, w in uniform.items():
                effects.add(case, key, w, (level,))
            for case, actions in self._given(level):
                if "N" in actions:
                    effects.add(case, key, actions["N"] / self.length, (level,))
            for each in zone:
                for case, force in each.load.forces.items():
                    effects.add(case, key, force / each.length, (level,))
            for case in {case: None for each in reaches for case in each.load.forces}:
                if level not in effects.terms[case][key]:  # else a stretch with no load would drop out of the greatest
                    effects.add(case, key, Number(0.0, kN_per_m), (level,))

    def _footing(self, uniform: dict[str, Expr], reaches: list[Reach]) -> Footing:
        assert self.site.below
        sheet, below = self.sheet, self.site.below.name
        terms: dict[str, list[Expr]] = defaultdict(list)
        for case, w in uniform.items():
            terms[declared_case(case)].append(w)
        for case, actions in self._given("base"):
            if "N" in actions:
                terms[case].append(actions["N"] / self.length)
        if not terms and not reaches:
            self.site.below.loads.sheet.gap(f"It carries {self.site.name}, which has no weight. Give that one a load.")

        def handed(key: str, symbol: str, what: str, unit: Unit, case: str, found: list[Expr]) -> Symbol:
            formula = in_one_sense(sheet, key, found)
            if isinstance(formula, Symbol):
                return formula
            return sheet.step(f"{symbol}_{case},down", f"Case {case}: {what} onto {below}", formula, unit, "statics")

        return Footing(
            {case: handed("n", "w", "uniform load", kN_per_m, case, found) for case, found in terms.items()},
            reaches,
            {case: handed("V", "V", "shear", kN, case, found) for case, found in self.shears["V"].items()},
            {case: handed("M", "M", "moment", kNm, case, found) for case, found in self.shears["M"].items()},
        )
