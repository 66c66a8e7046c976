"""Faults are planted in published readings, which raise nothing as they stand."""

import json
import random
from dataclasses import replace
from decimal import Decimal
from pathlib import Path

import pytest
from scipy import stats

from msa_reports.core.errors import InputError
from msa_reports.core.messages import Finding
from msa_reports.core.tables import Table
from msa_reports.limits.difference import differences
from msa_reports.loading.limit_sets import load_limit_file, load_limits, stored_limits
from msa_reports.loading.places import Places
from msa_reports.render.wording import Wording
from msa_reports.stats.screening import common_slope, moments, more_matches_p, strays
from msa_reports.studies.kind import Subject
from msa_reports.studies.plausibility import plausibility_findings
from msa_reports.studies.registry import all_kinds
from msa_reports.studies.spec import Characteristic, Gage, Spec
from msa_reports.workflows.opening import open_study
from tests.conftest import CASES
from tests.studies.gage_rr_subjects import published, rows_of
from tests.studies.gage_rr_subjects import subject as gage_rr_subject

ROOT = Path(__file__).parents[2]
LIMITS = load_limits("booklet10-2019")
SPECS = sorted([*CASES.glob("*/study.yaml"), *ROOT.glob("study_specs/*/study.yaml")])
SPECS = [spec for spec in SPECS if any(spec.parent.glob("*.csv"))]
# In Booklet 10, E.1, second example, the readings of all five standards rise and fall together.
# Four of the wafer readings lie 0.3 to 0.7 from repeats that otherwise agree to about 0.03.
WARRANTED = {"linearity-wide-scatter": ["plausibility.drift_trials"]} | {
    name: ["plausibility.outlier.line"] * 4 for name in ("expanded", "expanded-semiconductor")
}


def subject(rows, kind="type2", *, resolution=None, tolerance=None, excluded=(), limits=LIMITS):
    columns = {role: tuple(str(row[role]) for row in rows) for role in rows[0]}
    lines = tuple(range(2, len(rows) + 2))
    table = Table(columns, ("r.csv",) * len(rows), lines, dict.fromkeys(excluded, "dropped"))
    characteristic = Characteristic(lower=0, upper=tolerance) if tolerance else Characteristic()
    gage = Gage(resolution=resolution)
    return Subject(Spec(kind=kind), characteristic, gage, (), None, {}, {"data": table}, limits)


def found(*args, **options):
    """Every finding must also fill its wording and fit into a record."""
    findings = plausibility_findings(subject(*args, **options))
    for one in findings:
        assert Wording()(one.key, **json.loads(json.dumps(one.args, allow_nan=False)))
    return [replace(one, key=one.key.removeprefix("plausibility.")) for one in findings]


def keys(*args, **options):
    return [one.key for one in found(*args, **options)]


def single(values):
    return [{"value": value} for value in values]


def booklet():
    return [row["value"] for row in published("type1-booklet")]


def crossed(parts=10, trials=3):
    """Part p is near 10 + p, with a repeatability of 0.05."""
    rng = random.Random(1)
    return [
        [[f"{rng.gauss(11 + p, 0.05):.2f}" for _ in range(trials)] for _ in range(3)] for p in range(parts)
    ]


def company(tmp_path, text):
    path = tmp_path / "limits.yaml"
    path.write_text(f"name: Ours\nversion: 1\nextends: booklet10-2019\nplausibility:\n  {text}\n")
    return load_limit_file(path)


@pytest.mark.parametrize("spec", SPECS, ids=lambda spec: spec.parent.name)
def test_published_cases_and_examples_draw_no_warning(spec):
    findings = [one for each in open_study(spec, None).study.subjects for one in plausibility_findings(each)]
    assert [one.key for one in findings if one.severity == "warning"] == WARRANTED.get(spec.parent.name, [])


@pytest.mark.parametrize(
    ("typed", "cause"), [("60.02", "point"), ("6002", "point"), ("0.6002", "point"), ("-6.002", "sign")]
)
def test_a_typing_error_is_named_with_its_repair(typed, cause):
    values = booklet()
    values[7] = typed
    (one,) = found(single(values), "type1", resolution="0.001")
    assert (one.key, one.args["line"], one.args["fitting"]) == ("typing_error.line", 9, "6.002")
    assert one.args["cause"] == f"plausibility.cause.{cause}"
    assert keys(single(values), "type1", excluded=[7]) == []


