"""The command `archive register`."""

from pathlib import Path
from typing import Annotated

import typer

from msa_reports.cli.options import ArchiveFolder, Lang, Logo, archive_folder, chosen_look
from msa_reports.cli.output import say


def register(
    out: Annotated[Path, typer.Option(metavar="SITE", help="A new folder, or an earlier register.")],
    folder: ArchiveFolder = None,
    date: Annotated[
        str | None, typer.Option("--date", metavar="DATE", help="For what is due. Default: today.")
    ] = None,
    lang: Lang = None,
    logo: Logo = None,
) -> None:
    """Write a web page of the archive that opens from a folder."""
    from msa_reports.archive.store import Store
    from msa_reports.workflows.register import write_register
    from msa_reports.workflows.selection import day_or_today

    on = day_or_today(date)
    look = chosen_look(lang, None, logo, None)
    with Store(archive_folder(folder)) as store:
        say(f"Wrote {write_register(store, out, look, on)}")
