import json
from datetime import date

import pytest

from msa_reports.archive.store import Store
from msa_reports.core.errors import InputError, RefusedError
from msa_reports.core.verdicts import Verdict
from msa_reports.workflows.archive_api import Archive
from tests.archives import write_pdf
from tests.pdfs import attachments_of, with_attachment
from tests.signing.documents import sign
from tests.signing.issuing import issue
from tests.signing.services import revocation_list

LONG = (-10, 36500)
ENGINEER, MANAGER = issue("QE-017", days=LONG), issue("QM-002", days=LONG)


@pytest.fixture
def archive(tmp_path):
    return Archive(tmp_path / "archive", create=True)


def signed(path, **holders):
    for role, holder in holders.items():
        path.write_bytes(sign(path.read_bytes(), role, holder))
    return path


def pem(folder, holder):
    path = folder / f"{holder.issued.serial_number}.pem"
    path.write_bytes(holder.pem)
    return path


def test_the_facts_are_those_of_the_spec(archive, tmp_path):
    limits = tmp_path / "limits.yaml"
    limits.write_text("format: 1\nname: Company\nversion: '7'\nextends: booklet10-2019\nreview_months: 18\n")
    path = write_pdf(
        tmp_path,
        2,
        half="0.030",
        limits=str(limits),
        gage={"certificate": {"id": "GC-9"}},
        conditions={"end": "2026-10-05 01:00"},
    )
    archive.add(path)
    with Store(archive.path) as store:
        facts = store.find()[0].facts
    (one,) = facts.characteristics
    assert (facts.measured, facts.review_months, facts.limits_family) == ("2026-10-05", 18, "booklet10")
    assert (one.lower, one.upper, one.gage_id) == ("5.970", "6.030", "G-2")
    assert set(one.certificates) == {"GC-9", "S-0329", "CAL-0"}
    assert one.figures["cg"] == pytest.approx(2.01, abs=0.005)  # Booklet 10, 4.1
    assert one.figures["cgk"] == pytest.approx(1.64, abs=0.005)


def test_the_stored_json_keeps_the_keys_of_a_later_release(archive, tmp_path):
    path = write_pdf(tmp_path)
    content = json.dumps(json.loads(attachments_of(path)["record.json"]) | {"later": 1}).encode()
    with_attachment(path, "record.json", content)
    (added,) = archive.add(path)
    assert (archive.path / added.record.pdf).with_name("record.json").read_bytes() == content


def test_forgeries_and_drafts_are_refused_and_the_rest_is_filed(archive, tmp_path):
    forged, altered = write_pdf(tmp_path, 3), signed(write_pdf(tmp_path, 2), prepared=ENGINEER)
    content = attachments_of(forged)["record.json"]
    with_attachment(forged, "record.json", content.replace(b'"not_capable"', b'"capable"'))
    with_attachment(altered, "record.json", attachments_of(altered)["record.json"])
    draft = write_pdf(tmp_path, 4, conditions=None)
    with pytest.raises(RefusedError) as caught:
        archive.add([forged, altered, draft, write_pdf(tmp_path, 1)])
    causes = {problem.file: problem.cause for problem in caught.value.problems}
    assert "does not calculate again" in causes[str(forged)]
    assert "was altered" in causes[str(altered)]
    assert "A draft cannot be archived. It lacks:" in causes[str(draft)]
    assert [added.record.id for added in caught.value.completed] == ["R-001"]
    assert [(one.id, one.verdict) for one in archive.list()] == [("R-001", Verdict.CAPABLE)]


def test_a_certificate_counts_only_for_its_own_role(archive, tmp_path):
    archive.policy(roles={"prepared": pem(tmp_path, ENGINEER), "approved": pem(tmp_path, MANAGER)})
    with pytest.raises(RefusedError, match="QE-017 signed 'R-001' as 'approved', but"):
        archive.add(signed(write_pdf(tmp_path), prepared=ENGINEER, approved=ENGINEER))
    with pytest.raises(RefusedError, match="does not trust"):
        archive.add(signed(write_pdf(tmp_path), prepared=ENGINEER, approved=issue("QM-002", days=LONG)))
    (added,) = archive.add(signed(write_pdf(tmp_path), approved=MANAGER, reviewed=MANAGER, prepared=ENGINEER))
    vouched = {one["role"]: one["vouched"] for one in added.record.signatures}
    assert vouched == {"prepared": True, "reviewed": False, "approved": True}


def test_each_filed_pdf_comes_back_to_the_byte(archive, tmp_path):
    filed, changes = [], []
    for make in (
        lambda: write_pdf(tmp_path),
        lambda: signed(write_pdf(tmp_path), prepared=ENGINEER),
        lambda: write_pdf(tmp_path, half="0.012"),
    ):
        path = make()
        changes += [added.change for added in archive.add(path) + archive.add(path)]
        filed.append(path.read_bytes())
    assert changes == ["added", "unchanged", "signed", "unchanged", "revised", "unchanged"]
    assert [archive.get("R-001", entry=entry) for entry in (1, 2, 3)] == filed
    assert [archive.get("R-001", revision=1), archive.get("R-001")] == filed[1:]
    assert [step["verdict"] for step in archive.show("R-001").history] == [
        "capable",
        "capable",
        "not_capable",
    ]
    for wrong in ({"revision": 0}, {"revision": 3}, {"entry": 4}, {"revision": 2, "entry": 1}):
        with pytest.raises(InputError):
            archive.get("R-001", **wrong)


def test_a_folder_around_the_archive_does_not_restore_its_old_revisions(archive, tmp_path):
    archive.add(write_pdf(tmp_path / "z"))
    archive.add(write_pdf(tmp_path / "z", half="0.012"))
    assert [added.change for added in archive.add(tmp_path, restore=True)] == ["unchanged"]


def test_python_values_and_mistakes(archive, tmp_path):
    archive.add(write_pdf(tmp_path))
    assert len(archive.list(until=date(2026, 10, 2), verdict=Verdict.CAPABLE)) == 1
    assert archive.list(until=date(2026, 10, 1)) == []
    with pytest.raises(InputError, match="Did you mean 'type1'"):
        archive.list(kind="typ1")
    with pytest.raises(InputError, match="no archive here"):
        Archive(tmp_path / "elsewhere")


def test_reevaluating_and_the_register(archive, tmp_path):
    archive.add([write_pdf(tmp_path, 0), write_pdf(tmp_path, 1)])
    limits = tmp_path / "limits.yaml"
    limits.write_text(
        "format: 1\nname: Company\nversion: '7'\nextends: booklet10-2019\ncriteria: {cgk: {capable: 1.67}}\n"
    )
    head = archive.verify().head
    assert {row.id: row.after for row in archive.reevaluate(limits=limits)} == {
        "R-000": "capable",
        "R-001": "conditional",
    }
    (row,) = archive.reevaluate(part="P-0", characteristic="1", lower=5.988, upper="6.012")
    assert (row.id, row.after) == ("R-000", "not_capable")
    assert archive.verify().head == head
    assert archive.register(out=tmp_path / "site").is_file()


def test_a_revoked_approver_does_not_count(archive, tmp_path):
    authority = issue("Company CA", ca=True, days=LONG)
    approver = issue("QM-003", authority, days=LONG)
    archive.policy(roles={"approved": pem(tmp_path, authority)})
    (tmp_path / "ca.crl").write_bytes(revocation_list(authority, approver))
    path = signed(write_pdf(tmp_path), approved=approver)
    with pytest.raises(RefusedError, match="does not trust"):
        archive.add(path, revocation=tmp_path / "ca.crl")
    assert archive.add(path)[0].record.standing == "valid"
