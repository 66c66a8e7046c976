"""The few distribution functions that the studies need, as plain floats.

They rest on scipy.special, which loads in a fraction of the time that scipy.stats takes, and only on first
use. In every quantile, `p` is the probability of the lower tail. Degrees of freedom need not be whole.
"""

import math
from typing import Any


def _special() -> Any:
    import scipy.special

    return scipy.special


def normal_cdf(x: float) -> float:
    return 0.5 * math.erfc(-x / math.sqrt(2))


def normal_quantile(p: float) -> float:
    return float(_special().ndtri(p))


def t_quantile(p: float, df: float) -> float:
    return float(_special().stdtrit(df, p))


def t_two_sided_p(t: float, df: float) -> float:
    """The probability of a statistic at least as far from zero as `t`."""
    return float(2 * _special().stdtr(df, -abs(t)))


def chi2_quantile(p: float, df: float) -> float:
    return float(2 * _special().gammaincinv(df / 2, p))


def f_quantile(p: float, df1: float, df2: float) -> float:
    return float(_special().fdtri(df1, df2, p))


def f_upper_p(f: float, df1: float, df2: float) -> float:
    """The probability of a ratio of at least `f`: the p-value of an F test."""
    return float(_special().fdtrc(df1, df2, f))
