"""Adds a signature or a timestamp to finished reports, in place."""

from collections.abc import Callable, Iterable, Iterator
from datetime import UTC, datetime
from pathlib import Path

from msa_reports.core.errors import Error, Problem, RefusedError
from msa_reports.core.files import read_bytes, write_whole
from msa_reports.loading.folders import expand_pdfs
from msa_reports.record.manifest import Manifest
from msa_reports.record.model import Record
from msa_reports.record.reading import LARGEST_PDF, Contents
from msa_reports.signing.long_term import protect
from msa_reports.signing.revocation import Sources
from msa_reports.signing.timestamps import TimestampServer
from msa_reports.workflows.opening import each
from msa_reports.workflows.signer import Signer
from msa_reports.workflows.verify import sound_signable


def sign_paths(paths: Iterable[Path], role: str, signer: Signer) -> Iterator[Path | Error]:
    _ = signer.services  # A bad address or list is reported once, and not for each file.
    return _extend(paths, lambda pdf, record, source: signer.signed(pdf, record, role, source))


def timestamp_paths(
    paths: Iterable[Path], url: str, revocation: Iterable[str | Path] = ()
) -> Iterator[Path | Error]:
    """Renews the protection of signed reports. It needs no key."""
    server, sources = TimestampServer(url), Sources(revocation)

    def stamped(pdf: bytes, _: Record | Manifest, source: str) -> bytes:
        try:
            return protect(pdf, datetime.now(UTC), server, sources)
        except Error as error:
            raise error.at(source) from None

    return _extend(paths, stamped)


def _extend(
    paths: Iterable[Path], extended: Callable[[bytes, Record | Manifest, str], bytes]
) -> Iterator[Path | Error]:
    def sign(path: Path) -> Path:
        pdf = read_bytes(path, LARGEST_PDF)
        _, contents = sound_signable(pdf, path)
        stored = contents.record if isinstance(contents, Contents) else contents.manifest
        signed = extended(pdf, stored, str(path))
        if read_bytes(path, LARGEST_PDF) != pdf:
            raise RefusedError(
                Problem("Someone changed the file while it was being signed.", "Sign again.", str(path))
            )
        write_whole(path.resolve(), signed)
        return path

    return each(expand_pdfs(paths), sign)
