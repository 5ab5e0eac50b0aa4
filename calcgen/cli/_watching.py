"""`calcgen build --watch`."""

from collections.abc import Callable
from pathlib import Path

import click
import watchfiles

from calcgen.api.moving_aside import original_of
from calcgen.errors import CalcgenError
from calcgen.inputs.project import project_file, project_name


def watch_and_build(
    projects: tuple[Path, ...], allow: tuple[Path, ...], out: Path, build_all: Callable[[], int]
) -> None:
    """Runs until Ctrl-C. Whole folders are watched, since a project with an error cannot say which files it reads."""
    files = [project_file(path).resolve() for path in projects]
    folders = {*(file.parent for file in files), *(folder.resolve() for folder in allow)}
    if missing := [folder for folder in folders if not folder.is_dir()]:
        raise CalcgenError(f"There is no folder {missing[0]} to watch.")
    names = {project_name(project_file(path)) for path in projects}
    written = {out.resolve(), *(out.resolve() / f"{name}{ending}" for name in names for ending in (".pdf", ".html"))}
    usual = watchfiles.DefaultFilter(ignore_dirs=(".git", ".venv", "__pycache__"))

    def is_input(change: watchfiles.Change, name: str) -> bool:
        path = Path(name)
        is_passing = path.name.startswith((".", "~$")) or path.suffix == ".calcgen"
        return usual(change, name) and not (
            is_passing or path in written or original_of(path) in written or path.is_dir()
        )

    is_first = True
    # The first build waits for a time-out, which shows that the watch has begun: a save during it is not missed.
    for changes in watchfiles.watch(*folders, watch_filter=is_input, rust_timeout=200, yield_on_timeout=True):
        if changes or is_first:
            is_first = False
            build_all()
            click.echo("Watching for changes; Ctrl-C stops.", err=True)
