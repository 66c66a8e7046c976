"""Revocation data from the user's files and servers and from the PDF, and what follows from them.

Addresses inside certificates and PDFs are never used.
"""

from collections.abc import Iterable, Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass, field
from datetime import datetime
from pathlib import Path

from asn1crypto import ocsp, pem
from cryptography import x509

from msa_reports.core.errors import InputError, Problem, Problems
from msa_reports.core.files import read_bytes
from msa_reports.signing import notices
from msa_reports.signing.certificates import Certificate, common_name
from msa_reports.signing.notices import Notice, RevocationList
from msa_reports.signing.servers import LARGEST_REPLY, Server

# These end a certificate without casting doubt on what was signed before.
_ORDERLY = {"superseded", "cessation_of_operation", "affiliation_changed"}


class Sources:
    """The revocation lists and OCSP responders that the user names. Each is asked a question only once."""

    def __init__(self, named: Iterable[str | Path] = ()) -> None:
        self.lists: list[RevocationList] = []
        self._responders: list[Server] = []
        self._answers: dict[tuple[Server, bytes], bytes | None] = {}
        problems = Problems()
        for source in dict.fromkeys(map(str, named)):
            with problems.gathering():
                self._add(source)
        problems.raise_any()

    def _add(self, source: str) -> None:
        if "://" in source:
            server = Server(source, "revocation server")
            if lists := parse_lists(server.get() or b""):
                self.lists += lists
            else:
                self._responders.append(server)
        elif lists := parse_lists(read_bytes(Path(source), LARGEST_REPLY)):
            self.lists += lists
        else:
            cause = "This is not a revocation list, or it is damaged."
            raise InputError(Problem(cause, "Give a CRL as a PEM or DER file.", source))

    def responses(self, certificate: Certificate, issuer: Certificate) -> Iterator[bytes]:
        """Genuine OCSP responses about the certificate. A responder that fails raises."""
        query = notices.ocsp_query(certificate, issuer)
        for server in self._responders:
            if (server, query) not in self._answers:
                self._answers[server, query] = _ask(server, query, certificate, issuer)
            if answer := self._answers[server, query]:
                yield answer


def _ask(server: Server, query: bytes, certificate: Certificate, issuer: Certificate) -> bytes | None:
    reply = server.post(query, "application/ocsp-request")
    try:
        status = ocsp.OCSPResponse.load(reply, strict=True)["response_status"].native
        if status == "successful":
            return reply if notices.ocsp_notice(reply, certificate, issuer) else None
    except Exception:  # The ASN.1 parser raises errors of many kinds on damaged data.
        raise server.error("gave neither a revocation list nor a genuine OCSP response") from None
    if status == "unauthorized":  # It answers for another authority.
        return None
    raise server.error(f"refused the request ({status})")


def parse_lists(data: bytes) -> list[RevocationList]:
    """The lists in PEM text, or the one in DER. Empty if any is damaged."""
    try:
        encoded = [data]
        if b"-----BEGIN" in data and not data.startswith(b"\x30\x82"):
            blocks = pem.unarmor(data.removeprefix(b"\xef\xbb\xbf"), multiple=True)
            encoded = [body for label, _, body in blocks if label == "X509 CRL"]
            if len(encoded) != data.count(b"-----BEGIN X509 CRL-----"):
                return []
        lists = [x509.load_der_x509_crl(body) for body in encoded]
        for one in lists:
            _ = one.issuer, one.extensions  # Parsing is lazy.
    except (ValueError, TypeError, x509.InvalidVersion, x509.DuplicateExtension):
        return []
    return lists


@dataclass(frozen=True)
class Standing:
    """`objection` is the rest of a sentence about the certificate. `remarks` are whole sentences."""

    objection: str | None = None
    remarks: tuple[str, ...] = ()


@dataclass(frozen=True)
class Evidence:
    """All that is at hand for one file. But for `sources`, it came with the file, from anyone."""

    sources: Sources = field(default_factory=Sources)
    certificates: Sequence[Certificate] = ()
    lists: Sequence[RevocationList] = ()
    responses: Sequence[bytes] = ()

    def standing(
        self, certificate: Certificate, pool: Iterable[Certificate], proven: datetime | None
    ) -> Standing:
        """`proven` is a time at which the signature is known to have existed."""
        remarks = []
        for link, issuer in notices.lineage(certificate, (*pool, *self.certificates)):
            name = common_name(link)
            which = "" if link is certificate else f"depends on the certificate of {name}, which "
            given = [one for one in self.sources.lists if notices.concerns(one, link)]
            if issuer is not None and not all(notices.genuine(one, issuer) for one in given):
                return Standing(
                    f"{which}cannot be checked: a revocation list in its issuer's name is not genuine"
                )
            found = list(self._notices(link, issuer, given))
            good = max((one.issued for one in found if one.revoked is None), default=None)
            ended = False
            for one in found:
                if one.revoked is None or (one.reason == "certificate_hold" and good and good > one.issued):
                    continue
                event = f"was revoked on {one.revoked:%Y-%m-%d} ({one.reason.replace('_', ' ')})"
                if not (proven and proven < one.revoked and one.reason in _ORDERLY):
                    return Standing(which + event)
                ended = True
                remarks.append(f"The certificate of {name} {event}, after the timestamp.")
            if not ended:
                remarks.append(
                    f"The certificate of {name} was not revoked as of {good:%Y-%m-%d}."
                    if good
                    else f"There are no revocation data for {name}."
                )
        return Standing(None, tuple(dict.fromkeys(remarks)))

    def _notices(
        self, link: Certificate, issuer: Certificate | None, given: Sequence[RevocationList]
    ) -> Iterator[Notice]:
        listed = [notice for one in given if (notice := notices.list_notice(one, link))]
        if issuer is None:
            # The user's own list cannot be checked then. It can still count against a certificate.
            yield from (notice for notice in listed if notice.revoked)
            return
        yield from listed
        found = []
        for one in self.lists:
            with suppress(Exception):  # What is damaged or forged says nothing.
                if notices.concerns(one, link) and notices.genuine(one, issuer):
                    found.append(notices.list_notice(one, link))
        for response in (*self.responses, *self.sources.responses(link, issuer)):
            with suppress(Exception):
                found.append(notices.ocsp_notice(response, link, issuer))
        yield from filter(None, found)
