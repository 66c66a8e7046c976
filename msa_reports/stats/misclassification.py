"""The chances that a gage passes a bad part or scraps a good one (JCGM 106:2012, 9.5).

True values and errors are normal and independent. The integrands are positive and are summed as they are, so
a risk of 1e-40 keeps its digits, where a difference of bivariate probabilities would leave only rounding.
`decision_risk` integrates over the error and stops at 12 standard deviations. That serves shares of all
parts, but loses digits in the share of the bad parts where a limit lies far out in the tail.
"""

import math
from dataclasses import dataclass
from functools import cache

import numpy as np
from numpy.typing import NDArray

# The normal density leaves the range of a float a little beyond this many standard deviations.
_REACH = 38.0
_SMALLEST_CONDITION = 1e-290


@dataclass(frozen=True)
class Risks:
    """Shares of all parts, and of the bad or the good ones. Those are None where there are no such parts."""

    bad: float
    bad_and_passed: float
    good_and_scrapped: float
    passed_if_bad: float | None
    scrapped_if_good: float | None


@cache
def _rule() -> tuple[NDArray[np.float64], NDArray[np.float64]]:
    nodes, weights = np.polynomial.legendre.leggauss(10)
    return (nodes + 1) / 2, weights / 2


def _edges(limits: list[float], error: float) -> NDArray[np.float64]:
    """Panels that double in width away from each place where an integrand can have its peak or an edge."""
    anchors = np.array([0.0, *limits, *(limit / (1 + error**2) for limit in limits)])
    finest = min(error, 1 / min(max(1.0, *map(abs, limits)), _REACH))
    reach = finest * 2.0 ** np.arange(math.ceil(math.log2(2 * _REACH / finest)) + 1)
    return np.unique(np.clip(anchors[:, None] + np.concatenate([-reach, [0.0], reach]), -_REACH, _REACH))


def misclassification(lower: float | None, upper: float | None, pv: float, grr: float) -> Risks:
    """The limits count from the mean of the parts, and one may be None. `pv` and `grr` are positive."""
    from scipy.special import ndtr

    low, high = -math.inf if lower is None else lower / pv, math.inf if upper is None else upper / pv
    error = grr / pv
    edges = _edges([limit for limit in (low, high) if math.isfinite(limit)], error)
    (nodes, weights), widths = _rule(), np.diff(edges)[:, None]
    x = (edges[:-1, None] + widths * nodes).ravel()
    mass = (widths * weights).ravel() * np.exp(-x * x / 2) / math.sqrt(2 * math.pi)

    # How far inside the nearer and the farther limit a part lies, in standard deviations of the error.
    near, far = np.minimum(x - low, high - x) / error, np.maximum(x - low, high - x) / error
    inside, across, beyond = near > 0, ndtr(-np.abs(near)), ndtr(-far)
    good, bad = float(mass[inside].sum()), float(mass[~inside].sum())
    scrapped = float((mass * (across + beyond))[inside].sum())
    passed = float((mass * (across - beyond))[~inside].sum())
    return Risks(
        bad=min(bad, 1.0),
        bad_and_passed=passed,
        good_and_scrapped=scrapped,
        passed_if_bad=passed / bad if bad > _SMALLEST_CONDITION else None,
        scrapped_if_good=scrapped / good if good > _SMALLEST_CONDITION else None,
    )
