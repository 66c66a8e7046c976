"""Builds reports from specs or earlier reports."""

import os
from collections.abc import Generator, Iterable, Iterator, Mapping, Sequence
from contextlib import closing
from dataclasses import dataclass, field, replace
from functools import cached_property
from pathlib import Path

from msa_reports.core.errors import Error, InputError, Problem
from msa_reports.core.files import read_bytes, sha256, write_whole
from msa_reports.limits.limit_set import LimitSet
from msa_reports.record.reading import LARGEST_PDF
from msa_reports.render.look import Look
from msa_reports.workflows.build_cache import BuildCache, Entry
from msa_reports.workflows.build_steps import Prepared, first_role, make, prepare, preview, with_signature
from msa_reports.workflows.built import Built
from msa_reports.workflows.inputs import Inputs, digest_now, unchanged
from msa_reports.workflows.opening import Source, expand_studies
from msa_reports.workflows.output_folder import OutputFolder
from msa_reports.workflows.signer import Signer, refuse_draft
from msa_reports.workflows.workers.choice import Workers
from msa_reports.workflows.workers.signatures import signer_for_workers
from msa_reports.workflows.workers.tasks import Pool, Task, Turn, WorkerLostError, call, in_order

__all__ = ["Attempt", "Built", "Order", "build_paths", "build_sources"]


@dataclass(frozen=True)
class Order:
    """What holds for all the studies of a build."""

    out: Path
    limits: LimitSet | None
    look: Look
    signer: Signer | None = None
    html: bool = False


@dataclass
class Attempt:
    """What came of one study. A draft that was to be signed is built without a signature, and refused."""

    built: Built | None = None
    error: Error | None = None
    inputs: Inputs = field(default_factory=dict)

    @property
    def outcomes(self) -> list[Built | Error]:
        return [one for one in (self.built, self.error) if one is not None]


def build_paths(
    paths: Iterable[Source],
    order: Order,
    workers: Workers,
    archive: Path | None = None,
    revocation: Iterable[str] = (),
) -> Generator[Built | Error, None, None]:
    """Close the generator to end its workers early."""
    with closing(build_sources(list(expand_studies(paths)), order, workers)) as attempts:
        outcomes = (one for attempt in attempts for one in attempt.outcomes)
        yield from outcomes if archive is None else _filed(outcomes, order.out, archive, revocation)


def _filed(
    outcomes: Iterable[Built | Error], out: Path, archive: Path, revocation: Iterable[str]
) -> Iterator[Built | Error]:
    from msa_reports.archive.store import Store
    from msa_reports.signing.revocation import Sources
    from msa_reports.workflows.archiving import file_pdf

    if out.resolve().is_relative_to(archive.resolve()):
        raise InputError(Problem("The output folder lies in the archive.", "Choose another.", str(out)))
    revoked = Sources(revocation)
    with Store(archive, create=True) as store:
        for built in outcomes:
            if isinstance(built, Error):
                yield built
                continue
            try:
                filing = file_pdf(store, read_bytes(built.path, LARGEST_PDF), built.path, revocation=revoked)
            except Error as error:
                yield from (built, error)
            else:
                yield replace(built, revision=filing.revision.revision)


def build_sources(
    sources: Sequence[Source | Error], order: Order, workers: Workers, taken: Mapping[str, str] | None = None
) -> Generator[Attempt, None, None]:
    """One attempt for each source, in order. `taken` leads from the ids of other studies to their sources."""
    _ = order.look.presentation  # reads the look's files, once
    cache = BuildCache(order.out, order.limits, order.look) if len(sources) > 1 else None
    with workers.pool(len(sources)) as pool:
        builder = _Builder(order, pool, cache, taken)
        workers.progress("Studies", 0, len(sources))
        for done, attempt in enumerate(in_order(map(builder.task, sources), pool), 1):
            assert isinstance(attempt, Attempt)
            yield attempt
            workers.progress("Studies", done, len(sources))


