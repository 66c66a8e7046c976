"""Timestamps, expiry and revocation."""

import threading

import pytest
from asn1crypto import tsp
from cryptography.x509 import ExtendedKeyUsageOID

from msa_reports.core.errors import InputError, RefusedError
from msa_reports.signing import servers
from msa_reports.signing.long_term import protect
from msa_reports.signing.revocation import Sources
from msa_reports.signing.sign import sign_pdf
from msa_reports.signing.timestamps import TimestampServer
from msa_reports.signing.verify import verify_pdf
from tests.signing.documents import CA, SIGNER, report, sign, sign_elsewhere, stamp, verify
from tests.signing.issuing import NOW, issue
from tests.signing.services import clock, day, responding, revocation_list, serving, stamping

CLOCK = clock(CA)


@pytest.fixture
def serve():
    with serving() as serve:
        yield serve


@pytest.fixture
def lists(tmp_path):
    def lists(*contents):
        for index, data in enumerate(contents):
            (tmp_path / f"{index}.crl").write_bytes(data)
        return Sources(tmp_path / f"{index}.crl" for index in range(len(contents)))

    return lists


def stamped(url, holder=SIGNER, sources=None):
    return sign_pdf(report(), "prepared", holder.key, NOW, stamp, TimestampServer(url), sources)


def judged(pdf, sources=None, on=50, trusted=CA):
    return verify_pdf(pdf, [trusted.certificate], day(on), sources).signatures[0]


@pytest.fixture(scope="module")
def record():
    with serving() as serve:
        return stamped(serve(stamping(CLOCK)))


def test_timestamp_outlasts_the_certificate_and_later_signatures(record):
    pdf = sign(record, "approved", issue("QM-001", CA))
    first, second = verify(pdf, now=day(500)).signatures
    assert (first.status, first.timestamp) == ("trusted", "2026-05-04T10:30:00+00:00")
    assert "no revocation data for QE-017" in first.reason
    assert (second.status, second.timestamp) == ("untrusted", None)
    assert "expired on 2027-05-04. No trusted timestamp" in second.reason


def test_renewal_outlasts_the_authority(record, serve):
    assert "Test clock expired" in judged(record, on=1500).reason

    def renewed(on):
        server = TimestampServer(serve(stamping(clock(CA, (800, 3000)), day(on))))
        return judged(protect(record, day(on), server, None), on=1500)

    assert (renewed(900).status, renewed(900).timestamp) == ("trusted", NOW.isoformat())
    assert renewed(1001).status == "untrusted"


def test_unknown_unfit_or_revoked_authority_proves_nothing(record, serve, lists):
    assert judged(stamped(serve(stamping(clock(None)))), on=500).status == "untrusted"
    leaked = lists(revocation_list(CA, CLOCK, on=day(400), reason="key_compromise"))
    assert "Test clock was revoked" in judged(record, leaked, on=500).reason
    unfit = serve(stamping(clock(CA, purpose=ExtendedKeyUsageOID.EMAIL_PROTECTION)))
    with pytest.raises(InputError, match="not meant for timestamping"):
        stamped(unfit)
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(TimestampServer, "_check", lambda *_: None)
        assert "not meant for timestamping" in judged(stamped(unfit), on=500).reason


def test_timestamp_of_another_signature_proves_nothing(serve):
    class Misplacing(TimestampServer):
        async def async_timestamp(self, message_digest, md_algorithm):
            return await super().async_timestamp(bytes(32), md_algorithm)

    server = Misplacing(serve(stamping(CLOCK)))
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr("msa_reports.signing.sign.protect", lambda pdf, *_: pdf)
        found = judged(sign_pdf(report(), "prepared", SIGNER.key, NOW, stamp, server), on=500)
    assert (found.status, found.timestamp) == ("untrusted", None)


def replayed(query):
    request = tsp.TimeStampReq.load(query)
    request["nonce"] = 1
    return stamping(CLOCK)(request.dump(force=True))


