"""What a project adds to its package, and how it should look. None of it changes a result."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import NamedTuple

ACCENT = "#1d4f91"


class Picture(NamedTuple):
    content: bytes
    media_type: str
    caption: str = ""


class Appendix(NamedTuple):
    title: str
    pdf: bytes


@dataclass(frozen=True)
class OwnPages:
    markdown: str = ""
    pictures: tuple[Picture, ...] = ()

    def __bool__(self) -> bool:
        return bool(self.markdown or self.pictures)


@dataclass(frozen=True)
class Firm:
    name: str = ""
    address: str = ""
    logo: Picture | None = None
    accent: str = ACCENT


@dataclass(frozen=True)
class Presentation:
    firm: Firm = Firm()
    paper: str = "A4"
    own_words: tuple[tuple[str, str], ...] = ()  # a heading and its text, for the design basis
    notes: OwnPages = OwnPages()
    member_notes: Mapping[str, OwnPages] = field(default_factory=dict)
    appendices: tuple[Appendix, ...] = ()
    templates: Mapping[str, str] = field(default_factory=dict)  # the project's own, by the name that they override
    scheduled: frozenset[str] = frozenset()  # members that ask for a row in a schedule, not full working
