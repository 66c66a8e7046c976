"""The commands `check` and `build`."""

from dataclasses import asdict
from enum import StrEnum
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from msa_reports.cli import options
from msa_reports.cli.options import Json, Limits, Studies
from msa_reports.cli.output import Outcomes, print_json, say, tell
from msa_reports.cli.study_text import print_studies, print_warnings, spoken
from msa_reports.core.verdicts import Verdict

if TYPE_CHECKING:
    from msa_reports.workflows.check import Result


class Required(StrEnum):
    CAPABLE = "capable"
    CONDITIONAL = "conditional"


Require = Annotated[Required | None, typer.Option(help="Exit with 1 if a verdict is worse than this.")]


def check(paths: Studies, limits: Limits = None, json: Json = False, require: Require = None) -> None:
    """Validate and evaluate studies. Writes nothing."""
    from msa_reports.workflows.api import chosen_limits
    from msa_reports.workflows.check import check_studies

    outcomes = Outcomes()
    studies = list(outcomes.fine(check_studies(paths, chosen_limits(limits))))
    results = [result for study in studies for result in study.results]
    print_json([asdict(result) for result in results]) if json else print_studies(studies)
    _enforce(require, results, outcomes)
    outcomes.exit()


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
) -> None:
    """Write a PDF report for each study."""
    from msa_reports.workflows.api import chosen_limits
    from msa_reports.workflows.build import build_paths

    outcomes, limit_set = Outcomes(), chosen_limits(limits)
    look = options.chosen_look(lang, paper, logo, templates)
    folder = options.archive_folder(archive) if archive or to_archive else None
    signer = options.unlocked_signer(key, timestamp) if sign or key or timestamp else None
    revocation = options.settings().revocation
    for built in outcomes.fine(build_paths(paths, out, limit_set, look, signer, folder, revocation, html)):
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
    outcomes.exit()


def _enforce(required: Required | None, results: "list[Result]", outcomes: Outcomes) -> None:
    for result in results:
        if required and result.verdict.rank < Verdict(required).rank:
            verdict = spoken(result.kind, result.verdict)
            tell(f"{result.source}: {result.characteristic}: {verdict}; {required} is required.")
            outcomes.fail()
