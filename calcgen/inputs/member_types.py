"""Member types: keys that are written once under `member_types`, and that members take with `like`."""

from typing import Any

from calcgen.errors import Mistake, quoted, suggest_name
from calcgen.inputs.tree import Entries
from calcgen.inputs.validation import Validator
from calcgen.model import limits

_REMOVED = ("null", "Null", "NULL", "~")
_SYMBOL_TABLES = ("givens", "steps")  # where d and D are two names


def resolve_member(validator: Validator, entries: Entries) -> Entries:
    """The member with its type's keys filled in, each at the line where it was typed. Nothing given is changed.

    Where the type cannot be had, the mistake is added and the result still holds `like`.
    """
    return _resolved(validator, entries, ())


def apply_member_types(validator: Validator) -> None:
    """Resolves the document's members in place. A type that no member takes must be sound too."""
    for name in validator.named_entries("member_types"):
        _member_type(validator, name, ())
    members = validator.named_entries("members")
    for name, data in members.items():
        if isinstance(data, Entries):
            members[name] = resolve_member(validator, data)


def _resolved(validator: Validator, entries: Entries, chain: tuple[str, ...]) -> Entries:
    like = entries.typed_key("like")
    if like is None:
        return entries
    typed, types = entries[like], validator.named_entries("member_types")
    name = validator.name_in("member_types", typed) if isinstance(typed, str) else None
    if not isinstance(typed, str):
        fault = "needs the name of one member type; write like: NAME"
    elif name is None:
        fault = f"{quoted(typed)} is not a member type; {suggest_name(typed, types)}"
    elif name in chain:
        circle = " → ".join((*chain[chain.index(name) :], name))
        fault = f"the member types go round in a circle, {circle}; remove one like"
    elif len(chain) >= limits.TYPE_DEPTH:
        fault = f"member types are built on each other more than {limits.TYPE_DEPTH} deep; write a shorter chain"
    else:
        base = _member_type(validator, name, chain)
        return entries if base is None else _merged(base, entries.without(like))
    validator.append(Mistake(entries.places[like], f"like: {fault}"))
    return entries


def _member_type(validator: Validator, name: str, chain: tuple[str, ...]) -> Entries | None:
    if name not in validator.member_types:
        data, resolved = validator.named_entries("member_types")[name], None
        if isinstance(data, Entries):
            resolved = _resolved(validator, data, (*chain, name))
        else:
            validator.add(("member_types", name), "needs keys and values; write those that its members share")
        validator.member_types[name] = resolved if resolved is not None and not resolved.typed_key("like") else None
    return validator.member_types[name]


def _merged(base: Entries, own: Entries, exact: bool = False) -> Entries:
    merged = Entries(own.place)
    merged.update(base)
    merged.places.update(base.places)
    # A key that `own` repeats in another letter case replaces nothing, and so is reported as a repeat.
    inherited = {} if exact else {_loosely(key): key for key in base if key not in own}
    for typed, value in own.items():
        key = typed if typed in base else inherited.pop(_loosely(typed), typed)
        before: Any = base.get(key)
        if before is not None and value in _REMOVED:
            del merged[key], merged.places[key]
            continue
        if isinstance(before, Entries) and isinstance(value, Entries):
            value = _merged(before, value, _loosely(key) in _SYMBOL_TABLES)
        merged.put(key, value, own.places[typed])
    return merged


def _loosely(key: str) -> str:
    """Unlike `folded` it keeps a dash, since design actions W and -W are two."""
    return key.casefold().replace("_", " ")