@dataclass
class _Builder:
    """Names are claimed and files are written in the order of the studies, whoever is done first."""

    order: Order
    pool: Pool
    cache: BuildCache | None
    taken: Mapping[str, str] | None

    @cached_property
    def _folder(self) -> OutputFolder:
        return OutputFolder(self.order.out, self.taken)

    def task(self, source: Source | Error) -> Task[Attempt]:
        if isinstance(source, Error):
            return Attempt(error=source)
        attempt = Attempt()
        try:
            if not (yield from self._recalled(source, attempt)):
                prepared = yield from self._prepared(source, attempt)
                with prepared.loaded.locating():
                    yield from self._build(source, prepared, attempt)
                if self.order.signer:
                    refuse_draft(prepared.record, "signed", prepared.loaded.source)
        except WorkerLostError as error:
            attempt.error = error.at(str(source) if isinstance(source, Path) else f"<study {source.number}>")
        except Error as error:
            attempt.error = error
        return attempt

    def _recalled(self, source: Source, attempt: Attempt) -> Task[bool]:
        """Whether the cache shows that the report stands as it is."""
        entry = self.cache.entry(source) if self.cache and isinstance(source, Path) else None
        if entry is None or (self.order.signer and (entry.built.draft or not entry.signed)):
            return False
        if self._reads_reports(entry.inputs):
            yield Turn.WRITE
        built, page = entry.built, entry.built.path.with_suffix(".html") if self.order.html else None
        if not unchanged(entry.inputs) or (page and digest_now(page) != entry.preview):
            return False
        yield Turn.CLAIM
        attempt.inputs = entry.inputs
        try:
            slot = self._folder.claim(built.id, str(source), entry.pdf)
        except Error:
            return False  # it fails again in the long way, which knows the line
        if slot.path != built.path or sha256(slot.pdf or b"") != entry.pdf:
            return False
        attempt.built = replace(built, preview=page)
        return True

    def _prepared(self, source: Source, attempt: Attempt) -> Task[Prepared]:
        """A study that cites a report of this very run is read again, once the earlier ones are written."""
        step = (prepare, source, self.order.limits, self.order.look.presentation)
        prepared, attempt.inputs = yield from call(*step, reads_files=True)
        lacks_report = isinstance(prepared, Error) and ".pdf" in str(prepared).lower()
        if self.pool.window > 1 and (lacks_report or self._reads_reports(attempt.inputs)):
            yield Turn.WRITE
            prepared, attempt.inputs = yield from call(*step, reads_files=True)
        if isinstance(prepared, Error):
            raise prepared
        return prepared

    def _reads_reports(self, inputs: Inputs) -> bool:
        pdfs = (Path(os.path.realpath(path)) for path, _ in inputs if path.lower().endswith(".pdf"))
        return any(pdf.parent == Path(os.path.realpath(self.order.out)) for pdf in pdfs)

    def _build(self, source: Source, prepared: Prepared, attempt: Attempt) -> Task[None]:
        study, record, look = prepared.loaded.study, prepared.record, self.order.look
        yield Turn.CLAIM
        slot = self._folder.claim(record.id, prepared.loaded.source)
        signer = None if record.draft else self.order.signer
        old, name = slot.pdf if slot.holds(record) else None, str(slot.path)
        made = yield from call(make, study, record, old, look, signer_for_workers(signer, self.pool), name)
        page = (yield from call(preview, study, record, look)) if self.order.html else None
        yield Turn.WRITE
        made, replaced = with_signature(made, old, record, first_role(study), signer, name), None
        if made.pdf:
            now = slot.as_now()
            if made.reused and now is slot:
                write_whole(slot.path, made.pdf)
            else:
                replaced = now.replace(made.pdf)
        if page:
            write_whole(slot.path.with_suffix(".html"), page)
        attempt.built = Built(
            id=record.id,
            path=slot.path,
            verdict=record.verdict,
            draft=record.draft,
            results=prepared.results,
            changed=made.pdf is not None,
            replaced=replaced,
            preview=slot.path.with_suffix(".html") if page else None,
        )
        if self.cache and isinstance(source, Path) and (str(source), "") in attempt.inputs:
            hashes = sha256(made.pdf or old or b""), sha256(page) if page else None
            self.cache.keep(source, Entry(attempt.built, attempt.inputs, *hashes, made.signed))
