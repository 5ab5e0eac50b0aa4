"""Reads the materials and the members, by the models of the project's design code."""

from collections.abc import Mapping
from typing import Any

from calcgen.codes.shared.definition import Code
from calcgen.errors import InputError, quoted, suggest_name
from calcgen.inputs.tree import Entries
from calcgen.inputs.validation import Validator
from calcgen.kinds import KINDS
from calcgen.model import limits
from calcgen.model.base import KeyPath, folded
from calcgen.model.calculation import CALCULATION, Calculation
from calcgen.model.members import LoadedMember, Material, Member

_IN_ANY_CODE = {name: kind.keys for name, kind in KINDS.items()}


def limit_members(validator: Validator) -> None:
    if (count := len(validator.named_entries("members"))) > limits.MEMBERS:
        validator.add(("members",), f"the project has {count}; write at most {limits.MEMBERS}, or split it in two")
        raise InputError(validator.mistakes)


class MemberReader:
    """With no code, it checks the keys that every code has."""

    def __init__(self, validator: Validator, code: Code | None, cases: Mapping[str, object]) -> None:
        self._validator = validator
        self._code = code
        self._cases = cases
        self._models = {name: kind.model for name, kind in code.members.items()} if code else _IN_ANY_CODE
        self.materials = {name: self._material(name, data) for name, data in self._named("materials").items()}

    def members(self, calculations: Mapping[str, Calculation | None]) -> dict[str, Member | None]:
        """In the file's order. None stands for one that cannot be read."""
        entries = self._named("members")
        if not entries and not self._validator.mistakes:
            self._validator.add(("members",), "the project has none; add a member, such as W1: {type: wall, …}")
        return {
            name: calculations[name] if name in calculations else self._member(("members", name), data)
            for name, data in entries.items()
        }

    def _named(self, key: str) -> dict[str, Any]:
        entries = self._validator.named_entries(key)
        for name in entries:
            if len(name) > limits.NAME_LENGTH:
                self._validator.add((key, name), f"is too long a name; write at most {limits.NAME_LENGTH} characters")
        return entries

    def _material(self, name: str, data: Any) -> Material | None:
        material = self._validator.read(self._code.material if self._code else Material, data, ("materials", name))
        if material:
            self._validator.add_problems(("materials", name), material.problems())
        return material

    def _member(self, path: KeyPath, data: Any) -> LoadedMember | None:
        validator = self._validator
        if not isinstance(data, Entries):
            validator.add(path, "needs keys and values; write them indented below it, or inside {…}")
            return None
        if data.typed_key("like") and validator.mistakes:
            return None  # its type is at fault, which has been said
        typed = data.find("type")
        if (kind := folded(typed)) not in self._models:
            where = "a table" if kind == CALCULATION else self._code.name if self._code else "calcgen"
            fault = f"{quoted(typed)} is not a type of member in {where}" if typed else "is missing"
            validator.add((*path, "type"), f"{fault}; {suggest_name(str(typed or ''), (*self._models, CALCULATION))}")
            return None
        material = self._material_of(path, data)
        self._check_names(path, kind, data.find("checks"))
        member = validator.read(self._models[kind], data, path)
        if member:
            validator.add_problems(path, member.problems(self._cases))
            if material:
                validator.add_problems(path, member.material_problems(material))
        return member

    def _material_of(self, path: KeyPath, data: Entries) -> Material | None:
        """Also puts the name as the material spells it."""
        key = data.typed_key("material")
        if key is None or not isinstance(typed := data[key], str) or not typed.strip():
            return None
        if (name := self._validator.name_in("materials", typed)) is None:
            advice = suggest_name(typed, self.materials)
            self._validator.add((*path, "material"), f"{quoted(typed)} is not a material; {advice}")
            return None
        data[key] = name
        return self.materials[name]

    def _check_names(self, path: KeyPath, kind: str, checks: Any) -> None:
        if not self._code or not isinstance(checks, list):
            return
        known = self._code.members[kind]
        for index, check in enumerate(checks):
            if isinstance(check, str) and not known.find_check(check):
                advice = suggest_name(check, (each.id for each in known.checks))
                message = f"{self._code.name} has no check {quoted(check)} for a {kind}; {advice}"
                self._validator.add((*path, "checks", index), message)
