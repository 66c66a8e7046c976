"""Builds reports from specs or earlier reports."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace
from datetime import UTC, datetime
from pathlib import Path

from msa_reports.core.errors import Error
from msa_reports.core.files import write_whole
from msa_reports.core.verdicts import Verdict
from msa_reports.limits.limit_set import LimitSet
from msa_reports.loading.folders import expand_specs
from msa_reports.loading.loaded import Loaded
from msa_reports.record.model import Record
from msa_reports.render.look import Look
from msa_reports.workflows.check import Result, results_of
from msa_reports.workflows.evaluation import record_of
from msa_reports.workflows.opening import open_study
from msa_reports.workflows.output_folder import OutputFolder, Slot
from msa_reports.workflows.signer import Signer, refuse_draft


@dataclass(frozen=True, kw_only=True)
class Built:
    """One report. `changed` is false if the file was left alone; `replaced` is where a signed one went."""

    id: str
    path: Path
    verdict: Verdict
    draft: bool
    results: list[Result]
    changed: bool
    replaced: Path | None = None


def build_paths(
    paths: Iterable[Path], out: Path, limits: LimitSet | None, look: Look, signer: Signer | None
) -> Iterator[Built | Error]:
    """A draft that was to be signed is built without a signature, and then refused."""
    presentation = look.presentation
    folder = None
    for path in expand_specs(paths):
        try:
            if isinstance(path, Error):
                raise path
            loaded = open_study(path, limits)
            with loaded.locating():
                record = record_of(loaded.study, presentation)
                folder = folder or OutputFolder(out)
                slot = folder.claim(record.id, loaded.source)
                built = _build(loaded, record, slot, look, None if record.draft else signer)
            yield built
            if signer:
                refuse_draft(record, "signed", loaded.source)
        except Error as error:
            yield error


def _build(loaded: Loaded, record: Record, slot: Slot, look: Look, signer: Signer | None) -> Built:
    results = results_of(loaded.study, record.results, loaded.source)
    built = Built(
        id=record.id,
        path=slot.path,
        verdict=record.verdict,
        draft=record.draft,
        results=results,
        changed=True,
    )
    role = loaded.study.limits.roles(record.kind)[0]
    if slot.pdf and slot.holds(record):
        from msa_reports.signing.verify import verify_pdf

        signatures = verify_pdf(slot.pdf, [], datetime.now(UTC))
        if signatures.status != "altered":
            if signer is None or role not in signatures.empty_roles:
                return replace(built, changed=False)
            write_whole(slot.path, signer.signed(slot.pdf, record, role, str(slot.path)))
            return built

    from msa_reports.render.report import render_report

    pdf = render_report(loaded.study, record, look)
    if signer:
        pdf = signer.signed(pdf, record, role, str(slot.path))
    return replace(built, replaced=slot.replace(pdf))
