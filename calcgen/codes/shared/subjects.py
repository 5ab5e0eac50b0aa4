"""A member made ready for its checks: its inputs as symbols, and its properties worked once, when first used."""

from collections.abc import Callable, Sequence
from functools import wraps
from typing import Any, Concatenate, NamedTuple, ParamSpec, TypeVar

from calcgen.calc import Sheet, Symbol
from calcgen.calc.printing import Printer
from calcgen.calc.units import kN, kNm, mm
from calcgen.loads.actions import Actions, Extent, Situation
from calcgen.model.actions import ACTION_KEYS
from calcgen.model.members import Beam, Wall
from calcgen.results.figures import BeamSketch, Figure, Patch, WallSketch
from calcgen.results.members import CheckResult


class Subject:
    """Steps on `sheet` are printed once, before the checks. Make a property a `cached_property` that adds one."""

    extent: Extent | None = None
    size = ""
    covers: tuple[str, ...] = ()  # actions that need no check here, for a reason stated on `sheet`

    def __init__(self) -> None:
        self.sheet = Sheet()
        self.facts: list[str] = []
        self.memo: dict[Any, tuple[Sheet, Any]] = {}

    def review(self, situations: Sequence[Situation]) -> None:
        """A look at all of the combinations together, before any is checked."""

    def sketch(self, action: Actions | None, checks: Sequence[CheckResult]) -> Figure | None:
        """`action` is the combination that governs the member."""
        return None


_Subject = TypeVar("_Subject", bound=Subject)
_Rest = ParamSpec("_Rest")
_Result = TypeVar("_Result")


def once(
    work: Callable[Concatenate[Sheet, _Subject, _Rest], _Result],
) -> Callable[Concatenate[Sheet, _Subject, _Rest], _Result]:
    """For working that no action changes: it is done once for a member, and printed wherever it is called."""

    @wraps(work)
    def remembered(sheet: Sheet, subject: _Subject, /, *rest: _Rest.args, **named: _Rest.kwargs) -> _Result:
        key = (work, rest, *named.items()) if named else (work, rest)
        found = subject.memo.get(key)
        if found is None:
            own = Sheet()
            found = subject.memo[key] = own, work(own, subject, *rest, **named)
        sheet.include(found[0])
        result: _Result = found[1]
        return result

    return remembered


def _forces(action: Actions | None) -> tuple[tuple[str, str], ...]:
    values = ((key, getattr(action, key)) for key in ACTION_KEYS if action)
    return tuple((key, Printer().result(1 * value, unit=value.unit)) for key, value in values if value.value)


def _caption(action: Actions | None) -> str:
    return f"Actions of {action.situation.name}" if action else ""


class WallSubject(Subject):
    def __init__(self, wall: Wall, symbols: tuple[str, str, str] = ("L", "H", "t")) -> None:
        super().__init__()
        self.L = self.sheet.given(symbols[0], "Length", wall.length, mm)
        self.H = self.sheet.given(symbols[1], "Height", wall.height, mm)
        self.t = self.sheet.given(symbols[2], "Thickness", wall.thickness, mm)
        self.extent = Extent(self.L, self.H, self.t)
        self.size = f"{self.L.value:g} × {self.H.value:g} × {self.t.value:g}"
        self.point_loads = wall.point_loads

    def sketch(self, action: Actions | None, checks: Sequence[CheckResult]) -> WallSketch:
        patches = tuple(
            Patch(name, load.position.value, load.bearing_length.value, load.below_top.value)
            for name, load in self.point_loads.items()
        )
        sizes = self.L.value, self.H.value, self.t.value
        return WallSketch(*sizes, forces=_forces(action), patches=patches, caption=_caption(action))


class BeamForces(NamedTuple):
    combination: str
    V: Symbol
    M: Symbol


_NO_SHEAR = Symbol("V", "No shear", 0 * kN, kN, "", "given")
_NO_MOMENT = Symbol("M", "No moment", 0 * kNm, kNm, "", "given")


class BeamSubject(Subject):
    def __init__(self, beam: Beam) -> None:
        super().__init__()
        self.b = self.sheet.given("b", "Width", beam.width, mm)
        self.D = self.sheet.given("D", "Overall depth", beam.depth, mm)
        self.d = self.sheet.given("d", "Effective depth", beam.effective_depth, mm)
        self.size = f"{self.b.value:g} × {self.D.value:g}"
        self.forces: list[BeamForces] = []  # of every combination, for rules that the worst one decides
        self.reinforcement = bars = beam.reinforcement
        links = f"links {bars.links}" if bars.links else "no links"
        self.facts.append(f"Main bars {bars.tension}{' at each face' if bars.both_faces else ''}; {links}.")

    def review(self, situations: Sequence[Situation]) -> None:
        for each in situations:
            actions = each.levels["base"]
            self.forces.append(BeamForces(each.name, actions.get("V") or _NO_SHEAR, actions.get("M") or _NO_MOMENT))
        if self.reinforcement.both_faces:
            return
        self.sheet.assume("The main bars lie at the face that the moment puts in tension.")
        if {1, -1} <= {situation.moment_sign for situation in situations}:
            self.sheet.gap(
                "The moment reverses between combinations, and main bars are given for one face. "
                "Provide them at both, and write both_faces: true under reinforcement."
            )

    def sketch(self, action: Actions | None, checks: Sequence[CheckResult]) -> BeamSketch:
        tension, links = self.reinforcement.tension, self.reinforcement.links
        return BeamSketch(
            self.b.value,
            self.D.value,
            self.d.value,
            tension.count or 1,
            tension.diameter.value,
            link_legs=(links.count or 1) if links else 0,
            bar_labels=(str(tension), *([f"links {links}"] if links else [])),
            forces=_forces(action),
            caption=_caption(action),
            both_faces=self.reinforcement.both_faces,
        )
