"""A cache of rows that are found by terms, which notices when it is stale or damaged.

Every row carries a checksum, and a second table counts and sums the checksums for each term. So a lost,
changed or outdated row shows as a disagreement, and the cache is built again from the log.
"""

import json
import sqlite3
import zlib
from collections.abc import Callable, Sequence
from contextlib import closing, suppress
from pathlib import Path
from typing import Any, TypeVar

from msa_reports.archive.log import Entry, Head, Log, damaged, encode, place

T = TypeVar("T")
Span = tuple[str, str]  # the terms from one to the other, both included

INDEX = "index.sqlite"
_LAYOUT = 2  # raise it when the tables, rows or terms change
_BUSY_SECONDS = 10
_TABLES = {
    "head": "(number INTEGER, hash TEXT)",
    "rows": "(number INTEGER PRIMARY KEY, checksum INTEGER, body BLOB, terms BLOB)",
    "terms": "(term BLOB, number INTEGER, PRIMARY KEY (term, number)) WITHOUT ROWID",
    "tallies": "(term BLOB PRIMARY KEY, count INTEGER, total INTEGER) WITHOUT ROWID",
}
_COUNT = (
    "INSERT INTO tallies VALUES (?, ?, ?) "
    "ON CONFLICT (term) DO UPDATE SET count = count + excluded.count, total = total + excluded.total"
)
NONSENSE = (LookupError, TypeError, AttributeError, ValueError)


class _Disagreement(Exception):
    """The cache contradicts itself or the log."""


# Damaged pages also surface as values of the wrong type and as text that cannot be decoded.
_FAILURES = (sqlite3.Error, _Disagreement, TypeError, UnicodeDecodeError, MemoryError)


class Tables:
    def __init__(self, database: Path | str = ":memory:") -> None:
        self.db = sqlite3.connect(database, timeout=_BUSY_SECONDS, isolation_level=None)

    def head(self) -> Head | None:
        if self.db.execute("PRAGMA user_version").fetchone()[0] != _LAYOUT:
            return None
        return Head(*self.db.execute("SELECT number, hash FROM head").fetchone())

    def move_head(self, head: Head) -> None:
        self.db.execute("UPDATE head SET number = ?, hash = ?", (head.number, head.hash))

    def clear(self) -> None:
        for name, columns in _TABLES.items():
            self.db.execute(f"DROP TABLE IF EXISTS {name}")
            self.db.execute(f"CREATE TABLE {name} {columns}")
        self.db.execute("INSERT INTO head VALUES (0, ?)", (Head().hash,))
        self.db.execute(f"PRAGMA user_version = {_LAYOUT}")

    def put(self, number: int, row: object, terms: Sequence[str]) -> None:
        query = "SELECT terms, checksum FROM rows WHERE number = ?"
        if old := self.db.execute(query, (number,)).fetchone():
            pairs = [(_blob(term), number) for term in json.loads(old[0])]
            self.db.executemany("DELETE FROM terms WHERE term = ? AND number = ?", pairs)
            self.db.executemany(_COUNT, [(term, -1, -old[1]) for term, _ in pairs])
        body = encode(row)
        checksum = zlib.crc32(body, number)
        self.db.execute("REPLACE INTO rows VALUES (?, ?, ?, ?)", (number, checksum, body, encode(terms)))
        self.db.executemany("INSERT INTO terms VALUES (?, ?)", [(_blob(term), number) for term in terms])
        self.db.executemany(_COUNT, [(_blob(term), 1, checksum) for term in terms])

    def rows(self, *spans: Span) -> list[tuple[int, Any]]:
        """The numbered rows of the span that has the fewest, in the order of their numbers."""
        (count, total), bounds = min((self._tally(span), tuple(map(_blob, span))) for span in spans)
        found = self.db.execute(
            "SELECT terms.number, body, checksum FROM terms CROSS JOIN rows ON rows.number = terms.number "
            "WHERE term BETWEEN ? AND ?",
            bounds,
        ).fetchall()
        if (len(found), sum(row[2] for row in found)) != (count, total) or any(
            zlib.crc32(body, number) != checksum for number, body, checksum in found
        ):
            raise _Disagreement
        return [(number, json.loads(body)) for number, body, _ in sorted(found)]

    def _tally(self, span: Span) -> tuple[int, int]:
        query = "SELECT sum(count), sum(total) FROM tallies WHERE term BETWEEN ? AND ?"
        count, total = self.db.execute(query, tuple(map(_blob, span))).fetchone()
        return count or 0, total or 0

    def same_as(self, other: "Tables") -> bool:
        queries = [f"SELECT * FROM {name} ORDER BY 1, 2" for name in _TABLES]
        return all(self.db.execute(q).fetchall() == other.db.execute(q).fetchall() for q in queries)


