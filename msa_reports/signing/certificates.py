"""Reading certificates, and what a certificate says about itself."""

import hashlib
from collections.abc import Iterable
from datetime import datetime
from pathlib import Path

from asn1crypto import pem
from asn1crypto.x509 import Certificate

from msa_reports.core.errors import InputError, Problem, Problems

__all__ = [
    "Certificate",
    "common_name",
    "fingerprint",
    "load_certificates",
    "out_of_date",
    "parse_certificates",
    "printable",
    "unfit_to_sign",
    "unfit_to_timestamp",
]

# A company's authority also certifies web servers and clocks. Their keys do not sign records.
_SIGNING_PURPOSES = {
    "2.5.29.37.0",  # any purpose
    "1.3.6.1.5.5.7.3.2",  # client authentication, as on staff cards
    "1.3.6.1.5.5.7.3.4",  # e-mail protection
    "1.3.6.1.5.5.7.3.36",  # document signing (RFC 9336)
    "1.3.6.1.4.1.311.10.3.12",  # document signing (Microsoft)
    "1.2.840.113583.1.1.5",  # authentic documents (Adobe)
}


def parse_certificates(data: bytes, file: str | None = None) -> list[Certificate]:
    """All certificates in PEM text, or the one in DER. `file` is only for the error."""
    try:
        if b"-----BEGIN" in data and not data.startswith(b"\x30\x82"):
            blocks = pem.unarmor(data.removeprefix(b"\xef\xbb\xbf"), multiple=True)
            encoded = [body for label, _, body in blocks if label == "CERTIFICATE"]
            if len(encoded) != data.count(b"-----BEGIN CERTIFICATE-----"):
                raise ValueError("a certificate is cut off")
        else:
            encoded = [data]
        certificates = [Certificate.load(body, strict=True) for body in encoded]
        for certificate in certificates:
            # Parsing is lazy, and damage must show here, where the file is known.
            _ = certificate["tbs_certificate"].native
    except (ValueError, TypeError, KeyError, AttributeError, OverflowError):
        certificates = []
    if not certificates:
        raise InputError(
            Problem(
                "This is not a certificate, or it is damaged.",
                "Give a PEM or DER file (.pem, .crt, .cer), as 'msa-reports certificate' writes one.",
                file,
            )
        )
    return certificates


def load_certificates(paths: Iterable[Path]) -> list[Certificate]:
    """The certificates of all files. Every file that cannot be used is reported."""
    problems = Problems()
    certificates = []
    for path in paths:
        try:
            with problems.gathering():
                certificates += parse_certificates(path.read_bytes(), str(path))
        except OSError as error:
            cause = f"The certificate cannot be read: {error.strerror}."
            problems.append(Problem(cause, "Check the path and its permissions.", str(path)))
    problems.raise_any()
    return certificates


def printable(text: str) -> str:
    """Names come from strangers, and must not steer the terminal or fake a line of output."""
    return "".join(c if c.isprintable() else " " if c.isspace() else "\ufffd" for c in text)


def common_name(certificate: Certificate) -> str:
    """The holder's common name, or the whole subject where there is none."""
    name = certificate.subject.native.get("common_name") or certificate.subject.human_friendly
    return printable(name if isinstance(name, str) else name[-1])


def fingerprint(certificate: Certificate) -> str:
    """SHA-256 of the certificate, as 64 lower-case hexadecimal digits."""
    return hashlib.sha256(certificate.dump()).hexdigest()


def out_of_date(certificate: Certificate, moment: datetime) -> str | None:
    """Why the certificate is not valid at `moment`, as the rest of a sentence about it."""
    if moment > certificate.not_valid_after:
        return f"expired on {certificate.not_valid_after:%Y-%m-%d}"
    if moment < certificate.not_valid_before:
        return f"is not valid before {certificate.not_valid_before:%Y-%m-%d %H:%M} UTC"
    return None


def unfit_to_timestamp(certificate: Certificate) -> str | None:
    """RFC 3161, 2.3: timestamping must be the key's only purpose."""
    usage, purposes = certificate.key_usage_value, certificate.extended_key_usage_value
    signs = usage is None or usage.native & {"digital_signature", "non_repudiation"}
    if signs and purposes is not None and purposes.native == ["time_stamping"]:
        return None
    return "is not meant for timestamping"


def unfit_to_sign(certificate: Certificate) -> str | None:
    """Why the certificate's key must not sign documents, as the rest of a sentence about it."""
    usage = certificate.key_usage_value
    if usage is not None and not usage.native & {"digital_signature", "non_repudiation"}:
        return "has a key usage that forbids signing"
    purposes = certificate.extended_key_usage_value
    if purposes is not None and not _SIGNING_PURPOSES & {purpose.dotted for purpose in purposes}:
        return "has an extended key usage that does not include signing documents"
    return None
