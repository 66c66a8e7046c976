"""What a balanced gage R&R study will find, before it is made.

Its estimates depend on the readings only through the mean squares, and each of these is its expectation
times an independent chi-square over its degrees of freedom. So no readings are simulated: a fixed, evenly
spread set of points stands for all the studies that could turn out.
"""

from dataclasses import dataclass
from fractions import Fraction
from functools import cache, lru_cache

import numpy as np
from numpy.typing import NDArray

from msa_reports.stats.anova import Anova, Source
from msa_reports.stats.distributions import chi2_quantile, f_quantile, normal_cdf, normal_quantile

Floats = NDArray[np.float64]

_POINTS = 8192
_BASES = {"appraiser": 2, "repeatability": 3, "interaction": 5, "part": 7}
_NODES = np.linspace(-4.5, 4.5, 73)


@dataclass(frozen=True)
class Variances:
    part: float
    appraiser: float
    interaction: float
    repeatability: float

    @property
    def grr(self) -> float:
        return self.appraiser + self.interaction + self.repeatability


def expected_anova(true: Variances, parts: int, appraisers: int, trials: int) -> Anova:
    """The table of a study whose mean squares equal their expectations."""
    rows = {"repeatability": (parts * appraisers * (trials - 1), 1, "")}
    if appraisers > 1:
        rows["interaction"] = ((parts - 1) * (appraisers - 1), trials, "repeatability")
        rows["appraiser"] = (appraisers - 1, parts * trials, "interaction")
    rows["part"] = (parts - 1, appraisers * trials, "interaction" if appraisers > 1 else "repeatability")
    sources: dict[str, Source] = {}
    for name, (df, weight, against) in rows.items():
        ms = weight * Fraction(getattr(true, name)) + (sources[against].ms if against else 0)
        sources[name] = Source(df, df * ms, weight, against or None)
    return Anova(sources)


@cache
def _normal_scores(base: int) -> Floats:
    """One coordinate of Halton's sequence, as quantiles of the normal distribution."""
    left, points, unit = np.arange(1, _POINTS + 1), np.zeros(_POINTS), 1.0
    while left.any():
        unit /= base
        left, digits = np.divmod(left, base)
        points += unit * digits
    return np.array([normal_quantile(point) for point in points])


@lru_cache(maxsize=256)
def _chi_squares(df: int, base: int) -> Floats:
    """The cube root of chi-square is nearly linear in the normal score, and so is easy to interpolate."""
    roots = np.cbrt([chi2_quantile(normal_cdf(node), df) for node in _NODES])
    return np.asarray(np.interp(_normal_scores(base), _NODES, roots) ** 3)


def possible_estimates(expected: Anova, pooling_alpha: float | None) -> tuple[Floats, Floats]:
    """GRR² and PV² of equally likely studies, with pooling and with negative components set to zero."""
    rows = expected.sources
    ms = {name: float(row.ms) / row.df * _chi_squares(row.df, _BASES[name]) for name, row in rows.items()}
    if pooling_alpha is not None and "interaction" in rows:
        upper, lower = rows["interaction"].df, rows["repeatability"].df
        kept = ms["interaction"] > f_quantile(1 - pooling_alpha, upper, lower) * ms["repeatability"]
        pooled = (upper * ms["interaction"] + lower * ms["repeatability"]) / (upper + lower)
        ms |= {name: np.where(kept, ms[name], pooled) for name in ("interaction", "repeatability")}
    found = {
        name: np.maximum(ms[name] - ms[row.against], 0) / row.weight if row.against else ms[name]
        for name, row in rows.items()
    }
    part = found.pop("part")
    return np.sum(list(found.values()), axis=0), part
