"""The function `plan`."""

import math
import os
import re
from dataclasses import dataclass
from functools import cache
from typing import Literal

from msa_reports.core.errors import InputError, Problem, Problems
from msa_reports.core.verdicts import Verdict
from msa_reports.core.version import NAME
from msa_reports.limits.limit_set import LimitSet
from msa_reports.loading.limit_sets import DEFAULT_LIMITS, load_limits
from msa_reports.studies.gage_rr.method import JUDGED, Method
from msa_reports.studies.registry import kind_named
from msa_reports.studies.study import conventions_of
from msa_reports.workflows.plan import search
from msa_reports.workflows.plan.expectation import Stated, expectation_of
from msa_reports.workflows.plan.forecast import FORECAST, Forecast, PlannedDesign

USUAL_CHANCE = 0.9
# The chances are good to about 0.003, so a higher one could not be promised.
_HIGHEST_CHANCE = 0.995
_ALTERNATIVES = 5

Obstacle = Literal["on_limit", "too_few_appraisers", "too_few_readings", "out_of_reach"]


@dataclass(frozen=True, kw_only=True)
class Plan:
    """`verdict` is the right one for the expected gage. `chance` and `width` are the wish.

    `minimum` and `largest` are the ends of the search. If no design between them fulfils the wish,
    `recommended` and `command` are None, `obstacle` says why, and `needed` is a larger one that would.
    """

    kind: str
    limits: str
    basis: str
    confidence: float
    grr_percent: float
    appraiser_share: float
    verdict: Verdict
    chance: float | None
    width: float | None
    minimum: PlannedDesign
    largest: PlannedDesign
    recommended: PlannedDesign | None
    alternatives: list[PlannedDesign]
    command: str | None
    obstacle: Obstacle | None
    needed: PlannedDesign | None


def plan(
    kind: str,
    *,
    grr_percent: float | None = None,
    appraiser_share: float | None = None,
    ev: float | None = None,
    av: float | None = None,
    ia: float | None = None,
    pv: float | None = None,
    tolerance: float | None = None,
    chance: float | None = None,
    width: float | None = None,
    max_parts: int | None = None,
    max_appraisers: int | None = None,
    max_trials: int | None = None,
    limits: str | os.PathLike[str] | None = None,
) -> Plan:
    """The smallest `type2` or `type3` study with this chance of the right verdict and interval width."""
    if kind not in ("type2", "type3"):
        raise InputError(Problem(f"A study of the kind '{kind}' cannot be planned.", "Use type2 or type3."))
    named, crossed = None if limits is None else os.fspath(limits), kind == "type2"
    limit_set = load_limits(DEFAULT_LIMITS if named is None else named)
    method = _method(kind, limit_set)
    criteria = {name: one for name, one in limit_set.criteria_for(kind, JUDGED).items() if name in FORECAST}
    chance = USUAL_CHANCE if chance is None and width is None else chance

    problems = Problems(_wish_problems(chance, width))
    if "grr_percent" not in criteria:
        cause = f"The limit set {limit_set.label} does not judge the %GRR of the kind {kind}."
        problems.append(Problem(cause, "Choose another with --limits."))
    with problems.gathering():
        stated = Stated(grr_percent, appraiser_share, ev, av, ia, pv, tolerance)
        expected = expectation_of(stated, method, crossed=crossed, ndc_judged="ndc" in criteria)
    with problems.gathering():
        most = {"parts": max_parts, "appraisers": max_appraisers, "trials": max_trials}
        low, high = search.bounds(limit_set.rules(kind), most, crossed)
    problems.raise_any()

    forecast = Forecast(expected, method, criteria)
    evaluate = cache(forecast.design)

    def wish(design: PlannedDesign) -> bool:
        return design.chance >= (chance or 0) and design.width <= (width or math.inf)

    obstacle: Obstacle | None = "on_limit" if chance and forecast.on_limit else None
    found, needed = [] if obstacle else search.fulfilling(evaluate, wish, low, high), None
    if not found and not obstacle:
        obstacle, needed = _beyond(evaluate, wish, low, high)
    return Plan(
        kind=kind,
        limits=limit_set.label,
        basis=method.basis,
        confidence=method.confidence,
        grr_percent=forecast.grr_percent,
        appraiser_share=expected.variances.appraiser / expected.variances.grr,
        verdict=forecast.verdict,
        chance=chance,
        width=width,
        minimum=search.minimum(evaluate, low, high),
        largest=evaluate(high["parts"], high["appraisers"], high["trials"]),
        recommended=found[0] if found else None,
        alternatives=found[1 : 1 + _ALTERNATIVES],
        command=_command(kind, found[0], named) if found else None,
        obstacle=obstacle,
        needed=needed,
    )


def _method(name: str, limit_set: LimitSet) -> Method:
    kind = kind_named(name)
    conventions = conventions_of(kind, limit_set)
    # A set may choose the basis `process` and leave its standard deviation to each study.
    method = kind.method.model_validate(conventions | {"basis": "total"})
    assert isinstance(method, Method)
    if method.analysis != "anova":
        cause = f"The limit set {limit_set.label} uses the average and range method, which has no intervals."
        raise InputError(Problem(cause, "Plan with a limit set whose 'analysis' is anova."))
    return method.model_copy(update={"basis": conventions["basis"]})


def _wish_problems(chance: float | None, width: float | None) -> list[Problem]:
    problems = []
    if chance is not None and not 0 < chance <= _HIGHEST_CHANCE:
        problems.append(
            Problem(f"--chance must be above 0 and at most {_HIGHEST_CHANCE}.", "Write 90 % as 0.9.")
        )
    if width is not None and not 0 < width < math.inf:
        problems.append(Problem("--width must be positive.", "For an interval from 6 % to 10 %, give 4."))
    return problems


def _beyond(
    evaluate: search.Evaluate, wish: search.Wish, low: search.Counts, high: search.Counts
) -> tuple[Obstacle, PlannedDesign | None]:
    """Whether more parts and trials would do, or only more appraisers."""
    farthest = {name: max(count, high[name]) for name, count in search.FARTHEST.items()}
    if found := search.fulfilling(evaluate, wish, low, farthest | {"appraisers": high["appraisers"]}):
        return "too_few_readings", found[0]
    if high["appraisers"] > 1 and (found := search.fulfilling(evaluate, wish, low, farthest)):
        return "too_few_appraisers", found[0]
    return "out_of_reach", None


def _command(kind: str, design: PlannedDesign, limits: str | None) -> str:
    words = [NAME, "new", kind, "DIR", f"--parts {design.parts}"]
    words += [f"--appraisers {design.appraisers}"] * (design.appraisers > 1) + [f"--trials {design.trials}"]
    if limits is not None:
        words += ["--limits", limits if re.fullmatch(r"[\w./:-]+", limits) else f'"{limits}"']
    return " ".join(words)
