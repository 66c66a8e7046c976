"""The risks of wrong decisions, against simulation, a closed form and adaptive quadrature."""

import math

import numpy as np
import pytest
from scipy import integrate, special

from msa_reports.stats.misclassification import misclassification


@pytest.mark.parametrize(
    ("lower", "upper", "grr"), [(-2, 1.5, 0.3), (None, 1, 0.5), (0.5, None, 0.1), (1, 1.5, 2), (-3, -1, 0.4)]
)
def test_a_simulated_inspection_agrees(lower, upper, grr):
    count, random = 400_000, np.random.default_rng(6)
    true = random.normal(0, 1.2, count)
    read = true + random.normal(0, grr, count)
    low, high = -math.inf if lower is None else lower, math.inf if upper is None else upper
    good, passed = (low < true) & (true < high), (low < read) & (read < high)
    risks = misclassification(lower, upper, 1.2, grr)
    for found, events in (
        (risks.bad, ~good),
        (risks.bad_and_passed, ~good & passed),
        (risks.good_and_scrapped, good & ~passed),
        (risks.passed_if_bad, passed[~good]),
        (risks.scrapped_if_good, ~passed[good]),
    ):
        assert abs(found - events.mean()) < 4 * math.sqrt(found * (1 - found) / len(events))


@pytest.mark.parametrize("grr", [1e-9, 0.01, 1, 1e4])
def test_a_limit_on_the_mean_gives_sheppards_formula(grr):
    risks, expected = misclassification(None, 0, 1, grr), math.atan(grr) / (2 * math.pi)
    assert (risks.bad_and_passed, risks.good_and_scrapped) == pytest.approx((expected,) * 2, rel=1e-9, abs=0)


@pytest.mark.parametrize(("limit", "grr"), [(6, 0.1), (12, 0.02), (12, 1), (30, 0.3)])
def test_tiny_risks_keep_their_digits(limit, grr):
    def beside(side):
        def density(d):
            return math.exp(-((limit + side * d) ** 2) / 2) * special.ndtr(-d / grr) / math.sqrt(2 * math.pi)

        return integrate.quad(density, 0, 20 * grr, epsabs=0, epsrel=1e-11, limit=200)[0]

    risks = misclassification(None, limit, 1, grr)
    found = (risks.bad, risks.bad_and_passed, risks.good_and_scrapped)
    assert found == pytest.approx((special.ndtr(-limit), beside(1), beside(-1)), rel=1e-7, abs=0)


def test_no_share_of_parts_that_do_not_occur():
    risks = misclassification(-1000, 1000, 1, 500)
    assert risks.passed_if_bad is None
    assert risks.scrapped_if_good == pytest.approx(2 * special.ndtr(-1000 / math.hypot(1, 500)))
    assert misclassification(100, 101, 1, 1).scrapped_if_good is None
