"""Procedure 6 on a tolerance of 0 to 100, where a width is its own percentage."""

import random

import pytest

from msa_reports import InputError, build
from tests.studies.decision_lots import checked, codes, decisions_csv

MIDDLE = "30:++ 40:++ 50:++ 60:++ 70:++"
LOWER = f"-20:-- -4:-- 1:+- 4:++ {MIDDLE}"
GOOD = f"{LOWER} 97:++ 101:+- 103:-- 120:--"


@pytest.fixture
def study(tmp_path):
    def study(patterns, symbols="+-", **keys):
        return checked(tmp_path, "signal-detection", decisions_csv(patterns, symbols), **keys)

    return study


@pytest.mark.parametrize("symbols", ["+-", "10", ("OK", "NOK"), ("i.O.", "n.i.O.")])
def test_ranges_reach_from_clear_part_to_clear_part(study, symbols):
    result = study(GOOD, symbols)
    assert [result.figures[name] for name in ("d_lower", "d_upper", "d", "grr_percent")] == [8, 6, 7, 7]
    assert "".join(one["code"] for one in result.figures["parts"]) == "--x+++++++x--"
    assert result.verdict == "capable"


def test_own_categories_must_be_declared(study):
    assert study(GOOD, "JN", categories={"accept": "J", "reject": "N"}).figures["d"] == 7
    with pytest.raises(InputError, match="categories"):
        study(GOOD, "JN")


@pytest.mark.parametrize(
    ("limits", "outer", "verdict"),
    [
        ("booklet10-2019", "109", "capable"),
        ("booklet10-2019", "109.0001", "conditional"),
        ("aiag-msa4", "149", "conditional"),
        ("aiag-msa4", "149.0001", "not_capable"),
        ("vda5-2011", "149", "capable"),
        ("vda5-2011", "149.0001", "not_capable"),
    ],
)
def test_on_and_beside_the_limits(study, limits, outer, verdict):
    assert study(f"{LOWER} 97:++ 101:+- {outer}:--", limits=limits).verdict == verdict


@pytest.mark.parametrize("tie", ["97:++ 97:+- 103:+- 103:--", "97:+- 97:++ 103:-- 103:+-"])
def test_a_tie_with_an_unclear_part_is_unclear(study, tie):
    assert study(f"{LOWER} {tie} 120:--").figures["d_upper"] == 120 - 70


def test_a_stray_wrong_decision_widens_the_range(study):
    result = study(f"{GOOD} 115:+-")
    assert result.figures["d_upper"] == 120 - 97
    assert "widened" in codes(result)


def test_a_consistent_gage_in_the_wrong_place_is_named(study):
    result = study(f"-4:-- -1:-- 1:-- 3:++ {MIDDLE} 99:++ 102:++ 104:--")
    assert (result.figures["d_lower"], result.figures["d_upper"]) == (4, 5)
    assert {"always_accepted", "always_rejected"} <= codes(result)


@pytest.mark.parametrize(
    ("upper", "advice"),
    [
        ("99:++ 110:++ 130:++ 131:--", "too_wide"),
        ("75:++ 76:-- 99:-- 101:--", "too_tight"),
        ("85:++ 86:+- 114:+- 115:--", "scatter"),
        ("130:--", "spacing"),
    ],
)
def test_advice_names_the_cause(study, upper, advice):
    found = {code for code in codes(study(f"{LOWER} {upper}")) if code.startswith("advice.")}
    assert found - {"advice.measure"} == {"advice.target", f"advice.{advice}"}


@pytest.mark.parametrize(
    "patterns",
    [
        f"{LOWER} 97:++",
        f"{GOOD} 130:+-",
        GOOD.replace("++", "+").replace("--", "-").replace("+-", "+"),
        GOOD.replace("--", "++").replace("+-", "++"),
        "-1:-- 1:++ 99:++ 101:--",
    ],
    ids=["not covered", "outermost unclear", "one trial", "one category", "four parts"],
)
def test_too_little_is_not_rated(study, patterns):
    assert study(patterns).verdict == "not_rated"


