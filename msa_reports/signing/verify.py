"""The verdict on a file's signatures."""

from collections.abc import Sequence
from dataclasses import dataclass
from datetime import UTC, datetime
from typing import Literal

from msa_reports.signing.certificates import Certificate, fingerprint, out_of_date
from msa_reports.signing.evidence import gather
from msa_reports.signing.integrity import examine
from msa_reports.signing.revocation import Evidence, Sources
from msa_reports.signing.seals import Seal
from msa_reports.signing.timestamps import CLOCK_TOLERANCE
from msa_reports.signing.trust import standing

Status = Literal["unsigned", "altered", "untrusted", "trusted"]


@dataclass(frozen=True)
class Signature:
    """`signer` and `fingerprint` are empty if the signature is too damaged to tell.

    `signed_at` is the time by the signer's own clock, and `timestamp` the earliest by a trusted authority.
    `reason` explains `status`.
    """

    role: str
    signer: str
    fingerprint: str
    signed_at: str | None
    status: Status
    reason: str
    timestamp: str | None = None


@dataclass(frozen=True)
class SignatureReport:
    """`reasons` says why the status is not `trusted`. `signatures` are in signing order."""

    status: Status
    reasons: tuple[str, ...]
    signatures: tuple[Signature, ...]
    empty_roles: tuple[str, ...]


def verify_pdf(
    pdf: bytes, trusted: Sequence[Certificate], now: datetime, revocation: Sources | None = None
) -> SignatureReport:
    """Checks every signature and all that follows it; the worst decides. No content of `pdf` raises."""
    integrity = examine(pdf)
    now = now if now.tzinfo else now.astimezone()
    signatures = _Judge(trusted, gather(integrity, revocation), now).signatures(integrity.seals)
    doubts = tuple(signature.reason for signature in signatures if signature.status == "untrusted")
    empty = tuple(box.role for box in integrity.boxes if box.signature is None)
    if integrity.faults:
        return SignatureReport("altered", integrity.faults + doubts, signatures, empty)
    if not signatures:
        reason = "is not signed" if integrity.document else "cannot be read as a PDF, and shows no signature"
        return SignatureReport("unsigned", (f"The file {reason}.",), (), empty)
    return SignatureReport("untrusted" if doubts else "trusted", doubts, signatures, empty)


@dataclass(frozen=True)
class _Judge:
    trusted: Sequence[Certificate]
    evidence: Evidence
    now: datetime

    def signatures(self, seals: Sequence[Seal]) -> tuple[Signature, ...]:
        """From the last to the first, since a document timestamp proves a time for all before it."""
        found: list[Signature] = []
        times: list[datetime] = []
        doubts: list[str] = []
        for seal in reversed(seals):
            if seal.is_timestamp:
                times, doubts = self._with([seal], times, doubts)
            else:
                found.append(self._signature(seal, *self._with(seal.tokens, times, doubts)))
        return tuple(reversed(found))

    def _with(
        self, stamps: Sequence[Seal], later: list[datetime], doubts: list[str]
    ) -> tuple[list[datetime], list[str]]:
        """The proven times and the reasons against others, with those of `stamps` added."""
        times, doubts = list(later), list(doubts)
        for stamp in stamps:
            if doubt := self._doubt(stamp, min(later, default=None)):
                doubts.append(doubt)
            elif stamp.claimed_time:
                times.append(stamp.claimed_time)
        return times, doubts

    def _doubt(self, stamp: Seal, proven: datetime | None) -> str | None:
        """An authority cannot vouch for itself: its certificate must count now, or at a later timestamp."""
        time = stamp.claimed_time
        if stamp.fault or stamp.certificate is None or time is None or time.tzinfo is None:
            return "A timestamp does not count: it is damaged, or does not match."
        objection = standing(stamp, self.trusted, self.evidence, self.now, proven).objection
        if objection := objection or out_of_date(stamp.certificate, time):
            return f"A timestamp does not count: the certificate of {stamp.signer} {objection}."
        if time > self.now + CLOCK_TOLERANCE:
            return "A timestamp does not count: its time is in the future."
        return None

    def _signature(self, seal: Seal, times: list[datetime], doubts: list[str]) -> Signature:
        status: Status = "altered"
        reason, proven = seal.fault, None
        if reason is None:
            proven = min(times).astimezone(UTC) if times else None
            found = standing(seal, self.trusted, self.evidence, self.now, proven)
            intact, whose = f"The signature '{seal.role}' is intact", f"the certificate of {seal.signer}"
            if found.objection:
                status, sentences = "untrusted", [f"{intact}, but {whose} {found.objection}."]
                if seal.certificate is not None and (proven or self.now) > seal.certificate.not_valid_after:
                    sentences.append("No trusted timestamp shows that it was signed before it expired.")
            else:
                status, sentences = "trusted", [f"{intact}, and {whose} is trusted.", *found.remarks]
            if found.objection or not proven:
                sentences += dict.fromkeys(doubts)
            reason = " ".join(sentences)
        return Signature(
            role=seal.role,
            signer=seal.signer,
            fingerprint="" if seal.certificate is None else fingerprint(seal.certificate),
            signed_at=seal.claimed_time.isoformat() if seal.claimed_time else None,
            status=status,
            reason=reason,
            timestamp=proven.isoformat() if proven else None,
        )
