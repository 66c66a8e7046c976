"""Builds reports from specs or earlier reports."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace
from datetime import UTC, datetime
from pathlib import Path

from msa_reports.core.errors import Error, InputError, Problem
from msa_reports.core.files import read_bytes, write_whole
from msa_reports.core.verdicts import Verdict
from msa_reports.limits.limit_set import LimitSet
from msa_reports.loading.loaded import Loaded
from msa_reports.record.model import Record
from msa_reports.record.reading import LARGEST_PDF
from msa_reports.render.look import Look
from msa_reports.workflows.check import Result, results_of
from msa_reports.workflows.evaluation import record_of
from msa_reports.workflows.opening import Source, expand_studies, open_study
from msa_reports.workflows.output_folder import OutputFolder, Slot
from msa_reports.workflows.signer import Signer, refuse_draft


@dataclass(frozen=True, kw_only=True)
class Built:
    """One report. `changed` is false if the file was left alone; `replaced` is where a signed one went.

    `revision` is its revision in the archive, if it was to be filed in one. `preview` is its web page.
    """

    id: str
    path: Path
    verdict: Verdict
    draft: bool
    results: list[Result]
    changed: bool
    replaced: Path | None = None
    revision: int | None = None
    preview: Path | None = None


def build_paths(
    paths: Iterable[Source],
    out: Path,
    limits: LimitSet | None,
    look: Look,
    signer: Signer | None,
    archive: Path | None = None,
    revocation: Iterable[str] = (),
    html: bool = False,
) -> Iterator[Built | Error]:
    if archive is None:
        yield from _build_all(paths, out, limits, look, signer, html)
        return
    from msa_reports.archive.store import Store
    from msa_reports.signing.revocation import Sources
    from msa_reports.workflows.archiving import file_pdf

    if out.resolve().is_relative_to(archive.resolve()):
        raise InputError(Problem("The output folder lies in the archive.", "Choose another.", str(out)))
    revoked = Sources(revocation)
    with Store(archive, create=True) as store:
        for built in _build_all(paths, out, limits, look, signer, html):
            if isinstance(built, Error):
                yield built
                continue
            try:
                filing = file_pdf(store, read_bytes(built.path, LARGEST_PDF), built.path, revocation=revoked)
            except Error as error:
                yield from (built, error)
            else:
                yield replace(built, revision=filing.revision.revision)


def _build_all(
    paths: Iterable[Source], out: Path, limits: LimitSet | None, look: Look, signer: Signer | None, html: bool
) -> Iterator[Built | Error]:
    """A draft that was to be signed is built without a signature, and then refused."""
    presentation = look.presentation
    folder = None
    for path in expand_studies(paths):
        try:
            if isinstance(path, Error):
                raise path
            loaded = open_study(path, limits)
            with loaded.locating():
                record = record_of(loaded.study, presentation)
                folder = folder or OutputFolder(out)
                slot = folder.claim(record.id, loaded.source)
                built = _build(loaded, record, slot, look, None if record.draft else signer)
                built = _with_preview(built, loaded, record, look) if html else built
            yield built
            if signer:
                refuse_draft(record, "signed", loaded.source)
        except Error as error:
            yield error


def _with_preview(built: Built, loaded: Loaded, record: Record, look: Look) -> Built:
    from msa_reports.render.preview import render_preview

    path = built.path.with_suffix(".html")
    write_whole(path, render_preview(loaded.study, record, look))
    return replace(built, preview=path)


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
