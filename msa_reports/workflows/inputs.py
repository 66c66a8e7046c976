"""Which files a piece of work has read, and whether they still hold the same."""

import hashlib
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from msa_reports.core.files import LISTENER, matching_files, sha256

# From a path, and a pattern if it was searched, to the hash of what was found.
Inputs = dict[tuple[str, str], str]
_QDAS_PARTS = "*.[dD][fF]?"


@contextmanager
def recording() -> Iterator[Inputs]:
    inputs: Inputs = {}

    def note(path: Path, pattern: str, content: bytes) -> None:
        digest = sha256(content)
        if inputs.setdefault((str(path), pattern), digest) != digest:
            inputs[str(path), pattern] = "changed while it was read"
        if not pattern and path.match(_QDAS_PARTS):  # its other half is looked for beside it
            matching_files(path.parent, _QDAS_PARTS)

    before = LISTENER.set(note)
    try:
        yield inputs
    finally:
        LISTENER.reset(before)


def digest_now(path: str | Path, pattern: str = "") -> str:
    """Empty for what cannot be read."""
    try:
        if pattern:
            with recording() as found:
                matching_files(Path(path), pattern)
            return found[str(Path(path)), pattern]
        if not Path(path).is_file():
            return ""
        with Path(path).open("rb") as stream:
            return hashlib.file_digest(stream, "sha256").hexdigest()
    except (OSError, ValueError):
        return ""


def unchanged(inputs: Inputs) -> bool:
    return all(digest_now(*key) == digest for key, digest in inputs.items())
