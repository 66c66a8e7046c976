"""The comparison of two gages, against SciPy and NumPy."""

import random
from decimal import Decimal
from fractions import Fraction

import numpy as np
import pytest
from pytest import approx
from scipy import stats

from msa_reports import InputError, build
from msa_reports.stats import paired
from tests.studies.decision_lots import checked, codes


def readings(parts=12, trials=1, offset=0.0, scatter=1.0, seed=2):
    noise = np.random.default_rng(seed)
    true = noise.uniform(10, 90, (parts, 1))
    return (
        (true + offset + scatter * noise.normal(size=(parts, trials))).round(2),
        (true + noise.normal(size=(parts, trials))).round(2),
    )


def as_csv(x, y, shift=0):
    return "part,gage,trial,value\n" + "".join(
        f"{part},{gage},{trial},{Decimal(str(value)) + shift}\n"
        for gage, rows in (("G1", x), ("G2", y))
        for part, row in enumerate(rows, 1)
        for trial, value in enumerate(row, 1)
    )


@pytest.fixture
def study(tmp_path):
    return lambda text, **keys: checked(tmp_path, "comparison", text, **keys)


@pytest.mark.parametrize("shift", [0, 10**12])
@pytest.mark.parametrize("margin", [0.01, 2])
def test_single_readings_agree_with_scipy(study, shift, margin):
    x, y = readings()
    figures = study(as_csv(x, y, shift), method={"margin": margin}).figures
    d, s = (x - y).ravel(), (x + y).ravel()
    test = stats.ttest_1samp(d, 0)
    assert (figures["trueness_t"], figures["trueness_p"]) == approx((test.statistic, test.pvalue))
    assert figures["mean_difference_ci"] == approx(list(test.confidence_interval()))
    assert figures["precision_p"] == approx(stats.pearsonr(s, d).pvalue)
    assert figures["agreement_upper"] == approx(d.mean() + 1.959964 * d.std(ddof=1))
    sides = ((-margin, "greater"), (margin, "less"))
    assert figures["equivalence_p"] == approx(
        max(stats.ttest_1samp(d, at, alternative=side).pvalue for at, side in sides)
    )
    assert figures["smallest_margin"] == approx(np.abs(test.confidence_interval(0.9)).max())


def test_repeats_give_an_f_test_and_limits_for_single_readings(study):
    x, y = readings(trials=3, scatter=3)
    result = study(as_csv(x, y))
    one, other = x.var(axis=1, ddof=1).mean(), y.var(axis=1, ddof=1).mean()
    assert result.figures["precision_p"] == approx(2 * stats.f.sf(one / other, 24, 24))
    assert result.figures["sd_ratio_ci"] == approx(np.sqrt(one / other / stats.f.ppf([0.975, 0.025], 24, 24)))
    variance = (x - y).mean(axis=1).var(ddof=1) + 2 / 3 * (one + other)
    assert result.figures["agreement_sd"] == approx(variance**0.5)
    assert result.verdict == "not_capable"
    assert "advice.f" in codes(result)


def test_intervals_of_the_limits_hold_their_level():
    hits = 0
    for seed in range(300):
        x, y = ([[Fraction(v) for v in row] for row in one] for one in readings(8, 2, seed=seed))
        low, high = paired.limits_of_agreement(x, y, 0.95, 0.95).upper_ci
        hits += low < 1.96 * 2**0.5 < high
    assert 0.92 < hits / 300 < 0.99


@pytest.mark.parametrize(
    ("offset", "margin", "verdict", "said"),
    [
        (0, None, "capable", "no_margin"),
        (0, 1.5, "capable", "single_readings"),
        (0, 0.3, "not_capable", "advice.more_parts"),
        (4, 1, "not_capable", "advice.beyond_margin"),
        (4, 9, "not_capable", "advice.small_offset"),
        (4, None, "not_capable", "advice.offset"),
    ],
)
def test_verdicts(study, offset, margin, verdict, said):
    result = study(as_csv(*readings(25, offset=offset)), method={"margin": margin} if margin else {})
    assert result.verdict == verdict
    assert said in codes(result)
    assert ("no_margin" in codes(result)) == (margin is None)


def test_labels_find_their_gages(study):
    text = as_csv(*readings(offset=4))
    assert study(text, gage={"id": "g2"}).figures["mean_difference"] < 0
    assert "guessed" not in codes(study(text, gage={"id": "X"}))
    assert "guessed" in codes(study(text.replace("G1", "old").replace("G2", "new"), gage={"id": "X"}))


def test_the_second_gage_is_documented_and_judged(study):
    text = as_csv(*readings(25))
    assert any("second_gage" in line for line in study(text).missing)
    gage = {"id": "G2", "resolution": 6, "certificate": {"valid_until": "2026-01-01"}}
    result = study(text, gage={"resolution": 0.01}, second_gage=gage, conditions={"start": "2026-02-01"})
    assert any("second gage ran out" in line for line in result.missing)
    assert result.verdict == "not_capable"


def test_what_cannot_be_rated(study):
    x, y = readings()
    assert study(as_csv(x, x)).verdict == "not_rated"
    assert study(as_csv(np.tile(x, 2), np.tile(y, 2))).verdict == "not_rated"


def test_a_part_without_a_partner_is_left_out(study):
    x, y = readings()
    result = study(as_csv(x, y[:-1]))
    assert result.figures["mean_difference"] == approx((x - y)[:-1].mean())
    assert "unpaired" in codes(result)


@pytest.mark.parametrize(
    ("parts", "row", "cause"),
    [(2, "", "tests need 3"), (4, "1,G3,1,5", "name 3"), (4, "1,G1,1,5", "twice")],
)
def test_readings_that_form_no_comparison(study, parts, row, cause):
    with pytest.raises(InputError, match=cause):
        study(as_csv(*readings(parts)) + row)


@pytest.mark.slow
@pytest.mark.parametrize("seed", range(8))
def test_any_small_study_gives_a_report(study, tmp_path, seed):
    draw = random.Random(seed)
    x, y = (
        [
            [draw.randint(1, 1 + seed // shrink) for _ in range(draw.randint(1, 1 + seed % 3))]
            for _ in range(4)
        ]
        for shrink in (1, 4)
    )
    study(as_csv(x, y), method={"margin": 1} if seed % 2 else {})
    build(tmp_path / "study.yaml", out=tmp_path / "out")
    assert list((tmp_path / "out").glob("*.pdf"))
