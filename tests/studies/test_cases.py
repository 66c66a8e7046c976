"""The worked examples that the self-test ships. A new one needs only its folder."""

import pytest
import yaml

from msa_reports.studies.registry import kind_names
from msa_reports.workflows.selftest.comparing import run_case
from tests.conftest import CASES


@pytest.mark.parametrize("folder", sorted(CASES.glob("*/")), ids=lambda folder: folder.name)
def test_case_gives_its_reference_figures(folder):
    case = run_case(folder)
    assert case.error is None
    assert [one for one in case.comparisons if not one.passed] == []
    assert case.passed


def test_every_kind_has_a_case():
    specs = (yaml.load(path.read_bytes(), yaml.BaseLoader) for path in CASES.glob("*/study.yaml"))
    assert {spec["kind"] for spec in specs} == set(kind_names())
