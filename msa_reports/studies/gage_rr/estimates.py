"""The components of variation and their intervals, by either method (Bosch Booklet 10, D.2 and D.3)."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from fractions import Fraction
from typing import Any

from numpy.typing import NDArray

from msa_reports.stats.anova import Anova, crossed_anova
from msa_reports.stats.intervals import Interval, Term, mls, noncentral_df, satterthwaite, share_interval
from msa_reports.stats.ranges import RangeEstimate, average_and_range, modified_range
from msa_reports.stats.reml import TermTest
from msa_reports.studies.gage_rr.method import CrossedMethod, Method, Type2Method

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
class Reml:
    """The test of the interaction, where the design has one, and whether it was pooled."""

    test: TermTest | None
    pooled: bool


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
    reml: Reml | None = None


def add_up(by_source: Mapping[str, Fraction]) -> tuple[dict[str, Fraction], tuple[str, ...]]:
    """Each source is set to zero before it is added, so that a negative one cannot shrink GRR."""
    variances, negative = {}, []
    counted = {name: one if one.numerator > 0 else Fraction(0) for name, one in by_source.items()}
    for name, sources in SOURCES.items():
        if found := [counted[source] for source in sources if source in counted]:
            variances[name] = sum(filter(None, found[1:]), found[0])
            if len(sources) == 1 and by_source[sources[0]].numerator < 0:
                negative.append(name)
    if "pv" not in variances:
        del variances["tv"]
    return variances, tuple(negative)


def fixes_appraisers(method: Method) -> bool:
    return isinstance(method, Type2Method) and method.appraiser_effects == "fixed"


def _holding(interval: Interval, estimate: Fraction) -> Interval:
    """Intervals rest on the unbiased sum, which lies below the estimate when a source was set to zero."""
    value = float(estimate)
    return min(interval[0], value), max(interval[1], value)


def with_intervals(estimate: Estimate, sources: Mapping[str, Sequence[Term]], method: Method) -> Estimate:
    """`sources` gives each source's variance as a sum of the mean squares, which are in the same order."""
    variances = estimate.variances
    if not variances["grr"]:
        return estimate
    dfs = [term.df for term in sources["repeatability"]]
    if fixes_appraisers(method) and "appraiser" in sources:
        own, values = list(sources).index("appraiser"), [term.value for term in sources["appraiser"]]
        dfs[own] = noncentral_df(dfs[own], values[own], -sum(values[:own] + values[own + 1 :]))

    def terms(component: str) -> list[Term]:
        rows = [sources[name] for name in SOURCES[component] if name in sources]
        return [Term(sum([row[i].value for row in rows]), df) for i, df in enumerate(dfs)]

    intervals, share = {}, None
    bounds = mls if method.intervals == "mls" else satterthwaite
    for name, variance in variances.items():
        if interval := bounds(terms(name), method.confidence):
            intervals[name] = _holding(interval, variance)
    if "tv" in variances:
        share = share_interval(terms("grr"), terms("tv"), method.confidence)
        share = _holding(share, variances["grr"] / variances["tv"])
    return replace(estimate, intervals=intervals, share=share)


def by_anova(steps: NDArray[Any], step: Fraction, method: Method, *, intervals: bool = True) -> Estimate:
    full, pooled = crossed_anova(steps, step, fixed=fixes_appraisers(method)), None
    alpha = method.pooling_alpha if isinstance(method, CrossedMethod) else "never"
    if alpha != "never" and "interaction" in full.sources and not full.significant("interaction", alpha):
        pooled = full.pooled("interaction")
    model = pooled or full
    variances, negative = add_up(
        {name: model.variance(name) if name in model.sources else Fraction(0) for name in full.sources}
    )
    estimate = Estimate(variances, negative, full=full, pooled=pooled)
    if not intervals:
        return estimate
    rows = model.sources
    sources = {
        name: [
            Term(float(c and c * rows[row].ms), rows[row].df) for row, c in model.combination(name).items()
        ]
        for name in rows
    }
    return with_intervals(estimate, sources, method)


def by_ranges(steps: NDArray[Any], step: Fraction, *, modified: bool = False) -> Estimate:
    ranges = (modified_range if modified else average_and_range)(steps, float(step))
    variances, negative = add_up({name: Fraction(value) for name, value in ranges.variances.items()})
    return Estimate(variances, negative, ranges=ranges)
