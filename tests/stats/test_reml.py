"""REML against lme4, the ANOVA table, least squares and the textbook likelihood."""

import json
from pathlib import Path

import numpy as np
import pytest

from msa_reports.stats.anova import crossed_anova
from msa_reports.stats.intervals import Term, mls, share_interval
from msa_reports.stats.reml import ConvergenceError, InestimableError, combined, fit, search, term_test

# Written by `benchmarks/lme4.py --fixture`, with lme4 2.0.6.
LME4 = json.loads((Path(__file__).parents[1] / "fixtures" / "lme4.json").read_text(encoding="utf-8"))
GAGE = {"appraiser": 1, "interaction": 1, "residual": 1}


def crossed(seed, sigmas=(5, 2, 2, 1), lost=0, shape=(10, 3, 3)):
    rng = np.random.default_rng(seed)
    part, appraiser, _ = np.indices(shape).reshape(3, -1)
    terms = {"part": part, "appraiser": appraiser, "interaction": combined(part, appraiser)}
    levels = [*terms.values(), np.arange(len(part))]
    y = sum(s * rng.normal(size=codes.max() + 1)[codes] for s, codes in zip(sigmas, levels, strict=True))
    kept = np.sort(rng.permutation(len(y))[lost:])
    return y[kept], {name: codes[kept] for name, codes in terms.items()}


def estimates(result):
    return {**result.variances, "residual": result.residual}


@pytest.mark.parametrize("case", LME4, ids=lambda case: case["family"])
def test_it_agrees_with_lme4(case):
    random, fixed = ({k: np.array(v) for k, v in case[key].items()} for key in ("random", "fixed"))
    assert estimates(fit(np.array(case["y"]), random, fixed)) == pytest.approx(
        case["lme4"], rel=1e-4, abs=1e-5
    )


@pytest.mark.parametrize(
    "sigmas", [(50, 20, 20, 10), (1e6, 20, 20, 10), (50, 1e6, 20, 10), (3e6, 3e6, 1e6, 10)]
)
def test_balanced_data_give_the_anova_estimates(sigmas):
    y, terms = crossed(1, sigmas)
    table = crossed_anova(y.round().astype(int).reshape(10, 3, 3))
    result = fit(y.round(), terms)
    expected = [float(table.variance(name)) for name in table.sources]
    assert list(estimates(result).values()) == pytest.approx(expected, rel=1e-9)
    error = table.sources["repeatability"]
    assert result.covariance[-1, -1] == pytest.approx(2 * float(error.ms) ** 2 / error.df, rel=1e-8)
    test = term_test(y.round(), terms["interaction"], [terms["part"], terms["appraiser"]])
    assert test == pytest.approx((table.test("interaction").f, 18, 60, table.test("interaction").p), rel=1e-8)


def test_balanced_data_give_the_anova_intervals_also_with_negative_components():
    zeros = 0
    for seed in range(10):
        y, terms = crossed(seed, (50, 0, 0, 10))
        table, result = crossed_anova(y.round().astype(int).reshape(10, 3, 3)), fit(y.round(), terms)
        gage, total = (
            [Term(float(factors[name] * row.ms), row.df) for name, row in table.sources.items()]
            for factors in (table.combination(*list(table.sources)[first:]) for first in (1, 0))
        )
        assert result.interval(GAGE, 0.9) == pytest.approx(mls(gage, 0.9), rel=1e-8)
        ratio = result.share_interval(GAGE, GAGE | {"part": 1}, 0.9)
        assert ratio == pytest.approx(share_interval(gage, total, 0.9), rel=1e-8)
        zeros += 0 in result.variances.values()
    assert zeros >= 5


@pytest.mark.parametrize("seed", range(6))
def test_it_is_a_maximum_of_the_textbook_likelihood(seed):
    y, terms = crossed(seed, (3, seed % 2, seed % 3, 1), lost=25)
    result = fit(y, terms)
    shapes = [np.equal.outer(codes, codes) * 1.0 for codes in (*terms.values(), np.arange(len(y)))]
    values = list(estimates(result).values())
    inverse = np.linalg.inv(sum(v * shape for v, shape in zip(values, shapes, strict=True)))
    p = inverse - np.outer(inverse.sum(0), inverse.sum(0)) / inverse.sum()
    for value, shape in zip(values, shapes, strict=True):
        slope = y @ p @ shape @ p @ y - np.trace(p @ shape)
        assert abs(slope) < 1e-7 if value else slope < 0
    information = [[np.trace(p @ a @ p @ b) / 2 for a in shapes] for b in shapes]
    assert result.covariance == pytest.approx(np.linalg.inv(information), rel=1e-6)


