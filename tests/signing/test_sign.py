"""Signing, and what other programs make of the result."""

import asyncio
import shutil
import subprocess
from functools import cache
from io import BytesIO

import pikepdf
import pytest
from cryptography.hazmat.primitives.asymmetric import ec, rsa
from pyhanko.pdf_utils.reader import PdfFileReader
from pyhanko.sign.validation import validate_pdf_signature
from pyhanko_certvalidator import ValidationContext

from msa_reports.core.errors import InputError, RefusedError
from msa_reports.signing.sign import sign_pdf
from tests.signing.documents import CA, ROLES, SIGNER, add_boxes, report, save, sign, stamp, verify
from tests.signing.issuing import NOW, issue


@cache
def holders():
    keys = (rsa.generate_private_key(65537, 2048), ec.generate_private_key(ec.BrainpoolP256R1()), None)
    return [
        issue(f"QE-02{index}", CA, private=private, usage="content_commitment")
        for index, private in enumerate(keys)
    ]


def test_pyhanko_accepts_three_signatures():
    original = pdf = report(packed=True)
    for role, holder in zip(ROLES, holders(), strict=True):
        pdf = sign(pdf, role, holder)
    assert pdf.startswith(original)
    assert verify(pdf).status == "trusted"
    reader = PdfFileReader(BytesIO(pdf))
    assert reader.input_version == (1, 7)
    context = ValidationContext(trust_roots=[CA.certificate], moment=NOW)
    assert [validate_pdf_signature(s, context).bottom_line for s in reader.embedded_signatures] == [True] * 3
    assert {s.sig_object["/SubFilter"] for s in reader.embedded_signatures} == {"/ETSI.CAdES.detached"}


def test_stamp_fills_the_box_and_metadata_stay():
    original = report()
    with (
        pikepdf.open(BytesIO(sign(original, "reviewed"))) as after,
        pikepdf.open(BytesIO(original)) as before,
    ):
        appearance = after.Root.AcroForm.Fields[1].AP.N
        assert [float(number) for number in appearance.BBox] == [0, 0, 160.5, 50]
        assert appearance.read_bytes() == b"5 5 20 20 re f"
        assert after.Root.Metadata.read_bytes() == before.Root.Metadata.read_bytes()


def test_signed_box_is_refused():
    with pytest.raises(RefusedError, match=r"signed already.*reviewed, approved"):
        sign(sign(report()))


def test_unknown_role_names_the_roles():
    with pytest.raises(InputError, match="prepared, reviewed, approved"):
        sign(report(), "aproved")


@pytest.mark.parametrize(
    ("limits", "cause"),
    [
        ({"days": (-9, -1)}, "expired on 2026-05-03"),
        ({"days": (1, 9)}, "not valid before 2026-05-05"),
        ({"usage": "key_agreement"}, "forbids signing"),
    ],
)
def test_unfit_certificate_is_refused(limits, cause):
    with pytest.raises(RefusedError, match=cause):
        sign(report(), holder=issue("QE-018", **limits))


def test_altered_file_is_refused():
    with pytest.raises(RefusedError, match="signed bytes were changed"):
        sign(sign(report()).replace(b"not_capable", b"yes_capable"), "approved")


def test_locked_box_is_refused():
    def lock(document):
        entry = pikepdf.Dictionary(Action=pikepdf.Name.Include, Fields=["reviewed"])
        document.Root.AcroForm.Fields[0].Lock = entry

    pdf = sign(report(lock))
    with pytest.raises(RefusedError, match="has locked the box 'reviewed'"):
        sign(pdf, "reviewed")
    assert verify(sign(pdf, "approved")).status == "trusted"


@pytest.mark.parametrize(
    "pdf", [b"", b"text", report()[:-60], report(encryption=pikepdf.Encryption(owner="x"))], ids=range(4)
)
def test_unreadable_file(pdf):
    with pytest.raises(InputError, match="not a PDF"):
        sign(pdf)


def test_damage_away_from_the_boxes_is_found_before_signing():
    with pytest.raises(InputError, match="damaged"):
        sign(report().replace(b"re f\nendstream", b"re f\nendstrean"))


def test_inside_an_event_loop_and_with_local_time():
    async def notebook():
        local = NOW.astimezone().replace(tzinfo=None)
        return verify(sign_pdf(report(), "prepared", SIGNER.key, local, stamp), now=local)

    assert asyncio.run(notebook()).status == "trusted"


@pytest.mark.slow
@pytest.mark.skipif(
    not (shutil.which("verapdf") and shutil.which("pdfsig")), reason="needs veraPDF and pdfsig"
)
def test_file_stays_pdf_a(tmp_path):
    from weasyprint import HTML

    def text_stamp(width, height):
        return HTML(
            string=f"<style>@page {{size: {width}pt {height}pt; margin: 2pt}}</style>QE-017"
        ).write_pdf()

    page = HTML(string="<html lang=en><title>MSA-1</title><p>capable").write_pdf(pdf_variant="pdf/a-3u")
    with pikepdf.open(BytesIO(page)) as document:
        add_boxes(document)
        pdf = save(document)
    for role, holder in zip(ROLES, (holders()[0], SIGNER, holders()[2]), strict=True):
        pdf = sign_pdf(pdf, role, holder.key, NOW, text_stamp)
    path = tmp_path / "signed.pdf"
    path.write_bytes(pdf)

    def run(program, *options):
        return subprocess.run([shutil.which(program), *options, path], capture_output=True, text=True).stdout

    assert verify(pdf).status == "trusted"
    assert run("verapdf", "--flavour", "3u", "--format", "text").startswith("PASS")
    assert run("pdfsig", "-nocert").count("Signature is Valid") == 3
