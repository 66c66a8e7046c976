"""Stability charts for a standard of 6.002 and T = 0.06, so that σ is 0.0015 unless a test states it."""

import json
import random
from decimal import Decimal

import pytest
from pytest import approx

from msa_reports import InputError, check
from msa_reports.loading.specs import load_spec
from msa_reports.render.wording import Wording
from msa_reports.workflows.evaluation import evaluate

QUIET = [(-1, 0, 0), (0, 1, 1), (0, -1, 1)]
FUNCTION = {"regression_intercept": "0.1", "regression_slope": "2", "regression_df": "38", "sigma": "0.02"}


def rows(samples, base="6.002"):
    """Each sample is its deviations in µm."""
    return "sample,value\n" + "".join(
        f"{number},{Decimal(base) + Decimal(str(step)) / 1000}\n"
        for number, sample in enumerate(samples, 1)
        for step in sample
    )


@pytest.fixture
def write(write_study):
    def write(text, **keys):
        path = write_study(base="stability", **keys)
        (path.parent / "readings.csv").write_text(text)
        return path

    return write


@pytest.fixture
def study(write):
    return lambda text, **keys: check(write(text, **keys))[0]


def codes(result):
    return {finding["code"].removeprefix("stability.") for finding in result.findings}


def signals(result):
    return [tuple(signal.values()) for signal in result.figures["signals"]]


@pytest.mark.parametrize("limits", ["booklet10-2019", "aiag-msa4", "vda5-2011"])
@pytest.mark.parametrize(
    ("last", "verdict"),
    [
        ((2.22, 2.23, 2.24), "capable"),
        ((2.23, 2.24, 2.25), "not_capable"),
        ((-2.23, -2.24, -2.25), "not_capable"),
        ((-3.45, 0, 3.45), "capable"),
        ((-3.46, 0, 3.46), "not_capable"),
        ((1, 1, 1), "capable"),
    ],
)
def test_beside_the_limits_of_the_booklets_form(study, limits, last, verdict):
    assert study(rows([*QUIET, last]), limits=limits).verdict == verdict


def test_each_sample_has_the_limits_of_its_size(study):
    result = study(rows([*QUIET, (2, 3), (3,), (2, 2, 2, 2)]))
    assert result.figures["mean_chart"]["half_widths"][3:] == approx([0.002732, 0.003864, 0.001932], abs=1e-6)
    assert signals(result) == [("above", 6, 6), ("s_below", 6, 6)]
    assert {"unequal", "advice.above", "advice.furthest", "no_action"} <= codes(result)


def test_without_a_sample_column(study):
    text = "value\n6.002\n6.006\n6.001\n6.003\n6.000\n6.002\n6.001\n6.002\n6.003\n"
    single = study(text)
    assert single.figures["mean_chart"]["ucl"] == approx(6.002 + 2.935 * 0.0015, abs=1e-6)
    assert (single.figures["chart"], single.verdict, bool(single.missing)) == ("individuals", "capable", True)
    grouped = study(text, method={"sample_size": "3"})
    assert grouped.figures["deviations"] == approx([0.001, -0.001 / 3, 0])
    assert not grouped.missing


@pytest.mark.parametrize(("count", "found"), [(6, []), (7, [("run_above", 1, 7), ("rising", 1, 7)])])
def test_patterns_change_no_verdict(study, count, found):
    result = study(rows([(step / 4 - 1, step / 4, step / 4 + 1) for step in range(1, count + 1)]))
    assert (signals(result), result.verdict) == (found, "capable")


@pytest.mark.parametrize(
    ("means", "interval", "code"),
    [([0.1, -0.1], "lengthen", "middle_third_full"), ([2, -2], "investigate", "middle_third_empty")],
)
def test_middle_third(study, means, interval, code):
    result = study(rows([(mean - 1, mean, mean + 1) for mean in means * 13]))
    assert (result.figures["sampling_interval"], code in codes(result)) == (interval, True)


