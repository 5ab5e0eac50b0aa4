"""The raw loads of a wall or beam, from which its actions are worked out."""

from collections.abc import Iterable, Iterator, Mapping
from typing import Annotated, Literal

from calcgen.calc import Expr
from calcgen.errors import quoted, suggest_name
from calcgen.model.base import KeyPath, Model, Problem, key
from calcgen.model.bracing import WallBracing
from calcgen.model.fields import (
    Choice,
    Distance,
    Force,
    LineLoad,
    Measure,
    MemberLength,
    Name,
    Pressure,
    SmallLength,
    default,
)

SLACK = 0.5
"""Millimetres by which two sizes may differ and still be meant as one."""


def unknown_cases(path: KeyPath, used: Iterable[str], cases: Mapping[str, object]) -> Iterator[Problem]:
    for case in used:
        if case not in cases:
            advice = f"declare it under load_cases, or {suggest_name(case, cases)}"
            yield Problem((*path, case), f"{quoted(case)} is not a load case; {advice}")


class PointLoad(Model):
    loads: dict[Name, Force] = key("The force in each load case, downwards positive.", min_length=1)
    position: Distance = key("From the wall's left end to the centre of the bearing.")
    bearing_length: MemberLength = key("Along the wall.")
    bearing_width: SmallLength | None = key("Across the wall. The default is its thickness.", None)
    below_top: Distance = key("From the top of the wall down to the bearing.", default("0 mm"))

    def problems(self, length: float, height: float, thickness: float) -> Iterator[Problem]:
        half = self.bearing_length.value / 2
        if 2 * half > length + SLACK:
            yield Problem(("bearing_length",), f"is longer than the wall; write at most {length:g} mm")
        elif self.position.value < half - SLACK or self.position.value > length - half + SLACK:
            fix = f"it is the centre of the bearing, so write {half:g} mm to {length - half:g} mm"
            yield Problem(("position",), f"puts the bearing past the wall's end; {fix}")
        if self.bearing_width and self.bearing_width.value > thickness:
            yield Problem(("bearing_width",), f"is wider than the wall; write at most {thickness:g} mm")
        if self.below_top.value >= height:
            yield Problem(("below_top",), f"is not above the wall's base; write less than {height:g} mm")


class Floor(Model):
    span: MemberLength = key("Between its supports. Each support takes half of it.")
    loads: dict[Name, Pressure] = key("The area load in each load case, with the floor's own weight.", min_length=1)


class FloorSides(Model):
    front: Name | None = key("The floor on the near side, by its name under floors.", None)
    back: Name | None = key("The floor on the far side.", None)

    def by_side(self) -> dict[str, str]:
        return {side: name for side, name in (("front", self.front), ("back", self.back)) if name}


class MaterialWeight(Model):
    unit_weight: Annotated[Expr, Measure("3 kN/m3", "30 kN/m3")] | None = key("Adds self-weight to case G.", None)


class SpreadLoads(Model):
    line_loads: dict[Name, LineLoad] = key("Along the whole top of the member, by load case, downwards positive.", {})
    floors: FloorSides | None = key("The floors that span onto the top of the member.", None)

    def floor_names(self) -> dict[str, FloorSides]:
        """Each key that names floors, with what it names."""
        return {"floors": self.floors} if self.floors else {}


class WallLoads(SpreadLoads):
    self_weight: Annotated[Expr, Measure("0.1 kPa", "100 kPa")] | None = key(
        "Per area of the wall's face, added to case G. It replaces the material's unit_weight.", None
    )
    point_loads: dict[Name, PointLoad] = key("Concentrated loads, such as the ends of beams, by name.", {})
    floors_hold_eccentricity: bool = key(
        "True where the floors hold the in-plane moment of loads that stand off the wall's centre.", False
    )
    pressures: dict[Name, Pressure] = key("On the face, by load case. The wall spans from its top to its base.", {})
    carries: list[Name] = key("The walls that stand on this one.", [])
    offset: Distance | None = key("From the left end of the longer wall that carries this one, to its own.", None)
    storey_height: MemberLength | None = key("Floor to floor. The default is its storey's, or else height.", None)
    bracing: WallBracing | None = key("Its part in holding the building against wind and earthquake.", None)

    @property
    def has_raw_loads(self) -> bool:
        """Whether there is anything but self-weight to work into load cases."""
        return bool(
            self.line_loads or self.floors or self.point_loads or self.pressures or self.carries or self.bracing
        )

    @property
    def uses_storey_height(self) -> bool:
        return bool(self.carries)

    def loading_floors(self) -> dict[str, str]:
        """The floors whose load is added at the top, by side."""
        return self.floors.by_side() if self.floors else {}

    def load_problems(self, cases: Mapping[str, object]) -> Iterator[Problem]:
        yield from unknown_cases(("line_loads",), self.line_loads, cases)
        yield from unknown_cases(("pressures",), self.pressures, cases)
        for name, load in self.point_loads.items():
            yield from unknown_cases(("point_loads", name, "loads"), load.loads, cases)
        if self.floors_hold_eccentricity and not (self.point_loads or self.carries):
            yield Problem(("floors_hold_eccentricity",), "the wall has no point load and carries no wall; remove it")
        if self.storey_height and self.bracing:
            yield Problem(("storey_height",), "the wall's storey under bracing already gives it; remove it")
        elif self.storey_height and not self.uses_storey_height:
            yield Problem(("storey_height",), "has no effect, as the wall carries no other; remove it")


class BeamLoads(SpreadLoads):
    span: MemberLength | None = key("The effective span, which turns loads along the beam into V and M.", None)
    support: Choice[Literal["simple", "cantilever"]] = key("How the span is held.", "simple")
    self_weight: Annotated[Expr, Measure("0.01 kN/m", "500 kN/m")] | None = key(
        "Per length, added to case G. It replaces the material's unit_weight.", None
    )

    @property
    def has_raw_loads(self) -> bool:
        """Whether there is anything but self-weight to work into load cases."""
        return bool(self.line_loads or self.floors)

    def load_problems(self, cases: Mapping[str, object]) -> Iterator[Problem]:
        yield from unknown_cases(("line_loads",), self.line_loads, cases)
        if not self.span:
            for name in ("line_loads", "floors", "self_weight", "support"):
                if name in self.model_fields_set:
                    yield Problem((name,), "needs the beam's span; add it, such as span: 2.4 m")
