import json
import shutil
from decimal import Decimal

import pikepdf
import pytest
import yaml

import msa_reports
from msa_reports.core.errors import InputError
from msa_reports.record.model import Presentation
from msa_reports.studies.citations import Cited, Wanted
from msa_reports.workflows.citations import Resolver
from msa_reports.workflows.evaluation import record_of
from msa_reports.workflows.opening import open_study
from tests.conftest import EXAMPLES

FLANGE = {"name": "Flange offset", "unit": "mm", "lower": -4, "upper": 4}


@pytest.fixture(scope="module")
def report(tmp_path_factory):
    return msa_reports.build(EXAMPLES / "procedure-2", out=tmp_path_factory.mktemp("cited"), sign=True)[
        0
    ].path


@pytest.fixture
def citing(write_study):
    """The cited example of an assessment, beside a copy of procedure 2 with the changes in `cited`."""

    def write(source="cited.yaml", kind="type2", cited=None, keys=None, **changes):
        write_study("cited.yaml", "procedure-2", **(cited or {}))
        results = {kind: {"from": str(source), **(keys or {})}}
        return write_study(base="assessment-cited", results=results, **changes)

    return write


def record(path):
    return record_of(open_study(path, None).study, Presentation())


def test_a_spec_and_its_pdf_give_the_same_record(citing, report):
    from_pdf = record(citing(report))
    assert from_pdf.content_hash == record(citing()).content_hash
    result = from_pdf.spec["results"]["type2"]
    assert list(result) == ["cited"]
    assert result["cited"]["content_hash"] == msa_reports.verify(report)[0].content_hash
    # Booklet 10, D.2 has GRR = 0.30237, and the tolerance is 8.
    assert result["cited"]["figures"]["grr_percent"] == pytest.approx(600 * 0.30237 / 8, abs=0.01)
    assert not from_pdf.results[0].findings[0].key.startswith("citation")


def test_the_record_calculates_alone(citing, tmp_path):
    (built,) = msa_reports.build(citing(), out=tmp_path / "out")
    shutil.rmtree(tmp_path / "specs")
    assert msa_reports.check(built.path)[0].figures["product"] == 4


def test_the_embedded_part_cannot_be_typed(citing, write_study):
    results = record(citing()).spec["results"]
    with pytest.raises(InputError, match="filled in by the program"):
        msa_reports.check(write_study(base="assessment-cited", results=results))


def test_a_forged_pdf(citing, report, tmp_path):
    with pikepdf.open(report) as pdf:
        stored = json.loads(pdf.attachments["record.json"].get_file().read_bytes())
        stored["results"][0]["figures"]["grr_percent"] = 5.0
        pdf.attachments["record.json"].get_file().obj.write(json.dumps(stored).encode())
        pdf.save(tmp_path / "forged.pdf")
    with pytest.raises(InputError, match=r"study.yaml:\d+: .*(was altered|does not calculate again)"):
        msa_reports.check(citing(tmp_path / "forged.pdf"))


@pytest.mark.parametrize(
    ("arguments", "text"),
    [
        ({"source": "absent.pdf"}, "is not a file"),
        ({"source": "study.yaml"}, "Break the loop"),
        ({"kind": "type1"}, "is of the kind type2"),
        ({"keys": {"characteristic": "Flange ofset"}}, "Did you mean 'Flange offset'"),
        ({"source": EXAMPLES / "several-characteristics/study.yaml"}, "Give the name or number"),
        ({"cited": {"data": "absent.csv"}}, "cited record has a problem"),
        ({"characteristic": FLANGE | {"unit": "in"}}, "the unit 'mm'"),
        ({"characteristic": FLANGE | {"upper": 3}}, "the tolerance"),
        ({"gage": {"id": "G-1"}}, "the gage 'G-0117'"),
    ],
)
def test_errors(citing, arguments, text):
    with pytest.raises(InputError, match=text) as caught:
        msa_reports.check(citing(**arguments))
    assert any(p.file.endswith("study.yaml") and p.line for p in caught.value.problems)


@pytest.mark.parametrize(
    ("changes", "code"),
    [
        ({"identification": {"part_number": "1"}}, "citation.other.part"),
        ({"characteristic": FLANGE | {"name": "Length"}}, "citation.other.characteristic"),
        ({"characteristic": FLANGE | {"lower": 0, "upper": 8}}, "citation.other.limits"),
        ({"characteristic": FLANGE | {"unit": None}}, "citation.not_compared"),
        ({"cited": {"method": {"spread": 5.15}}}, "assessment.other_conventions"),
    ],
)
def test_warnings(citing, changes, code):
    (result,) = msa_reports.check(citing(**changes))
    assert [one["code"] for one in result.findings if one["severity"] == "warning"] == [code]


def test_a_cited_draft_keeps_a_draft(citing):
    (missing,) = msa_reports.check(citing(cited={"conditions": None}))[0].missing
    assert "draft MSA-2026-002" in missing


def test_a_failed_resolution_counts(citing):
    (result,) = msa_reports.check(citing(cited={"gage": {"id": "G-0117", "resolution": 1}}))
    assert (result.figures["capability_key"], result.verdict) == (7, "not_capable")


def test_a_milder_grade_than_the_cited_verdict_is_pointed_out(citing):
    (result,) = msa_reports.check(citing(cited={"limits": "../common/company-limits.yaml"}))
    assert result.figures["capability_key"] == 2
    assert "assessment.milder" in [one["code"] for one in result.findings]


def test_an_index_of_another_definition_is_not_graded(citing):
    assert msa_reports.check(citing(cited={"limits": "aiag-msa4"}))[0].verdict == "not_rated"


def test_readings_survive_storage_and_name_no_file_of_the_user(write_study, tmp_path):
    spec = yaml.safe_load((EXAMPLES / "procedure-1/study.yaml").read_bytes())
    standard = spec["standard"] | {"certificate": {"id": "C-1", "file": "paper.txt"}}
    path = write_study(standard=standard)
    path.with_name("paper.txt").write_text("certificate")
    taken = Resolver(tmp_path / "citing.yaml")(path, None, Wanted(("type1",), ("n", "absent"), readings=True))
    stored = taken.model_dump_json(exclude_defaults=True)
    assert "paper" not in stored
    assert tmp_path.name not in stored
    cited = Cited.model_validate_json(stored)
    table, lines = cited.table(), path.with_name("readings.csv").read_text().split()[1:]
    assert table.numbers(table.used()) == [Decimal(line.split(",")[-1]) for line in lines]
    assert cited.figures == {"n": len(lines)}
    assert table.problem(0, "", "").file == "MSA-2026-001 (readings.csv)"
