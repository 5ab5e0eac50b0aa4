"""`calcgen forces`."""

import json
from pathlib import Path

import click

from calcgen.cli._options import json_option
from calcgen.cli._terminal import printable


@click.command("forces")
@click.argument("table", type=click.Path(path_type=Path))
@json_option
@click.option("--sheet", metavar="NAME", help="The sheet to read, where it has no name that ETABS gives.")
@click.option("--units", metavar="kN-m", help="The force and length of columns that state no unit.")
def command(table: Path, as_json: bool, sheet: str | None, units: str | None) -> None:
    """Show what a force table holds.

    TABLE is an XLSX or CSV file. Values are in kN and kNm, with compression positive.
    """
    from calcgen.inputs.tables.listing import as_data, as_lines, read_table

    forces = read_table(table, sheet, units)
    click.echo(json.dumps(as_data(forces), allow_nan=False) if as_json else printable("\n".join(as_lines(forces))))
