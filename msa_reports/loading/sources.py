"""Collects the files that a study rests on, under names that reveal no folder."""

from collections.abc import Iterator
from dataclasses import replace
from pathlib import Path
from typing import Any, Literal

from msa_reports.core.errors import InputError
from msa_reports.core.files import read_bytes, safe_name, sha256
from msa_reports.loading.places import Key, Places
from msa_reports.record.model import RECORD_NAME
from msa_reports.studies.study import SourceFile

LARGEST_CERTIFICATE = 50  # megabytes


class Sources:
    def __init__(self) -> None:
        self._files: dict[Path, SourceFile] = {}

    @property
    def files(self) -> tuple[SourceFile, ...]:
        return tuple(self._files.values())

    @property
    def paths(self) -> dict[str, Path]:
        return {file.name: path for path, file in self._files.items()}

    def add(
        self, path: Path, content: bytes, role: Literal["data", "certificate"], attach: bool = True
    ) -> str:
        """Returns the file's name in the record. A file that any key withholds is not attached."""
        file = self._files.get(path) or SourceFile(
            self._free_name(path), role, sha256(content), len(content), content
        )
        self._files[path] = file if attach else replace(file, content=None)
        return file.name

    def add_certificate(self, typed: str, at: Places) -> str:
        path = at.path(typed)
        try:
            return self.add(path, read_bytes(path, LARGEST_CERTIFICATE), "certificate")
        except InputError as error:
            (problem,) = error.problems
            raise InputError(
                at.problem(f"The certificate '{typed}': {problem.cause}", problem.remedy)
            ) from None

    def _free_name(self, path: Path) -> str:
        taken = {RECORD_NAME, *(file.name.casefold() for file in self._files.values())}
        stem, suffix = safe_name(path.stem), f".{safe_name(path.suffix[1:])}" if path.suffix else ""
        name, count = stem + suffix, 1
        while name.casefold() in taken:
            count += 1
            name = f"{stem}-{count}{suffix}"
        return name


def certificates_in(tree: Any, key: Key = ()) -> Iterator[tuple[Key, dict[str, Any]]]:
    """Each certificate of a dumped spec that names a file."""
    if isinstance(tree, dict | list):
        for step, value in tree.items() if isinstance(tree, dict) else enumerate(tree):
            if step == "method":
                continue
            if step == "certificate" and isinstance(value, dict) and value.get("file"):
                yield (*key, step), value
            else:
                yield from certificates_in(value, (*key, step))
