"""How a wall is held at its top and base, which sets its effective height."""

from collections.abc import Iterator
from typing import Annotated, Literal

from calcgen.calc import Expr
from calcgen.model.base import Model, Problem, key
from calcgen.model.fields import Choice, Measure

TopSupport = Literal["held", "partly held", "free"]


class WallSupports(Model):
    top_support: Choice[TopSupport] = key("Whether a floor or roof holds the top against moving sideways.", "held")
    ends_restrained: int = key("How many of the top and base are restrained against rotation.", 0, ge=0, le=2)
    eccentricity: Annotated[Expr, Measure("0 mm", "2000 mm")] | None = key(
        "Of the vertical load across the wall, at the end where it is greater.", None
    )

    def support_problems(self, thickness: Expr) -> Iterator[Problem]:
        if self.top_support != "held" and self.ends_restrained == 2:
            yield Problem(("ends_restrained",), f"contradicts top_support: {self.top_support}; write 1, for the base")
        if self.eccentricity and self.eccentricity.value > thickness.value:
            message = f"puts the load far outside the wall; write at most {thickness.value:g} mm, from its centre line"
            yield Problem(("eccentricity",), message)

    def describe_supports(self) -> str:
        top = "free at the top" if self.top_support == "free" else f"{self.top_support} at the top"
        ends = ("", ", one end restrained against rotation", ", both ends restrained against rotation")
        return f"{top.capitalize()}{ends[self.ends_restrained]}."