def test_typing_errors_do_not_hide_each_other_or_behind_equal_readings():
    values = booklet()
    values[3] = values[20] = values[21] = "60.01"
    assert [one.args["fitting"] for one in found(single(values), "type1")] == ["6.001"] * 3
    assert keys(single(["6.002"] * 24 + ["60.02"]), "type1") == ["typing_error.line"]
    assert keys(single(["6.000"] * 24 + ["6.005"]), "type1") == ["few_values"]


@pytest.mark.parametrize("trial", [0, 1])
def test_of_two_trials_the_mistyped_one_is_named(trial):
    values = crossed(trials=2)
    values[3][1][trial] = "1.402"
    (one,) = found(rows_of(values))
    assert (one.key, one.args["part"], one.args["appraiser"]) == ("typing_error.cell", "4", "B")
    assert one.args["fitting"] == "14.02"


@pytest.mark.parametrize(("trials", "key"), [(3, "outlier.cell"), (2, "pair.cell")])
def test_an_outlier_is_judged_against_its_repeats(trials, key):
    values = crossed(trials=trials)
    values[3][1][0] = "14.90"
    (one,) = found(rows_of(values))
    assert (one.key, one.args["part"], one.args["appraiser"]) == (key, "4", "B")


def test_a_cell_that_is_all_apart_is_named_once():
    values = crossed()
    values[3][1] = ["14.00", "15.00", "17.00"]
    assert keys(rows_of(values)) == ["outlier.cell"]


def test_readings_that_are_no_repeats_only_show_typing_errors():
    values = [f"{6 + i / 1000:.3f}" for i in range(50)]
    assert keys(single([*values, "6.900"]), "stability") == []
    assert keys(single([*values, "60.20"]), "stability") == ["typing_error.line"]


def test_copied_appraiser_and_trial():
    values = crossed()
    for part in values:
        part[2] = part[1]
    (one,) = found(rows_of(values))
    assert (one.key, one.args) == (
        "copied_appraiser",
        {"appraiser": "C", "other": "B", "equal": 30, "count": 30},
    )
    values = crossed()
    for part in values:
        part[0][2] = part[0][0]
    (one,) = found(rows_of(values))
    assert [one.key, *map(one.args.get, ("appraiser", "trial", "other"))] == [
        "copied_trial_of",
        "A",
        "3",
        "1",
    ]


def test_a_coarse_display_is_no_copy():
    assert keys(rows_of([[[p] * 3] * 3 for p in range(10)])) == []


@pytest.mark.parametrize(("wavering", "expected"), [(0, []), (1, []), (10, ["copied_ratings"])])
def test_equal_ratings_are_copies_only_where_they_waver_alike(wavering, expected):
    values = [
        [["ok", "bad", "ok"] if p < wavering else ["ok" if p % 2 else "bad"] * 3] * 2 for p in range(50)
    ]
    rows = [{"rating": row.pop("value"), **row} for row in rows_of(values)]
    assert keys(rows, "agreement") == expected


def test_two_parts_mixed_up():
    values = crossed()
    values[2][1], values[6][1] = values[6][1], values[2][1]
    (one,) = found(rows_of(values))
    assert (one.key, one.args) == ("swapped_parts", {"appraiser": "B", "first": "3", "second": "7"})
    assert keys(rows_of([part[:2] for part in values])) == ["swapped_parts_between"]


def test_nested_parts_with_equal_labels_are_quiet():
    rng = random.Random(2)
    for _ in range(20):
        true = [[rng.gauss(10, 1) for _ in range(3)] for _ in range(5)]
        values = [[[f"{rng.gauss(x, 0.05):.2f}" for _ in range(2)] for x in part] for part in true]
        assert keys(rows_of(values), "nested") == []


def test_swapped_columns_are_left_to_gage_rr():
    rows = [row | {"part": row["appraiser"], "appraiser": row["part"]} for row in rows_of(crossed())]
    assert keys(rows) == ["swapped_columns"]
    assert plausibility_findings(replace(gage_rr_subject(rows, limits={}), limits=LIMITS)) == ()


def test_readings_against_the_resolution():
    values = booklet()
    assert keys(single(values), "type1", resolution="0.01") == ["finer"]
    (one,) = found(single(values), "type1", resolution="0.0001")
    assert (one.key, one.args["step"]) == ("coarser", "0.001")
    assert keys(single(Decimal(v) + Decimal("0.0004") for v in values), "type1", resolution="0.001") == []
    assert keys(single(repr(float(v) + 1e-15) for v in values), "type1", resolution="0.001") == []
    values[4] = "6.0015"
    (one,) = found(single(values), "type1", resolution="0.001")
    assert (one.key, one.args["lines"]) == ("finer", [6])


