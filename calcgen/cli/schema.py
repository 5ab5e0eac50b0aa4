"""`calcgen schema`."""

import json
from pathlib import Path

import click


@click.command("schema")
@click.option("--code", metavar="CODE", help="Only this design code's keys, which suits a file that is included.")
@click.option("--reference", "as_reference", is_flag=True, help="Give the file reference instead, in Markdown.")
@click.option("--out", metavar="FILE", type=click.Path(path_type=Path), help="Write to this file, in UTF-8.")
def command(code: str | None, as_reference: bool, out: Path | None) -> None:
    """Print the JSON Schema of a project file, for an editor.

    With it an editor completes keys, shows what they mean and flags mistakes.
    """
    from calcgen.atomic import write_whole
    from calcgen.inputs.reference import reference
    from calcgen.inputs.schema import project_schema
    from calcgen.inputs.starters import code_named

    if as_reference and code:
        raise click.UsageError("The reference covers every code; leave out --code.")
    text = (
        reference() if as_reference else json.dumps(project_schema(code_named(code) if code else None), indent=1) + "\n"
    )
    if out:
        write_whole(out, text.encode())
    else:
        click.echo(text, nl=False)
