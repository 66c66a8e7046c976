"""The straight line against SciPy and sums done by hand."""

import numpy as np
from pytest import approx
from scipy import stats

from msa_reports.stats.regression import fit_line, lack_of_fit


def test_line_agrees_with_scipy_on_unbalanced_data():
    rng = np.random.default_rng(1)
    x = rng.integers(0, 6, 40).astype(float)
    y = 0.3 + 0.1 * x + rng.normal(size=40)
    line, other = fit_line(list(x), list(y)), stats.linregress(x, y)
    assert (line.slope.value, line.slope.error, line.slope.p) == approx(
        (other.slope, other.stderr, other.pvalue)
    )
    assert (line.intercept.value, line.intercept.error) == approx((other.intercept, other.intercept_stderr))
    assert line.r_squared == approx(other.rvalue**2)


def test_bands_and_lack_of_fit_by_hand():
    # The means 0, 3, 0 give the line y = 1; 12 of the residual 18 are lack of fit.
    x, y = [0, 0, 1, 1, 2, 2], [-1, 1, 2, 4, -1, 1]
    line = fit_line(x, y)
    fit = lack_of_fit(line, x, y)
    assert (fit.ss, fit.df, fit.ss_pure, fit.df_pure, fit.f, fit.pure_sd) == approx((12, 1, 6, 3, 6, 2**0.5))
    assert line.at(1).interval(0.95)[1] == approx(1 + 2.7764 * (4.5 / 6) ** 0.5, rel=1e-4)


def test_the_clearest_place_is_that_of_a_fine_search():
    rng = np.random.default_rng(2)
    for _ in range(20):
        line = fit_line(list(range(8)), list(rng.normal(0.4, 1, 8)))
        searched = max(line.at(x).t for x in np.linspace(0, 7, 701))
        assert line.at(line.clearest(0, 7)).t == approx(searched, rel=1e-4)


def test_what_cannot_be_fitted_or_tested_is_none():
    assert fit_line([1, 2], [1, 2]) is None
    assert fit_line([0.1] * 3, [1, 2, 3]) is None
    flat = fit_line([1, 2, 3], [0.1] * 3)
    assert (flat.slope.t, flat.slope.p, flat.r_squared) == (None, None, None)
    assert lack_of_fit(flat, [1, 2, 3], [0.1] * 3).p is None
