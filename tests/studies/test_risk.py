import random
from decimal import Decimal
from pathlib import Path
from statistics import NormalDist

import pytest

import msa_reports
from msa_reports.record.model import Presentation
from msa_reports.render.wording import Wording
from msa_reports.studies.kinds.risk.presentation import present
from msa_reports.workflows.evaluation import record_of
from msa_reports.workflows.opening import open_study
from tests.conftest import CASES
from tests.pdfs import texts_of

EXAMPLES = Path(__file__).parents[2] / "study_specs"
SPACER = {
    "characteristic": "{name: Length, unit: mm, lower: 1499.8, upper: 1500.2}",
    "measurement": "{standard_uncertainty: 0.04}",
    "process": "{mean: 1500, sd: 0.121}",
    "rule": "{guard_band_multiplier: 0.25}",
    "limits": "asme-b89-2005",
}
BEARING = {
    "characteristic": "{natural_lower: 0, upper: 2}",
    "measurement": "{standard_uncertainty: 0.25}",
    "process": "{distribution: gamma, mean: 1, sd: 0.5}",
    "rule": "{consumer_risk: 0.001}",
}
NORMAL = NormalDist()


@pytest.fixture
def spec(tmp_path):
    """The keys of SPACER stand on lines 2 to 6."""

    def write(readings=None, criteria=None, **changes):
        if readings:
            (tmp_path / "parts.csv").write_text(
                "part,value\n" + "".join(f"P{i},{x}\n" for i, x in enumerate(readings))
            )
            changes["data"] = "parts.csv"
        if criteria:
            text = f"format: 1\nname: Own\nversion: 1\nextends: asme-b89-2005\ncriteria: {criteria}\n"
            (tmp_path / "own.yaml").write_text(text)
            changes["limits"] = "own.yaml"
        lines = [f"{key}: {value}" for key, value in (SPACER | changes).items() if value]
        (tmp_path / "study.yaml").write_text("\n".join(["kind: risk", *lines]), "utf-8")
        return tmp_path / "study.yaml"

    return write


@pytest.fixture
def check(spec):
    return lambda **changes: msa_reports.check(spec(**changes))[0]


def codes(result):
    return [finding["code"] for finding in result.findings]


def presented(path):
    study = open_study(path, None).study
    return present(study.subjects[0], record_of(study, Presentation()).results[0].figures, Wording())


def test_four_outcomes_are_those_of_figure_13(check):
    result = check()
    counts = result.figures["per_million"]
    four = [
        counts[name] for name in ("correct_acceptance", "consumer_risk", "producer_risk", "correct_rejection")
    ]
    assert four == pytest.approx([833_000, 10_000, 69_000, 88_000], abs=1000)
    assert sum(four) == counts["accepted"] + counts["rejected"] == 1_000_000
    assert result.figures["conforming_of_rejected"] == pytest.approx(0.44, abs=0.005)
    assert (result.verdict, codes(result)) == ("not_rated", [])


@pytest.mark.parametrize(
    "rule", ["{guard_band: 0.02}", "{acceptance_lower: 1499.82, acceptance_upper: 1500.18}"]
)
def test_other_ways_to_give_the_same_rule(check, rule):
    figures = check(
        rule=rule, measurement="{expanded_uncertainty: 0.12, k: 3}", gage="{resolution: 0.01}"
    ).figures
    assert figures["consumer_risk"] == pytest.approx(0.0101, abs=5e-5)
    assert (figures["instruction"]["lower"], figures["instruction"]["upper"]) == ("1499.82", "1500.18")


def test_relaxed_acceptance_of_figure_16(check):
    result = check(
        characteristic="{lower: -4.5, upper: 4.5}",
        measurement="{standard_uncertainty: 0.28125}",
        process="{mean: 0, sd: 1}",
        rule="{guard_band_multiplier: -0.25}",
    )
    assert result.figures["consumer_risk"] == pytest.approx(3e-6, abs=5e-7)
    assert result.figures["producer_risk"] == pytest.approx(4e-6, abs=5e-7)
    assert (result.figures["decision"], codes(result)) == ("relaxed", ["risk.accepts_outside"])


def test_readings_below_zero_can_be_accepted(check, spec):
    assert check(**BEARING).figures["cm"] == 4
    assert "at least 0 and at most 1.67;" in presented(spec(**BEARING))["sentence"]
    choice = {"method": "{beyond_natural_bound: accept}"}
    assert check(**BEARING, **choice).figures["producer_risk"] == pytest.approx(0.075, abs=5e-4)
    assert "reading is at most 1.67;" in presented(spec(**BEARING, **choice))["sentence"]


def test_losing_good_parts_mostly_at_the_natural_bound_is_said(check):
    near_zero = BEARING | {"process": "{distribution: gamma, mean: 0.3, sd: 0.4}"}
    assert "risk.bound_rejects" in codes(check(**near_zero))
    assert "risk.bound_rejects" not in codes(check(**near_zero, method="{beyond_natural_bound: accept}"))
    assert "risk.bound_rejects" not in codes(check(**BEARING))


