"""Readings against the stated resolution of the gage."""

import math
from collections import Counter
from collections.abc import Iterator
from decimal import Decimal
from typing import Any

from msa_reports.core.messages import Finding
from msa_reports.limits.limit_set import Plausibility
from msa_reports.studies.kind import Subject
from msa_reports.studies.labels import first_few
from msa_reports.studies.plausibility.series import Series, finding

_LEAST_READINGS = 10
_MOST_LINES = 8
# Beyond so many steps a float no longer tells where between two of them a reading lies.
_MOST_STEPS = 1e11
# Places between two steps are told apart in hundredths.
_PLACES = 100


def about_display(subject: Subject[Any], series: Series, checks: Plausibility) -> Iterator[Finding]:
    distinct, resolution = set(series.values.values()), subject.gage.resolution
    if resolution and max(map(abs, distinct)) < _MOST_STEPS * float(resolution):
        yield from _against(resolution, series, distinct, checks)
    # Where all readings are equal, the kinds say so.
    few = checks.few_values
    if few and 1 < len(distinct) < few.least and len(series.values) >= _LEAST_READINGS:
        yield finding("few_values", few, count=len(series.values), distinct=len(distinct))


def _against(
    resolution: Decimal, series: Series, distinct: set[float], checks: Plausibility
) -> Iterator[Finding]:
    """The steps need not start at zero: a comparator adds them to the value of its master."""
    step, stated = float(resolution), f"{resolution:f}"
    places = {value: round(value / step * _PLACES) % _PLACES for value in distinct}
    if len(set(places.values())) > 1:
        if checks.finer_than_resolution:
            counts = Counter(places[value] for value in series.values.values())
            usual, most = counts.most_common(1)[0]
            usual = usual if 2 * most > len(series.values) else 0
            rows = [row for row, value in series.values.items() if places[value] != usual]
            lines = list(dict.fromkeys(series.table.lines[row] for row in rows))
            shown = first_few(lines, _MOST_LINES)
            args = {"resolution": stated, "count": len(rows), "value": series.label("value", rows[0])}
            yield finding("finer", checks.finer_than_resolution, **args, lines=shown)
        return
    check, low = checks.coarser_than_resolution, min(distinct)
    multiple = math.gcd(*(round((value - low) / step) for value in distinct))
    if check and multiple > 1 and len(distinct) > 2:
        # Each reading that differs from its repeats had one chance in `multiple` to land on the wider steps.
        differing = sum(len(group) - max(Counter(group).values()) for group in series.groups)
        if (1 / multiple) ** max(len(distinct) - 1, differing if series.repeats else 0) < check.alpha:
            yield finding(
                "coarser", check, resolution=stated, step=f"{(multiple * resolution).normalize():f}"
            )
