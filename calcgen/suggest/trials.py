"""Tries one member with other values, by the project's own validation, loads and checks."""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import chain
from typing import Any, NamedTuple

from calcgen.calc import Sheet, Status
from calcgen.calc.lines import SEVERITY
from calcgen.codes.engine.building import load_members
from calcgen.codes.engine.check import run_check
from calcgen.codes.engine.member import check_member
from calcgen.codes.engine.project import calculate_project
from calcgen.codes.shared.definition import Check, Code
from calcgen.codes.shared.subjects import Subject
from calcgen.loads.actions import Actions, ActionSymbols
from calcgen.loads.case_loads import CaseLoads
from calcgen.loads.situations import combined, factored
from calcgen.model.members import LoadedMember, Material, Wall
from calcgen.model.project import Project
from calcgen.results.members import MemberResult
from calcgen.suggest.editing import part_of, retyped, with_values
from calcgen.suggest.options import Option


class Design(NamedTuple):
    member: LoadedMember
    material: Material


@dataclass(frozen=True)
class Trial:
    option: Option
    design: Design
    result: MemberResult
    others: tuple[MemberResult, ...] = ()  # the members whose loads it can move

    def harmed(self, before: Mapping[str, MemberResult]) -> list[MemberResult]:
        return [each for each in self.others if SEVERITY[each.status] > SEVERITY[before[each.id].status]]


class Bench:
    """One member, with only those others that share loads with it."""

    def __init__(self, project: Project, code: Code, name: str) -> None:
        member = project.members[name]
        assert isinstance(member, LoadedMember)
        self.project, self.code, self.name = project, code, name
        self.kind = code.members[member.type]
        self.given = Design(member, project.materials[member.material])
        self._group = _sharing_loads(project, name)
        self._stoppers: list[tuple[Check[Any], str]] = []

    def design(self, option: Option) -> Design | None:
        """None where a value is outside what its key takes."""
        member, material = self.given
        try:
            member, material = retyped(member, option.member), retyped(material, option.material)
            if option.reinforcement:
                bars = retyped(part_of(member, "reinforcement"), option.reinforcement)
                member = with_values(member, {"reinforcement": bars})
        except ValueError:
            return None
        if option.material:
            member = with_values(member, {"material": self._material_name(option)})
        if member.checks and getattr(member, "reinforcement", None) and self.kind.find_check("detailing"):
            member = with_values(member, {"checks": [*member.checks, "detailing"]})  # bars must be placeable
        return Design(member, material)

    def is_valid(self, design: Design) -> bool:
        """Whether a project file with this design would be free of mistakes."""
        members = {**self.project.members, self.name: design.member}
        return self._is_valid_alone(design) and not any(self.project.settings.building_problems(members))

    def _is_valid_alone(self, design: Design) -> bool:
        member, material = design
        cases = self.project.settings.cases
        return not any(chain(member.problems(cases), material.problems(), member.material_problems(material)))

    def run(self, option: Option, design: Design) -> Trial:
        """The others are checked only where the member passes, and where it may have moved their loads."""
        project = self._project_with(design)
        subject, loads = self._loaded(project)
        result = check_member(self.name, design.member, subject, loads, self.code, project.settings)
        if option.reinforcement:
            self._remember_stoppers(result)
        if result.status is not Status.PASS or len(self._group) == 1 or not (option.member or option.material):
            return Trial(option, design, result)
        others = tuple(sheet for sheet in calculate_project(project).sheets if sheet.id != self.name)
        return Trial(option, design, result, others)

    def is_sure_to_fail(self, design: Design) -> bool:
        """For other bars, which move no load: tries just the checks and combinations that stopped earlier ones.

        Thousands of layouts are ruled out this way in a second. None is accepted without `run`.
        """
        if not self._stoppers:
            return False
        if not self._is_valid_alone(design):
            return True
        subject = self.kind.prepare(design.member, design.material, self.project.settings)
        subject.review([levels[0].situation for levels in self._combinations.values()])
        for index, (check, combination) in enumerate(self._stoppers):
            levels = self._combinations[combination]
            if check.applies(subject) and run_check(check, subject, [levels]).result.status is not Status.PASS:
                self._stoppers.insert(0, self._stoppers.pop(index))
                return True
        return False

    def _remember_stoppers(self, result: MemberResult) -> None:
        for found in result.checks:
            check = self.kind.find_check(found.id)
            if found.status is not Status.PASS and check and found.governing:
                stopper = replace(check, figures=None), found.governing.name  # a plot needs every combination
                if stopper not in self._stoppers and found.governing.name in self._combinations:
                    self._stoppers.append(stopper)

    @cached_property
    def _combinations(self) -> dict[str, list[Actions]]:
        settings = self.project.settings
        subject, loads = self._loaded(self._project_with(self.given))
        symbols = ActionSymbols(self.code.notation, subject.extent)
        situations = combined(loads, settings, self.code.combinations(settings), symbols) if loads.cases else []
        situations += factored(self.given.member.design_actions, symbols, Sheet())
        return {each.name: [Actions(each, level, symbols) for level in reversed(each.levels)] for each in situations}

    def _project_with(self, design: Design) -> Project:
        members = {name: self.project.members[name] for name in self._group} | {self.name: design.member}
        materials = {**self.project.materials, design.member.material: design.material}
        is_braced = any(isinstance(member, Wall) and member.bracing for member in members.values())
        settings = self.project.settings if is_braced else self._unbraced_settings
        return replace(self.project, settings=settings, members=members, materials=materials)

    @cached_property
    def _unbraced_settings(self) -> Any:
        return with_values(self.project.settings, {"bracing": None})

    def _loaded(self, project: Project) -> tuple[Subject, CaseLoads]:
        subjects = {
            name: self.code.members[member.type].prepare(member, project.materials[member.material], project.settings)
            for name, member in project.members.items()
            if isinstance(member, LoadedMember)
        }
        return subjects[self.name], load_members(project, self.code, subjects).members[self.name]

    def _material_name(self, option: Option) -> str:
        """A new material, because the present one may be others' too."""
        base = "_".join(
            [self.given.member.material[:150], *(text.replace(" ", "") for text in option.material.values())]
        )
        taken = {name.casefold() for name in self.project.materials}
        names = (base if count == 1 else f"{base}_{count}" for count in range(1, len(taken) + 2))
        return next(name for name in names if name.casefold() not in taken)


def _sharing_loads(project: Project, name: str) -> list[str]:
    """The member, the walls above and below it, and every bracing wall where any of these braces."""
    walls = {key: member for key, member in project.members.items() if isinstance(member, Wall)}
    links = [{key, *wall.carries} for key, wall in walls.items() if wall.carries]
    links.append({key for key, wall in walls.items() if wall.bracing})
    group = {name}
    while more := {key for link in links if link & group for key in link} - group:
        group |= more
    return [key for key in project.members if key in group]
