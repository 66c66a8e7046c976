import numpy as np
import pytest
from scipy import stats

from msa_reports.stats.intervals import Term, mls, satterthwaite, share_interval


@pytest.mark.parametrize("method", [mls, satterthwaite])
def test_one_mean_square_gives_the_exact_interval(method):
    """The quantiles are those of Ng (2002), example 5.1."""
    expected = (75 * 0.0005 / 100.8390, 75 * 0.0005 / 52.9419)
    assert method([Term(0.0005, 75)], 0.95) == pytest.approx(expected, rel=1e-5)


def test_mls_of_a_sum():
    values, dfs = np.array([0.05, 0.02, 0.04]), np.array([2, 18, 60])
    below = np.linalg.norm(values * (1 - dfs / stats.chi2.ppf(0.95, dfs)))
    above = np.linalg.norm(values * (dfs / stats.chi2.ppf(0.05, dfs) - 1))
    assert mls(list(map(Term, values, dfs)), 0.9) == pytest.approx((0.11 - below, 0.11 + above))


def test_mls_of_a_difference_touches_zero_where_the_f_test_is_on_the_edge():
    def interval(f):
        return mls([Term(f, 9), Term(-1, 18)], 0.95)

    low, high = stats.f.ppf([0.025, 0.975], 9, 18)
    assert interval(high * 0.9999)[0] == 0 < interval(high * 1.0001)[0]
    assert interval(low * 0.9999) is None
    assert interval(low * 1.0001)[1] > 0


@pytest.mark.parametrize("first", [0.9, 1.0, 1.001])
def test_satterthwaite_has_no_interval_for_a_difference_near_zero(first):
    assert satterthwaite([Term(first, 2), Term(-1, 18)], 0.95) is None


@pytest.mark.parametrize("f", [1.5, 40, 1e8])
def test_the_share_of_a_one_way_design_is_the_exact_f_interval(f):
    """With r trials, PV² / EV² lies between (F / F_quantile - 1) / r at either tail."""
    ratios = np.maximum((f / stats.f.ppf([0.025, 0.975], 24, 50) - 1) / 3, 0)
    found = share_interval([Term(0, 24), Term(1, 50)], [Term(f / 3, 24), Term(2 / 3, 50)], 0.95)
    assert found == pytest.approx(1 / (1 + ratios), rel=1e-9)


def test_mls_covers_a_difference_as_often_as_it_says():
    random = np.random.default_rng(3)
    pairs = zip(5 * random.chisquare(4, 4000) / 4, 2 * random.chisquare(12, 4000) / 12, strict=True)
    intervals = [mls([Term(first, 4), Term(-second, 12)], 0.95) or (0, 0) for first, second in pairs]
    assert np.mean([low <= 3 <= high for low, high in intervals]) == pytest.approx(0.95, abs=0.012)
