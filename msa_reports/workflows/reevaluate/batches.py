"""Assesses many records, in batches that are worth sending to a worker."""

from collections.abc import Callable, Sequence
from pathlib import Path

from msa_reports.archive.model import Revision
from msa_reports.archive.store import Store
from msa_reports.core.errors import Error
from msa_reports.record.model import RECORD_NAME
from msa_reports.workflows.reevaluate.assessment import Assessment, Change, assess, failed
from msa_reports.workflows.workers.tasks import Pool, Task, WorkerLostError, call, in_order

BATCH = 50  # records
_Stored = tuple[Revision, bytes | Error, Path]


def assessed(
    store: Store,
    revisions: Sequence[Revision],
    change: Change,
    language: str,
    pool: Pool,
    progress: Callable[[str, int, int], None],
) -> list[Assessment]:
    tasks = (
        _batch([_stored(store, one) for one in revisions[first : first + BATCH]], change, language)
        for first in range(0, len(revisions), BATCH)
    )
    found: list[Assessment] = []
    progress("Records", 0, len(revisions))
    for batch in in_order(tasks, pool):
        assert not isinstance(batch, Error)
        found += batch
        progress("Records", len(found), len(revisions))
    return found


def _stored(store: Store, revision: Revision) -> _Stored:
    source = (store.path / revision.pdf).with_name(RECORD_NAME)
    try:
        return revision, store.record_json(revision), source
    except Error as error:
        return revision, error, source


def _batch(records: list[_Stored], change: Change, language: str) -> Task[list[Assessment]]:
    """If its worker dies, the records go out one by one, so that only the one at fault is lost."""
    try:
        return (yield from call(_assess_all, records, change, language))
    except WorkerLostError as error:
        if len(records) == 1:
            return [failed(records[0][0], error.at(str(records[0][2])))]
    found = []
    for record in records:
        found += yield from _batch([record], change, language)
    return found


def _assess_all(records: list[_Stored], change: Change, language: str) -> list[Assessment]:
    return [
        failed(revision, content)
        if isinstance(content, Error)
        else assess(revision, content, source, change, language)
        for revision, content, source in records
    ]
