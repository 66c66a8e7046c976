"""Signing one of a report's boxes (PAdES)."""

from collections.abc import Callable
from datetime import datetime
from io import BytesIO

from msa_reports.signing.backend import AppendingWriter, finish, read_strictly

# isort: split
from pyhanko.pdf_utils.generic import DictionaryObject
from pyhanko.pdf_utils.misc import PdfError
from pyhanko.pdf_utils.writer import BasePdfFileWriter
from pyhanko.sign.fields import SigSeedSubFilter, enumerate_sig_fields
from pyhanko.sign.general import SigningError
from pyhanko.sign.signers import PdfSignatureMetadata, PdfSigner, Signer
from pyhanko.sign.signers.constants import ESIC_EXTENSION_1
from pyhanko.sign.signers.pdf_cms import PdfCMSSignedAttributes
from pyhanko.stamp import NoOpStampStyle
from pyhanko_certvalidator.registry import SimpleCertificateStore

from msa_reports.core.errors import InputError, Problem, RefusedError
from msa_reports.signing.certificates import out_of_date, parse_certificates, printable, unfit_to_sign
from msa_reports.signing.changes import locking_box
from msa_reports.signing.evidence import gather
from msa_reports.signing.integrity import Integrity, examine
from msa_reports.signing.keys import SigningKey
from msa_reports.signing.long_term import protect
from msa_reports.signing.revocation import Sources
from msa_reports.signing.timestamps import DIGEST, TimestampServer

# Room for the signature value and the signed attributes, beside the certificates and the issuer's name.
_ROOM = 2048


class _KeySigner(Signer):
    def __init__(self, key: SigningKey) -> None:
        certificates = parse_certificates(key.certificate_pem + key.chain_pem)
        super().__init__(
            signing_cert=certificates[0], cert_registry=SimpleCertificateStore.from_certs(certificates)
        )
        self._sign = key.sign
        self.room = _ROOM + sum(len(c.dump()) for c in certificates) + 2 * len(certificates[0].issuer.dump())

    async def async_sign_raw(self, data: bytes, digest_algorithm: str, dry_run: bool = False) -> bytes:
        return self._sign(data)


class _BoxSigner(PdfSigner):
    # A field's seed values can name a timestamp server. A file from outside must not cause a request.
    _ignore_sv = True

    def register_extensions(self, pdf_out: BasePdfFileWriter, *, md_algorithm: str) -> None:
        """For some curves pyHanko would declare PDF 2.0, which PDF/A-3 is not."""
        pdf_out.register_extension(ESIC_EXTENSION_1)


def sign_pdf(
    pdf: bytes,
    role: str,
    key: SigningKey,
    now: datetime,
    stamp: Callable[[float, float], bytes],
    server: TimestampServer | None = None,
    revocation: Sources | None = None,
) -> bytes:
    """`pdf` with a signature appended in the empty box `role`.

    `stamp(width, height)`, in points, gives the box's appearance as a one-page PDF with embedded fonts.
    With `server` or `revocation`, timestamps and validation data are added too.
    Problems name no file, since only the caller knows it.
    """
    now = now if now.tzinfo else now.astimezone()
    certificate = key.certificate
    if objection := out_of_date(certificate, now) or unfit_to_sign(certificate):
        raise RefusedError(
            Problem(
                f"The certificate of {key.name} {objection}.",
                "Sign with a key whose certificate is valid and meant for signing.",
            )
        )
    try:
        writer = AppendingWriter.on(pdf)
        if "/Encrypt" in writer.trailer:
            raise ValueError("PDF/A is never encrypted")
        fields = {name: (value, ref.get_object()) for name, value, ref in enumerate_sig_fields(writer)}
        sizes = {name: _size(field) for name, (_, field) in fields.items()}
    except Exception:  # The parser raises errors of many kinds on damaged files.
        raise _unreadable() from None
    roles = [name for name, size in sizes.items() if all(size)]
    if role not in roles:
        raise InputError(
            Problem(
                f"The document has no signature box '{role}'.",
                f"Use one of: {printable(', '.join(roles))}." if roles else "Sign a report from 'build'.",
            )
        )
    value, field = fields[role]
    if value is not None:
        empty = printable(", ".join(name for name in roles if fields[name][0] is None))
        remedy = f"Sign another box: {empty}." if empty else "No box is left to sign."
        raise RefusedError(Problem(f"The box '{role}' is signed already.", remedy))
    evidence = gather(_check_intact(pdf, role), revocation)
    chain = parse_certificates(key.certificate_pem + key.chain_pem)
    if objection := evidence.standing(certificate, chain, None).objection:
        remedy = "Sign with a valid key, and check the revocation lists."
        raise RefusedError(Problem(f"The certificate of {key.name} {objection}.", remedy))
    room = server.room(now) if server else 0

    appearance = writer.import_page_as_xobject(read_strictly(stamp(*sizes[role])))
    field["/AP"] = DictionaryObject({"/N": appearance})
    try:
        signed = finish(_append_signature(writer, role, key, now, server, room))
        return protect(signed, now, server, revocation) if server or revocation else signed
    except SigningError as error:
        cause = f"The document cannot be signed: {printable(str(error)).rstrip('.')}."
        raise RefusedError(Problem(cause, "Build the report again, and sign that.")) from None
    except (PdfError, KeyError, TypeError, AttributeError, EOFError):
        raise _unreadable() from None


def _size(field: DictionaryObject) -> tuple[float, float]:
    left, bottom, right, top = field.get_and_apply("/Rect", lambda r: r, default=(0, 0, 0, 0))
    return abs(float(right - left)), abs(float(top - bottom))


def _unreadable() -> InputError:
    return InputError(
        Problem("This is not a PDF, or it is damaged or encrypted.", "Build the report again, and sign that.")
    )


def _check_intact(pdf: bytes, role: str) -> Integrity:
    """Nobody should put their name to a file that will not verify."""
    integrity = examine(pdf)
    remedy = "Sign an unchanged copy, or build the report again."
    if integrity.faults:
        raise RefusedError(*(Problem(fault, remedy) for fault in integrity.faults))
    if integrity.document is None:
        raise _unreadable()
    if lock := locking_box(integrity.document, role):
        cause = f"The signature '{lock.role}' has locked the box '{role}'."
        raise RefusedError(Problem(cause, "Build the report again, and have it signed without a lock."))
    return integrity


async def _append_signature(
    writer: AppendingWriter,
    role: str,
    key: SigningKey,
    now: datetime,
    server: TimestampServer | None,
    room: int,
) -> bytes:
    """The steps of `PdfSigner.sign_pdf`, which itself takes no time from its caller and signs twice."""
    signer = _KeySigner(key)
    settings = PdfSignatureMetadata(
        field_name=role, md_algorithm=DIGEST, name=key.name, subfilter=SigSeedSubFilter.PADES
    )
    session = _BoxSigner(
        settings, signer, timestamper=server, stamp_style=NoOpStampStyle()
    ).init_signing_session(writer, existing_fields_only=True)
    session.system_time = now
    document = session.prepare_tbs_document(validation_info=None, bytes_reserved=2 * (signer.room + room))
    output = BytesIO()
    digest, _ = document.digest_tbs_document(output=output)
    signed = await document.perform_signature(
        digest.document_digest, PdfCMSSignedAttributes(signing_time=now)
    )
    await signed.post_signature_processing(output)
    return output.getvalue()
