"""What to do next about a gage R&R study that does not pass. `docs/methods/advice.md` has the rules."""

import math
from collections.abc import Iterator
from typing import Any

import numpy as np

from msa_reports.core.messages import Finding
from msa_reports.stats.distributions import f_upper_p
from msa_reports.studies.advice.targets import about_resolution, advice, below, misses
from msa_reports.studies.gage_rr.basis import Basis
from msa_reports.studies.gage_rr.figures import ONE_PART, Figures
from msa_reports.studies.gage_rr.grid import Crosstab
from msa_reports.studies.gage_rr.method import Method
from msa_reports.studies.gage_rr.sample import Sample
from msa_reports.studies.gage_rr.unbalanced import UNSOLVABLE
from msa_reports.studies.kind import Subject

_CAUSES = {"ev": "repeatability", "av": "appraisers", "ia": "interaction"}


def largest_grr(subject: Subject[Method], basis: Basis, pv: float) -> float:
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
    sample: Sample,
) -> Iterator[Finding]:
    yield from about_resolution(subject, figures["ev"])
    few = misses(subject, "ndc", figures["ndc"], "at_least")
    if not (few or misses(subject, "grr_percent", figures["grr_percent"], "at_most")) or not basis.variance:
        return
    pv = math.inf if figures["pv"] is ONE_PART else figures["pv"]
    grr, target = figures["grr"], largest_grr(subject, basis, pv)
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
    for cause, finding in _suspects(subject, grid, basis, grr, sample):
        causes.append(cause)
        yield finding
    yield from (advice(f"causes.{cause}") for cause in dict.fromkeys(causes))


def _suspects(
    subject: Subject[Method], grid: Crosstab, basis: Basis, grr: float, sample: Sample
) -> Iterator[tuple[str, Finding]]:
    """The study is calculated again without the appraiser, the part or the shifts that scatter most."""
    method = subject.method

    def again(changed: Sample) -> dict[str, Any] | None:
        if changed.present.sum(axis=(1, 2)).max() < 2:
            return None
        try:
            variances = changed.estimate(method, intervals=False).variances
        except UNSOLVABLE:
            return None
        left, pv = (math.sqrt(variances.get(name, math.inf)) for name in ("grr", "pv"))
        enough = 0 < left < largest_grr(subject, basis, pv)
        return {"grr": left, "outcome": f"advice.without.{'enough' if enough else 'not_enough'}"}

    values, present = sample.steps.astype(float), sample.present
    counts = present.sum(axis=(1, 2), keepdims=True)
    squares = (values - values.sum(axis=(1, 2), keepdims=True) / counts) ** 2 * present
    for axis, names, key, cause in (
        (1, grid.appraisers, "one_appraiser", "appraisers"),
        (0, grid.parts, "one_part", "part"),
    ):
        if len(names) > 2:
            worst = int(squares.sum(axis=(1 - axis, 2)).argmax())
            without = again(sample.without(worst, axis))
            if without and without["grr"] ** 2 < grr**2 / 2:
                yield cause, advice(key, name=names[worst], **without)

    # Shifts between the trials are taken from the cells that have them all.
    complete = present.all(axis=2)
    cells, trials = int(complete.sum()), present.shape[2]
    if cells < 2 or trials < 2:
        return
    within = values[complete] - values[complete].mean(axis=1, keepdims=True)
    shifts = within.mean(axis=0)
    between, rest = cells * float((shifts**2).sum()), float(((within - shifts) ** 2).sum())
    p = f_upper_p(between / rest * (cells - 1), trials - 1, (cells - 1) * (trials - 1)) if rest else 0.0
    if between and p < 1 - method.confidence:
        high, low = grid.trials[int(shifts.argmax())], grid.trials[int(shifts.argmin())]
        levelled = sample.steps * cells - sample.steps[complete].sum(axis=0)
        if level := again(Sample(levelled, present, sample.step / cells)):
            shift = float(np.ptp(shifts) * sample.step)
            yield "drift", advice("trials", high=high, low=low, shift=shift, **level)
