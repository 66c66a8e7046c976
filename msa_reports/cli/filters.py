"""The options by which commands select records from an archive."""

from typing import Annotated

import typer

Id = Annotated[str | None, typer.Option("--id", metavar="ID", help="Only this record.")]
Part = Annotated[str | None, typer.Option("--part", metavar="TEXT", help="A part's number or name.")]
Gage = Annotated[str | None, typer.Option("--gage", metavar="TEXT", help="A gage's id or name.")]
Characteristic = Annotated[
    str | None, typer.Option("--characteristic", metavar="TEXT", help="A characteristic's number or name.")
]
Kind = Annotated[str | None, typer.Option("--kind", metavar="KIND", help="A kind of study, such as type1.")]
VerdictOption = Annotated[
    str | None,
    typer.Option("--verdict", metavar="VERDICT", help="capable, conditional, not_rated or not_capable."),
]
Since = Annotated[str | None, typer.Option("--since", metavar="DATE", help="Measured on this day or later.")]
Until = Annotated[
    str | None, typer.Option("--until", metavar="DATE", help="Measured on this day or earlier.")
]
Under = Annotated[
    str | None, typer.Option("--under", metavar="NAME", help="Judged by the limit set of this name.")
]
Certificate = Annotated[
    str | None, typer.Option("--certificate", metavar="ID", help="Relied on this certificate or standard.")
]
