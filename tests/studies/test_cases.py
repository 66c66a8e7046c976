"""The published worked examples. A new one needs only its folder."""

import json
from decimal import Decimal
from pathlib import Path

import pytest

import msa_reports

CASES = sorted(path for path in (Path(__file__).parents[1] / "fixtures" / "cases").iterdir() if path.is_dir())


def wanted(expected):
    """Text is a figure as printed, which holds to half a unit of its last digit."""
    if isinstance(expected, dict):
        return pytest.approx(expected["value"], abs=expected["within"], rel=0)
    if isinstance(expected, str):
        return pytest.approx(
            float(expected), abs=0.5001 * 10.0 ** Decimal(expected).as_tuple().exponent, rel=0
        )
    return expected


def figure(figures, name):
    for step in name.split("."):
        figures = figures[int(step) if isinstance(figures, list) else step]
    return figures


@pytest.mark.parametrize("case", CASES, ids=lambda case: case.name)
def test_case_gives_its_published_figures(case):
    expected = json.loads((case / "expected.json").read_bytes())
    result = msa_reports.check(case / "study.yaml")[0]
    assert expected["figures"]
    for name, value in expected["figures"].items():
        assert figure(result.figures, name) == wanted(value), name
    if "verdict" in expected:
        assert result.verdict == expected["verdict"]
