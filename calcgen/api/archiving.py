"""Gathers what a package carries for the record."""

import hashlib

from calcgen.model.project import Project
from calcgen.results.archive import Archive
from calcgen.results.project import Results


def archive_of(project: Project, results: Results) -> Archive:
    digest = hashlib.sha256(repr(sorted(project.sources.items())).encode())
    return Archive(digest.hexdigest(), dict(project.sources))
