"""Sets the inputs that were edited apart from those that follow from them."""

from collections.abc import Iterable, Iterator
from typing import NamedTuple

from calcgen.record.changes import Difference
from calcgen.record.content import Keys, Record, branch
from calcgen.record.origins import Origins, name_of, names_in


class Edit(NamedTuple):
    """Its keys may be a member type's, or end in `like`, which no record has among its inputs."""

    change: Difference
    formula: str = ""  # where the value is now the result of a new one


class Follower(NamedTuple):
    change: Difference
    sources: tuple[Keys, ...]  # of edits


class Edits(NamedTuple):
    edited: list[Edit]
    following: list[Follower]


def edits_of(old: Record, new: Record, changed: Iterable[Difference]) -> Edits:
    """Whatever the records do not show to follow from an edit counts as edited, so that nothing is hidden."""
    return _Tracer(old, new, list(changed)).edits()


class _Tracer:
    def __init__(self, old: Record, new: Record, changed: list[Difference]) -> None:
        self._are_both_known = old.origins is not None and new.origins is not None
        either = new.origins or old.origins or {}
        self._old, self._new = (Origins(either if r.origins is None else r.origins, r.inputs) for r in (old, new))
        self._members = [name for name in branch(new.inputs, "members") if name in branch(old.inputs, "members")]
        self._values = branch(new.inputs, "values")
        self._changed = {change.keys: change for change in changed}
        self._alike: dict[Keys, bool] = {}

    def edits(self) -> Edits:
        formulas = {keys: text for keys in self._changed if (text := self._kept_formula(keys))}
        typed = {keys: self._typed_as(change) for keys, change in self._changed.items() if keys not in formulas}
        reach = self._reach({name: edit.change.keys for keys, edit in typed.items() if (name := name_of(keys))})
        ends = self._ends(typed)
        edited: dict[Keys, Edit] = {}
        following = []
        for keys, change in self._changed.items():
            sources = [source for name in names_in(formulas.get(keys, "")) for source in reach.get(name, ())]
            if keys[4:5] == ("middle",) and self._old.lacks_middle(keys[1]) and self._new.lacks_middle(keys[1]):
                sources = ends.get(keys[:4]) or ends.get(keys[:2], [])
            if not sources:
                edit = typed.get(keys) or self._typed_as(change)
                edited.setdefault(edit.change.keys, edit)
                sources = [edit.change.keys] if edit.change.keys != keys else []
            if sources:
                following.append(Follower(change, tuple(sorted(set(sources)))))
        return Edits(list(edited.values()), following)

    def _kept_formula(self, keys: Keys) -> str | None:
        old, new = self._old.formula(keys), self._new.formula(keys)
        return new if old and new and old.replace(" ", "") == new.replace(" ", "") else None

    def _reach(self, edited: dict[str, Keys]) -> dict[str, list[Keys]]:
        """For each name, the edits that move it."""
        users = self._new.users() if edited else {}
        moved = {name_of(keys) for keys in self._changed}
        reach: dict[str, list[Keys]] = {}
        for first, source in edited.items():
            seen, waiting = {first}, [first]
            while waiting:
                name = waiting.pop()
                reach.setdefault(name, []).append(source)
                for user in users.get(name, ()):
                    if user not in seen and (user in moved or user not in self._values):
                        seen.add(user)
                        waiting.append(user)
        return reach

    @staticmethod
    def _ends(typed: dict[Keys, Edit]) -> dict[Keys, list[Keys]]:
        """What moves an action at mid-height: those at the ends, by case, and the height, by member."""
        ends: dict[Keys, list[Keys]] = {}
        for keys, edit in typed.items():
            if keys[4:5] in (("top",), ("base",)):
                ends.setdefault(keys[:4], []).append(edit.change.keys)
            elif keys[0] == "members" and keys[2:] == ("height",):
                ends[keys[:2]] = [edit.change.keys]
        return ends

    def _typed_as(self, change: Difference) -> Edit:
        keys = change.keys
        formula = "" if self._kept_formula(keys) else self._new.formula(keys) or ""
        if keys[0] != "members" or len(keys) < 3:
            return Edit(change, formula)
        giver, rest = self._giver(keys[:2], keys[2:]), keys[2:]
        if not (self._old.gives(giver, rest) or self._new.gives(giver, rest)):
            old, new = self._old.like(giver), self._new.like(giver)
            return Edit(Difference((*giver, "like"), old, new)) if old != new else Edit(change, formula)
        if giver == keys[:2] or not (self._are_both_known or self._changed_alike(giver, change)):
            return Edit(change, formula)
        return Edit(change._replace(keys=(*giver, *rest)), formula)

    def _giver(self, member: Keys, keys: Keys) -> Keys:
        """The first of a member and its types that gives the key, or that now takes another type."""
        for giver in self._shared_line(member):
            if self._old.gives(giver, keys) or self._new.gives(giver, keys):
                break
        return giver

    def _shared_line(self, giver: Keys) -> Iterator[Keys]:
        seen = set()
        while giver not in seen:
            seen.add(giver)
            yield giver
            if (like := self._new.like(giver)) is not None and like == self._old.like(giver):
                giver = ("member_types", like)

    def _changed_alike(self, giver: Keys, change: Difference) -> bool:
        """Where one record has no origins, only several members that move as one point to their type."""
        rest = change.keys[2:]
        if (key := (*giver, *rest)) not in self._alike:
            heirs = [name for name in self._members if self._giver(("members", name), rest) == giver]
            moves = (self._changed.get(("members", name, *rest)) for name in heirs)
            self._alike[key] = len(heirs) > 1 and all(move and move[1:] == change[1:] for move in moves)
        return self._alike[key]
