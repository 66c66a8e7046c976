"""A report as a record: signing, verifying, rebuilding and tampering."""

import json
import shutil

import pytest

import msa_reports
from tests.conftest import EXAMPLES
from tests.pdfs import attachments_of, with_attachment


@pytest.fixture(scope="module")
def original(tmp_path_factory):
    return msa_reports.build(EXAMPLES / "procedure-1", out=tmp_path_factory.mktemp("original"))[0].path


@pytest.fixture
def report(original, tmp_path):
    (tmp_path / "out").mkdir()
    return shutil.copyfile(original, tmp_path / "out" / original.name)


def edit_record(path, edit):
    record = json.loads(attachments_of(path)["record.json"])
    edit(record)
    with_attachment(path, "record.json", json.dumps(record).encode())


def test_three_signatures_are_trusted_and_keep_the_content_hash(report):
    (unsigned,) = msa_reports.verify(report)
    assert (unsigned.status, unsigned.recalculates, unsigned.ok) == ("unsigned", True, False)
    for role in ("prepared", "reviewed", "approved"):
        msa_reports.sign(report, role=role)
    (signed,) = msa_reports.verify(report)
    assert signed.ok and signed.content_hash == unsigned.content_hash
    assert [one["role"] for one in signed.signatures] == ["prepared", "reviewed", "approved"]


def test_a_stranger_is_trusted_only_by_certificate(report, tmp_path, monkeypatch):
    msa_reports.sign(report, role="prepared")
    (tmp_path / "signer.pem").write_bytes(msa_reports.certificate())
    monkeypatch.setenv("MSA_REPORTS_HOME", str(tmp_path / "other"))
    assert msa_reports.verify(report)[0].status == "untrusted"
    assert msa_reports.verify(report, trust=tmp_path / "signer.pem")[0].ok


def test_a_changed_signed_byte_is_refused_everywhere(report, tmp_path):
    msa_reports.sign(report, role="prepared")
    report.write_bytes(report.read_bytes().replace(b"%PDF-1.7", b"%PDF-1.6", 1))
    assert msa_reports.verify(report)[0].status == "altered"
    with pytest.raises(msa_reports.RefusedError):
        msa_reports.sign(report, role="reviewed")
    with pytest.raises(msa_reports.RefusedError):
        msa_reports.build(report, out=tmp_path / "again")


@pytest.mark.parametrize("name", ["readings.csv", "extra.txt"])
def test_a_swapped_or_added_attachment_shows_without_a_signature(report, name):
    with_attachment(report, name, b"value\n6.002\n")
    assert msa_reports.verify(report)[0].status == "altered"


def test_a_stored_figure_that_does_not_follow_from_the_readings_cannot_be_signed(report):
    edit_record(report, lambda record: record["results"][0]["figures"].update(cgk=1.9))
    (verification,) = msa_reports.verify(report)
    assert not verification.recalculates and any(
        "cgk is stored as 1.9" in text for text in verification.reasons
    )
    with pytest.raises(msa_reports.RefusedError):
        msa_reports.sign(report, role="prepared")


def test_a_figure_that_a_later_release_added_is_ignored(report):
    edit_record(report, lambda record: record["results"][0]["figures"].pop("bias_ci"))
    assert msa_reports.verify(report)[0].recalculates


def test_a_record_leads_to_no_file(report, tmp_path):
    (tmp_path / "secret.txt").write_text("secret")

    def point_outside(record):
        record["spec"]["data"] = {"file": str(tmp_path / "secret.txt")}
        record["spec"]["standard"]["certificate"]["file"] = str(tmp_path / "secret.txt")
        record["spec"]["extends"] = record["spec"]["limits"] = str(tmp_path / "absent.yaml")

    edit_record(report, point_outside)
    (again,) = msa_reports.build(report, out=tmp_path / "again")
    assert set(attachments_of(again.path)) == {"record.json", "readings.csv"}


@pytest.mark.parametrize(
    "edit",
    [
        lambda record: record.update(format=2),
        lambda record: record.update(kind="../../os"),
        lambda record: record.update(readings=[]),
        lambda record: record["readings"][0]["data"]["columns"]["value"].__setitem__(0, "NaN"),
        lambda record: record["readings"][0]["data"]["lines"].pop(),
        lambda record: record["spec"].pop("standard"),
        lambda record: record["limits"]["conventions"].update(cg_spread="0"),
    ],
)
def test_a_damaged_record_is_an_error_that_names_the_pdf(report, edit):
    edit_record(report, edit)
    with pytest.raises(msa_reports.Error) as raised:
        msa_reports.check(report)
    assert raised.value.problems[0].file == str(report)


def test_a_report_rebuilds_to_the_same_bytes_and_under_other_limits(report, tmp_path):
    assert msa_reports.build(report, out=tmp_path / "again")[0].path.read_bytes() == report.read_bytes()
    (result,) = msa_reports.check(report, limits=EXAMPLES / "common/company-limits.yaml")
    assert (result.verdict, result.limits) == ("conditional", "Company limits")  # Cgk 1.64 against 1.67


def test_a_rebuild_destroys_no_signature(report, write_study):
    spec = write_study()
    assert not msa_reports.build(spec, out=report.parent)[0].changed
    msa_reports.build(spec, out=report.parent, sign=True)
    msa_reports.sign(report, role="approved")
    signed = report.read_bytes()
    assert not msa_reports.build(spec, out=report.parent, sign=True)[0].changed
    assert report.read_bytes() == signed
    (changed,) = msa_reports.build(write_study(notes="Measured twice."), out=report.parent)
    assert changed.replaced.read_bytes() == signed
    assert msa_reports.verify(report)[0].status == "unsigned"


def test_ids_give_safe_and_distinct_names(write_study, tmp_path):
    ids = ["MSA 12/2026", "MSA 12:2026", "../up", "CON", "msa", "MSA"]
    specs = [write_study(f"{number}.yaml", id=one) for number, one in enumerate(ids)]
    paths = [report.path for report in msa_reports.build(specs, out=tmp_path / "out")]
    assert {path.parent for path in paths} == {tmp_path / "out"}
    assert len({path.name.casefold() for path in paths}) == len(ids)
    assert not any(set(path.name) & set('/\\:*?"<>|') or path.stem == "CON" for path in paths)
    (again,) = msa_reports.build(specs[-1], out=tmp_path / "out")
    assert (again.path, again.changed) == (paths[-1], False)


def test_two_studies_with_one_id_do_not_overwrite_each_other(write_study, tmp_path):
    specs = [write_study("a.yaml"), write_study("b.yaml", notes="Another study.")]
    with pytest.raises(
        msa_reports.InputError, match=r"b\.yaml:\d+: The id .* also that of .*a\.yaml"
    ) as raised:
        msa_reports.build(specs, out=tmp_path / "out")
    assert len(raised.value.completed) == 1
