"""The command `reevaluate`."""

from collections import Counter
from dataclasses import asdict
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from msa_reports.cli import filters, options
from msa_reports.cli.output import Outcomes, print_json, say, tell
from msa_reports.cli.progress import chosen_workers
from msa_reports.core.errors import InputError, Problem
from msa_reports.workflows.selection import chosen_filter
from msa_reports.workflows.workers.threads import one_thread_each

if TYPE_CHECKING:
    from msa_reports.workflows.reevaluate.run import Run


@one_thread_each()
def reevaluate(
    archive: options.ArchiveFolder = None,
    limits: Annotated[str | None, typer.Option(metavar="SET", help="The new limit set.")] = None,
    lower: Annotated[str | None, typer.Option(metavar="X", help="The drawing's new lower limit.")] = None,
    upper: Annotated[str | None, typer.Option(metavar="X", help="The drawing's new upper limit.")] = None,
    nominal: Annotated[str | None, typer.Option(metavar="X", help="The drawing's new nominal value.")] = None,
    unit: Annotated[str | None, typer.Option(metavar="TEXT", help="The unit of the new values.")] = None,
    change_status: Annotated[
        str | None, typer.Option(metavar="TEXT", help="The drawing's new change status.")
    ] = None,
    out: Annotated[
        Path | None, typer.Option(metavar="DIR", help="Write the new reports and an impact report here.")
    ] = None,
    apply: Annotated[bool, typer.Option("--apply", help="File the new revisions.")] = False,
    reason: Annotated[str | None, typer.Option(metavar="TEXT", help="Why; each new report says it.")] = None,
    other_families: Annotated[
        bool, typer.Option("--other-families", help="Also move records from sets of another family.")
    ] = False,
    restore: Annotated[
        bool, typer.Option("--restore", help="Allow a return to a replaced set or tolerance.")
    ] = False,
    everything: Annotated[bool, typer.Option("--all", help="Also list what is not affected.")] = False,
    json: options.Json = False,
    sign: options.Sign = False,
    key: options.Key = None,
    timestamp: options.Timestamp = None,
    lang: Annotated[
        str | None, typer.Option(metavar="en|de|FILE", help="The language. Default: each record's.")
    ] = None,
    paper: Annotated[
        str | None, typer.Option(metavar="a4|letter", help="The paper size. Default: each record's.")
    ] = None,
    logo: options.Logo = None,
    templates: options.Templates = None,
    jobs: options.Jobs = None,
    scheduler: options.Scheduler = None,
    id: filters.Id = None,
    part: filters.Part = None,
    gage: filters.Gage = None,
    characteristic: filters.Characteristic = None,
    kind: filters.Kind = None,
    verdict: filters.VerdictOption = None,
    since: filters.Since = None,
    until: filters.Until = None,
    under: filters.Under = None,
    certificate: filters.Certificate = None,
) -> None:
    """Show, then issue, what new limits or a new tolerance change in an archive."""
    from msa_reports.workflows.arguments import chosen_limits
    from msa_reports.workflows.reevaluate.assessment import Change
    from msa_reports.workflows.reevaluate.drawing import chosen_drawing
    from msa_reports.workflows.reevaluate.issuing import Issuing
    from msa_reports.workflows.reevaluate.run import reevaluate_archive

    folder = options.archive_folder(archive)
    if (sign or key or timestamp) and not (out or apply):
        raise InputError(Problem("There is nothing to sign.", "Add --apply or --out."))
    selection = chosen_filter(locals())
    drawing = chosen_drawing(selection, lower, upper, nominal, unit, change_status)
    change = Change(
        limits=chosen_limits(limits), drawing=drawing, other_families=other_families, reason=reason
    )
    look = options.chosen_look(lang, paper, logo, templates)
    how = Issuing(
        out=out,
        apply=apply,
        restore=restore,
        signer=options.wanted_signer(sign, key, timestamp),
        look=look,
        language=lang,
        paper=paper and look.paper,
    )
    with chosen_workers(jobs, scheduler) as workers:
        run, outcomes = reevaluate_archive(folder, selection, change, how, workers, tell), Outcomes()
    if json:
        print_json([asdict(row) for row in run.rows])
    else:
        _print_rows(run, everything, drawing is not None)
        _print_summary(run, apply)
    for error in run.errors:
        outcomes.report(error)
    outcomes.exit()


def _print_rows(run: "Run", everything: bool, redrawn: bool) -> None:
    from msa_reports.render.wording import Wording

    words = Wording()
    for row in run.rows:
        if not (everything or row.affected or row.status == "skipped" or (redrawn and row.reasons)):
            continue
        before, after = (words(f"verdict.{verdict}") for verdict in (row.before, row.after))
        outcome = before if row.before == row.after or row.status == "failed" else f"{before} -> {after}"
        if row.status != "changed":
            outcome += f" ({words(f'impact.statuses.{row.status}')})"
        place = ", ".join(filter(None, [row.part, row.characteristic, row.gage]))
        say(f"{row.id}  {place}: {outcome}", state=row.after if row.affected else None)
        for text in [*row.reasons, *(moved.text for moved in row.acceptance)]:
            say(f"    {text}")


def _print_summary(run: "Run", applied: bool) -> None:
    from msa_reports.render.wording import Wording

    if not run.rows:
        say("No current record is selected.")
        return
    words, counts = Wording(), Counter(row.status for row in run.rows)
    tally = "; ".join(f"{words(f'impact.statuses.{status}')}: {count}" for status, count in counts.items())
    say(f"Characteristics: {len(run.rows)}; {tally}.")
    if moved := sum(len(row.acceptance) for row in run.rows):
        say(f"Acceptance limits that move: {moved}.")
    if run.impact:
        written = len({row.pdf for row in run.rows if row.pdf})
        say(f"Reports written: {written}. Impact report: {run.impact} and .xlsx")
    if applied:
        standings = Counter({row.id: row.standing for row in run.rows if row.standing}.values())
        filed = len({row.id for row in run.rows if row.new_revision})
        rest = [
            f" {name.replace('_', ' ').capitalize()}: {n}."
            for name, n in standings.items()
            if name != "valid"
        ]
        say(
            f"New revisions filed: {filed}.{''.join(rest)}"
            + f" Not filed: {run.pending}." * bool(run.pending)
        )
    elif run.pending:
        say(f"The archive is unchanged. Records that --apply would update: {run.pending}.")
