"""Procedure 7. A part is written as its reference and each appraiser's trials: "1:110 111"."""

import random
from pathlib import Path

import pytest
import yaml
from pytest import approx

from msa_reports import InputError, build, check

BOOKLET = Path(__file__).parents[2] / "study_specs" / "agreement" / "study.yaml"
PERFECT = ["1:11 11", "0:00 00"] * 5
SETS = ("booklet10-2019", "aiag-msa4", "vda5-2011")


@pytest.fixture
def write(tmp_path):
    def write(parts, without=(), edit=lambda text: text, **keys):
        rows = [{role: role for role in ("part", "appraiser", "trial", "rating", "reference")}]
        for part, text in enumerate(parts, 1):
            reference, _, ratings = text.rpartition(":")
            for who, own in zip("ABCD", ratings.split(), strict=False):
                for trial, rating in enumerate(own, 1):
                    cells = (str(part), who, str(trial), rating.strip("_"), reference)
                    rows.append(dict(zip(rows[0], cells, strict=True)))
        lines = [",".join(cell for role, cell in row.items() if role not in without) for row in rows]
        (tmp_path / "r.csv").write_text(edit("\n".join(lines)))
        spec = {"kind": "agreement", "id": "T", "categories": {"accept": 1, "reject": 0}, "data": "r.csv"}
        (tmp_path / "study.yaml").write_text(yaml.safe_dump({"format": 1, **spec, **keys}))
        return tmp_path / "study.yaml"

    return write


@pytest.fixture
def study(write):
    return lambda *args, **keys: check(write(*args, **keys))[0]


def said(result):
    return {finding["code"].removeprefix("agreement."): str(finding) for finding in result.findings}


def test_the_booklets_example_names_appraiser_direction_and_parts():
    found = said(check(BOOKLET)[0])
    assert "22, 26" in found["reference_contradicts"]
    assert "0.7029 to 0.9" in found["advice.within"]
    assert "C, in 6 of 48" in found["advice.most_miss"]
    assert "6, 21, 22, 34" in found["advice.parts"]


def test_aiag_judges_the_worst_appraiser():
    (result,) = check(BOOKLET, limits="aiag-msa4")
    assert result.verdict == "not_capable"
    expected = {"effectiveness_percent": 80, "miss_percent": 12.5, "false_alarm_percent": 900 / 102}
    assert {name: result.figures[name] for name in expected} == approx(expected)
    assert result.figures["cohen"]["A-B"]["table"] == [[97, 3], [6, 44]]
    assert "advice.miss" in said(result)


