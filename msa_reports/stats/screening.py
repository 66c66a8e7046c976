"""Tests that screen repeated readings. `step` is that of the display, which rounds by step / sqrt(12)."""

import math
from collections.abc import Hashable, Sequence
from dataclasses import dataclass

from msa_reports.stats.distributions import normal_cdf, t_two_sided_p

_MOST_STRAYS = 6
_LEAST_DF = 4


@dataclass(frozen=True)
class Stray:
    """A value apart from its group. `centre` and `sd` are those of the rest; `p` allows for the search."""

    group: int
    place: int
    centre: float
    sd: float
    p: float


def mean_and_squares(values: Sequence[float]) -> tuple[float, float]:
    mean = sum(values) / len(values)
    return mean, sum([(value - mean) ** 2 for value in values])


def _furthest(values: Sequence[float], anchor: float) -> tuple[float, float, float]:
    """By how much the furthest value raises the sum of squares, that value, and the sum.

    Of two values, the one further from `anchor` counts as the furthest.
    """
    n = len(values)
    if n < 2:
        return 0.0, 0.0, 0.0
    mean, squares = mean_and_squares(values)
    low, high, middle = min(values), max(values), mean if n > 2 else anchor
    value = high if abs(high - middle) >= abs(low - middle) else low
    return (value - mean) ** 2 * n / (n - 1), value, squares


def strays(
    groups: Sequence[Sequence[float]], strata: Sequence[Hashable], anchors: Sequence[float], step: float
) -> list[Stray]:
    """The most extreme values, each tested without those before it, so that they cannot hide each other.

    Externally studentised residuals with Bonferroni's bound, taken in turn as by Rosner (1983). The variance
    is the pooled one, or that of the group's stratum where it is greater. Half a step of each distance is
    put down to rounding.
    """
    left = [list(group) for group in groups]
    state = [_furthest(group, anchor) for group, anchor in zip(left, anchors, strict=True)]
    count = sum(len(group) for group in left if len(group) > 1)
    df = sum(len(group) - 1 for group in left)
    found: list[Stray] = []
    for _ in range(min(_MOST_STRAYS, max(1, df // _LEAST_DF))):
        df -= 1
        at = state.index(max(state))
        excess, value, _ = state[at]
        if df < _LEAST_DF or not excess:
            break
        rest = left[at]
        rest.remove(value)
        state[at] = _furthest(rest, anchors[at])
        alike = [index for index, stratum in enumerate(strata) if stratum == strata[at]]
        own_df = sum([len(left[index]) - 1 for index in alike])
        own = sum([state[index][2] for index in alike]) / own_df if own_df >= _LEAST_DF else 0.0
        sd = math.sqrt(max(sum([one[2] for one in state]) / df, own, step**2 / 12))
        centre = sum(rest) / len(rest)
        t = max(0.0, abs(value - centre) - step / 2) / (sd * math.sqrt(1 + 1 / len(rest)))
        taken = {one.place for one in found if one.group == at}
        place = next(i for i, other in enumerate(groups[at]) if other == value and i not in taken)
        found.append(Stray(at, place, centre, sd, min(1.0, count * t_two_sided_p(t, df))))
    return found


def more_matches_p(matches: int, pairs: int, other_matches: int, other_pairs: int) -> float:
    """Fisher's exact test, one-sided, that the first pairs match more often than the others."""

    def ways(n: int, k: int) -> float:
        return math.lgamma(n + 1) - math.lgamma(k + 1) - math.lgamma(n - k + 1)

    both = matches + other_matches
    every = ways(pairs + other_pairs, both)
    return sum(
        math.exp(ways(pairs, k) + ways(other_pairs, both - k) - every)
        for k in range(matches, min(pairs, both) + 1)
    )


@dataclass(frozen=True)
class Moments:
    """`kurtosis` is the excess over that of a normal distribution."""

    skewness: float
    skewness_p: float
    kurtosis: float
    kurtosis_p: float


def moments(values: Sequence[float]) -> Moments:
    """The tests of D'Agostino (1970) and of Anscombe and Glynn (1983), for 20 or more values that vary.

    Rounding hardly changes these moments, whereas its ties defeat tests of the distribution function.
    """
    n = len(values)
    mean, squares = mean_and_squares(values)
    sd = math.sqrt(squares / n)
    scores = [(value - mean) / sd for value in values]
    skewness, b2 = sum([z**3 for z in scores]) / n, sum([z**4 for z in scores]) / n

    y = skewness * math.sqrt((n + 1) * (n + 3) / (6 * (n - 2)))
    beta = 3 * (n * n + 27 * n - 70) * (n + 1) * (n + 3) / ((n - 2) * (n + 5) * (n + 7) * (n + 9))
    w2 = math.sqrt(2 * (beta - 1)) - 1
    z_skewness = math.asinh(y * math.sqrt((w2 - 1) / 2)) / math.sqrt(math.log(w2) / 2)

    variance = 24 * n * (n - 2) * (n - 3) / ((n + 1) ** 2 * (n + 3) * (n + 5))
    x = (b2 - 3 * (n - 1) / (n + 1)) / math.sqrt(variance)
    root = 6 * (n * n - 5 * n + 2) / ((n + 7) * (n + 9))
    root *= math.sqrt(6 * (n + 3) * (n + 5) / (n * (n - 2) * (n - 3)))
    a = 6 + 8 / root * (2 / root + math.sqrt(1 + 4 / root**2))
    below = 1 + x * math.sqrt(2 / (a - 4))
    cube = ((1 - 2 / a) / below) ** (1 / 3) if below > 0 else math.inf
    z_kurtosis = (1 - 2 / (9 * a) - cube) / math.sqrt(2 / (9 * a))
    return Moments(skewness, 2 * normal_cdf(-abs(z_skewness)), b2 - 3, 2 * normal_cdf(-abs(z_kurtosis)))


def common_slope(groups: Sequence[Sequence[float]], step: float) -> tuple[float, float] | None:
    """The slope over the places in a group that all groups share, and its p-value."""
    sxx = sxy = syy = 0.0
    df = -1
    for group in groups:
        n = len(group)
        mean, squares = mean_and_squares(group)
        sxx += n * (n * n - 1) / 12
        sxy += sum([place * (value - mean) for place, value in enumerate(group)])
        syy += squares
        df += n - 1
    if df < _LEAST_DF:
        return None
    slope = sxy / sxx
    variance = max((syy - slope * sxy) / df, step**2 / 12)
    return slope, t_two_sided_p(slope / math.sqrt(variance / sxx), df)
