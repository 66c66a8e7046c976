"""The numbered entries on the disk. Renaming a finished folder publishes one, which needs no lock."""

import errno
import io
import json
import os
import re
import secrets
import shutil
import time
from collections.abc import Iterator, Mapping
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from msa_reports.core.errors import InputError, Problem
from msa_reports.core.files import sha256, write_error, write_flushed

ENTRY, SUMS, RECORD = "entry.json", "SHA256SUMS", "record.json"
SHARD_NAME, ENTRY_NAME = re.compile(r"[0-9]{4,}"), re.compile(r"[0-9]{7,}")
_PER_SHARD = 1000
_STALE_SECONDS = 24 * 3600
_RENAME_WAITS = (0.05, 0.2, 0.5, 1.0)  # on Windows, a virus scanner holds new files for a moment


@dataclass(frozen=True)
class Head:
    """The end of a log: the number of entries, and the hash of the last."""

    number: int = 0
    hash: str = "0" * 64


@dataclass(frozen=True)
class Entry:
    number: int
    hash: str
    data: dict[str, Any]


def place(number: int) -> str:
    return f"log/{number // _PER_SHARD:04d}/{number:07d}"


def encode(data: object, indent: int | None = None) -> bytes:
    return json.dumps(data, ensure_ascii=False, indent=indent).encode(errors="backslashreplace") + b"\n"


def sums(hashes: Mapping[str, str]) -> bytes:
    return "".join(f"{hashes[name]}  {name}\n" for name in sorted(hashes)).encode()


def parse(content: bytes) -> dict[str, Any] | None:
    """The data of an entry.json, or None if it has not the form of one."""
    try:
        data: dict[str, Any] = json.loads(content)
        texts = [data["previous"], data["time"], data["action"], *data["files"].values()]
        sums(data["files"])
        plain = not any(re.search(r"[/\\:\0]|^\.*$", name) for name in data["files"])
        if plain and isinstance(data["entry"], int) and all(isinstance(text, str) for text in texts):
            return data
    except (ValueError, TypeError, KeyError, AttributeError, RecursionError):
        pass
    return None


def damaged(path: Path, cause: str) -> InputError:
    remedy = "Run 'msa-reports archive verify', and restore what it names from a backup."
    return InputError(Problem(f"The archive is damaged: {cause}.", remedy, str(path)))


def unreadable(path: Path, error: OSError) -> InputError:
    cause = f"The archive cannot be read here: {error.strerror or error}."
    return InputError(Problem(cause, "Check your rights and the connection to the drive.", str(path)))


