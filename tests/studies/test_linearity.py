"""Procedure 4: its figures, the matching of standards, and the warnings of Booklet 10, E.1."""

import random
from decimal import Decimal

import numpy as np
import pytest
from pytest import approx
from scipy import stats

from msa_reports import InputError, build, check
from msa_reports.loading.specs import load_spec
from msa_reports.render.wording import Wording
from msa_reports.workflows.evaluation import evaluate
from tests.conftest import CASES

AIAG = {"limits": "aiag-msa4"}


def readings(biases, step="0.001", origin=0):
    """Five readings at each of 2, 4, 6, ..., whose s is exactly the step."""
    rows = [
        f"{origin + 2 * i},{origin + 2 * i + Decimal(str(bias)) + Decimal(step) * k}\n"
        for i, bias in enumerate(biases, 1)
        for k in (-1, 1, 0, -1, 1)
    ]
    return "reference,value\n" + "".join(rows)


def published(name):
    return (CASES / f"linearity-{name}" / "readings.csv").read_text()


@pytest.fixture
def write(write_study):
    def write(data, **keys):
        path = write_study(base="linearity", **{"standards": None} | keys)
        path.with_name("readings.csv").write_text(data)
        return path

    return write


@pytest.fixture
def study(write):
    return lambda data, **keys: check(write(data, **keys))[0]


def codes(result):
    return {finding["code"].rpartition(".")[2] for finding in result.findings}


def arguments(path, name):
    (result,) = evaluate(load_spec(path).study)
    return next(finding.args for finding in result.findings if finding.key.endswith(name))


@pytest.mark.parametrize("origin", [0, 10**12])
def test_the_worst_standard_decides(study, origin):
    result = study(readings([0, 0.003, -0.001], origin=origin))
    assert [row["cgk"] for row in result.figures["standards"]] == approx([2, 1, 5 / 3])
    assert [result.figures[name] for name in ("cg", "cgk", "t_min_cgk")] == approx([2, 1, 0.0699])
    assert result.verdict == "conditional"


def test_a_company_limit_for_cgk_governs(write):
    path = write(readings([0, 0.0015]))
    own = path.with_name("own.yaml")
    own.write_text("name: Own\nversion: 1\nextends: booklet10-2019\ncriteria: {cgk: {capable: 1.67}}")
    assert (check(path)[0].verdict, check(path, limits=own)[0].verdict) == ("capable", "conditional")


def test_regression_agrees_with_scipy(study):
    x, y = np.loadtxt(published("parabola").splitlines()[1:], delimiter=",").T
    other, figures = stats.linregress(x, y - x), study(published("parabola"), **AIAG).figures
    assert (figures["slope_p"], figures["r_squared"]) == approx((other.pvalue, other.rvalue**2))
    assert figures["intercept_t"] == approx(other.intercept / other.intercept_stderr)
    assert (figures["t_critical"], figures["lack_of_fit_f_critical"]) == approx((2.002, 2.773), abs=5e-4)


def test_a_band_that_leaves_zero_only_in_the_middle_fails(study):
    result = study(readings([0.0005] * 5), **AIAG)
    assert not result.figures["intercept_significant"] and not result.figures["slope_significant"]
    assert (result.figures["zero_line_inside"], result.verdict) == (False, "not_capable")


@pytest.mark.parametrize(
    ("case", "tolerance", "verdict", "warning"),
    [
        ("parabola", None, "not_capable", "curved"),
        ("wide-scatter", None, "capable", "scatter_unjudged"),
        ("wide-scatter", "1", "capable", "passes_bad_gage"),
        ("type1", "0.06", "not_capable", "fails_harmless"),
        ("type1", None, "not_capable", "fails_below_resolution"),
    ],
)
def test_warns_where_the_regression_misleads(study, case, tolerance, verdict, warning):
    limits = {"lower": "0", "upper": tolerance} if tolerance else {"name": "Length"}
    result = study(published(case), characteristic=limits, **AIAG)
    assert (result.verdict, warning in codes(result)) == (verdict, True)


def test_a_good_gage_draws_no_warning(study):
    assert not codes(study(readings([0] * 5), **AIAG))


