"""What a design code declares: its models, its checks and its combinations."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any, Generic, TypeVar

from calcgen.calc import Sheet
from calcgen.codes.shared.subjects import Subject
from calcgen.loads.actions import Actions, Notation
from calcgen.loads.combinations import CombinationRule
from calcgen.loads.rules import LoadRules
from calcgen.model.base import folded
from calcgen.model.members import LoadedMember, Material
from calcgen.model.project import Project, Settings
from calcgen.results.figures import Figure
from calcgen.results.members import CombinationResult, Section

S = TypeVar("S", bound=Subject)


@dataclass(frozen=True)
class Check(Generic[S]):
    id: str
    title: str
    clause: str  # the result takes its governing verdict's clause, or else this one
    work: Callable[[Sheet, S, Actions], None]
    """Works one combination at one level, and ends in a verdict, a rule or a gap."""
    called_by: tuple[str, ...] = ()
    """The actions that call for it, and that it covers. "F" is a point load. With none, any member calls for it."""
    applies: Callable[[S], bool] = lambda subject: True
    on_request: bool = False  # it runs only where `checks` names it
    needs: str = ""  # incomplete where this action's partner came without it, as V_out without M_out
    each_level: bool = True  # else `work` gets the base alone, and reaches the other levels by `Actions.at`
    figures: Callable[[S, Sequence[CombinationResult], CombinationResult], Sequence[Figure]] | None = None
    """Plots, from every combination and the governing one."""
    sketched: bool = False  # the member's sketch shows its governing combination, whichever check is worst


def not_covered(check_id: str, title: str, called_by: tuple[str, ...], reason: str) -> Check[Any]:
    """A check that this code lacks. A member that calls for it is incomplete."""
    return Check(check_id, title, "", lambda sheet, subject, action: sheet.gap(reason), called_by, each_level=False)


@dataclass(frozen=True)
class MemberKind(Generic[S]):
    model: type[LoadedMember]
    prepare: Callable[[Any, Any, Any], S]  # from the member, its material and the project's settings
    checks: tuple[Check[S], ...]

    def find_check(self, typed: str) -> Check[S] | None:
        return next((check for check in self.checks if folded(check.id) == folded(typed)), None)


@dataclass(frozen=True)
class Code:
    name: str  # a key of the registry
    edition: str  # as printed
    folder: str  # in codes/ and in templates/
    material: type[Material]
    members: Mapping[str, MemberKind[Any]]
    notation: Notation
    combinations: Callable[[Any], CombinationRule]  # from the project's settings
    basis: Callable[[Project], Sequence[Section]]  # the code's own parts of the design basis
    settings: type[Settings] = Settings
    load_rules: LoadRules = field(default_factory=LoadRules)  # its own part in working out the loads
