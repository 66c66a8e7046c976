"""Factors against Booklet 10, appendix F, and the usual tables of Shewhart constants."""

from fractions import Fraction

import pytest
from pytest import approx

from msa_reports.stats import control_charts as charts


@pytest.mark.parametrize(
    ("size", "confidence", "printed"),
    [
        (2, 0.99, (0.006, 2.807, 2.807)),
        (3, 0.99, (0.071, 2.302, 2.935)),
        (5, 0.99, (0.227, 1.927, 3.090)),
        (25, 0.99, (0.642, 1.378, 3.539)),
        (4, 0.9973, (0.100, 2.283, 3.399)),
        (10, 0.9973, (0.371, 1.735, 3.642)),
    ],
)
def test_appendix_f(size, confidence, printed):
    found = (*charts.s_factors(size, confidence), charts.individuals_factor(size, confidence))
    assert found == approx(printed, abs=6e-4)


def test_shewhart_constants():
    assert charts.c4(5) == approx(0.9400, abs=5e-5)
    assert charts.shewhart_s_factors(5, 3) == approx((0, 1.964), abs=5e-4)
    assert charts.shewhart_s_factors(10, 3) == approx((0.276, 1.669), abs=5e-4)


def test_probabilities():
    assert charts.s_exceeds(3, 2.302) == approx(0.005, rel=1e-2)
    assert charts.at_least(1, 0.25, 25) == approx(1 - 0.99**25)
    assert charts.at_least(0, 0.25, 25) == 1


def test_a_tie_ends_a_run_and_a_trend():
    assert list(charts.stretches([1, 1, 0, 1, -1, -2, -1], 3)) == [(4, 6, -1)]
    assert list(charts.trends([1, 2, 2, 3, 4, 3, 2], 3)) == [(2, 4, 1), (4, 6, -1)]


def test_a_sum_stays_at_or_above_zero():
    assert charts.cusum([Fraction(x) for x in (3, 2, -9, 4)], Fraction(1)) == [2, 3, 0, 3]
