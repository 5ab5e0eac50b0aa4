"""What ties a package to its inputs and to the revision before it."""

from collections.abc import Mapping
from dataclasses import dataclass, field

from calcgen.results.members import Section


@dataclass(frozen=True)
class Archive:
    fingerprint: str  # of the inputs, for the cover
    attachments: Mapping[str, bytes] = field(default_factory=dict)  # embedded in the PDF under these names
    changes: tuple[Section, ...] = ()  # the page of changes; empty where the previous revision has no record
    changed_members: frozenset[str] = frozenset()
