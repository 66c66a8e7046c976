"""The commands below `archive`. Those that look after it as a whole are defined here."""

from dataclasses import asdict
from pathlib import Path
from typing import Annotated

import typer

from msa_reports.cli import archive_records, filters, register
from msa_reports.cli.archive_records import after_folder, opened
from msa_reports.cli.archive_text import counted, print_due, print_policy
from msa_reports.cli.options import ArchiveFolder, Json
from msa_reports.cli.output import print_json, say, tell
from msa_reports.core.errors import InputError, Problem

archive = typer.Typer(
    name="archive", rich_markup_mode=None, no_args_is_help=True, help="Keep, find and verify records."
)
archive.command()(archive_records.add)
archive.command("list")(archive_records.list_records)
archive.command()(archive_records.show)
archive.command()(archive_records.get)
archive.command()(archive_records.withdraw)
archive.command()(register.register)


@archive.command()
def verify(
    folder: ArchiveFolder = None,
    head: Annotated[
        str | None, typer.Option(metavar="HASH", help="An earlier head, which must still be in the log.")
    ] = None,
    json: Json = False,
) -> None:
    """Check that no file was changed, lost or moved."""
    found = opened(folder).verify(head=head)
    if json:
        print_json(asdict(found))
    elif found.ok:
        size = f"{counted(found.records, 'record')} in {counted(found.entries, 'entry', 'entries')}"
        say(f"The archive is intact: {size}.", state="trusted")
        say(f"Head: {found.head}")
    else:
        for fault in found.faults:
            say(f"{fault['file']}: {fault['cause']}\n    {fault['remedy']}")
        say(f"The archive is damaged: {counted(len(found.faults), 'fault')}.", state="altered")
    raise typer.Exit(0 if found.ok else 1)


@archive.command()
def due(
    folder: ArchiveFolder = None,
    date: Annotated[str | None, typer.Option("--date", metavar="DATE", help="Default: today.")] = None,
    within: Annotated[int, typer.Option(metavar="DAYS", help="Also what falls due in this time.")] = 0,
    limits: Annotated[
        str | None, typer.Option(metavar="SET", help="Take the review intervals from this limit set.")
    ] = None,
    part: filters.Part = None,
    gage: filters.Gage = None,
    kind: filters.Kind = None,
    json: Json = False,
) -> None:
    """List the records that need attention, worst first."""
    items = opened(folder).due(date=date, within=within, limits=limits, part=part, gage=gage, kind=kind)
    if json:
        print_json([asdict(item) for item in items])
    elif items:
        print_due(items)
        say(f"{counted(len(items), 'record is', 'records are')} due.")
    else:
        say("Nothing is due.")


@archive.command()
def event(
    arguments: Annotated[
        list[str],
        typer.Argument(
            metavar="[DIR] GAGE WHAT", help="The gage's id, and repaired, moved, adjusted or changed."
        ),
    ],
    date: Annotated[str, typer.Option("--date", metavar="DATE", help="The day on which it happened.")],
    note: Annotated[str, typer.Option(metavar="TEXT", help="Details, for the history.")] = "",
    json: Json = False,
) -> None:
    """Enter a repair or move of a gage, which makes its studies due."""
    chosen, (gage, what) = after_folder(arguments, "GAGE", "WHAT")
    entered = chosen.event(gage, what, date=date, note=note)
    if json:
        print_json(asdict(entered))
        return
    say(f"Gage {entered.gage}: {entered.what} on {entered.date}.")
    if entered.affects:
        say(f"Due from that day: {', '.join(entered.affects)}")
    else:
        say("No current record of this gage is older than that.")


@archive.command()
def policy(
    folder: ArchiveFolder = None,
    role: Annotated[
        list[str] | None,
        typer.Option(metavar="ROLE=CERT", help="Demand this signature. Repeat it for each certificate."),
    ] = None,
    different_signers: Annotated[
        bool, typer.Option("--different-signers", help="Nobody may sign a record in two roles.")
    ] = False,
    none: Annotated[bool, typer.Option("--none", help="Drop all demands that are not named now.")] = False,
    json: Json = False,
) -> None:
    """Show or change the signatures that the archive demands."""
    roles: dict[str, list[Path]] = {}
    for given in role or ():
        name, _, file = given.partition("=")
        if not file:
            raise InputError(Problem(f"'{given}' names no certificate.", "Write it like approved=qm.pem."))
        roles.setdefault(name, []).append(Path(file))
    demands = bool(roles or different_signers)
    chosen = opened(folder, create=demands)
    found = chosen.policy(roles=roles, different_signers=different_signers or None, none=none)
    print_json(asdict(found)) if json else print_policy(found)
    if demands and chosen.list():
        tell("This holds for what is filed from now on. Records in the archive keep their standing.")
