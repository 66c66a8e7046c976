"""Expanded and nested studies. Values from R are those of `anova(lm(...))` and lme4's `lmer`."""

import csv
import json
import random
from contextlib import suppress
from decimal import Decimal
from itertools import combinations, product
from pathlib import Path

import pytest

import msa_reports
from msa_reports.loading.specs import load_spec
from msa_reports.render.wording import Wording
from msa_reports.workflows.evaluation import evaluate
from tests.conftest import CASES

ROOT = Path(__file__).parents[2]
CROSSED = {
    "terms": ["part", "appraiser", "part*appraiser"],
    "reproducibility": ["appraiser", "part*appraiser"],
}
WAFER = {
    "terms": ["day", "shift(day)", "site", "site*shift(day)"],
    "reproducibility": ["shift(day)", "site*shift(day)"],
}
GAGE = [
    "fixture",
    "appraiser",
    "part*fixture",
    "part*appraiser",
    "appraiser*fixture",
    "part*appraiser*fixture",
]
FIXTURES = {"terms": ["part", *GAGE], "reproducibility": GAGE}
ELIMINATE = {"negative_components": "eliminate"}


def rows_of(name):
    folder = (ROOT / "study_specs" if name == "expanded-fixtures" else CASES) / name
    return list(csv.DictReader((folder / "readings.csv").read_text("utf-8").splitlines()))


@pytest.fixture
def write(tmp_path):
    """The model comes first, with each list item on a line of its own: the first term is in line 3."""

    def write(rows, model=None, **keys):
        lines = [",".join(rows[0]), *(",".join(map(str, row.values())) for row in rows)]
        (tmp_path / "readings.csv").write_text("\n".join(lines), "utf-8")
        text = ["model:"] if model else []
        for key, items in (model or {}).items():
            text += [f"  {key}:{'' if items else ' []'}", *(f"    - {json.dumps(item)}" for item in items)]
        keys = {"kind": "expanded" if model else "nested", "characteristic": {"lower": 9, "upper": 11}} | keys
        text += ["data: readings.csv", *(f"{key}: {json.dumps(value)}" for key, value in keys.items())]
        (tmp_path / "study.yaml").write_text("\n".join(text), "utf-8")
        return tmp_path / "study.yaml"

    return write


@pytest.fixture
def check(write):
    return lambda *args, **keys: msa_reports.check(write(*args, **keys))[0]


def said(result):
    return {one["code"].rpartition("finding.")[2]: one for one in result.findings}


def test_table_8_2_of_the_thesis(check):
    """Ng (2002) divides rounded mean squares, so that its F and p differ a little."""
    figures = check(rows_of("expanded-semiconductor"), WAFER, method={"intervals": "satterthwaite"}).figures
    printed = [(6, 1.498, 0.2496), (14, 2.856, 0.0025), (3, 0.163, 0.9210), (60, 1.552, 0.0100)]
    for name, (df, f, p) in zip(WAFER["terms"], printed, strict=True):
        row = figures["anova"][name]
        assert (row["df"], row["f"], row["p"]) == (
            df,
            pytest.approx(f, abs=0.01),
            pytest.approx(p, abs=0.001),
        )
    expected = {"repeatability": 1, "site*shift(day)": 4, "shift(day)": 16, "day": 48}
    assert figures["anova"]["day"]["expected"] == expected
    assert [round(bound**2, 4) for bound in figures["ev_ci"]] == [0.0057, 0.0080]
    assert [bound**2 for bound in figures["av_ci"]] == pytest.approx([0.0011, 0.0052], abs=2e-4)


@pytest.mark.parametrize(
    ("case", "own", "theirs"),
    [("type2-interaction", {}, {"pooling_alpha": "never"}), ("type2-anova-pooled", ELIMINATE, {})],
)
def test_a_crossed_model_is_procedure_2(check, case, own, theirs):
    ours, type2 = check(rows_of(case), CROSSED, method=own), check(rows_of(case), kind="type2", method=theirs)
    for name in ("ev", "reproducibility", "grr", "pv", "ndc", "grr_ci", "grr_percent_total_ci", "t_min_grr"):
        assert ours.figures[name] == pytest.approx(type2.figures[name], rel=1e-9)


def test_a_synthesised_test_and_a_fixed_factor_from_the_mean_squares_of_r(check):
    figures = check(rows_of("expanded-fixtures"), FIXTURES | {"fixed": ["fixture"]}).figures
    ms, parts = 7.15408333e-4, {9: 5.76018519e-6, 2: 3.08333333e-7, 18: -1.60462963e-6}
    row, below = figures["anova"]["fixture"], sum(parts.values())
    assert (row["f"], row["exact"]) == (pytest.approx(ms / below), False)
    assert row["df_denominator"] == pytest.approx(below**2 / sum(v**2 / df for df, v in parts.items()))
    assert figures["variance"]["fixture"] == pytest.approx((ms - below) / 120)


