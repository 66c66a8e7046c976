"""Every cause of a draft, and what lifts it."""

import pytest
import yaml

from msa_reports import check
from msa_reports.loading.schema import documentation_keys

SHORT = {"file": "readings.csv", "exclude": [{"reading": k, "reason": "Dirt"} for k in range(1, 27)]}


def changed(path, key, value):
    tree = owner = yaml.load(path.read_bytes(), yaml.BaseLoader)
    *steps, last = key.split(".")
    for step in steps:
        owner = owner.setdefault(step, {})
    owner[last] = value
    path.write_text(yaml.safe_dump(tree))
    return check(path)[0]


@pytest.mark.parametrize("base", ["procedure-1", "procedure-2", "procedure-3", "several-characteristics"])
def test_the_examples_are_complete(write_study, base):
    assert not any(result.missing for result in check(write_study(base=base)))


@pytest.mark.parametrize("empty", [None, " "])
@pytest.mark.parametrize(
    "key",
    [
        "id",
        "characteristic.name",
        "conditions.temperature",
        "conditions.appraisers",
        "conditions.responsible",
        "standard.certificate.id",
        "standard.certificate.laboratory",
    ],
)
def test_absent_text_makes_a_draft_that_keeps_its_verdict(write_study, key, empty):
    result = changed(write_study(), key, empty)
    assert (len(result.missing), result.verdict) == (1, "capable")


@pytest.mark.parametrize(
    ("key", "value", "count"),
    [
        ("identification.test_plan", {"release": "3"}, 1),
        ("gage", {"resolution": "0.001"}, 1),
        ("characteristic", {"name": "Bore"}, 1),
        ("conditions.start", None, 1),
        ("conditions.end", None, 1),
        ("conditions.temperature", "0", 0),
        ("standard.certificate.uncertainty", None, 1),
        ("standard.certificate.date", None, 1),
        ("standard.certificate.date", "2026-10-12", 0),
        ("standard.certificate.date", "2026-10-13", 1),
        ("standard.certificate.valid_until", "12.10.2026", 0),
        ("standard.certificate.valid_until", "2026-10-11", 1),
        ("gage.certificate.valid_until", "2026-10-11", 1),
        ("conditions.end", "2027-04-13", 1),
        ("data", SHORT, 1),
        ("data", SHORT | {"exclude": SHORT["exclude"][1:]}, 0),
    ],
)
def test_other_causes(write_study, key, value, count):
    assert len(changed(write_study(), key, value).missing) == count


@pytest.mark.parametrize(("text", "count"), [("The ring wears.", 0), ("none", 1), ("N/A", 1), ("-", 1)])
def test_only_a_real_reason_excuses_a_small_design(write_study, text, count):
    assert len(check(write_study(data=SHORT, deviations=text))[0].missing) == count


def test_a_company_can_demand_any_key(tmp_path, write_study):
    keys = dict.fromkeys(documentation_keys(), True)
    (tmp_path / "own.yaml").write_text(yaml.safe_dump({"name": "Own", "version": 1, "documentation": keys}))
    bare = dict.fromkeys(["id", "extends", "identification", "characteristic", "gage", "conditions", "notes"])
    (result,) = check(write_study(**bare, standard={"value": 6}), limits=tmp_path / "own.yaml")
    assert len(result.missing) == len(keys.keys() - {"standard", "standard.value"})
