"""What a release wrote must open in every later one. The files in fixtures/released never change."""

import shutil
from pathlib import Path

import pytest

import msa_reports
from msa_reports.record.comparison import differences
from msa_reports.record.reading import read_pdf
from msa_reports.workflows.evaluation import evaluate
from msa_reports.workflows.opening import open_study

RELEASED = Path(__file__).parent / "fixtures" / "released" / "format-1"
HEAD = "0fcfcbae16a44d3c1efde1c11279ea519de06db7167cfbb6954ab42bbee0c908"


@pytest.fixture
def archive(tmp_path):
    return msa_reports.Archive(shutil.copytree(RELEASED / "archive", tmp_path / "archive"))


def test_the_archive_opens_whole(archive):
    audit = archive.verify(head=HEAD)
    assert (audit.ok, audit.entries, audit.head) == (True, 6, HEAD)
    assert [(one.id, one.revision, one.state, one.verdict) for one in archive.list(history=True)] == [
        ("MSA-2026-001", 1, "superseded", "capable"),
        ("MSA-2026-001", 2, "current", "conditional"),
        ("MSA-2026-003", 1, "withdrawn", "capable"),
    ]
    assert [event["what"] for event in archive.show("MSA-2026-001").events] == ["repaired"]


def test_the_archive_takes_new_revisions(archive, tmp_path):
    newer = tmp_path / "newer.yaml"
    newer.write_text(
        f"name: N\nversion: 1\nextends: '{RELEASED / 'limits.yaml'}'\ncriteria: {{cgk: {{capable: 1.5}}}}"
    )
    (row,) = archive.reevaluate(limits=newer, apply=True)
    assert (row.after, row.new_revision, row.standing) == ("capable", 3, "awaiting_approval")
    assert archive.verify(head=HEAD).ok


@pytest.mark.parametrize("pdf", sorted(RELEASED.rglob("*.pdf")), ids=lambda pdf: pdf.name)
def test_a_report_is_trusted_and_calculates_again(pdf):
    (verification,) = msa_reports.verify(pdf, trust=RELEASED / "QE-017.pem")
    assert verification.ok, verification.reasons


@pytest.mark.parametrize(
    "spec", sorted(RELEASED.glob("specs/*/study.yaml")), ids=lambda spec: spec.parent.name
)
def test_a_spec_still_gives_the_results_of_its_report(spec):
    study = open_study(spec, None).study
    pdf = RELEASED / "reports" / f"{study.id}.pdf"
    record = read_pdf(pdf.read_bytes(), str(pdf)).record
    assert list(differences(record.results, evaluate(study))) == []
