"""IPC-TM-650 1.9, on readings whose ranges are known by construction."""

import random
from decimal import Decimal

import pytest
from pytest import approx

from msa_reports import InputError, build
from tests.studies.decision_lots import checked, codes


def as_csv(m=2, n=2, k=2, offset=3, step=100, width=1, start=0):
    """Each cell has the range `width`, the conditions span `offset`, and the samples span `step`."""
    return "condition,sample,trial,value\n" + "".join(
        f"L{c},{s},{t},{Decimal(str(start)) + offset * (c == 0) + step * (s == 0) + width * (t == 0)}\n"
        for c in range(m)
        for s in range(n)
        for t in range(k)
    )


@pytest.fixture
def study(tmp_path):
    return lambda text, **keys: checked(tmp_path, "precision", text, **{"limits": "ipc-tm650-1.9"} | keys)


# Table 1 of the method, which has two decimals.
K1 = dict(enumerate((4.57, 3.04, 2.50, 2.21), 2))
K2 = dict(enumerate((3.65, 2.70, 2.30, 2.08, 1.93, 1.82, 1.74, 1.67, 1.62), 2))


@pytest.mark.parametrize("m", range(2, 11))
def test_figures_follow_the_table_of_factors(study, m):
    n, k = 12 - m, 2 + m % 4
    figures = study(as_csv(m, n, k, start="1000000000000.4")).figures
    ev = K1[k] / 5.15
    av = ((3 * K2[m]) ** 2 - 28.1 * ev**2 / (n * k)) ** 0.5 / 5.15
    assert [figures[name] for name in ("ev", "av", "pv")] == approx([ev, av, 100 * K2[n] / 5.15], rel=2e-3)


@pytest.mark.parametrize(
    ("upper", "verdict"),
    [
        ("45.6561", "capable"),
        ("45.65603", "conditional"),
        ("15.2187", "conditional"),
        ("15.2186", "not_capable"),
    ],
)
def test_exactly_ten_percent_is_marginal(study, upper, verdict):
    """Without reproducibility, 5.15 S is K1 = 4.565603."""
    result = study(as_csv(offset=0), characteristic={"lower": 0, "upper": upper})
    assert result.verdict == verdict
    assert "no_reproducibility" in codes(result)
    assert ("advice.repeatability" in codes(result)) == (verdict != "capable")


def test_with_one_limit_only_the_pv_ratio_counts(study):
    result = study(as_csv(), characteristic={"upper": 200})
    assert (result.verdict, result.figures["grr_percent"]) == ("capable", None)
    assert "no_tolerance" in codes(result)
    poor = study(as_csv(step=2), characteristic={"upper": 200})
    assert poor.verdict == "not_capable"
    assert {"advice.samples", "advice.reproducibility"} <= codes(poor)


def test_what_is_not_rated(study):
    assert study(as_csv(width=0)).verdict == "not_rated"
    assert study(as_csv(), limits="booklet10-2019").verdict == "not_rated"


@pytest.mark.parametrize("size", [{"m": 11}, {"n": 11}, {"k": 6}])
def test_a_larger_study_is_pointed_to_type2(study, size):
    with pytest.raises(InputError) as raised:
        study(as_csv(**size))
    assert "kind: type2" in raised.value.problems[0].remedy


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        (as_csv(m=1), "2 to 10 conditions"),
        (as_csv(n=1), "2 to 10 samples"),
        (as_csv(k=1), "2 to 5 readings"),
        (as_csv() + "L1,1,2,5\n", "L1 has 3 of 2 readings of sample 1"),
        (as_csv() + "L1,2,0,5\nL1,2,1,5\n", "L0 has 0 of 2 readings of sample 2"),
    ],
    ids=range(5),
)
def test_readings_that_do_not_fill_the_sheet(study, text, cause):
    with pytest.raises(InputError, match=cause):
        study(text)


@pytest.mark.slow
@pytest.mark.parametrize("seed", range(6))
def test_any_small_study_gives_a_report(study, tmp_path, seed):
    draw = random.Random(seed)
    text = as_csv(
        *(draw.randint(2, 4) for _ in range(3)), *(draw.randint(0, seed) for _ in range(3)), start=1
    )
    study(text, characteristic={"lower": 0, "upper": 9} if seed % 2 else {})
    build(tmp_path / "study.yaml", out=tmp_path / "out")
    assert list((tmp_path / "out").glob("*.pdf"))
