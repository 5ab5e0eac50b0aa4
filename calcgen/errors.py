"""The errors that a user is meant to read."""

from collections.abc import Iterable
from difflib import get_close_matches
from typing import NamedTuple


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
    line = " ".join(str(text).split())
    return f"'{line if len(line) <= longest else line[:longest] + '…'}'"


def suggest_name(name: str, known: Iterable[str], most: int = 20) -> str:
    """The "what to write" half of a message about an unknown name."""
    by_folded = {option.casefold(): option for option in known}
    if near := get_close_matches(name.casefold()[:80], by_folded, n=1):
        return f"did you mean {quoted(by_folded[near[0]])}?"
    if not by_folded:
        return "none is defined, so define it first"
    options = list(by_folded.values())
    return "write one of " + ", ".join(options[:most]) + (", …" if len(options) > most else "")
