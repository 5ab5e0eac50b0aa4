"""From a project to its package on disk."""

from collections.abc import Iterable
from dataclasses import dataclass
from fnmatch import fnmatchcase
from pathlib import Path

from calcgen.api.archiving import archive_of
from calcgen.api.calculating import PathLike, calculate, collection_paused, refuse_to_overwrite_an_input
from calcgen.api.presenting import presentation_of, unused_groups
from calcgen.atomic import write_whole
from calcgen.calc import Status
from calcgen.errors import CalcgenError, quoted, suggest_name
from calcgen.model.project import Project
from calcgen.report.document import Document
from calcgen.report.pdf.cache import Cache, cache_folder
from calcgen.report.pdf.package import Progress, make_package
from calcgen.results.project import Results


@dataclass(frozen=True)
class Built:
    pdf: Path
    html: Path | None
    status: Status  # of what the package holds
    results: Results  # of the whole project
    pages: int
    rendered: int
    reused: int
    warnings: tuple[str, ...]


def build(
    project: Project,
    out: PathLike = "output",
    *,
    html: bool = False,
    only: Iterable[str] = (),
    jobs: int = 1,
    cache: bool = True,
    progress: Progress | None = None,
) -> Built:
    """Calculates a project and writes its package into the folder `out`, whether it passes or not.

    Raises OutputError where it cannot, and then leaves the previous package whole.
    """
    if jobs < 1:
        raise ValueError("jobs must be at least 1")
    picked = _picked(project, [only] if isinstance(only, str) else list(only))
    pdf, page = (Path(out) / f"{project.name}{ending}" for ending in (".pdf", ".html"))
    refuse_to_overwrite_an_input(project, pdf)
    with collection_paused():
        results = calculate(project)
        document = Document(results, presentation_of(project), archive_of(project, results), picked)
        if html:  # first, as it needs none of the libraries that a PDF does
            write_whole(page, document.html().encode(errors="replace"))
        package = make_package(document, Cache(cache_folder() if cache else None), jobs, progress or (lambda *_: None))
    write_whole(pdf, package.pdf)
    warnings = (*unused_groups(project), *package.warnings)
    return Built(
        pdf, page if html else None, document.status, results, package.pages, package.rendered, package.reused, warnings
    )


def _picked(project: Project, patterns: list[str]) -> frozenset[str] | None:
    """The members that names or patterns pick. A name may hold a comma; any other comma separates names."""
    picked: set[str] = set()
    for typed in patterns:
        for pattern in [typed] if typed in project.members else map(str.strip, typed.split(",")):
            found = [pattern] if pattern in project.members else [n for n in project.members if fnmatchcase(n, pattern)]
            if not found:
                raise CalcgenError(f"No member matches {quoted(pattern)}; {suggest_name(pattern, project.members)}")
            picked.update(found)
    return frozenset(picked) if patterns else None
