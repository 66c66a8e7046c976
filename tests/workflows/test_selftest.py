"""The validation report, and that it can fail."""

import json
import runpy
import shutil

import pytest

import msa_reports
from msa_reports.workflows.selftest import comparing
from tests.conftest import CASES, EXAMPLES
from tests.pdfs import attachments_of, texts_of


@pytest.fixture
def case(tmp_path, monkeypatch):
    """An installation with one kind and one example, which is quick to lay out."""
    monkeypatch.setattr(comparing, "CASES", tmp_path / "cases")
    monkeypatch.setattr(comparing, "kind_names", lambda: ["type1"])
    return shutil.copytree(CASES / "type1-booklet", tmp_path / "cases" / "type1-booklet")


def test_the_report_is_signed_and_says_what_was_compared(case, run, tmp_path):
    status, output, _ = run("selftest", "--out", tmp_path, "--sign", "--json")
    outcome, pdf = json.loads(output), tmp_path / "selftest.pdf"
    assert (status, outcome["format"], outcome["passed"]) == (0, 1, True)
    assert json.loads(attachments_of(pdf)["selftest.json"]) == outcome
    assert {"numpy", "scipy", "cryptography", "Pango"} <= outcome["libraries"].keys()
    assert "pytest" not in outcome["libraries"]
    text = " ".join(texts_of(pdf))
    for words in ("Passed", "Booklet 10 (2019), 4.1", "1.6417", "separately calculated", "prints 0.039701"):
        assert words in text
    assert msa_reports.verify(pdf)[0].ok

    signed = pdf.read_bytes()
    assert msa_reports.selftest(out=tmp_path).passed
    assert (tmp_path / "replaced" / "selftest.1.pdf").read_bytes() == signed


def test_a_company_template(case, run, tmp_path):
    (own := tmp_path / "own").mkdir()
    (own / "selftest.html.j2").write_text(
        '{% extends "shipped/selftest.html.j2" %}{% block footer %}Form QM-17{% endblock %}'
    )
    assert run("selftest", "--out", tmp_path, "--templates", own)[0] == 0
    assert "Form QM-17" in texts_of(tmp_path / "selftest.pdf")[0]


def test_a_broken_formula_fails(case, run, tmp_path, monkeypatch):
    from scipy import special

    right = special.gammaincinv
    monkeypatch.setattr(special, "gammaincinv", lambda df, p: right(df + 1, p))
    status, _, messages = run("selftest", "--out", tmp_path, "--sign")
    assert status == 1 and "cg_ci.1 is" in messages
    assert "Failed" in texts_of(tmp_path / "selftest.pdf")[0]
    assert msa_reports.verify(tmp_path / "selftest.pdf")[0].status == "unsigned"


def test_a_crash_fails_and_is_reported(case, run, tmp_path, monkeypatch):
    monkeypatch.setattr(comparing, "check", lambda path: 1 / 0)
    assert run("selftest", "--out", tmp_path)[0] == 1
    assert "ZeroDivisionError" in texts_of(tmp_path / "selftest.pdf")[1]


def test_lost_examples_fail(case, run, tmp_path):
    shutil.rmtree(case)
    status, _, messages = run("selftest", "--out", tmp_path)
    assert status == 1 and "type1 has no example" in messages


@pytest.mark.parametrize(
    ("figures", "verdict", "passes"),
    [
        ({"cg": "2.0103"}, "capable", True),
        ({"cg": "2.0104"}, "capable", False),
        ({"cg": "2.01"}, "conditional", False),
        ({"cg": {"value": 2.0, "within": 0.01}}, "capable", False),
        ({"n": 49}, "capable", False),
        ({"cg_ci.2": "1"}, "capable", False),
        ({"cg_ci": "1"}, "capable", False),
        ({}, "capable", False),
    ],
)
def test_each_sort_of_difference_is_seen(case, figures, verdict, passes):
    (case / "expected.json").write_text(json.dumps({"source": "-", "figures": figures, "verdict": verdict}))
    assert comparing.run_case(case).passed == passes


@pytest.mark.slow
def test_the_separate_calculation_gives_the_shipped_references():
    for name, text in runpy.run_path(str(EXAMPLES.parent / "scripts" / "selftest_cases.py"))["files"]():
        shipped = (CASES / name).read_text(encoding="utf-8")
        if not name.endswith(".json"):
            assert text == shipped
            continue
        for figure, one in json.loads(shipped)["figures"].items():
            assert json.loads(text)["figures"][figure]["value"] == pytest.approx(
                one["value"], abs=one["within"]
            )
