"""A process that uses an archive: `python -m tests.archive.writer JOB FOLDER NUMBER`."""

import os
import sys
from itertools import count
from pathlib import Path

from msa_reports.archive.store import Store
from msa_reports.core.errors import InputError
from tests.archive.filings import report

KILLED, FAILED = 9, 2
WRITES = {"open", "write", "flush", "fsync", "mkdir", "rename", "replace"}


def race(path, number):
    print("ready", flush=True)
    sys.stdin.readline()
    with Store(path, create=True) as store:
        for turn in range(5):
            for id, content in ((f"own {number} {turn}", "1"), ("shared", f"{number} {turn}"), ("same", "1")):
                filing = store.add(*report(id, content))
                print(id, content, filing.revision.revision, filing.change, sep="|")


def interrupt(path, number, stop, calls, acknowledge):
    """Creates an archive and files two revisions, but calls `stop` before the nth of these calls."""
    steps = count()

    def watch(frame, event, function):
        if event == "c_call" and function.__name__ in calls and next(steps) == number:
            stop()

    sys.setprofile(watch)
    try:
        with Store(path, create=True) as store:
            for content in "12":
                store.add(*report("A", content))
                acknowledge()
    finally:
        sys.setprofile(None)
    return next(steps) > number


def kill(path, number):
    calls = WRITES | {"executemany", "close", "unlink"}
    interrupt(path, number, lambda: os._exit(KILLED), calls, lambda: print(end="+", flush=True))


def limited(path, number):
    import resource

    resource.setrlimit(resource.RLIMIT_FSIZE, (number, number))
    with Store(path) as store:
        store.add(*report("A", "2"))


def read_only(path, number):
    os.chdir(path)
    if os.getuid() == 0:
        os.setuid(65534)
    with Store(Path()) as store:
        print(len(store.find()), len(store.verify().faults), store.pdf(store.find()[0]) == report()[1])
        store.add(*report("Z"))


if __name__ == "__main__":
    try:
        globals()[sys.argv[1]](Path(sys.argv[2]), int(sys.argv[3]))
    except InputError as error:
        print(error)
        sys.exit(FAILED)
