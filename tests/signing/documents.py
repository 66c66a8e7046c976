"""Small reports with signature boxes, and ways to sign and update them."""

from functools import cache
from io import BytesIO

import pikepdf
from pikepdf import Array, Dictionary, Name
from pyhanko.pdf_utils import generic
from pyhanko.pdf_utils.incremental_writer import IncrementalPdfFileWriter
from pyhanko.sign import fields, signers

from msa_reports.signing.sign import sign_pdf
from msa_reports.signing.verify import verify_pdf
from tests.signing.issuing import NOW, issue

ROLES = ("prepared", "reviewed", "approved")
CA = issue("Test CA", ca=True, days=(-100, 3650))
SIGNER = issue("QE-017", CA)


def save(document, **options):
    output = BytesIO()
    document.save(output, **options)
    return output.getvalue()


def add_boxes(document):
    page = document.pages[0].obj
    boxes = [
        document.make_indirect(
            Dictionary(
                Type=Name.Annot,
                Subtype=Name.Widget,
                FT=Name.Sig,
                T=role,
                F=4,
                P=page,
                Rect=[40 + 170 * index, 40, 200.5 + 170 * index, 90],
                AP=Dictionary(
                    N=document.make_stream(
                        b"q Q", Type=Name.XObject, Subtype=Name.Form, BBox=[0, 0, 160.5, 50]
                    )
                ),
            )
        )
        for index, role in enumerate(ROLES)
    ]
    page.Annots = Array(boxes)
    document.Root.AcroForm = document.make_indirect(Dictionary(Fields=boxes, SigFlags=1))


def report(prepare=lambda document: None, *, packed=False, **options):
    """`packed` gives object streams and a cross-reference stream."""
    document = pikepdf.new()
    document.add_blank_page().Contents = document.make_stream(b"0 0 1 rg 40 700 100 20 re f")
    document.attachments["record.json"] = b'{"verdict": "not_capable"}'
    with document.open_metadata() as metadata:
        metadata["dc:title"] = "MSA-1 not capable"
    add_boxes(document)
    prepare(document)
    mode = pikepdf.ObjectStreamMode.generate if packed else pikepdf.ObjectStreamMode.disable
    return save(document, object_stream_mode=mode, min_version="1.7", compress_streams=packed, **options)


@cache
def stamp(width, height):
    document = pikepdf.new()
    document.add_blank_page(page_size=(width, height)).Contents = document.make_stream(b"5 5 20 20 re f")
    return save(document)


def sign(pdf, role="prepared", holder=SIGNER):
    return sign_pdf(pdf, role, holder.key, NOW, stamp)


def sign_elsewhere(pdf, role, holder=SIGNER, *, box=None, change=None, **settings):
    """With pyHanko's defaults. `change` edits the document within the same revision."""
    writer = IncrementalPdfFileWriter(BytesIO(pdf))
    if change:
        change(writer)
    new = fields.SigFieldSpec(role, box=box) if box else None
    metadata = signers.PdfSignatureMetadata(field_name=role, **settings)
    return signers.sign_pdf(writer, metadata, holder.pyhanko, new_field_spec=new).getvalue()


def update(pdf, change):
    """Appends a revision with what `change` does to the writer, and nothing else."""
    writer = IncrementalPdfFileWriter(BytesIO(pdf))
    writer._update_meta = lambda: None
    change(writer)
    output = BytesIO()
    writer.write(output)
    return output.getvalue()


def parse(writer, source):
    """A PDF object from its source text."""
    value = generic.read_object(BytesIO(source.encode() + b" "), generic.TrailerReference(writer))
    value.container_ref = None
    return value


def verify(pdf, *trusted, now=NOW):
    return verify_pdf(pdf, [holder.certificate for holder in trusted or (CA,)], now)
