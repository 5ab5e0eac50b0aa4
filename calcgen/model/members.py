"""Materials, walls and beams, as far as every design code has them in common."""

from collections.abc import Iterator, Mapping
from typing import Any, Literal

from calcgen.calc.units import kN_per_m
from calcgen.model.actions import CaseActions, DesignAction, Forces
from calcgen.model.bars import CountedBars, SpacedBars
from calcgen.model.base import KeyPath, Model, Problem, key, under
from calcgen.model.fields import Choice, MemberLength, Name, Thickness
from calcgen.model.member_loads import BeamLoads, MaterialWeight, WallLoads, unknown_cases
from calcgen.model.presentation import MemberPresentation

_NOT_ON_DESIGN_ACTIONS = "cannot be added to design actions, which are already factored; include it there and remove it"


class Material(MaterialWeight):
    def problems(self) -> Iterator[Problem]:
        yield from ()


class Member(MemberPresentation):
    type: str


class LoadedMember(Member):
    material: Name = key("The name of one of the project's materials.")
    loads: dict[Name, CaseActions] = key("Characteristic actions, by load case.", {})
    design_actions: dict[Name, DesignAction] = key("Factored actions, by combination.", {})
    checks: list[Name] | None = key(
        "Run only these checks. The sheet lists what is left to others.", None, min_length=1
    )

    def problems(self, cases: Mapping[str, object]) -> Iterator[Problem]:
        """Mistakes within the member. `cases` holds the project's load cases."""
        yield from unknown_cases(("loads",), self.loads, cases)
        for path, actions in self.action_entries():
            yield from under(path, actions.problems())

    def material_problems(self, material: Any) -> Iterator[Problem]:
        """Mistakes that show once the member's material, of the code's own class, is known."""
        yield from ()

    def action_entries(self) -> Iterator[tuple[KeyPath, Forces]]:
        yield from ((("loads", name), actions) for name, actions in self.loads.items())
        yield from ((("design_actions", name), actions) for name, actions in self.design_actions.items())


class Wall(WallLoads, LoadedMember):
    type: Choice[Literal["wall"]] = key("The kind of member.")
    length: MemberLength = key("In plan.")
    height: MemberLength = key("Clear, between supports.")
    thickness: Thickness = key("Overall.")

    def problems(self, cases: Mapping[str, object]) -> Iterator[Problem]:
        yield from super().problems(cases)
        yield from self.load_problems(cases)
        for name, load in self.point_loads.items():
            sizes = self.length.value, self.height.value, self.thickness.value
            yield from under(("point_loads", name), load.problems(*sizes))
        if self.self_weight and self.design_actions and not (self.loads or self.has_raw_loads):
            yield Problem(("self_weight",), _NOT_ON_DESIGN_ACTIONS)
        if self.storey_height and self.storey_height.value < self.height.value:
            yield Problem(("storey_height",), "is less than the clear height; write the height from floor to floor")


class BeamReinforcement(Model):
    tension: CountedBars = key("The main bars, such as 2 N16.")
    links: SpacedBars | None = key("N10 @ 200 mm is one leg; 2 x 8 mm @ 150 mm is two.", None)
    both_faces: bool = key("True where the same main bars lie at both faces, so that the moment may reverse.", False)


class Beam(BeamLoads, LoadedMember):
    type: Choice[Literal["beam"]] = key("The kind of member.")
    width: Thickness = key("Of the web.")
    depth: Thickness = key("Overall.")
    effective_depth: Thickness = key("From the compression face to the centre of the main bars.")
    reinforcement: BeamReinforcement = key("Main bars and links.")

    def problems(self, cases: Mapping[str, object]) -> Iterator[Problem]:
        yield from super().problems(cases)
        yield from self.load_problems(cases)
        if self.design_actions and not (self.loads or self.has_raw_loads):
            if self.self_weight:
                yield Problem(("self_weight",), _NOT_ON_DESIGN_ACTIONS)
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
