"""The course and distribution of repeated readings, and the spread of the parts."""

from collections.abc import Iterator
from dataclasses import replace
from typing import Any

from msa_reports.core.messages import Finding
from msa_reports.limits.limit_set import CoverCheck, DriftCheck, Plausibility, ShapeCheck
from msa_reports.stats.screening import common_slope, mean_and_squares, moments
from msa_reports.studies.kind import Subject
from msa_reports.studies.plausibility.series import Series, finding

_LEAST_FOR_MOMENTS = 20
# With a standard deviation below this many steps, the rounding decides the shape.
_LEAST_STEPS = 0.7
_LEAST_PARTS = 3


def about_shape(subject: Subject[Any], series: Series, checks: Plausibility) -> Iterator[Finding]:
    """A drift also bends the distribution, so it alone is named."""
    if series.repeats and not series.charted:
        found = _drift(subject, series, checks.drift) or _non_normal(series, checks.non_normal)
        if found:
            yield found


def _drift(subject: Subject[Any], series: Series, check: DriftCheck | None) -> Finding | None:
    line = common_slope(series.groups, series.step) if check else None
    if check is None or line is None or line[1] >= check.alpha:
        return None
    drift, tolerance = line[0] * (max(map(len, series.groups)) - 1), subject.characteristic.tolerance
    found = finding("drift" if len(series.groups) == 1 else "drift_trials", check, drift=drift)
    slight = tolerance and abs(drift) < check.share * float(tolerance)
    return replace(found, severity="note") if slight else found


def _non_normal(series: Series, check: ShapeCheck | None) -> Finding | None:
    cells = zip(series.cells.values(), series.groups, strict=True)
    long = [(rows, group) for rows, group in cells if len(group) >= _LEAST_FOR_MOMENTS]
    for rows, group in long:
        if check is None or mean_and_squares(group)[1] < (len(group) - 1) * (_LEAST_STEPS * series.step) ** 2:
            continue
        shape, alpha = moments(group), check.alpha / (2 * len(long))
        if shape.skewness_p < alpha and abs(shape.skewness) >= check.size:
            name, size = "skewed", shape.skewness
        elif shape.kurtosis_p < alpha and abs(shape.kurtosis) >= check.size:
            name, size = "tailed" if shape.kurtosis > 0 else "flat", shape.kurtosis
        else:
            continue
        return finding(name, check, count=len(rows), line=series.table.lines[min(rows)], size=size)
    return None


def narrow_parts(subject: Subject[Any], series: Series, check: CoverCheck | None) -> Iterator[Finding]:
    """The span is that of each appraiser's own parts, which holds for nested studies too."""
    tolerance = subject.characteristic.tolerance
    if check is None or not tolerance or series.charted or not series.repeats or "part" not in series.factors:
        return
    at = series.factors.index("part")
    if len({key[at] for key in series.cells}) < _LEAST_PARTS:
        return
    means = [[sum(g) / len(g) for g in cells.values()] for cells in series.by_appraiser.values()]
    share = max(max(own) - min(own) for own in means) / float(tolerance)
    if 0 < share < check.share:
        yield finding("narrow_parts", check, share=share, least=check.share)
