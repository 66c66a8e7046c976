"""Keys that sign: a PKCS#12 file, or the personal key that needs no set-up."""

import os
import shutil
import tempfile
import warnings
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from datetime import datetime, timedelta
from functools import partial
from pathlib import Path

from asn1crypto.pkcs12 import Pfx
from cryptography import x509
from cryptography.exceptions import UnsupportedAlgorithm
from cryptography.hazmat.primitives import hashes, serialization
from cryptography.hazmat.primitives.asymmetric import ec, padding, rsa
from cryptography.hazmat.primitives.serialization import Encoding, NoEncryption, PrivateFormat, pkcs12

from msa_reports.core.errors import InputError, Problem
from msa_reports.signing.certificates import (
    Certificate,
    common_name,
    fingerprint,
    load_certificates,
    parse_certificates,
)

__all__ = [
    "Certificate",
    "SigningKey",
    "load_certificates",
    "load_key",
    "parse_certificates",
    "personal_certificate",
    "personal_key",
]

_PERSONAL = Path("personal-key", "key.pem")
# Records are kept for decades, and without a timestamp they verify only while the certificate lasts.
_PERSONAL_LIFETIME = timedelta(days=50 * 365)
_LONGEST_NAME = 64
SMALLEST_RSA_KEY = 2048


@dataclass(frozen=True)
class SigningKey:
    """A certificate and the means to sign under it. It can be pickled, and so sent to a worker process.

    `sign` signs bytes with SHA-256 (PKCS#1 v1.5 or ECDSA), and is all that touches the private key.
    """

    name: str
    description: str
    certificate_pem: bytes = field(repr=False)
    chain_pem: bytes = field(repr=False)
    sign: Callable[[bytes], bytes] = field(repr=False, compare=False)

    @property
    def certificate(self) -> Certificate:
        return parse_certificates(self.certificate_pem)[0]

    @property
    def fingerprint(self) -> str:
        return fingerprint(self.certificate)


def load_key(path: Path, password: Callable[[], str | None]) -> SigningKey:
    """The key in a PKCS#12 file. `password` is called only if the file has one."""

    def error(cause: str, remedy: str) -> InputError:
        return InputError(Problem(cause, remedy, str(path)))

    export = "Export the certificate with its private key as a .p12 or .pfx file."
    try:
        data = path.read_bytes()
        _ = Pfx.load(data)["version"].native
    except OSError as failure:
        raise error(f"The key cannot be read: {failure.strerror}.", "Check the path.") from None
    except (ValueError, TypeError):
        raise error("This is not a PKCS#12 key file, or it is damaged.", export) from None
    try:
        content = _unlock(data, "")
        if content is None:
            if not (given := password()):
                raise error(
                    "The key needs a password.", "Set MSA_REPORTS_KEY_PASSWORD, or type it when asked."
                )
            content = _unlock(data, given)
    except UnsupportedAlgorithm:
        raise error("The key uses an algorithm that is not supported.", "Use an RSA or EC key.") from None
    if content is None:
        raise error(
            "The password is wrong, or the key file is damaged.",
            "Check the password; MSA_REPORTS_KEY_PASSWORD is used if it is set.",
        )
    if content.key is None or content.cert is None:
        raise error("The file does not hold a private key together with its certificate.", export)
    chain = [entry.certificate for entry in content.additional_certs]
    return _signing_key(content.key, content.cert.certificate, chain, "the key", path)


def personal_key(folder: Path, name: str, now: datetime) -> SigningKey:
    """The self-signed key in `folder`. On first use it is made for `name`, which it then keeps."""
    if (key := _stored_personal_key(folder)) is not None:
        return key
    try:
        _publish(_new_personal_key(name, now), folder / _PERSONAL)
    except OSError as error:
        raise InputError(
            Problem(
                f"The personal key cannot be stored: {error.strerror}.",
                "Set MSA_REPORTS_HOME to a folder of your own, or give a key with --key.",
                str(folder),
            )
        ) from None
    # Read back, since another process may have been first.
    return personal_key(folder, name, now)


def personal_certificate(folder: Path) -> bytes | None:
    """The personal key's certificate as PEM, or None if there is no such key yet."""
    key = _stored_personal_key(folder)
    return None if key is None else key.certificate_pem


def _unlock(data: bytes, password: str) -> pkcs12.PKCS12KeyAndCertificates | None:
    try:
        # Windows exports BER, which is read with a warning that the user can do nothing about.
        with warnings.catch_warnings(action="ignore"):
            return pkcs12.load_pkcs12(data, password.encode() or None)
    except (ValueError, x509.InvalidVersion):
        return None


