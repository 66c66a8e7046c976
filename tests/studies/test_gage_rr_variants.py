"""Gaps, fixed appraisers, the modified range, one trial, one part, and EMP."""

import json
import math

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from scipy import optimize, stats

from msa_reports.core.errors import InputError
from msa_reports.core.messages import Undefined
from msa_reports.render.wording import Wording
from msa_reports.studies.figures import plain_figures
from tests.studies.gage_rr_subjects import KINDS, aiag, analysed, findings, published, rows_of, subject
from tests.studies.test_gage_rr_layout import at, by_appraiser, changed, no_trials, running_on, without


def refusal(rows, kind="type2", **options):
    with pytest.raises(InputError) as raised:
        analysed(rows, kind, **options)
    return " ".join(f"{problem.cause} {problem.remedy}" for problem in raised.value.problems)


def dense_reml(rows, *terms):
    """The textbook likelihood on full matrices: a standard deviation for each term, then the residual's."""
    y = np.array([float(row["value"]) for row in rows])
    same = [np.array([[all(a[k] == b[k] for k in term) for a in rows] for b in rows]) for term in terms]

    def criterion(logs):
        v = sum(math.exp(2 * x) * m for x, m in zip(logs, [*same, np.eye(len(y))], strict=True))
        inverse = np.linalg.inv(v)
        rest = y - inverse.sum(axis=0) @ y / inverse.sum()
        return np.linalg.slogdet(v)[1] + math.log(inverse.sum()) + rest @ inverse @ rest

    start = np.log([y.std(), *[y.std() / 5] * len(terms)])
    return np.exp(optimize.minimize(criterion, start, method="BFGS", jac="3-point").x)


def test_a_lost_reading_keeps_the_pooled_model():
    rows = without(aiag(), at("7", "C", "2"))
    f = analysed(rows).figures
    assert (f["estimator"], f["pooled"], f["ia"], f["n"], f["gaps"]) == ("reml", True, 0, 89, 1)
    assert [f["pv"], f["av"], f["ev"]] == pytest.approx(dense_reml(rows, ["part"], ["appraiser"]), rel=1e-3)
    assert f["grr_ci"] == pytest.approx(analysed(aiag()).figures["grr_ci"], rel=0.05)


def test_a_lost_reading_keeps_the_interaction():
    rows = published("type2-interaction")[1:]
    f = analysed(rows).figures
    pv, *errors = dense_reml(rows, ["part"], ["appraiser"], ["part", "appraiser"])
    assert not f["pooled"]
    assert (f["pv"], f["grr"]) == pytest.approx((pv, math.hypot(*errors)), rel=1e-3)


def test_procedure_3_with_a_gap():
    rows = without(published("type3-anova"), at(part="9", trial="1"))
    found = analysed(rows, "type3")
    assert [found.figures["pv"], found.figures["ev"]] == pytest.approx(dense_reml(rows, ["part"]), rel=1e-3)
    assert findings(found)["missing_alone"].args["places"] == ["9 / 1"]
    assert found.design == {"parts": 25, "trials": 2, "readings": 49}


@pytest.mark.parametrize(
    ("rewrite", "trial"), [(list, "2"), (no_trials, "2"), (by_appraiser, "B2"), (running_on, "44")]
)
def test_empty_and_excluded_readings_are_named(rewrite, trial):
    empty = analysed(rewrite(changed(aiag(), at("4", "B", "2"), value="")))
    excluded = analysed(rewrite(aiag()), exclude=lambda row: row["value"] == "1.03")
    assert findings(empty)["missing"].args["places"] == [f"4 / B / {trial}"]
    assert findings(excluded)["excluded"].args["places"] == [f"4 / B / {trial}"]
    assert empty.figures == excluded.figures


def test_an_empty_part_is_named_and_does_not_count():
    found = analysed(changed(aiag(), at("4"), value=""))
    assert (found.design["parts"], found.figures["estimator"]) == (9, "anova")
    assert findings(found)["missing"].args["count"] == 9