@pytest.mark.parametrize(
    ("answer", "cause"),
    [
        (lambda _: 500, "HTTP status 500"),
        (lambda _: 307, "redirects"),
        (lambda _: b"", "not a timestamp"),
        (lambda _: b"<html>", "not a timestamp"),
        (lambda _: bytes.fromhex("30053003020102"), "refused the request .rejection"),
        (lambda query: stamping(CLOCK)(query)[:-4] + bytes(4), "damaged"),
        (replayed, "another request"),
        (stamping(CLOCK, day(-1)), "not this computer's"),
    ],
)
def test_bad_reply(serve, answer, cause):
    with pytest.raises(InputError, match=cause):
        stamped(serve(answer))
    assert serve.asked == ["/0"]


def test_silent_server(serve, monkeypatch):
    monkeypatch.setattr(servers, "PATIENCE_SECONDS", 0.1)
    done = threading.Event()
    with pytest.raises(InputError, match="did not answer"):
        stamped(serve(lambda _: done.wait(30) and 500))
    done.set()


@pytest.mark.parametrize(
    ("reason", "status"),
    [
        *((reason, "trusted") for reason in ("superseded", "cessation_of_operation", "affiliation_changed")),
        *((reason, "untrusted") for reason in ("key_compromise", "certificate_hold", None)),
    ],
)
def test_revocation_after_the_timestamp(record, lists, reason, status):
    later = lists(revocation_list(CA, SIGNER, on=day(10), reason=reason))
    assert judged(record, later).status == status
    assert "revoked on 2026-05-14" in judged(record, later).reason
    assert judged(sign(report()), later).status == "untrusted"
    assert judged(record, lists(revocation_list(CA, SIGNER, reason=reason))).status == "untrusted"


def test_only_a_hold_can_be_lifted(record, lists):
    for reason, status in (("certificate_hold", "trusted"), ("key_compromise", "untrusted")):
        both = lists(revocation_list(CA, SIGNER, reason=reason), revocation_list(CA, on=day(5)))
        assert judged(record, both).status == status


def test_revoked_intermediate_given_or_embedded(lists):
    middle = issue("Plant CA", CA, ca=True)
    holder = issue("QE-018", middle)
    pdf, revoked = sign(report(), holder=holder), lists(revocation_list(CA, middle))
    for trusted in (CA, middle, holder):
        assert judged(pdf, trusted=trusted).status == "trusted"
        assert "Plant CA, which was revoked" in judged(pdf, revoked, trusted=trusted).reason
    assert judged(protect(pdf, NOW, None, revoked)).status == "untrusted"
    with pytest.raises(RefusedError, match="was revoked"):
        sign_pdf(report(), "prepared", holder.key, NOW, stamp, None, revoked)


def test_forged_and_foreign_lists(record, lists, monkeypatch):
    forged = lists(revocation_list(issue("Test CA", ca=True), SIGNER))
    assert "not genuine" in judged(record, forged).reason
    assert judged(record, lists(revocation_list(issue("Other CA", ca=True), SIGNER))).status == "trusted"
    with monkeypatch.context() as patch:
        patch.setattr("msa_reports.signing.notices.genuine", lambda *_: True)
        planted = protect(record, NOW, None, forged)
    assert planted != record and "no revocation data" in judged(planted).reason
    with pytest.raises(InputError, match=r"0\.crl: This is not a revocation list"):
        lists(CA.pem)


def test_ocsp(record, serve):
    responder = issue("Responder", CA, days=(-10, 36500), purpose=ExtendedKeyUsageOID.OCSP_SIGNING)
    good = Sources([serve(responding(SIGNER, CA, responder))])
    assert "not revoked as of 2026-05-04" in judged(protect(record, NOW, None, good)).reason
    assert judged(record, Sources([serve(responding(SIGNER, CA, CA, NOW))])).status == "untrusted"
    with pytest.raises(InputError, match="genuine OCSP"):
        judged(record, Sources([serve(responding(SIGNER, CA, SIGNER))]))


def test_address_in_a_certificate_is_not_used(serve):
    holder = issue("QE-018", CA, crl=serve(lambda _: 500))
    assert judged(stamped(serve(stamping(CLOCK)), holder)).status == "trusted"
    assert judged(sign_elsewhere(report(), "prepared", holder)).status == "trusted"
    assert set(serve.asked) == {"/1"}
