"""Checks the signatures of a PDF, then calculates its record again."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import asdict, dataclass, field, replace
from datetime import UTC, datetime
from pathlib import Path
from typing import Any, Literal

from msa_reports.core.errors import Error, InputError, Problem
from msa_reports.core.files import read_bytes
from msa_reports.core.verdicts import Verdict
from msa_reports.core.version import VERSION
from msa_reports.loading.folders import expand_pdfs
from msa_reports.loading.stored import load_record
from msa_reports.record.comparison import differences
from msa_reports.record.manifest import ListedFile
from msa_reports.record.reading import (
    LARGEST_PDF,
    AlteredError,
    Contents,
    DocumentContents,
    read_pdf,
    read_signable,
    study_in,
)
from msa_reports.signing.keys import load_certificates, parse_certificates, personal_certificate
from msa_reports.signing.revocation import Sources
from msa_reports.signing.verify import Status, verify_pdf
from msa_reports.workflows.evaluation import evaluate
from msa_reports.workflows.opening import each
from msa_reports.workflows.settings import home

_MOST_DIFFERENCES = 10
_WORST_FIRST: tuple[Status, ...] = ("altered", "unsigned", "untrusted", "trusted")


@dataclass(frozen=True, kw_only=True)
class Verification:
    """One PDF. The fields are those of `verify --json`; `docs/commands.md` lists them."""

    file: str
    status: Literal["unsigned", "altered", "untrusted", "trusted"]
    recalculates: bool
    signatures: list[dict[str, Any]]
    unsigned_roles: list[str]
    reasons: list[str]
    id: str | None
    verdict: Verdict | None
    content_hash: str | None
    document: str | None = None
    reports: "list[Verification]" = field(default_factory=list)

    @property
    def ok(self) -> bool:
        return self.status == "trusted" and self.recalculates


def trusted_certificates(paths: Iterable[Path]) -> list[Any]:
    """Those that the user names, and the user's own."""
    own = personal_certificate(home())
    return [*load_certificates(paths), *(parse_certificates(own) if own else ())]


def verify_paths(
    paths: Iterable[Path], trust: Iterable[Path], revocation: Iterable[str | Path] = ()
) -> Iterator[Verification | Error]:
    trusted, sources = trusted_certificates(trust), Sources(revocation)
    return each(
        expand_pdfs(paths), lambda path: examine(read_bytes(path, LARGEST_PDF), path, trusted, sources)[0]
    )


def examine(
    pdf: bytes,
    path: Path,
    trusted: Sequence[Any],
    revocation: Sources | None = None,
    read: Callable[[bytes, str], Contents | DocumentContents] = read_signable,
) -> tuple[Verification, Contents | DocumentContents | None]:
    """The reports that a document carries are examined too, and the worst decides."""
    try:
        signed = verify_pdf(pdf, trusted, datetime.now(UTC), revocation)
    except Error as error:
        raise error.at(str(path)) from None
    status, reasons, contents = signed.status, list(signed.reasons), None
    try:
        contents = read(pdf, str(path))
    except (AlteredError, InputError) as error:
        if isinstance(error, InputError) and status != "altered":
            raise
        status = "altered"
        reasons += [problem.cause for problem in error.problems]
    record, document, found, reports = None, None, [], []
    if isinstance(contents, Contents):
        record, document, found = contents.record, "study", recalculation_differences(contents, path)
    elif contents:
        document = contents.document
        reports = [
            _attached(contents.attachments[file.name], file, trusted, revocation)
            for file in contents.manifest.files
            if file.content_hash is not None
        ]
    verification = Verification(
        file=str(path),
        status=min([status, *(one.status for one in reports)], key=_WORST_FIRST.index),
        recalculates=contents is not None and not found and all(one.recalculates for one in reports),
        signatures=[asdict(signature) for signature in signed.signatures],
        unsigned_roles=list(signed.empty_roles),
        reasons=[*reasons, *found, *(f"{one.file}: {why}" for one in reports for why in one.reasons)],
        id=record.id if record else None,
        verdict=record.verdict if record else None,
        content_hash=record.content_hash if record else None,
        document=document,
        reports=reports,
    )
    return verification, contents


def _attached(
    pdf: bytes, file: ListedFile, trusted: Sequence[Any], revocation: Sources | None
) -> Verification:
    """Only a study's report can be attached, so that documents do not nest."""
    try:
        found = examine(pdf, Path(file.name), trusted, revocation, read_pdf)[0]
    except InputError as error:
        return Verification(
            file=file.name,
            status="altered",
            recalculates=False,
            signatures=[],
            unsigned_roles=[],
            reasons=[problem.cause for problem in error.problems],
            id=None,
            verdict=None,
            content_hash=None,
        )
    if found.content_hash in (None, file.content_hash):
        return found
    return replace(found, status="altered", reasons=[*found.reasons, "It is not the record that is listed."])


def recalculation_differences(contents: Contents, path: Path) -> list[str]:
    record = contents.record
    try:
        found = list(
            differences(record.results, evaluate(load_record(record, contents.attachments, path).study))
        )
    except Error as error:
        found = [problem.cause.rstrip(".") for problem in error.problems]
    if not found:
        return []
    versions = f"Version {record.software.version} wrote the record; {VERSION} calculates it differently."
    return [versions, *(f"{difference}." for difference in found[:_MOST_DIFFERENCES])]


def sound_contents(
    pdf: bytes, path: Path, trusted: Sequence[Any] = (), revocation: Sources | None = None
) -> tuple[Verification, Contents]:
    """For steps that vouch for a study's report. Raises unless it is unaltered and calculates again."""
    verification, contents = sound_signable(pdf, path, trusted, revocation)
    return verification, study_in(contents, str(path))


def sound_signable(
    pdf: bytes, path: Path, trusted: Sequence[Any] = (), revocation: Sources | None = None
) -> tuple[Verification, Contents | DocumentContents]:
    """The same for any document that we sign."""
    verification, contents = examine(pdf, path, trusted, revocation)
    if contents is None or verification.status == "altered" or not verification.recalculates:
        what = "was altered" if verification.status == "altered" else "does not calculate again"
        cause = " ".join([f"This PDF {what}.", *verification.reasons])
        raise AlteredError(
            Problem(
                cause,
                "Build it again from its spec."
                if verification.document in (None, "study")
                else "Make it again.",
                str(path),
            )
        )
    return verification, contents
