"""The command `plan`."""

import math
from dataclasses import asdict
from typing import TYPE_CHECKING, Annotated

import typer

from msa_reports.cli.options import Json
from msa_reports.cli.output import print_json, print_table, say
from msa_reports.cli.study_text import say_wrapped

if TYPE_CHECKING:
    from msa_reports.workflows.plan.api import Plan
    from msa_reports.workflows.plan.forecast import PlannedDesign

_BASES = {"tolerance": "the tolerance", "total": "the total variation", "process": "the process variation"}
_OBSTACLES = {
    "on_limit": "The gage lies on a limit, so chance decides its verdict however large the study is. "
    "Improve the gage, or ask for a --width alone.",
    "too_few_appraisers": "There are too few appraisers, and more parts or trials do not make up for them. "
    "The row 'needed' would do; allow it with --max-appraisers.",
    "too_few_readings": "There are too few parts or trials. The row 'needed' would do; allow it with "
    "--max-parts and --max-trials.",
    "out_of_reach": "No study of a practical size does: the gage is too near a limit, or the width is too "
    "small. Ask for less, or improve the gage.",
}


def plan(
    kind: Annotated[str, typer.Argument(metavar="KIND", help="type2 or type3.")],
    grr_percent: Annotated[float | None, typer.Option(metavar="X", help="The %GRR that you expect.")] = None,
    appraiser_share: Annotated[
        float | None, typer.Option(metavar="X", help="The appraisers' share of its variance. Default: 0.2.")
    ] = None,
    ev: Annotated[float | None, typer.Option(metavar="SD", help="Instead: the repeatability.")] = None,
    av: Annotated[float | None, typer.Option(metavar="SD", help="With --ev: between appraisers.")] = None,
    ia: Annotated[float | None, typer.Option(metavar="SD", help="With --ev: the interaction.")] = None,
    pv: Annotated[float | None, typer.Option(metavar="SD", help="The spread of the parts.")] = None,
    tolerance: Annotated[float | None, typer.Option(metavar="T", help="Upper less lower limit.")] = None,
    chance: Annotated[
        float | None, typer.Option(metavar="P", help="Wanted chance of the right verdict. Default: 0.9.")
    ] = None,
    width: Annotated[
        float | None, typer.Option(metavar="POINTS", help="Wanted width of the interval of %GRR.")
    ] = None,
    max_parts: Annotated[int | None, typer.Option(metavar="N", help="Default: 50.")] = None,
    max_appraisers: Annotated[int | None, typer.Option(metavar="N", help="Default: 6.")] = None,
    max_trials: Annotated[int | None, typer.Option(metavar="N", help="Default: 5.")] = None,
    limits: Annotated[str | None, typer.Option(metavar="SET", help="A shipped limit set or a file.")] = None,
    json: Json = False,
) -> None:
    """Find the smallest gage R&R study that is sure enough."""
    from msa_reports.workflows.plan import api

    found = api.plan(
        kind,
        grr_percent=grr_percent,
        appraiser_share=appraiser_share,
        ev=ev,
        av=av,
        ia=ia,
        pv=pv,
        tolerance=tolerance,
        chance=chance,
        width=width,
        max_parts=max_parts,
        max_appraisers=max_appraisers,
        max_trials=max_trials,
        limits=limits,
    )
    if json:
        print_json(asdict(found))
    else:
        _print(found)
    if found.obstacle:
        raise typer.Exit(1)


def _print(found: "Plan") -> None:
    verdict, crossed = found.verdict.replace("_", " "), found.kind == "type2"
    say_wrapped(
        f"Expected: GRR is {found.grr_percent:.4g} % of {_BASES[found.basis]}. "
        + f"Appraisers cause {100 * found.appraiser_share:.0f} % of its variance. " * crossed
        + f"The right verdict under {found.limits} is '{verdict}'."
    )
    wishes = [f"a chance of {100 * found.chance:g} % for the right verdict"] if found.chance else []
    wishes += [f"an interval of %GRR at most {found.width:g} points wide"] if found.width else []
    say_wrapped(f"Wanted: {' and '.join(wishes)}.")
    rows = [("minimum", found.minimum)] if found.minimum != found.recommended else []
    rows += [("recommended", found.recommended)] if found.recommended else [("largest", found.largest)]
    rows += [("also", one) for one in found.alternatives] + (
        [("needed", found.needed)] if found.needed else []
    )
    heads = ["Design", "Parts", "Appraisers", "Trials", "Readings", "Right verdict"]
    table = [[*heads, f"{100 * found.confidence:g} % interval", "Width"], *(_row(*row) for row in rows)]
    say()
    print_table([row if crossed else row[:2] + row[3:] for row in table])
    say()
    if found.obstacle:
        say_wrapped(f"This cannot be reached. {_OBSTACLES[found.obstacle]}")
    else:
        say("Start the study, with its folder for DIR:")
        say(f"  {found.command}")


def _row(label: str, design: "PlannedDesign") -> list[str]:
    """A chance is rounded down, so that it never seems to fulfil a wish that it misses."""
    counts = (design.parts, design.appraisers, design.trials, design.readings)
    chance = f"{min(math.floor(1000 * design.chance), 999) / 10:.1f} %"
    interval = "{:.1f} to {:.1f}".format(*design.grr_percent_ci)
    return [label, *map(str, counts), chance, interval, f"{design.width:.2f}"]
