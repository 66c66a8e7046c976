"""Statuses, trust and damaged files."""

import hashlib
import random
import subprocess
import sys
from datetime import timedelta
from io import BytesIO

import pikepdf
import pytest
from cryptography.x509 import ExtendedKeyUsageOID

from msa_reports.signing.verify import verify_pdf
from tests.signing.documents import CA, ROLES, SIGNER, report, save, sign, sign_elsewhere, verify
from tests.signing.issuing import NOW, issue


def test_unsigned():
    result = verify(report())
    assert (result.status, result.signatures, result.empty_roles) == ("unsigned", (), ROLES)


def test_signed_attachment_does_not_make_a_record_signed():
    inner = sign(report())
    pdf = report(lambda document: document.attachments.__setitem__("certificate.pdf", inner))
    assert inner in pdf
    assert verify(pdf).status == "unsigned"
    assert verify(sign(pdf)).status == "trusted"


@pytest.mark.parametrize(
    "data", [b"", b"text", b"%PDF-1.7\n%%EOF", b"%PDF-1.7\nxref\n0 0\ntrailer << /A %\nstartxref\n9\n%%EOF"]
)
def test_not_a_pdf(data):
    result = verify(data)
    assert result.status == "unsigned"
    assert "cannot be read" in result.reasons[0]


@pytest.mark.parametrize("options", [{}, {"packed": True}, {"linearize": True}])
def test_signatures_in_signing_order(options):
    result = verify(sign(sign(report(**options), "approved"), "prepared"))
    assert (result.status, result.reasons, result.empty_roles) == ("trusted", (), ("reviewed",))
    assert [signature.role for signature in result.signatures] == ["approved", "prepared"]
    first = result.signatures[0]
    assert (first.signer, first.signed_at) == ("QE-017", "2026-05-04T10:30:00+00:00")
    assert first.fingerprint == hashlib.sha256(SIGNER.certificate.dump()).hexdigest()


@pytest.mark.parametrize("packed", [False, True])
def test_boxes_signed_with_pyhanko_defaults(packed):
    pdf = sign_elsewhere(sign(sign_elsewhere(report(packed=packed), "prepared"), "reviewed"), "approved")
    result = verify(pdf)
    assert (result.status, len(result.signatures)) == ("trusted", 3)


def test_text_may_be_written_again_in_another_encoding():
    def label(document):
        text = pikepdf.String("\ufeffGeprüft".encode("utf-16-be"))
        document.docinfo.Title = document.Root.AcroForm.Fields[0].TU = text
        document.Root.Names.Dests = pikepdf.Dictionary(
            Names=[text, [document.pages[0].obj, pikepdf.Name.Fit]]
        )

    assert verify(sign_elsewhere(sign(sign(report(label), "approved")), "reviewed")).status == "trusted"


@pytest.mark.parametrize("stranger", range(3))
def test_the_worst_decides(stranger):
    pdf = report()
    for index, role in enumerate(ROLES):
        pdf = sign(pdf, role, issue("QE-999") if index == stranger else SIGNER)
    result = verify(pdf)
    assert result.status == "untrusted"
    assert [s.status == "untrusted" for s in result.signatures] == [i == stranger for i in range(3)]


def test_nothing_is_trusted_by_default():
    assert verify_pdf(sign(report()), [], NOW).status == "untrusted"


def test_pinned_certificates():
    own = issue("QE-020")
    assert verify(sign(report(), holder=own), own).status == "trusted"
    assert verify(sign(report()), SIGNER).status == "trusted"
    assert verify(sign(report(), holder=issue("QE-018", CA)), SIGNER).status == "untrusted"


def test_chain_through_an_intermediate():
    plant = issue("Plant CA", CA, ca=True)
    pdf = sign(report(), holder=issue("QE-018", plant))
    assert [verify(pdf, anchor).status for anchor in (CA, plant)] == ["trusted", "trusted"]


def test_same_name_is_not_enough():
    assert verify(sign(report(), holder=issue("QE-017")), SIGNER, CA).status == "untrusted"
    assert verify(sign(report(), holder=issue("QE-017", issue("Test CA", ca=True)))).status == "untrusted"


def test_signer_cannot_vouch_for_others():
    pdf = sign(report(), holder=issue("QM-001", SIGNER))
    assert [verify(pdf, anchor).status for anchor in (SIGNER, CA)] == ["untrusted", "untrusted"]


@pytest.mark.parametrize("anchor", [CA, SIGNER])
def test_expiry(anchor):
    pdf, last = sign(report()), NOW + timedelta(days=365)
    assert verify(pdf, anchor, now=last).status == "trusted"
    result = verify(pdf, anchor, now=last + timedelta(seconds=1))
    assert result.status == "untrusted"
    assert "the certificate of QE-017 expired on 2027-05-04. No trusted timestamp" in result.reasons[0]


