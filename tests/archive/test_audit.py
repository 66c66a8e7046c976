import json
import shutil
import subprocess
from pathlib import Path

import pytest

from msa_reports.archive import log
from msa_reports.archive.store import Store
from msa_reports.core.errors import InputError
from msa_reports.core.files import sha256
from tests.archive.filings import NOW, report


@pytest.fixture
def full(store):
    for id in "ABC":
        store.add(*report(id))
    store.withdraw("A", "Wrong master", NOW)
    return store


def named(store, *head):
    return [Path(fault.file).relative_to(store.path).as_posix() for fault in store.verify(*head).faults]


def test_a_sound_archive(full):
    (full.path / "log/0000/Thumbs.db").touch()
    audit, last = full.verify(), (full.path / "log/0000/0000004/entry.json").read_bytes()
    assert (audit.faults, audit.entries, audit.records) == ((), 4, 3)
    assert audit.head == full.head == sha256(last)


def test_each_changed_or_missing_file_is_named_alone(full):
    files = [full.path / "README.txt", *full.path.glob("log/*/*/*")]
    assert len(files) == 15
    for file in files:
        content, expected = file.read_bytes(), [file.relative_to(full.path).as_posix()]
        for changed in (content + b" ", content[:-9], b"\xff", b"[]"):
            file.write_bytes(changed)
            assert named(full) == expected
        file.unlink()
        assert named(full) == expected
        file.write_bytes(content)


def test_extra_missing_and_reordered_entries_are_named(full):
    extras = ["log/0000/0000002/note.txt", "log/0000/copy", "log/0000/0001000", "log/old"]
    for extra in extras:
        (full.path / extra).touch()
    assert sorted(named(full)) == sorted(extras)
    for extra in extras:
        (full.path / extra).unlink()
    second, third = full.path / "log/0000/0000002", full.path / "log/0000/0000003"
    aside = second.rename(full.path / "aside")
    assert named(full) == ["log/0000/0000002"]
    third.rename(second)
    aside.rename(third)
    assert named(full) == ["log/0000/0000002", "log/0000/0000003"]


def test_an_entry_rewritten_with_matching_sums_breaks_the_chain(full):
    revision, folder = full.revisions("B")[0], full.path / "log/0000/0000002"
    old, new = (folder / "record.json").read_bytes(), b"{}"
    entry = (folder / "entry.json").read_bytes().replace(sha256(old).encode(), sha256(new).encode())
    (folder / "record.json").write_bytes(new)
    (folder / "entry.json").write_bytes(entry)
    (folder / "SHA256SUMS").write_bytes(log.sums(json.loads(entry)["files"] | {"entry.json": sha256(entry)}))
    assert named(full) == ["log/0000/0000002/entry.json"]
    with pytest.raises(InputError, match="damaged"):
        full.record_json(revision)


def test_a_changed_pdf_is_not_handed_out(full):
    revision = full.find()[0]
    (full.path / revision.pdf).write_bytes(b"%PDF")
    with pytest.raises(InputError, match=r"B-r1\.pdf.*changed"):
        full.pdf(revision)


def test_an_earlier_head_shows_a_cut_off_end(full):
    head = full.head
    full.add(*report("D"))
    assert named(full, head.upper()) == []
    for number in (4, 5):
        shutil.rmtree(full.path / log.place(number))
    with Store(full.path) as later:
        assert (named(later), named(later, head)) == ([], ["."])
        with pytest.raises(InputError, match="64 characters"):
            later.verify("abc")


def test_entries_continue_in_the_next_shard(store, monkeypatch):
    monkeypatch.setattr(log, "_PER_SHARD", 2)
    places = [store.add(*report(id)).revision.pdf for id in "ABCD"]
    assert (places[3], named(store)) == ("log/0002/0000004/D-r1.pdf", [])


@pytest.mark.skipif(not (shutil.which("sha256sum") and shutil.which("sh")), reason="needs a Unix shell")
def test_the_command_in_the_readme_checks_any_name(full):
    for id in ("../../x", "con", "Maß 12/2026 *", "长" * 300):
        assert full.pdf(full.add(*report(id)).revision) == report(id)[1]
    command = next(
        line for line in (full.path / "README.txt").read_text().splitlines() if "sha256sum" in line
    )
    (full.path / "log/0000/0000002/B-r1.pdf").write_bytes(b"")
    run = subprocess.run(["sh", "-c", command], cwd=full.path, capture_output=True, text=True)
    assert (run.stdout, named(full)) == ("B-r1.pdf: FAILED\n", ["log/0000/0000002/B-r1.pdf"])


def test_only_an_archive_of_a_known_format_opens(store, tmp_path):
    marker = store.path / "archive.json"
    for path, create, cause in [
        (tmp_path / "none", False, "no archive here"),
        (tmp_path, True, "holds other files"),
        (marker, True, "Cannot write"),
    ]:
        with pytest.raises(InputError, match=cause):
            Store(path, create=create)
    for text, cause in [(marker.read_text().replace(": 1,", ": 2,"), "version 2.*newer"), ("[1", "damaged")]:
        marker.write_text(text)
        with pytest.raises(InputError, match=cause):
            Store(store.path, create=True)
