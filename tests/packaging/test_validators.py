"""Programs that share no code with ours accept every example after its last signature."""

import re
from pathlib import Path
from xml.etree import ElementTree

import pytest

import msa_reports

pytestmark = pytest.mark.slow

EXAMPLES = Path(__file__).parents[2] / "study_specs"
ROLES = ["prepared", "reviewed", "approved"]


def roles_of(path):
    is_assessment = path.stem in ("MSA-2026-040", "MSA-2026-041")
    return ["responsible", "production", "quality", "development"] if is_assessment else ROLES


@pytest.fixture(scope="module")
def reports(tmp_path_factory):
    built = msa_reports.build(EXAMPLES, out=tmp_path_factory.mktemp("reports"), sign=True)
    paths = [one.path for one in built]
    assert len(paths) >= len(list(EXAMPLES.glob("*/study.yaml"))) > 0
    for path in paths:
        for role in roles_of(path)[1:]:
            msa_reports.sign(path, role=role)
    return paths


def test_verify_trusts_all_signatures(reports):
    found = [(one.ok, [each["role"] for each in one.signatures]) for one in msa_reports.verify(reports)]
    assert found == [(True, roles_of(path)) for path in reports]


def test_verapdf_finds_pdfa_3u(reports, execute):
    answer = ElementTree.fromstring(execute("verapdf", "--flavour", "3u", "--format", "xml", *reports))
    found = {
        Path(job.findtext("item/name")).name: job.find("validationReport").get("isCompliant")
        for job in answer.iter("job")
    }
    assert found == {path.name: "true" for path in reports}


def test_pdfsig_finds_all_signatures_valid(reports, execute):
    for path in reports:
        answer, roles = execute("pdfsig", "-nocert", path), roles_of(path)
        assert re.findall(r"Signature Field Name: (\w+)", answer) == roles, answer
        validations = re.findall(r"Signature Validation: (.*)", answer)
        assert validations == ["Signature is Valid."] * len(roles), answer
        assert "- Total document signed" in answer.split("Signature #")[-1], answer
