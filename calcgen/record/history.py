"""Copies files out of a git revision. Only git's plumbing is used: it runs no hook or filter, and writes nothing."""

import os
import subprocess
from collections.abc import Iterable
from pathlib import Path

from calcgen.atomic import write_whole
from calcgen.errors import CalcgenError, quoted
from calcgen.record.attachments import is_safe_path

_LARGEST_FILE = 200_000_000


def repository_of(folder: Path) -> Path:
    advice = f"{folder}: git finds no repository that it may read here; compare two projects, records or packages"
    return Path(os.fsdecode(_git(folder, ["rev-parse", "--show-toplevel"], advice).rstrip(b"\r\n"))).resolve()


def export(repository: Path, revision: str, folders: Iterable[Path], target: Path) -> None:
    """Writes `folders`, which are relative to the repository, as they were at `revision`."""
    unknown = f"--since: {quoted(revision)} is not a revision of this repository; write a tag, a branch or a commit"
    if not revision or revision.startswith(("-", "^")) or "\0" in revision:
        raise CalcgenError(unknown)
    found = _git(
        repository, ["rev-parse", "--verify", "--quiet", "--end-of-options", f"{revision}^{{commit}}"], unknown
    )
    commit = found.decode().strip()
    unreadable = f"--since: git cannot read the files of {quoted(revision)}; fetch that revision whole"
    paths = [folder.as_posix() for folder in folders]
    names = []
    for entry in _git(repository, ["ls-tree", "-r", "-l", "-z", commit, "--", *paths], unreadable).split(b"\0")[:-1]:
        details, name = entry.split(b"\t", 1)
        _, kind, _, size = details.split()
        is_wanted = kind == b"blob" and size.isdigit() and int(size) <= _LARGEST_FILE
        if is_wanted and is_safe_path(os.fsdecode(name)) and not name.startswith(b"../"):
            names.append(name)
    requests = b"".join(b"%s:%s\n" % (commit.encode(), name) for name in names)
    answers = _git(repository, ["cat-file", "--batch", "--follow-symlinks"], unreadable, requests)
    position = 0
    for name in names:
        start = answers.index(b"\n", position) + 1
        *head, size = answers[position:start].split()
        if not size.isdigit():
            raise CalcgenError(unreadable)
        position = start + int(size) + 1
        if head[-1] == b"blob":  # not a link that leaves the repository
            write_whole(target / os.fsdecode(name), answers[start : position - 1])


def _git(folder: Path, arguments: list[str], failure: str, given: bytes = b"") -> bytes:
    # A hook that calls calcgen sets these for its own working folder, which is not ours.
    environment = {key: value for key, value in os.environ.items() if key not in ("GIT_DIR", "GIT_WORK_TREE")}
    environment |= {"GIT_LITERAL_PATHSPECS": "1", "GIT_NO_LAZY_FETCH": "1", "GIT_OPTIONAL_LOCKS": "0"}
    command = ["git", "-C", str(folder), "-c", "core.fsmonitor=false", "-c", "protocol.allow=never", *arguments]
    try:
        done = subprocess.run(command, input=given, capture_output=True, env=environment, check=False)
    except OSError:
        raise CalcgenError("--since needs git, which was not found; install it, or compare two records") from None
    if done.returncode:
        raise CalcgenError(failure)
    return done.stdout
