"""Finds the cited records that no longer bear a record out."""

from collections.abc import Iterator, Mapping
from typing import TYPE_CHECKING, Any, Literal

from msa_reports.archive.model import Filter, Revision

if TYPE_CHECKING:
    from msa_reports.archive.store import Store

Staleness = Literal["cites_withdrawn", "cites_revised"]


def stale_sources(
    store: "Store", revision: Revision, cited: Mapping[str, str]
) -> Iterator[tuple[Staleness, str]]:
    """`cited` gives content hashes by id. A source that was only re-evaluated still stands."""
    for id, content_hash in cited.items():
        if not (history := _history(store, id)):
            continue
        if history[-1].state != "current":
            yield "cites_withdrawn", id
            continue
        taken = next((one for one in reversed(history) if one.facts.content_hash == content_hash), None)
        taken = taken or _current_when_cited(store, revision, history)
        if taken is not history[-1] and _readings(store, taken) != _readings(store, history[-1]):
            yield "cites_revised", id


def _history(store: "Store", id: str) -> list[Revision]:
    return [one for one in store.find(Filter(id=id, history=True)) if one.facts.id == id]


def _current_when_cited(store: "Store", citing: Revision, history: list[Revision]) -> Revision:
    """Stands in for a cited version that was never filed itself."""
    same = (one for one in _history(store, citing.facts.id) if one.facts.rests_on == citing.facts.rests_on)
    entry = next(same, citing).entry
    return next((one for one in reversed(history) if one.entry < entry), history[0])


def _readings(store: "Store", revision: Revision) -> list[dict[str, Any]]:
    from msa_reports.record.reading import parse_record

    record = parse_record(store.record_json(revision), str(store.path / revision.pdf))
    return [
        {name: (dict(table.columns), set(table.excluded)) for name, table in tables.items()}
        for tables in record.readings
    ]
