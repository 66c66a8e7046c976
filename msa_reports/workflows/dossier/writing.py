"""Writes a dossier and its ZIP file, and loses nothing that lay in their place."""

import io
import zipfile
from collections.abc import Sequence
from datetime import date
from pathlib import Path

from msa_reports.core.errors import Error, InputError, Problem
from msa_reports.core.files import MEGABYTE, read_bytes, sha256, write_whole
from msa_reports.record.dossier import DOSSIER_NAME, DossierManifest
from msa_reports.record.reading import LARGEST_PDF, DocumentContents, read_signable
from msa_reports.render.dossier import Report
from msa_reports.signing.integrity import examine
from msa_reports.workflows.output_folder import Slot


def check_place(out: Path, archive: Path, zipped: bool) -> None:
    if out.suffix.lower() != ".pdf" or out.is_dir():
        raise InputError(Problem("The dossier is one PDF file.", "Name a file that ends in .pdf.", str(out)))
    if out.resolve().is_relative_to(archive.resolve()):
        raise InputError(Problem("This file is inside the archive.", "Choose one outside it.", str(out)))
    package = out.with_suffix(".zip")
    if zipped and package.exists() and not _is_our_zip(package):
        cause = "This file exists, and is not the ZIP file of a dossier."
        raise InputError(Problem(cause, "Move it, or give the dossier another name.", str(package)))


def write_pdf(out: Path, pdf: bytes) -> Path | None:
    """Returns where the old file was kept, unless it was an unsigned dossier."""
    if len(pdf) > LARGEST_PDF * MEGABYTE:
        cause = f"The dossier would be over {LARGEST_PDF} MB, and could not be verified."
        raise InputError(Problem(cause, "Split the plan.", str(out)))
    old = read_bytes(out, LARGEST_PDF) if out.exists() else None
    return Slot(out, None if old is None or old == pdf or _is_unsigned_dossier(old) else old).replace(pdf)


def write_zip(out: Path, pdf: bytes, manifest: DossierManifest, reports: Sequence[Report]) -> Path:
    files = {out.name: pdf, DOSSIER_NAME: manifest.to_bytes()}
    files |= {f"reports/{one.name}": one.pdf for one in reports}
    files["SHA256SUMS"] = "".join(f"{sha256(content)}  {name}\n" for name, content in files.items()).encode()
    day = min(
        max(date.fromisoformat(manifest.date), date(1980, 1, 1)), date(2107, 1, 1)
    )  # all that ZIP holds
    output = io.BytesIO()
    with zipfile.ZipFile(output, "w") as package:
        for name, content in files.items():
            entry = zipfile.ZipInfo(name, (day.year, day.month, day.day, 0, 0, 0))
            entry.external_attr = 0o644 << 16
            package.writestr(entry, content, zipfile.ZIP_DEFLATED)
    write_whole(out.with_suffix(".zip"), output.getvalue())
    return out.with_suffix(".zip")


def _is_unsigned_dossier(pdf: bytes) -> bool:
    try:
        contents = read_signable(pdf, "")
    except Error:
        return False
    return (
        isinstance(contents, DocumentContents) and contents.document == "dossier" and not examine(pdf).seals
    )


def _is_our_zip(path: Path) -> bool:
    try:
        with zipfile.ZipFile(path) as package:
            return DOSSIER_NAME in package.namelist()
    except (OSError, zipfile.BadZipFile):
        return False
