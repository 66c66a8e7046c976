"""Procedure 1 on five readings whose mean is the centre and whose s is exactly the step."""

from decimal import Decimal

import pytest
from pytest import approx

from msa_reports import InputError, check


@pytest.fixture
def study(write_study):
    def study(centre="6", step="0.001", limit=None, **keys):
        keys.setdefault("standard", {"value": "6"})
        path = write_study(**keys)
        values = [Decimal(centre) + Decimal(step) * k for k in (-1, -1, 0, 1, 1)]
        (path.parent / "readings.csv").write_text("value\n" + "".join(f"{value}\n" for value in values))
        own = path.with_name("limits.yaml")
        own.write_text(f"name: Own\nversion: 1\nextends: booklet10-2019\ncriteria: {{cgk: {limit}}}")
        (result,) = check(path, limits=own if limit else None)
        return result

    return study


def codes(result):
    return {finding["code"] for finding in result.findings}


def test_figures_follow_the_formulas(study):
    figures = study("6.003").figures
    expected = {"sd": 0.001, "bias": 0.003, "cg": 2, "cgk": 1, "t_min_cg": 0.0399, "t_min_cgk": 0.0699}
    assert {name: figures[name] for name in expected} == approx(expected)
    # From tables for 4 degrees of freedom: chi-squared 0.4844 and 11.143, t 2.7764.
    assert figures["cg_ci"] == approx([0.4844**0.5, 11.143**0.5], rel=1e-4)
    assert figures["bias_ci"][1] == approx(0.003 + 2.7764 * 0.001 / 5**0.5, rel=1e-4)


@pytest.mark.parametrize(
    ("centre", "verdict"),
    [
        ("6.00201", "capable"),
        ("5.99799", "capable"),
        ("6.002010001", "conditional"),
        ("6.0036", "conditional"),
        ("6.003600001", "not_capable"),
        ("6.1", "not_capable"),
    ],
)
def test_cgk_on_and_beside_its_limits(study, centre, verdict):
    assert study(centre).verdict == verdict


def test_a_strict_limit_is_not_met_by_its_own_value(study):
    assert study("6.00201", limit="{strict: true}").verdict == "conditional"


@pytest.mark.parametrize(
    ("resolution", "verdict"), [("0.001", "capable"), ("0.0010001", "not_capable"), (None, "not_rated")]
)
def test_resolution_on_five_percent(study, resolution, verdict):
    limits = {"lower": "5.99", "upper": "6.01"}
    assert study(step="0.0001", characteristic=limits, gage={"resolution": resolution}).verdict == verdict


@pytest.mark.parametrize(("limit", "factor"), [("1.33", 4), ("1.67", 5), ("2", 6)])
@pytest.mark.parametrize(("side", "at", "sign"), [("upper", 6.03, -1), ("lower", 5.97, 1)])
def test_one_sided_acceptance_limit(study, limit, factor, side, at, sign):
    standard = {"value": "6", "certificate": {"uncertainty": "0.0002"}}
    result = study("6.002", limit=f"{{capable: {limit}}}", characteristic={side: at}, standard=standard)
    assert result.figures[f"acceptance_{side}"] == approx(
        at + 0.002 + sign * (factor / 1e3 + 2e-4), abs=1e-12
    )
    assert result.verdict == "not_rated"


def test_a_negligible_calibration_uncertainty_is_left_out(study):
    standard = {"value": "6", "certificate": {"uncertainty": "0.00003"}}
    figures = study(characteristic={"upper": "6.03"}, standard=standard).figures
    assert figures["acceptance_upper"] == approx(6.026, abs=1e-12)


def test_a_natural_limit_stands_in_for_one_limit_but_not_for_both(study):
    result = study(characteristic={"natural_lower": "0", "upper": "9"})
    assert (result.figures["cg"], result.verdict) == (approx(300), "capable")
    assert "finding.natural_limit" in codes(result)
    assert study(characteristic={"natural_lower": "0", "natural_upper": "9"}).verdict == "not_rated"


def test_large_readings_keep_their_digits(study):
    limits = {"nominal": "1000000000000.4", "lower_allowance": "-3", "upper_allowance": "+3"}
    figures = study(
        "1000000000000.4", "0.1", characteristic=limits, standard={"value": "1000000000000.3"}
    ).figures
    assert [figures[name] for name in ("sd", "bias", "cg", "cgk")] == approx([0.1, 0.1, 2, 5 / 3], rel=1e-14)


@pytest.mark.parametrize("limits", ["booklet10-2019", "aiag-msa4", "vda5-2011"])
def test_equal_readings_are_not_rated(study, limits):
    result = study(step="0", limits=limits)
    assert (result.verdict, result.figures["cg"], result.figures["sd"]) == ("not_rated", None, 0)
    assert "All readings are equal" in result.reasons[0]


@pytest.mark.parametrize(
    ("value", "uncertainty", "expected"),
    [
        ("6.03", "0.00059", set()),
        ("6.031", "0.0001", {"type1.standard_outside"}),
        ("6", "0.0006", {"type1.calibration_not_ideal"}),
        ("6", "0.006", {"type1.calibration_too_large"}),
    ],
)
def test_findings_about_the_standard(study, value, uncertainty, expected):
    result = study(value, standard={"value": value, "certificate": {"uncertainty": uncertainty}})
    assert {code for code in codes(result) if code.startswith("type1")} == expected


def test_a_significant_bias_fails_only_under_aiag(study):
    result = study("6.002")
    assert result.verdict == "capable" and "type1.bias_significant" in codes(result)
    assert study("6.002", limits="aiag-msa4").verdict == "not_capable"
    assert study("6.001", limits="aiag-msa4").verdict == "capable"


def test_excluded_readings_do_not_count(study):
    exclude = [{"reading": k, "reason": "Dirt"} for k in (1, 2, 3, 4)]
    result = study(data={"file": "readings.csv", "exclude": exclude[:1]})
    assert (result.figures["n"], result.figures["mean"]) == (4, approx(6.00025, abs=1e-12))
    assert "finding.excluded" in codes(result)
    with pytest.raises(InputError, match="needs two"):
        study(data={"file": "readings.csv", "exclude": exclude})