def test_a_lower_limit_mirrors_an_upper_one(check):
    mirrored = {
        "characteristic": "{lower: 98, natural_upper: 100}",
        "process": "{distribution: gamma, mean: 99, sd: 0.5}",
    }
    figures = check(**BEARING | mirrored).figures
    assert figures["acceptance_lower"] == pytest.approx(98 + 0.656342457 / 2)
    assert "acceptance_upper" not in figures


def test_limits_for_a_confidence_move_with_the_bias_and_are_rounded_inwards(check):
    result = check(
        measurement="{standard_uncertainty: 0.04, bias: 0.03}",
        rule="{conformance_probability: 0.99}",
        gage="{resolution: 0.005}",
        readings=["1500.135", "1500.140", "", "1500.23"],
    )
    figures = result.figures
    assert figures["acceptance_upper"] == pytest.approx(
        1500.23 - 0.04 * NORMAL.inv_cdf(0.99), abs=1e-9, rel=0
    )
    assert (figures["instruction"]["lower"], figures["instruction"]["upper"]) == ("1499.925", "1500.135")
    assert [one["accepted"] for one in figures["values"]] == [True, False, False]
    assert figures["values"][2]["conformance_probability"] == pytest.approx(0.5)
    assert codes(result) == ["risk.empty_cells"]


def test_the_far_limit_counts_for_a_poor_gage(check):
    figures = check(measurement="{standard_uncertainty: 0.1}", rule="{conformance_probability: 0.95}").figures
    reading = NormalDist(figures["acceptance_upper"], 0.1)
    assert reading.cdf(1500.2) - reading.cdf(1499.8) == pytest.approx(0.95)


def test_large_values_keep_their_digits(check):
    figures = check(
        characteristic="{lower: 999999999999.8, upper: 1000000000000.2}",
        process="{mean: 1000000000000, sd: 0.121}",
        readings=["1000000000000.16", "1000000000000.18"],
    ).figures
    assert figures["producer_risk"] == pytest.approx(0.0695361903, rel=1e-8)
    assert figures["values"][0]["conformance_probability"] == pytest.approx(NORMAL.cdf(1))
    assert figures["values"][1]["accepted"] is True


@pytest.mark.parametrize(
    ("changes", "reason"),
    [
        (
            {"measurement": "{standard_uncertainty: 0.1}", "rule": "{conformance_probability: 0.99}"},
            "only 0.954499",
        ),
        (BEARING | {"rule": "{producer_risk: 0.001}"}, "No guard band gives less"),
        (
            {"measurement": "{standard_uncertainty: 0.2}", "rule": "{consumer_risk: 1e-9}"},
            "one part in a million",
        ),
        ({"gage": "{resolution: 7}", "rule": "{consumer_risk: 0.001}"}, "steps of 7"),
    ],
)
def test_a_target_out_of_reach_gives_no_limits_and_never_passes(check, changes, reason):
    result = check(**changes, criteria="{cm: {capable: 0.1}}", readings=["1500"])
    assert result.verdict == "not_rated"
    assert reason in result.reasons[0]
    assert "risk.no_instruction" in codes(result)
    assert not {"acceptance_upper", "instruction"} & result.figures.keys()
    assert result.figures["values"][0]["accepted"] is None


def test_a_target_that_the_process_meets_alone_needs_no_guard_band(check):
    result = check(rule="{consumer_risk: 0.2}")
    assert (result.figures["acceptance_upper"], codes(result)) == (1500.2, ["risk.any_rule"])


def test_rounding_that_breaks_a_producers_target_is_said(check):
    result = check(rule="{producer_risk: 0.05}", gage="{resolution: 0.01}")
    assert result.figures["producer_risk"] == pytest.approx(0.05)
    assert codes(result) == ["risk.rounding_exceeds"]


@pytest.mark.parametrize(
    ("changes", "verdict", "advice"),
    [
        ({"criteria": "{cm: {capable: 2.5}}"}, "capable", []),
        ({"criteria": "{cm: {capable: 4}}"}, "not_capable", ["0.0400 to 0.0250 mm"]),
        ({"criteria": "{consumer_risk: {capable: 1e-6}}", "rule": "{consumer_risk: 1e-6}"}, "capable", []),
        ({"criteria": "{consumer_risk: {capable: 0.01}}"}, "not_capable", ["'rule: {consumer_risk: 0.01}'"]),
        (
            {"criteria": "{consumer_risk: {capable: 0.01}, producer_risk: {capable: 0.06}}"},
            "not_capable",
            ["both", "both"],
        ),
        ({"criteria": "{cm: {capable: 2}, consumer_risk: {capable: 0.5}}", "process": None}, "not_rated", []),
    ],
)
def test_a_company_limits_the_risks_or_cm(check, changes, verdict, advice):
    result = check(**changes)
    assert result.verdict == verdict
    for finding, words in zip(result.findings, advice, strict=True):
        assert words in finding["text"]


