import random
import shutil
import sqlite3
from contextlib import closing

import pytest

from msa_reports.archive.index import Tables
from msa_reports.archive.log import Log
from msa_reports.archive.model import Filter
from msa_reports.archive.store import Store
from msa_reports.core.errors import InputError
from msa_reports.core.verdicts import Verdict
from tests.archive.filings import NOW, outcome, report

ODD = "B'; --%/ü\udc80"
FILTERS = [
    (Filter(), ["A2", "B1"]),
    (Filter(history=True), ["A1", "A2", "B1", "C1"]),
    (Filter(id=ODD.lower()), ["B1"]),
    (Filter(part="GEHÄUSE"), ["B1"]),
    (Filter(part="p-1", kind="type1"), ["A2"]),
    (Filter(part="P-%"), []),
    (Filter(gage="g-2", characteristic="10", certificate="k-9"), ["B1"]),
    (Filter(gage="G-2", limits="other"), []),
    (Filter(verdict=Verdict.CAPABLE, history=True), ["A1", "B1", "C1"]),
    (Filter(since="2026-03-01", until="2026-03-01", history=True), ["A1", "A2"]),
    (Filter(until="2026-02-28", history=True), ["B1"]),
    (Filter(since="2026-03-02"), []),
]


@pytest.fixture
def path(store):
    store.add(*report("C", measured=None))
    store.add(*report())
    outcomes = (outcome(gage_id="G-2", certificates=("K-1", "K-9")),)
    store.add(
        *report(ODD, part="Gehäuse", part_number="P-2", measured="2025-12-31", characteristics=outcomes)
    )
    store.add(*report("A", "2", verdict=Verdict.NOT_CAPABLE))
    shutil.copy(store.path / "index.sqlite", store.path.parent / "stale")
    store.withdraw("C", "Wrong master", NOW)
    store.find()
    store.close()
    return store.path


def check(path):
    with Store(path) as store:
        for filter, expected in FILTERS:
            assert [f"{each.facts.id[0]}{each.revision}" for each in store.find(filter)] == expected
        assert store.find()[0].facts.verdict is Verdict.NOT_CAPABLE


def execute(path, statement):
    with closing(sqlite3.connect(path / "index.sqlite")) as db, db:
        return db.execute(statement).fetchall()


def test_filters_give_the_same_with_any_index(path):
    index = path / "index.sqlite"
    check(path)
    for content in (b"", b"rubbish" * 999, index.read_bytes()[:9000], (path.parent / "stale").read_bytes()):
        index.write_bytes(content)
        check(path)
        assert execute(path, "SELECT number FROM head") == [(5,)]
    index.unlink()
    check(path)
    index.unlink()
    index.mkdir()
    check(path)


@pytest.mark.parametrize(
    "statement",
    [
        "DELETE FROM rows WHERE number = 4",
        "DELETE FROM terms WHERE number = 4",
        "DELETE FROM tallies",
        "DELETE FROM head",
        "DROP TABLE terms",
        "UPDATE rows SET body = CAST(replace(body, 'superseded', 'current') AS BLOB)",
        "UPDATE head SET number = 2",
    ],
)
def test_an_edited_index_is_noticed(path, statement):
    execute(path, statement)
    check(path)


def test_damaged_bytes_and_outdated_pages_are_noticed(path):
    index, generator = path / "index.sqlite", random.Random(1)
    good, stale = index.read_bytes(), (path.parent / "stale").read_bytes()
    for position in generator.sample([at for at, byte in enumerate(good) if byte], 40):
        index.write_bytes(good[:position] + generator.randbytes(1) + good[position + 1 :])
        check(path)
    for at in range(0, len(stale), 4096):
        index.write_bytes(good[:at] + stale[at : at + 4096] + good[at + 4096 :])
        check(path)


def test_the_index_of_a_diverged_copy_is_not_used(path, tmp_path):
    copy = shutil.copytree(path, tmp_path / "copy")
    shutil.rmtree(copy / "log/0000/0000005")
    with Store(copy) as other:
        for id in "XY":
            other.add(*report(id))
            other.find()
            shutil.copy(copy / "index.sqlite", path)
            check(path)


def test_verify_rebuilds_an_index_that_is_wrong_but_consistent(path):
    with closing((tables := Tables(path / "index.sqlite")).db):
        tables.put(4, {}, [])
    with Store(path) as store:
        assert len(store.find()) == 1
        assert store.verify().faults == ()
    check(path)


def test_a_gap_is_never_taken_for_the_end(path):
    shutil.rmtree(path / "log/0000/0000004")
    (path / "index.sqlite").unlink()
    with Store(path) as store:
        for action in (store.find, lambda: store.add(*report("D"))):
            with pytest.raises(InputError, match=r"0000004.*missing"):
                action()


def test_adding_and_filtering_read_only_what_they_need(store, monkeypatch):
    for number in range(30):
        store.add(*report(f"R{number}", part_number=f"P{number}"))
    read, rows, numbers, sizes = Log.read, Tables.rows, [], []
    monkeypatch.setattr(Log, "read", lambda log, number: numbers.append(number) or read(log, number))
    monkeypatch.setattr(Tables, "rows", lambda *given: sizes.append(len(found := rows(*given))) or found)
    with Store(store.path) as fresh:
        fresh.add(*report())
        assert len(fresh.find(Filter(kind="type1", part="P7"))) == 1
    assert (min(numbers), max(sizes)) == (29, 1)
