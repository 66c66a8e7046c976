"""A REML fit, and the effective mean squares from which its intervals follow."""

from collections.abc import Mapping
from dataclasses import dataclass
from types import MappingProxyType

import numpy as np

from msa_reports.stats import intervals
from msa_reports.stats.intervals import Interval, Term
from msa_reports.stats.reml.design import NEGLIGIBLE, RESIDUAL, Codes, Floats, inverse_root, standardised
from msa_reports.stats.reml.likelihood import Likelihood
from msa_reports.stats.reml.search import maximum

# Below this share of its standard error, a value is what rounding leaves of zero.
_RESIDUE = 1e-9
_METHODS = {"mls": intervals.mls, "satterthwaite": intervals.satterthwaite}


@dataclass(frozen=True, eq=False)
class Fit:
    """The estimates, none of them negative. `variances` holds the random terms, without the residual.

    `covariance` is the inverse of the expected information, in the order of `names`. So are `mean_squares`,
    the effective mean squares with their degrees of freedom, and `coefficients`, whose row for a variance
    turns them into its estimate. On balanced data they are those of the ANOVA table.
    """

    variances: Mapping[str, float]
    residual: float
    covariance: Floats
    mean_squares: tuple[Term, ...]
    coefficients: Floats

    @property
    def names(self) -> tuple[str, ...]:
        return (*self.variances, RESIDUAL)

    def terms(self, weights: Mapping[str, float]) -> list[Term]:
        """A weighted sum of variances as a sum of mean squares, for the functions of `stats.intervals`."""
        if unknown := set(weights) - set(self.names):
            raise KeyError(min(unknown))
        factors = np.array([float(weights.get(name, 0)) for name in self.names]) @ self.coefficients
        return [Term(float(c) * ms, df) for c, (ms, df) in zip(factors, self.mean_squares, strict=True)]

    def interval(
        self, weights: Mapping[str, float], confidence: float, method: str = "mls"
    ) -> Interval | None:
        """The interval of a weighted sum of variances, by `mls` or `satterthwaite`.

        It is a variance, not a standard deviation. None where `stats.intervals` gives none: the data leave
        no room for a positive value, or Satterthwaite has less than one degree of freedom.
        """
        return _METHODS[method](self.terms(weights), confidence)

    def share_interval(
        self, share: Mapping[str, float], whole: Mapping[str, float], confidence: float
    ) -> Interval:
        """The interval of a ratio of two weighted sums that lies between 0 and 1, such as GRR² / TV²."""
        return intervals.share_interval(self.terms(share), self.terms(whole), confidence)


def _without_residue(values: Floats, standard_errors: Floats) -> Floats:
    return np.where(values < np.maximum(NEGLIGIBLE, _RESIDUE * standard_errors), 0.0, values)


def fit(y: Floats, random: Mapping[str, Codes], fixed: Mapping[str, Codes] = MappingProxyType({})) -> Fit:
    """Fits y = mean + fixed terms + random terms + residual, where all random effects are independent.

    Centre `y` before it becomes floats. Raises InestimableError for a term without a degree of freedom, and
    ConvergenceError rather than return an estimate that is not a maximum.

    In a balanced design the information is the sum of df c c' / (2 MS²) over the rows of the ANOVA table,
    where c holds the coefficients of the row's expected mean square. These form a triangle, so the Cholesky
    factor of the information gives the table back. For unbalanced data it gives the effective one.
    """
    if RESIDUAL in {*random, *fixed} or set(random) & set(fixed):
        raise ValueError(f"Each term needs a name of its own, other than {RESIDUAL!r}.")
    y, scale = standardised(y, [*random.values(), *fixed.values()])
    likelihood = Likelihood(y, random, fixed)
    point = maximum(likelihood)

    inverse = inverse_root(point.expected)
    root = np.linalg.cholesky(point.expected)
    covariance = inverse.T @ inverse
    sizes = root.T @ point.variances
    # The score is zero unless a variance is held at zero. Adding it undoes the pooling that this causes.
    units = root.diagonal() / likelihood.readings_per_level
    squares = _without_residue((sizes + inverse @ point.score) / units, 1 / units) * scale
    estimates = _without_residue(point.variances, np.sqrt(covariance.diagonal())) * scale

    order = [likelihood.names.index(name) for name in (*random, RESIDUAL)]
    return Fit(
        variances={name: float(estimates[k]) for name, k in zip(random, order, strict=False)},
        residual=float(estimates[-1]),
        covariance=covariance[np.ix_(order, order)] * scale**2,
        mean_squares=tuple(Term(float(squares[k]), float(2 * sizes[k] ** 2)) for k in order),
        coefficients=(inverse.T * units)[np.ix_(order, order)],
    )
