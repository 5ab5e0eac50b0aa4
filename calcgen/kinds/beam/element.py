"""A beam's statics. Its greatest shear and its greatest moment are taken together."""

from collections import defaultdict

from calcgen.calc import Symbol, total
from calcgen.calc.units import kN, kN_per_m, kN_per_m3, m
from calcgen.kinds.beam.keys import Beam
from calcgen.kinds.floors import floor_reactions
from calcgen.lazy import lazy
from calcgen.results.members import ByCase, Quantity
from calcgen.structure.actions import Actions, Loading, together
from calcgen.structure.combinations import Case
from calcgen.structure.effects import EFFECTS, WEIGHT_INCLUDED, CaseLoads, case_symbol, effects_table, given_effect
from calcgen.structure.element import Element

_PARTNERS = ("V", "M"), ("M", "V")


class BeamActions(Actions):
    """Loads along the span keep their signs, so an uplift relieves. Shears and moments that are typed never do."""

    @lazy
    def V(self) -> Symbol:
        return self.design_value("V", together(self.signed("V_span"), self.magnitudes("V")))

    @lazy
    def M(self) -> Symbol:
        return self.design_value("M", together(self.signed("M_span"), self.magnitudes("M")))

    @lazy
    def senses(self) -> set[int]:
        """Of the moment in the span and of the one that is typed, which may act elsewhere."""
        return {_sign(M.value) for key in ("M_span", "M") if (M := self.signed(key))}


class BeamElement(Element[Beam, BeamActions]):
    hands_to_others = True

    def take_down(self) -> None:
        beam, sheet = self.keys, self.sheet
        self.typed = {
            case: {key: given_effect(sheet, key, case, "", value) for key, value in forces.given().items()}
            for case, forces in beam.loads.items()
        }
        if self.typed:
            caption = "Actions given directly" if beam.span else "Characteristic actions"
            sheet.lines.append(
                effects_table(caption, "Case", {case: {"base": own} for case, own in self.typed.items()})
            )
        self.in_span: dict[str, dict[str, Symbol]] = {}
        if beam.span:
            self._load_span()
        else:
            self.state_weight_left_out("the beam has no span")

    def _load_span(self) -> None:
        beam, sheet, is_simple = self.keys, self.sheet, self.keys.support == "simple"
        assert beam.span
        span = sheet.given("L", "Span, simply supported" if is_simple else "Span, as a cantilever", beam.span, m)
        along: dict[str, list[Symbol]] = defaultdict(list)
        for case, load in beam.line_loads.items():
            along[case].append(sheet.given(f"w_{case}", f"Case {case}: line load", load, kN_per_m))
        for side, name in beam.floors.by_side().items() if beam.floors else ():
            for case, reaction in floor_reactions(sheet, name, self.settings.floors[name], side).items():
                along[case].append(reaction)
        if beam.self_weight:
            along["G"].append(sheet.given("g_b", "Self-weight of the beam", beam.self_weight, kN_per_m))
        elif self.material.unit_weight:
            gamma = sheet.given("γ_b", "Unit weight of the beam", self.material.unit_weight, kN_per_m3)
            along["G"].append(sheet.step("g_b", "Self-weight", gamma * beam.width * beam.depth, kN_per_m, "statics"))
        else:
            sheet.assume(WEIGHT_INCLUDED)
        if self.typed and along:
            sheet.assume("A positive moment that is given bends the beam as a downward load along it does.")
        for case, terms in along.items():
            w = total(terms)
            self.apply(case, w.value * span.value)
            formulas = {"V": w * span / 2 if is_simple else w * span, "M": w * span**2 / (8 if is_simple else 2)}
            self.in_span[case] = {
                key: sheet.step(
                    case_symbol(key, case, "span" if case in self.typed else ""),
                    f"Case {case}: {EFFECTS[key].description}",
                    formula,
                    EFFECTS[key].unit,
                    "statics",
                )
                for key, formula in formulas.items()
            }

    def finish(self) -> None:
        for case in self.typed | self.in_span:
            typed = self.typed.get(case, {})
            in_span = {f"{key}_span": value for key, value in self.in_span.get(case, {}).items()}
            self.cases[case] = CaseLoads(case, {"base": typed | in_span}, _missing(typed))
        self.state_senses()
        for name, action in self.keys.design_actions.items():
            given = {key: self.design_effect(key, value, "") for key, value in action.given().items()}
            self.given[name] = CaseLoads(name, {"base": given}, _missing(given))
        self.list_design_actions()

    def acting(self) -> set[str]:
        return super().acting() | (
            {"V", "M"} if any("M_span" in each.acting for each in self.cases.values()) else set()
        )

    def handed_down(self) -> dict[str, float]:
        supports = 2 if self.keys.support == "simple" else 1
        return {case: supports * effects["V"].value for case, effects in self.in_span.items()}

    def reactions(self) -> ByCase:
        """A shear that is typed counts at each support. A cantilever's is its left."""
        found = {}
        for case, loads in self.cases.items():
            if shears := [V.value for key in ("V", "V_span") if (V := loads.levels["base"].get(key))]:
                right = sum(shears) if self.keys.support == "simple" else 0.0
                found[case] = {"left": Quantity(sum(shears), kN), "right": Quantity(right, kN)}
        return found

    def role(self, case: Case, loads: CaseLoads) -> Case:
        signs = {_sign(M.value) for key in ("M", "M_span") if (M := loads.levels["base"].get(key))}
        return case._replace(presses=1 in signs or -1 not in signs, lifts=-1 in signs)

    def fill(self, loading: Loading[BeamActions], given: CaseLoads | None) -> Loading[BeamActions]:
        loading.levels["base"] = action = BeamActions(loading, "base", given.levels["base"] if given else None)
        if given and (M := self.keys.design_actions[given.name].M):
            action.senses = {_sign(M.value)}
        return loading


def _missing(typed: dict[str, Symbol]) -> frozenset[str]:
    """At one section either may well be 0, but it must be given."""
    return frozenset(needed for present, needed in _PARTNERS if present in typed and needed not in typed)


def _sign(value: float) -> int:
    return (value > 1e-6) - (value < -1e-6)
