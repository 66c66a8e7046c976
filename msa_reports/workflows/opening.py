"""Opens a spec or one of our PDFs as a study."""

from collections.abc import Callable, Iterable, Iterator
from datetime import UTC, datetime
from itertools import groupby
from pathlib import Path
from typing import TypeVar

from msa_reports.core.errors import Error
from msa_reports.core.files import read_bytes
from msa_reports.limits.limit_set import LimitSet
from msa_reports.loading.folders import expand_specs
from msa_reports.loading.loaded import Loaded
from msa_reports.loading.specs import load_spec
from msa_reports.loading.stored import load_record
from msa_reports.record.reading import LARGEST_PDF, altered, read_pdf
from msa_reports.workflows.citations import Resolver
from msa_reports.workflows.study_input import Given

Source = Path | Given
_Source = TypeVar("_Source", bound=Source)
_Outcome = TypeVar("_Outcome")


def expand_studies(sources: Iterable[Source]) -> Iterator[Source | Error]:
    """Folders stand for their specs, and all else for itself."""
    for are_paths, run in groupby(sources, lambda source: isinstance(source, Path)):
        listed = list(run)
        yield from expand_specs(one for one in listed if isinstance(one, Path)) if are_paths else listed


def open_study(path: Source, limits: LimitSet | None) -> Loaded:
    if isinstance(path, Given):
        return path.open(limits)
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


def each(paths: Iterable[_Source | Error], work: Callable[[_Source], _Outcome]) -> Iterator[_Outcome | Error]:
    """One bad file does not stop the others."""
    for path in paths:
        try:
            yield path if isinstance(path, Error) else work(path)
        except Error as error:
            yield error
