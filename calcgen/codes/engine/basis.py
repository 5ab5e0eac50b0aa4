"""The parts of the design basis that every code has: materials, load cases and combinations."""

from collections.abc import Iterable
from itertools import zip_longest

from calcgen.calc.lines import Line, Note, Table
from calcgen.codes.shared.definition import Code
from calcgen.loads.combinations import Case, Combination, declared_case, generate
from calcgen.model.combinations import format_combination
from calcgen.model.project import Project
from calcgen.results.members import Section


def materials(project: Project) -> list[Section]:
    rows = []
    for name, material in project.materials.items():
        given = material.model_dump(exclude_unset=True, exclude_none=True)
        rows.append((name, "; ".join(f"{key.replace('_', ' ')}: {value}" for key, value in given.items())))
    note = Note("The sheets of each member show the defaults and derived strengths that it uses.", "")
    return [Section("Materials", (Table("", ("Material", "As given"), tuple(rows)), note))] if rows else []


def loading(project: Project, code: Code, cases_used: Iterable[str]) -> list[Section]:
    settings, used = project.settings, {declared_case(name) for name in cases_used}
    declared = {name: case for name, case in settings.cases.items() if name in used}
    if not declared:
        return []
    case_rows = tuple(
        (name, case.kind + (f", {case.use}" if case.use else ""), case.description) for name, case in declared.items()
    )
    lines: list[Line] = [Table("Load cases", ("Case", "Kind", "Description"), case_rows)]
    if settings.combinations:
        given = [Combination(name, factors) for name, factors in settings.combinations.items()]
        rows = tuple((name, format_combination(factors)) for name, factors in given)
        lines.append(Table("Combinations, as given by the project", ("Name", "Factors"), rows))
    else:
        cases = tuple(Case(name, case.kind, case.use) for name, case in declared.items())
        names = iter([combination.name for combination in generate(code.combinations(settings), cases)])
        rows_of_three = tuple(zip_longest(names, names, names, fillvalue=""))
        lines.append(Table("", (f"Combinations, by {code.notation.clause}", "", ""), rows_of_three))
        lines.append(Note("A case that does not load a member drops out of its combinations.", ""))
    lines.append(Note("Wind and earthquake act both ways. A reversal that changes no magnitude is not listed.", ""))
    return [Section("Loads and combinations", tuple(lines))]
