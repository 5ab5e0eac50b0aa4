"""`calcgen record`."""

from pathlib import Path

import click

from calcgen.cli._options import allow_option, project_argument
from calcgen.cli._terminal import printable


@click.command("record")
@project_argument
@click.option("--check", is_flag=True, help="Write nothing, and exit 1 where the record is missing or out of date.")
@click.option("--replace", is_flag=True, help="Overwrite the current revision's record.")
@allow_option
def command(project: Path, check: bool, replace: bool, allow: tuple[Path, ...]) -> None:
    """Record the current revision's inputs and results, for git.

    The record goes into records/ beside the project. That of an earlier revision is never overwritten.
    """
    if check and replace:
        raise click.UsageError("--check writes nothing, so it cannot go with --replace.")
    from calcgen.api.calculating import calculate, load
    from calcgen.api.recording import keep, record_of, standing_of, store_of
    from calcgen.record.rendering import as_text
    from calcgen.record.sections import sections_of

    loaded = load(project, allow=allow)
    store, record = store_of(loaded), record_of(loaded, calculate(loaded))
    if not check:
        path = store.path(record.revision)
        outcome = f"Wrote {path}" if keep(store, record, replace=replace) else f"{path} is up to date"
        click.echo(printable(f"{outcome}. The project's verdict is {record.results['status'].upper()}."))
        return
    standing = standing_of(store, record)
    if standing.is_current:
        click.echo(printable(f"{standing.path} is up to date."))
        return
    if standing.changes:
        advice = "If it has been issued, add a revision to the project; if not, run calcgen record --replace."
        click.echo(printable(f"{as_text(sections_of(standing.changes))}\n\n{standing.path} is out of date. {advice}"))
    else:
        click.echo(printable(f"{standing.path} is missing. Run calcgen record."))
    raise SystemExit(1)
