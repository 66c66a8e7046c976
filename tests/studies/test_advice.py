"""A study that is improved just as far as its advice says passes, and one that falls 2 % short does not."""

import math

import numpy as np
import pytest
from pytest import approx

from msa_reports.loading.specs import load_spec
from msa_reports.render.wording import Wording
from msa_reports.workflows.evaluation import evaluate

AIAG = {"limits": "aiag-msa4"}


@pytest.fixture
def study(write_study):
    def study(data, **keys):
        path = write_study(**{"data": "readings.csv"} | keys)
        path.with_name("readings.csv").write_text(data)
        (result,) = evaluate(load_spec(path).study)
        found = [finding for finding in result.findings if finding.severity == "advice"]
        assert all(Wording()(finding.key, **finding.args) for finding in found)
        return result.verdict, {finding.key.removeprefix("advice."): finding.args for finding in found}

    return study


@pytest.fixture
def type1(study):
    """T is 0.06, so Cgk has 0.006 of room."""

    def type1(bias, sd, drift=0, **keys):
        values = [6.002 + bias + sd * k + drift * (i - 2) for i, k in enumerate((1, -1, 0, -1, 1))]
        return study("value\n" + "".join(f"{value:.8f}\n" for value in values), **keys)

    return type1


def just_passes(run, target):
    return run(target)[0] == "capable" and run(1.02 * target)[0] != "capable"


def test_a_capable_study_gets_no_advice(type1):
    assert type1(0, 0.001) == ("capable", {})


def test_bias_and_scatter_each_have_their_target(type1):
    _, advice = type1(-0.0045, 0.001)
    assert {"bias_dominates", "causes.bias"} <= advice.keys()
    assert just_passes(lambda bias: type1(-bias, 0.001), advice["bias_target"]["target"])
    assert just_passes(lambda sd: type1(-0.0045, sd), advice["sd_target"]["target"])


def test_neither_alone_suffices(type1):
    _, advice = type1(0.007, 0.002)
    assert {"scatter_dominates", "sd_not_enough"} <= advice.keys() and "bias_target" not in advice
    assert type1(0, 0.002)[0] != "capable" and type1(0.007, 1e-6)[0] != "capable"
    assert just_passes(lambda sd: type1(0, sd), advice["bias_not_enough"]["target"])


def test_bias_test(type1):
    target = type1(0.003, 0.001, **AIAG)[1]["bias_test"]["target"]
    assert just_passes(lambda bias: type1(bias, 0.001, **AIAG), target)


def test_resolution(type1):
    def run(step):
        return type1(0, 0.001, gage={"resolution": str(step)})

    assert just_passes(run, run(0.01)[1]["resolution"]["target"])
    assert "no_scatter" in type1(0, 0)[1]


@pytest.mark.parametrize(
    ("sd", "key", "verdict"), [(0.001, "drift_enough", "capable"), (0.002, "drift_not_enough", "conditional")]
)
def test_drift(type1, sd, key, verdict):
    assert type1(0, sd, drift=0.004)[1][key] == approx(
        {"drift": 0.016, "steady": sd, "sd": (sd**2 + 4e-5) ** 0.5}
    )
    assert type1(0, sd)[0] == verdict


def crossed(ev, av=0.0, ia=0.0, pv=3.0, appraisers=3):
    """Ten parts and three trials whose ANOVA gives exactly these components."""
    rng, shape = np.random.default_rng(3), (10, appraisers, 3)

    def effect(axes, variance, df):
        values = rng.normal(size=[n if axis in axes else 1 for axis, n in enumerate(shape)])
        for axis in axes if len(axes) < 3 else (2, (0, 1)):
            values = values - values.mean(axis=axis, keepdims=True)
        values = np.broadcast_to(values, shape)
        return values * math.sqrt(variance * df / (values**2).sum()) if df else 0

    base = ev**2 + 3 * ia**2
    return (
        effect((0, 1, 2), ev**2, 20 * appraisers)
        + effect((0, 1), base, 9 * (appraisers - 1))
        + effect((1,), base + 30 * av**2, appraisers - 1)
        + effect((0,), base + 3 * appraisers * pv**2, 9)
    )


@pytest.fixture
def gage_rr(study):
    """T is 60, so a GRR of 1 is on the limit."""

    def gage_rr(values, **keys):
        several = values.shape[1] > 1
        rows = [
            f"{i + 1},{'ABC'[j] + ',' if several else ''}{t + 1},{value:.7f}\n"
            for (i, j, t), value in np.ndenumerate(values)
        ]
        return study(
            f"part,{'appraiser,' if several else ''}trial,value\n" + "".join(rows),
            base="procedure-2" if several else "procedure-3",
            characteristic={"lower": "-30", "upper": "30"},
            **keys,
        )

    return gage_rr


@pytest.mark.parametrize("keys", [{}, AIAG])
@pytest.mark.parametrize("name", ["ev", "av", "ia"])
def test_the_dominant_component_has_its_target(gage_rr, name, keys):
    def run(value):
        values = crossed(**{"ev": 0.2, "av": 0.2, "ia": 0.2, name: value}, pv=9)
        return gage_rr(values, method={"pooling_alpha": "never"}, **keys)

    found = run(2)[1]["component_target"]
    assert found["component"].endswith(name) and just_passes(run, found["target"])


def test_one_component_alone_does_not_suffice(gage_rr):
    assert gage_rr(crossed(ev=1.2, av=2))[1]["component_not_enough"]["rest"] == approx(1.2)
    assert gage_rr(crossed(ev=1.2))[0] != "capable"


def test_ndc_can_set_the_target(gage_rr, tmp_path):
    own = tmp_path / "own.yaml"
    own.write_text("name: Own\nversion: 1\nextends: booklet10-2019\ncriteria: {ndc: {capable: 8}}")

    def run(ev):
        return gage_rr(crossed(ev, appraisers=1), limits=str(own))

    assert just_passes(run, run(0.9)[1]["grr_target"]["target"])


def test_one_appraiser_one_part_and_the_trials_are_found(gage_rr):
    suspects = {"one_appraiser", "one_part", "trials"}
    assert not suspects & gage_rr(crossed(ev=2))[1].keys()
    for ev, outcome in ((0.5, ".enough"), (1.5, ".not_enough")):
        values = crossed(ev)
        values[:, 1] += 6
        found = gage_rr(values)[1]["one_appraiser"]
        assert found["name"] == "B" and found["outcome"].endswith(outcome)
        assert (gage_rr(np.delete(values, 1, 1))[0] == "capable") == (outcome == ".enough")
    values = crossed(0.5)
    values[6, 0, 0] += 20
    assert gage_rr(values)[1]["one_part"]["name"] == "7"
    found = gage_rr(crossed(0.5, appraisers=1) + np.arange(3) * 2)[1]["trials"]
    assert (found["high"], found["low"], found["shift"], found["grr"]) == ("3", "1", approx(4), approx(0.5))
