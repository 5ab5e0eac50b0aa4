"""Works out the loads on every member of a project."""

from collections.abc import Mapping
from typing import NamedTuple

from calcgen.codes.shared.definition import Code
from calcgen.codes.shared.subjects import Subject
from calcgen.loads.bracing import Analysis
from calcgen.loads.case_loads import WEIGHT_INCLUDED, CaseLoads, given_loads
from calcgen.loads.site import Site
from calcgen.loads.spans import add_pressures, beam_loads
from calcgen.loads.takedown import Footing, TakeDown
from calcgen.model.actions import LEVELS
from calcgen.model.members import Beam, LoadedMember, Material, Wall
from calcgen.model.project import Project
from calcgen.model.supports import from_the_top
from calcgen.results.members import MemberResult


class BuildingLoads(NamedTuple):
    members: dict[str, CaseLoads]
    analyses: tuple[MemberResult, ...]


def load_members(project: Project, code: Code, subjects: Mapping[str, Subject]) -> BuildingLoads:
    settings, rules = project.settings, code.load_rules
    stacked = from_the_top({name: member for name, member in project.members.items() if isinstance(member, Wall)})
    in_a_stack = set(stacked)
    loads: dict[str, CaseLoads] = {}
    sites: dict[str, Site] = {}
    for name, member in project.members.items():
        if not isinstance(member, LoadedMember):
            continue
        material, extent = project.materials[member.material], subjects[name].extent
        if isinstance(member, Wall) and extent and (name in in_a_stack or _needs_take_down(member, material)):
            loads[name] = given_loads(member, extent, "Actions given directly")
            sites[name] = Site(name, member, material, extent, settings, subjects[name], loads[name])
        elif isinstance(member, Beam) and member.span:
            loads[name] = beam_loads(member, material, settings.floors)
        else:
            loads[name] = given_loads(member, extent)
            if member.loads:
                loads[name].sheet.assume(WEIGHT_INCLUDED)
            if material.unit_weight:
                why = "the beam has no span" if member.loads else "the member has no load cases"
                loads[name].sheet.assume(f"The material's unit weight is not added, as {why}.")
    for site in sites.values():
        site.above = [sites[name] for name in site.wall.carries]
        for upper in site.above:
            upper.below = site

    bracing = Analysis(settings, sites.values(), rules) if settings.bracing else None
    footings: dict[str, Footing] = {}
    for name in dict.fromkeys((*stacked, *sites)):
        site = sites[name]
        if footing := TakeDown(site, rules).run(footings):
            footings[name] = footing
        add_pressures(site)
        rules.add_effects(site)
        if bracing and site.wall.bracing:
            bracing.load(site)
        site.loads.sheet.heading("Actions of each load case")
        site.effects.sum_into(site.loads, LEVELS)
    return BuildingLoads(loads, (bracing.result(),) if bracing else ())


def _needs_take_down(wall: Wall, material: Material) -> bool:
    return wall.has_raw_loads or bool(wall.self_weight or (material.unit_weight and wall.loads))
