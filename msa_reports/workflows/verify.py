"""Checks the signatures of a PDF, then calculates its record again."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import asdict, dataclass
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
from msa_reports.record.reading import LARGEST_PDF, AlteredError, Contents, read_pdf
from msa_reports.signing.keys import load_certificates, parse_certificates, personal_certificate
from msa_reports.signing.revocation import Sources
from msa_reports.signing.verify import verify_pdf
from msa_reports.workflows.evaluation import evaluate
from msa_reports.workflows.opening import each
from msa_reports.workflows.settings import home

_MOST_DIFFERENCES = 10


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
    pdf: bytes, path: Path, trusted: Sequence[Any], revocation: Sources | None = None
) -> tuple[Verification, Contents | None]:
    try:
        signed = verify_pdf(pdf, trusted, datetime.now(UTC), revocation)
    except Error as error:
        raise error.at(str(path)) from None
    status, reasons, contents = signed.status, list(signed.reasons), None
    try:
        contents = read_pdf(pdf, str(path))
    except (AlteredError, InputError) as error:
        if isinstance(error, InputError) and status != "altered":
            raise
        status = "altered"
        reasons += [problem.cause for problem in error.problems]
    found = recalculation_differences(contents, path) if contents else []
    verification = Verification(
        file=str(path),
        status=status,
        recalculates=contents is not None and not found,
        signatures=[asdict(signature) for signature in signed.signatures],
        unsigned_roles=list(signed.empty_roles),
        reasons=reasons + found,
        id=contents.record.id if contents else None,
        verdict=contents.record.verdict if contents else None,
        content_hash=contents.record.content_hash if contents else None,
    )
    return verification, contents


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
    """For steps that vouch for a PDF. Raises unless it is unaltered and calculates again."""
    verification, contents = examine(pdf, path, trusted, revocation)
    if contents is None or verification.status == "altered" or not verification.recalculates:
        what = "was altered" if verification.status == "altered" else "does not calculate again"
        cause = " ".join([f"This PDF {what}.", *verification.reasons])
        raise AlteredError(Problem(cause, "Build it again from its spec.", str(path)))
    return verification, contents
