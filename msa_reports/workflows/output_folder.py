"""The folder that reports are written to: one file for each record number, and no signature is ever lost."""

from collections.abc import Mapping
from dataclasses import dataclass
from itertools import count
from pathlib import Path

from msa_reports.core.errors import Error, InputError, Problem
from msa_reports.core.files import read_bytes, safe_name, sha256, write_error, write_whole
from msa_reports.loading.folders import REPLACED_FOLDER
from msa_reports.record.comparison import differences
from msa_reports.record.model import Record
from msa_reports.record.reading import LARGEST_PDF, read_pdf


@dataclass(frozen=True)
class Slot:
    """A report's path and what lies there now. `record` is None unless that is a sound report of ours."""

    path: Path
    pdf: bytes | None = None
    record: Record | None = None

    def holds(self, record: Record) -> bool:
        """Whether building `record` would say nothing new. Another software version alone is no change."""
        old = self.record
        return (
            old is not None
            and (old.content_hash, old.files, old.presentation)
            == (record.content_hash, record.files, record.presentation)
            and old.limits.get("signatures") == record.limits.get("signatures")
            and [one.missing for one in old.results] == [one.missing for one in record.results]
            and not any(differences(old.results, record.results))
        )

    def as_now(self) -> "Slot":
        """Someone may have signed the file while its successor was being made."""
        pdf = read_bytes(self.path, LARGEST_PDF) if self.path.exists() else None
        return self if pdf == self.pdf else Slot(self.path, pdf)

    def replace(self, pdf: bytes) -> Path | None:
        """Writes the report. Returns where the old file was kept, if it was signed, edited or not ours."""
        kept = None
        if self.pdf is not None and (self.record is None or _was_added_to(self.pdf)):
            folder = self.path.parent / REPLACED_FOLDER
            names = (folder / f"{self.path.stem}.{number}.pdf" for number in count(1))
            kept = next(name for name in names if not name.exists() or name.read_bytes() == self.pdf)
            write_whole(kept, self.pdf)
        write_whole(self.path, pdf)
        return kept


def _was_added_to(pdf: bytes) -> bool:
    """A signature's /ByteRange cannot be compressed, and any later revision ends in its own %%EOF."""
    return b"/ByteRange" in pdf or pdf.count(b"%%EOF") > 1


class OutputFolder:
    def __init__(self, path: Path, taken: Mapping[str, str] | None = None) -> None:
        """`taken` leads from ids that are in use to their sources."""
        self.path = path
        self._sources = dict(taken or {})
        try:
            path.mkdir(parents=True, exist_ok=True)
            self._names = {file.name.casefold(): file.name for file in path.iterdir()}
        except OSError as error:
            raise write_error(path, error) from None

    def claim(self, record_id: str, source: str, known: str | None = None) -> Slot:
        """Names that differ only in case count as one, as they do on Windows.

        `known` is the hash of a report with this id. That file is not parsed, and gets no `record`.
        """
        if (first := self._sources.setdefault(record_id, source)) != source:
            cause = f"The id '{record_id}' is also that of {first}."
            raise InputError(Problem(cause, "Give each study an id of its own.", key=("id",)))
        plain, marked = (f"{safe_name(record_id, marked=mark)}.pdf" for mark in (False, True))
        if marked.casefold() not in self._names and self._names.setdefault(plain.casefold(), plain) == plain:
            slot = self._slot(plain, known)
            if slot.record is None or slot.record.id == record_id:
                return slot
        self._names[marked.casefold()] = marked
        return self._slot(marked, known)

    def _slot(self, name: str, known: str | None) -> Slot:
        path = self.path / name
        if not path.exists():
            return Slot(path)
        pdf = read_bytes(path, LARGEST_PDF)
        if known and sha256(pdf) == known:
            return Slot(path, pdf)
        try:
            return Slot(path, pdf, read_pdf(pdf, str(path)).record)
        except Error:
            return Slot(path, pdf)