def test_elimination_goes_from_the_top_and_survives_a_lost_reading(check):
    rows = rows_of("expanded-fixtures")
    whole, short = (check(some, FIXTURES, method=ELIMINATE) for some in (rows, rows[1:]))
    order = ["part*appraiser*fixture", "appraiser*fixture", "part*appraiser"]
    assert [one["term"] for one in whole.figures["removed"]] == order
    assert whole.figures["removed"][0]["p"] == pytest.approx(0.612861511)
    assert whole.figures["variance"]["repeatability"] == pytest.approx(1.65119048e-6)
    assert {one["term"] for one in short.figures["removed"]} == set(order)
    assert "removed" in said(whole)


def test_elimination_keeps_the_factors_of_a_significant_interaction(check):
    result = check(rows_of("expanded-semiconductor"), WAFER, method=ELIMINATE)
    assert result.figures["removed"] == []
    assert "site" in said(result)["negative"]["text"]


def test_lost_readings_go_by_reml_as_in_lme4(check):
    rows = [row for at, row in enumerate(rows_of("expanded-semiconductor"), 1) if at not in (1, 50, 51, 200)]
    result = check(rows, WAFER)
    lme4 = [0.00029999288, 0.00123203016, 0, 0.00083521511, 0.006768055]
    assert list(result.figures["variance"].values()) == pytest.approx(lme4, rel=1e-4)
    assert "reml" in said(result)
    rows = rows_of("nested-constructed")
    rows[4]["value"] = ""
    result = check(rows)
    assert list(result.figures["variance"].values()) == pytest.approx(
        [0, 0.032622973, 0.00055415597], rel=1e-4
    )
    assert {"reml", "empty"} <= said(result).keys()


def test_fixed_terms_keep_their_size_under_reml(check):
    noise = random.Random(2)
    rows = [
        {"a": a, "b": b, "value": round(a + b + 2 * a * b + noise.gauss(0, 0.01), 4)}
        for a, b, _ in product((-1, 1), (-1, 0, 1), range(5))
    ]
    for row in rows:
        row["value"] += 3 * row["a"] + 2 * row["b"]
    model = {"terms": ["a", "b", "a*b"], "reproducibility": ["a", "b", "a*b"], "fixed": ["a", "b"]}
    for some in (rows, rows[1:]):
        variance = check(some, model).figures["variance"]
        assert [variance[name] for name in model["terms"]] == pytest.approx([16, 6, 8 / 3], rel=0.01)


@pytest.mark.parametrize(
    ("more", "code"), [({}, "unassigned"), ({"product": ["part*appraiser"]}, "gage_in_product")]
)
def test_a_gage_term_outside_grr_is_a_warning(check, more, code):
    result = check(rows_of("type2-interaction"), CROSSED | {"reproducibility": ["appraiser"]} | more)
    warning = said(result)[code]
    assert (result.verdict, warning["severity"]) == ("capable", "warning")
    assert "part*appraiser" in warning["text"]
    assert "13.6" in warning["text"]  # 6 × 0.04526 / 2, Ng (2002), example 4.5
    assert code not in said(check(rows_of("type2-interaction"), CROSSED))


@pytest.mark.parametrize(
    ("terms", "gage", "line", "words"),
    [
        (["day", "shift(day"], [], 4, "'shift(day' lacks a closing bracket"),
        (["day", "site**day"], [], 4, "'site**day' has '*'"),
        (["day", "day*day"], [], 4, "'day' twice"),
        (["day", "shft(day)"], [], 4, "the factor 'shft', for which the data have no column"),
        (["day", "value"], [], 4, "no name for a factor"),
        (["day*site", "day", "site * day"], [], 5, "'site * day' is given twice"),
        (["day", "shift", "shift(day)"], [], 5, "same as 'shift'"),
        (["site", "shift(day)"], [], 4, "the term 'day', which is missing"),
        (["day*site", "shift*site"], [], 4, "the term 'site', which is missing"),
        (["day", "site"], ["day", "sit"], 7, "unknown factor 'sit'"),
        (["day", "site"], ["day*site"], 6, "'day*site' is not in 'terms'"),
        (list("abcdefghi"), [], 11, "'i' in 'i' is one factor more"),
    ],
)
def test_a_faulty_term_is_named_with_its_line(check, terms, gage, line, words):
    with pytest.raises(msa_reports.InputError) as raised:
        check(rows_of("expanded-semiconductor"), {"terms": terms, "reproducibility": gage})
    (problem,) = raised.value.problems
    assert (Path(problem.file).name, problem.line) == ("study.yaml", line)
    assert words in problem.cause


