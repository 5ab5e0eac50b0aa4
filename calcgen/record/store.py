"""The `records` folder beside a project: one file for each revision."""

import hashlib
import re
from dataclasses import dataclass
from pathlib import Path, PurePosixPath

from calcgen.errors import InputError, Mistake, Place, quoted
from calcgen.record.content import Record, branch
from calcgen.record.text import read_record

SUFFIX = ".toml"
LARGEST_RECORD = 200_000_000
_CAPITALS = re.compile(r"[A-Z0-9]+(?:[._-][A-Z0-9]+)*")
_LOWER_CASE = re.compile(r"[a-z0-9]+(?:[._-][a-z0-9]+)*")


def record_name(main_file: str, revision: str) -> str:
    """The record's path from the project's folder. Projects that share a folder each have their own records."""
    own_folder = "" if main_file == "project.yaml" else f"{_file_name(PurePosixPath(main_file).stem, _LOWER_CASE)}/"
    name = f"rev-{_file_name(revision, _CAPITALS)}" if revision else "no-revision"
    return f"records/{own_folder}{name}{SUFFIX}"


def _file_name(label: str, plain: re.Pattern[str]) -> str:
    """Any other label gets a digest, so that "a" and "A" stay apart on a disk that ignores letter case."""
    if len(label) <= 40 and plain.fullmatch(label):
        return label
    words = "-".join(re.findall("[A-Za-z0-9]+", label))[:40]
    return f"{words}+{hashlib.sha256(label.encode('utf-8', 'backslashreplace')).hexdigest()[:8]}"


def read_record_file(path: Path) -> Record:
    try:
        if not path.is_file() or path.stat().st_size > LARGEST_RECORD:
            raise InputError([Mistake(Place(str(path)), "is not a record's file; name one that calcgen record wrote")])
        return read_record(path.read_bytes(), str(path))
    except OSError as error:
        message = f"cannot be read ({error.strerror}); close it or allow access"
        raise InputError([Mistake(Place(str(path)), message)]) from None


@dataclass(frozen=True)
class Store:
    folder: Path  # the project's
    main_file: str

    def path(self, revision: str) -> Path:
        path = self.folder / record_name(self.main_file, revision)
        if not path.resolve().is_relative_to(self.folder.resolve()):
            message = "is a link that leads out of the project's folder; keep the records beside the project"
            raise InputError([Mistake(Place(str(path)), message)])
        return path

    def read(self, revision: str) -> Record | None:
        path = self.path(revision)
        if not path.exists():
            return None
        record = read_record_file(path)
        if record.revision != revision:
            message = f"is the record of revision {quoted(record.revision)}, under another's name; move it away"
            raise InputError([Mistake(Place(str(path)), message)])
        return record

    def superseding(self, revision: str) -> Path | None:
        """The record of a revision that came after this one, even one since taken out of the project file."""
        own = self.path(revision)
        for path in sorted(own.parent.glob(f"rev-*{SUFFIX}")):
            if path != own and revision in branch(read_record_file(path).inputs, "project", "revisions"):
                return path
        return None
