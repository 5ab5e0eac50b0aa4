"""The files that a package carries, and the list that says where each belongs in the project's folder."""

import json
import os
import re
from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path, PurePosixPath, PureWindowsPath

from calcgen.atomic import write_whole
from calcgen.errors import InputError, Mistake, Place, quoted
from calcgen.record.text import NewerFormat

FORMAT = 1
CONTENTS = "calcgen-contents.json"
RECORD = "calcgen-record.toml"

_MOST_LEVELS = 30
_GIT_FOLDER = re.compile(r"(\.git|git~[0-9]+)[. ]*", re.IGNORECASE)  # git runs what it finds in there
_NOT_ON_WINDOWS = re.compile(r'.*[<>:"|?*].*|.*[. ]|(con|prn|aux|nul|com.|lpt.|conin\$|conout\$) *(\..*)?', re.I)


@dataclass(frozen=True)
class Contents:
    main_file: str
    files: Mapping[str, bytes]  # by their paths from the project's folder
    record: bytes

    @property
    def levels_up(self) -> int:
        """How far above the project's folder its files reach."""
        return max(name.split("/").count("..") for name in self.files)


def attachments_of(contents: Contents) -> dict[str, bytes]:
    """Under names with no folder, which any viewer can save. The name of the project's own folder is left out."""
    attachments = {RECORD: contents.record}
    taken = {CONTENTS, RECORD}
    names = {}
    for path in sorted(contents.files, key=lambda path: (path != contents.main_file, path)):
        name = base = PurePosixPath(path).name
        count = 1
        while name.casefold() in taken:
            count += 1
            name = f"{count}-{base}"
        taken.add(name.casefold())
        names[path], attachments[name] = name, contents.files[path]
    listing = {"format": FORMAT, "project": contents.main_file, "files": names}
    return {CONTENTS: json.dumps(listing, indent=2).encode() + b"\n", **attachments}


def contents_of(attachments: Mapping[str, bytes], file: str) -> Contents:
    """Trusts nothing in the list. Raises InputError."""

    def refusal(message: str) -> InputError:
        return InputError([Mistake(Place(file), f"{message}; ask for the package as calcgen build wrote it")])

    if CONTENTS not in attachments:
        raise refusal("has no calcgen inputs attached, which printing or merging a PDF strips")
    try:
        listing = json.loads(attachments[CONTENTS])
        if listing["format"] > FORMAT:
            message = f"package format {listing['format']} is newer than this calcgen reads (format {FORMAT})"
            raise NewerFormat([Mistake(Place(file), f"{message}; upgrade calcgen")])
        main_file, names = listing["project"], listing["files"]
        if main_file not in names or "/" in main_file or len(set(names.values())) < len(names):
            raise ValueError
    except (ValueError, TypeError, KeyError, AttributeError, RecursionError):
        raise refusal(f"its list of attachments, {CONTENTS}, is damaged") from None
    for name in (RECORD, *names.values()):
        if name not in attachments:
            raise refusal(f"lacks its attachment {quoted(name)}")
    for path in names:
        if not is_safe_path(path):
            raise refusal(f"lists a file at {quoted(path)}, where calcgen will not write")
    return Contents(main_file, {path: attachments[name] for path, name in names.items()}, attachments[RECORD])


def is_safe_path(path: str) -> bool:
    """Relative, with any ".." at its start, where `unpack` makes room for it."""
    parts = re.sub(r"^(\.\./)*", "", path).split("/")
    return (
        path.count("/") < _MOST_LEVELS
        and not PureWindowsPath(path).drive
        and not re.search(r"[\x00-\x1f\\\ud800-\udfff]", path)
        and not any(part in ("", ".", "..") or _GIT_FOLDER.fullmatch(part) for part in parts)
        and not (os.name == "nt" and any(map(_NOT_ON_WINDOWS.fullmatch, parts)))
    )


def unpack(contents: Contents, target: Path) -> Path:
    """Writes into an empty folder, and gives the project file. It lies as deep as its "../" paths need."""
    folder = target.joinpath(*["project"] * contents.levels_up)
    for name, content in contents.files.items():
        parts = name.split("/")
        up = parts.count("..")
        write_whole((folder.parents[up - 1] if up else folder).joinpath(*parts[up:]), content)
    return folder / contents.main_file
