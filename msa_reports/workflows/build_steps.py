"""The steps of a build that a worker can take. They write no file."""

from dataclasses import dataclass
from datetime import UTC, datetime

from msa_reports.core.errors import Error
from msa_reports.limits.limit_set import LimitSet
from msa_reports.loading.loaded import Loaded
from msa_reports.record.model import Presentation, Record
from msa_reports.render.look import Look
from msa_reports.studies.study import Study
from msa_reports.workflows.check import Result, results_of
from msa_reports.workflows.evaluation import record_of
from msa_reports.workflows.inputs import Inputs, recording
from msa_reports.workflows.opening import Source, open_study
from msa_reports.workflows.signer import Signer
from msa_reports.workflows.workers.looks import naming_originals


@dataclass(frozen=True)
class Prepared:
    loaded: Loaded
    record: Record
    results: list[Result]


@dataclass(frozen=True)
class Made:
    """`pdf` is None if the old report stands. `reused` says that it stands, or was only signed."""

    pdf: bytes | None
    reused: bool
    signed: bool


def prepare(
    source: Source, limits: LimitSet | None, presentation: Presentation
) -> tuple[Prepared | Error, Inputs]:
    with recording() as inputs:
        try:
            loaded = open_study(source, limits)
            with loaded.locating():
                record = record_of(loaded.study, presentation)
                results = results_of(loaded.study, record.results, loaded.source)
        except Error as error:
            return error, inputs
    return Prepared(loaded, record, results), inputs


def first_role(study: Study) -> str:
    return study.limits.roles(study.kind.name)[0]


def make(
    study: Study, record: Record, old: bytes | None, look: Look, signer: Signer | None, name: str
) -> Made:
    """`old` is a report of the same record, which is used unless it was altered. `name` is for messages."""
    role, made = first_role(study), None
    if old:
        from msa_reports.signing.verify import verify_pdf

        signatures = verify_pdf(old, [], datetime.now(UTC))
        if signatures.status != "altered":
            made = Made(None, True, role not in signatures.empty_roles)
    if made is None:
        from msa_reports.render.report import render_report

        with naming_originals(look):
            made = Made(render_report(study, record, look), False, False)
    return with_signature(made, old, record, role, signer, name)


def with_signature(
    made: Made, old: bytes | None, record: Record, role: str, signer: Signer | None, name: str
) -> Made:
    if signer is None or made.signed:
        return made
    return Made(signer.signed(made.pdf or old or b"", record, role, name), made.reused, True)


def preview(study: Study, record: Record, look: Look) -> bytes:
    from msa_reports.render.preview import render_preview

    with naming_originals(look):
        return render_preview(study, record, look)
