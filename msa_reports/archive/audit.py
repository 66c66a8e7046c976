"""Checking every file of an archive against the log, without the index."""

import os
import re
import unicodedata
from dataclasses import dataclass
from pathlib import Path

from msa_reports.archive import catalog
from msa_reports.archive.folder import CLUTTER, README, RESTORE, read_marker
from msa_reports.archive.index import NONSENSE, Tables
from msa_reports.archive.log import ENTRY, ENTRY_NAME, SHARD_NAME, SUMS, Entry, Head, parse, place, sums
from msa_reports.core.errors import InputError, Problem
from msa_reports.core.files import sha256


@dataclass(frozen=True)
class Audit:
    faults: tuple[Problem, ...]
    entries: int
    records: int
    head: str


class Auditor:
    """Fills `tables` from the log as far as that has no fault."""

    def __init__(self, root: Path, tables: Tables) -> None:
        self._root, self._tables = root, tables
        self._faults: list[Problem] = []

    def run(self, earlier_head: str | None) -> Audit:
        if earlier_head is not None and not re.fullmatch(r"[0-9a-fA-F]{64}", earlier_head.strip()):
            remedy = "Give all 64 characters that an earlier verification printed."
            raise InputError(Problem(f"'{earlier_head}' is not the head of an archive.", remedy))
        self._check_file(self._root / README, read_marker(self._root).get("readme_sha256"))
        self._tables.clear()
        numbers, ids, hashes = self._numbers(), set(), {Head().hash}
        last, head = 0, Head()
        for number in numbers:
            if number > last + 1:
                gap = f"Entries {last + 1} to {number - 1} are" if number > last + 2 else "This entry is"
                self._fault(self._root / place(last + 1), f"{gap} missing.")
            last, faults = number, len(self._faults)
            if entry := self._entry(number, head):
                hashes.add(entry.hash)
                if isinstance(id := entry.data.get("id"), str):
                    ids.add(id)
                self._replay(entry)
                # An entry that is already named as changed must not put the blame on the next.
                head = Head(number if len(self._faults) == faults else -1, entry.hash)
        self._tables.move_head(head)
        if earlier_head is not None and earlier_head.strip().lower() not in hashes:
            cause = "The earlier head is not in the log: its end was cut off, or entries were written anew."
            self._fault(self._root, cause, "Check that the head is from this archive, then restore a backup.")
        return Audit(tuple(self._faults), len(numbers), len(ids), head.hash)

    def _fault(self, path: Path, cause: str, remedy: str = RESTORE) -> None:
        self._faults.append(Problem(cause, remedy, str(path)))

    def _extra(self, path: Path) -> None:
        self._fault(path, "This does not belong here.", "Move it out of the log, or back to its place.")

    def _unreadable(self, path: Path, error: OSError) -> None:
        if isinstance(error, FileNotFoundError):
            self._fault(path, "This file is missing.")
        else:
            remedy = "Check your rights, or restore it from a backup."
            self._fault(path, f"This cannot be read: {error.strerror or error}.", remedy)

    def _list(self, folder: Path) -> list[Path]:
        try:
            return sorted(path for path in folder.iterdir() if path.name not in CLUTTER)
        except FileNotFoundError:
            return []
        except OSError as error:
            self._unreadable(folder, error)
            return []

    def _read(self, path: Path) -> bytes | None:
        try:
            return path.read_bytes()
        except OSError as error:
            self._unreadable(path, error)
            return None

    def _check_file(self, path: Path, expected: object) -> None:
        if (content := self._read(path)) is not None and sha256(content) != expected:
            self._fault(path, "This file was changed.")

    def _numbers(self) -> list[int]:
        numbers = set()
        for shard in self._list(self._root / "log"):
            if not SHARD_NAME.fullmatch(shard.name):
                self._extra(shard)
                continue
            for folder in self._list(shard):
                number = int(folder.name) if ENTRY_NAME.fullmatch(folder.name) else 0
                if number and folder == self._root / place(number):
                    numbers.add(number)
                else:
                    self._extra(folder)
        # A listing can miss an entry that is published meanwhile, and still show a later one.
        for number in sorted({0, *numbers})[:-1]:
            while number + 1 not in numbers and os.path.lexists(self._root / place(number + 1)):
                number += 1
                numbers.add(number)
        return sorted(numbers)

    def _entry(self, number: int, before: Head) -> Entry | None:
        folder = self._root / place(number)
        content, listed = self._read(folder / ENTRY), self._read(folder / SUMS)
        lines = re.findall(
            r"(?m)^([0-9a-f]{64})  ([^/\\:\0\r\n]+)$", (listed or b"").decode(errors="replace")
        )
        files = {name: digest for digest, name in lines}
        digest, data = sha256(content or b""), parse(content or b"")
        agreed = data is not None and listed == sums({**data["files"], ENTRY: digest})
        # When the two disagree, the next entry tells which was changed.
        witness = None if agreed else self._cited(number) or files.get(ENTRY)
        if data is not None and witness in (None, digest):
            files = data["files"]
            if not agreed and listed is not None:
                self._fault(folder / SUMS, "This file was changed.")
        elif content is not None:
            self._fault(folder / ENTRY, "This file was changed.")
        for name, expected in files.items():
            if name != ENTRY:
                self._check_file(folder / name, expected)
        for path in self._list(folder) if files or data else ():
            if unicodedata.normalize("NFC", path.name) not in (ENTRY, SUMS, *files):
                self._extra(path)
        if data is None:
            return None
        if data["entry"] != number:
            self._fault(folder, f"Entry {data['entry']} stands in the place of entry {number}.")
        elif agreed and before.number == number - 1 and data["previous"] != before.hash:
            cause = f"Entry {number} cites another entry before it: one of the two was written anew."
            self._fault(self._root / place(max(number - 1, 1)) / ENTRY, cause, "Restore both from a backup.")
        return Entry(number, digest, data)

    def _cited(self, number: int) -> str | None:
        try:
            following = parse((self._root / place(number + 1) / ENTRY).read_bytes())
        except OSError:
            return None
        return following["previous"] if following else None

    def _replay(self, entry: Entry) -> None:
        if not self._faults:
            try:
                catalog.apply(self._tables, entry)
            except NONSENSE:
                self._fault(
                    self._root / place(entry.number) / ENTRY, "This entry makes no sense in its place."
                )