def _blob(term: str) -> bytes:
    return term.encode(errors="surrogatepass")


class Index:
    """Kept in the archive's folder if that can be written, and in memory otherwise."""

    def __init__(self, log: Log, apply: Callable[[Tables, Entry], None]) -> None:
        self._log, self._apply = log, apply
        self._file = log.root / INDEX
        self._tables: Tables | None = None

    def close(self) -> None:
        if self._tables:
            self._tables.db.close()
        self._tables = None

    def ask(self, question: Callable[[Tables], T]) -> tuple[T, Head]:
        """The answer, and the end of the log at which it holds."""
        try:
            self._tables = self._tables or Tables(self._file)
            return self._answer(self._tables, question)
        except _FAILURES as failure:
            ways: Sequence[Callable[[], Tables]] = (
                (self._copied,) if _cannot_write(failure) else (self._cleared, self._replaced)
            )
        for way in ways:
            self.close()
            with suppress(*_FAILURES, OSError):
                self._tables = way()
                return self._answer(self._tables, question)
        self.close()
        self._tables = Tables()
        return self._answer(self._tables, question)

    def correct(self, truth: Tables) -> None:
        """Replaces the cache if it differs from tables that were built from the whole log."""
        self.close()  # so that the file is compared, and not a copy in memory
        if self.ask(truth.same_as)[0]:
            return
        with suppress(*_FAILURES, OSError):
            self.close()
            try:
                self._cleared()
            except _FAILURES:
                self._tables = self._replaced()
        self.ask(lambda tables: None)

    def _answer(self, tables: Tables, question: Callable[[Tables], T]) -> tuple[T, Head]:
        with tables.db:
            tables.db.execute("BEGIN")
            head = tables.head()
            if head and self._log.holds(head) and next(self._log.after(head), None) is None:
                return question(tables), head
        with tables.db:
            tables.db.execute("BEGIN IMMEDIATE")
            head = tables.head()
            if not head or not self._log.holds(head):
                tables.clear()
                head = Head()
            afresh = head.number == 0 and not tables.db.execute("SELECT 1 FROM rows").fetchone()
            for entry in self._log.after(head):
                try:
                    self._apply(tables, entry)
                except NONSENSE:
                    if not afresh:
                        raise _Disagreement from None
                    folder = self._log.root / place(entry.number)
                    raise damaged(folder, "this entry makes no sense in its place") from None
                head = Head(entry.number, entry.hash)
            tables.move_head(head)
            return question(tables), head

    def _copied(self) -> Tables:
        tables = Tables()
        with closing(sqlite3.connect(self._file, timeout=0, isolation_level=None)) as source:
            source.execute("BEGIN")
            source.execute("SELECT * FROM head").fetchall()  # fails on a lock, for which a backup would wait
            source.backup(tables.db)
        return tables

    def _cleared(self) -> Tables:
        tables = self._tables = Tables(self._file)
        with tables.db:
            tables.db.execute("BEGIN IMMEDIATE")
            tables.clear()
        return tables

    def _replaced(self) -> Tables:
        self.close()
        self._file.unlink(missing_ok=True)
        return Tables(self._file)


def _cannot_write(failure: BaseException) -> bool:
    code = getattr(failure, "sqlite_errorcode", 0) & 0xFF
    return code in (
        sqlite3.SQLITE_BUSY,
        sqlite3.SQLITE_CANTOPEN,
        sqlite3.SQLITE_FULL,
        sqlite3.SQLITE_IOERR,
        sqlite3.SQLITE_READONLY,
    )
