"""The keys that say how a wall is held at its top and base, and the mistakes in them and in its bars."""

from collections.abc import Iterator, Mapping
from typing import Annotated

from calcgen.calc import Expr
from calcgen.kinds.wall.keys import Wall
from calcgen.model.bars import Bars
from calcgen.model.base import Problem, key
from calcgen.model.fields import Measure


class SupportedWall(Wall):
    ends_restrained: int = key("How many of the top and base are restrained against rotation.", 0, ge=0, le=2)
    eccentricity: Annotated[Expr, Measure("0 mm", "2000 mm")] | None = key(
        "Of the vertical load across the wall, at the end where it is greater.", None
    )

    @property
    def load_eccentricity(self) -> Expr | None:
        return self.eccentricity

    def problems(self, cases: Mapping[str, object]) -> Iterator[Problem]:
        yield from super().problems(cases)
        if self.top_support != "held" and self.ends_restrained == 2:
            yield Problem(("ends_restrained",), f"contradicts top_support: {self.top_support}; write 1, for the base")
        if self.eccentricity and self.eccentricity.value > self.thickness.value:
            message = f"is far outside the wall; measure from its centre line, to at most {self.thickness.value:g} mm"
            yield Problem(("eccentricity",), message)

    def layout_problems(self, rows: Mapping[str, Bars | None], edge: Expr, depth: Expr | None) -> Iterator[Problem]:
        """`rows` are the call-outs under `reinforcement`, by key."""
        if not any(rows.values()):
            yield Problem(("reinforcement",), "has no bars; add vertical or horizontal, or remove it")
        if (rows["vertical"] or rows["end_bars"]) and 2 * edge.value > self.length.value:
            yield Problem(("reinforcement", "edge_distance"), "is past the middle of the wall; write a smaller one")
        if (bars := rows["end_bars"]) and 2 * (bars.count or 1) * bars.diameter.value > self.length.value:
            yield Problem(
                ("reinforcement", "end_bars"), f"{bars} at each end is longer than the wall; write fewer bars"
            )
        if depth and depth.value >= self.thickness.value:
            message = f"puts the bars outside the wall; write less than {self.thickness.value:g} mm"
            yield Problem(("reinforcement", "effective_depth"), message)

    def describe_supports(self) -> str:
        ends = ("", ", one end restrained against rotation", ", both ends restrained against rotation")
        return f"{self.top_support.capitalize()} at the top{ends[self.ends_restrained]}."


def deeper_bars(wall: Wall) -> str:
    """An effective depth with the bars near one face, for a failure that central bars decide."""
    return f"{max(wall.thickness.value - 65, wall.thickness.value / 2):g} mm"


def is_off_centre(depth: Expr | None, thickness: Expr) -> bool:
    return bool(depth and not depth.equals(thickness / 2))
