"""The command line. Commands import their workflows when they run, so that `--help` is quick."""

import io
import sys
from typing import Annotated

import typer

from msa_reports.cli import (
    archive,
    dossier,
    export,
    languages,
    new,
    options,
    plan,
    reevaluate,
    reference,
    selftest,
    settings,
    signatures,
    studies,
)
from msa_reports.cli.output import Outcomes
from msa_reports.core.errors import Error
from msa_reports.core.version import NAME, VERSION

app = typer.Typer(
    name=NAME,
    no_args_is_help=True,
    add_completion=False,
    rich_markup_mode=None,
    pretty_exceptions_enable=False,
)
for command in (
    plan.plan,
    new.new,
    studies.check,
    studies.build,
    signatures.sign,
    signatures.timestamp,
    signatures.verify,
    signatures.certificate,
    reevaluate.reevaluate,
    dossier.dossier,
    selftest.selftest,
    export.export,
    reference.schema,
    languages.catalogue,
    settings.settings,
):
    app.command()(command)
app.add_typer(archive.archive)
app.add_typer(reference.limits)


def _print_version(asked: bool) -> None:
    if asked:
        print(NAME, VERSION)
        raise typer.Exit


@app.callback()
def _options(
    version: Annotated[
        bool, typer.Option("--version", callback=_print_version, is_eager=True, help="Print the version.")
    ] = False,
) -> None:
    """Compile measurement system analysis studies into signed PDF records.

    Exit status: 0 done, whatever the verdict; 1 a check failed; 2 bad input.
    """


def main(arguments: list[str] | None = None) -> None:
    for stream in (sys.stdout, sys.stderr):
        # Redirected output on Windows has a code page that lacks most characters.
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="backslashreplace")
    options.settings.cache_clear()
    try:
        app(arguments, prog_name=NAME)
    except Error as error:
        outcomes = Outcomes()
        outcomes.report(error)
        sys.exit(outcomes.status)
