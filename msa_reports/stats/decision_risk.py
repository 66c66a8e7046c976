"""The four outcomes of inspecting a process with a gage (ASME B89.7.4.1, 9.2 and appendix II).

A reading is the true value plus a bias plus a normal error. The standard integrates over the true value. Here
the integral runs over the error, and the true value enters by its distribution function. That gives the same
number, and stays bounded where a gamma density has a pole. An open side of a zone is infinite.
"""

import math
from collections.abc import Callable
from dataclasses import dataclass
from functools import cache, cached_property
from typing import Any, Literal

import numpy as np
from numpy.typing import ArrayLike, NDArray

from msa_reports.stats.distributions import normal_cdf

Zone = tuple[float, float]
Array = NDArray[np.float64]
# Beyond this shape, the series behind scipy.special.gammainc is cut off before it has converged.
LARGEST_GAMMA_SHAPE = 1e5
# Errors beyond this many standard uncertainties have a probability below 1e-32.
REACH = 12


@dataclass(frozen=True)
class Process:
    """The true values, cut off at the ends of `support`. `mean` and `sd` are those before the cut.

    A gamma distribution starts at the lower end, or if that is open runs down from the upper one.
    """

    distribution: Literal["normal", "gamma"]
    mean: float
    sd: float
    support: Zone = (-math.inf, math.inf)

    @property
    def _start(self) -> float:
        return self.support[0] if math.isfinite(self.support[0]) else self.support[1]

    @property
    def shape(self) -> float:
        """Of the gamma distribution (II-3, equation 19)."""
        return ((self.mean - self._start) / self.sd) ** 2

    @property
    def _scale(self) -> float:
        """Negative where the gamma distribution runs downwards."""
        return self.sd**2 / (self.mean - self._start)

    def _tail(self, x: Array, upper: bool) -> Any:
        from scipy import special

        if self.distribution == "normal":
            return special.ndtr((self.mean - x if upper else x - self.mean) / self.sd)
        tail = special.gammaincc if upper == (self._scale > 0) else special.gammainc
        return tail(self.shape, np.maximum((x - self._start) / self._scale, 0))

    def _uncut(self, low: ArrayLike, high: ArrayLike) -> Array:
        """Differences are taken in the nearer tail, so that a small share keeps its digits."""
        a, b = np.broadcast_arrays(np.maximum(low, self.support[0]), np.minimum(high, self.support[1]))
        share = np.zeros(a.shape)
        above, below = (a < b) & (a > self.mean), (a < b) & (a <= self.mean)
        share[above] = self._tail(a[above], True) - self._tail(b[above], True)
        share[below] = self._tail(b[below], False) - self._tail(a[below], False)
        share[share < 0] = 0
        return share

    @cached_property
    def kept(self) -> float:
        """The share of the distribution that lies within the support."""
        return float(self._uncut(*self.support))

    def share(self, low: ArrayLike, high: ArrayLike) -> Array:
        """Of the parts between two values; zero where they are in the wrong order."""
        return self._uncut(low, high) / self.kept

    @cached_property
    def knots(self) -> Array:
        """Values between which the distribution function is smooth. They span all but 1e-32 of the parts."""
        from scipy import special

        steps = np.arange(0, REACH + 1.0, 2)
        if self.distribution == "normal":
            return np.clip(self.mean + self.sd * np.concatenate([-steps, steps]), *self.support)
        tails = special.ndtr(-steps)
        quantiles = [special.gammaincinv(self.shape, tails), special.gammainccinv(self.shape, tails)]
        near_start = [0.0, *4.0 ** -np.arange(16)]
        distances: Array = self._scale * np.concatenate([*quantiles, near_start])
        return np.clip(self._start + distances, *self.support)


@dataclass(frozen=True)
class Outcomes:
    """Shares of all parts, which add up to one."""

    correct_acceptance: float
    consumer_risk: float
    producer_risk: float
    correct_rejection: float


@cache
def _gauss_legendre() -> tuple[Array, Array]:
    return np.polynomial.legendre.leggauss(12)


def outcomes(process: Process, tolerance: Zone, acceptance: Zone, u: float, bias: float = 0.0) -> Outcomes:
    """Gauss-Legendre panels end at every kink, and are narrow against both the error and the process."""
    (low, high), inf = tolerance, math.inf
    limits = np.array([acceptance[0], max(acceptance)]) - bias
    marks = np.concatenate([process.knots, tolerance, process.support])
    kinks = np.subtract.outer(limits[np.isfinite(limits)], marks).ravel() / u
    edges = np.unique(np.concatenate([kinks[np.abs(kinks) < REACH], np.arange(-REACH, REACH + 1.0)]))
    nodes, weights = _gauss_legendre()
    half = np.diff(edges)[:, None] / 2
    z = (edges[:-1, None] + half * (1 + nodes)).ravel()
    weight = (half * weights).ravel() * np.exp(-z * z / 2) / math.sqrt(2 * math.pi)
    # With the error z u, the true values from `first` to `last` are accepted.
    first, last = limits[0] - z * u, limits[1] - z * u

    def accepted(a: float, b: float) -> float:
        return float(weight @ process.share(np.maximum(a, first), np.minimum(b, last)))

    def rejected(a: float, b: float) -> float:
        return float(
            weight @ (process.share(a, np.minimum(b, first)) + process.share(np.maximum(a, last), b))
        )

    shares = (
        accepted(low, high),
        accepted(-inf, low) + accepted(high, inf),
        rejected(low, high),
        rejected(-inf, low) + rejected(high, inf),
    )
    return Outcomes(*(min(share, 1.0) for share in shares))


def conformance_probability(value: float, tolerance: Zone, u: float) -> float:
    """Equation 6, for a reading from which the bias has been taken."""
    low, high = ((limit - value) / u for limit in tolerance)
    return normal_cdf(-low) - normal_cdf(-high) if low > 0 else normal_cdf(high) - normal_cdf(low)


def boundary(holds: Callable[[float], bool], good: float, bad: float, within: float) -> float:
    """The last value from `good` towards `bad` that `holds`. Unlike a root, it is never just beyond."""
    while abs(good - bad) > within and (middle := (good + bad) / 2) not in (good, bad):
        good, bad = (middle, bad) if holds(middle) else (good, middle)
    return good


def apportioned(shares: list[float], total: int) -> list[int]:
    """Whole counts that add up to `total`: those with the largest remainders are rounded up."""
    exact = [total * share / sum(shares) for share in shares]
    counts = [math.floor(value) for value in exact]
    for index in sorted(range(len(exact)), key=lambda i: counts[i] - exact[i])[: total - sum(counts)]:
        counts[index] += 1
    return counts
