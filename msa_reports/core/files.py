"""Reading files with a message for each way that it fails, and writing them whole or not at all."""

import hashlib
import os
import re
import secrets
import unicodedata
from collections.abc import Callable
from contextvars import ContextVar
from pathlib import Path

from msa_reports.core.errors import InputError, Problem, suggest

MEGABYTE = 1_000_000
_DEVICES = re.compile(r"(con|prn|aux|nul|com\d|lpt\d)(\..*)?", re.IGNORECASE)
_LONGEST_NAME = 100  # bytes; leaves room for folders within the 260 characters of Windows
# Hears of each file that is read, with its content, and of each search, with its pattern and matches.
LISTENER: ContextVar[Callable[[Path, str, bytes], None] | None] = ContextVar("listener", default=None)


def sha256(content: bytes) -> str:
    return hashlib.sha256(content).hexdigest()


def noted(path: Path, content: bytes, pattern: str = "") -> bytes:
    """Whoever reads a study's input says so here, or a later build would miss that it has changed."""
    if listener := LISTENER.get():
        listener(path, pattern, content)
    return content


def matching_files(folder: Path, pattern: str) -> list[Path]:
    paths = sorted(path for path in folder.glob(pattern) if path.is_file())
    noted(folder, b"\0".join(map(os.fsencode, paths)), pattern)
    return paths


def read_bytes(path: Path, megabytes: int) -> bytes:
    try:
        if not path.exists():
            near = [other.name for other in path.parent.glob("*") if other.suffix == path.suffix]
            remedy = suggest(path.name, near)
            remedy = remedy if remedy.startswith("Did") else "Check the path."
            raise InputError(Problem("This file does not exist.", remedy, str(path)))
        if not path.is_file():
            if path.is_dir():
                next(path.iterdir(), None)  # raises for a folder that is locked, which is then the cause
            raise InputError(Problem("This is not a file.", "Name a file.", str(path)))
        if path.stat().st_size > megabytes * MEGABYTE:
            raise InputError(Problem(f"The file is over {megabytes} MB.", "Use a smaller one.", str(path)))
        return noted(path, path.read_bytes())
    except (OSError, ValueError) as error:
        cause = f"The file cannot be read: {getattr(error, 'strerror', None) or error}."
        raise InputError(
            Problem(cause, "Close it in other programs and check your rights.", str(path))
        ) from None


def write_error(path: Path, error: OSError) -> InputError:
    remedy = "Close it in other programs, and check your rights and the free space."
    return InputError(Problem(f"Cannot write here: {error.strerror or error}.", remedy, str(path)))


def write_flushed(path: Path, content: bytes) -> None:
    """Creates a file that must not exist yet, and returns once it is on the disk."""
    with path.open("xb") as file:
        file.write(content)
        file.flush()
        os.fsync(file.fileno())


def write_whole(path: Path, content: bytes) -> None:
    """A reader sees the old file or the new one, never a part."""
    staged = path.with_name(f".{secrets.token_hex(8)}.tmp")
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
        try:
            write_flushed(staged, content)
            staged.replace(path)
        finally:
            staged.unlink(missing_ok=True)
    except OSError as error:
        raise write_error(path, error) from None


def safe_name(text: str, *, marked: bool = False) -> str:
    """A file name for any text, valid on Windows too.

    Text that had to change gets a piece of its hash, so that `12/2026` and `12:2026` stay apart.
    `marked` adds the hash in any case, for names that differ only in case.
    """
    name = re.sub(r"[^\w .,+()#-]", "_", unicodedata.normalize("NFC", text))
    name = name.encode()[:_LONGEST_NAME].decode(errors="ignore").strip(" .").lstrip("-")
    if _DEVICES.fullmatch(name):
        name = f"_{name}"
    if name != text or marked or not name:
        name += f"~{sha256(text.encode(errors='replace'))[:8]}"
    return name
