"""What may and may not follow a signature."""

import re
from io import BytesIO

import pikepdf
import pytest
from asn1crypto.keys import PrivateKeyInfo
from cryptography.hazmat.primitives import serialization
from cryptography.hazmat.primitives.asymmetric import rsa
from cryptography.x509 import ExtendedKeyUsageOID
from pyhanko.pdf_utils.generic import ArrayObject, NameObject, StreamObject, TextStringObject
from pyhanko.pdf_utils.incremental_writer import IncrementalPdfFileWriter
from pyhanko.sign import fields, signers
from pyhanko.sign.timestamps import DummyTimeStamper
from pyhanko.sign.validation import DocumentSecurityStore

from tests.signing.documents import CA, parse, report, sign, sign_elsewhere, update, verify
from tests.signing.issuing import NOW, issue


@pytest.fixture(scope="module", params=[False, True], ids=["table", "packed"])
def signed(request):
    pdf = sign(report(packed=request.param))
    assert verify(pdf).status == "trusted"
    return pdf


@pytest.fixture(scope="module")
def clock():
    private = rsa.generate_private_key(65537, 2048)
    holder = issue("Test clock", CA, private=private, purpose=ExtendedKeyUsageOID.TIME_STAMPING)
    encoded = private.private_bytes(
        serialization.Encoding.DER, serialization.PrivateFormat.PKCS8, serialization.NoEncryption()
    )
    return DummyTimeStamper(holder.certificate, PrivateKeyInfo.load(encoded), fixed_dt=NOW)


def timestamp(pdf, clock, name=None):
    writer = IncrementalPdfFileWriter(BytesIO(pdf))
    return signers.PdfTimeStamper(clock, name).timestamp_pdf(writer, "sha256").getvalue()


def page(writer):
    return writer.root["/Pages"]["/Kids"][0].get_object()


def box(writer, index):
    return writer.root["/AcroForm"]["/Fields"][index].get_object()


def form(writer):
    return writer.root["/AcroForm"]


def root(writer):
    return writer.root


def attachment(writer):
    return writer.root["/Names"]["/EmbeddedFiles"]["/Names"][1].get_object()["/EF"]


def put(find, key, source):
    def change(writer):
        owner = find(writer)
        if source is None:
            del owner[key]
        else:
            owner[key] = parse(writer, source)
        writer.update_container(owner)

    return change


def redefine(find, key, edit=lambda data: data + b" 0 0 600 800 re f"):
    def change(writer):
        ref = find(writer).raw_get(key)
        entries = {name: value for name, value in ref.get_object().items() if name != "/Filter"}
        writer.objects[0, ref.idnum] = StreamObject(entries, stream_data=edit(ref.get_object().data))

    return change


def add_content(writer):
    writer.add_stream_to_page(0, writer.add_object(StreamObject(stream_data=b"0 0 600 800 re f")))


def add_annotation(writer):
    note = parse(writer, "<< /Subtype /FreeText /Rect [0 0 600 800] /Contents (capable) >>")
    writer.register_annotation(writer.root["/Pages"]["/Kids"].raw_get(0), writer.add_object(note))


def add_field(source):
    def change(writer):
        ref = writer.add_object(parse(writer, source))
        writer.register_annotation(writer.root["/Pages"]["/Kids"].raw_get(0), ref)
        form(writer)["/Fields"].append(ref)
        writer.update_container(form(writer))

    return change


def drop_first_field(writer):
    form(writer)["/Fields"] = ArrayObject(list.__getitem__(form(writer)["/Fields"], slice(1, None)))
    writer.update_container(form(writer))


def repoint_attachment(writer):
    attachment(writer)["/F"] = writer.add_object(StreamObject(stream_data=b'{"verdict": "capable"}'))
    writer.update_container(attachment(writer))


def extend_trailer(writer):
    writer.set_custom_trailer_entry(NameObject("/X"), TextStringObject("x"))
    writer.update_root()


def add_validation_data(writer, certificate=CA.certificate):
    DocumentSecurityStore.supply_dss_in_writer(writer, None, certs=[certificate])


