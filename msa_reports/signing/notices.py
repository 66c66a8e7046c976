"""What a revocation list (RFC 5280) or an OCSP response (RFC 6960) says about one certificate."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from datetime import datetime
from typing import Any

from asn1crypto import ocsp
from cryptography import x509

from msa_reports.signing import backend  # noqa: F401

# isort: split
from pyhanko_certvalidator.sig_validate import DefaultSignatureValidator

from msa_reports.signing.certificates import Certificate, out_of_date

RevocationList = x509.CertificateRevocationList


@dataclass(frozen=True)
class Notice:
    """The issuer's word as of `issued`. `revoked` is None if the certificate was in good standing."""

    issued: datetime
    revoked: datetime | None = None
    reason: str = "unspecified"


def _loaded(certificate: Certificate) -> x509.Certificate:
    return x509.load_der_x509_certificate(certificate.dump())


def issued_by(certificate: Certificate, issuer: Certificate) -> bool:
    signed = (
        certificate["tbs_certificate"],
        certificate["signature_algorithm"],
        certificate["signature_value"],
    )
    return certificate.issuer == issuer.subject and _signed_by(issuer, *signed)


def lineage(certificate: Certificate, pool: Iterable[Certificate]) -> Iterator[tuple[Certificate, Any]]:
    """The certificate and all above it, each with its issuer, or None if that is not in `pool`.

    Every issuer is followed, so that a further certificate in a file cannot hide a revoked one.
    """
    known = {one.dump(): one for one in pool}
    pending, seen = [certificate], set()
    while pending:
        link = pending.pop()
        if link.dump() not in seen and not issued_by(link, link):
            seen.add(link.dump())
            issuers = [one for one in known.values() if issued_by(link, one)]
            yield from ((link, issuer) for issuer in issuers or [None])
            pending += issuers


def concerns(revocations: RevocationList, certificate: Certificate) -> bool:
    """Whether the list claims to be from the certificate's issuer, by name and key."""
    key = _extension(revocations, x509.AuthorityKeyIdentifier)
    keys = {key and key.key_identifier, certificate.authority_key_identifier} - {None}
    return type(certificate.issuer).load(revocations.issuer.public_bytes()) == certificate.issuer and (
        len(keys) < 2
    )


def genuine(revocations: RevocationList, issuer: Certificate) -> bool:
    key: Any = _loaded(issuer).public_key()
    return revocations.is_signature_valid(key)


def list_notice(revocations: RevocationList, certificate: Certificate) -> Notice | None:
    issued = revocations.last_update_utc
    entry = revocations.get_revoked_certificate_by_serial_number(certificate.serial_number)
    if entry is None:
        return Notice(issued) if _complete(revocations, certificate) else None
    code, invalid = _extension(entry, x509.CRLReason), _extension(entry, x509.InvalidityDate)
    reason = code.reason.name if code else "unspecified"
    if reason == "remove_from_crl":
        return Notice(issued)
    since = entry.revocation_date_utc
    return Notice(issued, min(since, invalid.invalidity_date_utc) if invalid else since, reason)


def ocsp_query(certificate: Certificate, issuer: Certificate) -> bytes:
    request = {"req_cert": _identity(certificate, issuer, "sha1")}  # The hash that RFC 5019 demands.
    return bytes(ocsp.OCSPRequest({"tbs_request": {"request_list": [request]}}).dump())


def ocsp_notice(response: bytes, certificate: Certificate, issuer: Certificate) -> Notice | None:
    """None if the responder does not know the certificate. Raises ValueError if it is not the issuer's."""
    basic = ocsp.OCSPResponse.load(response).basic_ocsp_response
    data = basic["tbs_response_data"]
    for single in data["responses"]:
        named = single["cert_id"].native
        expected = _identity(certificate, issuer, named["hash_algorithm"]["algorithm"])
        status = single["cert_status"]
        if status.name == "unknown" or any(
            named[k] != expected[k] for k in expected if k != "hash_algorithm"
        ):
            continue
        delegates = [
            one
            for one in basic["certs"] or ()
            if issued_by(one, issuer)
            and "ocsp_signing"
            in (one.extended_key_usage_value.native if one.extended_key_usage_value else ())
            and not out_of_date(one, data["produced_at"].native)
        ]
        signed = data, basic["signature_algorithm"], basic["signature"]
        if not any(_signed_by(responder, *signed) for responder in (issuer, *delegates)):
            raise ValueError("not signed by the issuer or its responder")
        issued = single["this_update"].native
        if status.name == "good":
            return Notice(issued)
        return Notice(
            issued, status.native["revocation_time"], status.native["revocation_reason"] or "unspecified"
        )
    return None


def _identity(certificate: Certificate, issuer: Certificate, algorithm: str) -> dict[str, Any]:
    return {
        "hash_algorithm": {"algorithm": algorithm},
        "issuer_name_hash": getattr(certificate.issuer, algorithm, None),
        "issuer_key_hash": getattr(issuer.public_key, algorithm, None),
        "serial_number": certificate.serial_number,
    }


def _signed_by(signer: Certificate, data: Any, algorithm: Any, signature: Any) -> bool:
    try:
        DefaultSignatureValidator().validate_signature(
            signature.native, data.dump(), signer.public_key, algorithm
        )
    except Exception:  # A wrong signature, kind of key or algorithm: each has its own error.
        return False
    return True


def _complete(revocations: RevocationList, certificate: Certificate) -> bool:
    """Whether the list would name the certificate if it were revoked. Expired ones are dropped from lists."""
    if _extension(revocations, x509.DeltaCRLIndicator) or out_of_date(
        certificate, revocations.last_update_utc
    ):
        return False
    scope = _extension(revocations, x509.IssuingDistributionPoint)
    if scope is None:
        return True
    points = _extension(_loaded(certificate), x509.CRLDistributionPoints) or ()
    return not (
        scope.only_some_reasons
        or scope.only_contains_attribute_certs
        or scope.relative_name
        or (scope.only_contains_user_certs if certificate.ca else scope.only_contains_ca_certs)
        or (scope.full_name and not any(n in scope.full_name for p in points for n in p.full_name or ()))
    )


def _extension(owner: Any, kind: type) -> Any:
    return next((one.value for one in owner.extensions if isinstance(one.value, kind)), None)
