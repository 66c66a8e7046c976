"""Recognising and creating the folder of an archive."""

import json
import re
from pathlib import Path

from msa_reports.core.errors import InputError, Problem
from msa_reports.core.files import read_bytes, sha256, write_error, write_whole

FORMAT, VERSION = "msa-reports archive", 1
MARKER, README = "archive.json", "README.txt"
RESTORE = "Restore it from a backup."
# File managers leave these in any folder that someone looks at.
CLUTTER = frozenset({"desktop.ini", "Thumbs.db", ".DS_Store"})
_HALF_WRITTEN = re.compile(r"\.[0-9a-f]{16}\.tmp")


def create_folder(path: Path) -> None:
    """Leaves an archive as it is. Several processes may do this at once, and any may be killed."""
    try:
        if (path / MARKER).exists():
            return
        readme = Path(__file__).with_name(README).read_text(encoding="utf-8").encode()
        marker = {"format": FORMAT, "version": VERSION, "readme_sha256": sha256(readme)}
        path.mkdir(parents=True, exist_ok=True)
        foreign = any(_is_foreign(found, readme) for found in path.iterdir())
        if foreign and not (path / MARKER).exists():
            cause = "This folder holds other files and is not an archive."
            raise InputError(Problem(cause, "Name a new or empty folder.", str(path)))
        for name, content in ((README, readme), (MARKER, json.dumps(marker, indent=2).encode() + b"\n")):
            _write_once(path / name, content)
    except OSError as error:
        raise write_error(path, error) from None


def _is_foreign(path: Path, readme: bytes) -> bool:
    if path.name == README:
        return path.read_bytes() != readme
    return path.name not in CLUTTER and not _HALF_WRITTEN.fullmatch(path.name)


def _write_once(path: Path, content: bytes) -> None:
    try:
        if not path.exists():
            write_whole(path, content)
    except InputError:
        if not path.exists():  # Windows cannot replace what another creator has just written and opened.
            raise


def read_marker(path: Path) -> dict[str, object]:
    file = path / MARKER
    try:
        absent = not file.exists()
        if absent and (path / "log" / "0000").exists():
            raise InputError(Problem("This file of the archive is missing.", RESTORE, str(file)))
    except OSError:
        absent = False  # reading it names the cause
    if absent:
        remedy = "Check the path. Adding a record creates a new archive."
        raise InputError(Problem("There is no archive here.", remedy, str(path)))
    try:
        marker = dict(json.loads(read_bytes(file, 1)))
    except (ValueError, TypeError, RecursionError):
        marker = {}
    version = marker.get("version")
    if marker.get("format") != FORMAT or not isinstance(version, int) or version < 1:
        cause = "This file is damaged, or the folder is not an archive of msa-reports."
        raise InputError(Problem(cause, "Check the path, or restore the file from a backup.", str(file)))
    if version > VERSION:
        cause = f"The archive has format version {version}, and this program reads up to version {VERSION}."
        raise InputError(Problem(cause, "Install a newer msa-reports.", str(path)))
    return marker
