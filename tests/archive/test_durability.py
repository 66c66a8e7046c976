import errno
import os
import subprocess
import sys
from itertools import count
from pathlib import Path
from subprocess import PIPE

import pytest

from msa_reports.archive import log
from msa_reports.archive.store import Store
from msa_reports.core.errors import InputError
from tests.archive import writer
from tests.archive.filings import report

posix = pytest.mark.skipif(os.name != "posix", reason="uses the limits and users of POSIX")


def start(job, path, number=0):
    command = [sys.executable, "-m", "tests.archive.writer", job, str(path), str(number)]
    return subprocess.Popen(command, cwd=Path(__file__).parents[2], stdin=PIPE, stdout=PIPE, text=True)


def run(*arguments):
    process = start(*arguments)
    return process.communicate()[0], process.returncode


def check_recovery(path, acknowledged):
    with Store(path, create=True) as store:
        found = store.revisions("A")
        assert acknowledged <= len(found) <= acknowledged + 1
        assert [store.pdf(each) for each in found] == [report("A", n)[1] for n in "12"[: len(found)]]
        store.add(*report("B"))
        audit = store.verify()
        assert (audit.faults, audit.entries) == ((), len(found) + 1)


def test_eight_writers_at_once(tmp_path):
    processes = [start("race", tmp_path, number) for number in range(8)]
    assert [process.stdout.readline() for process in processes] == ["ready\n"] * 8
    for process in processes:
        print(file=process.stdin, flush=True)
    lines = [line.split("|") for process in processes for line in process.communicate()[0].splitlines()]
    assert ([process.returncode for process in processes], len(lines)) == ([0] * 8, 120)
    assert [change for id, *_, change in lines if id == "same"].count("added") == 1
    with Store(tmp_path) as store:
        for id, content, revision, _ in lines:
            assert store.pdf(store.revisions(id)[int(revision) - 1]) == report(id, content)[1]
        audit = store.verify()
        assert (audit.faults, audit.entries, len(store.find())) == ((), 81, 42)
    assert list((tmp_path / "staging").iterdir()) == []


@pytest.mark.parametrize("stride", [9, pytest.param(1, marks=pytest.mark.slow)])
def test_a_kill_at_each_step(tmp_path, stride):
    seen = set()
    for step in count(0, stride):
        output, code = run("kill", tmp_path / str(step), step)
        check_recovery(tmp_path / str(step), len(output))
        seen.add(output)
        if code != writer.KILLED:
            break
    assert (code, seen) == (0, {"", "+", "++"})


def test_a_full_disk_at_each_write(tmp_path):
    def no_space():
        raise OSError(errno.ENOSPC, "No space left on device")

    errors = []
    for step in count():
        path, done = tmp_path / str(step), []
        try:
            if not writer.interrupt(path, step, no_space, writer.WRITES, lambda done=done: done.append(1)):
                break
        except InputError as error:
            errors.append(str(error))
        assert not list(path.glob("staging/*"))
        check_recovery(path, len(done))
    assert len(errors) > 40
    assert all("No space left" in error for error in errors)


@posix
@pytest.mark.parametrize(("size", "code"), [(0, writer.FAILED), (500, writer.FAILED), (5000, 0)])
def test_a_limit_on_file_size_that_also_hits_the_index(store, size, code):
    store.add(*report())
    store.close()
    assert run("limited", store.path, size)[1] == code
    check_recovery(store.path, 1 if code else 2)


@posix
@pytest.mark.parametrize("index", ["current", "stale", "missing", "damaged"])
def test_a_read_only_copy(store, index):
    store.add(*report())
    store.add(*report("B"))
    if index == "current":
        store.find()
    store.close()
    if index == "missing":
        (store.path / "index.sqlite").unlink()
    if index == "damaged":
        (store.path / "index.sqlite").write_bytes(b"rubbish" * 999)
    paths = [store.path, *store.path.rglob("*")]
    for path in paths:
        path.chmod(0o555)
    output, code = run("read_only", store.path)
    for path in paths:
        path.chmod(0o755)
    assert output.startswith("2 0 True\n")
    assert (code, "Cannot write here" in output) == (writer.FAILED, True)


def test_only_old_staging_folders_are_cleaned(store):
    old, fresh, foreign = (store.path / "staging" / name for name in ("a" * 16, "b" * 16, "mine"))
    for folder in (old, fresh, foreign):
        (folder / "part").mkdir(parents=True)
    for folder in (old, foreign):
        os.utime(folder, (0, 0))
    store.add(*report())
    assert (sorted(old.parent.iterdir()), store.verify().faults) == ([fresh, foreign], ())


def test_a_rename_that_is_held_up_is_tried_again(store, monkeypatch):
    def held(*_):
        monkeypatch.undo()
        raise PermissionError(errno.EACCES, "Access is denied")

    monkeypatch.setattr(Path, "rename", held)
    assert (store.add(*report()).change, store.verify().entries) == ("added", 1)
    assert (store.path / log.place(1)).is_dir()
