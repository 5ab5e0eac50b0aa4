"""Calculates a whole project."""

from calcgen.codes.engine import basis
from calcgen.codes.engine.building import load_members
from calcgen.codes.engine.member import check_member
from calcgen.codes.registry import find_code
from calcgen.model.members import LoadedMember
from calcgen.model.project import Project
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
    results = tuple(
        check_member(name, member, subjects.pop(name), loads.members.pop(name), code, settings)
        for name, member in members.items()
    )
    sections = (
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
