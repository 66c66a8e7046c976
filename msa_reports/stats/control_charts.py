"""Factors for control limits from a known standard deviation, patterns of points, and cumulative sums."""

import math
from collections.abc import Iterator, Sequence
from fractions import Fraction
from functools import cache
from itertools import groupby, pairwise

from msa_reports.stats.distributions import chi2_quantile, normal_quantile

Stretch = tuple[int, int, int]
"""The first and last position, counted from 0, and the direction: 1 or -1."""


def c4(size: int) -> float:
    """The mean of s in samples of this size, in standard deviations."""
    return math.sqrt(2 / (size - 1)) * math.exp(math.lgamma(size / 2) - math.lgamma((size - 1) / 2))


def mean_factor(confidence: float) -> float:
    """u_p, two-sided (Booklet 10, appendix F)."""
    return normal_quantile((1 + confidence) / 2)


def individuals_factor(size: int, confidence: float) -> float:
    """E'_E for pseudo-samples of this size, two-sided (Booklet 10, appendix F)."""
    return normal_quantile(((1 + confidence) / 2) ** (1 / size))


@cache
def s_factors(size: int, confidence: float) -> tuple[float, float]:
    """B'_Eun and B'_Eob, two-sided (Booklet 10, appendix F)."""
    df, tail = size - 1, (1 - confidence) / 2
    return math.sqrt(chi2_quantile(tail, df) / df), math.sqrt(chi2_quantile(1 - tail, df) / df)


def shewhart_s_factors(size: int, sigmas: float) -> tuple[float, float]:
    """B5 and B6: c4 ± sigmas √(1 - c4²), but not below zero."""
    centre = c4(size)
    reach = sigmas * math.sqrt(1 - centre**2)
    return max(0.0, centre - reach), centre + reach


def s_exceeds(size: int, factor: float) -> float:
    """The probability that s exceeds `factor` standard deviations."""
    from scipy.special import chdtrc

    return float(chdtrc(size - 1, (size - 1) * factor**2))


def at_least(count: int, expected: float, points: int) -> float:
    """The binomial probability of `count` or more among `points`, at the rate that gives `expected`."""
    from scipy.special import bdtrc

    return float(bdtrc(count - 1, points, expected / points)) if count else 1.0


def stretches(values: Sequence[float], shortest: int = 1) -> Iterator[Stretch]:
    """Successive values of one sign. A zero ends a stretch."""
    first = 0
    for sign, group in groupby(values, lambda value: (value > 0) - (value < 0)):
        length = len(list(group))
        if sign and length >= shortest:
            yield first, first + length - 1, sign
        first += length


def trends(values: Sequence[float], shortest: int) -> Iterator[Stretch]:
    """At least `shortest` values that rise or fall throughout. Equal neighbours end a trend."""
    for first, last, sign in stretches([b - a for a, b in pairwise(values)], shortest - 1):
        yield first, last + 1, sign


def cusum(deviations: Sequence[Fraction], allowance: Fraction) -> list[Fraction]:
    """The upper tabular sum C+ (Ng 2002, 6.16), never reset. Negated deviations give C-.

    Fractions keep a sum that returns to zero, or lands on its limit, exactly there.
    """
    sums, total = [], Fraction(0)
    for deviation in deviations:
        total = max(Fraction(0), total + deviation - allowance)
        sums.append(total)
    return sums