def test_a_long_chart_fails_on_one_point_and_says_what_chance_gives(study):
    result = study(rows([*QUIET * 66, QUIET[0], (2, 3, 4)]))
    assert result.figures["expected_violations"] == approx(200 * (0.01 + 0.005))
    assert (result.verdict, "within_chance" in codes(result)) == ("not_capable", True)
    assert "beyond_chance" in codes(study(rows([*QUIET, (2, 3, 4), (2, 3, 4)])))


def test_what_shows_nothing_is_not_rated(study):
    assert study(rows(QUIET[:1])).verdict == "not_rated"
    assert study(rows([(0, 0, 0)] * 30)).verdict == "not_rated"
    one_sided = {"name": "Runout", "upper": "6.03"}
    assert study(rows(QUIET), characteristic=one_sided).verdict == "not_rated"
    assert study(rows(QUIET), characteristic=one_sided, method={"sigma": "0.001"}).verdict == "capable"


def test_large_readings_keep_their_digits(study):
    result = study(rows(QUIET, "1000000000000.4"), standard={"value": "1000000000000.4"})
    assert result.figures["deviations"] == approx([-0.001 / 3, 0.002 / 3, 0], rel=1e-12)


def test_times_keep_the_order_of_the_file(study):
    result = study("time,value\n2026-10-15 08:00,6.003\n2026-10-14T08:00,6.001\n2027-06-01,6.002\n")
    assert result.figures["deviations"] == approx([0.001, -0.001, 0])
    assert {"out_of_order", "outside_period"} <= codes(result)


@pytest.mark.parametrize(
    ("text", "keys", "message"),
    [
        ("sample,value\n1,6.001\n2,6.002\n1,6.003\n", {}, ":4: The sample '1' began on line 2"),
        ("reference,value\n6.002,6.001\n7,7.002\n", {}, ":3: The reference value changes"),
        (rows(QUIET), {"standard": None}, "standard.value is missing"),
        (rows(QUIET), {"method": {"chart": "difference"}, "standard": None}, "needs a column 'reference'"),
        (rows(QUIET), {"method": {"chart": "repeatability"}}, "needs a column 'part'"),
        (rows(QUIET), {"method": {"chart": "regression"}}, "needs regression_intercept"),
        (rows(QUIET), {"method": {"sample_size": "3"}}, "name their samples"),
    ],
)
def test_mistakes(study, text, keys, message):
    with pytest.raises(InputError, match=message):
        study(text, **keys)


def test_target_and_difference_charts(study):
    readings = ["1.01 2.01 3.01 6.05", "0.99 2.00 3.00 6.01", "1.03 2.03 3.03 6.03"]
    text = "sample,reference,value\n" + "".join(
        f"{number},{reference},{value}\n"
        for number, line in enumerate(readings)
        for reference, value in zip((1, 2, 3, 6), line.split(), strict=True)
    )
    target = study(text, method={"chart": "target", "sigma": "0.02"})
    assert [target.figures["mean_chart"][name] for name in ("lcl", "ucl")] == approx([2.97, 3.03])
    assert target.verdict == "capable"  # the last mean lies on the limit
    difference = study(text, method={"chart": "difference", "sigma": "0.01"}).figures
    assert difference["deviations"] == approx([0.02, 0, 0.03])
    assert difference["sds"][0] == approx(0.02)
    assert difference["s_chart"]["ucl"] == approx(0.02088, abs=1e-5)  # B6 = 2.088
    assert (difference["mean_violations"], difference["s_violations"]) == (2, 0)


def test_repeatability_chart(study):
    text = "sample,part,value\n1,a,5.3\n1,b,7.1\n1,a,5.2\n1,b,6.8\n1,c,9\n"
    result = study(text, method={"chart": "repeatability", "sigma": "0.05"})
    assert result.figures["deviations"] == approx([0.2])
    assert result.figures["mean_chart"]["ucl"] == approx(0.15)
    assert result.verdict == "not_capable"
    assert {"unpaired", "blind_to_bias", "advice.second_reading"} <= codes(result)


