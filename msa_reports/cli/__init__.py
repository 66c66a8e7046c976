"""The command line. Commands import their workflows when they run, so that `--help` is quick."""

import atexit
import gc
import io
import sys
from typing import Annotated

import typer

from msa_reports.cli import (
    archive,
    dossier,
    export,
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
from msa_reports.workflows.workers.threads import one_thread_each

_OBJECTS_BETWEEN_COLLECTIONS = 100_000
_PARTIAL_BETWEEN_FULL_COLLECTIONS = 80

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
    reference.catalogue,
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


def _spare_the_collector() -> None:
    """Modules and readings are no garbage, and nothing needs collecting when the process ends.

    Laying out reports does leave garbage, so `build` only puts off the full collections, which would
    otherwise look through all the libraries several times while they are imported.
    """
    atexit.register(gc.freeze)
    if sys.argv[1:2] == ["build"]:
        gc.set_threshold(*gc.get_threshold()[:2], _PARTIAL_BETWEEN_FULL_COLLECTIONS)
    else:
        gc.set_threshold(_OBJECTS_BETWEEN_COLLECTIONS)


@one_thread_each()
def main(arguments: list[str] | None = None) -> None:
    """Without `arguments`, it takes those of the process, and is the whole of it."""
    if arguments is None:
        _spare_the_collector()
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
