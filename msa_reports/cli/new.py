"""The command `new`."""

from pathlib import Path
from typing import Annotated

import typer

from msa_reports.cli.options import Paper, settings
from msa_reports.cli.output import say
from msa_reports.cli.study_text import say_wrapped
from msa_reports.core.version import NAME


def new(
    kind: Annotated[str, typer.Argument(metavar="KIND", help="The kind of study, such as type1 or type2.")],
    folder: Annotated[Path, typer.Argument(metavar="DIR", help="The study's folder.")],
    source: Annotated[
        Path | None, typer.Option("--from", metavar="FILE", help="A data file that you already have.")
    ] = None,
    parts: Annotated[int | None, typer.Option(metavar="N", help="Parts, or standards.")] = None,
    appraisers: Annotated[
        str | None, typer.Option(metavar="N|NAMES", help="A count, or names with commas between.")
    ] = None,
    trials: Annotated[int | None, typer.Option(metavar="N", help="Trials, or samples over time.")] = None,
    readings: Annotated[int | None, typer.Option(metavar="N", help="Of each standard or sample.")] = None,
    seed: Annotated[int | None, typer.Option(metavar="N", help="Repeats an earlier random order.")] = None,
    limits: Annotated[
        str | None, typer.Option(metavar="SET", help="The limit set. It gives the default counts.")
    ] = None,
    paper: Paper = None,
) -> None:
    """Start a study: a spec, and a sheet for its readings."""
    from msa_reports.workflows.new import api

    started = api.new(
        kind,
        folder,
        source=source,
        parts=parts,
        appraisers=appraisers,
        trials=trials,
        readings=readings,
        seed=seed,
        limits=limits,
        paper=paper or settings().paper,
    )
    workbooks = [str(path) for path in (started.workbook, *started.further_workbooks) if path]
    say(f"Wrote {' and '.join([str(started.spec), *workbooks])}")
    for text in started.summary:
        say_wrapped(text, 2)
    if started.seed is not None:
        say(f"  Random order from seed {started.seed}")
    for text in started.warnings:
        say_wrapped(f"Warning: {text}", 2)
    for text in started.questions:
        say_wrapped(f"Question: {text}", 2, state="conditional")
    steps = [f"Print {path}, take the readings and type them in." for path in workbooks]
    if started.questions:
        steps.append(f"Settle the questions above. They also stand in {started.spec}.")
    if started.needed:
        steps.append(f"Fill in what the verdict needs: {', '.join(started.needed)}")
    if started.missing:
        steps.append(f"For a record that can be signed, also: {', '.join(started.missing)}")
    quoted = f'"{started.spec}"' if " " in str(started.spec) else started.spec
    say("Next:")
    for number, step in enumerate([*steps, f"Run: {NAME} check {quoted}"], 1):
        say_wrapped(f"{number}. {step}", 2)
