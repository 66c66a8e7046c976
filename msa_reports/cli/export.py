"""The command `export`."""

from pathlib import Path
from typing import Annotated

import typer

from msa_reports.cli.options import Studies
from msa_reports.cli.output import say, tell
from msa_reports.core.errors import InputError, Problem


def export(
    paths: Studies,
    out: Annotated[Path, typer.Option(metavar="FILE", help="The file to write, ending in .dfq.")],
) -> None:
    """Write studies as a Q-DAS file, and say what it cannot hold."""
    if out.suffix.lower() != ".dfq":
        raise InputError(
            Problem("The name does not say which format to write.", "End it with .dfq.", str(out))
        )
    from msa_reports.workflows.export_dfq import export_dfq

    for remark in export_dfq(paths, out):
        tell(remark)
    say(f"Wrote {out}")