CHANGES = {
    "content added": (add_content, "page"),
    "content redefined": (redefine(page, "/Contents"), "page"),
    "content written again": (redefine(page, "/Contents", lambda data: data), "page|defined again"),
    "page cropped": (put(page, "/CropBox", "[0 0 600 100]"), "page"),
    "page scaled": (put(page, "/UserUnit", "2"), "page"),
    "annotation": (add_annotation, "annotations"),
    "attachment redefined": (redefine(attachment, "/F"), "attachment"),
    "attachment repointed": (repoint_attachment, "attachment"),
    "attachments removed": (put(root, "/Names", None), "structure"),
    "script": (put(root, "/OpenAction", "<< /S /JavaScript /JS (1) >>"), "structure"),
    "layers": (put(root, "/OCProperties", "<< /OCGs [] >>"), "structure"),
    "XFA": (put(form, "/XFA", "[]"), "structure"),
    "visible field": (
        lambda w: fields.append_signature_field(w, fields.SigFieldSpec("cover", box=(0, 0, 600, 800))),
        "'cover' was added",
    ),
    "text field": (add_field("<< /FT /Tx /T (x) /Subtype /Widget /Rect [0 0 99 99] /V (OK) >>"), "page"),
    "empty box enlarged": (put(lambda w: box(w, 2), "/Rect", "[0 0 600 800]"), "'approved' was changed"),
    "empty box drawn in": (redefine(lambda w: box(w, 2)["/AP"], "/N"), "'approved' was changed"),
    "empty box renamed": (put(lambda w: box(w, 2), "/T", "(noted)"), "'approved' was changed"),
    "signed box moved": (put(lambda w: box(w, 0), "/Rect", "[40 690 200 740]"), "'prepared' was changed"),
    "signed box hidden": (put(lambda w: box(w, 0), "/F", "6"), "'prepared' was changed"),
    "signed box redrawn": (redefine(lambda w: box(w, 0)["/AP"], "/N"), "'prepared' was changed"),
    "signature removed": (put(lambda w: box(w, 0), "/V", None), "removed"),
    "signature renamed": (put(lambda w: box(w, 0)["/V"], "/Name", "(QM-001)"), "removed or replaced"),
    "field removed": (drop_first_field, "removed"),
    "title": (put(lambda w: w.trailer["/Info"], "/Title", "(capable)"), "metadata"),
    "XMP title": (redefine(root, "/Metadata", lambda xmp: xmp.replace(b"not ", b"")), "metadata"),
    "trailer": (extend_trailer, "replaced"),
    "catalog swapped": (lambda w: setattr(w, "_root", w.add_object(type(w.root)(w.root))), "replaced"),
    "foreign store": (put(root, "/DSS", "<< /Pages [] >>"), "security store"),
}


@pytest.mark.parametrize("name", CHANGES)
@pytest.mark.parametrize("when", ["after", "between", "with a signature", "before validation data"])
def test_change_is_found(signed, name, when):
    change, reason = CHANGES[name]
    if when == "with a signature":
        pdf = sign_elsewhere(signed, "reviewed", change=change)
    else:
        pdf = update(signed, change)
    if when == "between":
        pdf = sign_elsewhere(pdf, "reviewed")
    if when == "before validation data":
        pdf = update(pdf, add_validation_data)
    result = verify(pdf)
    assert (result.status, result.signatures[0].status) == ("altered", "altered")
    assert re.search(reason, result.signatures[0].reason)


@pytest.mark.parametrize(
    ("key", "source"), [("/Rect", "[0 0 600 800]"), ("/F", "12"), ("/A", "<< /S /JavaScript /JS (1) >>")]
)
def test_signer_cannot_change_the_own_box(signed, key, source):
    pdf = sign_elsewhere(signed, "reviewed", change=put(lambda w: box(w, 1), key, source))
    assert verify(pdf).reasons == ("The signature box 'reviewed' was changed after signing.",)


def test_trusted_signer_cannot_add_a_visible_box(signed):
    pdf = sign_elsewhere(signed, "cover", box=(0, 0, 600, 800))
    assert verify(pdf).reasons == ("The signature box 'cover' was added after signing.",)


def test_change_that_is_taken_back_still_counts(signed):
    pdf = update(update(signed, put(page, "/Rotate", "90")), put(page, "/Rotate", None))
    assert verify(pdf).status == "altered"


@pytest.mark.parametrize(
    "change", [lambda w: w.add_object(StreamObject(stream_data=b"x")), lambda w: w.update_root()]
)
def test_revision_without_a_purpose(signed, change):
    assert "Something other than" in verify(update(signed, change)).reasons[0]
    assert "Something other than" in verify(update(update(signed, add_validation_data), change)).reasons[0]


