"""Keys on a smart card or hardware security module, through PKCS#11. A PIN is tried only once."""

import hashlib
import weakref
from collections.abc import Callable
from contextlib import suppress
from pathlib import Path
from typing import Any
from urllib.parse import quote

import pkcs11
from asn1crypto import algos, pem
from cryptography import x509
from cryptography.exceptions import InvalidSignature
from cryptography.hazmat.primitives import hashes
from cryptography.hazmat.primitives.asymmetric import ec, padding, rsa
from pkcs11 import Attribute, Mechanism, ObjectClass, TokenFlag

from msa_reports.core.errors import InputError, Problem
from msa_reports.signing.card_address import CardAddress, parse_address
from msa_reports.signing.certificates import (
    Certificate,
    common_name,
    parse_certificates,
    printable,
    unfit_to_sign,
)
from msa_reports.signing.keys import SMALLEST_RSA_KEY, SigningKey

# A process has one login for each token, so a new one ends the one before.
_logouts: dict[tuple[Path, int], Callable[[], object]] = {}


def card_key(uri: str, module: Path | None, password: Callable[[], str | None]) -> SigningKey:
    """Logs in once. The session lasts as long as the key, which cannot be sent to another process."""
    address = parse_address(uri, module)
    try:
        token = _token(address)
        place = (address.module.resolve(), token.slot.slot_id)
        _logouts.pop(place, lambda: None)()
        card = _Card(token, _pin(token, password))
        _logouts[place] = card.logout
        try:
            return card.key(address)
        except BaseException:
            card.logout()
            raise
    except pkcs11.PKCS11Error as failure:
        raise _explained(failure) from None


def _error(cause: str, remedy: str) -> InputError:
    return InputError(Problem(printable(cause), printable(remedy)))


def _explained(failure: Exception) -> InputError:
    if isinstance(failure, pkcs11.PinIncorrect | pkcs11.PinInvalid | pkcs11.PinLenRange):
        remedy = (
            "Check it first: a few wrong PINs lock the card. MSA_REPORTS_KEY_PASSWORD is used if it is set."
        )
        return _error("The PIN is wrong. It was tried once.", remedy)
    if isinstance(failure, pkcs11.PinLocked | pkcs11.PinExpired):
        return _error("The PIN is locked or has expired.", "Set a new one with the card's own program.")
    return _error(f"The card failed ({type(failure).__name__}).", "Check that it is inserted, and run again.")


def _token(address: CardAddress) -> Any:
    try:
        library = pkcs11.lib(str(address.module.resolve(strict=True)))
    except (pkcs11.PKCS11Error, OSError, RuntimeError, ValueError):
        remedy = "Give the full path of the library that came with the card, for this system and processor."
        raise InputError(
            Problem("The PKCS#11 library cannot be loaded.", remedy, str(address.module))
        ) from None
    tokens = []
    for slot in library.get_slots(token_present=True):
        with suppress(pkcs11.TokenNotPresent, pkcs11.TokenNotRecognised):
            if (token := slot.get_token()).flags & TokenFlag.TOKEN_INITIALIZED:
                tokens.append(token)
    if not tokens:
        raise _error("No card or token was found.", "Insert it, and check the PKCS#11 library.")
    fitting = [
        token
        for token in tokens
        if address.allows("token", token.label.encode())
        and address.allows("manufacturer", token.manufacturer_id.encode())
        and address.allows("model", token.model.encode())
        and address.allows("serial", token.serial)
        and address.allows("slot-id", b"%d" % token.slot.slot_id)
    ]
    if len(fitting) != 1:
        names = sorted(f"pkcs11:token={quote(t.label)};serial={quote(t.serial)}" for t in fitting or tokens)
        cause = "Several tokens fit the address." if fitting else "No token fits the address."
        raise _error(cause, f"Use one of: {', '.join(names)}")
    return fitting[0]


def _pin(token: Any, password: Callable[[], str | None]) -> Any:
    if token.flags & TokenFlag.USER_PIN_LOCKED:
        raise _explained(pkcs11.PinLocked())
    if token.flags & TokenFlag.USER_PIN_FINAL_TRY:
        raise _error("One more wrong PIN would lock the card.", "Log in once with the card's own program.")
    if token.flags & TokenFlag.PROTECTED_AUTHENTICATION_PATH:
        return pkcs11.PROTECTED_AUTH
    if not token.flags & TokenFlag.LOGIN_REQUIRED:
        return None
    if pin := password():
        return pin
    raise _error(
        f"The token '{token.label}' needs a PIN.", "Set MSA_REPORTS_KEY_PASSWORD, or type it when asked."
    )


def _close(session: Any) -> None:
    with suppress(pkcs11.PKCS11Error):
        session.close()


