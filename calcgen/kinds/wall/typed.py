"""The actions that a wall gives by level: what they imply between the levels, and where they contradict each other."""

from collections.abc import Iterator, Mapping, Sequence
from itertools import pairwise
from typing import NamedTuple

from calcgen.calc import Expr, Symbol
from calcgen.calc.units import kN_per_m
from calcgen.model.actions import Forces
from calcgen.structure.actions import magnitude, together
from calcgen.structure.effects import EFFECTS, Effects
from calcgen.structure.element import Sizes

_PAIRS = ("V", "M"), ("V_out", "M_out")
_ACCOUNTED = 0.5  # of V × H: less than 1, since a pier between openings is shorter than its wall
_ROUNDING = 0.995
_TRIFLES = {"N": 10.0, "V": 100.0, "V_out": 0.05}  # in N and N/mm: what an analysis or its rounding leaves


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
        self.is_loaded_between = False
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
        """A shear that keeps its sign changes the moment by its least value times the height; another, by half that."""
        if "top" not in self.levels:
            return False
        levels = {level: values for level, values in self.levels.items() if level != "middle" or self.has_middle}
        shears = [values[V].formula.value if V in values else 0.0 for values in levels.values()]
        least = min(map(abs, shears))
        if min(shears) * max(shears) <= 0:
            least = min(map(abs, self._ends(V))) / 2 if self.has_middle else 0.0
        moments = (
            abs(values[M].formula.value) * (1 + (level == "middle")) for level, values in levels.items() if M in values
        )
        return least > self._trifle(V) and sum(moments) < _ACCOUNTED * least * self.height.value

    def _trifle(self, key: str) -> float:
        N = self.given["base"].get("N")
        return max(_TRIFLES[key], 0.002 * abs(N.value)) if key == "V" and N else _TRIFLES[key]

    @property
    def only_balances_moments(self) -> bool:
        """Whether its shear across the wall comes from its end moments, and from no load on the face."""
        is_told = self.is_held and "top" in self.given
        return is_told and only_balances_moments(self._ends("V_out"), self._ends("M_out"), self.height.value)

    def add_mean_force(self) -> None:
        """Where the middle is checked for another load's sake, the base's N would be too much help there."""
        if "top" in self.given and "middle" not in self.given:
            middle = dict(self.levels.get("middle") or self.levels["base"])
            if self._put_mean_forces(middle):
                self.levels = {"top": self.levels["top"], "middle": middle, "base": self.levels["base"]}

    def _put_mean_forces(self, middle: dict[str, Value]) -> bool:
        top, base = self.given["top"], self.given["base"]
        keys = [key for key in ("N", "N_permanent") if key in top and key in base and top[key].value != base[key].value]
        middle |= {key: Value((top[key] + base[key]) / 2, ": the mean of those at the ends") for key in keys}
        return bool(keys)

    def _add_middle(self) -> None:
        top, base = self.given["top"], self.given["base"]
        middle = dict(self.levels.get("middle") or self.levels["base"])
        for V, M in _PAIRS:
            if not (ends := together(top.get(M), base.get(M))):
                continue
            (V_top, V_base), now = self._ends(V), middle.get(M)
            found = Value(ends / 2, ": the mean of those at the ends")
            if V_top * V_base < 0 or (V == "V_out" and self.is_held and self._is_unaccounted(V, M)):
                shears, self.is_loaded_between = magnitude(top[V]) + magnitude(base[V]), True
                found = Value(ends / 2 + shears * self.height / 8, ": with that of the load between the ends")
            if found.formula.value > (abs(now.formula.value) if now else 0) * (1 + 1e-9):
                middle[M] = found
        if self.is_loaded_between and "middle" not in self.levels:
            self._put_mean_forces(middle)
        if any(value is not self.levels["base"].get(key) for key, value in middle.items()):
            self.levels = {"top": self.levels["top"], "middle": middle, "base": self.levels["base"]}

    def contradictions(self, name: str) -> Iterator[tuple[str, bool]]:
        """Each with whether it leaves this wall in doubt, as well as those that carry it."""
        given = {level: values for level, values in self.given.items() if level != "middle" or self.has_middle}
        if "top" not in given and "N" in given["base"] and "N" not in given.get("middle", "N"):
            yield f"{name} gives the axial force N at the base and none at the middle. Give it there too.", True
        steps = {"N": pairwise(given), "V": ((level, "base") for level in given if level != "base")}
        for key, upper, lower in ((key, *pair) for key, pairs in steps.items() for pair in pairs):
            above, below = (value.value if (value := given[level].get(key)) else 0.0 for level in (upper, lower))
            what = f"{name} gives the {EFFECTS[key].description} {key}"
            if abs(above) <= self._trifle(key):
                continue
            if not below:
                yield f"{what} at the {upper} and none at the {lower}, so it is lost. Give it there too.", True
            elif abs(below) < _ROUNDING * abs(above) or (key == "N" and below < 0 < above):
                yield f"{what} less at the {lower} than at the {upper}, so the rest has no way down.", False
        for V, M in _PAIRS:
            if self._is_unaccounted(V, M) and (V == "V" or self.has_middle or not self.is_held):
                yield f"{name} gives a shear {V} that its moments {M} cannot account for. Check both.", True


def _on_whole_wall(key: str, value: Expr, length: Symbol) -> Expr:
    return value * length if key[0] == "N" and value.dimension is kN_per_m.dimension else value


def only_balances_moments(V: Sequence[float], M: Sequence[float], height: float) -> bool:
    """From the shears and moments per length at the two ends of a wall."""
    greatest = max(map(abs, V))
    is_even = abs(V[0] - V[1]) <= 0.05 * greatest and 0.8 * greatest * height <= sum(map(abs, M))
    return is_even or greatest <= _TRIFLES["V_out"]


def peak_of(key: str, levels: Mapping[str, Effects]) -> float:
    return max((abs(at[key].value) for at in levels.values() if key in at), default=0.0)


def missing_moment(levels: Mapping[str, Effects], height: Symbol) -> frozenset[str]:
    """A shear across the wall always bends it somewhere, and by more than a trace."""
    V, M = (peak_of(key, levels) for key in _PAIRS[1])
    is_missing = V and (not M or (V > _TRIFLES["V_out"] and M < V * height.value / 200))
    return frozenset({"M_out"} if is_missing else ())
