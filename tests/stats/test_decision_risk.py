"""The integrals against a simulation, against the standard's own integral, and against closed forms."""

import math
from dataclasses import astuple

import numpy as np
import pytest
from scipy import integrate, stats

from msa_reports.stats.decision_risk import Process, apportioned, conformance_probability, outcomes
from msa_reports.stats.misclassification import misclassification

INF = math.inf
# Process, tolerance, acceptance zone, u and bias.
COMMON = {
    "spacer": (Process("normal", 0, 0.121), (-0.2, 0.2), (-0.18, 0.18), 0.04, 0),
    "bearing": (Process("gamma", 1, 0.5, (0, INF)), (-INF, 2), (0, 1.67), 0.25, 0),
    "biased, relaxed": (Process("normal", 0.3, 0.4), (-1, 1), (-1.1, 1.1), 0.1, -0.07),
    "gamma with a pole": (Process("gamma", 0.3, 0.5, (0, INF)), (-INF, 1), (0, 0.9), 0.1, 0.02),
    "gamma downwards": (Process("gamma", 99, 0.5, (-INF, 100)), (98, INF), (98.2, INF), 0.2, 0),
    "truncated": (Process("normal", 0.5, 0.6, (0, INF)), (-INF, 1.5), (-INF, 1.4), 0.1, 0),
}
RARE = {
    "Cp 1.5": (Process("normal", 0, 1 / 4.5), (-1, 1), (-1, 1), 0.04, 0),
    "off centre": (Process("normal", 0.1, 0.19), (-1, 1), (-0.99, 0.99), 0.03, -0.01),
    "gamma": (Process("gamma", 1, 0.5, (0, INF)), (-INF, 5), (-INF, 5), 0.25, 0),
}


def draw(process, random, count):
    low, high = process.support
    if process.distribution == "normal":
        values = random.normal(process.mean, process.sd, count)
        return values[(values >= low) & (values <= high)]
    start = low if low > -INF else high
    distance = process.mean - start
    return start + distance * random.gamma((distance / process.sd) ** 2, (process.sd / distance) ** 2, count)


def density(process):
    if process.distribution == "normal":
        return stats.norm(process.mean, process.sd).pdf
    return stats.gamma((process.mean / process.sd) ** 2, scale=process.sd**2 / process.mean).pdf


def inspected(values, tolerance, acceptance, u, bias, random):
    readings = values + random.normal(bias, u, len(values))
    good = (tolerance[0] <= values) & (values <= tolerance[1])
    passed = (acceptance[0] <= readings) & (readings <= acceptance[1])
    return np.array([good & passed, ~good & passed, good & ~passed, ~good & ~passed])


def agree(name, case, samples):
    """Within four standard errors. Run with -s to see the comparison."""
    mean, error = samples.mean(axis=1), samples.std(axis=1) / math.sqrt(samples.shape[1])
    for index in (1, 2):
        exact = astuple(outcomes(*case))[index]
        print(f"{name}: {exact:.4g}, simulated {mean[index]:.4g} ± {error[index]:.1g}")
        assert abs(exact - mean[index]) < 4 * error[index] < 0.15 * exact


@pytest.mark.parametrize("name", COMMON)
def test_risks_agree_with_counting_simulated_parts(name):
    process, *rest = case = COMMON[name]
    random = np.random.default_rng(1)
    agree(name, case, inspected(draw(process, random, 2_000_000), *rest, random))
    assert sum(astuple(outcomes(*case))) == pytest.approx(1, abs=1e-9)


@pytest.mark.parametrize("name", RARE)
def test_risks_near_one_in_a_million_agree_with_importance_sampling(name):
    """Parts are drawn evenly within 8 u of a limit, and weighted by the density of the process."""
    process, tolerance, acceptance, u, bias = case = RARE[name]
    random, limits = np.random.default_rng(2), [limit for limit in tolerance if math.isfinite(limit)]
    values = random.choice(limits, 1_000_000) + random.uniform(-8 * u, 8 * u, 1_000_000)
    weights = density(process)(values) * 16 * u * len(limits)
    agree(name, case, weights * inspected(values, tolerance, acceptance, u, bias, random))
    assert 1e-7 < outcomes(*case).consumer_risk < 1e-5


@pytest.mark.parametrize("sd", [0.1, 0.5, 1, 3])
def test_gamma_agrees_with_the_integral_over_the_true_value(sd):
    process, u = Process("gamma", 1, sd, (0, INF)), 0.25
    pdf, normal = density(process), stats.norm(0, u)

    def passing(x):
        return normal.cdf(1.7 - x) - normal.cdf(-x)

    consumer = integrate.quad(lambda x: passing(x) * pdf(x), 2, 5, epsabs=0)[0]
    producer = integrate.quad(lambda x: (1 - passing(x)) * pdf(x), 0, 2, epsabs=0)[0]
    result = outcomes(process, (-INF, 2), (0, 1.7), u)
    assert (result.consumer_risk, result.producer_risk) == pytest.approx(
        (consumer, producer), rel=1e-7, abs=0
    )


@pytest.mark.parametrize("u", [1e-4, 0.1, 1, 1e4])
def test_a_limit_at_the_mean_gives_the_orthant_probability(u):
    result = outcomes(Process("normal", 0, 1), (-INF, 0), (-INF, 0), u)
    assert (result.consumer_risk, result.producer_risk) == pytest.approx([math.atan(u) / 2 / math.pi] * 2)


@pytest.mark.parametrize(("sd", "u"), [(0.5, 0.1), (0.15, 0.02), (0.2, 2), (30, 0.01)])
def test_simple_acceptance_agrees_with_the_risks_of_a_gage_rr_study(sd, u):
    ours, theirs = (
        outcomes(Process("normal", 0, sd), (-1, 1.3), (-1, 1.3), u),
        misclassification(-1, 1.3, sd, u),
    )
    expected = (theirs.bad_and_passed, theirs.good_and_scrapped)
    assert (ours.consumer_risk, ours.producer_risk) == pytest.approx(expected, rel=1e-7, abs=0)


def test_conformance_keeps_its_digits_on_both_sides():
    for value in (-10, 11):
        assert conformance_probability(value, (0, 1), 1) == pytest.approx(7.6197e-24, rel=1e-4, abs=0)


def test_counts_add_up_where_plain_rounding_would_not():
    assert apportioned([0.336, 0.337, 0.327], 100) == [33, 34, 33]
