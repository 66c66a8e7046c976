"""Forecasts against exact distributions and against studies that `check` evaluates."""

import json
import shlex
from itertools import product

import numpy as np
import pytest
import typer
from scipy import stats
from typer.testing import CliRunner

import msa_reports
from msa_reports import InputError
from msa_reports.cli.new import new as new_command
from msa_reports.cli.plan import plan as plan_command
from msa_reports.workflows.plan.api import plan


def run(line):
    app = typer.Typer()
    app.command("plan")(plan_command)
    app.command("new")(new_command)
    return CliRunner().invoke(app, shlex.split(line), catch_exceptions=False)


def company(folder, text):
    path = folder / "our limits.yaml"
    path.write_text(
        f"format: 1\nname: Ours\nversion: '1'\nextends: booklet10-2019\n{text}\n", encoding="utf-8"
    )
    return path


@pytest.mark.parametrize("percent", [8, 9.5, 12, 27, 36])
def test_procedure_3_follows_chi_square(percent):
    design = plan("type3", grr_percent=percent).minimum
    capable, conditional = stats.chi2.cdf(25 * (np.array([10, 30]) / percent) ** 2, 25)
    assert (design.parts, design.appraisers, design.trials) == (25, 1, 2)
    assert list(design.chances.values()) == pytest.approx(
        [capable, conditional - capable, 1 - conditional], abs=0.002
    )
    assert design.grr_percent_ci == pytest.approx(percent * np.sqrt(25 / stats.chi2.ppf([0.975, 0.025], 25)))


def test_the_total_basis_follows_f_and_counts_categories():
    """At 25 %, the limit that binds is ndc = 5, where PV / GRR is 5 / 1.41."""
    found = plan("type3", grr_percent=25, limits="aiag-msa4")
    expected, lowest = (1 + 2 * ratio for ratio in (15, (5 / 1.41) ** 2))
    assert found.verdict == "conditional"
    assert found.minimum.chances["not_capable"] == pytest.approx(
        stats.f.cdf(lowest / expected, 9, 10), abs=0.003
    )


@pytest.mark.parametrize("width", [3, 2, 1.5])
def test_no_smaller_design_is_narrow_enough(width):
    def fits(parts, trials):
        df = parts * (trials - 1)
        return np.ptp(8 * np.sqrt(df / stats.chi2.ppf([0.975, 0.025], df))) <= width

    _, *best = min((p * t, p, t) for p, t in product(range(25, 101), range(2, 6)) if fits(p, t))
    design = plan("type3", ev=0.0008, tolerance=0.06, width=width, max_parts=100).recommended
    assert [design.parts, design.trials] == best


@pytest.mark.slow
def test_the_chance_holds_for_evaluated_studies(tmp_path):
    found, rng, names = plan("type2", ev=6, av=4, ia=5, tolerance=600), np.random.default_rng(1), range(400)
    sources = {6: (10, 3, 2), 4: (1, 3, 1), 5: (10, 3, 1), 100: (10, 1, 1)}
    y = sum(rng.normal(0, sigma, (*size, len(names))) for sigma, size in sources.items()).round(3)
    rows = [["part", "appraiser", "trial", *(f"c{name}" for name in names)]]
    rows += [[*(i + 1 for i in at), *y[at]] for at in np.ndindex(10, 3, 2)]
    (tmp_path / "data.csv").write_text("\n".join(",".join(map(str, row)) for row in rows))
    columns = [{"name": name, "column": name, "lower": -300, "upper": 300} for name in rows[0][3:]]
    spec = {"format": 1, "kind": "type2", "data": "data.csv", "characteristics": columns}
    (tmp_path / "study.yaml").write_text(json.dumps(spec))
    right = np.mean([one.verdict == "capable" for one in msa_reports.check(tmp_path / "study.yaml")])
    assert right == pytest.approx(found.minimum.chance, abs=0.05)


