"""The command `export`."""

from pathlib import Path
from typing import Annotated

import typer

from msa_reports.cli.output import Outcomes, say, tell


def export(
    paths: Annotated[
        list[Path], typer.Argument(metavar="PATH...", help="Specs, our PDFs, folders of either, or archives.")
    ],
    out: Annotated[Path, typer.Option(metavar="FILE", help="The file to write: .csv, .xlsx or .dfq.")],
    decimal: Annotated[
        str,
        typer.Option(metavar="point|comma", help="The decimal mark of a CSV file. Commas get semicolons."),
    ] = "point",
) -> None:
    """Write results as a table, or readings as a Q-DAS file."""
    from msa_reports.workflows.export.run import export_sources

    outcomes = Outcomes()
    for exported in outcomes.fine(export_sources(paths, out, decimal)):
        for warning in exported.warnings:
            tell(warning)
        say(f"Wrote {exported.path}" + (", without the studies that have errors" if outcomes.status else ""))
    outcomes.exit()