def _read(item: Any, attribute: Attribute, default: Any) -> Any:
    try:
        return item[attribute] or default
    except pkcs11.AttributeTypeInvalid:
        return default


class _Card:
    def __init__(self, token: Any, pin: Any) -> None:
        self._label, self._pin = token.label, pin
        self._session = token.open(user_pin=pin)
        self.logout = weakref.finalize(self, _close, self._session)
        self._failure: InputError | None = None

    def key(self, address: CardAddress) -> SigningKey:
        certificates = []
        for item in list(self._session.get_objects({Attribute.CLASS: ObjectClass.CERTIFICATE})):
            with suppress(InputError):
                certificates.append((item, parse_certificates(_read(item, Attribute.VALUE, b""))[0]))
        self._private, own = self._choose(address, certificates)
        self._public = x509.load_der_x509_certificate(own.dump()).public_key()
        if not isinstance(self._public, rsa.RSAPublicKey | ec.EllipticCurvePublicKey) or (
            isinstance(self._public, rsa.RSAPublicKey) and self._public.key_size < SMALLEST_RSA_KEY
        ):
            remedy = f"Use an EC key, or an RSA key of at least {SMALLEST_RSA_KEY} bits."
            raise _error("The key on the card is too weak, or of another kind.", remedy)
        chain = [own]
        for link in chain:
            known = {one.dump() for one in chain}
            chain += [c for _, c in certificates if c.subject == link.issuer and c.dump() not in known]
        name, (first, *rest) = common_name(own), (pem.armor("CERTIFICATE", c.dump()) for c in chain)
        description = f"the key of {name} on the token '{printable(self._label)}'"
        return SigningKey(name, description, first, b"".join(rest), self._sign)

    def _choose(
        self, address: CardAddress, certificates: list[tuple[Any, Certificate]]
    ) -> tuple[Any, Certificate]:
        usable, fitting = {}, {}
        for key in list(
            self._session.get_objects({Attribute.CLASS: ObjectClass.PRIVATE_KEY, Attribute.SIGN: True})
        ):
            number, label = _read(key, Attribute.ID, b""), _read(key, Attribute.LABEL, "")
            # A renewed certificate may stand beside the old one. The newest comes last, and stays.
            for item, certificate in sorted(certificates, key=lambda pair: pair[1].not_valid_before):
                title = _read(item, Attribute.LABEL, "")
                paired = _read(item, Attribute.ID, b"") == number and (number or title == label)
                if paired and not unfit_to_sign(certificate):
                    name = f"object={quote(label)};id={''.join(f'%{byte:02X}' for byte in number)}"
                    usable[name] = key, certificate
                    if address.allows("id", number) and address.allows(
                        "object", label.encode(), title.encode()
                    ):
                        fitting[name] = key, certificate
        if not usable:
            cause = f"The token '{self._label}' holds no key with a certificate for signing."
            raise _error(cause, "Store the key's certificate on it, under the same id as the key.")
        if len(fitting) != 1:
            listed = sorted((fitting or usable).items())
            names = [
                f"pkcs11:token={quote(self._label)};{name} ({common_name(c)})" for name, (_, c) in listed
            ]
            cause = "Several keys fit the address." if fitting else "No signing key fits the address."
            raise _error(cause, f"Use one of: {', '.join(names)}")
        return next(iter(fitting.values()))

    def _sign(self, data: bytes) -> bytes:
        """Hashes here, since many cards offer only the bare mechanisms. A failure is not tried again."""
        if self._failure is None:
            try:
                return self._checked_signature(data)
            except pkcs11.PKCS11Error as failure:
                self._failure = _explained(failure)
            except (InvalidSignature, ValueError):
                cause = "The certificate on the card belongs to another key."
                self._failure = _error(cause, "Store the key's own certificate under its id.")
        raise self._failure

    def _checked_signature(self, data: bytes) -> bytes:
        digest = hashlib.sha256(data).digest()
        again = isinstance(self._pin, str) and _read(self._private, Attribute.ALWAYS_AUTHENTICATE, False)
        options = {"pin": self._pin} if again else {}
        if isinstance(self._public, rsa.RSAPublicKey):
            info = algos.DigestInfo({"digest_algorithm": {"algorithm": "sha256"}, "digest": digest}).dump()
            signature = bytes(self._private.sign(info, mechanism=Mechanism.RSA_PKCS, **options))
            self._public.verify(signature, data, padding.PKCS1v15(), hashes.SHA256())
        else:
            assert isinstance(self._public, ec.EllipticCurvePublicKey)
            pair = self._private.sign(digest, mechanism=Mechanism.ECDSA, **options)
            signature = bytes(algos.DSASignature.from_p1363(pair).dump())
            self._public.verify(signature, data, ec.ECDSA(hashes.SHA256()))
        return signature