@pytest.mark.parametrize("lost", [0, 1])
@pytest.mark.parametrize(
    ("keep", "line", "words"),
    [
        (lambda row: row["trial"] == "1", 5, "'part*appraiser' cannot be estimated: it leaves no readings"),
        (lambda row: row["appraiser"] == "A", 4, "'appraiser' cannot be estimated: it has only one level"),
        (lambda row: "ABC"[int(row["part"]) % 3] == row["appraiser"], 5, "cannot tell it from 'part'"),
    ],
)
def test_a_term_that_the_data_cannot_estimate(check, keep, line, words, lost):
    with pytest.raises(msa_reports.InputError) as raised:
        check(list(filter(keep, rows_of("type2-interaction")))[lost:], CROSSED)
    (problem,) = raised.value.problems
    assert words in problem.cause
    assert problem.line == line


def test_nested_labels_may_repeat_and_readings_may_be_long(check):
    rows = rows_of("nested-constructed")
    own = check(rows)
    changed = [row | {"part": int(row["part"]) % 8, "value": Decimal(row["value"]) + 10**12} for row in rows]
    again = check(changed)
    assert again.figures["variance"] == own.figures["variance"]
    assert "labels_repeat" in said(again).keys() - said(own).keys()
    assert "looks_crossed" not in said(again)
    assert "av_hidden" in said(own)
    assert "looks_crossed" in said(check(rows_of("type2-interaction")))


@pytest.mark.parametrize(
    ("change", "words"),
    [
        (lambda rows: [*rows, rows[0]], "given twice, here and in line 2"),
        (lambda rows: rows[::2], "only one reading"),
        (lambda rows: rows[:16], "All readings come from appraiser A"),
        (lambda rows: rows[:2] + rows[16:18], "only one part"),
    ],
)
def test_readings_that_are_no_nested_study(check, change, words):
    with pytest.raises(msa_reports.InputError, match=words):
        check(change(rows_of("nested-constructed")))


@pytest.mark.parametrize("lost", [0, 1])
def test_readings_without_measurement_variation_are_not_rated(check, lost):
    rows = rows_of("type2-interaction")[lost:]
    for value in (lambda _: 10, lambda row: 10 + int(row["part"]) / 100):
        assert check([row | {"value": value(row)} for row in rows], CROSSED).verdict == "not_rated"


def test_eight_factors_share_out_all_squares(check):
    noise, names = random.Random(3), "abcdefgh"
    rows = [
        dict(zip(names, key, strict=True), value=noise.randrange(99)) for key in product((1, 2), repeat=8)
    ]
    terms = [*names, *map("*".join, combinations(names, 2))]
    anova = check(rows, {"terms": terms, "reproducibility": terms[1:]}).figures["anova"]
    contrast = sum(row["value"] * (-1) ** (row["c"] + row["h"]) for row in rows)
    assert anova["c*h"]["ss"] == pytest.approx(contrast**2 / 256)
    assert anova["a"]["against"] == {f"a*{name}": 1 for name in names[1:]} | {"repeatability": -6}


def test_arbitrary_small_data_give_a_result_or_an_input_error(write):
    noise, done = random.Random(4), 0
    for _ in range(60):
        keys = product(range(noise.randint(1, 4)), "ABC"[: noise.randint(2, 3)], range(noise.randint(1, 3)))
        top, share = noise.choice((1, 2, 50)), noise.choice((0.7, 1))
        rows = [
            {"part": part, "appraiser": appraiser, "trial": trial, "value": 10 + noise.randrange(top) / 100}
            for at, (part, appraiser, trial) in enumerate(keys)
            if noise.random() < share or not at
        ]
        model = noise.choice((None, CROSSED, CROSSED | {"fixed": ["appraiser"]}))
        limits = noise.choice(({}, {"upper": 10.1}, {"lower": 9, "upper": 11}))
        path = write(rows, model, method=noise.choice(({}, ELIMINATE)), characteristic=limits)
        with suppress(msa_reports.InputError):
            study = load_spec(path).study
            (result,) = evaluate(study)
            assert study.kind.present(study.subjects[0], result.figures, Wording())["grid"].rows
            assert all(Wording()(one.key, **one.args) for one in result.findings)
            assert top > 1 or result.verdict == "not_rated"
            done += 1
    assert done > 20