def test_losing_a_reading_barely_moves_the_interval():
    y, terms = crossed(2)
    whole = fit(y, terms).interval(GAGE, 0.95)
    for lost in range(0, 90, 7):
        rest = {name: np.delete(codes, lost) for name, codes in terms.items()}
        assert fit(np.delete(y, lost), rest).interval(GAGE, 0.95) == pytest.approx(whole, rel=0.1)


def test_the_interval_holds_with_three_appraisers():
    bounds = [fit(*crossed(seed, (5, 3, 0, 1), lost=9)).interval(GAGE, 0.95) for seed in range(300)]
    assert 0.92 < np.mean([low <= 10 <= high for low, high in bounds]) < 0.985


@pytest.mark.parametrize(
    "sigmas", [(1e5, 0, 0, 1), (0, 1e5, 1, 1), (0, 0, 1e5, 1), (1, 0, 1, 0), (0, 1, 0, 0)]
)
def test_the_order_of_rows_and_labels_does_not_matter(sigmas):
    y, terms = crossed(3, sigmas, lost=11)
    order = np.random.default_rng(0).permutation(len(y))
    one, other = fit(y, terms), fit(y[order], {name: 99 - codes[order] for name, codes in terms.items()})
    assert estimates(one) == pytest.approx(estimates(other), rel=1e-8, abs=0)
    assert one.interval(GAGE, 0.95) == pytest.approx(other.interval(GAGE, 0.95), rel=1e-8)


def test_readings_that_repeat_exactly_have_no_residual():
    y, terms = crossed(4, (1, 0, 0, 0), lost=5)
    parts = [y[terms["part"] == part][0] for part in range(10)]
    result = fit(y, terms)
    assert result.variances["part"] == pytest.approx(np.var(parts, ddof=1), rel=1e-9)
    assert (result.variances["appraiser"], result.variances["interaction"], result.residual) == (0, 0, 0)
    assert result.interval(GAGE, 0.95) is None
    assert term_test(y, terms["interaction"], [terms["part"], terms["appraiser"]]) == (None, 18, 55, None)
    assert set(estimates(fit(np.full(len(y), 0.1), terms)).values()) == {0}


def test_without_random_terms_the_residual_is_the_variance():
    y = np.array([1.0, 2, 4, 9])
    assert fit(y, {}).residual == pytest.approx(np.var(y, ddof=1))


def test_a_design_large_enough_for_sparse_columns_gives_the_anova_estimates():
    y, terms = crossed(5, (50, 20, 20, 10), shape=(120, 3, 2))
    table = crossed_anova(y.round().astype(int).reshape(120, 3, 2))
    expected = [float(table.variance(name)) for name in table.sources]
    assert list(estimates(fit(y.round(), terms)).values()) == pytest.approx(expected, rel=1e-9)


def test_the_f_test_equals_least_squares_with_empty_cells():
    y, terms = crossed(6, lost=45)

    def left(*names):
        x = np.hstack([np.equal.outer(terms[name], np.unique(terms[name])) for name in names]) * 1.0
        solution, _, rank, _ = np.linalg.lstsq(x, y, rcond=None)
        return np.sum((y - x @ solution) ** 2), len(y) - rank

    (ss, df), (pure, df2) = left("part", "appraiser"), left("interaction")
    assert df - df2 < 18
    test = term_test(y, terms["interaction"], [terms["part"], terms["appraiser"]])
    assert test[:3] == pytest.approx(((ss - pure) / (df - df2) / (pure / df2), df - df2, df2))


def test_a_term_that_cannot_be_estimated_is_named():
    y, terms = crossed(7)
    for random, fixed, expected in (
        (terms | {"day": terms["appraiser"] + 5}, {}, ("day", "appraiser")),
        (terms, {"shift": terms["appraiser"]}, ("appraiser", "shift")),
        (terms | {"site": np.zeros(90, dtype=int)}, {}, ("site", None)),
        (terms | {"reading": np.arange(90)}, {}, ("reading", "residual")),
    ):
        with pytest.raises(InestimableError) as caught:
            fit(y, random, fixed)
        assert (caught.value.term, caught.value.confounded_with) == expected


def test_an_unfinished_search_gives_no_estimate(monkeypatch):
    monkeypatch.setattr(search, "_ITERATIONS", 1)
    with pytest.raises(ConvergenceError):
        fit(*crossed(8, lost=9))