@pytest.mark.parametrize(
    ("changes", "line", "cause"),
    [
        ({"characteristic": "{name: Length}"}, 2, "no limit"),
        ({"measurement": "{standard_uncertainty: -0.04}"}, 3, "greater than zero"),
        ({"measurement": "{expanded_uncertainty: 0.08}"}, 3, "'k'"),
        ({"measurement": "{bias: 0.1}"}, 3, "no uncertainty"),
        ({"measurement": "{standard_uncertainty: 0.04, from: other.yaml}"}, 3, "twice"),
        ({"process": "{distribution: gamma, mean: -1, sd: 1}"}, 4, "not above 0"),
        ({"process": "{distribution: gamma, mean: 1500, sd: 0.1}"}, 4, "not skewed"),
        ({"process": None, "rule": "{consumer_risk: 0.01}"}, 4, "depends on the process"),
        ({"rule": "{guard_band: 0.2}"}, 5, "meet or cross"),
        ({"rule": "{guard_band_multiplier: 3}"}, 5, "meet or cross"),
        ({"rule": "{acceptance_lower: 1500.1, acceptance_upper: 1499.9}"}, 5, "meet or cross"),
        ({"rule": "{acceptance_lower: 1499.9}"}, 5, "acceptance_upper"),
        ({"rule": "{guard_band: 0, consumer_risk: 0.01}"}, 5, "several rules"),
        ({"rule": "{conformance_probability: 95}"}, 5, "between 0 and 1"),
        ({"characteristic": None, "characteristics": "[{upper: 1}, {upper: 2}]"}, 6, "one characteristic"),
    ],
)
def test_impossible_input_is_refused_at_its_line(check, changes, line, cause):
    with pytest.raises(msa_reports.InputError) as refused:
        check(**changes)
    (problem,) = refused.value.problems
    assert problem.line == line
    assert cause in problem.cause


def test_production_parts_raise_no_doubt_about_the_readings(check):
    assert codes(check(readings=[*(f"{1499.9 + i / 250:.3f}" for i in range(50)), "1509.9"])) == []


def test_uncertainty_from_a_gage_rr_record():
    (result,) = msa_reports.check(EXAMPLES / "risk-cited")
    (source,) = msa_reports.check(EXAMPLES / "procedure-2")
    assert result.figures["standard_uncertainty"] == pytest.approx(source.figures["grr"])
    assert "risk.only_scatter" in codes(result)


def test_uncertainty_from_a_budget(check):
    budget = CASES / "uncertainty-three-standards/study.yaml"
    result = check(measurement=f"{{from: '{budget}'}}")
    assert result.figures["standard_uncertainty"] == pytest.approx(0.000187, abs=5e-7)  # VDA 5, F.1
    assert "risk.only_scatter" not in codes(result)


def test_any_inspection_gives_safe_limits_or_a_reason(spec):
    dice, reached = random.Random(5), 0
    for _ in range(24):
        target = dice.choice([1e-9, 1e-4, 0.05, 0.6, 0.999])
        name = dice.choice(["consumer_risk", "producer_risk", "conformance_probability", "guard_band"])
        limits = [
            "lower: 1, upper: 3",
            "upper: 3",
            "lower: 1",
            "natural_lower: 0, upper: 3",
            "lower: 1, natural_upper: 4",
        ]
        u, bias = 10 ** dice.uniform(-4, 1), dice.choice([0, 0.3, -5])
        shape = dice.choice(["normal", "gamma"])
        path = spec(
            characteristic=f"{{{dice.choice(limits)}}}",
            measurement=f"{{standard_uncertainty: {u:.3g}, bias: {bias}}}",
            process=f"{{distribution: {shape}, mean: {dice.uniform(0.1, 3.9):.2f}, "
            f"sd: {10 ** dice.uniform(-1.8, 1):.3g}}}",
            rule=f"{{{name}: {target}}}",
            readings=[f"{dice.uniform(0, 4):.2f}" for _ in range(dice.randrange(3))],
            criteria="{consumer_risk: {capable: 0.001}}",
        )
        (result,) = msa_reports.check(path)
        figures = result.figures
        assert presented(path)["charts"].keys() in ({"zones"}, {"zones", "risks", "trade"})
        assert not [one for one in result.findings if one["text"].startswith("risk.")]
        if not figures["reachable"]:
            assert result.verdict == "not_rated"
            continue
        reached += 1
        rounded = figures["instruction"]
        for side, sign in (("lower", 1), ("upper", -1)):
            if side in rounded:
                assert sign * (float(Decimal(rounded[side])) - figures[f"acceptance_{side}"]) >= 0
        assert rounded["consumer_risk"] <= figures["consumer_risk"] * (1 + 1e-9)
        if name == "conformance_probability":
            assert rounded["least_conformance_probability"] >= target * (1 - 1e-9)
        elif name != "guard_band":
            assert figures[name] <= target
    assert reached > 12


def test_an_unrated_report_reads_as_a_finished_calculation(tmp_path):
    (built,) = msa_reports.build(EXAMPLES / "risk", out=tmp_path, paper="letter")
    first, second = texts_of(built.path)
    assert "at least 1499.82 mm and at most 1500.18 mm" in first
    assert "Calculation complete" in first
    assert "One risk against the other" in first
    assert all(text in second for text in ("S-103", "59.87 %", "REJECT"))