@pytest.mark.parametrize(
    ("data", "keys"),
    [
        (readings([0]), {}),
        (readings([0]), AIAG),
        (readings([0, 0]), AIAG),
        (readings([0, 0, 0], step="0"), {}),
        (readings([0, 0.1, 0], step="0"), AIAG),
        (readings([0, 0]) + "6,6\n6,6\n", {}),
    ],
)
def test_too_little_is_not_rated(study, data, keys):
    assert study(data, **keys).verdict == "not_rated"


TWO = [{"id": "A", "value": "2.0"}, {"id": "B", "value": "4"}]


@pytest.mark.parametrize(
    ("data", "standards", "cause"),
    [
        (readings([0, 0, 0]), TWO, "reference 6 is the value of none"),
        (readings([0, 0]) + "4.1,4\n", None, "Only one reading"),
        ("standard,reference,value\nA,4,4\n", TWO, "gives 'A' the value 2.0"),
        ("standard,reference,value\nA,4,4\nA,2,2\n", None, "further up"),
        ("standard,value\nC,4\n", TWO, "'C' is the id or name of none"),
        ("standard,value\nA,4\n", None, "no reference value"),
        ("value\n4\n4.1\n", TWO, "which standard"),
        (readings([0, 0]), [*TWO, {"value": "2"}], "Two standards"),
        (readings([0, 0]), [*TWO, {"id": "C"}], "has no value"),
    ],
)
def test_data_and_standards_must_agree(study, data, standards, cause):
    with pytest.raises(InputError, match=cause):
        study(data, standards=standards)


@pytest.mark.parametrize("standards", [None, TWO])
def test_standards_without_certificates_keep_a_draft(write, standards):
    (result,) = evaluate(
        load_spec(write(readings([0, 0]), standards=standards, deviations="Two exist.")).study
    )
    assert "standard.certificate.id" in {message.args.get("key") for message in result.missing}


def test_a_standard_without_readings_is_named(study):
    assert "unmeasured" in codes(study(readings([0, 0]), standards=[*TWO, {"value": "9"}]))


@pytest.mark.parametrize(
    ("biases", "advice"),
    [
        ([0.004, 0.005, 0.004], "offset_enough"),
        ([-0.004, 0, 0.004], "gain_enough"),
        ([-0.003, 0.004, -0.003], "adjusting_not_enough"),
    ],
)
def test_advice_names_the_simplest_correction(study, biases, advice):
    assert advice in codes(study(readings(biases)))


@pytest.mark.parametrize(
    ("biases", "advice"),
    [([-4, 0, 4], "slope_dominates"), ([3, 3, 3], "offset_dominates"), ([-2, 4, -2], ".curve")],
)
def test_errors_shrunk_as_advised_just_pass(write, study, biases, advice):
    share = arguments(write(readings([bias / 1000 for bias in biases]), **AIAG), advice)["share"]
    for factor, verdict in ((share, "capable"), (share * 1.02, "not_capable")):
        assert study(readings([round(factor * b / 1000, 8) for b in biases]), **AIAG).verdict == verdict


def test_arbitrary_small_data_never_crash(write):
    rng, words, rated = random.Random(1), Wording(), 0
    for _ in range(40):
        cells = ["", "0", "0.001", "0.002", "7"][: rng.randint(2, 5)]
        rows = [f"{x},{rng.choice(cells)}\n" for x in range(rng.randint(1, 4)) for _ in range(4)]
        limits = rng.choice([{"name": "x"}, {"upper": "1"}, {"lower": "0", "upper": "90"}])
        method = {"analysis": rng.choice(["type1", "regression"])}
        keys = {"characteristic": limits, "method": method, **rng.choice([AIAG, {}])}
        try:
            loaded = load_spec(write("reference,value\n" + "".join(rows), **keys)).study
            (result,) = evaluate(loaded)
        except InputError:
            continue
        rated += 1
        assert loaded.kind.present(loaded.subjects[0], result.figures, words)["charts"]
        assert all(words(finding.key, **finding.args) for finding in result.findings)
    assert rated > 15


def test_one_certificate_can_cover_a_set_of_standards(write, tmp_path):
    path = write(
        readings([0, 0.002, 0]), standard={"name": "Gauge blocks", "certificate": {"uncertainty": 1}}
    )
    (result,) = check(path)
    assert [row["bias"] for row in result.figures["standards"]] == approx([0, 0.002, 0])
    assert "calibration_too_large" in codes(result)
    build(path, out=tmp_path / "out")
    assert check(next((tmp_path / "out").glob("*.pdf")))[0].figures == result.figures