def test_inverted_decisions_are_not_rated(study):
    result = study(GOOD, "-+")
    assert result.verdict == "not_rated"
    assert "decisions.advice_inverted" in codes(result)


@pytest.mark.parametrize(
    ("keys", "percent"),
    [
        ({"checked_limit": "upper"}, 6),
        ({"characteristic": {"upper": 100, "natural_lower": -100}}, 3),
        ({"characteristic": {"upper": 100}}, None),
    ],
)
def test_one_limit(study, keys, percent):
    result = study(f"-5:++ {MIDDLE} 97:++ 101:+- 103:-- 120:--", **keys)
    assert (result.figures["d"], result.figures["grr_percent"]) == (6, percent)
    assert result.verdict == ("capable" if percent else "not_rated")


def test_large_values_keep_their_digits(study):
    patterns = " ".join(f"1000000000000.{k:02}:{'++' if 2 <= k <= 8 else '--'}" for k in range(11))
    result = study(patterns, characteristic={"lower": "1000000000000.02", "upper": "1000000000000.08"})
    assert result.figures["d"] == 0.01


@pytest.mark.parametrize(
    ("row", "message"),
    [("P1,3,-,-21", "reference value -21"), ("P1,1,-,-20", "already stands in line 2")],
)
def test_contradicting_rows_are_refused(tmp_path, row, message):
    with pytest.raises(InputError, match=f":28: .*{message}"):
        checked(tmp_path, "signal-detection", f"{decisions_csv(GOOD)}{row}\n")


def test_a_limit_is_needed(study):
    with pytest.raises(InputError, match="need a limit"):
        study(GOOD, characteristic={"name": "Gap"})


def test_missing_decisions_are_reported(study):
    assert {"decisions.empty_cells", "decisions.uneven"} <= codes(study(f"{GOOD} 55:+."))


@pytest.mark.parametrize(
    ("review", "errors", "verdict"),
    [
        ("-10:- 50:+ 110:- 101:+", 0, "capable"),
        ("-10:- 50:+ 110:+", 1, "not_capable"),
        ("-10:- 50:+ 103.2:-", None, "not_rated"),
    ],
)
def test_ongoing_review(study, tmp_path, review, errors, verdict):
    (tmp_path / "review.csv").write_text(decisions_csv(review))
    result = study(GOOD, limits="vda5-2011", review="review.csv")
    assert (result.figures["u_attr"], result.figures["u_max"]) == (3.5, 15)
    assert result.figures["unclear_zones"] == {"lower": [-4, 4], "upper": [96.5, 103.5]}
    assert (result.figures["review_errors"], result.verdict) == (errors, verdict)


def test_every_wrong_decision_lies_inside_a_range(study):
    generator, determined = random.Random(6), 0
    for _ in range(60):
        values = [generator.randrange(-40, 141, 10) for _ in range(generator.randint(1, 20))]
        rated = [(v, ["-+"[0 <= v + generator.gauss(0, 12) <= 100] for _ in range(2)]) for v in values]
        figures = study(" ".join(f"{value}:{''.join(ratings)}" for value, ratings in rated)).figures
        if figures["d"] is not None:
            determined += 1
            ends = [sorted((one["accepted"], one["rejected"])) for one in figures["ranges"].values()]
            for value, ratings in rated:
                if set(ratings) != {"-+"[0 <= value <= 100]}:
                    assert any(low < value < high for low, high in ends)
    assert determined > 10


@pytest.mark.slow
@pytest.mark.parametrize("patterns", ["50:+", "-5:++ 50:-- 105:++", "50:+- 50:-. 200:+-"])
def test_degenerate_studies_have_a_report(study, tmp_path, patterns):
    assert study(patterns).verdict == "not_rated"
    build(tmp_path / "study.yaml", out=tmp_path / "out")
    assert (tmp_path / "out" / "study.pdf").is_file()
