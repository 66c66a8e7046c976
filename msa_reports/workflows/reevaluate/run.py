"""Assesses the selected records of an archive, and then does what was asked with them."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from pathlib import Path

from msa_reports.archive.model import Filter, Revision
from msa_reports.archive.store import Store
from msa_reports.core.errors import Error, InputError, Problem
from msa_reports.record.model import RECORD_NAME
from msa_reports.record.reevaluation import Reevaluation
from msa_reports.render.wording import Wording
from msa_reports.workflows.output_folder import OutputFolder
from msa_reports.workflows.reevaluate.assessment import (
    Assessment,
    Change,
    assess,
    failed,
    naming,
    worst_first,
)
from msa_reports.workflows.reevaluate.drawing import check_unambiguous
from msa_reports.workflows.reevaluate.issuing import Issuing, issue, mark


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
    tell: Callable[[str], None] = lambda _: None,
) -> Run:
    """`tell` gets warnings before anything is written, and then a line for each record."""
    _check(archive, change, how)
    with Store(archive) as store:
        return _run(store, selection, change, how, tell)


def _run(store: Store, selection: Filter, change: Change, how: Issuing, tell: Callable[[str], None]) -> Run:
    revisions = store.find(selection)
    if change.drawing:
        check_unambiguous(change.drawing, revisions)
    found = _assessed(store, revisions, change, "en")
    if (how.out or how.apply) and how.look.presentation.design is None:
        plain = Wording()("reevaluation.no_design")
        found = [_warned(one, plain) if one.had_design else one for one in found]
    for warning in dict.fromkeys(text for one in found for row in one.rows for text in row.warnings):
        tell(f"Warning: {warning}")
    folder, impact = OutputFolder(how.out) if how.out else None, None
    if how.out:
        from msa_reports.workflows.reevaluate.impact import write_impact

        language = how.look.language
        worded = found if language == "en" else _assessed(store, revisions, change, language)
        impact = write_impact(how.out, store.path, selection, change, worded, how.look)
    due = [index for index, one in enumerate(found) if one.action] if folder or how.apply else []
    for number, index in enumerate(due, 1):
        tell(f"{number}/{len(due)} {found[index].revision.facts.id}")
        found[index] = _carried_out(store, found[index], change, how, folder)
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


def _assessed(store: Store, revisions: Sequence[Revision], change: Change, language: str) -> list[Assessment]:
    found = []
    for revision in revisions:
        source = (store.path / revision.pdf).with_name(RECORD_NAME)
        try:
            found.append(assess(revision, store.record_json(revision), source, change, language))
        except Error as error:
            found.append(failed(revision, error))
    return found


def _warned(one: Assessment, text: str) -> Assessment:
    return replace(one, rows=tuple(replace(row, warnings=[*row.warnings, text]) for row in one.rows))


def _carried_out(
    store: Store, one: Assessment, change: Change, how: Issuing, folder: OutputFolder | None
) -> Assessment:
    try:
        if one.action == "issue":
            return issue(store, one, change, how, folder)
        return mark(store, one, change) if how.apply else one
    except Error as error:
        return replace(one, error=naming(one.revision, error))
