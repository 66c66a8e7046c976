"""Against published examples and SciPy."""

import numpy as np
import pytest
from pytest import approx
from scipy import stats

from msa_reports.stats import agreement


def test_fleiss_kappa_of_a_table_worked_by_hand():
    # P_obs = (6 + 2 + 6 + 0) / 24 and P_exp = (36 + 25 + 1) / 144.
    ratings = np.array([[0, 0, 0], [0, 0, 1], [1, 1, 1], [0, 1, 2]])
    assert agreement.fleiss_kappa(ratings) == approx((14 / 24 - 62 / 144) / (1 - 62 / 144))


def test_one_category_has_no_coefficient():
    same, table = np.zeros((5, 3), dtype=np.int64), np.array([[5, 0], [0, 0]])
    assert [agreement.fleiss_kappa(same), agreement.kendall_w(same)] == [None, None]
    assert [agreement.cohen_kappa(table), agreement.kendall_tau(table)] == [None, None]


@pytest.mark.parametrize("seed", range(5))
def test_kendall_coefficients_equal_scipys(seed):
    ratings = np.random.default_rng(seed).integers(0, 4, (12, 5))
    assert agreement.kendall_w(ratings) == approx(stats.friedmanchisquare(*ratings).statistic / (5 * 11))
    first, second = ratings.T[:2]
    tau = agreement.kendall_tau(agreement.cross_table(first, second, 4))
    assert tau == approx(stats.kendalltau(first, second).statistic)


def test_bowker_gives_the_first_test_of_vda_5_f8():
    table = np.array([[2, 1, 0], [3, 12, 2], [7, 6, 7]])
    assert agreement.bowker(table) == approx((10, 3, stats.chi2.sf(10, 3)))


@pytest.mark.parametrize("hits", [0, 1, 7, 14, 15])
def test_interval_is_clopper_pearsons(hits):
    expected = tuple(stats.binomtest(hits, 15).proportion_ci())
    assert agreement.binomial_interval(hits, 15, 0.95, one_tail=False) == approx(expected)


def test_one_tail_changes_only_the_extremes():
    assert agreement.binomial_interval(15, 15, 0.95, one_tail=True) == approx((0.05 ** (1 / 15), 1))
    assert agreement.binomial_interval(42, 50, 0.95, one_tail=True) == approx((0.7089, 0.9283), abs=5e-5)