@pytest.mark.parametrize("tail", [b"\n", b" ", b"% note\n", b"x" * 5000, b"%%EOF\n", b"1 0 obj null endobj"])
def test_appended_bytes(signed, tail):
    assert verify(signed + tail).status == "altered"
    assert verify(update(signed, add_validation_data) + tail).status == "altered"


def test_revision_that_skips_a_signature():
    original = report()
    writer = IncrementalPdfFileWriter(BytesIO(original))
    writer.input_stream = BytesIO(sign(original))
    writer.update_root()
    output = BytesIO()
    writer.write(output)
    assert verify(output.getvalue()).status == "altered"
    assert "was removed" in verify(sign_elsewhere(output.getvalue(), "approved")).reasons[0]


def test_repeated_end_of_file(signed):
    assert verify(signed + signed[signed.rindex(b"startxref") :]).status == "altered"


@pytest.mark.parametrize("hidden", [b"text\n", b"% 3 0 obj << >> endobj\n", b"% trailer << /Root 3 0 R >>\n"])
def test_bytes_that_no_table_lists(signed, hidden):
    assert "not a regular update" in verify(sign_elsewhere(signed + hidden, "reviewed")).reasons[0]


def test_object_hidden_in_an_object_stream():
    def change(writer):
        entries = parse(writer, "<< /Type /ObjStm /N 1 /First 4 >>")
        writer.add_object(StreamObject(entries, stream_data=b"3 0 << >>"))
        add_validation_data(writer)

    assert "not a regular update" in verify(update(sign(report(packed=True)), change)).reasons[0]


def test_object_that_the_page_was_waiting_for():
    pdf = sign(update(report(), put(page, "/Group", "90 0 R")))
    assert verify(pdf).status == "trusted"

    def change(writer):
        writer.objects[0, 90] = parse(writer, "<< /S /Transparency >>")
        writer._lastobj_id = 90

    assert "page" in verify(sign_elsewhere(pdf, "reviewed", change=change)).reasons[0]


def test_page_that_shows_a_part_which_signing_may_change():
    def share(document):
        document.pages[0].Resources = pikepdf.Dictionary(
            XObject={"/X": document.Root.AcroForm.Fields[1].AP.N}
        )

    pdf = sign_elsewhere(sign(report(share)), "reviewed", change=redefine(lambda w: box(w, 1)["/AP"], "/N"))
    assert verify(pdf).status == "altered"


def test_validation_data_and_timestamps_may_follow(signed, clock):
    pdf = timestamp(update(signed, add_validation_data), clock)
    pdf = update(pdf, lambda writer: add_validation_data(writer, clock.tsa_cert))
    result = verify(timestamp(sign(pdf, "approved"), clock))
    assert (result.status, result.empty_roles) == ("trusted", ("reviewed",))
    assert [signature.role for signature in result.signatures] == ["prepared", "approved"]


def test_validation_data_must_stay(signed):
    pdf = update(update(signed, add_validation_data), put(root, "/DSS", None))
    assert verify(pdf).reasons == ("Validation data was removed after signing.",)


def test_validation_data_must_be_what_it_says(signed):
    def change(writer):
        item = writer.add_object(StreamObject(stream_data=b"capable"))
        put(root, "/DSS", f"<< /Certs [{item.idnum} 0 R] >>")(writer)

    assert "security store" in verify(update(signed, change)).reasons[0]


def test_timestamp_is_no_signature(signed, clock):
    assert verify(timestamp(report(), clock)).status == "unsigned"
    assert "names no signer" in verify(timestamp(signed, clock, "approved")).reasons[0]


def test_timestamp_must_match(signed, clock):
    pdf = timestamp(signed, clock, "stamp1")
    assert "timestamp 'stamp2' does not match" in verify(pdf.replace(b"(stamp1)", b"(stamp2)")).reasons[0]


def test_invisible_signature_is_judged_like_any_other(signed):
    assert verify(sign_elsewhere(signed, "customer")).status == "trusted"
    assert verify(sign_elsewhere(signed, "customer", issue("QE-999"))).status == "untrusted"


def test_signature_after_a_lock():
    locked = sign_elsewhere(report(), "prepared", certify=True, docmdp_permissions=fields.MDPPerm.NO_CHANGES)
    assert verify(locked).status == "trusted"
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(signers.PdfSigner, "_enforce_certification_constraints", lambda *_: None)
        assert "had locked it" in verify(sign_elsewhere(locked, "reviewed")).reasons[0]
