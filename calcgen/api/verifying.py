"""Recalculates a package from its attachments, and unpacks them."""

import shutil
from dataclasses import replace
from pathlib import Path
from typing import NamedTuple

from calcgen.api.archiving import previous_revision
from calcgen.api.calculating import calculate, load
from calcgen.api.comparing import scratch_folder
from calcgen.api.recording import record_of
from calcgen.errors import OutputError
from calcgen.record.attachments import RECORD, Contents, unpack
from calcgen.record.changes import Changes, compare
from calcgen.record.package import read_package
from calcgen.record.store import record_name
from calcgen.record.text import read_record


class Verification(NamedTuple):
    changes: Changes  # from the attached results to the recalculated ones
    contents: Contents  # only the files that the project uses


def verify(package: Path) -> Verification:
    """The attached project can read nothing but the attachments, and none of its templates is rendered."""
    contents = read_package(package)
    issued = read_record(contents.record, f"{package}/{RECORD}")
    with scratch_folder(f"{package}/") as folder:
        project = load(unpack(contents, folder), allow=[folder])
        results = calculate(project)
    label = previous_revision(project)
    used = {*project.sources, *([] if label is None else [record_name(project.main_file, label)])}
    files = {name: content for name, content in contents.files.items() if name in used}
    return Verification(compare(issued, record_of(project, results)), replace(contents, files=files))


def unpack_project(contents: Contents, target: Path) -> Path:
    """Into a new or empty folder, so that nothing is overwritten and no link is followed. Gives the project file."""
    try:
        is_new = not target.exists()
        if not is_new and (not target.is_dir() or any(target.iterdir())):
            raise OutputError(f"{target}: is not an empty folder; name a new one to unpack into")
    except OSError as error:
        raise OutputError(f"{target}: cannot be used ({error.strerror}); name a new folder") from None
    try:
        return unpack(contents, target)
    except BaseException:
        if is_new:
            shutil.rmtree(target, ignore_errors=True)
        raise
