"""Remembers which inputs gave which report, so that building it again need not load or calculate.

Only contents count, never a file's time. Whatever is wrong with an entry makes it a miss.
"""

import hashlib
import json
import os
from contextlib import suppress
from dataclasses import dataclass
from functools import cache
from pathlib import Path
from typing import Any

from msa_reports.core.errors import Error
from msa_reports.core.files import sha256, write_whole
from msa_reports.core.verdicts import Verdict
from msa_reports.limits.limit_set import LimitSet
from msa_reports.render.catalogues import PACKAGE
from msa_reports.render.look import Look
from msa_reports.workflows.built import Built
from msa_reports.workflows.check import Result
from msa_reports.workflows.evaluation import software
from msa_reports.workflows.inputs import Inputs, digest_now

CACHE_FOLDER = ".msa-reports-cache"


@dataclass(frozen=True)
class Entry:
    """`pdf` and `preview` are hashes. `signed` says whether the first box is."""

    built: Built
    inputs: Inputs
    pdf: str
    preview: str | None
    signed: bool


class BuildCache:
    """One file for each study. Its first line is a checksum over the rest and over all that studies share."""

    def __init__(self, out: Path, limits: LimitSet | None, look: Look) -> None:
        self._out = out
        self._shared = [_program(), limits and limits.model_dump_json(), look.presentation.model_dump_json()]

    def entry(self, source: Path) -> Entry | None:
        try:
            checksum, _, body = self._file(source).read_bytes().partition(b"\n")
            if checksum != self._checksum(source, body):
                return None
            stored = json.loads(body, object_hook=_restored)
            path = self._out / Path(stored["name"]).name
            results = [Result(**result) for result in stored["results"]]
            built = Built(**stored["built"], path=path, results=results, changed=False)
            return Entry(built, dict(stored["inputs"]), stored["pdf"], stored["preview"], stored["signed"])
        except (OSError, ValueError, LookupError, TypeError):
            return None

    def keep(self, source: Path, entry: Entry) -> None:
        built = entry.built
        stored = {
            "name": built.path.name,
            "built": {"id": built.id, "verdict": built.verdict, "draft": built.draft},
            "results": [vars(result) for result in built.results],
            "inputs": list(entry.inputs.items()),
            "pdf": entry.pdf,
            "preview": entry.preview,
            "signed": entry.signed,
        }
        with suppress(Error, TypeError):
            body = json.dumps(_tagged(stored)).encode()
            write_whole(self._file(source), self._checksum(source, body) + b"\n" + body)

    def _file(self, source: Path) -> Path:
        return self._out / CACHE_FOLDER / sha256(os.fsencode(os.path.realpath(source)))[:32]

    def _checksum(self, source: Path, body: bytes) -> bytes:
        context = json.dumps([*self._shared, str(source), os.path.realpath(source)])
        return sha256(context.encode() + body).encode()


@cache
def _program() -> str:
    """Covers the shipped limit sets and wording too, and a checkout whose version number stands still."""
    digest = hashlib.sha256(software().model_dump_json().encode())
    for folder, folders, names in os.walk(PACKAGE):
        folders[:] = sorted(set(folders) - {"__pycache__", "selftest"})
        for name in sorted(names):
            digest.update(digest_now(Path(folder, name)).encode())
    return digest.hexdigest()


def _tagged(value: Any) -> Any:
    """JSON alone would give back lists for tuples, and text for verdicts."""
    if isinstance(value, Verdict):
        return {"\0verdict": value.value}
    if isinstance(value, tuple):
        return {"\0tuple": [_tagged(item) for item in value]}
    if isinstance(value, list):
        return [_tagged(item) for item in value]
    if isinstance(value, dict):
        if not all(isinstance(key, str) and not key.startswith("\0") for key in value):
            raise TypeError("This would not come back as it is.")
        return {key: _tagged(item) for key, item in value.items()}
    return value


def _restored(value: dict[str, Any]) -> Any:
    if "\0verdict" in value:
        return Verdict(value["\0verdict"])
    return tuple(value["\0tuple"]) if "\0tuple" in value else value
