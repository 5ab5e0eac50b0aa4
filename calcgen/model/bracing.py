"""The storeys of a building, the horizontal loads on them, and each wall's part in holding them."""

from collections.abc import Iterator, Mapping
from typing import Annotated, Literal

from calcgen.calc import Expr
from calcgen.model.base import Model, Problem, key
from calcgen.model.fields import Choice, Measure, MemberLength, Name

SHEET_NAME = "Bracing"
Direction = Literal["x", "y"]
DIRECTIONS: tuple[Direction, ...] = ("x", "y")
ACROSS: dict[Direction, Direction] = {"x": "y", "y": "x"}
Coordinate = Annotated[Expr, Measure("-1000 m", "1000 m")]
Modulus = Annotated[Expr, Measure("0.2 GPa", "250 GPa")]


class PlanPoint(Model):
    x: Coordinate = key("In plan, to the right.")
    y: Coordinate = key("In plan, up the page.")

    def on(self, axis: Direction) -> Expr:
        return self.x if axis == "x" else self.y


class WallBracing(Model):
    storey: Name = key("The storey in which the wall stands.")
    along: Choice[Direction] = key("The axis that the wall runs along.")
    start: PlanPoint | None = key("Its left end, on its centre line. It runs from there up the axis.", None)
    share: Annotated[Expr, Measure("0.001", "2")] | None = key(
        "In place of start: the part that it takes of every load along its axis.", None
    )
    E: Modulus | None = key("Modulus of elasticity, for its stiffness against the other walls'.", None)
    carried_by_others: bool = key("True where it stands on a transfer beam or slab, which is taken as rigid.", False)

    def problems(self) -> Iterator[Problem]:
        if not self.start and not self.share:
            yield Problem((), "needs the wall's place or its share; add start: {x: …, y: …}, or share")
        if self.start and self.share:
            yield Problem(("share",), "stands beside start, which also sets the share; keep one of the two")
        if self.share and self.E:
            yield Problem(("E",), "has no effect on a share that is given; remove it")


class BracingMember(Model):
    bracing: WallBracing | None = key("Its part in holding the building against wind and earthquake.", None)


def placed_storeys(members: Mapping[str, Model]) -> set[str]:
    """Those whose walls are placed in plan."""
    parts = (member.bracing for member in members.values() if isinstance(member, BracingMember))
    return {part.storey for part in parts if part and part.start}


class HorizontalLoad(Model):
    along: Choice[Direction] = key("The axis that the load acts along, both ways.")
    force: Annotated[Expr, Measure("0 kN", "500000 kN")] | None = key("A force at the top of the storey.", None)
    pressure: Annotated[Expr, Measure("0 kPa", "50 kPa")] | None = key(
        "On the facade over the storey's height: windward and leeward together.", None
    )
    width: MemberLength | None = key("Of the facade that the pressure acts on, or of the plan across the load.", None)
    at: Coordinate | None = key("Its line of action, on the other axis. The default is the storey's centre.", None)
    accidental_eccentricity: Annotated[Expr, Measure("0 %", "50 %")] | None = key(
        "Moves the load each way by this share of the plan's width across it.", None
    )

    def problems(self) -> Iterator[Problem]:
        if not self.force and not self.pressure:
            yield Problem((), "gives no load; add force, or pressure and width")
        if self.pressure and not self.width:
            yield Problem(("pressure",), "needs the width of the facade; add width")
        if self.width and not (self.pressure or self.accidental_eccentricity):
            yield Problem(("width",), "goes with a pressure; add pressure, or remove it")


class Storey(Model):
    height: MemberLength = key("Floor to floor.")
    loads: dict[Name, HorizontalLoad] = key("Wind and earthquake on this storey alone, by load case.", {})
    centre: PlanPoint | None = key("Of its plan and its weight. Needed where walls are placed in plan.", None)
    braced_by_others: bool = key("True where none of the walls that brace this storey is in the project.", False)


class Bracing(Model):
    stiff_floors: bool = key("True where a stiff floor or a ring beam joins the walls at the top of every storey.")
    storeys: Mapping[Name, Storey] = key("By name, from the ground up.", min_length=1)
    stiffness: Choice[Literal["bending and shear", "bending"]] = key(
        "How walls in plan deform. bending is the hand method, storey by storey, and underloads short walls.",
        "bending and shear",
    )
