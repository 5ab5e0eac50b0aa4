"""`calcgen verify`."""

from pathlib import Path
from typing import TYPE_CHECKING

import click

from calcgen.cli._terminal import printable

if TYPE_CHECKING:
    from calcgen.record.changes import Changes

_NOT_SHOWN = """\
Not shown
  That the printed pages match the attachments. For that, unpack them with --unpack, build, and compare the PDFs.
  That the inputs describe the real structure, or that the design is right.
  Who made or approved the package. Anyone can build one: agreement is no signature."""


@click.command("verify")
@click.argument("package", metavar="PDF", type=click.Path(path_type=Path))
@click.option(
    "--unpack",
    "target",
    metavar="FOLDER",
    type=click.Path(path_type=Path),
    help="Also write the attached project into this new folder.",
)
def command(package: Path, target: Path | None) -> None:
    """Recalculate a package from the inputs inside it.

    Exits 0 where they give the attached results, 1 where they do not, and 2 where the package cannot be read.
    """
    from calcgen.api.verifying import unpack_project, verify
    from calcgen.record.rendering import as_text
    from calcgen.record.sections import sections_of

    changes, contents = verify(package)
    main = unpack_project(contents, target) if target else None
    if changes.differ:
        blocks = [
            f"{package} DOES NOT AGREE with its inputs.\n'Before' is as attached, and 'after' is as recalculated.",
            as_text(sections_of(changes)),
        ]
    else:
        blocks = [f"{package} agrees with its inputs.", _shown(changes), _NOT_SHOWN]
    if main:
        allow = f' --allow "{target}"' if contents.levels_up else ""
        blocks.append(f'Unpacked. To build it again: calcgen build "{main}"{allow}')
    click.echo(printable("\n\n".join(blocks)))
    raise SystemExit(1 if changes.differ else 0)


def _shown(changes: "Changes") -> str:
    issued, now = changes.old, changes.new
    revision = f", revision {now.revision}" if now.revision else ""
    maker = "" if issued.program == now.program else f" They were made by calcgen {issued.program}."
    lines = (
        "Shown",
        f"The attached inputs are of {now.inputs['project']['name']}{revision}, to {now.results['code']}.",
        f"Recalculated by calcgen {now.program}, they give every attached result.{maker}",
        f"The project's verdict is {now.results['status'].upper()}.",
        f"Their fingerprint, to compare with the cover's, is {now.fingerprint}.",
    )
    return "\n  ".join(" ".join(line.split()) for line in lines)
