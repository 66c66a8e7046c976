"""Expected keys are read from the form in Booklet 10, appendix B."""

import random

import pytest
import yaml

import msa_reports
from msa_reports.core.errors import InputError
from msa_reports.render.wording import Wording
from msa_reports.workflows.evaluation import evaluate
from msa_reports.workflows.opening import open_study
from tests.conftest import EXAMPLES


@pytest.fixture
def assess(write_study):
    def assess(results, external=1, internal=1, limits=None, **changes):
        sides = {"external": external, "internal": internal}
        effects = {side: {"severity": severity, "effect": "Scrap"} for side, severity in sides.items()}
        path = write_study(base="assessment", results=results, **effects, **changes)
        if limits:
            own = path.with_name("limits.yaml")
            own.write_text(
                yaml.safe_dump({"name": "own", "version": 1, "extends": "booklet10-2019"} | limits)
            )
            limits = own
        return msa_reports.check(path, limits=limits)[0]

    return assess


@pytest.mark.parametrize(
    ("kind", "figure", "keys"),
    [
        ("type1", "cgk", {1.33: 0, 1.329: 1, 1.2: 1, 1.199: 2, 0.8: 2, 0.799: 7, -1: 7}),
        ("type2", "grr_percent", {10: 0, 10.01: 1, 20: 1, 20.01: 2, 30: 2, 30.01: 7}),
        ("linearity", "cgk", {1.33: 0, 1.2: 1, 0.8: 2, 0.79: 7}),
        ("agreement", "kappa_min", {0.9: 0, 0.8: 1, 0.7: 2, 0.69: 7}),
        ("stability", "passed", {True: 0, False: 7}),
    ],
)
def test_capability_key(assess, kind, figure, keys):
    assert {value: assess({kind: {figure: value}}).figures["capability_key"] for value in keys} == keys


def test_severity_keys(assess):
    keys = [assess({"type1": {"cgk": 1}}, one).figures["external_key"] for one in range(1, 11)]
    assert keys == [1, 2, 2, 2, 3, 3, 3, 3, 7, 7]


@pytest.mark.parametrize(
    ("cgk", "external", "internal", "product", "decision", "verdict"),
    [
        (1.5, 10, 10, 0, "not_needed", "capable"),
        (1.25, 1, 1, 1, "release", "conditional"),
        (1.25, 1, 2, 2, "release", "conditional"),
        (1.25, 5, 1, 3, "release_with_proof", "conditional"),
        (1.0, 5, 1, 6, "release_with_proof", "conditional"),
        (0.5, 1, 1, 7, "no_release", "not_capable"),
    ],
)
def test_decision(assess, cgk, external, internal, product, decision, verdict):
    result = assess({"type1": {"cgk": cgk}}, external, internal)
    assert (result.figures["product"], result.figures["decision"]) == (product, decision)
    assert result.verdict == verdict


def test_keys_follow_the_limit_set(assess):
    tighter = {"criteria": {"cgk": {"capable": 1.67, "conditional": 1.33}}}
    keys = [assess({"type1": {"cgk": x}}, limits=tighter).figures["capability_key"] for x in (1.6, 1.4, 1.25)]
    assert keys == [1, 2, 7]


def test_no_limit_set_turns_a_release_into_capability(assess):
    lax = {"kinds": {"assessment": {"criteria": {"product": {"capable": 2}}}}}
    assert assess({"type1": {"cgk": 1.25}}, limits=lax).verdict == "not_rated"


def test_a_result_without_a_criterion_is_not_passed_over(assess):
    result = assess(
        {"type1": {"cgk": 2}, "type2": {"grr_percent": 50}}, limits={"criteria": {"grr_percent": None}}
    )
    assert result.verdict == "not_rated"


def test_advice_says_how_far(assess):
    texts = [one["text"] for one in assess({"type2": {"grr_percent": 24}}, 5, 2).findings]
    assert "Procedure 2: %GRR must reach 20 for a conditional release, and 10 to be capable." in texts


@pytest.mark.parametrize("measures", [None, [{"action": "Repeat", "responsible": "QE-017"}]])
def test_a_draft_without_complete_measures(assess, measures):
    (missing,) = assess({"type1": {"cgk": 1.25}}, measures=measures).missing
    assert "(measures)" in missing


@pytest.mark.parametrize(
    ("results", "changes", "text"),
    [
        ({}, {}, "names no procedure"),
        ({"type1": {"grr_percent": 5}}, {}, "type1 has no 'grr_percent'"),
        ({"type1": {"ckg": 1}}, {}, "unknown key 'ckg'"),
        ({"type9": {"cgk": 1}}, {}, "type9"),
        ({"type1": None}, {}, "must hold keys"),
        ({"agreement": {"kappa_min": 85}}, {}, "0.85"),
        ({"type1": {"cgk": 1, "from": "a.pdf"}}, {}, "both cites"),
        ({"type1": {"cgk": 1}}, {"external": 11}, "from 1 to 10"),
        ({"type1": {"cgk": 1}}, {"data": "a.csv"}, "reads no data"),
    ],
)
def test_mistakes(assess, results, changes, text):
    with pytest.raises(InputError, match=text) as caught:
        assess(results, **changes)
    assert all(problem.line for problem in caught.value.problems)


def test_arbitrary_results_are_capable_only_if_each_is(write_study):
    chance = random.Random(4)
    for _ in range(15):
        cgk, grr = chance.uniform(0.5, 2), chance.uniform(0, 35)
        results = {"type1": {"cgk": cgk}, "type3": {"grr_percent": grr}}
        path = write_study(base="assessment", results=results, external={"severity": chance.randint(1, 10)})
        study = open_study(path, None).study
        (result,) = evaluate(study)
        assert (result.verdict == "capable") == (cgk >= 1.33 and grr <= 10)
        rows = study.kind.present(study.subjects[0], result.figures, Wording())["procedures"]
        assert [row["name"] for row in rows if row["column"] is not None] == ["Procedure 1", "Procedure 3"]


def test_from_build_to_reevaluation(tmp_path):
    archive = tmp_path / "archive"
    (built,) = msa_reports.build(
        EXAMPLES / "assessment-cited", out=tmp_path / "out", sign=True, archive=archive
    )
    (verified,) = msa_reports.verify(built.path)
    assert verified.ok
    assert verified.verdict == "conditional"
    assert sorted(verified.unsigned_roles) == ["development", "production", "quality"]
    limits = tmp_path / "limits.yaml"
    limits.write_text(
        "{name: own, version: 1, extends: booklet10-2019, criteria: {grr_percent: {conditional: 15}}}"
    )
    (row,) = msa_reports.Archive(archive).reevaluate(limits=limits)
    assert (row.before, row.after) == ("conditional", "not_capable")
