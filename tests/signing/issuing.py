"""Keys and certificates for the tests."""

from dataclasses import dataclass
from datetime import UTC, datetime, timedelta
from pathlib import Path
from tempfile import TemporaryDirectory

from cryptography import x509
from cryptography.hazmat.primitives import hashes, serialization
from cryptography.hazmat.primitives.asymmetric import ec
from cryptography.hazmat.primitives.serialization import pkcs12
from pyhanko.sign.signers import SimpleSigner

from msa_reports.signing.keys import load_key, parse_certificates

NOW = datetime(2026, 5, 4, 10, 30, tzinfo=UTC)
USAGES = (
    *("digital_signature", "content_commitment", "key_encipherment", "data_encipherment", "key_agreement"),
    *("key_cert_sign", "crl_sign", "encipher_only", "decipher_only"),
)


@dataclass(frozen=True)
class Holder:
    private: object
    issued: x509.Certificate
    chain: tuple[x509.Certificate, ...]

    def p12(self, password=None):
        lock = serialization.BestAvailableEncryption(password) if password else serialization.NoEncryption()
        return pkcs12.serialize_key_and_certificates(b"key", self.private, self.issued, self.chain, lock)

    @property
    def private_der(self):
        return self.private.private_bytes(
            serialization.Encoding.DER, serialization.PrivateFormat.PKCS8, serialization.NoEncryption()
        )

    @property
    def pem(self):
        return self.issued.public_bytes(serialization.Encoding.PEM)

    @property
    def certificate(self):
        return parse_certificates(self.pem)[0]

    @property
    def key(self):
        with TemporaryDirectory() as folder:
            path = Path(folder, "key.p12")
            path.write_bytes(self.p12())
            return load_key(path, lambda: None)

    @property
    def pyhanko(self):
        return SimpleSigner.load_pkcs12_data(self.p12(), other_certs=())


def issue(name, issuer=None, *, ca=False, private=None, days=(-10, 365), usage=None, purpose=None, crl=None):
    """Self-signed without an `issuer`. `days` are the ends of the validity, counted from NOW."""
    private = private or ec.generate_private_key(ec.SECP256R1())
    subject = x509.Name([x509.NameAttribute(x509.NameOID.COMMON_NAME, name)])
    usages = (
        [usage]
        if usage
        else ["key_cert_sign", "crl_sign"]
        if ca
        else ["digital_signature", "content_commitment"]
    )
    builder = (
        x509.CertificateBuilder(
            issuer.issued.subject if issuer else subject,
            subject,
            private.public_key(),
            x509.random_serial_number(),
            *((NOW + timedelta(days=day)).replace(tzinfo=None) for day in days),
        )
        .add_extension(x509.BasicConstraints(ca, None), critical=True)
        .add_extension(x509.KeyUsage(**{each: each in usages for each in USAGES}), critical=True)
    )
    if purpose:
        builder = builder.add_extension(x509.ExtendedKeyUsage([purpose]), critical=True)
    if crl:
        point = x509.DistributionPoint([x509.UniformResourceIdentifier(crl)], None, None, None)
        builder = builder.add_extension(x509.CRLDistributionPoints([point]), critical=False)
    issued = builder.sign(issuer.private if issuer else private, hashes.SHA256())
    return Holder(private, issued, (issuer.issued, *issuer.chain) if issuer else ())
