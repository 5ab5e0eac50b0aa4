"""The keys of a beam, as far as every design code has them in common."""

import math
from collections.abc import Iterator, Mapping
from typing import Annotated, Literal

from calcgen.calc import Expr
from calcgen.calc.units import kN_per_m
from calcgen.model.bars import CountedBars, SpacedBars
from calcgen.model.base import Model, Problem, key
from calcgen.model.fields import Choice, Measure, MemberLength, Thickness
from calcgen.model.member_loads import SpreadLoads, unknown_cases
from calcgen.model.members import NOT_ON_DESIGN_ACTIONS, LoadedMember


class BeamReinforcement(Model):
    tension: CountedBars = key("The main bars, such as 2 N16.")
    links: SpacedBars | None = key("N10 @ 200 mm is one leg; 2 x 8 mm @ 150 mm is two.", None)
    both_faces: bool = key("True where the same main bars lie at both faces, so that the moment may reverse.", False)


class Beam(SpreadLoads, LoadedMember):
    steel_unit = "kg/m"

    type: Choice[Literal["beam"]] = key("The kind of member.")
    width: Thickness = key("Of the web.")
    depth: Thickness = key("Overall.")
    effective_depth: Thickness = key("From the compression face to the centre of the main bars.")
    reinforcement: BeamReinforcement = key("Main bars and links.")
    span: MemberLength | None = key("The effective span, which turns loads along the beam into V and M.", None)
    support: Choice[Literal["simple", "cantilever"]] = key("How the span is held.", "simple")
    self_weight: Annotated[Expr, Measure("0.01 kN/m", "500 kN/m")] | None = key(
        "Per length, added to case G. It replaces the material's unit_weight.", None
    )

    def bar_extents(self, runs: str) -> tuple[float, float]:
        """A link's leg is as long as the beam is deep."""
        return math.inf, self.depth.value if runs == "links" else 2000 if self.reinforcement.both_faces else 1000

    def problems(self, cases: Mapping[str, object]) -> Iterator[Problem]:
        yield from super().problems(cases)
        yield from unknown_cases(("line_loads",), self.line_loads, cases)
        for name in ("line_loads", "floors", "self_weight", "support"):
            if name in self.model_fields_set and not self.span:
                yield Problem((name,), "needs the beam's span; add it, such as span: 2.4 m")
        if self.design_actions and not (self.loads or self.line_loads or self.floors):
            if self.self_weight:
                yield Problem(("self_weight",), NOT_ON_DESIGN_ACTIONS)
            elif self.span:
                yield Problem(("span",), "has no load along it to turn into actions; add line_loads, or remove it")
        bars = self.reinforcement.tension
        deepest = self.depth.value - bars.diameter.value / 2
        if self.effective_depth.value > deepest:
            message = f"puts the bars outside a beam {self.depth.value:g} mm deep; write less than {deepest:g} mm"
            yield Problem(("effective_depth",), message)
        for name, row in (("tension", bars), ("links", self.reinforcement.links)):
            if row and (row.count or 1) * row.diameter.value > self.width.value:
                message = f"{row} is wider than the beam's {self.width.value:g} mm; write fewer or smaller bars"
                yield Problem(("reinforcement", name), message)
        for path, actions in self.action_entries():
            if actions.by_level().get("base") is not actions:
                yield Problem(path, "gives levels, which a beam has not; write its actions directly, as {V: …, M: …}")
            for name, value in actions.given().items():
                if name.startswith("N") and value.dimension is kN_per_m.dimension:
                    yield Problem((*path, name), "is per length, which suits only a wall; write a force, in kN")
