"""The components of variation and their intervals, by either method (Bosch Booklet 10, D.2 and D.3)."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from fractions import Fraction
from typing import Any

from numpy.typing import NDArray

from msa_reports.stats.anova import Anova, crossed_anova
from msa_reports.stats.intervals import Interval, Term, mls, satterthwaite, share_interval
from msa_reports.stats.ranges import RangeEstimate, average_and_range
from msa_reports.studies.gage_rr.method import CrossedMethod, Method

# The sources whose variances add up to each component.
SOURCES = {
    "ev": ("repeatability",),
    "av": ("appraiser",),
    "ia": ("interaction",),
    "reproducibility": ("appraiser", "interaction"),
    "grr": ("repeatability", "appraiser", "interaction"),
    "pv": ("part",),
    "tv": ("repeatability", "appraiser", "interaction", "part"),
}


@dataclass(frozen=True)
class Estimate:
    """Variances by component, and their intervals where there are any.

    `negative` names the components that came out below zero and count as zero. `share` is the interval of
    GRR² / TV². `full` and `pooled` are the tables of an ANOVA, `ranges` the steps of the other method.
    """

    variances: Mapping[str, Fraction]
    negative: tuple[str, ...]
    intervals: Mapping[str, Interval] = field(default_factory=dict)
    share: Interval | None = None
    full: Anova | None = None
    pooled: Anova | None = None
    ranges: RangeEstimate | None = None


def _components(by_source: Mapping[str, Fraction]) -> tuple[dict[str, Fraction], tuple[str, ...]]:
    """Each source is set to zero before it is added, so that a negative one cannot shrink GRR."""
    variances, negative = {}, []
    for name, sources in SOURCES.items():
        if found := [by_source[source] for source in sources if source in by_source]:
            variances[name] = sum((variance for variance in found if variance > 0), Fraction(0))
            if len(sources) == 1 and found[0] < 0:
                negative.append(name)
    return variances, tuple(negative)


def _terms(model: Anova, component: str) -> list[Term]:
    combination = model.combination(*(name for name in SOURCES[component] if name in model.sources))
    return [Term(float(combination[name] * row.ms), row.df) for name, row in model.sources.items()]


def _holding(interval: Interval, estimate: Fraction) -> Interval:
    """Intervals rest on the unbiased sum, which lies below the estimate when a source was set to zero."""
    return min(interval[0], float(estimate)), max(interval[1], float(estimate))


def by_anova(steps: NDArray[Any], step: Fraction, method: Method) -> Estimate:
    full, pooled = crossed_anova(steps, step), None
    alpha = method.pooling_alpha if isinstance(method, CrossedMethod) else "never"
    if alpha != "never" and not full.significant("interaction", alpha):
        pooled = full.pooled("interaction")
    model = pooled or full
    variances, negative = _components(
        {name: model.variance(name) if name in model.sources else Fraction(0) for name in full.sources}
    )
    intervals, share = {}, None
    if variances["grr"]:
        bounds = mls if method.intervals == "mls" else satterthwaite
        for name, variance in variances.items():
            if interval := bounds(_terms(model, name), method.confidence):
                intervals[name] = _holding(interval, variance)
        share = share_interval(_terms(model, "grr"), _terms(model, "tv"), method.confidence)
        share = _holding(share, variances["grr"] / variances["tv"])
    return Estimate(variances, negative, intervals, share, full, pooled)


def by_ranges(steps: NDArray[Any], step: Fraction) -> Estimate:
    ranges = average_and_range(steps, float(step))
    variances, negative = _components({name: Fraction(value) for name, value in ranges.variances.items()})
    return Estimate(variances, negative, ranges=ranges)
