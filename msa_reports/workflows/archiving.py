"""Checks reports and files them in an archive."""

from collections.abc import Iterable, Iterator
from datetime import UTC, datetime
from pathlib import Path

from msa_reports.archive.model import Policy, Signed
from msa_reports.archive.store import Filing, Store
from msa_reports.core.errors import Error, Problem, RefusedError
from msa_reports.core.files import read_bytes
from msa_reports.loading.folders import expand_pdfs
from msa_reports.loading.stored import load_record
from msa_reports.record.model import Record
from msa_reports.record.reading import LARGEST_PDF, parse_record
from msa_reports.signing.certificates import parse_certificates
from msa_reports.signing.revocation import Sources
from msa_reports.signing.verify import verify_pdf
from msa_reports.workflows.archive_results import Added, archived
from msa_reports.workflows.facts import facts_of
from msa_reports.workflows.opening import each
from msa_reports.workflows.signer import refuse_draft
from msa_reports.workflows.verify import Verification, sound_contents


def file_paths(
    folder: Path, paths: Iterable[Path], reason: str | None, restore: bool, revocation: Iterable[str]
) -> Iterator[Added | Error]:
    """A folder that holds the archive too does not offer the archive's own files to it."""
    named, inside = list(paths), folder.resolve() / "log"
    sources = Sources(revocation)

    def file(path: Path) -> Added:
        pdf = read_bytes(path, LARGEST_PDF)
        filing = file_pdf(store, pdf, path, reason=reason, restore=restore, revocation=sources)
        return Added(file=str(path), change=filing.change, record=archived(filing.revision))

    offered = (
        path
        for path in expand_pdfs(named)
        if isinstance(path, Error) or path in named or not path.resolve().is_relative_to(inside)
    )
    with Store(folder) as store:
        yield from each(offered, file)


def file_pdf(
    store: Store,
    pdf: bytes,
    source: Path,
    *,
    reason: str | None = None,
    restore: bool = False,
    reevaluates: str | None = None,
    revocation: Sources | None = None,
) -> Filing:
    """Refuses a PDF that was altered or does not calculate again. The store has the rules for the rest.

    `reevaluates` is the content hash of the revision that the PDF was calculated from.
    """
    verification, contents = sound_contents(pdf, source)
    record, now = contents.record, datetime.now(UTC)
    if reevaluates is None:
        refuse_draft(record, "archived", str(source))
        _keep_origin(store, record, source)
    study = load_record(record, contents.attachments, source).study
    facts = facts_of(study, record, pdf, _signatures(pdf, verification, store.policy, now, revocation))
    try:
        return store.add(
            facts, pdf, contents.record_json, now, reason=reason, restore=restore, reevaluates=reevaluates
        )
    except Error as error:
        raise error.at(str(source)) from None


def _keep_origin(store: Store, record: Record, source: Path) -> None:
    """A rebuild from a spec can equal a re-evaluation but for its warning that the readings are older."""
    for filed in store.revisions(record.id)[-1:]:
        if filed.state == "current" and filed.facts.content_hash == record.content_hash and not record.origin:
            origin = parse_record(store.record_json(filed), str(source)).origin
            if origin and origin.tolerances:
                cause = (
                    f"Revision {filed.revision} has this content, and says that its tolerance was changed."
                )
                remedy = "Get that PDF with 'archive get' and sign it, or measure again."
                raise RefusedError(Problem(cause, remedy, str(source)))


def _signatures(
    pdf: bytes, verification: Verification, policy: Policy, now: datetime, revocation: Sources | None
) -> Iterator[Signed]:
    """Trust is judged for each role apart: who may prepare a record may not therefore approve it."""
    for index, signature in enumerate(verification.signatures):
        role = signature["role"]
        named = [one for pem in policy.roles.get(role, ()) for one in parse_certificates(pem.encode())]
        vouched = (
            bool(named) and verify_pdf(pdf, named, now, revocation).signatures[index].status == "trusted"
        )
        yield Signed(
            role=role, signer=signature["signer"], fingerprint=signature["fingerprint"], vouched=vouched
        )
