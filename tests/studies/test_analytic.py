"""The analytic method, against a separate fit with NumPy and SciPy."""

import random

import numpy as np
import pytest
from pytest import approx
from scipy.stats import norm

from msa_reports import InputError, build
from tests.studies.decision_lots import checked, codes, decisions_csv

VALUES = [-6, -4, -3, -2, -1, 0, 1, 2, 3, 4.5, 7]
COUNTS = [0, 0, 1, 4, 6, 10, 15, 16, 19, 20, 20]


@pytest.fixture
def study(tmp_path):
    def study(values=VALUES, counts=COUNTS, **keys):
        text = "reference,accepted\n" + "".join(f"{x},{a}\n" for x, a in zip(values, counts, strict=True))
        return checked(tmp_path, "analytic", text, **{"trials": 20, "limits": "aiag-msa4"} | keys)

    return study


@pytest.mark.parametrize(
    ("limit", "sign", "shift", "advice"),
    [(0, 1, 0, None), (0, 1, 2, "too_tight"), (100, -1, 2, "too_wide"), (100, -1, -2, "too_tight")],
)
def test_figures_agree_with_a_separate_fit(study, limit, sign, shift, advice):
    values = [limit + sign * x + shift for x in VALUES]
    adjusted = [0.025, 0.075, 0.225, 0.325, 0.5, 0.725, 0.775, 0.925, 0.975]
    slope, intercept = np.polyfit(values[1:-1], norm.ppf(adjusted), 1)
    low, middle, high = (norm.ppf([0.005, 0.5, 0.995]) - intercept) / slope
    repeatability = abs(high - low) / 1.08
    result = study(values)
    assert [one["probability"] for one in result.figures["parts"]][::sign] == [None, *adjusted, None]
    assert result.figures["bias"] == approx(limit - middle)
    assert result.figures["repeatability"] == approx(repeatability)
    assert result.figures["bias_t"] == approx(31.3 * abs(limit - middle) / repeatability)
    assert result.verdict == ("not_capable" if advice else "capable")
    assert advice is None or f"advice.{advice}" in codes(result)


def test_single_decisions_give_the_figures_of_their_counts(study, tmp_path):
    patterns = " ".join(f"{x}:{'+' * a}{'-' * (20 - a)}" for x, a in zip(VALUES, COUNTS, strict=True))
    single = checked(tmp_path, "analytic", decisions_csv(patterns), limits="aiag-msa4")
    assert single.verdict == "capable"
    assert single.figures["bias_t"] == study().figures["bias_t"]


@pytest.mark.parametrize(
    "keys",
    [
        {"counts": COUNTS[::-1]},
        {"counts": [1, 1, *COUNTS[2:]]},
        {"counts": [*COUNTS[:-1], 19]},
        {"counts": [0] * 5 + [10] + [20] * 5},
        {"counts": [0, 20, *COUNTS[2:-2], 0, 20]},
        {"counts": [20] * 11},
        {"values": [0] * 11},
        {"values": [-4, -1, 1, 4], "counts": [0, 5, 15, 20]},
        {"counts": [2 * a for a in COUNTS], "trials": 40},
        {"limits": "booklet10-2019"},
    ],
)
def test_what_the_method_cannot_rate(study, keys):
    assert study(**keys).verdict == "not_rated"


def test_a_wide_curve_passes_only_with_a_warning(study):
    result = study([4 * x for x in VALUES])
    assert (result.verdict, "wide" in codes(result)) == ("capable", True)


def test_mixed_parts_outside_the_fit_are_named(study):
    assert "mixed_beyond" in codes(study([*VALUES, 5], [*COUNTS, 17]))


def test_parts_at_both_limits_need_a_choice(study):
    both = {"values": [*VALUES, 100, 104], "counts": [*COUNTS, 9, 0]}
    with pytest.raises(InputError, match="checked_limit"):
        study(**both)
    assert study(**both, checked_limit="lower").figures["bias"] == study().figures["bias"]


@pytest.mark.parametrize("count", [21, -1, 0.5])
def test_an_impossible_count_names_its_line(study, count):
    with pytest.raises(InputError, match=":2: A part cannot be accepted"):
        study(counts=[count, *COUNTS[1:]])


def test_arbitrary_counts_are_rated_only_between_clear_ends(study):
    generator = random.Random(20)
    for _ in range(40):
        values = sorted(generator.randint(-8, 8) for _ in range(generator.randint(1, 14)))
        counts = [min(20, max(0, 10 + 2 * x + generator.randint(-4, 4))) for x in values]
        result = study(values, counts)
        assert result.verdict == "not_rated" or ({0, 20} <= set(counts) and result.figures["sd"] > 0)


@pytest.mark.slow
@pytest.mark.parametrize("keys", [{"values": [1], "counts": [3]}, {"counts": COUNTS[::-1]}])
def test_degenerate_studies_have_a_report(study, tmp_path, keys):
    assert study(**keys).verdict == "not_rated"
    build(tmp_path / "study.yaml", out=tmp_path / "out")
    assert (tmp_path / "out" / "study.pdf").is_file()
