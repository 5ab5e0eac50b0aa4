"""Names with `*` and `?` in them. Letter case does not matter, and nothing else is special."""

import unicodedata
from collections.abc import Iterable
from fnmatch import fnmatchcase


def plain(name: str) -> str:
    return unicodedata.normalize("NFC", " ".join(name.split())).casefold()


def fits(name: str, pattern: str) -> bool:
    return fnmatchcase(plain(name), plain(pattern).replace("[", "[[]"))


def fitting(names: Iterable[str], pattern: str) -> list[str]:
    return [name for name in names if fits(name, pattern)]
