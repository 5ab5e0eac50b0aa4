"""Runs a model over a part of the tree, and words what is wrong for the user."""

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, field, replace
from typing import Any, NamedTuple, TypeVar, get_args

from pydantic import ValidationError
from pydantic_core import ErrorDetails

from calcgen.errors import InputError, Mistake, Place, quoted, suggest_name, too_many
from calcgen.inputs.tree import Entries, extent, mistake_at
from calcgen.model import limits
from calcgen.model.base import Context, KeyPath, Model, Problem, folded, keys_of

_Model = TypeVar("_Model", bound=Model)
_KEYS_WANTED = "needs keys and values; write them indented below it, or inside {…}"
_MESSAGES = {
    "model_type": _KEYS_WANTED,
    "dict_type": _KEYS_WANTED,
    "mapping_type": _KEYS_WANTED,
    "tuple_type": "needs a list; write it inside […]",
    "list_type": "needs a list; write it inside […]",
    "too_short": "is empty; give it an entry, or remove the key",
    "string_type": "needs plain text; put it in quotes",
    "string_too_short": "is empty; write a value",
    "string_too_long": "is too long; write a shorter one",
    "bool_parsing": "is neither true nor false; write one of the two",
    "bool_type": "is neither true nor false; write one of the two",
    "int_parsing": "is not a whole number; write one in digits",
    "int_type": "is not a whole number; write one in digits",
}


class MemberType(NamedTuple):
    entries: Entries  # with those of the types that it is like
    size: int


@dataclass
class Validator:
    """Collects the mistakes of one document."""

    document: Entries
    context: Context
    mistakes: list[Mistake] = field(default_factory=list)
    reports_unknown_keys: bool = True
    member_types: dict[str, MemberType | None] = field(default_factory=dict)  # None for one with a mistake
    inherited_values: int = 0
    _repeats: int = 0
    _shared: dict[tuple[Place, KeyPath, str], tuple[int, str, set[str | int]]] = field(default_factory=dict)
    _names: dict[str, dict[str, list[str]]] = field(default_factory=dict)

    def append(self, mistake: Mistake) -> None:
        self.mistakes.append(mistake)
        if len(self.mistakes) >= limits.MISTAKES:
            raise too_many(self.mistakes)

    def add(self, path: KeyPath, message: str) -> None:
        """A mistake that members share, through a type or an alias, is listed once."""
        mistake = mistake_at(self.document, path, message)
        if len(path) > 2 and path[0] == "members":
            fresh = len(self.mistakes), mistake.message.removesuffix(f": {message}"), set[str | int]()
            index, name, members = self._shared.setdefault((mistake.place, path[2:], message), fresh)
            members.add(path[1])
            if index < len(self.mistakes):
                self._repeats += 1
                if self._repeats > 2 * limits.MEMBERS:
                    raise too_many(self.mistakes)
                if others := len(members) - 1:
                    count = f"{others} more member{'s' if others > 1 else ''}"
                    self.mistakes[index] = Mistake(mistake.place, f"{name} (and {count}): {message}")
                return
        self.append(mistake)

    def named_entries(self, key: str) -> dict[str, Any]:
        """A top-level table of names, such as `materials`."""
        entries = self.document.find(key)
        if entries and not isinstance(entries, Entries):
            self.add((key,), "needs a name for each entry; write them as NAME: {…}, indented below it")
            self.document[self.document.typed_key(key) or key] = Entries(self.document.place)  # so that it is said once
        return entries if isinstance(entries, Entries) else {}

    def name_in(self, key: str, typed: str) -> str | None:
        """The entry of a top-level table that `typed` names. Another letter case will do where only one entry fits."""
        entries, typed = self.named_entries(key), typed.strip()
        if typed in entries:
            return typed
        if key not in self._names:
            self._names[key] = {}
            for name in entries:
                self._names[key].setdefault(name.casefold(), []).append(name)
        fitting = self._names[key].get(typed.casefold(), ())
        return fitting[0] if len(fitting) == 1 else None

    def add_problems(self, path: KeyPath, problems: Iterable[Problem]) -> None:
        for problem in problems:
            self.add(path + problem.path, problem.message)

    def read(self, model: type[_Model], data: Any, path: KeyPath, other_keys: Iterable[str] = ()) -> _Model | None:
        """The model; after mistakes, as much of it as lets further ones be found, or None."""
        if extent(data)[0] > limits.MEMBER_VALUES:
            self.add(path, f"there are over {limits.MEMBER_VALUES} values here; write fewer, or split the entry")
            raise InputError(self.mistakes)
        try:
            return model.model_validate(data, context=self.context)
        except ValidationError as error:
            for details in error.errors(include_url=False):
                if self.reports_unknown_keys or details["type"] != "extra_forbidden":
                    where = tuple(step for step in details["loc"] if step != "[key]")
                    self.add(path + where, _message(model, details, other_keys))
        return self.read_leniently(model, data)

    def read_leniently(self, model: type[_Model], data: Any) -> _Model | None:
        """Adds no mistake, so it is only for data that `read` has seen."""
        try:
            return model.model_validate(data, context=replace(self.context, lenient=True))
        except ValidationError:
            return None


def _message(model: type[Model], details: ErrorDetails, other_keys: Iterable[str]) -> str:
    kind, path = details["type"], details["loc"]
    if kind == "value_error":
        return str(details["ctx"]["error"])
    owner = _model_at(model, path[:-1])
    if kind == "extra_forbidden" and owner:
        by_folded = keys_of(owner)[1]
        if repeated := by_folded.get(folded(path[-1])):
            return f"repeats the key {quoted(repeated)}; keep one"
        known = [*by_folded.values(), *(other_keys if owner is model else ())]
        return f"unknown key; {suggest_name(str(path[-1]), known, most=30)}"
    if kind == "missing":
        info = owner.model_fields.get(str(path[-1])) if owner else None
        return f"is missing; add {path[-1]}: …" + (
            f" ({info.description.rstrip('.')})" if info and info.description else ""
        )
    return _MESSAGES.get(kind) or f"{quoted(details['input'])} is not allowed; {details['msg'].replace('Input', 'it')}"


def _model_at(model: type[Model], path: KeyPath) -> type[Model] | None:
    """The model that reads the entries at `path`."""
    names_next = 0
    for step in path:
        if names_next:  # a name or index of the user's, not a key
            names_next -= 1
            continue
        info = model.model_fields.get(str(step))
        found = next(_models_in(info.annotation, 0), None) if info else None
        if not found:
            return None
        model, names_next = found
    return model


def _models_in(annotation: Any, depth: int) -> Iterator[tuple[type[Model], int]]:
    if isinstance(annotation, type) and issubclass(annotation, Model):
        yield annotation, depth
    is_container = getattr(annotation, "__origin__", None) in (dict, list, tuple, Mapping)
    for argument in get_args(annotation):
        yield from _models_in(argument, depth + is_container)
