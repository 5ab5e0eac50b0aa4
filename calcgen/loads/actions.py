"""Design actions, as a check receives them."""

from dataclasses import dataclass
from typing import NamedTuple

from calcgen.calc import Expr, Number, Symbol, Unit
from calcgen.calc.units import kN, kN_per_m, kNm, kNm_per_m
from calcgen.model.actions import Level

BEARING = "F:"
"""The key of the force on one bearing is this and the point load's name."""


class ActionKind(NamedTuple):
    unit: Unit
    description: str
    signed: bool = False  # any other action is designed for by its magnitude


KINDS = {
    "N": ActionKind(kN, "axial force", signed=True),
    "V": ActionKind(kN, "shear"),
    "M": ActionKind(kNm, "moment"),
    "V_out": ActionKind(kN_per_m, "out-of-plane shear"),
    "M_out": ActionKind(kNm_per_m, "out-of-plane moment"),
    "V_vertical": ActionKind(kN, "shear on a vertical plane"),
    "N_permanent": ActionKind(kN, "unfactored permanent axial force", signed=True),
    "n": ActionKind(kN_per_m, "peak line load", signed=True),
    "M_out_vertical": ActionKind(kNm_per_m, "out-of-plane moment from vertical loads alone"),
    "F": ActionKind(kN, "force on the bearing", signed=True),
}

ZONE = "n:"
"""The key of the line load on one stretch of a wall is this and the stretch's name. The greatest of them is n."""


class Part(NamedTuple):
    """A part of an action whose sense is not known against the rest of it, so that their magnitudes add."""

    of: str
    symbol: str
    description: str


OFF_CENTRE, V_LEAN, M_LEAN, FLOOR_MOMENT = "M+off centre", "V+lean", "M+lean", "M_out+floors"
LATERAL_MOMENT, REST = "M_out_lateral", "rest of "
PARTS = {
    OFF_CENTRE: Part("M", "M_e", "moment of the loads off centre"),
    V_LEAN: Part("V", "V_ν", "shear from the lean"),
    M_LEAN: Part("M", "M_ν", "moment from the lean"),
    FLOOR_MOMENT: Part("M_out", "m_f", "moment from the floors"),
}


def kind_of(key: str) -> ActionKind:
    """For the key of an action, a part, a bearing or a zone."""
    if part := PARTS.get(key):
        return ActionKind(KINDS[part.of].unit, part.description, signed=True)
    return KINDS[key.partition(":")[0]]


class Notation(NamedTuple):
    """A design code's symbol for each key of `KINDS`, and the clause by which it combines loads."""

    symbols: dict[str, str]
    clause: str


class Extent(NamedTuple):
    """The sizes of a wall that turn its loads into actions."""

    length: Symbol
    height: Symbol
    thickness: Symbol


@dataclass(slots=True)
class Situation:
    """One combination on one member."""

    name: str
    formula: str  # its factors, where the name does not show them
    levels: dict[Level, dict[str, Symbol]]  # only the actions that exist, by key
    earthquake: bool
    sustained: bool  # no wind or earthquake in it, or so marked
    lateral: bool  # a lateral load bends the wall out of its plane
    missing: frozenset[str]  # a shear came without its moment, or a beam's moment without its shear
    moment_sign: int = 0
    permanent_lateral: bool = False  # some of that lateral load never goes away


class ActionSymbols:
    """Makes the design actions of one member, in its code's notation."""

    def __init__(self, notation: Notation, extent: Extent | None) -> None:
        self.notation = notation
        self.extent = extent
        self.zeros = {
            key: Symbol(notation.symbols[key], f"No {kind.description}", Number(0.0, kind.unit), kind.unit, "", "given")
            for key, kind in KINDS.items()
        }

    def make(self, key: str, formula: Expr, where: str = "", clause: str = "") -> Symbol:
        kind = KINDS[key]
        if formula.value < 0 and not kind.signed:
            formula = abs(formula)
        description = f"{'The' if key == 'N_permanent' else 'Design'} {kind.description}{where}"
        return Symbol(
            self.notation.symbols[key], description, formula, kind.unit, clause, "derived" if clause else "given"
        )


class Actions:
    """One combination at one level. Shears and moments are magnitudes, N is the whole force, and absent is 0."""

    __slots__ = ("M", "M_out", "N", "V", "V_out", "V_vertical", "_symbols", "_values", "level", "situation")

    def __init__(self, situation: Situation, level: Level, symbols: ActionSymbols) -> None:
        values = situation.levels.get(level) or situation.levels["base"]
        zeros = symbols.zeros
        self.situation = situation
        self.level = level
        self.N = values.get("N") or zeros["N"]
        self.V = values.get("V") or zeros["V"]
        self.M = values.get("M") or zeros["M"]
        self.V_out = values.get("V_out") or zeros["V_out"]
        self.M_out = values.get("M_out") or zeros["M_out"]
        self.V_vertical = values.get("V_vertical") or zeros["V_vertical"]
        self._values = values
        self._symbols = symbols

    def at(self, level: Level) -> "Actions":
        """The same combination at another level."""
        return Actions(self.situation, level, self._symbols)

    @property
    def N_permanent(self) -> Symbol | None:
        """None for a design action that does not give it."""
        return self._values.get("N_permanent")

    @property
    def n(self) -> Symbol:
        """A wall's greatest local line load, spread point loads included, and no in-plane moment."""
        if "n" not in self._values:
            assert self._symbols.extent
            levels = self.situation.levels
            where = f" at the {self.level if self.level in levels else 'base'}" if len(levels) > 1 else ""
            self._values["n"] = self._symbols.make("n", self.N / self._symbols.extent.length, where, "statics")
        return self._values["n"]

    @property
    def M_out_vertical(self) -> Symbol:
        """M_out without the lateral load's part."""
        if not self.situation.lateral:
            return self.M_out
        return self._values.get("M_out_vertical") or self._symbols.zeros["M_out_vertical"]

    @property
    def floor_moment(self) -> Symbol | None:
        """The part of M_out that a code works out from the floors, with its sign."""
        return self._values.get(FLOOR_MOMENT)

    @property
    def M_out_lateral(self) -> Symbol:
        """The lateral load's part of M_out."""
        if not self.situation.lateral:
            return self._symbols.zeros["M_out"]
        return self._values.get(LATERAL_MOMENT) or self.M_out

    def M_out_beside_floors(self, with_lateral: bool) -> Symbol | None:
        """Where there is a floor moment, the rest of M_out or of M_out_vertical."""
        return self._values.get(REST + ("M_out" if with_lateral or not self.situation.lateral else "M_out_vertical"))

    @property
    def bearings(self) -> dict[str, Symbol]:
        """The force of each point load, by its name, at every level alike."""
        return {key.removeprefix(BEARING): value for key, value in self._values.items() if key.startswith(BEARING)}
