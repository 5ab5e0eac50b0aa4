"""Which of a wall's lasting moments bend it against the sense that its bars, off centre, are placed for."""

from calcgen.kinds.wall.typed import TypedActions
from calcgen.model.actions import LEVELS

Place = tuple[str, str]
"""A load case or design action, and a level."""


class Senses:
    def __init__(self) -> None:
        self._moments: list[tuple[Place, float]] = []
        self._untold: set[Place] = set()  # a moment is there, whose sense no sign tells

    def add(self, name: str, level: str, moment: float) -> None:
        self._moments.append(((name, level), moment))

    def add_untold(self, name: str, level: str) -> None:
        self._untold.add((name, level))

    def add_typed(self, name: str, typed: TypedActions) -> None:
        for level in LEVELS:
            found = typed.levels.get(level, typed.levels["base"]).get("M_out")
            if found and not found.why:
                self.add(name, level, found.formula.value)
            elif found and typed.is_loaded_between:
                self.add_untold(name, level)
            elif found:
                for end in ("top", "base"):
                    if at_end := typed.given[end].get("M_out"):
                        self.add(name, level, at_end.value / 2)

    def against_the_bars(self) -> set[Place]:
        """The bars are placed for the greatest. Beside it, one whose sense is not told may be against them."""
        greatest = max((moment for _, moment in self._moments), key=abs, default=0.0)
        return {place for place, moment in self._moments if moment * greatest < 0} | (
            self._untold if greatest else set()
        )
