"""Repeated readings of one standard: the figures of procedure 1 (Booklet 10, 4.1, appendix C)."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from decimal import Decimal

from msa_reports.core.fields import Factor, Fraction, Model
from msa_reports.core.messages import Undefined
from msa_reports.stats.distributions import chi2_quantile, normal_quantile, t_quantile, t_two_sided_p
from msa_reports.studies.figures import NO_TOLERANCE

Interval = tuple[float, float]
NO_SCATTER = Undefined("undefined.no_scatter")


class IndexMethod(Model):
    cg_tolerance_share: Fraction
    """The share of the tolerance that Cg grants the gage: 0.2, or 0.15 in some companies."""
    cg_spread: Factor
    """The standard deviations that must fit into that share: 6, or 4 in VDA 5."""
    confidence: Fraction
    """The confidence level of the intervals."""
    bias_alpha: Fraction
    """The significance level of the bias test."""


@dataclass(frozen=True)
class Repeats:
    n: int
    mean: Decimal
    sd: float
    minimum: Decimal
    maximum: Decimal
    range: Decimal
    reference: Decimal
    bias: float
    bias_ci: Interval | Undefined
    bias_t: float | Undefined
    bias_p: float | Undefined
    bias_significant: bool | Undefined


@dataclass(frozen=True)
class Indices:
    cg: float | Undefined
    cg_ci: Interval | Undefined
    cgk: float | Undefined
    cgk_ci: Interval | Undefined


def repeats(values: Sequence[Decimal], reference: Decimal, method: IndexMethod) -> Repeats:
    """Mean, s and the one-sample t test of C.2. Sums are decimal, so equal readings give exactly s = 0."""
    n = len(values)
    offsets = [value - values[0] for value in values]
    centre = sum(offsets, Decimal()) / n
    sd = math.sqrt(sum((offset - centre) ** 2 for offset in offsets) / (n - 1))
    bias = float(values[0] - reference + centre)
    low, high = min(values), max(values)
    described = (n, values[0] + centre, sd, low, high, high - low, reference, bias)
    if sd == 0:
        return Repeats(*described, NO_SCATTER, NO_SCATTER, NO_SCATTER, NO_SCATTER)
    error = sd / math.sqrt(n)
    reach = t_quantile((1 + method.confidence) / 2, n - 1) * error
    t = abs(bias) / error
    p = t_two_sided_p(t, n - 1)
    return Repeats(*described, (bias - reach, bias + reach), t, p, p < method.bias_alpha)


def indices(sample: Repeats, tolerance: Decimal | None, method: IndexMethod) -> Indices:
    """Cg = 0.2 T / 6 s and Cgk = (0.1 T - |bias|) / 3 s, with the method's share and spread.

    The interval of Cg is exact, from chi-squared; that of Cgk is Bissell's normal approximation.
    """
    if tolerance is None or sample.sd == 0:
        undefined = NO_TOLERANCE if tolerance is None else NO_SCATTER
        return Indices(undefined, undefined, undefined, undefined)
    room, sigmas = method.cg_tolerance_share * float(tolerance) / 2, method.cg_spread / 2
    cg = room / (sigmas * sample.sd)
    cgk = (room - abs(sample.bias)) / (sigmas * sample.sd)
    df, tail = sample.n - 1, (1 - method.confidence) / 2
    low, high = (cg * math.sqrt(chi2_quantile(p, df) / df) for p in (tail, 1 - tail))
    reach = normal_quantile(1 - tail) * math.sqrt(1 / (sigmas**2 * sample.n) + cgk**2 / (2 * df))
    return Indices(cg, (low, high), cgk, (cgk - reach, cgk + reach))


def smallest_tolerance(sd: float, bias: float, limit: float | None, method: IndexMethod) -> float | Undefined:
    """The T at which Cgk equals its limit; with no bias, the T at which Cg does."""
    if limit is None:
        return Undefined("undefined.not_judged")
    if sd == 0:
        return NO_SCATTER
    return (method.cg_spread * limit * sd + 2 * abs(bias)) / method.cg_tolerance_share
