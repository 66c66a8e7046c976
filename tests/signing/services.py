"""An authority's services on this computer: timestamps, revocation lists and OCSP."""

from contextlib import contextmanager, suppress
from datetime import timedelta
from functools import cache
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from threading import Thread

from asn1crypto import keys, tsp
from cryptography import x509
from cryptography.hazmat.primitives import hashes
from cryptography.hazmat.primitives.asymmetric import rsa
from cryptography.hazmat.primitives.serialization import Encoding
from cryptography.x509 import ocsp
from pyhanko.sign.timestamps import DummyTimeStamper

from tests.signing.issuing import NOW, issue


def day(number):
    return NOW + timedelta(days=number)


@cache
def rsa_key():
    return rsa.generate_private_key(65537, 2048)


def clock(issuer, days=(-10, 1000), purpose=x509.ExtendedKeyUsageOID.TIME_STAMPING, **options):
    return issue("Test clock", issuer, private=rsa_key(), days=days, purpose=purpose, **options)


def stamping(holder, time=NOW):
    """With no `time`, the real one."""
    stamper = DummyTimeStamper(
        holder.certificate, keys.PrivateKeyInfo.load(holder.private_der), fixed_dt=time
    )
    return lambda query: stamper.request_tsa_response(tsp.TimeStampReq.load(query)).dump()


def revocation_list(issuer, *revoked, on=NOW, reason=None):
    builder = x509.CertificateRevocationListBuilder().issuer_name(issuer.issued.subject)
    for holder in revoked:
        entry = x509.RevokedCertificateBuilder(holder.issued.serial_number, on.replace(tzinfo=None))
        if reason:
            entry = entry.add_extension(x509.CRLReason(x509.ReasonFlags[reason]), critical=False)
        builder = builder.add_revoked_certificate(entry.build())
    builder = builder.last_update(on).next_update(on + timedelta(days=30))
    return builder.sign(issuer.private, hashes.SHA256()).public_bytes(Encoding.DER)


def responding(holder, issuer, responder, revoked=None):
    status = ocsp.OCSPCertStatus.REVOKED if revoked else ocsp.OCSPCertStatus.GOOD
    response = (
        ocsp.OCSPResponseBuilder()
        .add_response(holder.issued, issuer.issued, hashes.SHA1(), status, NOW, day(1), revoked, None)
        .responder_id(ocsp.OCSPResponderEncoding.HASH, responder.issued)
        .certificates([responder.issued])
        .sign(responder.private, hashes.SHA256())
    )
    return lambda query: response.public_bytes(Encoding.DER) if query else 405


@contextmanager
def serving():
    """Yields `serve(answer)`, which gives an address. `answer(query)` returns a body or an HTTP status."""
    answers, asked = {}, []

    class Handler(BaseHTTPRequestHandler):
        def reply(self):
            asked.append(self.path)
            body = answers[self.path](self.rfile.read(int(self.headers.get("Content-Length", 0))))
            with suppress(ConnectionError):
                self.send_response(body if isinstance(body, int) else 200)
                self.send_header("Location", "/elsewhere")
                kind = "application/timestamp-reply" if self.command == "POST" else "application/pkix-crl"
                self.send_header("Content-Type", kind)
                self.end_headers()
                self.wfile.write(b"" if isinstance(body, int) else body)

        do_GET = do_POST = reply

        def log_message(self, *_):
            pass

    def serve(answer):
        answers[path := f"/{len(answers)}"] = answer
        return f"http://127.0.0.1:{server.server_port}{path}"

    serve.asked = asked
    with ThreadingHTTPServer(("127.0.0.1", 0), Handler) as server:
        Thread(target=server.serve_forever, args=(0.01,), daemon=True).start()
        try:
            yield serve
        finally:
            server.shutdown()
