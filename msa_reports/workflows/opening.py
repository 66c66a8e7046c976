"""Opens a spec or one of our PDFs as a study."""

from collections.abc import Callable, Iterable, Iterator
from datetime import UTC, datetime
from pathlib import Path
from typing import TypeVar

from msa_reports.core.errors import Error
from msa_reports.core.files import read_bytes
from msa_reports.limits.limit_set import LimitSet
from msa_reports.loading.loaded import Loaded
from msa_reports.loading.specs import load_spec
from msa_reports.loading.stored import load_record
from msa_reports.record.reading import LARGEST_PDF, altered, read_pdf
from msa_reports.workflows.citations import Resolver

_Outcome = TypeVar("_Outcome")


def open_study(path: Path, limits: LimitSet | None) -> Loaded:
    if path.suffix.lower() != ".pdf":
        return load_spec(path, limits, Resolver(path))
    pdf = read_bytes(path, LARGEST_PDF)
    contents = read_pdf(pdf, str(path))
    refuse_altered(pdf, path)
    return load_record(contents.record, contents.attachments, path, limits)


def refuse_altered(pdf: bytes, path: Path) -> None:
    """Forged readings must not come out of a rebuild as a clean report."""
    from msa_reports.signing.verify import verify_pdf

    report = verify_pdf(pdf, [], datetime.now(UTC))
    if report.status == "altered":
        raise altered(" ".join(["The PDF was altered after it was signed.", *report.reasons]), str(path))


def each(paths: Iterable[Path | Error], work: Callable[[Path], _Outcome]) -> Iterator[_Outcome | Error]:
    """One bad file does not stop the others."""
    for path in paths:
        try:
            yield path if isinstance(path, Error) else work(path)
        except Error as error:
            yield error
