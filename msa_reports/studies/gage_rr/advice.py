"""What to do next about a gage R&R study that does not pass. `docs/methods/advice.md` has the rules."""

import math
from collections.abc import Iterator
from fractions import Fraction
from typing import Any

import numpy as np
from numpy.typing import NDArray

from msa_reports.core.messages import Finding
from msa_reports.stats.distributions import f_upper_p
from msa_reports.studies.advice.targets import about_resolution, advice, below, misses
from msa_reports.studies.gage_rr.basis import Basis
from msa_reports.studies.gage_rr.estimates import by_anova, by_ranges
from msa_reports.studies.gage_rr.figures import Figures
from msa_reports.studies.gage_rr.grid import Crosstab
from msa_reports.studies.gage_rr.method import Method
from msa_reports.studies.kind import Subject

_CAUSES = {"ev": "repeatability", "av": "appraisers", "ia": "interaction"}


def _largest_grr(subject: Subject[Method], basis: Basis, pv: float) -> float:
    """The GRR up to which %GRR and ndc meet their limits."""
    percent, ndc, bounds = subject.limit("grr_percent"), subject.limit("ndc"), [math.inf]
    if percent is not None:
        share = percent / 100
        if basis.name != "total":
            bounds.append(share * math.sqrt(basis.variance))
        elif abs(share) < 1:
            bounds.append(pv * share / math.sqrt(1 - share**2))
    if ndc is not None:
        needed = math.floor(ndc) + 1 if subject.criteria["ndc"].strict else math.ceil(ndc)
        if subject.method.ndc == "round" and needed > 0:
            bounds.append(math.sqrt(2) * pv / (needed - 0.5))
        elif needed > 1:
            bounds.append(1.41 * pv / needed)
    return min(bounds)


def what_next(
    subject: Subject[Method],
    grid: Crosstab,
    basis: Basis,
    figures: Figures,
    steps: NDArray[Any],
    step: Fraction,
) -> Iterator[Finding]:
    """`steps` are the readings by part, appraiser and trial, as whole multiples of `step`."""
    yield from about_resolution(subject, figures["ev"])
    few = misses(subject, "ndc", figures["ndc"], "at_least")
    if not (few or misses(subject, "grr_percent", figures["grr_percent"], "at_most")) or not basis.variance:
        return
    grr, target = figures["grr"], _largest_grr(subject, basis, figures["pv"])
    causes = []
    if 0 < target < math.inf:
        yield advice("grr_target", grr=grr, target=below(target))
        parts = {name: figures[name] for name in _CAUSES if figures.get(name)}
        name = max(parts, key=lambda one: parts[one])
        rest = math.hypot(*(value for other, value in parts.items() if other != name))
        args = {"component": f"advice.component.{name}", "share": (parts[name] / grr) ** 2}
        causes.append(_CAUSES[name])
        if rest >= target:
            yield advice("component_not_enough", **args, rest=rest)
            causes.append(_CAUSES[max(parts.keys() - {name}, key=lambda one: (parts[one], one))])
        elif rest:
            left = below(math.sqrt(target**2 - rest**2))
            yield advice("component_target", **args, value=parts[name], target=left)
        else:
            yield advice("component_only", component=args["component"])
        if few or basis.name == "total":
            yield advice("total_basis")
    elif not figures["pv"]:
        yield advice("no_part_variation")
    for cause, finding in _suspects(subject, grid, basis, grr, steps, step):
        causes.append(cause)
        yield finding
    yield from (advice(f"causes.{cause}") for cause in dict.fromkeys(causes))


def _suspects(
    subject: Subject[Method], grid: Crosstab, basis: Basis, grr: float, steps: NDArray[Any], step: Fraction
) -> Iterator[tuple[str, Finding]]:
    """The study is calculated again without the appraiser, the part or the shifts that scatter most."""
    method = subject.method

    def again(changed: NDArray[Any], unit: Fraction) -> dict[str, Any]:
        found = by_anova(changed, unit, method) if method.analysis == "anova" else by_ranges(changed, unit)
        left, pv = (math.sqrt(found.variances[name]) for name in ("grr", "pv"))
        enough = 0 < left < _largest_grr(subject, basis, pv)
        return {"grr": left, "outcome": f"advice.without.{'enough' if enough else 'not_enough'}"}

    values = steps.astype(float)
    squares = (values - values.mean(axis=(1, 2), keepdims=True)) ** 2
    for axis, names, key, cause in (
        (1, grid.appraisers, "one_appraiser", "appraisers"),
        (0, grid.parts, "one_part", "part"),
    ):
        if len(names) > 2:
            worst = int(squares.sum(axis=(1 - axis, 2)).argmax())
            without = again(np.delete(steps, worst, axis), step)
            if without["grr"] ** 2 < grr**2 / 2:
                yield cause, advice(key, name=names[worst], **without)

    cells, trials = steps.shape[0] * steps.shape[1], steps.shape[2]
    within = values - values.mean(axis=2, keepdims=True)
    shifts = within.mean(axis=(0, 1))
    between, rest = cells * float((shifts**2).sum()), float(((within - shifts) ** 2).sum())
    p = f_upper_p(between / rest * (cells - 1), trials - 1, (cells - 1) * (trials - 1)) if rest else 0.0
    if between and p < 1 - method.confidence:
        high, low = grid.trials[int(shifts.argmax())], grid.trials[int(shifts.argmin())]
        level = again(steps * cells - steps.sum(axis=(0, 1)), step / cells)
        yield "drift", advice("trials", high=high, low=low, shift=float(np.ptp(shifts) * step), **level)