def test_drift_is_a_note_where_the_tolerance_dwarfs_it():
    rows = single(f"{float(value) + at * 0.0001:.3f}" for at, value in enumerate(booklet()))
    (one,) = found(rows, "type1", tolerance="0.06")
    assert (one.key, one.severity, one.args["drift"]) == ("drift", "warning", pytest.approx(0.005, abs=0.001))
    assert [one.severity for one in found(rows, "type1", tolerance=6)] == ["note"]
    assert plausibility_findings(subject(rows, "type1"), [Finding("advice.drift")]) == ()


def test_two_levels_and_skew_are_not_normal():
    rng = random.Random(3)
    assert keys(single(f"{rng.gauss(at % 2 * 8, 1):.1f}" for at in range(50)), "type1") == ["flat"]
    values = [f"{stats.expon.ppf((at * 37 % 100 + 0.5) / 103):.2f}" for at in range(100)]
    assert keys(single(values), "type1") == ["skewed"]


def test_parts_that_span_little_of_the_tolerance():
    (one,) = found(rows_of(crossed()), tolerance=100)
    assert (one.key, one.args["share"]) == ("narrow_parts", pytest.approx(0.09, abs=0.002))
    assert keys(rows_of(crossed()), tolerance=85) == []


def test_any_table_is_survived():
    rng = random.Random(4)
    odd = ["", "0", "-0", "1", "1.0", "2", "1E+50", "-1E-50", "0.1", "0.30000000000000004", "1000000000.001"]
    seen = set()
    for _ in range(1500):
        roles = rng.sample(["part", "appraiser", "trial", "reference", "sample", "gage"], rng.randint(0, 3))
        labels = {role: ["", "1", "2", "x", "10", "nan", "7"][: rng.randint(1, 7)] for role in roles}
        labels[rng.choice(["value"] * 4 + ["rating"])] = rng.sample(odd, rng.randint(1, 4)) + [
            "1"
        ] * rng.choice([0, 30])
        size = rng.choice([1, 2, 3, 8, 30, 90])
        rows = [{role: rng.choice(pool) for role, pool in labels.items()} for _ in range(size)]
        seen |= set(
            keys(
                rows,
                rng.choice(["type1", "type2", "linearity", "stability", "unknown"]),
                resolution=rng.choice([None, "0.1", "1e-50", "1e50"]),
                tolerance=rng.choice([None, 1]),
                excluded=rng.sample(range(size), rng.choice([0, 0, 1, size])),
            )
        )
    assert len(seen) > 8


def test_a_company_changes_or_switches_off_a_check(tmp_path):
    rows = single([*booklet(), "6.020"])
    assert [one.severity for one in found(rows, "type1")] == ["warning"]
    noted = company(tmp_path, "outlier: {level: note}")
    assert [one.severity for one in found(rows, "type1", limits=noted)] == ["note"]
    without = company(tmp_path, "outlier: null\n  non_normal: null")
    stored = stored_limits(without.model_dump(mode="json", exclude_defaults=True), Places({}, ()))
    assert stored.plausibility == without.plausibility
    assert keys(rows, "type1", limits=stored) == []
    assert all(one.section != "criteria" for one in differences(LIMITS, without, all_kinds()))


@pytest.mark.parametrize("text", ["outliers: null", "outlier: {alpha: 5}", "drift: {level: error}"])
def test_a_mistake_in_the_section_is_refused_with_its_line(tmp_path, text):
    with pytest.raises(InputError, match=r"limits\.yaml:5"):
        company(tmp_path, text)


def test_a_record_without_the_section_gets_no_findings():
    tree = LIMITS.model_dump(mode="json", exclude_defaults=True, exclude={"plausibility"})
    assert keys(single([*booklet(), "60.02"]), "type1", limits=stored_limits(tree, Places({}, ()))) == []


def test_the_statistics_agree_with_scipy():
    rng = random.Random(5)
    values = [rng.gammavariate(4, 1) for _ in range(40)]
    shape = moments(values)
    assert shape.skewness_p == pytest.approx(stats.skewtest(values).pvalue)
    assert shape.kurtosis_p == pytest.approx(stats.kurtosistest(values).pvalue)
    line = stats.linregress(range(40), values)
    assert common_slope([values], 1e-9) == pytest.approx((line.slope, line.pvalue))
    fisher = stats.fisher_exact([[28, 2], [15, 25]], alternative="greater")
    assert more_matches_p(28, 30, 15, 40) == pytest.approx(fisher.pvalue)
    first = strays([[*values, 14.0]], [""], [0], 1e-9)[0]
    assert (first.place, first.p) == (40, pytest.approx(41 * stats.ttest_ind([14.0], values).pvalue))
