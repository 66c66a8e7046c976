"""The command `dossier`."""

from dataclasses import asdict
from enum import StrEnum
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from msa_reports.cli import options
from msa_reports.cli.output import print_json, say, tell

if TYPE_CHECKING:
    from msa_reports.record.dossier import Dossier

_COLOURED_AS = {"covered": "capable", "conditional": "conditional", "overdue": "conditional"}


class Required(StrEnum):
    COVERED = "covered"


def dossier(
    plan: Annotated[Path, typer.Option(metavar="FILE", help="The control plan, as CSV or a workbook.")],
    archive: options.ArchiveFolder = None,
    out: Annotated[
        Path | None, typer.Option(metavar="PDF", help="The dossier. Without it, only list.")
    ] = None,
    sheet: Annotated[str | None, typer.Option(metavar="NAME", help="The plan's sheet in a workbook.")] = None,
    limits: Annotated[
        str | None,
        typer.Option(metavar="SET", help="A shipped limit set or a file. Default: booklet10-2019."),
    ] = None,
    date: Annotated[
        str | None, typer.Option("--date", metavar="DATE", help="As of this day. Default: today.")
    ] = None,
    customer: Annotated[
        str | None, typer.Option(metavar="NAME", help="For the cover. Default: that of the records.")
    ] = None,
    change_status: Annotated[
        str | None, typer.Option(metavar="TEXT", help="The drawing's. Default: that of the records.")
    ] = None,
    zipped: Annotated[
        bool, typer.Option("--zip", help="Also write the files as a ZIP beside the PDF.")
    ] = False,
    require: Annotated[Required | None, typer.Option(help="Exit with 1 if any row is not covered.")] = None,
    json: options.Json = False,
    sign: options.Sign = False,
    key: options.Key = None,
    timestamp: options.Timestamp = None,
    lang: options.Lang = None,
    paper: options.Paper = None,
    logo: options.Logo = None,
    templates: options.Templates = None,
) -> None:
    """Make the PPAP package for a control plan from an archive."""
    from msa_reports.loading.limit_sets import DEFAULT_LIMITS, load_limits
    from msa_reports.workflows.dossier.run import Order, make_dossier
    from msa_reports.workflows.selection import day_or_today

    folder = options.archive_folder(archive)
    order = Order(
        plan=plan,
        sheet=sheet,
        limits=load_limits(DEFAULT_LIMITS if limits is None else limits),
        own_sets=limits is None,
        on=day_or_today(date),
        out=out,
        zipped=zipped,
        customer=customer,
        change_status=change_status,
        look=options.chosen_look(lang, paper, logo, templates),
        signer=options.wanted_signer(sign, key, timestamp),
    )
    made = make_dossier(folder, order)
    if json:
        print_json([asdict(row) for row in made.rows])
    else:
        _print(made, order.limits.label)
    for warning in made.warnings:
        tell(f"Warning: {warning}")
    if made.replaced:
        tell(f"The earlier file was moved to {made.replaced}.")
    for path in filter(None, (made.path, made.zip)):
        (tell if json else say)(f"Wrote {path}")
    if require and not made.covered:
        tell("Not every row of the plan is covered.")
        raise typer.Exit(1)


def _print(made: "Dossier", limits: str) -> None:
    from msa_reports.record.dossier import WORST_FIRST, gaps_first

    for row in gaps_first(made.rows):
        what = " ".join(filter(None, (row.characteristic, row.name)))
        studies = f" ({', '.join(one.id for one in row.studies)})" if row.studies else ""
        text = f"Line {row.line}: {row.part_number}, {what}, {row.gage or 'no gage'}"
        say(
            f"{text}: {row.status.replace('_', ' ')}{studies}",
            state=_COLOURED_AS.get(row.status, "not_capable"),
        )
        for reason in row.reasons:
            say(f"  {reason}")
    counts = ((sum(row.status == status for row in made.rows), status) for status in WORST_FIRST)
    say(f"Under {limits}: {', '.join(f'{n} {status}'.replace('_', ' ') for n, status in counts if n)}.")
