"""Answers from one record where an input was typed, and which named values it is worked out from."""

import re
from collections.abc import Iterator
from typing import Any

from calcgen.record.content import Keys, Tree, branch, leaves

_WORD = r"[^\W\d⁰¹²³⁴⁵⁶⁷⁸⁹](?:[^\W⁰¹²³⁴⁵⁶⁷⁸⁹]|['′])*"
_NAME = re.compile(rf"(?<![\w.]){_WORD}(?:\.{_WORD})?")
_HOLDERS = {"givens": "value", "steps": "formula"}


class Origins:
    """A giver is a member or a member type, such as ("member_types", "outer")."""

    def __init__(self, origins: Tree, inputs: Tree) -> None:
        self._origins, self._inputs = origins, inputs

    def formula(self, keys: Keys) -> str | None:
        """The one that this input is the result of. A calculation's formulas are inputs themselves."""
        value, found = branch(self._inputs, *keys[:-1]).get(keys[-1]), _find(branch(self._origins, "formulas"), keys)
        is_result = isinstance(value, str) and not value.startswith("=") and (keys[0] != "values" or name_of(keys))
        return found if is_result and isinstance(found, str) else None

    def like(self, giver: Keys) -> str | None:
        like = branch(self._origins, *giver).get("like")
        return like if isinstance(like, str) else None

    def gives(self, giver: Keys, keys: Keys) -> bool:
        """Whether the key is typed there, if only to remove it."""
        if _find(branch(self._origins, *giver), keys) is not None:
            return True
        is_present = keys[-1] in branch(self._inputs, *giver, *keys[:-1])
        return is_present and not any(_find(branch(self._origins, *each), keys) for each in self._types(giver))

    def _types(self, giver: Keys) -> Iterator[Keys]:
        seen = set()
        while (like := self.like(giver)) is not None and like not in seen:
            seen.add(like)
            giver = ("member_types", like)
            yield giver

    def lacks_middle(self, member: str) -> bool:
        """Its force table gives the top and the base alone."""
        return member in branch(self._origins, "middles")

    def users(self) -> dict[str, list[str]]:
        """For each name, the named values, givens and steps whose formulas use it."""
        users: dict[str, list[str]] = {}
        for name in branch(self._inputs, "values"):
            for used in names_in(self.formula(("values", name, "value")) or ""):
                users.setdefault(used, []).append(name)
        for owner in branch(self._inputs, "members"):
            parts = {part: branch(self._inputs, "members", owner, part) for part in _HOLDERS}
            for keys, text in leaves(parts):
                if keys[2:] == (_HOLDERS[keys[0]],) and (keys[0] == "steps" or str(text).startswith("=")):
                    for used in names_in(str(text)):
                        is_own = any(used in symbols for symbols in parts.values())
                        users.setdefault(f"{owner}.{used}" if is_own else used, []).append(f"{owner}.{keys[1]}")
        return users


def names_in(formula: str) -> list[str]:
    """Units and functions are among them, and are the name of no value."""
    return _NAME.findall(formula)


def name_of(keys: Keys) -> str | None:
    """What a formula calls the value that this input sets."""
    match keys:
        case ("values", name) | ("values", name, "value"):
            return name
        case ("members", owner, part, name, *rest) if part in _HOLDERS and rest in ([], [_HOLDERS[part]]):
            return f"{owner}.{name}"
    return None


def _find(tree: Any, keys: Keys) -> Any:
    """What stands at or above these keys, which may have been typed in another letter case."""
    for key in keys:
        if not isinstance(tree, dict):
            break
        if key not in tree:
            key = next((typed for typed in tree if _folded(typed) == _folded(key)), key)
        tree = tree.get(key)
    return tree


def _folded(key: str) -> str:
    """A leading dash stays, since design actions W and -W are two."""
    return re.sub(r"(?<=\w)[-_ ]+", "_", key.casefold())
