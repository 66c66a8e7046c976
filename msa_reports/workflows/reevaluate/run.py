"""Assesses the selected records of an archive, and then does what was asked with them."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from pathlib import Path

from msa_reports.archive.model import Filter
from msa_reports.archive.store import Store
from msa_reports.core.errors import Error, InputError, Problem
from msa_reports.record.reevaluation import Reevaluation
from msa_reports.render.wording import Wording
from msa_reports.workflows.output_folder import OutputFolder
from msa_reports.workflows.reevaluate.assessment import (
    Assessment,
    Change,
    naming,
    worst_first,
)
from msa_reports.workflows.reevaluate.batches import BATCH, assessed
from msa_reports.workflows.reevaluate.drawing import check_unambiguous
from msa_reports.workflows.reevaluate.issuing import Issuing, issue, mark
from msa_reports.workflows.workers.choice import Workers
from msa_reports.workflows.workers.tasks import Pool, Task, Turn, in_order


@dataclass(frozen=True)
class Run:
    """`pending` counts the records that applying the change would file or mark, and has not."""

    rows: list[Reevaluation]
    errors: list[Error]
    pending: int
    impact: Path | None


def reevaluate_archive(
    archive: Path,
    selection: Filter,
    change: Change,
    how: Issuing,
    workers: Workers,
    tell: Callable[[str], None] = lambda _: None,
) -> Run:
    """`tell` gets warnings before anything is written."""
    _check(archive, change, how)
    with Store(archive) as store:
        return _run(store, selection, change, how, workers, tell)


def _run(
    store: Store,
    selection: Filter,
    change: Change,
    how: Issuing,
    workers: Workers,
    tell: Callable[[str], None],
) -> Run:
    revisions = store.find(selection)
    if change.drawing:
        check_unambiguous(change.drawing, revisions)
    language = how.look.language if how.out else "en"
    with workers.pool(-(-len(revisions) // BATCH)) as pool:
        found = assessed(store, revisions, change, "en", pool, workers.progress)
        worded = (
            None if language == "en" else assessed(store, revisions, change, language, pool, workers.progress)
        )
    if (how.out or how.apply) and how.look.presentation.design is None:
        plain = Wording()("reevaluation.no_design")
        found = [_warned(one, plain) if one.had_design else one for one in found]
    for warning in dict.fromkeys(text for one in found for row in one.rows for text in row.warnings):
        tell(f"Warning: {warning}")
    folder, impact = OutputFolder(how.out) if how.out else None, None
    if how.out:
        from msa_reports.workflows.reevaluate.impact import write_impact

        impact = write_impact(how.out, store.path, selection, change, worded or found, how.look)
    due = [index for index, one in enumerate(found) if one.action] if folder or how.apply else []
    if due:
        with workers.pool(len(due)) as pool:
            workers.progress("Reports", 0, len(due))
            tasks = (_carried_out(store, found[index], change, how, folder, pool) for index in due)
            for done, (index, one) in enumerate(zip(due, in_order(tasks, pool), strict=True), 1):
                assert isinstance(one, Assessment)
                found[index] = one
                workers.progress("Reports", done, len(due))
    pending = sum(bool(one.action) and one.rows[0].standing is None for one in found)
    return Run(worst_first(found), [one.error for one in found if one.error], pending, impact)


def _check(archive: Path, change: Change, how: Issuing) -> None:
    if not (change.limits or change.drawing):
        raise InputError(
            Problem("Nothing has changed.", "Give --limits, or a new tolerance with --lower or --upper.")
        )
    if how.out and how.out.resolve().is_relative_to(archive.resolve()):
        raise InputError(
            Problem("This folder is inside the archive.", "Choose one outside it.", str(how.out))
        )


def _warned(one: Assessment, text: str) -> Assessment:
    return replace(one, rows=tuple(replace(row, warnings=[*row.warnings, text]) for row in one.rows))


def _carried_out(
    store: Store, one: Assessment, change: Change, how: Issuing, folder: OutputFolder | None, pool: Pool
) -> Task[Assessment]:
    try:
        if one.action == "issue":
            return (yield from issue(store, one, change, how, folder, pool))
        yield Turn.WRITE
        return mark(store, one, change) if how.apply else one
    except Error as error:
        return replace(one, error=naming(one.revision, error))