def _signing_key(
    key: object, certificate: x509.Certificate, chain: Sequence[x509.Certificate], kind: str, path: Path
) -> SigningKey:
    def error(cause: str) -> InputError:
        remedy = (
            f"Use an EC key, or an RSA key of at least {SMALLEST_RSA_KEY} bits, with its own certificate."
        )
        return InputError(Problem(cause, remedy, str(path)))

    if not isinstance(key, rsa.RSAPrivateKey | ec.EllipticCurvePrivateKey):
        raise error("The key is neither an RSA nor an EC key.")
    if isinstance(key, rsa.RSAPrivateKey) and key.key_size < SMALLEST_RSA_KEY:
        raise error(f"An RSA key of {key.key_size} bits is too weak.")
    if key.public_key() != certificate.public_key():
        raise error("The certificate belongs to another key.")
    text = certificate.public_bytes(Encoding.PEM)
    name = common_name(parse_certificates(text, str(path))[0])
    return SigningKey(
        name=name,
        description=f"{kind} of {name} in {path}",
        certificate_pem=text,
        chain_pem=b"".join(link.public_bytes(Encoding.PEM) for link in chain),
        sign=partial(_sign, key.private_bytes(Encoding.DER, PrivateFormat.PKCS8, NoEncryption())),
    )


def _sign(private_key: bytes, data: bytes) -> bytes:
    # The key was validated when its file was read. For RSA that takes far longer than a signature.
    key = serialization.load_der_private_key(private_key, None, unsafe_skip_rsa_key_validation=True)
    if isinstance(key, rsa.RSAPrivateKey):
        return key.sign(data, padding.PKCS1v15(), hashes.SHA256())
    assert isinstance(key, ec.EllipticCurvePrivateKey)
    return key.sign(data, ec.ECDSA(hashes.SHA256()))


def _stored_personal_key(folder: Path) -> SigningKey | None:
    path = folder / _PERSONAL
    try:
        data = path.read_bytes()
        key = serialization.load_pem_private_key(data, None)
        certificate = x509.load_pem_x509_certificate(data)
    except (FileNotFoundError, NotADirectoryError):
        return None
    except OSError as error:
        cause = f"The personal key cannot be read: {error.strerror}."
        raise InputError(Problem(cause, "Check its owner and permissions.", str(path))) from None
    except (ValueError, TypeError, UnsupportedAlgorithm, x509.InvalidVersion):
        remedy = "Restore it from a backup, or move its folder away to get a new key."
        raise InputError(Problem("The personal key is damaged.", remedy, str(path))) from None
    return _signing_key(key, certificate, (), "the personal self-signed key", path)


def _new_personal_key(name: str, now: datetime) -> bytes:
    name = " ".join(name.split()).encode(errors="replace")[:_LONGEST_NAME].decode(errors="ignore")
    if not name:
        raise InputError(Problem("The personal key needs its owner's name.", "Give a key with --key."))
    key = ec.generate_private_key(ec.SECP256R1())
    subject = x509.Name([x509.NameAttribute(x509.NameOID.COMMON_NAME, name)])
    usage = x509.KeyUsage(
        digital_signature=True,
        content_commitment=True,
        key_encipherment=False,
        data_encipherment=False,
        key_agreement=False,
        key_cert_sign=False,
        crl_sign=False,
        encipher_only=False,
        decipher_only=False,
    )
    certificate = (
        x509.CertificateBuilder(subject, subject, key.public_key(), x509.random_serial_number())
        # A colleague's clock may be behind.
        .not_valid_before(now.astimezone() - timedelta(days=1))
        .not_valid_after(now.astimezone() + _PERSONAL_LIFETIME)
        .add_extension(x509.BasicConstraints(ca=False, path_length=None), critical=True)
        .add_extension(usage, critical=True)
        .add_extension(x509.SubjectKeyIdentifier.from_public_key(key.public_key()), critical=False)
        .sign(key, hashes.SHA256())
    )
    private = key.private_bytes(Encoding.PEM, PrivateFormat.PKCS8, NoEncryption())
    return private + certificate.public_bytes(Encoding.PEM)


def _publish(data: bytes, path: Path) -> None:
    """Writes `path` and its folder in one step, unless another process has done so.

    Renaming a file replaces its target, but renaming a folder onto a filled one fails on every system.
    `mkdtemp` makes the folder private, on Windows by an access list (from Python 3.11.10 and 3.12.4).
    """
    path.parent.parent.mkdir(parents=True, exist_ok=True)
    staging = Path(tempfile.mkdtemp(prefix=".new-key-", dir=path.parent.parent))
    try:
        draft = staging / path.name
        draft.touch(mode=0o600)
        with draft.open("wb") as file:
            file.write(data)
            file.flush()
            os.fsync(file.fileno())
        staging.rename(path.parent)
    except OSError:
        if not path.exists():
            raise
    finally:
        shutil.rmtree(staging, ignore_errors=True)
