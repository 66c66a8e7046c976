"""The range of normal samples, and the average and range method (Bosch Booklet 10, D.3 and D.4)."""

import math
from dataclasses import dataclass, replace
from functools import cache
from typing import Any

import numpy as np
from numpy.typing import NDArray


@cache
def _moments(size: int) -> tuple[float, float]:
    """Mean and standard deviation of the range w of `size` standard normal values.

    Its density is n (n - 1) ∫ φ(x) φ(x + w) (Φ(x + w) - Φ(x))^(n - 2) dx. That integrand is smooth and dies
    away on both sides, so equal steps in x converge very fast. The integral over w starts at an edge and
    takes Gauss-Legendre nodes, twelve in each unit.
    """
    from scipy.special import ndtr

    if size < 2:
        raise ValueError("A range needs two values.")
    nodes, weights = np.polynomial.legendre.leggauss(12)
    units = np.arange(16)
    w = (units[:, None] + (nodes + 1) / 2).ravel()
    x, dx = np.linspace(-9, 9, 181, retstep=True)
    top = x + w[:, None]
    joint = np.exp(-(x**2 + top**2) / 2) * (ndtr(top) - ndtr(x)) ** (size - 2)
    mass = size * (size - 1) / (2 * math.pi) * joint.sum(axis=1) * dx * np.tile(weights / 2, len(units))
    mean = float(np.sum(mass * w))
    return mean, math.sqrt(np.sum(mass * (w - mean) ** 2))


def d2(size: int) -> float:
    """The mean range of samples of this size, in standard deviations."""
    return _moments(size)[0]


def d3(size: int) -> float:
    """The standard deviation of that range."""
    return _moments(size)[1]


def d2_star(size: int, samples: int = 1) -> float:
    """sqrt(d2² + d3² / samples): the divisor that makes the square of a mean range an unbiased variance."""
    return math.sqrt(d2(size) ** 2 + d3(size) ** 2 / samples)


def range_exceeds(size: int, width: float) -> float:
    """The chance of a range above `width` standard deviations: 1 - n ∫ φ(x) (Φ(x + w) - Φ(x))^(n - 1) dx."""
    from scipy.special import ndtr

    x, dx = np.linspace(-9, 9, 181, retstep=True)
    within = np.exp(-(x**2) / 2) * (ndtr(x + max(width, 0)) - ndtr(x)) ** (size - 1)
    return max(1 - size * float(within.sum() * dx) / math.sqrt(2 * math.pi), 0.0)


@dataclass(frozen=True)
class RangeEstimate:
    """The three ranges, their factors K1 to K3, and the variances. With one appraiser, K2 is None."""

    mean_range: float
    appraiser_range: float
    part_range: float
    k1: float
    k2: float | None
    k3: float
    variances: dict[str, float]


def mean_range(steps: NDArray[Any], step: float) -> float:
    """The mean range of the trials, for readings `steps` × `step` by part, appraiser and trial."""
    return float(np.mean(steps.max(axis=2) - steps.min(axis=2))) * step


def average_and_range(steps: NDArray[Any], step: float = 1.0) -> RangeEstimate:
    """EV = K1 R, AV² = (K2 R_appraisers)² - EV² / (n r), which can be negative, and PV = K3 R_parts.

    Ranges are taken of the totals, which are exact where `steps` holds integers.
    """
    parts, appraisers, trials = steps.shape

    def range_of_means(*summed: int) -> float:
        totals = np.sum(steps, axis=summed)
        return float(totals.max() - totals.min()) * step * int(totals.size) / steps.size

    within, of_appraisers, of_parts = mean_range(steps, step), range_of_means(0, 2), range_of_means(1, 2)
    k1, k2, k3 = 1 / d2(trials), 1 / d2_star(appraisers) if appraisers > 1 else None, 1 / d2_star(parts)
    variances = {"part": (k3 * of_parts) ** 2, "repeatability": (k1 * within) ** 2}
    if k2 is not None:
        variances["appraiser"] = (k2 * of_appraisers) ** 2 - variances["repeatability"] / (parts * trials)
    return RangeEstimate(within, of_appraisers, of_parts, k1, k2, k3, variances)


def modified_range(steps: NDArray[Any], step: float = 1.0) -> RangeEstimate:
    """AV = R / d2(k), where R is the mean over the parts of the range of the appraisers' means.

    So AV takes in the interaction, and EV² / r as well (Ng 2002, 4-6). EV and PV are as above.
    """
    classical, (_, appraisers, trials) = average_and_range(steps, step), steps.shape
    totals = np.sum(steps, axis=2)
    between, k2 = float(np.mean(totals.max(axis=1) - totals.min(axis=1))) * step / trials, 1 / d2(appraisers)
    variances = classical.variances | {"appraiser": (k2 * between) ** 2}
    return replace(classical, appraiser_range=between, k2=k2, variances=variances)
