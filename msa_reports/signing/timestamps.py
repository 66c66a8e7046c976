"""Getting RFC 3161 timestamps from the server that the user names."""

from datetime import datetime, timedelta
from typing import Any, ClassVar

from msa_reports.signing.backend import finish

# isort: split
from asn1crypto import cms, core, tsp
from pyhanko.sign.timestamps import TimeStamper

from msa_reports.signing.certificates import out_of_date, unfit_to_timestamp
from msa_reports.signing.seals import read_token
from msa_reports.signing.servers import Server

DIGEST = "sha256"
CLOCK_TOLERANCE = timedelta(minutes=15)


class _Reply(core.Sequence):  # type: ignore[misc]
    """asn1crypto's own type cannot read a refusal, which has no token."""

    _fields: ClassVar = [("status", tsp.PKIStatusInfo), ("token", cms.ContentInfo, {"optional": True})]


class TimestampServer(TimeStamper):
    """Every reply is checked before it goes into a file. Whether to trust it is the reader's choice."""

    def __init__(self, url: str) -> None:
        super().__init__()  # type: ignore[no-untyped-call]
        self._server = Server(url, "timestamp server")
        self._now: datetime | None = None

    def room(self, now: datetime) -> int:
        """Bytes to reserve for a timestamp that is asked for at `now`. The first call asks for a sample."""
        self._now = now
        return len(finish(self.async_dummy_response(DIGEST)).dump()) * 3 // 2

    async def async_timestamp(self, message_digest: bytes, md_algorithm: str) -> Any:
        _, request = self.request_cms(message_digest, md_algorithm)  # type: ignore[no-untyped-call]
        body = self._server.post(request.dump(), "application/timestamp-query")
        try:
            reply = _Reply.load(body)
            status = reply["status"].native
            if status["status"] in ("granted", "granted_with_mods"):
                token = cms.ContentInfo.load(reply["token"].dump())
                self._check(token, request)
                return token
            details = [status["status"], *sorted(status["fail_info"] or ()), *(status["status_string"] or ())]
        except (ValueError, TypeError, KeyError, AttributeError, OverflowError):
            raise self._server.error("gave a reply that is not a timestamp") from None
        raise self._server.error(f"refused the request ({', '.join(map(str, details))[:200]})")

    def _check(self, token: cms.ContentInfo, request: tsp.TimeStampReq) -> None:
        seal = read_token(token, None)
        if seal.fault or seal.certificate is None or seal.claimed_time is None:
            raise self._server.error("gave a timestamp that is damaged or lacks its certificate")
        asked, given = request.native, token["content"]["encap_content_info"]["content"].parsed
        if (given["nonce"].native, given["message_imprint"]["hashed_message"].native) != (
            asked["nonce"],
            asked["message_imprint"]["hashed_message"],
        ):
            raise self._server.error("gave a timestamp for another request")
        if objection := unfit_to_timestamp(seal.certificate) or out_of_date(
            seal.certificate, seal.claimed_time
        ):
            raise self._server.error(f"uses a certificate that {objection}", "Use another server.")
        if self._now and abs(seal.claimed_time - self._now) > CLOCK_TOLERANCE:
            raise self._server.error(
                f"gives the time {seal.claimed_time:%Y-%m-%d %H:%M} UTC, which is not this computer's",
                "Set this computer's clock, or use another server.",
            )
