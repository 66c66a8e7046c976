"""Programs that share no code with ours accept every example after its last signature."""

import re
from pathlib import Path
from xml.etree import ElementTree

import pytest

import msa_reports

pytestmark = pytest.mark.slow

EXAMPLES = Path(__file__).parents[2] / "study_specs"
ROLES = ["prepared", "reviewed", "approved"]


@pytest.fixture(scope="module")
def reports(tmp_path_factory):
    built = msa_reports.build(EXAMPLES, out=tmp_path_factory.mktemp("reports"), sign=True)
    paths = [one.path for one in built]
    assert len(paths) >= len(list(EXAMPLES.glob("*/study.yaml"))) > 0
    for role in ROLES[1:]:
        msa_reports.sign(paths, role=role)
    return paths


def test_verify_trusts_three_signatures(reports):
    found = [(one.ok, [each["role"] for each in one.signatures]) for one in msa_reports.verify(reports)]
    assert found == [(True, ROLES)] * len(reports)


def test_verapdf_finds_pdfa_3u(reports, execute):
    answer = ElementTree.fromstring(execute("verapdf", "--flavour", "3u", "--format", "xml", *reports))
    found = {
        Path(job.findtext("item/name")).name: job.find("validationReport").get("isCompliant")
        for job in answer.iter("job")
    }
    assert found == {path.name: "true" for path in reports}


def test_pdfsig_finds_three_valid_signatures(reports, execute):
    for path in reports:
        answer = execute("pdfsig", "-nocert", path)
        assert re.findall(r"Signature Field Name: (\w+)", answer) == ROLES, answer
        assert re.findall(r"Signature Validation: (.*)", answer) == ["Signature is Valid."] * 3, answer
        assert "- Total document signed" in answer.split("Signature #")[-1], answer