def test_a_further_trial_is_no_gap_of_the_others():
    found = findings(analysed([*aiag(), {"part": "2", "appraiser": "A", "trial": "4", "value": "-0.6"}]))
    assert found["additional"].args["places"] == ["2 / A / 4"]
    assert "missing" not in found


@pytest.mark.parametrize("rewrite", [list, no_trials, running_on])
@pytest.mark.parametrize(
    ("chosen", "typed", "said"),
    [
        (at("10", "B", "2"), {"part": "1O"}, "(is it '10'?)"),
        (at("10", "B"), {"part": "1O"}, "(is it '10'?)"),
        (at("3", "B", "2"), {"appraiser": "b"}, "(is it 'B'?)"),
        (at(None, "B", "2"), {"appraiser": "b"}, "(is it 'B'?)"),
        (at("2", "A", "3"), {"part": "1"}, "part 1, appraiser A"),
    ],
)
def test_a_mistyped_label_is_no_gap(rewrite, chosen, typed, said):
    assert said in refusal(rewrite(changed(aiag(), chosen, **typed)))


def test_a_mistyped_label_that_halves_a_part():
    assert "'1O' has only 1 of 2" in refusal(
        changed(published("type3-anova"), at("10", None, "2"), part="1O"), "type3"
    )


@pytest.mark.parametrize("rewrite", [list, no_trials])
def test_a_duplicated_row_is_no_further_trial(rewrite):
    assert "part 1, appraiser A" in refusal(rewrite([*aiag(), aiag()[0]]))


def test_nested_and_mostly_empty_data_are_refused():
    nested = [row if row["part"] == "1" else row | {"part": row["appraiser"] + row["part"]} for row in aiag()]
    assert "has only 3 of 9 rows" in refusal(nested)
    assert "30 of 90" in refusal(changed(aiag(), at(trial="3"), value=""))
    trimmed = refusal(aiag(), exclude=lambda row: int(row["part"]) % 3 + 1 == int(row["trial"]))
    assert "other parts lose another trial" in trimmed


def test_the_share_of_gaps_at_its_limit():
    rows = without(aiag(), lambda row: row["part"] != "1" and at(None, "A", "1")(row))
    assert analysed(rows, missing_share_max="0.1").figures["gaps"] == 9
    assert "9 of 90" in refusal(rows, missing_share_max="0.09")


@pytest.mark.parametrize("analysis", ["average-range", "modified-range"])
def test_range_methods_give_way_and_say_so(analysis):
    found = analysed(aiag()[1:], analysis=analysis)
    assert findings(found)["fallback"].severity == "warning"
    assert found.figures == analysed(aiag()[1:]).figures


def test_modified_range():
    """Ng (2002), example 4.6."""
    f = analysed(published("type2-modified-range"), analysis="modified-range").figures
    assert [round(x, 3) for x in (f["ev"], f["av"], f["average_range"]["appraiser_range"])] == [
        0.023,
        0.04,
        0.068,
    ]


def test_fixed_appraisers():
    """Ng (2002), equations 4.37 and 4.41."""
    rows = published("type2-modified-range")
    random, fixed = (analysed(rows, appraiser_effects=one).figures for one in ("random", "fixed"))
    part, error = (random["anova"][name]["ms"] for name in ("part", "repeatability"))
    assert (fixed["pv"] ** 2, fixed["anova"]["part"]["f"]) == pytest.approx(
        ((part - error) / 6, part / error)
    )
    assert fixed["grr"] == random["grr"]
    assert fixed["grr_ci"][1] < random["grr_ci"][1]


def test_one_trial():
    rows = [row for row in aiag() if row["trial"] == "1"]
    values = np.array([float(row["value"]) for row in rows]).reshape(3, 10)
    found = analysed(rows)
    assert found.figures["grr"] ** 2 == pytest.approx(values.var(axis=0, ddof=1).mean())
    assert "one_trial" in findings(found)
    assert found.unevaluable is None
    assert analysed(rows, pooling_alpha="never").unevaluable.key.endswith("one_trial")