def test_the_limit_set_gives_limits_and_minimum(tmp_path):
    rules = "criteria: {grr_percent: {capable: 20}}\nkinds: {type2: {smallest_design: {readings: 70}}}"
    found = plan("type2", grr_percent=11, limits=company(tmp_path, rules))
    assert found.verdict == "capable"
    assert (found.recommended.parts, found.recommended.appraisers, found.recommended.trials) == (12, 3, 2)


@pytest.mark.parametrize(
    ("options", "obstacle"),
    [
        ({"grr_percent": 30}, "on_limit"),
        ({"grr_percent": 9.95}, "out_of_reach"),
        ({"grr_percent": 8, "width": 6, "max_appraisers": 3}, "too_few_appraisers"),
        ({"grr_percent": 9.5, "appraiser_share": 0, "max_parts": 10, "max_trials": 2}, "too_few_readings"),
    ],
)
def test_an_unreachable_wish_recommends_nothing(options, obstacle):
    found = plan("type2", **options)
    assert (found.obstacle, found.recommended, found.command) == (obstacle, None, None)
    assert (found.needed is not None) == obstacle.startswith("too_few")


@pytest.mark.parametrize(
    ("kind", "options", "named"),
    [
        ("type1", {"grr_percent": 8}, "type2 or type3"),
        ("type2", {}, "--grr-percent"),
        ("type2", {"grr_percent": float("nan")}, "cannot be nan"),
        ("type2", {"grr_percent": 8, "ev": 1}, "two ways"),
        ("type2", {"ev": 1, "tolerance": 60}, "--av"),
        ("type2", {"ev": 1, "av": 0}, "--tolerance"),
        ("type2", {"ev": 1, "av": 0, "limits": "aiag-msa4"}, "--pv"),
        ("type2", {"grr_percent": 100, "limits": "aiag-msa4"}, "below 100"),
        ("type2", {"grr_percent": 8, "chance": 90}, "0.9"),
        ("type2", {"grr_percent": 8, "width": 0}, "--width"),
        ("type2", {"grr_percent": 8, "appraiser_share": 1}, "--appraiser-share"),
        ("type2", {"grr_percent": 8, "max_appraisers": 2}, "at least 3 appraisers"),
        ("type2", {"grr_percent": 8, "max_parts": 10**6}, "at most 100"),
        ("type3", {"ev": 1, "av": 1, "tolerance": 60}, "without appraisers"),
    ],
)
def test_bad_input_is_explained(kind, options, named):
    with pytest.raises(InputError, match=named):
        plan(kind, **options)


@pytest.mark.parametrize(
    ("rules", "named"),
    [
        ("kinds: {type3: {conventions: {analysis: average-range}}}", "average and range"),
        ("conventions: {basis: process}", "process_sd"),
        ("criteria: {grr_percent: null}", "does not judge"),
        ("criteria: {ndc: {capable: 5}}", "--pv"),
    ],
)
def test_a_limit_set_that_needs_more_says_so(tmp_path, rules, named):
    with pytest.raises(InputError, match=named):
        plan("type3", ev=1, tolerance=60, limits=company(tmp_path, rules))


def test_the_printed_command_starts_the_study(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    company(tmp_path, "kinds: {type2: {design: {parts: 12, appraisers: 4}}}")
    last = run("plan type2 --grr-percent 5 --limits 'our limits.yaml'").stdout.splitlines()[-1].strip()
    assert last == 'msa-reports new type2 DIR --parts 12 --appraisers 4 --trials 2 --limits "our limits.yaml"'
    assert run(last.removeprefix("msa-reports")).exit_code == 0
    assert (tmp_path / "DIR" / "study.yaml").is_file()


def test_an_unreachable_wish_exits_with_1():
    text, data = run("plan type2 --grr-percent 10"), run("plan type2 --grr-percent 10 --json")
    assert (text.exit_code, data.exit_code) == (1, 1)
    assert "cannot be reached" in text.stdout
    assert json.loads(data.stdout)["obstacle"] == "on_limit"
