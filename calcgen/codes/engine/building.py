"""Works out the loads on every member of a project."""

from collections.abc import Mapping
from typing import NamedTuple

from calcgen.codes.shared.definition import Code
from calcgen.codes.shared.subjects import Subject
from calcgen.loads.case_loads import CaseLoads, given_loads
from calcgen.model.members import LoadedMember
from calcgen.model.project import Project
from calcgen.results.members import MemberResult


class BuildingLoads(NamedTuple):
    members: dict[str, CaseLoads]
    analyses: tuple[MemberResult, ...]


def load_members(project: Project, code: Code, subjects: Mapping[str, Subject]) -> BuildingLoads:
    members = {name: member for name, member in project.members.items() if isinstance(member, LoadedMember)}
    return BuildingLoads({name: given_loads(member, subjects[name].extent) for name, member in members.items()}, ())