def test_one_part():
    rows = [row for row in aiag() if row["part"] == "5"]
    values = np.array([float(row["value"]) for row in rows]).reshape(3, 3)
    found, within = analysed(rows), values.var(axis=1, ddof=1).mean()
    assert found.figures["grr"] ** 2 == pytest.approx(values.mean(axis=1).var(ddof=1) + within * 2 / 3)
    assert isinstance(found.figures["ndc"], Undefined)
    assert found.unevaluable is None
    assert analysed(rows, basis="total").unevaluable.key.endswith("one_part")
    assert analysed(rows[::3]).unevaluable.key.endswith("one_part_one_trial")


def test_emp():
    """As Minitab prints it for the AIAG data."""
    emp = analysed(aiag()).figures["emp"]
    found = (emp["probable_error"], emp["ev"]["correlation"], emp["av"]["correlation"])
    assert [round(x, 4) for x in found] == [0.1349, 0.9645, 0.9224]
    emp = analysed(aiag(), emp_classes=["0.99", "0.96", "0.93"]).figures["emp"]
    assert (emp["ev"]["class"], emp["av"]["class"]) == (2, 4)


def test_a_natural_bound_scraps_no_part():
    f = analysed(aiag(), limits={"natural_lower": -3, "upper": 2}).figures
    risk = f["risk_percent"]
    assert risk["bad"] == pytest.approx(100 * stats.norm.sf(2, f["mean"], f["pv"]))
    scrapped = risk["bad"] - risk["bad_and_passed"] + risk["good_and_scrapped"]
    assert scrapped == pytest.approx(100 * stats.norm.sf(2, f["mean"], f["tv"]))


@settings(max_examples=150, deadline=None, derandomize=True, database=None)
@given(st.data())
def test_any_small_study_with_gaps_is_evaluated_or_refused(data):
    def one(*options):
        return data.draw(st.sampled_from(options))

    kind, random = one("type2", "type2", "type3"), np.random.default_rng(data.draw(st.integers(0, 999)))
    shape = (one(1, 2, 3, 5), one(2, 3) if kind == "type2" else 1, one(1, 2, 3))
    steps = random.integers(0, one(1, 2, 50), shape) + random.integers(
        0, one(1, 99), (shape[0], one(1, shape[1]), 1)
    )
    rows = rows_of(np.char.add(one("", "1000000000.00"), np.char.zfill(steps.astype(str), 3)))
    lost = random.choice(len(rows), min(one(0, 1, 2, 4), len(rows) - 1), replace=False)
    rows = [row | {"value": ""} if i in lost else row for i, row in enumerate(rows)]
    rows = one(list, no_trials, running_on)(one(rows, [row for row in rows if row["value"]]))
    method = {"analysis": one("anova", "average-range"), "basis": one("tolerance", "total")}
    if kind == "type2":
        method |= {"appraiser_effects": one("random", "fixed"), "pooling_alpha": one("0.05", "never")}
    studied, words = subject(rows, kind, missing_share_max="0.5", **method), Wording(decimals=2)
    try:
        found = KINDS[kind].analyse(studied)
    except InputError:
        return
    figures, reasons = plain_figures(found.figures)
    json.dumps(figures, allow_nan=False)
    assert "undefined.not_finite" not in reasons.values()
    assert found.unevaluable or figures["grr_percent"] > 0
    assert found.design["readings"] == sum(bool(row["value"]) for row in rows)
    if not figures:
        assert found.unevaluable.key == "gage_rr.unevaluable.no_repeats"
        return
    assert figures["n"] == found.design["readings"]
    assert all(words.say(finding) for finding in found.findings)
    assert KINDS[kind].present(studied, figures, words)["charts"]
