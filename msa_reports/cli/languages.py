"""The command `catalogue`."""

from pathlib import Path
from typing import Annotated

import typer

from msa_reports.cli.output import say
from msa_reports.core.errors import InputError, Problem


def catalogue(
    out: Annotated[Path, typer.Option(metavar="FILE", help="The new .yaml file.")],
    language: Annotated[
        str, typer.Argument(metavar="[en|de|FILE]", help="A shipped language, or your catalogue to complete.")
    ] = "en",
) -> None:
    """Write all wording as one file, to translate for --lang."""
    from msa_reports.core.files import write_whole
    from msa_reports.render.language import SUFFIXES, catalogue_text, chosen_language

    if out.suffix.lower() not in SUFFIXES:
        raise InputError(Problem("A catalogue's name must end in .yaml.", "Choose such a name.", str(out)))
    if out.exists():
        raise InputError(
            Problem("The file exists, and may hold a translation.", "Choose a new name.", str(out))
        )
    write_whole(out, catalogue_text(chosen_language(language)).encode())
    say(f"Wrote {out}")
