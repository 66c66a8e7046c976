"""Timestamps, revocation and another signing program, on a real report and through the commands."""

import json
import shutil
import subprocess
import sys
from datetime import UTC, datetime, timedelta

import pytest

import msa_reports
from msa_reports.core.version import SETTINGS_NAME
from msa_reports.signing.verify import verify_pdf
from msa_reports.workflows.sign import timestamp_paths
from tests.conftest import EXAMPLES
from tests.signing.issuing import NOW, issue
from tests.signing.services import clock, revocation_list, serving, stamping

TODAY = datetime.now(UTC)
AGE = (TODAY - NOW).days
CA = issue("Test CA", ca=True, days=(AGE - 10, AGE + 3650))


@pytest.fixture(scope="module")
def original(tmp_path_factory):
    return msa_reports.build(EXAMPLES / "procedure-1", out=tmp_path_factory.mktemp("original"))[0].path


class Office:
    def __init__(self, serve, folder, original):
        self.serve, self.pdf = serve, shutil.copyfile(original, folder / "report.pdf")
        self.crl = serve(lambda _: revocation_list(CA, on=TODAY - timedelta(hours=1)))
        self.holder = issue("QE-017", CA, days=(AGE - 5, AGE + 30), crl=self.crl)
        self.clock = serve(stamping(clock(CA, (AGE - 5, AGE + 1000), crl=self.crl), None))
        (folder / "key.p12").write_bytes(self.holder.p12())
        (folder / "ca.pem").write_bytes(CA.pem)

    def after_expiry(self):
        return verify_pdf(self.pdf.read_bytes(), [CA.certificate], TODAY + timedelta(days=100))


@pytest.fixture
def office(original, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    with serving() as serve:
        yield Office(serve, tmp_path, original)


def sign(run, office, role, *options):
    return run("sign", office.pdf, "--role", role, "--key", "key.p12", *options)


def test_timestamp_and_revocation(run, office, tmp_path):
    assert sign(run, office, "prepared", "--timestamp", office.clock, "--revocation", office.crl)[0] == 0
    status, output, _ = run("verify", office.pdf, "--trust", "ca.pem", "--json")
    (signature,) = json.loads(output)[0]["signatures"]
    assert status == 0 and "was not revoked as of" in signature["reason"]
    assert TODAY - timedelta(seconds=1) <= datetime.fromisoformat(signature["timestamp"]) <= datetime.now(UTC)
    assert office.after_expiry().status == "trusted"

    (tmp_path / "new.crl").write_bytes(revocation_list(CA, office.holder, on=TODAY))
    status, output, _ = run("verify", office.pdf, "--trust", "ca.pem", "--revocation", "new.crl")
    assert status == 1 and "QE-017 was revoked" in output
    (tmp_path / SETTINGS_NAME).write_text("trust: [ca.pem]\nrevocation: [new.crl]\n")
    assert "QE-017 was revoked" in run("verify", office.pdf)[1]


def test_server_that_fails_at_the_last_step_leaves_the_file(run, office):
    before, good = office.pdf.read_bytes(), stamping(clock(CA, (AGE - 5, AGE + 9)), None)
    answers = [lambda _: 503, good, good]
    status, _, errors = sign(run, office, "prepared", "--timestamp", office.serve(lambda q: answers.pop()(q)))
    assert (status, answers, office.pdf.read_bytes()) == (2, [], before)
    assert "HTTP status 503" in errors


def test_timestamp_added_later(run, office):
    assert "no signature" in str(next(timestamp_paths([office.pdf], office.clock)))
    sign(run, office, "prepared")
    assert office.after_expiry().status == "untrusted"
    assert list(timestamp_paths([office.pdf], office.clock)) == [office.pdf]
    assert office.after_expiry().status == "trusted"


@pytest.mark.slow
@pytest.mark.skipif(
    not (shutil.which("verapdf") and shutil.which("pdfsig")), reason="needs veraPDF and pdfsig"
)
def test_long_term_record_stays_pdf_a(run, office):
    for role in ("prepared", "reviewed", "approved"):
        assert sign(run, office, role, "--timestamp", office.clock, "--revocation", office.crl)[0] == 0
    assert office.after_expiry().status == "trusted"

    def output(program, *options):
        return subprocess.run(
            [shutil.which(program), *options, office.pdf], capture_output=True, text=True
        ).stdout

    assert output("verapdf", "--flavour", "3u", "--format", "text").startswith("PASS")
    boxes = [part for part in output("pdfsig", "-nocert").split("Signature #") if "CAdES" in part]
    assert ["Signature is Valid" in part for part in boxes] == [True] * 3


@pytest.mark.slow
@pytest.mark.parametrize(
    "options",
    [
        "",
        "--timestamp-url",
        "--with-validation-info --timestamp-url",
        "--use-pades-lta --with-validation-info --timestamp-url",
    ],
)
def test_box_signed_with_pyhanko(run, office, options):
    sign(run, office, "prepared", "--timestamp", office.clock)
    command = [
        sys.executable,
        "-c",
        "from pyhanko.__main__ import launch; launch()",
        "sign",
        "addsig",
        "--field",
        "reviewed",
    ]
    command += [*options.split(), office.clock] if options else []
    command += ["--trust", "ca.pem", "--trust-replace"] if "validation" in options else []
    subprocess.run([*command, "pkcs12", "--no-pass", office.pdf, "other.pdf", "key.p12"], check=True)
    shutil.copyfile("other.pdf", office.pdf)
    assert sign(run, office, "approved", "--timestamp", office.clock)[0] == 0
    for file in ("other.pdf", office.pdf):
        status, output, _ = run("verify", file, "--trust", "ca.pem", "--json")
        theirs = json.loads(output)[0]["signatures"][1]
        assert (status, theirs["role"], theirs["signer"]) == (0, "reviewed", "QE-017")
        assert bool(theirs["timestamp"]) == bool(options or file == office.pdf)
        assert ("was not revoked" in theirs["reason"]) == ("validation" in options)