class Log:
    def __init__(self, root: Path) -> None:
        self.root = root
        self._known_end: int | None = None

    def read(self, number: int) -> Entry:
        folder = place(number)
        content = self._bytes(folder, ENTRY)
        data, digest = parse(content), sha256(content)
        if data is None or self._bytes(folder, SUMS) != sums({**data["files"], ENTRY: digest}):
            raise damaged(self.root / folder, f"{ENTRY} or {SUMS} was changed")
        if data["entry"] != number:
            raise damaged(self.root / folder, f"entry {data['entry']} stands in the place of entry {number}")
        return Entry(number, digest, data)

    def file(self, number: int, name: str) -> bytes:
        entry, folder = self.read(number), place(number)
        if self.has(number + 1) and self.read(number + 1).data["previous"] != entry.hash:
            raise damaged(self.root / folder, "the next entry cites another one than this")
        content = self._bytes(folder, name)
        if sha256(content) != entry.data["files"].get(name):
            raise damaged(self.root / folder / name, "this file was changed")
        return content

    def has(self, number: int) -> bool:
        path = self.root / place(number)
        try:
            return path.exists()
        except OSError as error:
            raise unreadable(path, error) from None

    def holds(self, head: Head) -> bool:
        if head.number < 1:
            return head == Head()
        return self.has(head.number) and self.read(head.number).hash == head.hash

    def after(self, head: Head) -> Iterator[Entry]:
        """The later entries. A gap is an error, since an old verdict would count again if it were the end."""
        if self._known_end is None:
            self._known_end = self._highest()
        while self.has(head.number + 1):
            entry = self.read(head.number + 1)
            if entry.data["previous"] != head.hash:
                raise damaged(self.root / place(entry.number), "this entry does not follow the one before")
            yield entry
            head = Head(entry.number, entry.hash)
        if head.number < self._known_end:
            raise damaged(self.root / place(head.number + 1), "this entry is missing")
        self._known_end = head.number

    def _highest(self) -> int:
        """Lists only the shards and the last of them."""
        for shard in sorted(self._names(self.root / "log", SHARD_NAME), key=int, reverse=True):
            if names := self._names(self.root / "log" / shard, ENTRY_NAME):
                return max(map(int, names))
        return 0

    def _names(self, folder: Path, form: re.Pattern[str]) -> list[str]:
        try:
            return list(filter(form.fullmatch, os.listdir(folder)))  # noqa: PTH208 (paths take far longer)
        except (FileNotFoundError, NotADirectoryError):
            return []
        except OSError as error:
            raise unreadable(folder, error) from None

    def _bytes(self, folder: str, name: str) -> bytes:
        """Making a `Path` would take as long as reading the file."""
        try:
            with io.FileIO(os.path.join(self.root, folder, name)) as file:  # noqa: PTH118
                return file.readall()
        except FileNotFoundError:
            raise damaged(self.root / folder / name, "this file is missing") from None
        except OSError as error:
            raise unreadable(self.root / folder / name, error) from None

    def append(self, head: Head, data: Mapping[str, Any], files: Mapping[str, bytes]) -> Entry | None:
        """The entry that now follows `head` on the disk, or None if another writer was first."""
        number = head.number + 1
        hashes = {name: sha256(content) for name, content in files.items()}
        content = encode({"entry": number, "previous": head.hash, **data, "files": hashes}, indent=2)
        digest = sha256(content)
        staged, target = self.root / "staging" / secrets.token_hex(8), self.root / place(number)
        try:
            self._clean_staging()
            staged.parent.mkdir(exist_ok=True)
            staged.mkdir()
            for name, value in {**files, ENTRY: content, SUMS: sums({**hashes, ENTRY: digest})}.items():
                write_flushed(staged / name, value)
            _flush_folder(staged)
            target.parent.mkdir(parents=True, exist_ok=True)
            if not _publish(staged, target):
                return None
            for folder in (target.parent, target.parent.parent, self.root):
                _flush_folder(folder)
        except OSError as error:
            raise write_error(self.root, error) from None
        finally:
            shutil.rmtree(staged, ignore_errors=True)
        return Entry(number, digest, json.loads(content))

    def _clean_staging(self) -> None:
        """Renames before deleting, so that a writer who wakes up late fails and cannot publish a part."""
        with suppress(OSError):
            for folder in list((self.root / "staging").iterdir()):
                with suppress(OSError):
                    ours = re.fullmatch(r"[0-9a-f]{16}(\.stale)?", folder.name)
                    if ours and time.time() - folder.stat().st_mtime > _STALE_SECONDS:
                        shutil.rmtree(folder.rename(folder.with_suffix(".stale")))


def _publish(staged: Path, target: Path) -> bool:
    """No system renames a folder onto one that holds files, so exactly one writer gets each number."""
    waits = list(_RENAME_WAITS)
    while True:
        try:
            staged.rename(target)
        except OSError as error:
            if target.exists():
                return False
            if not waits or not isinstance(error, PermissionError):
                raise
            time.sleep(waits.pop(0))
        else:
            return True


def _flush_folder(path: Path) -> None:
    """Windows cannot open a folder, and some network drives cannot flush one."""
    try:
        handle = os.open(path, os.O_RDONLY)
    except PermissionError:
        return
    try:
        os.fsync(handle)
    except OSError as error:
        if error.errno not in (errno.EINVAL, errno.ENOTSUP, errno.EBADF, errno.EACCES):
            raise
    finally:
        os.close(handle)
