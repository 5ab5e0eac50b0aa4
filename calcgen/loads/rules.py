"""The places where a design code has a say in working out the loads."""

from collections.abc import Mapping
from typing import NamedTuple

from calcgen.calc import Sheet, Symbol
from calcgen.loads.site import Site
from calcgen.model.bracing import Direction
from calcgen.model.project import Settings


class Lean(NamedTuple):
    """A force at the top of a storey that acts through its centre, along whichever axis is worse."""

    storey: str
    case: str
    force: Symbol


class LoadRules:
    """Statics alone. A code overrides what it has a rule for."""

    spread_angle = 45.0  # of a point load, in degrees from the horizontal
    spread_clause = "statics"

    def modulus(self, site: Site) -> Symbol | None:
        """Of elasticity, for a wall's stiffness in bracing."""
        return None

    def lean(self, sheet: Sheet, settings: Settings) -> list[Lean]:
        return []

    def sway(self, settings: Settings, stiffness: Mapping[Direction, Symbol]) -> Sheet | None:
        """A check of the whole building, from its least ΣEI along each axis. Unless it passes, no bracing wall does."""
        return None

    def floor_case(self, site: Site, case: str, side: str) -> str:
        """The case that takes the load of a floor on top of the wall: its own, or a `part_name` of it."""
        return case

    def add_effects(self, site: Site) -> None:
        """Further actions on a wall, once the take-down has reached it."""
