"""The loads on one wall: its own, and all that the walls above hand down."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Mapping, Sequence
from itertools import pairwise, product
from typing import TYPE_CHECKING, NamedTuple

from calcgen.calc import Expr, Number, Symbol, greatest, total
from calcgen.calc.lines import Table
from calcgen.calc.units import kN, kN_per_m, kN_per_m3, kPa, mm
from calcgen.kinds.floors import floor_reactions
from calcgen.kinds.wall.stretches import Spread
from calcgen.kinds.wall.supports import offset_in_plan
from calcgen.model.actions import LEVELS
from calcgen.model.member_loads import SLACK
from calcgen.structure.actions import magnitude, together
from calcgen.structure.combinations import declared_case
from calcgen.structure.effects import EFFECTS, WEIGHT_INCLUDED, case_symbol, column, down_to, is_worked, tabled
from calcgen.structure.profile import LocalLoad, Patch, Profile

if TYPE_CHECKING:
    from calcgen.kinds.wall.element import WallElement

_ROUNDING = 0.995


class Handover(NamedTuple):
    """What a wall hands down from its base, by declared case. The bracing analysis carries its own forces down."""

    uniform: dict[str, Symbol]
    patches: tuple[Patch, ...]
    effects: dict[str, dict[str, Symbol]]  # by key, then by case


class TakeDown:
    def __init__(self, element: WallElement) -> None:
        self.element, self.wall, self.sheet, self.tally = element, element.keys, element.sheet, element.tally
        self.length, self.height, self.thickness = element.sizes
        self.at_top: dict[str, list[Symbol]] = defaultdict(list)
        self.local: list[LocalLoad] = []
        self.from_above: dict[tuple[str, str], list[tuple[WallElement, Symbol]]] = defaultdict(list)

    def run(self) -> tuple[Profile, Spread | None]:
        """Adds to the wall's tally. Gives the profile at its base, and the spread of any local loads."""
        element, sheet = self.element, self.sheet
        for case, w in self.wall.line_loads.items():
            self.at_top[case].append(sheet.given(f"w_{case}", f"Case {case}: line load on top", w, kN_per_m))
            element.apply(case, w.value * self.wall.length.value)
        self._floors()
        for upper in element.above:
            self._carry(upper)
        for (case, key), values in self.from_above.items():
            self._carry_effect(case, key, values)
        self._point_loads()
        weight = self._self_weight()
        uniform = self._uniform(weight)
        whole: dict[int, Expr] = {}  # so that a load which does not change down the wall is one term
        for level, by_case in uniform.items():
            for case, w in by_case.items():
                self.tally.add(case, "N", whole.setdefault(id(w), w * self.length), (level,))
        for level, by_case in uniform.items():
            for case, N in element.typed_axial(level).items():
                by_case[case] = by_case[case] + N / self.length if case in by_case else N / self.length
        spread = Spread(sheet, element.sizes, element.rules, self.local) if self.local else None
        if spread:
            for load in self.local:
                if load.on_bearing:
                    element.seats[load.name] = spread.seat(load, self._at_depth(uniform, load.below_top))
            element.stretches = spread.stretches(uniform)
        self._pressures()
        return Profile(self.length, uniform["base"], spread.patches["base"] if spread else ()), spread

    def _floors(self) -> None:
        element, wall = self.element, self.wall
        floors = (
            {side: element.settings.floors[name] for side, name in wall.floors.by_side().items()} if wall.floors else {}
        )
        own = [(case, p.value * floor.span.value / 2) for floor in floors.values() for case, p in floor.loads.items()]
        if wall.includes_floors:
            self._require_floors_included(own)
            return
        for case, w in own:
            element.apply(case, w * wall.length.value)
        for side, name in wall.floors.by_side().items() if wall.floors else ():
            for case, reaction in floor_reactions(self.sheet, name, floors[side], side).items():
                self.at_top[element.rules.floor_case(element, case, side)].append(reaction)

    def _require_floors_included(self, floors: list[tuple[str, float]]) -> None:
        self.sheet.assume("The line loads on top already include the load from the floors there.")
        cases = self.element.settings.cases
        for kind in dict.fromkeys(cases[case].kind for case, _ in floors):
            needed = sum(w for case, w in floors if cases[case].kind == kind)
            given = sum(w.value for case, w in self.wall.line_loads.items() if cases[case].kind == kind)
            if given * needed < _ROUNDING * needed**2:
                reason = (
                    f"The {kind} line loads of {self.element.name}, {given:.4g} kN/m, cannot include the {needed:.4g} "
                    "kN/m from its floors. Raise them, or remove line_loads_include_floors."
                )
                self.sheet.gap(reason)
                self.element.doubt(reason)

    def _carry(self, upper: WallElement) -> None:
        sheet, name, span = self.sheet, upper.name, upper.sizes.length
        assert upper.handover
        uniform, patches, effects = upper.handover
        if not uniform and not patches:
            sheet.gap(f"It carries {name}, which has no weight. Give that one a load.")
        held = ", and the floor between holds both against lateral load" if self.wall.is_held_at_top else ""
        sheet.assume(f"{name} stands centrally on this wall{held}.")
        if span.value < self.length.value - SLACK:
            forces = {case: w * Symbol(f"l_{name}", "", span, mm, name) for case, w in uniform.items()}
            self._carry_local(upper, name, forces, span / 2, 0 * mm, span, None)
        else:
            stretched = not span.equals(self.length)  # by less than SLACK
            for case, w in uniform.items():
                onto = w * Symbol(f"l_{name}", "", span, mm, name) / self.length if stretched else w
                self.at_top[case].append(
                    sheet.step(f"w_{case},{name}", f"Case {case}: from {name}", onto, kN_per_m, name)
                )
        for load, start, length, _ in patches:
            of_wall = upper.keys.load_eccentricity
            e = together(load.eccentricity, of_wall) if of_wall and of_wall.value else load.eccentricity
            e = None if upper.keys.is_held_at_top else e
            self._carry_local(upper, f"{name}/{load.name}", load.forces, load.resultant, start, length, e)
        for key, by_case in effects.items():
            for case, value in by_case.items():
                description = f"Case {case}: {EFFECTS[key].description} from {name}"
                step = sheet.step(case_symbol(key, case, name), description, value, value.unit, name)
                self.from_above[case, key].append((upper, step))

    def _carry_effect(self, case: str, key: str, found: list[tuple[WallElement, Symbol]]) -> None:
        """A floor takes a parapet's shear, but its moment goes on into this wall."""
        element, values = self.element, [value for _, value in found]
        if key.endswith("_out") and len(found) > 1 and self._are_side_by_side([upper for upper, _ in found]):
            description = f"Case {case}: the greatest of those, per length"
            worst = greatest(*map(magnitude, values))
            values = [self.sheet.step(case_symbol(key, case, "above"), description, worst, values[0].unit, "statics")]
        if key == "M_out" and element.lasts(case):
            if self.wall.is_held_at_top:
                element.senses.add_untold(case, "top")
            else:
                for level, (_, value) in product(LEVELS, found):
                    element.senses.add(case, level, value.value)
        for value in values:
            if key == "M_out" and self.wall.is_held_at_top:
                self.tally.add(case, key, value, ("top",))
                self.tally.add(case, key, value / 2, ("middle",))
                if any(case in upper.bending for upper, _ in found):
                    self._add_lateral(case, value / self.height, LEVELS)
            elif key == "V_out":
                self._add_lateral(case, value, LEVELS)
            else:
                self.tally.add(case, key, value)
            for level in LEVELS[1:] if key in ("V", "V_out") else ():
                self.tally.add(case, key.replace("V", "M"), value * down_to(level, element.storey_height), (level,))

    def _add_lateral(self, case: str, V_out: Expr, levels: Sequence[str]) -> None:
        self.tally.add(case, "V_out", V_out, levels)
        self.element.not_lateral.discard(case)

    def _offset_of(self, upper: WallElement) -> Expr | None:
        in_plan = offset_in_plan(upper.keys, self.wall)
        return Number(in_plan, mm) if in_plan else upper.keys.offset

    def _are_side_by_side(self, walls: list[WallElement]) -> bool:
        places = sorted(((self._offset_of(each) or 0 * mm).value, each.sizes.length.value) for each in walls)
        return all(start + length <= following + SLACK for (start, length), (following, _) in pairwise(places))

    def _carry_local(
        self,
        upper: WallElement,
        label: str,
        forces: Mapping[str, Expr],
        resultant: Expr,
        start: Expr,
        length: Expr,
        e: Expr | None,
    ) -> None:
        """The distances are those on the upper wall, in the symbols of its sheet."""
        sheet, source, offset = self.sheet, upper.name, self._offset_of(upper)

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
        across = sheet.step(f"e_{label}", "Its eccentricity across the wall", e, mm, source) if e else None
        self.local.append(LocalLoad(label, symbols, at, centre, b, eccentricity=across))

    def _point_loads(self) -> None:
        loads = self.wall.point_loads
        cases = list({case: None for load in loads.values() for case in load.loads})
        names = "abde" if any(load.eccentricity for load in loads.values()) else "abd"
        rows = []
        for name, load in loads.items():
            forces = {case: tabled(f"F_{case},{name}", force, kN) for case, force in load.loads.items()}
            given = load.position, load.bearing_length, load.below_top, load.eccentricity or 0 * mm
            a, b, d, e = sizes = [
                tabled(f"{symbol}_{name}", size, mm) for symbol, size in zip("abde", given, strict=True)
            ]
            self.sheet.lines += (each for each in (*forces.values(), *sizes) if is_worked(each))
            rows.append((name, *(forces.get(case) for case in cases), *sizes[: len(names)]))
            self.local.append(LocalLoad(name, forces, a, a, b, d if d.value else None, e if e.value else None, True))
            for case, force in load.loads.items():
                self.element.apply(case, force.value)
        if rows:
            headings = (*(column(f"F_{case}", kN) for case in cases), *(column(size, mm) for size in names))
            caption = "Point loads: a from the left end to the centre of the bearing, b its length, d below the top"
            caption += ", e across the wall" * ("e" in names)
            self.sheet.lines.append(Table(caption, ("Load", *headings), tuple(rows)))

    def _self_weight(self) -> Symbol | None:
        wall, sheet, unit_weight = self.wall, self.sheet, self.element.material.unit_weight
        face = wall.length.value * wall.height.value
        if wall.self_weight:
            self.element.apply("G", wall.self_weight.value * face)
            return sheet.given("g_w", "Self-weight of the wall", wall.self_weight, kPa)
        if not unit_weight:
            sheet.assume(WEIGHT_INCLUDED)
            return None
        self.element.apply("G", unit_weight.value * wall.thickness.value * face)
        gamma = sheet.given("γ_w", "Unit weight of the wall", unit_weight, kN_per_m3)
        return sheet.step("g_w", "Self-weight of the wall", gamma * self.thickness, kPa, "statics")

    def _uniform(self, weight: Symbol | None) -> dict[str, dict[str, Expr]]:
        """The line load on the whole length, at each level."""
        top: dict[str, Expr] = {
            case: terms[0]
            if len(terms) == 1
            else self.sheet.step(f"w_{case},top", f"Case {case}: in all, on top", total(terms), kN_per_m, "statics")
            for case, terms in self.at_top.items()
        }
        uniform = {str(level): dict(top) for level in LEVELS}
        for level in LEVELS[1:] if weight else ():
            assert weight
            own = weight * down_to(level, self.height)
            description = f"Case G: with the wall's weight, at the {level}"
            w = top["G"] + own if "G" in top else own
            uniform[level]["G"] = self.sheet.step(f"w_G,{level}", description, w, kN_per_m, "statics")
        return uniform

    def _at_depth(self, uniform: dict[str, dict[str, Expr]], depth: Symbol | None) -> dict[str, Expr]:
        top, found = uniform["top"], dict(uniform["top"])
        for case, w in uniform["base"].items() if depth else ():
            assert depth
            if case not in top:
                found[case] = w * depth / self.height
            elif w.value != top[case].value:
                found[case] = top[case] + (w - top[case]) * depth / self.height
        return found

    def _pressures(self) -> None:
        for case, pressure in self.wall.pressures.items():
            self.sheet.assume("Under pressure the wall spans vertically, simply supported at its top and its base.")
            p = self.sheet.given(f"p_{case}", f"Case {case}: pressure on the face", pressure, kPa)
            self._add_lateral(case, p * self.height / 2, ("top", "base"))
            self.tally.add(case, "M_out", M := p * self.height**2 / 8, ("middle",))
            if self.element.lasts(case):
                self.element.senses.add(case, "middle", M.value)

    def handover(self, base: Profile, below: WallElement) -> Handover:
        def handed(symbol: str, what: str, case: str, formula: Expr) -> Symbol:
            if isinstance(formula, Symbol):
                return formula
            unit = EFFECTS[symbol].unit if symbol in EFFECTS else kN_per_m
            name = case_symbol(symbol, case, "down") if symbol in EFFECTS else f"w_{case},down"
            return self.sheet.step(name, f"Case {case}: {what} onto {below.name}", formula, unit, "statics")

        terms: dict[str, list[Expr]] = defaultdict(list)
        for case, w in base.uniform.items():
            terms[declared_case(case)].append(w)
        uniform = {case: handed("w", "uniform load", case, total(each)) for case, each in terms.items()}
        keys = ["V", "M", *(["M_out"] if not (self.wall.is_held_at_top and below.keys.is_held_at_top) else [])]
        keys += ["V_out"] if not below.keys.is_held_at_top else []
        e = None if self.wall.is_held_at_top else self.wall.load_eccentricity
        effects: dict[str, dict[str, Symbol]] = {key: {} for key in keys}
        for key in keys:
            for case in {**self.tally.terms, **uniform}:
                value = self.tally.at(case, key, "base")
                if key == "M_out" and e and e.value and case in uniform:
                    value = together(value, uniform[case] * tabled("e", e, mm))
                if value:
                    effects[key][case] = handed(key, EFFECTS[key].description, case, value)
        return Handover(uniform, base.patches, effects)
