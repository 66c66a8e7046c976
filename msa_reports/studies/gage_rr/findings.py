"""What the reader of a gage R&R report should know beside its verdict."""

import math
from collections.abc import Iterator
from typing import Any

from msa_reports.core.messages import Finding
from msa_reports.studies.gage_rr.estimates import Estimate
from msa_reports.studies.gage_rr.figures import Figures
from msa_reports.studies.gage_rr.grid import Crosstab
from msa_reports.studies.gage_rr.method import CrossedMethod, Method
from msa_reports.studies.kind import Subject

_MOST_NAMES = 12


def _warning(name: str, /, **args: Any) -> Finding:
    return Finding(f"gage_rr.finding.{name}", args)


def _note(name: str, /, **args: Any) -> Finding:
    return Finding(f"gage_rr.finding.{name}", args, "note")


def _some(labels: list[str]) -> list[str]:
    return labels if len(labels) <= _MOST_NAMES else [*labels[:_MOST_NAMES], "…"]


def about_setup(subject: Subject[Method], grid: Crosstab, figures: Figures) -> Iterator[Finding]:
    """Signs that the columns, the unit or the basis are not what the user meant."""
    parts, appraisers, trials = len(grid.parts), len(grid.appraisers), len(grid.trials)
    if appraisers >= parts and figures["av"] > max(figures["pv"], figures["ev"]):
        yield _warning("swapped_appraisers", parts=parts, appraisers=appraisers)
    elif trials > parts and figures["ev"] > figures["pv"]:
        yield _warning("swapped_trials", parts=parts, trials=trials)

    low, high = subject.characteristic.lsl, subject.characteristic.usl
    outside = [
        part
        for part, mean in zip(grid.parts, grid.part_means, strict=True)
        if (low is not None and mean < low) or (high is not None and mean > high)
    ]
    if len(outside) == parts:
        yield _warning("all_parts_outside")
    elif outside and figures["basis"] == "total":
        yield _warning("parts_outside_total", parts=_some(outside))
    elif outside:
        yield _note("parts_outside", parts=_some(outside))

    if subject.method.basis == "tolerance" and figures["basis"] == "total":
        yield _warning("no_tolerance")
    elif figures["basis"] == "distance":
        yield _note("distance", distance=figures["distance"])
    if subject.method.process_sd is not None and figures["basis"] != "process":
        yield _warning("process_sd_unused")


def about_variation(
    subject: Subject[Method], grid: Crosstab, figures: Figures, step: float
) -> Iterator[Finding]:
    """`step` is the smallest by which readings can differ. Rounding to it scatters by step / sqrt(12)."""
    if figures["ev"] == 0:
        yield _warning("no_repeatability")
    elif figures["ev"] < step / math.sqrt(12):
        yield _warning("coarse_readings", ev=figures["ev"], step=step)
    if "ndc" not in subject.criteria and figures["ndc"] < subject.method.ndc_advised:
        yield _warning("ndc_low", ndc=figures["ndc"], advised=subject.method.ndc_advised)

    limit = figures["range_chart"]["upper"]
    for column, appraiser in enumerate(grid.appraisers if limit else ()):
        wide = [part for part, row in zip(grid.parts, grid.cells, strict=True) if row[column].range > limit]
        if wide and appraiser:
            yield _warning("wide_ranges_of", appraiser=appraiser, parts=_some(wide), limit=limit)
        elif wide:
            yield _warning("wide_ranges", parts=_some(wide), limit=limit)


def about_model(method: Method, estimate: Estimate, anova: Estimate) -> Iterator[Finding]:
    """`anova` is the estimate by ANOVA, which shows what the average and range method overlooks."""
    for component in estimate.negative:
        yield _note("negative", component=component.upper())
    if not isinstance(method, CrossedMethod) or anova.full is None:
        return
    test = anova.full.test("interaction")
    if test is None or test.p is None:
        return
    alpha = method.pooling_alpha
    if estimate.ranges:
        if anova.full.significant("interaction", 1 - method.confidence if alpha == "never" else alpha):
            grr, seen = (math.sqrt(one.variances["grr"]) for one in (anova, estimate))
            yield _warning("interaction_overlooked", p=test.p, anova=grr, grr=seen)
    elif alpha == "never":
        yield _note("interaction_never_pooled", p=test.p)
    else:
        yield _note("interaction_pooled" if estimate.pooled else "interaction_kept", p=test.p, alpha=alpha)
