"""The verdict on a file's signatures."""

from collections.abc import Sequence
from dataclasses import dataclass
from datetime import datetime
from typing import Literal

from msa_reports.signing.certificates import Certificate, fingerprint
from msa_reports.signing.integrity import examine
from msa_reports.signing.seals import Seal
from msa_reports.signing.trust import distrust

Status = Literal["unsigned", "altered", "untrusted", "trusted"]


@dataclass(frozen=True)
class Signature:
    """`signer` and `fingerprint` are empty if the signature is too damaged to tell.

    `signed_at` is the time by the signer's own clock. `reason` is a sentence that explains `status`.
    """

    role: str
    signer: str
    fingerprint: str
    signed_at: str | None
    status: Status
    reason: str


@dataclass(frozen=True)
class SignatureReport:
    """`reasons` says why the status is not `trusted`. `signatures` are in signing order."""

    status: Status
    reasons: tuple[str, ...]
    signatures: tuple[Signature, ...]
    empty_roles: tuple[str, ...]


def verify_pdf(pdf: bytes, trusted: Sequence[Certificate], now: datetime) -> SignatureReport:
    """Checks every signature and all that follows it; the worst decides. No content of `pdf` raises."""
    integrity = examine(pdf)
    now = now if now.tzinfo else now.astimezone()
    signatures = tuple(_judge(seal, trusted, now) for seal in integrity.seals if not seal.is_timestamp)
    doubts = tuple(signature.reason for signature in signatures if signature.status == "untrusted")
    empty = tuple(box.role for box in integrity.boxes if box.signature is None)
    if integrity.faults:
        return SignatureReport("altered", integrity.faults + doubts, signatures, empty)
    if not signatures:
        reason = "is not signed" if integrity.document else "cannot be read as a PDF, and shows no signature"
        return SignatureReport("unsigned", (f"The file {reason}.",), (), empty)
    return SignatureReport("untrusted" if doubts else "trusted", doubts, signatures, empty)


def _judge(seal: Seal, trusted: Sequence[Certificate], now: datetime) -> Signature:
    status: Status
    intact = f"The signature '{seal.role}' is intact"
    if seal.fault:
        status, reason = "altered", seal.fault
    elif objection := distrust(seal, trusted, now):
        status, reason = "untrusted", f"{intact}, but the certificate of {seal.signer} {objection}."
    else:
        status, reason = "trusted", f"{intact}, and the certificate of {seal.signer} is trusted."
    return Signature(
        role=seal.role,
        signer=seal.signer,
        fingerprint="" if seal.certificate is None else fingerprint(seal.certificate),
        signed_at=seal.claimed_time.isoformat() if seal.claimed_time else None,
        status=status,
        reason=reason,
    )
