"""The actions that a wall gives by level: what they imply between the levels, and where they contradict each other."""

from collections.abc import Iterator, Mapping
from typing import NamedTuple

from calcgen.calc import Expr, Symbol
from calcgen.calc.units import kN_per_m
from calcgen.model.actions import Forces
from calcgen.structure.actions import magnitude, together
from calcgen.structure.effects import EFFECTS, Effects
from calcgen.structure.element import Sizes

_PAIRS = ("V", "M"), ("V_out", "M_out")
_ACCOUNTED = 0.8  # of V × H: less than 1, since the clear height may not be that of the analysis
_ROUNDING = 0.995
_TRIFLE = 10.0  # N


class Value(NamedTuple):
    formula: Expr
    why: str = ""  # empty for one that is as typed


Values = dict[str, dict[str, Value]]
"""By level and effect."""


class TypedActions:
    """One load case or design action. Its levels are those that it gives, and the middle where that follows."""

    def __init__(self, forces: Forces, sizes: Sizes, is_held: bool, lacks_middle: bool) -> None:
        self.height, self.is_held = sizes.height, is_held
        self.given = {
            str(level): {key: _on_whole_wall(key, value, sizes.length) for key, value in each.given().items()}
            for level, each in forces.by_level().items()
        }
        self.has_middle = "middle" in self.given and not lacks_middle
        self.levels: Values = {
            level: {
                key: Value(value, " on the whole wall" * (value is not getattr(each, key)))
                for key, value in self.given[level].items()
            }
            for level, each in forces.by_level().items()
        }
        for values in self.levels.values():
            if "V" in values and "M" not in values:
                why = ": none is given, so the shear acts at the full height"
                values["M"] = Value(values["V"].formula * sizes.height, why)
        if "top" in self.given and not self.has_middle:
            self._add_middle()

    def _ends(self, key: str) -> tuple[float, float]:
        top, base = (value.formula.value if (value := self.levels[end].get(key)) else 0.0 for end in ("top", "base"))
        return top, base

    def _is_unaccounted(self, V: str, M: str) -> bool:
        """A shear that keeps its sign changes the moment by at least its least value times the height."""
        levels = {level: values for level, values in self.levels.items() if level != "middle" or self.has_middle}
        shears = [values[V].formula.value if V in values else 0.0 for values in levels.values()]
        if "top" not in levels or min(shears) * max(shears) <= 0:
            return False
        moments = (
            abs(values[M].formula.value) * (1 + (level == "middle")) for level, values in levels.items() if M in values
        )
        return sum(moments) < _ACCOUNTED * min(map(abs, shears)) * self.height.value

    def _add_middle(self) -> None:
        top, base = self.given["top"], self.given["base"]
        middle, is_loaded = dict(self.levels.get("middle") or self.levels["base"]), False
        for V, M in _PAIRS:
            if not (ends := together(top.get(M), base.get(M))):
                continue
            (V_top, V_base), now = self._ends(V), middle.get(M)
            found = Value(ends / 2, ": the mean of those at the ends")
            if V_top * V_base < 0 or (V == "V_out" and self.is_held and self._is_unaccounted(V, M)):
                shears, is_loaded = magnitude(top[V]) + magnitude(base[V]), True
                found = Value(ends / 2 + shears * self.height / 8, ": with that of the load between the ends")
            if found.formula.value > (abs(now.formula.value) if now else 0) * (1 + 1e-9):
                middle[M] = found
        if is_loaded and "middle" not in self.levels:
            for key in top.keys() & base.keys() & {"N", "N_permanent"}:
                middle[key] = Value((top[key] + base[key]) / 2, ": the mean of those at the ends")
        if any(value is not self.levels["base"].get(key) for key, value in middle.items()):
            self.levels = {"top": self.levels["top"], "middle": middle, "base": self.levels["base"]}

    def contradictions(self, name: str) -> Iterator[tuple[str, bool]]:
        """Each with whether it leaves this wall in doubt, as well as those that carry it."""
        if "top" not in self.given:
            return
        for key in ("N", "V"):
            top, base = map(abs, self._ends(key))
            what = f"{name} gives the {EFFECTS[key].description} {key}"
            if top > _TRIFLE and not base:
                yield f"{what} at the top and none at the base, so it is lost. Give it at the base too.", True
            elif top > _TRIFLE and base < _ROUNDING * top:
                yield f"{what} less at the base than at the top, so the rest has no way down.", False
        for V, M in _PAIRS:
            if self._is_unaccounted(V, M) and (V == "V" or self.has_middle or not self.is_held):
                yield f"{name} gives a shear {V} that its moments {M} cannot account for. Check both.", True


def _on_whole_wall(key: str, value: Expr, length: Symbol) -> Expr:
    return value * length if key[0] == "N" and value.dimension is kN_per_m.dimension else value


def missing_moment(levels: Mapping[str, Effects]) -> frozenset[str]:
    """A shear across the wall always bends it somewhere."""
    acting = {key for effects in levels.values() for key, value in effects.items() if value.value}
    return frozenset({"M_out"} if "V_out" in acting and "M_out" not in acting else ())
