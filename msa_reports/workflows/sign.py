"""Adds a signature to finished reports, in place."""

from collections.abc import Iterable, Iterator
from pathlib import Path

from msa_reports.core.errors import Error, Problem, RefusedError
from msa_reports.core.files import read_bytes, write_whole
from msa_reports.loading.folders import expand_pdfs
from msa_reports.record.reading import LARGEST_PDF
from msa_reports.workflows.opening import each
from msa_reports.workflows.signer import Signer
from msa_reports.workflows.verify import sound_contents


def sign_paths(paths: Iterable[Path], role: str, signer: Signer) -> Iterator[Path | Error]:
    def sign(path: Path) -> Path:
        pdf = read_bytes(path, LARGEST_PDF)
        _, contents = sound_contents(pdf, path)
        signed = signer.signed(pdf, contents.record, role, str(path))
        if read_bytes(path, LARGEST_PDF) != pdf:
            raise RefusedError(
                Problem("Someone changed the file while it was being signed.", "Sign again.", str(path))
            )
        write_whole(path.resolve(), signed)
        return path

    return each(expand_pdfs(paths), sign)
