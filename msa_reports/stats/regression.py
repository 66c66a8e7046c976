"""A straight line by least squares, its intervals, and the test of its fit.

The formulas are those of Bosch Booklet 10 (2019), E.1, for any number of points at each x. Sums are taken
about the means. Values that share more digits than a float holds go through `centring` first.
"""

import math
from collections.abc import Sequence
from dataclasses import dataclass

from msa_reports.stats.distributions import f_upper_p, t_quantile, t_two_sided_p


@dataclass(frozen=True)
class Coefficient:
    """An estimate and its standard error. Without any error there is no test against zero."""

    value: float
    error: float
    df: int

    @property
    def t(self) -> float | None:
        return abs(self.value) / self.error if self.error else None

    @property
    def p(self) -> float | None:
        return None if self.t is None else t_two_sided_p(self.t, self.df)

    def reach(self, confidence: float) -> float:
        """Half the width of the two-sided interval."""
        return t_quantile((1 + confidence) / 2, self.df) * self.error

    def interval(self, confidence: float) -> tuple[float, float]:
        reach = self.reach(confidence)
        return self.value - reach, self.value + reach


@dataclass(frozen=True)
class Line:
    """`sxx`, `sxy` and `ss_residual` are sums of squares and products about the means and the line."""

    n: int
    x_mean: float
    y_mean: float
    sxx: float
    sxy: float
    ss_residual: float

    @property
    def df(self) -> int:
        return self.n - 2

    @property
    def sd(self) -> float:
        """The scatter about the line."""
        return math.sqrt(self.ss_residual / self.df)

    @property
    def r_squared(self) -> float | None:
        explained = self.sxy**2 / self.sxx
        return explained / total if (total := explained + self.ss_residual) else None

    @property
    def slope(self) -> Coefficient:
        return Coefficient(self.sxy / self.sxx, self.sd / math.sqrt(self.sxx), self.df)

    @property
    def intercept(self) -> Coefficient:
        return self.at(0)

    def at(self, x: float) -> Coefficient:
        """The mean of y at x. Its intervals form the confidence band."""
        offset = x - self.x_mean
        error = self.sd * math.sqrt(1 / self.n + offset**2 / self.sxx)
        return Coefficient(self.y_mean + self.slope.value * offset, error, self.df)

    def clearest(self, low: float, high: float) -> float:
        """The x from `low` to `high` at which the line lies the most standard errors from zero.

        That ratio has one stationary point, so the band can leave zero between two ends that hold it.
        """
        places = [low, high]
        if self.y_mean and low < (turn := self.x_mean + self.sxy / (self.n * self.y_mean)) < high:
            places.append(turn)
        return max(places, key=lambda x: self.at(x).t or 0.0)


@dataclass(frozen=True)
class LackOfFit:
    """The residual, split into the distance of the means from the line and the scatter at equal x."""

    ss: float
    df: int
    ss_pure: float
    df_pure: int

    @property
    def pure_sd(self) -> float | None:
        return math.sqrt(self.ss_pure / self.df_pure) if self.df_pure else None

    @property
    def f(self) -> float | None:
        """None with only two different x, or without scatter among repeats."""
        return self.ss / self.df / (self.ss_pure / self.df_pure) if self.df and self.ss_pure else None

    @property
    def p(self) -> float | None:
        return None if self.f is None else f_upper_p(self.f, self.df, self.df_pure)


def _mean(values: Sequence[float]) -> float:
    """Exactly their value, if all are equal."""
    return values[0] + math.fsum(value - values[0] for value in values) / len(values)


def fit_line(x: Sequence[float], y: Sequence[float]) -> Line | None:
    """None with fewer than three points, or if all x are equal."""
    if len(x) < 3:
        return None
    x_mean, y_mean = _mean(x), _mean(y)
    points = [(one - x_mean, other - y_mean) for one, other in zip(x, y, strict=True)]
    sxx, sxy = math.fsum(u * u for u, _ in points), math.fsum(u * v for u, v in points)
    if not sxx:
        return None
    return Line(len(x), x_mean, y_mean, sxx, sxy, math.fsum((v - sxy / sxx * u) ** 2 for u, v in points))


def lack_of_fit(line: Line, x: Sequence[float], y: Sequence[float]) -> LackOfFit:
    """For the points that `line` was fitted to."""
    groups: dict[float, list[float]] = {}
    for place, value in zip(x, y, strict=True):
        groups.setdefault(place, []).append(value)
    means = {place: _mean(values) for place, values in groups.items()}
    off = math.fsum(len(groups[place]) * (mean - line.at(place).value) ** 2 for place, mean in means.items())
    pure = math.fsum((value - means[place]) ** 2 for place, value in zip(x, y, strict=True))
    return LackOfFit(off, len(groups) - 2, pure, line.n - len(groups))
