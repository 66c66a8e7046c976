"""Signable documents that hold no study record."""

import json

import pytest

import msa_reports
from msa_reports.render.assembly import Attachment
from msa_reports.render.document import Document, render_document
from msa_reports.render.look import Look


@pytest.fixture
def document(tmp_path):
    def write(manifest, *others):
        attachments = [Attachment("selftest.json", json.dumps(manifest).encode(), "Data"), *others]
        frame = Document(title="Validation", attachments=attachments, roles=["prepared", "approved"])
        path = tmp_path / "selftest.pdf"
        path.write_bytes(render_document("document.html.j2", frame, Look()))
        return path

    return write


def test_it_is_signed_and_verified_but_is_no_study(document, run, tmp_path):
    path = document({"format": 1, "own": "keys"})
    assert msa_reports.verify(path)[0].status == "unsigned"
    msa_reports.sign(path, role="approved")
    (found,) = msa_reports.verify(path)
    assert (found.ok, found.document, found.id, found.unsigned_roles) == (
        True,
        "selftest",
        None,
        ["prepared"],
    )
    assert "calculates" not in run("verify", path)[1]
    for command in (
        ["check"],
        ["build", "--out", tmp_path / "out"],
        ["archive", "add", tmp_path / "records"],
    ):
        status, _, message = run(*command, path)
        assert status == 2
        assert "is a validation report, and not the report of a study" in message


def test_an_unlisted_attachment_is_an_alteration(document):
    path = document({"format": 1}, Attachment("extra.txt", b"x", "Supplement"))
    assert msa_reports.verify(path)[0].status == "altered"


def test_a_newer_format_asks_for_an_update(document):
    with pytest.raises(msa_reports.InputError, match="Update msa-reports"):
        msa_reports.verify(document({"format": 2}))
