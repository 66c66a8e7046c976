"""The command `selftest`."""

from pathlib import Path
from typing import Annotated

import typer

from msa_reports.cli import options
from msa_reports.cli.output import print_json, say, tell


def selftest(
    out: Annotated[Path, typer.Option(metavar="DIR", help="The folder for selftest.pdf.")],
    json: options.Json = False,
    lang: options.Lang = None,
    paper: options.Paper = None,
    logo: options.Logo = None,
    templates: options.Templates = None,
    sign: options.Sign = False,
    key: options.Key = None,
    timestamp: options.Timestamp = None,
) -> None:
    """Calculate worked examples, and write the software validation report."""
    from msa_reports.workflows.selftest.api import run_selftest
    from msa_reports.workflows.selftest.outcome import as_json

    look = options.chosen_look(lang, paper, logo, templates)
    signer = options.wanted_signer(sign, key, timestamp)
    outcome = run_selftest(out, look, signer)
    for case in outcome.cases:
        if case.error:
            tell(f"{case.name}: {case.error}")
            continue
        for one in case.comparisons:
            if not one.passed:
                tell(f"{case.name}: {one.figure} is {one.ours}, and should be {one.expected}.")
    for kind in outcome.kinds_without_case:
        tell(f"The kind {kind} has no example.")
    if signer and not outcome.passed:
        tell("The report of a failed test is not signed.")
    if json:
        print_json(as_json(outcome))
    else:
        agreeing = f"{sum(case.passed for case in outcome.cases)} of {len(outcome.cases)} examples agree"
        word, state = ("passed", "capable") if outcome.passed else ("failed", "not_capable")
        say(f"{outcome.path}: {word}, {agreeing}", state=state)
    raise typer.Exit(0 if outcome.passed else 1)
