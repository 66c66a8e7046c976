"""What the reader of a gage R&R report should know beside its verdict."""

import math
from collections.abc import Iterator
from typing import Any

from msa_reports.core.messages import Finding
from msa_reports.studies.gage_rr.estimates import Estimate, fixes_appraisers
from msa_reports.studies.gage_rr.figures import ONE_PART, ONE_TRIAL, Figures, range_limit
from msa_reports.studies.gage_rr.gaps import Place, Readings
from msa_reports.studies.gage_rr.grid import Crosstab
from msa_reports.studies.gage_rr.method import CrossedMethod, Method
from msa_reports.studies.gage_rr.wide_ranges import severity_of
from msa_reports.studies.kind import Subject

_MOST_NAMES = 12


def _warning(name: str, /, **args: Any) -> Finding:
    return Finding(f"gage_rr.finding.{name}", args)


def _note(name: str, /, **args: Any) -> Finding:
    return Finding(f"gage_rr.finding.{name}", args, "note")


def _some(labels: list[str]) -> list[str]:
    return labels if len(labels) <= _MOST_NAMES else [*labels[:_MOST_NAMES], "…"]


def _named(places: tuple[Place, ...]) -> list[str]:
    return _some([" / ".join(filter(None, place)) for place in places])


def about_gaps(method: Method, readings: Readings, figures: Figures) -> Iterator[Finding]:
    """Which readings are lacking, and how the study was evaluated without them."""
    suffix = "" if isinstance(method, CrossedMethod) else "_alone"
    for name in ("missing", "excluded", "additional"):
        if places := getattr(readings, name):
            yield _warning(name + suffix, count=len(places), places=_named(places))
    estimator = figures["estimator"]
    if method.analysis not in ("anova", estimator):
        yield _warning("fallback", asked=f"choice.{method.analysis}", used=f"gage_rr.estimator.{estimator}")
    if estimator == "reml":
        yield _note("reml")
    if figures["range_chart"] is ONE_TRIAL and figures["pv"] is not ONE_PART:
        yield _warning("one_trial")


def about_setup(subject: Subject[Method], grid: Crosstab, figures: Figures) -> Iterator[Finding]:
    """Signs that the columns, the unit or the basis are not what the user meant."""
    parts, appraisers, trials = len(grid.parts), len(grid.appraisers), len(grid.trials)
    if figures["pv"] is ONE_PART:
        yield _warning("one_part")
    elif appraisers >= parts and figures["av"] > max(figures["pv"], figures["ev"]):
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
    ndc, advised = figures["ndc"], subject.method.ndc_advised
    if "ndc" not in subject.criteria and ndc is not ONE_PART and ndc < advised:
        yield _warning("ndc_low", ndc=ndc, advised=advised)

    if figures["range_chart"] is not ONE_TRIAL and figures["range_chart"]["upper"]:
        yield from _wide_ranges(subject.method, grid, figures["range_chart"], step)


def _wide_ranges(method: Method, grid: Crosstab, chart: Figures, step: float) -> Iterator[Finding]:
    cells = sum(len(cell.values) > 1 for row in grid.cells for cell in row)
    for column, appraiser in enumerate(grid.appraisers):
        wide: dict[float, dict[str, tuple[int, float]]] = {}
        for part, row in zip(grid.parts, grid.cells, strict=True):
            cell = row[column]
            if cell.range and float(cell.range) > (limit := range_limit(cell, chart, method.chart_sigmas)):
                wide.setdefault(limit, {})[part] = (len(cell.values), float(cell.range))
        for limit, parts in wide.items():
            severity = severity_of(
                parts.values(), cells=cells, sigma=chart["sigma"], step=step, confidence=method.confidence
            )
            key, who = ("wide_ranges_of", {"appraiser": appraiser}) if appraiser else ("wide_ranges", {})
            yield Finding(
                f"gage_rr.finding.{key}", {**who, "parts": _some([*parts]), "limit": limit}, severity
            )


def about_model(method: Method, estimate: Estimate, anova: Estimate) -> Iterator[Finding]:
    """`anova` is the estimate by ANOVA or REML, which shows what the average and range method overlooks."""
    for component in estimate.negative:
        yield _note("negative", component=component.upper())
    if not isinstance(method, CrossedMethod):
        return
    if fixes_appraisers(method):
        yield _note("fixed_ignored" if estimate.ranges else "fixed")
    p = anova.reml.test.p if anova.reml and anova.reml.test else None
    if anova.full and "interaction" in anova.full.sources and (test := anova.full.test("interaction")):
        p = test.p
    if p is None:
        return
    alpha = method.pooling_alpha
    if estimate.ranges:
        if method.analysis == "average-range" and p < (1 - method.confidence if alpha == "never" else alpha):
            grr, seen = (math.sqrt(one.variances["grr"]) for one in (anova, estimate))
            yield _warning("interaction_overlooked", p=p, anova=grr, grr=seen)
    elif alpha == "never":
        yield _note("interaction_never_pooled", p=p)
    else:
        yield _note("interaction_kept" if p < alpha else "interaction_pooled", p=p, alpha=alpha)
