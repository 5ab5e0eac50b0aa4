"""Calculates a whole project."""

from calcgen.codes.engine import basis
from calcgen.codes.engine.building import load_members
from calcgen.codes.engine.calculation import check_calculation
from calcgen.codes.engine.member import check_member
from calcgen.codes.registry import find_code
from calcgen.model.calculation import Calculation
from calcgen.model.members import LoadedMember, Member
from calcgen.model.project import Project
from calcgen.results.members import MemberResult, Section
from calcgen.results.project import Results, Revision, Title


def calculate_project(project: Project) -> Results:
    code, settings = find_code(project.code), project.settings
    assert code
    members = {name: member for name, member in project.members.items() if isinstance(member, LoadedMember)}
    subjects = {
        name: code.members[member.type].prepare(member, project.materials[member.material], settings)
        for name, member in members.items()
    }
    loads = load_members(project, code, subjects)
    cases_used = {case for member_loads in loads.members.values() for case in member_loads.cases}

    def result(name: str, member: Member) -> MemberResult:
        if isinstance(member, Calculation):
            return check_calculation(name, member, project.workings[name])
        return check_member(name, members[name], subjects.pop(name), loads.members.pop(name), code, settings)

    results = tuple(result(name, member) for name, member in project.members.items())
    sections = (
        *([Section("Named values", tuple(project.values.values()))] if project.values else []),
        *basis.materials(project),
        *basis.loading(project, code, cases_used),
        *project.notes,
        *code.basis(project),
    )
    return Results(_title(project), code.edition, code.folder, results, loads.analyses, sections)


def _title(project: Project) -> Title:
    given = project.settings.project
    revisions = tuple(Revision(revision.rev, revision.date, revision.note) for revision in given.revisions)
    return Title(given.name, given.job, given.client, given.address, given.designed_by, given.checked_by, revisions)
