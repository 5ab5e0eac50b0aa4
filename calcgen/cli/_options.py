"""Arguments that several commands share."""

from pathlib import Path

import click

project_argument = click.argument("project", type=click.Path(path_type=Path))
allow_option = click.option(
    "--allow",
    multiple=True,
    metavar="FOLDER",
    type=click.Path(path_type=Path, exists=True, file_okay=False),
    help="Let the project read files in this folder too.",
)
json_option = click.option("--json", "as_json", is_flag=True, help="Print JSON, for scripts.")
