"""The errors that a user is meant to read."""

from collections.abc import Iterable
from difflib import get_close_matches
from functools import lru_cache
from heapq import nsmallest
from itertools import islice
from typing import NamedTuple

_MOST_COMPARED = 1000


class Place(NamedTuple):
    """A line of an input file, or a row of a table."""

    file: str
    line: int = 1

    def __str__(self) -> str:
        return f"{self.file}:{self.line}"


class Mistake(NamedTuple):
    """One fault in the input. The message reads "what is wrong; what to write"."""

    place: Place
    message: str

    def __str__(self) -> str:
        return f"{self.place}: {self.message}"


class CalcgenError(Exception):
    """Anything that stops calcgen and has a plain message."""


class InputError(CalcgenError):
    """Every mistake found in a project's files."""

    def __init__(self, mistakes: Iterable[Mistake]) -> None:
        self.mistakes = tuple(sorted(dict.fromkeys(mistakes), key=lambda mistake: mistake.place))
        super().__init__(self.mistakes)

    def __str__(self) -> str:
        return "\n".join(map(str, self.mistakes))


class OutputError(CalcgenError):
    """A package or record could not be made or written."""


def too_many(mistakes: list[Mistake]) -> InputError:
    """Ends the reading of a file that is wrong throughout."""
    message = f"reading stopped after {len(mistakes)} mistakes; mend these, and run again"
    return InputError([*mistakes, Mistake(max(mistake.place for mistake in mistakes), message)])


def quoted(text: object, longest: int = 60) -> str:
    """A user's text, short and on one line, for a message."""
    line = " ".join(str(text)[: 100 * longest].split())
    return f"'{line if len(line) <= longest else line[:longest] + '…'}'"


def suggest_name(name: str, known: Iterable[str], most: int = 20) -> str:
    """The "what to write" half of a message about an unknown name."""
    return _suggestion(name.casefold()[:80], tuple(islice(known, _MOST_COMPARED)), most)


@lru_cache(maxsize=64)
def _suggestion(name: str, known: tuple[str, ...], most: int) -> str:
    if not known:
        return "none is defined, so define it first"
    by_folded = {option[:80].casefold(): option for option in known}
    letters = set(name)
    likely = nsmallest(40, by_folded, key=lambda option: len(letters.symmetric_difference(option)))
    if near := get_close_matches(name, likely, n=1):
        return f"did you mean {quoted(by_folded[near[0]])}?"
    options = (" ".join(option[:60].split()) for option in known[:most])
    return "write one of " + ", ".join(options) + (", …" if len(known) > most else "")