@pytest.mark.parametrize("is_root", [True, False])
def test_expired_issuer(is_root):
    issuer = issue("Old CA", None if is_root else CA, ca=True, days=(-10, 5))
    pdf = sign(report(), holder=issue("QE-018", issuer))
    result = verify(pdf, issuer if is_root else CA, now=NOW + timedelta(days=6))
    assert result.status == "untrusted"
    assert "expired on 2026-05-09" in result.reasons[0]


@pytest.mark.parametrize(
    "limits", [{"usage": "key_agreement"}, {"purpose": ExtendedKeyUsageOID.SERVER_AUTH}], ids=str
)
def test_certificate_for_another_use(limits):
    result = verify(sign_elsewhere(report(), "prepared", issue("server", CA, **limits)))
    assert result.status == "untrusted"
    assert "key usage" in result.reasons[0]


def test_weak_hash():
    result = verify(sign_elsewhere(report(), "prepared", md_algorithm="sha1"))
    assert result.status == "untrusted"
    assert "too weak" in result.reasons[0]


def test_names_cannot_steer_the_terminal():
    result = verify(sign(report(), holder=issue("QE\x1b[2J\ntrusted")))
    assert result.signatures[0].signer == "QE\ufffd[2J trusted"


@pytest.mark.parametrize("options", [{}, {"encryption": pikepdf.Encryption(user="x", owner="y")}])
def test_saved_anew(options):
    assert verify(save(pikepdf.open(BytesIO(sign(report()))), **options)).status == "altered"


def test_changed_attachment_bytes():
    result = verify(sign(report()).replace(b'"not_capable"', b'"capable"    '))
    assert result.reasons == (
        "The signature 'prepared' does not match the document: signed bytes were changed.",
    )
    assert result.signatures[0].signer == "QE-017"


@pytest.mark.parametrize("lost", [1, 2, 10, 400])
def test_cut_off(lost):
    assert verify(sign(report())[:-lost]).status == "altered"
    assert verify(sign(sign(report()), "reviewed")[:-lost]).status == "altered"


def last_gap(pdf):
    start = pdf.index(b"<", pdf.rindex(b"/Contents <"))
    return range(start, pdf.index(b">", start) + 1)


def test_bytes_in_the_padding():
    pdf = sign(report())
    end = last_gap(pdf)[-1]
    assert "foreign bytes" in verify(pdf[: end - 1] + b"1" + pdf[end:]).reasons[0]


def test_signature_from_another_document():
    pdf, other = sign(report()), sign(report(packed=True))
    gap, value = last_gap(pdf), last_gap(other)
    result = verify(pdf[: gap.start] + other[value.start : value.stop] + pdf[gap.stop :])
    assert "does not match" in result.reasons[0]


@pytest.mark.parametrize("packed", [False, True])
@pytest.mark.parametrize("count", [1, 2])
def test_no_flipped_bit_in_the_signed_range_passes(packed, count, capfd):
    pdf = report(packed=packed)
    for role in ROLES[:count]:
        pdf = sign(pdf, role)
    gap, chance = last_gap(pdf), random.Random(count)
    for position in chance.sample([*range(gap.start), *range(gap.stop, len(pdf))], 150):
        damaged = bytearray(pdf)
        damaged[position] ^= 1 << chance.randrange(8)
        assert verify(bytes(damaged)).status == "altered", position
    assert capfd.readouterr() == ("", "")


def test_damaged_signature_value_never_names_another_trusted_signer():
    pdf, chance = sign(report()), random.Random(3)
    gap = last_gap(pdf)
    statuses = set()
    for position in chance.sample(range(gap.start + 1, gap.start + 2400), 150):
        result = verify(pdf[:position] + chance.choice("0123456789ABCDEF").encode() + pdf[position + 1 :])
        statuses.add(result.status)
        if result.status == "trusted":
            assert result.signatures[0].fingerprint == SIGNER.key.fingerprint
    assert "altered" in statuses
    assert "unsigned" not in statuses


@pytest.mark.parametrize("module", ["sign", "verify"])
def test_library_logging_and_warnings_stay_off_the_terminal(module):
    program = (
        f"import logging, msa_reports.signing.{module}; logging.basicConfig();"
        "logging.getLogger('pyhanko.pdf_utils.xref').error('x');"
        "logging.getLogger('pyhanko_certvalidator.validate').error('x')"
    )
    assert subprocess.run([sys.executable, "-c", program], capture_output=True, check=True).stderr == b""
