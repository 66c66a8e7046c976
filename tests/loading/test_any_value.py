"""Whatever stands at a key, the outcome is a result or a message with a place."""

import copy
import json
import random

import pytest
import yaml

from msa_reports import InputError, check
from msa_reports.core.trees import leaves
from msa_reports.loading.limit_sets import shipped_sets

ODD = [
    None,
    "",
    "x",
    "0",
    "-1",
    "1e50",
    "1e-50",
    "x" * 300,
    "a\0",
    "{a}",
    [],
    [None],
    [["x"]],
    [{}],
    {},
    {"x": []},
]
TRIES = 4


def mutations(tree):
    chance = random.Random(2)
    keys = dict.fromkeys(key[:end] for key, _ in leaves(tree) for end in range(1, len(key) + 1))
    for *steps, last in keys:
        for value in chance.sample(ODD, TRIES):
            changed = owner = copy.deepcopy(tree)
            for step in steps:
                owner = owner[step]
            owner[last] = value
            yield changed


def survives(tree, path, run):
    refused = 0
    for changed in mutations(tree):
        path.write_text(json.dumps(changed))
        try:
            results = run()
        except InputError as error:
            refused += 1
            assert error.problems and all(p.file and p.cause and p.remedy for p in error.problems), changed
        else:
            assert json.dumps([result.figures for result in results], allow_nan=False) != "[]"
    return refused


@pytest.mark.parametrize("base", ["procedure-1", "several-characteristics"])
def test_specs(write_study, base):
    data = {"file": "readings.csv", "attach": "true", "exclude": [{"reading": "1", "reason": "Dirt"}]}
    more = {"data": data} if base == "procedure-1" else {"identification": None}
    path = write_study(base=base, method={"confidence": "0.9"}, **more)
    assert check(path)
    assert survives(yaml.load(path.read_bytes(), yaml.BaseLoader), path, lambda: check(path))


@pytest.mark.parametrize("inherited", [False, True])
def test_limit_sets(write_study, tmp_path, inherited):
    study, path, child = write_study(), tmp_path / "own.yaml", tmp_path / "child.yaml"
    child.write_text("name: Child\nversion: 1\nextends: own.yaml\ncriteria: {cg: {capable: 2}}")
    tree = yaml.load(shipped_sets()["booklet10-2019"].read_bytes(), yaml.BaseLoader) | {
        "name": "Own",
        "extends": "vda5-2011",
        "conventions": {"cg_spread": "4", "confidence": "0.9"},
        "documentation": {"gage.id": "true"},
        "signatures": ["prepared"],
    }
    assert survives(tree, path, lambda: check(study, limits=child if inherited else path))
