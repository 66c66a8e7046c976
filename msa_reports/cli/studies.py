"""The commands `check` and `build`."""

from dataclasses import asdict
from decimal import ROUND_CEILING, ROUND_FLOOR, Context
from enum import StrEnum
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from msa_reports.cli import options
from msa_reports.cli.options import Json, Limits, Studies
from msa_reports.cli.output import Outcomes, print_json, say, tell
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
    from msa_reports.workflows.check import check_paths

    outcomes, results = Outcomes(), []
    for study in outcomes.fine(check_paths(paths, chosen_limits(limits))):
        results += study
        if not json:
            _print_study(study)
        _enforce(require, study, outcomes)
    if json:
        print_json([asdict(result) for result in results])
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
    for built in outcomes.fine(build_paths(paths, out, limit_set, look, signer, folder, revocation)):
        remarks = [_spoken(built.verdict), *["draft"] * built.draft, *["unchanged"] * (not built.changed)]
        remarks += [f"archived as revision {built.revision}"] if built.revision else []
        say(f"{built.path}: {', '.join(remarks)}", state=built.verdict)
        if built.replaced:
            say(f"  The earlier file is kept as {built.replaced}")
        _print_warnings(built.results)
        _enforce(require, built.results, outcomes)
    outcomes.exit()


def _spoken(verdict: Verdict) -> str:
    return "conditionally capable" if verdict is Verdict.CONDITIONAL else verdict.replace("_", " ")


def _enforce(required: Required | None, results: "list[Result]", outcomes: Outcomes) -> None:
    for result in results:
        if required and result.verdict.rank < Verdict(required).rank:
            verdict = _spoken(result.verdict)
            tell(f"{result.source}: {result.characteristic} is {verdict}; {required} is required.")
            outcomes.fail()


def _print_study(results: "list[Result]") -> None:
    first = results[0]
    say(f"{first.id}  ({first.kind}, {first.limits}, {first.source})")
    for result in results:
        say(f"  {result.characteristic}: {_spoken(result.verdict)}", state=result.verdict)
        judged = [one for one in result.criteria if one["value"] is not None]
        width = max((len(one["text"]) for one in judged), default=0)
        for one in judged:
            say(f"    {one['text']:{width}}  {_spoken(one['verdict'])}")
        for reason in result.reasons:
            say(f"    {reason}")
        for side, sign, inwards in (("lower", "≥", ROUND_CEILING), ("upper", "≤", ROUND_FLOOR)):
            if (limit := result.figures.get(f"acceptance_{side}")) is not None:
                safe = Context(prec=7, rounding=inwards).create_decimal(f"{limit:.14g}")
                say(f"    Acceptance limit: reading {sign} {safe:f}")
        for finding in result.findings:
            if finding["severity"] == "advice":
                say(f"    Next: {finding['text']}")
    _print_warnings(results)
    if missing := dict.fromkeys(text for result in results for text in result.missing):
        say("  Draft. It lacks:")
        for text in missing:
            say(f"    - {text}")


def _print_warnings(results: "list[Result]") -> None:
    concerned: dict[str, list[str]] = {}
    for result in results:
        for finding in result.findings:
            if finding["severity"] == "warning":
                concerned.setdefault(finding["text"], []).append(result.characteristic)
    for text, names in concerned.items():
        say(f"  Warning: {text}" if len(names) >= len(results) else f"  Warning ({', '.join(names)}): {text}")
