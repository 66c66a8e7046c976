"""Two-sided confidence intervals for variances that are sums and differences of mean squares."""

import math
from collections.abc import Sequence
from functools import lru_cache
from typing import NamedTuple

from msa_reports.stats.distributions import chi2_quantile, f_quantile

Interval = tuple[float, float]

_SMALLEST_SHARE = 1e-30
_BISECTIONS = 48
_MOST_DF = 1e6


class Term(NamedTuple):
    """A mean square times its coefficient, which may be negative, and its degrees of freedom."""

    value: float
    df: float


@lru_cache(maxsize=1024)
def _own_factors(df: float, tail: float) -> tuple[float, float]:
    """G and H: how far the exact bounds of one mean square lie below and above it, as shares of it."""
    return 1 - df / chi2_quantile(1 - tail, df), df / chi2_quantile(tail, df) - 1


@lru_cache(maxsize=1024)
def _cross_factors(added: float, taken: float, tail: float) -> tuple[float, float]:
    """G_qr and H_qr, which make a bound of a difference zero exactly where its F test is on the edge."""
    (g_q, h_q), (g_r, h_r) = _own_factors(added, tail), _own_factors(taken, tail)
    high, low = f_quantile(1 - tail, added, taken), f_quantile(tail, added, taken)
    return (
        ((high - 1) ** 2 - (g_q * high) ** 2 - h_r**2) / high,
        ((1 - low) ** 2 - (h_q * low) ** 2 - g_r**2) / low,
    )


def _mls_bound(values: Sequence[float], dfs: Sequence[float], confidence: float, side: int) -> float:
    """The lower bound for `side` 0, and the upper for 1."""
    tail = (1 - confidence) / 2
    spread = total = 0.0
    for at, value in enumerate(values):
        total += value
        if value > 0:
            spread += (value * _own_factors(dfs[at], tail)[side]) ** 2
            for other_at, other in enumerate(values):
                if other < 0:
                    spread -= _cross_factors(dfs[at], dfs[other_at], tail)[side] * value * other
        elif value:
            spread += (value * _own_factors(dfs[at], tail)[1 - side]) ** 2
    reach = 0.0 if spread < 0 else math.sqrt(spread)
    return total + reach if side else total - reach


def mls(terms: Sequence[Term], confidence: float) -> Interval | None:
    """The modified large-sample interval, cut off at zero. None if it holds no positive variance.

    For t = sum(x_q) - sum(y_r) it is [t - sqrt(VL), t + sqrt(VU)], with
    VL = sum (G_q x_q)² + sum (H_r y_r)² + sum G_qr x_q y_r, and VU the same with G and H exchanged.
    For a single term this is the exact chi-square interval.
    """
    values, dfs = [term.value for term in terms], [term.df for term in terms]
    low, high = (_mls_bound(values, dfs, confidence, side) for side in (0, 1))
    return (max(low, 0.0), high) if high > 0 else None


def satterthwaite(terms: Sequence[Term], confidence: float) -> Interval | None:
    """The chi-square interval with t² / sum(term² / df) degrees of freedom, unrounded.

    Ng (2002), 5-1, equations 5.3 to 5.6. None if t is not positive, or if less than one degree of freedom
    remains: the bounds then run off towards infinity and mean nothing.
    """
    total = sum(term.value for term in terms)
    if total <= 0:
        return None
    df = 1 / sum((term.value / total) ** 2 / term.df for term in terms)
    if df < 1:
        return None
    tail = (1 - confidence) / 2
    return df * total / chi2_quantile(1 - tail, df), df * total / chi2_quantile(tail, df)


def noncentral_df(df: float, square: float, error: float) -> float:
    """The degrees of freedom that the mean square of a fixed factor acts with (Patnaik 1949).

    They are df F² / (2 F - 1), where F = `square` / `error` is at least 1.
    """
    if square <= error:
        return df
    return min(df * square**2 / (error * (2 * square - error)), _MOST_DF) if error > 0 else _MOST_DF


def share_interval(share: Sequence[Term], whole: Sequence[Term], confidence: float) -> Interval:
    """The interval of a ratio of variances that lies between 0 and 1, such as GRR² / TV².

    It holds each ratio q for which the MLS interval of `share` - q `whole` holds zero. With two mean squares
    that is the exact F interval. Both sequences list the same mean squares in the same order.
    """
    pairs = [(one.value, other.value) for one, other in zip(share, whole, strict=True)]
    dfs = [term.df for term in share]

    def root(side: int) -> float:
        low, high = _SMALLEST_SHARE, 1.0
        for _ in range(_BISECTIONS):
            middle = math.sqrt(low * high)
            if _mls_bound([a - middle * b for a, b in pairs], dfs, confidence, side) > 0:
                low = middle
            else:
                high = middle
        return high

    return root(0), root(1)
