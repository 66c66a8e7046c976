"""Two instruments on the same parts (Ng 2002, chapter 7). Sums are exact, so no scatter means exactly 0."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from fractions import Fraction

from msa_reports.stats.distributions import (
    chi2_quantile,
    f_quantile,
    f_upper_p,
    normal_quantile,
    t_quantile,
    t_two_sided_p,
)

Interval = tuple[float, float]
Readings = Sequence[Sequence[Fraction]]
"""One instrument's readings, by part."""


@dataclass(frozen=True)
class Variance:
    value: float
    df: int


@dataclass(frozen=True)
class Difference:
    """The mean of the parts' differences, and their variance."""

    mean: float
    variance: Variance

    @property
    def error(self) -> float:
        return math.sqrt(self.variance.value / (self.variance.df + 1))

    def interval(self, confidence: float) -> Interval:
        reach = t_quantile((1 + confidence) / 2, self.variance.df) * self.error
        return self.mean - reach, self.mean + reach

    def equivalence_p(self, margin: float) -> float:
        """The larger p of the two one-sided tests against ±margin (Schuirmann 1987)."""
        t = (margin - abs(self.mean)) / self.error
        tail = t_two_sided_p(t, self.variance.df) / 2
        return tail if t > 0 else 1 - tail


@dataclass(frozen=True)
class Agreement:
    sd: float
    lower: float
    lower_ci: Interval
    upper: float
    upper_ci: Interval


def mean(values: Sequence[Fraction]) -> Fraction:
    return sum(values, Fraction()) / len(values)


def _products(x: Sequence[Fraction], y: Sequence[Fraction]) -> Fraction:
    return sum((a * b for a, b in zip(x, y, strict=True)), Fraction()) - len(x) * mean(x) * mean(y)


def difference(first: Readings, second: Readings) -> Difference:
    gaps = [mean(x) - mean(y) for x, y in zip(first, second, strict=True)]
    df = len(gaps) - 1
    return Difference(float(mean(gaps)), Variance(float(_products(gaps, gaps) / df), df))


def repeatability(readings: Readings) -> Variance | None:
    """Pooled within the parts. None without repeats."""
    df = sum(len(part) - 1 for part in readings)
    return Variance(float(sum(_products(part, part) for part in readings) / df), df) if df else None


def sum_difference_test(x: Sequence[Fraction], y: Sequence[Fraction]) -> tuple[float, float, float] | None:
    """r, t and p of Morgan's test (7.9, 7.10). None if the sums or the differences do not vary."""
    sums, gaps = [a + b for a, b in zip(x, y, strict=True)], [a - b for a, b in zip(x, y, strict=True)]
    cross, whole = _products(sums, gaps), _products(sums, sums) * _products(gaps, gaps)
    if not whole:
        return None
    share, df, sign = cross**2 / whole, len(x) - 2, -1 if cross < 0 else 1
    t = sign * (math.inf if share == 1 else math.sqrt(df * share / (1 - share)))
    return sign * math.sqrt(share), t, t_two_sided_p(t, df)


def variance_ratio_test(
    first: Variance, second: Variance, confidence: float
) -> tuple[float, float, Interval]:
    """F, its two-sided p, and the interval of the ratio of the standard deviations."""
    f, tail = first.value / second.value, (1 - confidence) / 2
    p = 2 * min(f_upper_p(f, first.df, second.df), f_upper_p(1 / f, second.df, first.df))
    low, high = (math.sqrt(f / f_quantile(q, first.df, second.df)) for q in (1 - tail, tail))
    return f, min(p, 1.0), (low, high)


def limits_of_agreement(first: Readings, second: Readings, share: float, confidence: float) -> Agreement:
    """Between which `share` of the differences of two single readings lie (Bland and Altman 1999).

    The repeatability that averaging took out of the differences is put back. The intervals of the limits are
    recovered from those of the mean and the variances (Zou 2013).
    """
    gap = difference(first, second)
    terms = [gap.variance]
    for readings in (first, second):
        if within := repeatability(readings):
            lost = 1 - sum(1 / len(part) for part in readings) / len(readings)
            terms.append(Variance(lost * within.value, within.df))
    variance, tail = sum(term.value for term in terms), (1 - confidence) / 2
    below, above = (
        math.hypot(*(term.value * (term.df / chi2_quantile(q, term.df) - 1) for term in terms))
        for q in (1 - tail, tail)
    )
    sd, z = math.sqrt(variance), normal_quantile((1 + share) / 2)
    of_mean = normal_quantile(1 - tail) * gap.error
    inwards = math.hypot(of_mean, z * (sd - math.sqrt(max(variance - below, 0))))
    outwards = math.hypot(of_mean, z * (math.sqrt(variance + above) - sd))
    lower, upper = gap.mean - z * sd, gap.mean + z * sd
    return Agreement(
        sd, lower, (lower - outwards, lower + inwards), upper, (upper - inwards, upper + outwards)
    )
