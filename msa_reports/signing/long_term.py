"""Adding validation data and a document timestamp (PAdES B-LT and B-LTA, ETSI EN 319 142-1)."""

from datetime import datetime
from io import BytesIO

from msa_reports.signing.backend import AppendingWriter, finish

# isort: split
from asn1crypto import crl, ocsp, x509
from cryptography.hazmat.primitives.serialization import Encoding
from pyhanko.sign.signers import PdfTimeStamper
from pyhanko.sign.validation import DocumentSecurityStore

from msa_reports.core.errors import Problem, RefusedError
from msa_reports.signing import notices
from msa_reports.signing.evidence import gather, stored_items
from msa_reports.signing.integrity import Integrity, examine
from msa_reports.signing.revocation import Evidence, Sources
from msa_reports.signing.timestamps import DIGEST, TimestampServer


def protect(pdf: bytes, now: datetime, server: TimestampServer | None, sources: Sources | None) -> bytes:
    """`pdf` with the chains and revocation data of all its signatures, and a timestamp over the whole."""
    integrity = _intact(pdf)
    if all(seal.is_timestamp for seal in integrity.seals):
        raise RefusedError(Problem("The file has no signature to protect.", "Sign it first."))
    new = sorted(_wanted(gather(integrity, sources)) - stored_items(integrity))
    writer, output = AppendingWriter.on(pdf), BytesIO()
    if new:
        DocumentSecurityStore.supply_dss_in_writer(
            writer,
            None,
            certs=[x509.Certificate.load(data) for kind, data in new if kind == "/Cert"],
            crls=[crl.CertificateList.load(data) for kind, data in new if kind == "/CRL"],
            ocsps=[ocsp.OCSPResponse.load(data) for kind, data in new if kind == "/OCSP"],
        )
    if server:
        room = 2 * server.room(now)
        finish(PdfTimeStamper(server).async_timestamp_pdf(writer, DIGEST, bytes_reserved=room, output=output))
    elif new:
        writer.write(output)  # type: ignore[no-untyped-call]
    else:
        return pdf
    _intact(output.getvalue())
    return output.getvalue()


def _intact(pdf: bytes) -> Integrity:
    integrity = examine(pdf)
    if integrity.faults:
        raise RefusedError(*(Problem(fault, "Use an unchanged copy.") for fault in integrity.faults))
    return integrity


def _wanted(evidence: Evidence) -> set[tuple[str, bytes]]:
    """Lists of other authorities and forged ones are left out."""
    items = {("/Cert", certificate.dump()) for certificate in evidence.certificates}
    for certificate in evidence.certificates:
        for link, issuer in notices.lineage(certificate, evidence.certificates):
            for one in evidence.sources.lists:
                if notices.concerns(one, link) and (issuer is None or notices.genuine(one, issuer)):
                    items.add(("/CRL", one.public_bytes(Encoding.DER)))
            if issuer is not None:
                items |= {("/OCSP", response) for response in evidence.sources.responses(link, issuer)}
    return items
