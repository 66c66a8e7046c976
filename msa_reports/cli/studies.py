"""The commands `check` and `build`."""

from collections.abc import Callable
from contextlib import closing
from dataclasses import asdict, replace
from enum import StrEnum
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from msa_reports.cli import options
from msa_reports.cli.options import Json, Limits, Studies
from msa_reports.cli.output import Outcomes, print_json, say, tell
from msa_reports.cli.progress import chosen_workers
from msa_reports.cli.study_text import print_studies, print_warnings, spoken
from msa_reports.core.errors import InputError, Problem
from msa_reports.core.verdicts import Verdict
from msa_reports.workflows.workers.threads import one_thread_each

if TYPE_CHECKING:
    from msa_reports.workflows.build import Built, Order
    from msa_reports.workflows.check import Result
    from msa_reports.workflows.workers.choice import Workers


class Required(StrEnum):
    CAPABLE = "capable"
    CONDITIONAL = "conditional"


Require = Annotated[Required | None, typer.Option(help="Exit with 1 if a verdict is worse than this.")]


def check(paths: Studies, limits: Limits = None, json: Json = False, require: Require = None) -> None:
    """Validate and evaluate studies. Writes nothing."""
    from msa_reports.workflows.arguments import chosen_limits
    from msa_reports.workflows.check import check_studies

    outcomes = Outcomes()
    studies = list(outcomes.fine(check_studies(paths, chosen_limits(limits))))
    results = [result for study in studies for result in study.results]
    print_json([asdict(result) for result in results]) if json else print_studies(studies)
    _enforce(require, results, outcomes)
    outcomes.exit()


@one_thread_each()
def build(
    paths: Studies,
    out: Annotated[Path, typer.Option(metavar="DIR", help="The folder for the reports.")],
    limits: Limits = None,
    lang: options.Lang = None,
    paper: options.Paper = None,
    logo: options.Logo = None,
    templates: options.Templates = None,
    sign: options.Sign = False,
    key: options.Key = None,
    timestamp: options.Timestamp = None,
    archive: Annotated[Path | None, typer.Option(metavar="DIR", help="File the reports there.")] = None,
    to_archive: Annotated[
        bool, typer.Option("--to-archive", help="File the reports in the archive of the settings.")
    ] = False,
    html: Annotated[bool, typer.Option("--html", help="Also write a preview for the screen.")] = False,
    require: Require = None,
    watch: Annotated[bool, typer.Option("--watch", help="Build again what changes, until Ctrl-C.")] = False,
    jobs: options.Jobs = None,
    scheduler: options.Scheduler = None,
) -> None:
    """Write a PDF report for each study."""
    from msa_reports.workflows.arguments import chosen_limits
    from msa_reports.workflows.build import Order, build_paths

    def ordered() -> Order:
        return Order(out, chosen_limits(limits), options.chosen_look(lang, paper, logo, templates), html=html)

    if watch and (archive or to_archive):
        cause = "With --watch, every save would be filed as a revision."
        raise InputError(Problem(cause, "Build into the archive once the study is finished."))
    order, outcomes = ordered(), Outcomes()
    folder = options.archive_folder(archive) if archive or to_archive else None
    signer = options.wanted_signer(sign, key, timestamp)
    with chosen_workers(jobs, scheduler) as workers:
        if watch:
            if signer:
                tell(f"Each change keeps the earlier signed report in {out / 'replaced'}.")
            _watch(paths, lambda: replace(ordered(), signer=signer), workers, require)
        revocation = options.settings().revocation
        with closing(build_paths(paths, replace(order, signer=signer), workers, folder, revocation)) as run:
            for built in outcomes.fine(run):
                _print_built(built, require, outcomes)
    outcomes.exit()


def _watch(
    paths: list[Path], ordered: "Callable[[], Order]", workers: "Workers", require: Required | None
) -> None:
    from msa_reports.workflows.watch import watch

    outcomes = Outcomes()
    with closing(watch(paths, ordered, workers)) as events:
        for built in outcomes.fine(events):
            if built:
                _print_built(built, require, outcomes)
            else:
                tell("Watching for changes. Ctrl-C stops.")
                outcomes.forget()


def _print_built(built: "Built", require: Required | None, outcomes: Outcomes) -> None:
    verdict = spoken(built.results[0].kind, built.verdict)
    remarks = [verdict, *["draft"] * built.draft, *["unchanged"] * (not built.changed)]
    remarks += [f"archived as revision {built.revision}"] if built.revision else []
    say(f"{built.path}: {', '.join(remarks)}", state=built.verdict)
    if built.preview:
        say(f"  Preview: {built.preview}")
    if built.replaced:
        say(f"  The earlier file is kept as {built.replaced}")
    print_warnings(built.results)
    _enforce(require, built.results, outcomes)


def _enforce(required: Required | None, results: "list[Result]", outcomes: Outcomes) -> None:
    for result in results:
        if required and result.verdict.rank < Verdict(required).rank:
            verdict = spoken(result.kind, result.verdict)
            tell(f"{result.source}: {result.characteristic}: {verdict}; {required} is required.")
            outcomes.fail()
