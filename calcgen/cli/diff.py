"""`calcgen diff`."""

import json
from pathlib import Path

import click

from calcgen.cli._options import allow_option, json_option
from calcgen.cli._terminal import printable


@click.command("diff")
@click.argument("old", type=click.Path(path_type=Path))
@click.argument("new", type=click.Path(path_type=Path), required=False)
@click.option("--since", metavar="GITREV", help="Compare one project with itself at this git revision.")
@json_option
@click.option("--markdown", is_flag=True, help="Print Markdown, for a pull request.")
@click.option("--full", is_flag=True, help="List every change, however many there are.")
@allow_option
def command(
    old: Path, new: Path | None, since: str | None, as_json: bool, markdown: bool, full: bool, allow: tuple[Path, ...]
) -> None:
    """Say what changed between two designs, verdicts first.

    OLD and NEW are each a project, a record (.toml) or a package (.pdf). With --since, name one project alone.

    Exits 0 where they agree, 1 where they differ, and 2 on bad input.
    """
    if (new is None) == (since is None):
        raise click.UsageError("Name OLD and NEW, or one project with --since GITREV.")
    if as_json and markdown:
        raise click.UsageError("Choose one of --json and --markdown.")
    from calcgen.api.comparing import record_at, record_since
    from calcgen.record.changes import compare
    from calcgen.record.rendering import as_markdown, as_text
    from calcgen.record.sections import sections_of

    later = record_at(new or old, allow)
    changes = compare(record_at(old, allow) if since is None else record_since(old, since, allow), later)
    if as_json:
        click.echo(json.dumps(changes.to_dict(), allow_nan=False))
    else:
        click.echo(printable((as_markdown if markdown else as_text)(sections_of(changes, full=full))))
    raise SystemExit(1 if changes.differ else 0)
