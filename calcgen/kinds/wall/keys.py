"""The keys of a wall, as far as every design code has them in common."""

from collections.abc import Iterator, Mapping, Sequence
from typing import Annotated, Any, Literal, NamedTuple, Self

from calcgen.calc import Expr
from calcgen.kinds.wall.supports import support_problems
from calcgen.model.base import Model, Problem, key, under
from calcgen.model.bracing import Bracing, BracingMember
from calcgen.model.editing import with_values
from calcgen.model.fields import (
    Choice,
    Distance,
    Force,
    Measure,
    MemberLength,
    Name,
    Pressure,
    SmallLength,
    Thickness,
    default,
)
from calcgen.model.member_loads import SLACK, SpreadLoads, unknown_cases
from calcgen.model.members import NOT_ON_DESIGN_ACTIONS, LoadedMember


class VerticalBars(NamedTuple):
    """What the vertical bars yield at: per length in N/mm, and at each end beyond that in N."""

    along: float
    at_ends: float


class PointLoad(Model):
    loads: dict[Name, Force] = key("The force in each load case, downwards positive.", min_length=1)
    position: Distance = key("From the wall's left end to the centre of the bearing.")
    bearing_length: MemberLength = key("Along the wall.")
    bearing_width: SmallLength | None = key("Across the wall. The default is its thickness.", None)
    below_top: Distance = key("From the top of the wall down to the bearing.", default("0 mm"))
    eccentricity: Annotated[Expr, Measure("-2000 mm", "2000 mm")] | None = key(
        "Across the wall, from its centre line. Give loads on opposite sides opposite signs.", None
    )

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
        if self.eccentricity and abs(self.eccentricity.value) >= thickness / 2:
            yield Problem(("eccentricity",), f"puts the load outside the wall; write less than {thickness / 2:g} mm")


class Wall(BracingMember, SpreadLoads, LoadedMember):
    steel_unit = "kg/m²"
    sized_by = "thickness"

    type: Choice[Literal["wall"]] = key("The kind of member.")
    length: MemberLength = key("In plan.")
    height: MemberLength = key("Clear, between supports.")
    thickness: Thickness = key("Overall.")
    top_support: Choice[Literal["held", "partly held", "free"]] = key(
        "Whether a floor or roof holds the top against moving sideways.", "held"
    )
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

    @property
    def carried(self) -> Sequence[str]:
        return self.carries

    @property
    def has_raw_loads(self) -> bool:
        """Whether there is anything but self-weight to work into load cases."""
        return bool(
            self.line_loads or self.floors or self.point_loads or self.pressures or self.carries or self.bracing
        )

    @property
    def uses_storey_height(self) -> bool:
        return bool(self.carries)

    @property
    def includes_floors(self) -> bool:
        """Whether the line loads already hold the load of the floors on top."""
        return False

    @property
    def is_held_at_top(self) -> bool:
        return self.top_support == "held"

    @property
    def floors_hold_moment(self) -> bool:
        return self.floors_hold_eccentricity and self.top_support != "free"

    @property
    def is_pier(self) -> bool:
        return self.length.value <= 4 * self.thickness.value + SLACK

    @property
    def load_eccentricity(self) -> Expr | None:
        """Across the wall, of all its vertical load."""
        return None

    @property
    def has_bars_off_centre(self) -> bool:
        """Whether its strength out of plane depends on the sense of the load."""
        return False

    def vertical_bars(self, material: Any) -> VerticalBars:
        return VerticalBars(0.0, 0.0)

    def has_no_long_side(self, material: Any) -> bool:
        """Whether nothing but their names tells its length from its thickness."""
        is_placed = self.point_loads or self.floors or self.pressures or self.carries or self.bracing
        forces = (each for _, actions in self.action_entries() for each in actions.by_level().values())
        return not (is_placed or self.checks or self.load_eccentricity or any(each.V_vertical for each in forces))

    def is_turned(self, material: Any) -> bool:
        """A plain pier is checked with its longer side as its length, so that naming its sides decides nothing."""
        return self.length.value < self.thickness.value and self.has_no_long_side(material)

    def as_designed(self, material: Any) -> Self:
        swapped = {"length": self.thickness, "thickness": self.length}
        return with_values(self, swapped) if self.is_turned(material) else self

    def bar_extents(self, runs: str) -> tuple[float, float]:
        return (self.length if runs == "vertical" else self.height).value, 1000

    @classmethod
    def problems_together(cls, members: Mapping[str, Self], bracing: Bracing | None) -> Iterator[Problem]:
        return support_problems(members, bracing.storeys if bracing else {})

    def problems(self, cases: Mapping[str, object]) -> Iterator[Problem]:
        yield from super().problems(cases)
        yield from unknown_cases(("line_loads",), self.line_loads, cases)
        yield from unknown_cases(("pressures",), self.pressures, cases)
        for name, load in self.point_loads.items():
            yield from unknown_cases(("point_loads", name, "loads"), load.loads, cases)
            sizes = self.length.value, self.height.value, self.thickness.value
            yield from under(("point_loads", name), load.problems(*sizes))
        if self.floors_hold_eccentricity and not (self.point_loads or self.carries):
            yield Problem(("floors_hold_eccentricity",), "the wall has no point load and carries no wall; remove it")
        if self.pressures and not self.is_held_at_top:
            yield Problem(("pressures",), "needs a wall that is held at its top; give V_out and M_out under loads")
        if self.self_weight and self.design_actions and not (self.loads or self.has_raw_loads):
            yield Problem(("self_weight",), NOT_ON_DESIGN_ACTIONS)
        if self.storey_height and self.bracing:
            yield Problem(("storey_height",), "the wall's storey under bracing already gives it; remove it")
        elif self.storey_height and not self.uses_storey_height:
            yield Problem(("storey_height",), "has no effect, as the wall carries no other; remove it")
        if self.storey_height and self.storey_height.value < self.height.value:
            yield Problem(("storey_height",), "is less than the clear height; write the height from floor to floor")