@pytest.mark.parametrize(
    ("mixed", "verdict"), [(2, "capable"), (4, "conditional"), (6, "conditional"), (8, "not_capable")]
)
def test_kappa_on_and_beyond_its_limits(study, mixed, verdict):
    result = study(["11", "00"] * (20 - mixed // 2) + ["10"] * mixed, without=("appraiser", "reference"))
    assert (result.figures["kappa_min"], result.verdict) == (approx(1 - mixed / 20), verdict)


@pytest.mark.parametrize("limits", SETS)
@pytest.mark.parametrize("parts", [["1:11 11"] * 5, ["11 11"] * 5, ["1:1 1", "0:0 0"] * 5, ["1:10 10"]])
def test_one_category_trial_or_part_is_not_rated(study, parts, limits):
    assert study(parts, limits=limits).verdict == "not_rated"


def test_an_appraiser_who_accepts_everything_never_passes(study):
    assert study(["1:11 11", "0:00 11"] * 5).verdict == "not_capable"
    assert study(["11 11 11 11"] * 20 + ["00 00 00 11"]).verdict == "not_rated"


def test_agreeing_on_the_wrong_answer_fails_and_points_to_the_reference(study):
    result = study([*PERFECT, "0:11 11", "0:11 11"])
    assert result.verdict == "not_capable"
    assert "11, 12" in said(result)["advice.unanimous"]


def test_rows_give_the_trials_without_their_column(study):
    parts = [*PERFECT, "1:10 01"]
    assert study(parts, without=("trial",)).figures == study(parts).figures


def test_aiag_rates_need_to_know_what_accepts(study):
    assert study(PERFECT, limits="aiag-msa4").verdict == "capable"
    assert study(PERFECT, limits="aiag-msa4", categories=[1, 0]).verdict == "not_rated"


def test_undeclared_categories_are_shown(study):
    assert "x (1)" in said(study([*PERFECT, "1:1x 11"], categories=None))["categories_found"]


def test_bowker_passing_on_chance_ratings_is_pointed_out(study):
    result = study(["11 00", "00 11", "10 01"] * 5, limits="vda5-2011")
    assert result.verdict == "capable"
    assert "symmetric_but_poor" in said(result)
    assert "symmetric_but_poor" not in said(study(PERFECT, limits="vda5-2011"))


def test_ordered_ratings_follow_the_specs_order(study):
    figures = study(
        ["c:cc aa", "b:bb bb", "a:aa cc"], categories={"names": list("cba"), "ordered": True}
    ).figures
    assert [figures["vs_reference"][who]["kendall_tau"] for who in "AB"] == [1, -1]
    assert (figures["within"]["B"]["kendall_w"], figures["between"]["kendall_w"]) == (1, 0)


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("2,B,2,0,0", "2,B,2,,0", "r.csv:6: Part 2 lacks the rating of appraiser B, trial 2"),
        ("2,B,2,0,0", "2,B,1,0,0", "r.csv:9: .* already stands in line 8"),
        ("2,B,2,0,0", "2,b,2,0,0", "r.csv:9: .* b has 1"),
        ("2,B,2,0,0", "2,B,7,0,0", "r.csv:9: .* trial 7 for only 1"),
        ("2,B,2,0,0", "2,B,2,0,1", "r.csv:9: Part 2 has the reference 1, but 0 in line 6"),
        ("2,B,2,0,0", "2,B,2,0,O", "r.csv:9: The rating 'O'"),
    ],
)
def test_faulty_rows_are_named(study, old, new, message):
    with pytest.raises(InputError, match=message):
        study(PERFECT, edit=lambda text: text.replace(old, new))


def test_an_excluded_rating_takes_its_part_along(study):
    data = {"file": "r.csv", "exclude": [{"part": 11, "appraiser": "A", "trial": 2, "reason": "Dropped"}]}
    result = study([*PERFECT, "1:10 11"], data=data)
    assert result.figures["parts"] == 10
    assert "11" in said(result)["left_out"]
    with pytest.raises(InputError, match="lacks the rating of appraiser A, trial 1"):
        study([*PERFECT, "1:_0 11"], data=data)


def test_an_appraiser_without_ratings_is_not_dropped_in_silence(study):
    assert "empty_cells" in said(study([part + " __" for part in PERFECT]))


def arbitrary(seed):
    rng = random.Random(seed)
    names, appraisers, trials = "012"[: rng.randint(1, 3)], rng.randint(1, 3), rng.randint(1, 3)
    referenced = rng.random() < 0.5
    parts = [
        (rng.choice(names) + ":") * referenced
        + " ".join("".join(rng.choices(names, k=trials)) for _ in range(appraisers))
        for _ in range(rng.randint(1, 5))
    ]
    keys = [None, {"names": [0, 1, 2], "ordered": True}, {"accept": 1, "reject": [0, 2]}]
    return parts, {"categories": rng.choice(keys), "limits": rng.choice(SETS)}


def test_arbitrary_ratings_are_judged_and_worded(study):
    for seed in range(120):
        parts, keys = arbitrary(seed)
        result = study(parts, **keys)
        assert result.verdict != "capable" or min(result.figures["trials"], result.figures["parts"]) > 1
        assert all(str(finding).count(finding["code"]) == 1 for finding in result.findings)


@pytest.mark.slow
@pytest.mark.parametrize("seed", range(20))
def test_arbitrary_ratings_give_a_report(write, tmp_path, seed):
    parts, keys = arbitrary(seed)
    build(write(parts, **keys), out=tmp_path / "out")
    assert (tmp_path / "out" / "T.pdf").read_bytes().startswith(b"%PDF")


def test_the_order_of_the_rows_does_not_rename_the_pairs(study):
    def backwards(text):
        header, *rows = text.splitlines()
        return "\n".join([header, *reversed(rows)])

    parts = [*PERFECT, "1:10 11", "0:00 01"]
    straight, turned = study(parts).figures, study(parts, edit=backwards).figures
    assert list(turned["cohen"]) == ["A-B"]
    assert (turned["cohen"], turned["bowker"]) == (straight["cohen"], straight["bowker"])
