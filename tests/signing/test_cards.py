"""Keys behind PKCS#11, with SoftHSM in a folder of its own."""

import os
import shutil
import subprocess
from pathlib import Path

import pkcs11
import pytest
from asn1crypto import pem
from pkcs11.util.x509 import decode_x509_certificate

from msa_reports.core.errors import InputError
from msa_reports.signing.sign import sign_pdf
from msa_reports.workflows.signer import Signer
from tests.signing.documents import CA, ROLES, SIGNER, report, stamp, verify
from tests.signing.issuing import NOW, Holder, issue
from tests.signing.services import rsa_key

MODULE = Path(os.environ.get("SOFTHSM2_MODULE", "/usr/lib/softhsm/libsofthsm2.so"))
PIN = "135790"


@pytest.fixture(scope="module")
def tokens(tmp_path_factory):
    if not shutil.which("softhsm2-util") and not os.environ.get("CI"):
        pytest.skip("needs SoftHSM")
    folder = tmp_path_factory.mktemp("softhsm")
    (folder / "tokens").mkdir()
    (folder / "conf").write_text(f"directories.tokendir = {folder / 'tokens'}\n")
    middle = issue("Plant CA", CA, ca=True)
    cards = {
        "One key": {"ec": issue("QE-020", middle), "ca": Holder(None, middle.issued, ())},
        "many": {
            "ec": SIGNER,
            "rsa": issue("QE-021", CA, private=rsa_key()),
            "mixed": Holder(CA.private, SIGNER.issued, ()),
        },
        "empty": {},
    }

    def util(*arguments):
        subprocess.run(["softhsm2-util", "--pin", PIN, *arguments], check=True, capture_output=True)

    with pytest.MonkeyPatch.context() as patch:
        patch.setenv("SOFTHSM2_CONF", str(folder / "conf"))
        for token, holders in cards.items():
            util("--init-token", "--free", "--label", token, "--so-pin", PIN)
            for number, (label, holder) in enumerate(holders.items(), 1):
                if holder.private:
                    (folder / "key").write_bytes(pem.armor("PRIVATE KEY", holder.private_der))
                    util("--import", folder / "key", "--token", token, "--label", label, "--id", f"0{number}")
        library = pkcs11.lib(str(MODULE.resolve()))
        for token, holders in cards.items():
            with library.get_token(token_label=token).open(rw=True, user_pin=PIN) as session:
                for number, holder in enumerate(holders.values(), 1):
                    stored = {pkcs11.Attribute.ID: bytes([number]), pkcs11.Attribute.TOKEN: True}
                    session.create_object(decode_x509_certificate(holder.certificate.dump()) | stored)
        yield


@pytest.mark.slow
@pytest.mark.parametrize(
    ("address", "name"),
    [
        ("token=One%20key", "QE-020"),
        ("token=many;object=rsa", "QE-021"),
        (f"token=many;id=%01?module-path={MODULE}", "QE-017"),
    ],
)
def test_one_login_signs_many(tokens, address, name):
    pins = [PIN]
    signer, pdf = Signer(f"pkcs11:{address}", pins.pop, module=None if "?" in address else MODULE), report()
    for role in ROLES:
        pdf = sign_pdf(pdf, role, signer.key, NOW, stamp)
    assert [(one.signer, one.status) for one in verify(pdf).signatures] == [(name, "trusted")] * 3


@pytest.mark.slow
@pytest.mark.parametrize(
    ("address", "pin", "cause"),
    [
        ("", PIN, "Several tokens.*token=One%20key.*token=many"),
        ("token=other", PIN, "No token fits"),
        ("token=many", PIN, r"Several keys.*object=rsa;id=%02 \(QE-021\)"),
        ("token=many;object=other", PIN, "No signing key fits"),
        ("token=empty", PIN, "holds no key"),
        ("token=many", None, "needs a PIN"),
        ("token=many;object=mixed", PIN, "belongs to another key"),
    ],
)
def test_failures(tokens, address, pin, cause):
    with pytest.raises(InputError, match=cause):
        Signer(f"pkcs11:{address}", lambda: pin, module=MODULE).key.sign(b"data")


@pytest.mark.slow
def test_wrong_pin_is_tried_once(tokens):
    pins = [PIN, "000000"]
    signer = Signer("pkcs11:token=One%20key", pins.pop, module=MODULE)
    for _ in range(2):
        with pytest.raises(InputError, match="PIN is wrong"):
            _ = signer.key
    assert pins == [PIN]


@pytest.mark.parametrize(
    ("address", "cause"),
    [
        (f"token=a?pin-value={PIN}", "must not hold a PIN"),
        ("tokn=a", "Did you mean 'token'"),
        ("token=a;token=b", "malformed"),
        ("token=a", "library is not named"),
        ("?module-path=absent.so", "cannot be loaded"),
        (f"?module-path={__file__}", "cannot be loaded"),
    ],
    ids=range(6),
)
def test_bad_address(address, cause):
    with pytest.raises(InputError, match=cause) as caught:
        _ = Signer(f"pkcs11:{address}", pytest.fail).key
    assert PIN not in str(caught.value)
