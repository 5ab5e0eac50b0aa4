"""`calcgen check`."""

import json
from pathlib import Path

import click

from calcgen.cli._options import allow_option, json_option, project_argument


@click.command("check")
@project_argument
@json_option
@allow_option
def command(project: Path, as_json: bool, allow: tuple[Path, ...]) -> None:
    """Calculate a project and print its verdicts.

    Exits 0 where every check passes, 1 where one fails or is incomplete, and 2 on bad input.
    """
    from calcgen.api import calculate, load

    results = calculate(load(project, allow=allow))
    if as_json:
        click.echo(json.dumps(results.to_dict(), allow_nan=False))
    else:
        for member in results.sheets:
            for check in member.checks:
                click.echo(f"{member.id} {check.id} {check.utilisation} {check.status} {' '.join(check.gaps)}")
    raise SystemExit(0 if results.status == "pass" else 1)