@pytest.mark.parametrize(("count", "verdict"), [(5, "capable"), (6, "not_capable")])
@pytest.mark.parametrize("sign", [1, -1])
def test_a_cusum_signals_only_beyond_h(study, count, verdict, sign):
    """Each shifted sample adds 1.5 - 0.5 µm, and H is 5 µm."""
    result = study(rows([(0,), (0,), *[(1.5 * sign,)] * count]), method={"chart": "cusum", "sigma": "0.001"})
    assert result.verdict == verdict
    if count == 6:
        found = [result.figures["cusum"][name] for name in ("first_signal", "onset", "shift")]
        assert found == approx([8, 3, 0.0015 * sign])


def test_regression_chart(study):
    text = "sample,reference,value\n1,1,2.12\n1,5,10.1\n2,1,2.1\n2,5,10.06\n3,1,2.1\n3,5,{}\n"
    method = {"chart": "regression", **FUNCTION}
    result = study(text.format("10.146"), method=method, limits="vda5-2011")
    chart = result.figures["regression_chart"]
    assert chart["ucl"] == approx(0.01 * 2.3337, rel=1e-4)  # scipy.stats.t.ppf(0.9875, 38)
    assert [one for sample in chart["differences"] for one in sample] == approx([0.01, 0, 0, -0.02, 0, 0.023])
    assert result.verdict == "capable"
    assert study(text.format("10.148"), method=method, limits="vda5-2011").verdict == "not_capable"
    assert study(text.format("10.146"), method=method).verdict == "not_rated"


def test_arbitrary_data_are_presented_or_refused(write):
    values = ["", "6.002", "6.003", "6.1"]
    chance, words, presented = random.Random(5), Wording(), 0
    for chart in [
        "mean-s",
        "individuals",
        "target",
        "difference",
        "repeatability",
        "cusum",
        "regression",
    ] * 8:
        references = ["6.002"] if chart in ("mean-s", "individuals") else ["6.002", "6.003"]
        text = "sample,part,reference,value\n" + "".join(
            f"{sample},{'abc'[row % 3]},{chance.choice(references)},{chance.choice(values)}\n"
            for sample in range(chance.randint(1, 5))
            for row in range(chance.randint(1, 6))
        )
        keys = {"method": {"chart": chart, **(FUNCTION if chart == "regression" else {})}}
        try:
            study = load_spec(write(text, **keys, **chance.choice([{}, {"characteristic": None}]))).study
            (result,) = evaluate(study)
        except InputError:
            continue
        assert study.kind.present(study.subjects[0], result.figures, words)["charts"]
        assert all(words(finding.key, **finding.args) for finding in result.findings)
        presented += 1
    assert presented > 35


@pytest.mark.slow
def test_further_samples_make_a_new_revision(write, run, tmp_path):
    archive, listed = tmp_path / "archive", []
    for samples in (QUIET, [*QUIET, (3, 4, 5)]):
        path = write(rows(samples))
        assert run("build", path, "--out", tmp_path / "out", "--sign", "--archive", archive)[0] == 0
        listed += json.loads(run("archive", "list", archive, "--json")[1])
    assert [(one["revision"], one["verdict"]) for one in listed] == [(1, "capable"), (2, "not_capable")]
    assert run("archive", "verify", archive)[0] == 0


@pytest.mark.parametrize(
    ("chart", "used", "idle"),
    [("mean-s", "chart_confidence", "cusum_interval"), ("cusum", "cusum_interval", "run_length")],
)
def test_the_record_keeps_the_conventions_of_its_own_chart(write, chart, used, idle):
    (result,) = evaluate(load_spec(write(rows(QUIET), method={"chart": chart})).study)
    assert used in result.method
    assert not result.method.keys() & {idle, "chart_sigmas", "regression_alpha"}


@pytest.mark.parametrize(("chart", "center"), [("target", 6.002), ("difference", 0)])
def test_a_set_of_one_standard_needs_no_reference_column(study, chart, center):
    limits = study(rows(QUIET), method={"chart": chart}).figures["mean_chart"]
    assert (limits["center"], limits["ucl"]) == approx((center, center + 3 * 0.0015 / 3**0.5))
