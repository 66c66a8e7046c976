"""A cache of rows that are found by terms, which notices when it is stale or damaged.

Every row carries a checksum, and every term is counted in a second table. So a lost or changed row shows as
a disagreement, and the cache is built again from the log.
"""

import json
import sqlite3
import zlib
from collections.abc import Callable, Iterable, Sequence
from contextlib import closing, suppress
from pathlib import Path
from typing import Any, TypeVar

from msa_reports.archive.log import Entry, Head, Log, encode

T = TypeVar("T")
Span = tuple[str, str]  # the terms from one to the other, both included

INDEX = "index.sqlite"
_LAYOUT = 1  # raise it when the tables, rows or terms change
_BUSY_SECONDS = 10
_TABLES = {
    "head": "(number INTEGER, hash TEXT)",
    "rows": "(number INTEGER PRIMARY KEY, body BLOB, checksum INTEGER)",
    "terms": "(term BLOB, number INTEGER, PRIMARY KEY (term, number)) WITHOUT ROWID",
    "tallies": "(term BLOB PRIMARY KEY, count INTEGER, total INTEGER) WITHOUT ROWID",
}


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

    def put(self, number: int, row: object, new_terms: Iterable[str] = ()) -> None:
        body = encode(row)
        self.db.execute("REPLACE INTO rows VALUES (?, ?, ?)", (number, body, zlib.crc32(body, number)))
        pairs = [(_blob(term), number) for term in new_terms]
        self.db.executemany("INSERT INTO terms VALUES (?, ?)", pairs)
        self.db.executemany(
            "INSERT INTO tallies VALUES (?, 1, ?) "
            "ON CONFLICT (term) DO UPDATE SET count = count + 1, total = total + excluded.total",
            pairs,
        )

    def rows(self, *spans: Span) -> list[tuple[int, Any]]:
        """The numbered rows of the span that has the fewest, in the order of their numbers."""
        (count, total), bounds = min((self._tally(span), tuple(map(_blob, span))) for span in spans)
        found = self.db.execute(
            "SELECT terms.number, body, checksum FROM terms CROSS JOIN rows ON rows.number = terms.number "
            "WHERE term BETWEEN ? AND ?",
            bounds,
        ).fetchall()
        if (len(found), sum(row[0] for row in found)) != (count, total) or any(
            zlib.crc32(body, number) != checksum for number, body, checksum in found
        ):
            raise _Disagreement
        return [(number, json.loads(body)) for number, body, _ in sorted(found)]

    def _tally(self, span: Span) -> tuple[int, int]:
        query = "SELECT total(count), total(total) FROM tallies WHERE term BETWEEN ? AND ?"
        count, total = self.db.execute(query, tuple(map(_blob, span))).fetchone()
        return count, total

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
        self.close()
        with suppress(*_FAILURES), closing((cached := Tables(self._file)).db):
            if cached.head() == truth.head() and cached.same_as(truth):
                return
        with suppress(*_FAILURES, OSError):
            try:
                self._tables = self._cleared()
            except _FAILURES:
                self._tables = self._replaced()
        self.close()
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
            for entry in self._log.after(head):
                self._apply(tables, entry)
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
