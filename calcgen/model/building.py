"""Keys that describe the building and its raw loads, from which actions are worked out."""

from collections.abc import Iterator, Mapping
from typing import Annotated

from calcgen.calc import Expr
from calcgen.model.base import Model, Problem, key
from calcgen.model.fields import Distance, Force, Measure, MemberLength, Name, SmallLength, default


class PointLoad(Model):
    loads: dict[Name, Force] = key("The force in each load case, downwards positive.")
    position: Distance = key("From the wall's left end to the centre of the bearing.")
    bearing_length: MemberLength = key("Along the wall.")
    bearing_width: SmallLength | None = key("Across the wall. The default is its thickness.", None)
    below_top: Distance = key("From the top of the wall down to the bearing.", default("0 mm"))


class MaterialWeight(Model):
    unit_weight: Annotated[Expr, Measure("3 kN/m3", "30 kN/m3")] | None = key("Adds self-weight to case G.", None)


class WallLoads(Model):
    point_loads: dict[Name, PointLoad] = key("Concentrated loads, such as the ends of beams, by name.", {})

    def load_problems(self, cases: Mapping[str, object]) -> Iterator[Problem]:
        yield from ()


class BeamLoads(Model):
    def load_problems(self, cases: Mapping[str, object]) -> Iterator[Problem]:
        yield from ()


class Building(Model):
    def building_problems(self, members: Mapping[str, Model]) -> Iterator[Problem]:
        """Mistakes that span members, with paths from the top of the file. Unreadable members are absent."""
        yield from ()
