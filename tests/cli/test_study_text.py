"""What `check` prints for people."""

import re
from decimal import Decimal

import pytest

import msa_reports
from tests.conftest import EXAMPLES


def test_an_assessment_is_never_called_capable(run):
    output = run("check", EXAMPLES / "assessment-cited")[1]
    assert "Conditional release only" in output
    assert "conditionally capable" not in output


@pytest.mark.parametrize(("side", "limit", "inwards"), [("upper", "6.03", -1), ("lower", "5.97", 1)])
def test_an_acceptance_limit_is_rounded_inwards(side, limit, inwards, write_study, run):
    spec = write_study(characteristic={"name": "Bore", side: limit})
    exact = Decimal(msa_reports.check(spec)[0].figures[f"acceptance_{side}"])
    printed = Decimal(re.search(r"Acceptance limit: reading \S+ (\S+)", run("check", spec)[1])[1])
    assert printed.as_tuple().exponent == -5
    assert 0 <= inwards * (printed - exact) < Decimal("0.00001")


def test_many_characteristics_are_ranked(write_study, run):
    tight = {7: "0.004", 31: "0.002"}
    listed = [
        {"name": f"Feature {n} " + "long " * 12, "column": "value", "nominal": "6"}
        | {"lower_allowance": f"-{tight.get(n, '0.03')}", "upper_allowance": tight.get(n, "0.03")}
        for n in range(1, 41)
    ]
    output = run("check", write_study(characteristic=None, characteristics=listed))[1]
    ranked = re.findall(r"^ +\d+ +Feature (\d+)", output, re.MULTILINE)
    assert (ranked[:2], len(ranked)) == (["31", "7"], 20)
    assert "40 characteristics, of which not capable: 2, capable: 38." in output
    assert max(map(len, output.splitlines()[1:])) <= 100


def test_many_studies_get_a_row_each_with_the_worst_first(run):
    names = ["procedure-1", "procedure-2", "procedure-3", "assessment"]
    lines = run("check", *(EXAMPLES / name for name in names))[1].splitlines()
    rows = [line.split()[0] for line in lines[1:-1] if line[0] != " "]
    assert rows == ["assessment", "procedure-2", "procedure-1", "procedure-3"]
    assert lines[-1].startswith("4 studies. Within their limits: 2.")


def test_a_missed_limit_does_not_read_like_a_claim(run):
    assert re.search(r"%GRR \S+ % \(limit ≤ 10 %\) +conditionally", run("check", EXAMPLES / "procedure-2")[1])
    assert "(limit" not in run("check", EXAMPLES / "procedure-2", "--json")[1]


def test_a_risk_study_needs_no_criterion(run, write_study):
    output = run("check", EXAMPLES / "risk")[1]
    assert "Whether to use" in output and "capable" not in output
    hopeless = write_study(
        base="risk", measurement={"standard_uncertainty": "1"}, rule={"conformance_probability": "0.99"}
    )
    output = run("check", hopeless)[1]
    assert "No acceptance limits give" in output
    assert "Whether to use" not in output and "capable" not in output
