"""Key files, the personal key and certificate files."""

import os
import pickle
import threading
from concurrent.futures import ThreadPoolExecutor

import pytest
from cryptography.hazmat.primitives.asymmetric import ed25519, rsa

from msa_reports.core.errors import InputError
from msa_reports.signing import keys
from msa_reports.signing.keys import (
    load_certificates,
    load_key,
    parse_certificates,
    personal_certificate,
    personal_key,
)
from msa_reports.signing.sign import sign_pdf
from msa_reports.signing.verify import verify_pdf
from tests.signing.documents import CA, SIGNER, report, stamp
from tests.signing.issuing import NOW, Holder, issue


def never():
    pytest.fail("asked for a password")


@pytest.fixture
def write(tmp_path):
    def write(data, name="key.p12"):
        (tmp_path / name).write_bytes(data)
        return tmp_path / name

    return write


def test_key_without_password(write):
    key = load_key(write(SIGNER.p12()), never)
    assert (key.name, key.certificate_pem, key.chain_pem) == ("QE-017", SIGNER.pem, CA.pem)
    assert "key.p12" in key.description
    assert "sign=" not in repr(key)


def test_key_with_password(write):
    path = write(SIGNER.p12("Prüfung".encode()))
    assert load_key(path, lambda: "Prüfung").name == "QE-017"
    with pytest.raises(InputError, match="password is wrong"):
        load_key(path, lambda: "other")
    with pytest.raises(InputError, match="needs a password"):
        load_key(path, lambda: None)


@pytest.mark.parametrize("data", [b"", SIGNER.p12()[:300], SIGNER.pem, CA.certificate.dump()], ids=range(4))
def test_not_a_key_file(write, data):
    with pytest.raises(InputError, match=r"key\.p12: This is not a PKCS#12"):
        load_key(write(data), never)


def test_unusable_keys(write, tmp_path):
    for holder, cause in [
        (Holder(None, SIGNER.issued, ()), "does not hold a private key"),
        (issue("QE-018", CA, private=rsa.generate_private_key(65537, 1024)), "too weak"),
        (issue("QE-018", CA, private=ed25519.Ed25519PrivateKey.generate()), "neither an RSA nor an EC"),
    ]:
        with pytest.raises(InputError, match=cause):
            load_key(write(holder.p12()), never)
    with pytest.raises(InputError, match=r"absent\.p12: The key cannot be read"):
        load_key(tmp_path / "absent.p12", never)


def test_personal_key_is_made_once_and_signs_after_pickling(tmp_path):
    folder = tmp_path / "home" / "data"
    assert personal_certificate(folder) is None
    assert not folder.exists()
    key = personal_key(folder, "QE-017", NOW)
    assert personal_key(folder, "QE-018", NOW) == key
    assert "personal" in key.description
    pdf = sign_pdf(report(), "prepared", pickle.loads(pickle.dumps(key)), NOW, stamp)
    assert verify_pdf(pdf, parse_certificates(personal_certificate(folder)), NOW).status == "trusted"
    assert b"PRIVATE" not in personal_certificate(folder)


@pytest.mark.skipif(os.name == "nt", reason="Windows has access lists instead of modes")
def test_personal_key_is_private(tmp_path):
    personal_key(tmp_path, "QE-017", NOW)
    assert sorted(path.stat().st_mode & 0o777 for path in tmp_path.rglob("*")) == [0o600, 0o700]


def test_simultaneous_first_uses_agree(tmp_path, monkeypatch):
    barrier, publish = threading.Barrier(8), keys._publish

    def publish_together(data, path):
        barrier.wait(30)
        publish(data, path)

    monkeypatch.setattr(keys, "_publish", publish_together)
    with ThreadPoolExecutor(8) as pool:
        made = set(pool.map(lambda _: personal_key(tmp_path, "QE-017", NOW).certificate_pem, range(8)))
    assert made == {personal_certificate(tmp_path)}
    assert [path.name for path in tmp_path.iterdir()] == ["personal-key"]


def test_damaged_personal_key_is_not_replaced(tmp_path):
    personal_key(tmp_path, "QE-017", NOW)
    path = tmp_path / "personal-key" / "key.pem"
    path.write_bytes(b"damaged")
    with pytest.raises(InputError, match="personal key is damaged"):
        personal_key(tmp_path, "QE-017", NOW)
    assert path.read_bytes() == b"damaged"


def test_personal_key_names_and_places(tmp_path, write):
    with pytest.raises(InputError, match="owner's name"):
        personal_key(tmp_path, " ", NOW)
    with pytest.raises(InputError, match="cannot be stored"):
        personal_key(write(b""), "QE-017", NOW)
    assert personal_key(tmp_path, "Q" + "ü" * 80, NOW).name == "Q" + "ü" * 31


def test_certificate_files(write):
    bundle = b"\xef\xbb\xbf" + (CA.pem + b"a remark\n" + SIGNER.pem).replace(b"\n", b"\r\n")
    found = load_certificates([write(bundle, "a.pem"), write(CA.certificate.dump(), "b.cer")])
    assert [c.subject.native["common_name"] for c in found] == ["Test CA", "QE-017", "Test CA"]


def test_all_bad_certificate_files_are_reported(write, tmp_path):
    contents = [b"", b"text", SIGNER.p12(), CA.pem + SIGNER.pem[:200], CA.certificate.dump()[:-5]]
    paths = [write(data, f"{index}.pem") for index, data in enumerate(contents)] + [tmp_path / "absent"]
    with pytest.raises(InputError) as caught:
        load_certificates(paths)
    assert [problem.file for problem in caught.value.problems] == list(map(str, paths))
