"""Makes the new report of a record, writes it to a folder and files it."""

from dataclasses import dataclass, replace
from datetime import UTC, datetime
from pathlib import Path

from msa_reports.archive.model import Revision
from msa_reports.archive.store import Store
from msa_reports.core.errors import Problem, RefusedError
from msa_reports.record.model import Record
from msa_reports.record.reading import read_pdf
from msa_reports.render.look import Look
from msa_reports.render.wording import Wording
from msa_reports.studies.study import Study
from msa_reports.workflows.evaluation import record_of
from msa_reports.workflows.output_folder import OutputFolder
from msa_reports.workflows.reevaluate.assessment import Assessment, Change, step_of
from msa_reports.workflows.reevaluate.drawing import has_limits
from msa_reports.workflows.signer import Signer
from msa_reports.workflows.workers.looks import naming_originals
from msa_reports.workflows.workers.signatures import signer_for_workers
from msa_reports.workflows.workers.tasks import Pool, Task, Turn, call


@dataclass(frozen=True, kw_only=True)
class Issuing:
    """`look` gives logo and templates. A record keeps its language and paper unless they are given here."""

    out: Path | None = None
    apply: bool = False
    restore: bool = False
    signer: Signer | None = None
    look: Look
    language: str | None = None
    paper: str | None = None


def mark(store: Store, one: Assessment, change: Change) -> Assessment:
    words = Wording()
    why = [
        words("reevaluation.filed_for_drawing", values=str(change.drawing)),
        words("reevaluation.attribute"),
    ]
    store.mark_to_repeat(
        one.revision.facts.id, " ".join([*why, change.reason or ""]).strip(), datetime.now(UTC)
    )
    return replace(one, rows=tuple(replace(row, standing="to_be_repeated") for row in one.rows))


def issue(
    store: Store, one: Assessment, change: Change, how: Issuing, folder: OutputFolder | None, pool: Pool
) -> Task[Assessment]:
    """The folder comes first: a run that is resumed passes over what has been filed."""
    from msa_reports.workflows.archiving import file_pdf

    revision, source = one.revision, store.path / one.revision.pdf
    contents = read_pdf(store.pdf(revision), str(source))
    study = step_of(revision, contents.record, contents.attachments, source, change, Wording()).after
    assert study
    if how.apply and not how.restore:
        _refuse_replaced_tolerance(store, revision, study)
    was = contents.record.presentation
    look = replace(how.look, language=how.language or was.language, paper=how.paper or was.paper)
    record = record_of(study, look.presentation)
    signer = None if record.draft else how.signer
    slot = folder.claim(record.id, str(source)) if folder else None
    rows = tuple(replace(row, pdf=str(slot.path) if slot else None) for row in one.rows)
    written = slot and slot.record and slot.holds(record) and slot.record.origin == record.origin
    if written and not (how.apply or signer):
        return replace(one, rows=rows)
    lent, role = signer_for_workers(signer, pool), study.limits.roles(record.kind)[0]
    pdf = yield from call(_report, study, record, look, lent, role, str(source))
    yield Turn.WRITE
    if signer and not lent:
        pdf = signer.signed(pdf, record, role, str(source))
    if slot:
        slot.as_now().replace(pdf)
    if how.apply:
        reason, old = _reason(study, change), revision.facts.content_hash
        revoked = signer.services[1] if signer else None
        new = file_pdf(
            store, pdf, source, reason=reason, restore=how.restore, reevaluates=old, revocation=revoked
        ).revision
        rows = tuple(replace(row, new_revision=new.revision, standing=new.standing) for row in rows)
    return replace(one, rows=rows)


def _report(study: Study, record: Record, look: Look, signer: Signer | None, role: str, source: str) -> bytes:
    from msa_reports.render.report import render_report

    with naming_originals(look):
        pdf = render_report(study, record, look)
    return signer.signed(pdf, record, role, source) if signer else pdf


def _reason(study: Study, change: Change) -> str:
    words, changed = Wording(), study.origin.changed if study.origin else ()
    values = {"limits": study.limits.label, "values": str(change.drawing)}
    sentences = [words(f"reevaluation.filed_for_{what}", **values) for what in changed]
    return " ".join([*sentences, change.reason or ""]).strip()


def _refuse_replaced_tolerance(store: Store, revision: Revision, study: Study) -> None:
    """The content hash would miss a return that is spelt otherwise, as 6.03 for 6.030."""

    def same_tolerances(other: Revision) -> bool:
        then, now = other.facts.characteristics, study.spec.all_characteristics
        return len(then) == len(now) and all(
            has_limits(one, was.lower, was.upper) for one, was in zip(now, then, strict=True)
        )

    if not study.origin or "drawing" not in study.origin.changed or same_tolerances(revision):
        return
    for earlier in store.revisions(study.id):
        if same_tolerances(earlier):
            cause = f"This is the tolerance of revision {earlier.revision}, which was replaced."
            raise RefusedError(Problem(cause, "If the drawing has returned to it, add --restore."))
