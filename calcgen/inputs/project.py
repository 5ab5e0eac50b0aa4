"""Reads a project whole, and raises every mistake in it at once."""

from pathlib import Path

from calcgen.codes.registry import CODE_NAMES, find_code
from calcgen.codes.shared.definition import Code
from calcgen.errors import InputError, Mistake, Place, quoted, suggest_name
from calcgen.inputs.files import ProjectFiles
from calcgen.inputs.includes import read_document
from calcgen.inputs.member_types import apply_member_types
from calcgen.inputs.tables import TABLE_KEYS, add_table_members
from calcgen.inputs.tree import Entries
from calcgen.inputs.validation import Validator
from calcgen.model.base import Context, folded
from calcgen.model.combinations import BUILT_IN_CASES
from calcgen.model.members import Material, Member
from calcgen.model.project import FORMAT, Project, Settings

_READ_APART = ("materials", "members", "member_types", "include", *TABLE_KEYS)


def project_file(path: Path) -> Path:
    """PROJECT is a YAML file, or a folder that holds project.yaml."""
    return path / "project.yaml" if path.is_dir() else path


def read_project(path: Path, allowed: tuple[Path, ...] = ()) -> Project:
    main = project_file(path)
    # The user named this file, so it may be a link to anywhere.
    files = ProjectFiles(main.parent, (*allowed, main))
    mistakes: list[Mistake] = []
    try:
        document = read_document(files.read(main.name), files, mistakes)
    except ValueError as error:
        message = str(error) if main.exists() else "no such project; name a YAML file, or a folder with project.yaml"
        raise InputError([Mistake(Place(str(main)), message)]) from None
    validator = Validator(document, Context(files.read, files.read_folder), mistakes)
    _refuse_other_formats(validator)
    code = _code(validator)
    notes = add_table_members(validator, files)
    apply_member_types(validator)
    settings = validator.read(code.settings, document.without(*_READ_APART), (), _READ_APART)
    materials = _materials(validator, code)
    members = _members(validator, code, settings, materials)
    if settings:
        validator.add_problems((), settings.problems())
        validator.add_problems((), settings.building_problems(members))
    if mistakes or not settings:
        raise InputError(mistakes)
    name = main.resolve().parent.name if main.name == "project.yaml" else main.stem
    valid_materials = {name: material for name, material in materials.items() if material}
    return Project(
        name, code.name, settings, valid_materials, members, str(main.parent), main.name, files.sources, notes=notes
    )


def _refuse_other_formats(validator: Validator) -> None:
    """A newer file's other keys may mean anything, so nothing more is said about them."""
    typed = str(validator.document.find("format") or FORMAT).strip()
    if typed == str(FORMAT):
        return
    if typed.isdecimal() and len(typed) < 9 and int(typed) > FORMAT:
        validator.mistakes.clear()
        validator.add(("format",), f"{typed} is newer than this calcgen reads (format {FORMAT}); upgrade calcgen")
        raise InputError(validator.mistakes)
    validator.add(("format",), f"{quoted(typed)} is not a format; write format: {FORMAT}")


def _code(validator: Validator) -> Code:
    typed = validator.document.find("code")
    if code := find_code(str(typed)):
        return code
    if typed is None:
        validator.add(("code",), f"is missing; add it, with one of {', '.join(CODE_NAMES)}")
    else:
        validator.add(("code",), f"{quoted(typed)} is not a design code; {suggest_name(str(typed), CODE_NAMES)}")
    raise InputError(validator.mistakes)


def _materials(validator: Validator, code: Code) -> dict[str, Material | None]:
    materials = {}
    for name, data in validator.named_entries("materials").items():
        material = materials[name] = validator.read(code.material, data, ("materials", name))
        if material:
            validator.add_problems(("materials", name), material.problems())
    return materials


def _members(
    validator: Validator, code: Code, settings: Settings | None, materials: dict[str, Material | None]
) -> dict[str, Member]:
    cases = settings.cases if settings else {**BUILT_IN_CASES, **validator.named_entries("load_cases")}
    entries = validator.named_entries("members")
    if not entries and not validator.mistakes:
        validator.add(("members",), "the project has none; add a member, such as W1: {type: wall, …}")
    members: dict[str, Member] = {}
    for name, data in entries.items():
        path = ("members", name)
        if isinstance(data, Entries) and data.typed_key("like"):
            continue  # its type is at fault, which has been said
        typed = data.find("type") if isinstance(data, Entries) else None
        kind = code.members.get(folded(typed))
        if not kind:
            fault = f"{quoted(typed)} is not a type of member in {code.name}" if typed else "is missing"
            validator.add((*path, "type"), f"{fault}; {suggest_name(str(typed or ''), code.members)}")
            continue
        if not (member := validator.read(kind.model, data, path)):
            continue
        members[name] = member
        validator.add_problems(path, member.problems(cases))
        if member.material not in materials:
            advice = suggest_name(member.material, materials)
            validator.add((*path, "material"), f"{quoted(member.material)} is not a material; {advice}")
        elif material := materials[member.material]:
            validator.add_problems(path, member.material_problems(material))
        for index, check in enumerate(member.checks or ()):
            if not kind.find_check(check):
                advice = suggest_name(check, (known.id for known in kind.checks))
                validator.add((*path, "checks", index), f"{code.name} has no check {quoted(check)} here; {advice}")
    return members
