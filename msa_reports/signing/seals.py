"""One signature's cryptography: which bytes it covers, whether they are unchanged, and who made it."""

import hashlib
from collections.abc import Mapping
from contextlib import suppress
from dataclasses import dataclass
from datetime import datetime
from typing import Any

from asn1crypto import cms, parser
from pyhanko.pdf_utils.generic import parse_pdf_date
from pyhanko.pdf_utils.misc import PdfError
from pyhanko.sign.general import extract_certificate_info, extract_signer_info
from pyhanko.sign.validation.generic_cms import extract_self_reported_ts, validate_sig_integrity

from msa_reports.signing.certificates import Certificate, common_name
from msa_reports.signing.revisions import LINE_ENDS, Revision
from msa_reports.signing.snapshot import Box

_FORMATS = ("/ETSI.CAdES.detached", "/adbe.pkcs7.detached", "/ETSI.RFC3161")


@dataclass(frozen=True)
class Seal:
    """The facts about a signature or a document timestamp, before any question of trust.

    `fault` says why it is broken. Only a broken one can lack `certificate` and `signer_info`.
    `tokens` are the timestamps inside a signature.
    """

    role: str
    is_timestamp: bool
    fault: str | None
    end: int = 0
    signer: str = ""
    certificate: Certificate | None = None
    chain: tuple[Certificate, ...] = ()
    signer_info: cms.SignerInfo | None = None
    claimed_time: datetime | None = None
    tokens: tuple["Seal", ...] = ()
    imprint_algorithm: Any = None


def read_seal(pdf: bytes, revision: Revision, box: Box) -> Seal:
    """Checks the signature in `box`, which must cover the file up to the end of `revision`."""
    signature = box.signature or {}
    subject = f"The {'timestamp' if box.holds_timestamp else 'signature'} '{box.role}'"
    if signature.get("/SubFilter") not in _FORMATS:
        return Seal(box.role, False, f"{subject} is damaged, or in a format other than PAdES and PKCS#7.")
    try:
        contents = signature["/Contents"]
        signed_data = cms.ContentInfo.load(contents)["content"]
        signer_info = extract_signer_info(signed_data)
        certificates = extract_certificate_info(signed_data)
        covered = _covered_bytes(pdf, revision, signature)
        fault = None
        if covered is None:
            fault = f"{subject} does not cover the document: the file was changed or saved anew."
        elif any(contents[parser.peek(contents) :]):
            fault = f"{subject} has foreign bytes in the space reserved for it."
        elif not _matches(signed_data, certificates.signer_cert, covered, box.holds_timestamp):
            fault = f"{subject} does not match the document: signed bytes were changed."
        return Seal(
            box.role,
            box.holds_timestamp,
            fault,
            sum(signature["/ByteRange"][2:]),
            common_name(certificates.signer_cert),
            certificates.signer_cert,
            tuple(certificates.other_certs),
            signer_info,
            _stated(signed_data)["gen_time"].native
            if box.holds_timestamp
            else _claimed_time(signer_info, signature),
            () if box.holds_timestamp else _tokens(signer_info),
            _stated(signed_data)["message_imprint"]["hash_algorithm"] if box.holds_timestamp else None,
        )
    except Exception:  # The ASN.1 parser raises errors of many kinds on damaged data.
        return Seal(box.role, box.holds_timestamp, f"{subject} is damaged.")


def read_token(token: cms.ContentInfo, covered: bytes | None) -> Seal:
    """An RFC 3161 timestamp over `covered`. With None, only the authority's signature is checked."""
    try:
        signed_data = token["content"]
        certificates, stated = extract_certificate_info(signed_data), _stated(signed_data)
        if _matches(signed_data, certificates.signer_cert, covered, True):
            return Seal(
                "",
                True,
                None,
                signer=common_name(certificates.signer_cert),
                certificate=certificates.signer_cert,
                chain=tuple(certificates.other_certs),
                signer_info=extract_signer_info(signed_data),
                claimed_time=stated["gen_time"].native,
                imprint_algorithm=stated["message_imprint"]["hash_algorithm"],
            )
    except Exception:  # As in `read_seal`.
        return Seal("", True, "is damaged")
    return Seal("", True, "does not match the signature")


def _stated(signed_data: cms.SignedData) -> Any:
    return signed_data["encap_content_info"]["content"].parsed


def _tokens(signer_info: cms.SignerInfo) -> tuple[Seal, ...]:
    return tuple(
        read_token(token, signer_info["signature"].native)
        for attribute in signer_info["unsigned_attrs"] or ()
        if attribute["type"].native == "signature_time_stamp_token"
        for token in attribute["values"]
    )


def _covered_bytes(pdf: bytes, revision: Revision, signature: Mapping[str, Any]) -> bytes | None:
    """None unless the range is the whole revision but for the signature's own hexadecimal digits."""
    start, gap, resume, length = signature["/ByteRange"]
    end = resume + length
    if (
        start == 0
        and revision.start < gap < resume < revision.end <= end <= len(pdf)
        and pdf[revision.end : end] in LINE_ENDS
        and pdf[gap:resume].lower() == b"<%s>" % signature["/Contents"].hex().encode()
    ):
        return b"".join((pdf[:gap], pdf[resume:end]))
    return None


def _matches(
    signed_data: cms.SignedData, certificate: Certificate, covered: bytes | None, timestamp: bool
) -> bool:
    signer_info = extract_signer_info(signed_data)
    content = signed_data["encap_content_info"]["content"]
    if timestamp:
        imprint = content.parsed["message_imprint"]
        if (
            covered is not None
            and _digest(imprint["hash_algorithm"], covered) != imprint["hashed_message"].native
        ):
            return False
        covered = bytes(content)
    elif covered is None or content.native is not None:
        return False
    digest = _digest(signer_info["digest_algorithm"], covered)
    return all(validate_sig_integrity(signer_info, certificate, "tst_info" if timestamp else "data", digest))


def _digest(algorithm: Any, data: bytes) -> bytes:
    return hashlib.new(str(algorithm["algorithm"].native), data).digest()


def _claimed_time(signer_info: cms.SignerInfo, signature: Mapping[str, Any]) -> datetime | None:
    """What the signer's own clock said. It is signed, but proves nothing."""
    with suppress(KeyError, ValueError, AttributeError, PdfError):
        return extract_self_reported_ts(signer_info) or parse_pdf_date(signature["/M"].decode("ascii"))
    return None
