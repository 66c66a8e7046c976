"""The points of each chart against their control limits. Samples count from 1."""

import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from fractions import Fraction
from statistics import mode
from typing import Any

from msa_reports.limits.judging import meets
from msa_reports.stats import control_charts as factors
from msa_reports.stats.distributions import normal_cdf, t_quantile
from msa_reports.studies.kinds.stability.method import StabilityMethod
from msa_reports.studies.kinds.stability.samples import Samples

_BOOKLET = ("mean-s", "individuals")


@dataclass(frozen=True)
class Signal:
    """Successive samples that show the same thing. `kind` is a key below `stability.signal`."""

    kind: str
    first: int
    last: int


@dataclass
class Outcome:
    """What the charts of a study add up to. `expected` of its `points` lie outside by chance."""

    figures: dict[str, Any] = field(default_factory=dict)
    signals: list[Signal] = field(default_factory=list)
    points: int = 0
    expected: float = 0.0

    def mark(self, stretches: Iterable[factors.Stretch], up: str, down: str) -> None:
        self.signals += [Signal(up if sign > 0 else down, a + 1, b + 1) for a, b, sign in stretches]


def _side(value: float | None, low: float | None, high: float | None) -> int:
    """A point on a limit is inside."""
    if value is None or low is None or high is None:
        return 0
    return 1 if not meets(value, high, "at_most") else 0 if meets(value, low, "at_least") else -1


def usual_size(samples: Samples, least: int = 1) -> int:
    return mode(sample.size for sample in samples.counted if sample.size >= least)


def chart_means(outcome: Outcome, samples: Samples, sigma: float, method: StabilityMethod) -> None:
    """Each sample has the limits of its own size (Booklet 10, 4.5.1; Ng 2002, 6.4, 6.8 and 6.12)."""
    if samples.chart == "individuals":
        factor = factors.individuals_factor(method.pseudo_sample, method.chart_confidence)
    else:
        booklet = samples.chart in _BOOKLET
        factor = factors.mean_factor(method.chart_confidence) if booklet else method.chart_sigmas
    center, usual = float(samples.center), factor * sigma / math.sqrt(usual_size(samples))
    means = [float(sample.mean) for sample in samples.counted]
    reaches = [factor * sigma / math.sqrt(sample.size) for sample in samples.counted]
    sides = [_side(mean, -reach, reach) for mean, reach in zip(means, reaches, strict=True)]
    inner = [meets(abs(mean), reach / 3, "at_most") for mean, reach in zip(means, reaches, strict=True)]
    violations = sum(map(abs, sides))
    outcome.figures["value_violations" if samples.chart == "individuals" else "mean_violations"] = violations
    outcome.figures["mean_chart"] = {
        "ucl": center + usual,
        "center": center,
        "lcl": center - usual,
        "factor": factor,
        "violations": violations,
        "middle_third": sum(inner) / len(inner),
        "half_widths": reaches,
    }
    outcome.mark(factors.stretches(sides), "above", "below")
    outcome.mark(factors.stretches(means, method.run_length), "run_above", "run_below")
    outcome.mark(factors.trends(means, method.trend_length), "rising", "falling")
    outcome.points += len(means)
    outcome.expected += len(means) * 2 * normal_cdf(-factor)


def chart_scatter(outcome: Outcome, samples: Samples, sigma: float, method: StabilityMethod) -> None:
    """Only an s above its limit is a violation: equal readings, which fall below, are no fault."""

    def limits(size: int) -> tuple[float, float]:
        if samples.chart in _BOOKLET:
            low, high = factors.s_factors(size, method.chart_confidence)
        else:
            low, high = factors.shewhart_s_factors(size, method.chart_sigmas)
        return low * sigma, high * sigma

    bounds = [limits(one.size) if one.size > 1 else (None, None) for one in samples.counted]
    sides = [_side(one.sd, low, high) for one, (low, high) in zip(samples.counted, bounds, strict=True)]
    usual = usual_size(samples, 2)
    outcome.figures["s_violations"] = sides.count(1)
    outcome.figures["s_chart"] = {
        "ucl": limits(usual)[1],
        "center": factors.c4(usual) * sigma,
        "lcl": limits(usual)[0],
        "sample_size": usual,
        "violations": sides.count(1),
        "below": sides.count(-1),
        "lower": [low for low, _ in bounds],
        "upper": [high for _, high in bounds],
    }
    outcome.mark(factors.stretches(sides), "s_above", "s_below")
    sizes = [one.size for one in samples.counted if one.size > 1]
    outcome.points += len(sizes)
    outcome.expected += sum(factors.s_exceeds(size, limits(size)[1] / sigma) for size in sizes)


def chart_sums(outcome: Outcome, samples: Samples, sigma: Fraction, method: StabilityMethod) -> None:
    """The tabular CUSUM (Ng 2002, 6.16 to 6.20). K and H apply undivided to the means."""
    allowance, interval = Fraction(method.cusum_allowance) * sigma, Fraction(method.cusum_interval) * sigma
    sums = {sign: factors.cusum([sign * one.mean for one in samples.counted], allowance) for sign in (1, -1)}
    signalling = set()
    for sign, totals in sums.items():
        beyond = [sign * (total > interval) for total in totals]
        outcome.mark(factors.stretches(beyond), "cusum_upper", "cusum_lower")
        signalling |= {(at, sign) for at, side in enumerate(beyond) if side}
    count = len({at for at, _ in signalling})
    outcome.figures["cusum_signals"] = count
    outcome.figures["cusum"] = {
        "allowance": float(allowance),
        "interval": float(interval),
        "signals": count,
        "upper": [float(total) for total in sums[1]],
        "lower": [float(total) for total in sums[-1]],
        "upper_last": float(sums[1][-1]),
        "lower_last": float(sums[-1][-1]),
        **_first_signal(sums, min(signalling, default=None), allowance),
    }


def _first_signal(
    sums: dict[int, list[Fraction]], first: tuple[int, int] | None, allowance: Fraction
) -> dict[str, Any]:
    """The shift began when the sum last left zero, and is the mean deviation since: K + C / N."""
    if first is None:
        return dict.fromkeys(("first_signal", "onset", "shift"))
    at, sign = first
    onset = max((before + 1 for before in range(at) if not sums[sign][before]), default=0)
    shift = sign * (allowance + sums[sign][at] / (at + 1 - onset))
    return {"first_signal": at + 1, "onset": onset + 1, "shift": float(shift)}


def chart_function(outcome: Outcome, samples: Samples, standards: int, method: StabilityMethod) -> None:
    """Each transformed reading against ± t(1 - α / 2m) σ / β1 (VDA 5, 6.2)."""
    assert method.sigma and method.regression_slope and method.regression_df
    factor = t_quantile(1 - method.regression_alpha / (2 * standards), method.regression_df)
    reach = factor * float(method.sigma / method.regression_slope)
    differences: Sequence[list[float]] = [list(map(float, one.deviations)) for one in samples.counted]
    sides = [[_side(value, -reach, reach) for value in sample] for sample in differences]
    for sign in (1, -1):
        outcome.mark(factors.stretches([sign * (sign in sample) for sample in sides]), "above", "below")
    violations = sum(abs(side) for sample in sides for side in sample)
    outcome.figures["regression_violations"] = violations
    outcome.figures["regression_chart"] = {
        "ucl": reach,
        "center": 0.0,
        "lcl": -reach,
        "factor": factor,
        "standards": standards,
        "violations": violations,
        "differences": differences,
        "sides": sides,
    }
    outcome.points += sum(map(len, sides))
    outcome.expected += outcome.points * method.regression_alpha / standards
