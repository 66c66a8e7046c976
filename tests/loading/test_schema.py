"""The JSON Schemas, applied as an editor applies them."""

import json
from pathlib import Path

import pytest
import yaml
from jsonschema import Draft202012Validator

from msa_reports.loading.limit_sets import shipped_sets
from msa_reports.loading.schema import limit_set_schema, spec_schema
from tests.conftest import CASES

ROOT = Path(__file__).parents[2]
FILES = [*ROOT.glob("study_specs/*/*.yaml"), *CASES.glob("*/study.yaml")]


@pytest.fixture(scope="module")
def accepts():
    """Editors read YAML 1.2, in which numbers are numbers and dates are text."""
    schemas = {False: spec_schema(), True: limit_set_schema()}
    for schema in schemas.values():
        Draft202012Validator.check_schema(schema)

    def accepts(text):
        tree = json.loads(json.dumps(yaml.safe_load(text), default=str))
        return Draft202012Validator(schemas["version" in tree]).is_valid(tree)

    return accepts


@pytest.mark.parametrize(
    "path", sorted([*FILES, *shipped_sets().values()]), ids=lambda p: "/".join(p.parts[-2:])
)
def test_examples_are_accepted(accepts, path):
    assert accepts(path.read_bytes())


@pytest.mark.parametrize(
    ("text", "right", "wrong"),
    [
        ("%s: A", "id", "idd"),
        ("gage: {%s: 1}", "resolution", "resoluton"),
        ("data: {%s: a.csv}", "file", "fil"),
        ("kind: type1\nmethod: {%s: 4}", "cg_spread", "spread"),
        ("name: A\nversion: 1\ncriteria: {%s: {capable: 2}}", "cgk", "ckg"),
        ("name: A\nversion: 1\ncriteria: {cg: {%s: 2}}", "capable", "capabel"),
    ],
)
def test_a_misspelt_key_is_rejected(accepts, text, right, wrong):
    assert accepts(text % right)
    assert not accepts(text % wrong)
